// The measurements that run in the page. The driver calls one of these on each fresh page.
import * as Xm from "xm-canvas";
import { median } from "../report.js";
import { CELL, painted, type Contender } from "./grid.js";
import { fill, ours } from "./ours.js";
import { bare, dom, konva } from "./peers.js";

const CONTENDERS = { ours: () => ours(), dom, konva, bare };
const PRESSES = 300;

const kept: unknown[] = [];

async function heapSize(): Promise<number> {
  await painted();
  for (let pass = 0; pass < 3; pass++) (globalThis as unknown as { gc(): void }).gc();
  return (performance as unknown as { memory: { usedJSHeapSize: number } }).memory.usedJSHeapSize;
}

async function timeOf(build: Contender, count: number): Promise<number> {
  await painted();
  const start = performance.now();
  kept.push(build(count));
  await painted();
  return performance.now() - start;
}

/** Calls `see` with the arguments of each call of a method. */
function watch(owner: object, name: string, see: (args: number[]) => void): void {
  const methods = owner as Record<string, (...args: number[]) => unknown>;
  const original = methods[name]!;
  methods[name] = function (...args) {
    see(args);
    return original.apply(this, args);
  };
}

export const measurements = {
  async create(name: keyof typeof CONTENDERS, count: number): Promise<number> {
    return timeOf(await CONTENDERS[name](), count);
  },

  createWith(resources: string, count: number): Promise<number> {
    return timeOf(ours(resources), count);
  },

  async heap(count: number): Promise<number> {
    const build = ours();
    const before = await heapSize();
    kept.push(build(count));
    return (await heapSize()) - before;
  },

  /** The bytes by which the heap has grown after the rounds, and the bytes that one round's buttons take. */
  async leak(rounds: number, count: number): Promise<[left: number, ofRound: number]> {
    const { box } = ours()(1);
    const destroy = (buttons: Xm.Widget[]): void => {
      Xm.XSync(box.display);
      Xm.XtUnmanageChildren(buttons);
      buttons.splice(0).forEach(Xm.XtDestroyWidget);
      Xm.XSync(box.display);
    };
    // The first rounds make the compiler's code and the caches, which stay.
    for (let round = 0; round < rounds / 5; round++) destroy(fill(box, count));
    const before = await heapSize();
    const buttons = fill(box, count);
    const ofRound = (await heapSize()) - before;
    destroy(buttons);
    for (let round = 1; round < rounds; round++) destroy(fill(box, count));
    return [(await heapSize()) - before, ofRound];
  },

  /** Milliseconds from a pointer event to rastered pixels, and the area that was painted, in buttons. */
  async press(count: number): Promise<[time: number, buttons: number]> {
    const { box } = ours()(count);
    await painted();
    const canvas = document.querySelector("canvas")!;
    const context = canvas.getContext("2d")!;
    const { x, y, width, height } = box.children[5] as Xm.Core;
    const send = (type: string, buttons: number): number => {
      const place = { clientX: x + CELL.width / 2, clientY: y + CELL.height / 2 };
      const start = performance.now();
      canvas.dispatchEvent(
        new PointerEvent(type, {
          ...place,
          buttons,
          isPrimary: true,
          pointerId: 1,
          pointerType: "mouse",
          bubbles: true,
        }),
      );
      Xm.XSync(box.display);
      context.getImageData(x, y, 1, 1);
      return performance.now() - start;
    };
    const click = (): number => send("pointerdown", 1) + send("pointerup", 0);
    // The clock is coarse, so presses are timed in tens.
    const tens = Array.from({ length: PRESSES / 10 }, () =>
      Array.from({ length: 10 }, click).reduce((sum, time) => sum + time),
    );
    const xs: number[] = [];
    const ys: number[] = [];
    const note = ([left = 0, top = 0, across = 0, down = 0]: number[]): void => {
      xs.push(left, left + across);
      ys.push(top, top + down);
    };
    watch(context, "fillRect", note);
    watch(context, "drawImage", (args) => note(args.slice(-4)));
    click();
    const span = (edges: number[]): number => Math.max(...edges) - Math.min(...edges);
    return [median(tens) / 20, (span(xs) * span(ys)) / (width * height)];
  },

  /** How many timers and frames are asked for in a second at rest. */
  async idle(count: number): Promise<number> {
    const wait = (): Promise<unknown> => new Promise((resolve) => sleep(resolve, 1000));
    const sleep = setTimeout.bind(globalThis);
    kept.push(ours()(count));
    await wait();
    let requests = 0;
    for (const name of ["setTimeout", "setInterval", "requestAnimationFrame"])
      watch(globalThis, name, () => requests++);
    await wait();
    return requests;
  },
};

Object.assign(globalThis, { measurements });
