import type { Point, Rect } from "../render/rect.js";
import { XLookupString } from "../xlib/api/input.js";
import * as X from "../xlib/constants.js";
import type { XEvent } from "../xlib/event.js";
import { XKeysymToString } from "../xlib/keysyms.js";
import { NOWHERE } from "../xlib/pointer.js";
import type { Client } from "./client.js";
import type { Edges } from "./frame-layout.js";
import { resized } from "./placement.js";
import { ALLOWED_SIZE } from "../xt/widgets/members.js";

const EVENTS = X.ButtonPressMask | X.ButtonReleaseMask | X.PointerMotionMask;

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

/** A window is never dragged to less than leaves room for three buttons and some of its title. */
const LEAST_WIDTH_IN_BARS = 4;

/** How many pixels an arrow key goes. */
function stepFor({ state }: XEvent): number {
  if (state & X.ControlMask) return 32;
  return state & X.ShiftMask ? 1 : 8;
}

/** A move or a resize that is under way, by the pointer or by the arrow keys. */
export class Manipulation {
  private readonly start: Rect;
  private distance: Point = { x: 0, y: 0 };
  private last: Point | undefined;
  private hasBegun: boolean;

  /**
   * Without `edges` it is a move; with none of them set, the first arrow or motion picks them.
   * Without `press` no button is held, so it lasts until a click or Return.
   */
  constructor(
    readonly client: Client,
    private edges: Edges | undefined,
    private readonly press: XEvent | undefined,
    private readonly onEnd: () => void,
  ) {
    const { topLevel } = client;
    this.start = edges ? client.box : topLevel.outerBounds();
    this.hasBegun = !press;
    this.last = press && { x: press.x_root, y: press.y_root };
    if (press) return;
    topLevel.cursor = edges ? "nwse-resize" : "move";
    topLevel.display.pointer.startGrab({ window: topLevel, ownerEvents: false, eventMask: EVENTS });
  }

  /** Says whether the event has been used up. A click that never became a drag has not. */
  handle(event: XEvent): boolean {
    if (event.type === X.KeyPress) this.onKey(event);
    else if (event.type === X.MotionNotify) this.onMotion(event);
    else if (event.type === X.ButtonPress) this.hasBegun = true;
    else if (event.type === X.ButtonRelease && event.button === X.Button1) this.end();
    return this.hasBegun;
  }

  end(): void {
    const { pointer } = this.client.shell.display;
    const { frame, icon } = this.client;
    this.onEnd();
    for (const window of [frame?.window, icon?.window]) {
      if (!window) continue;
      window.cursor = undefined;
      if (!this.press && pointer.grab?.window === window) pointer.endGrab();
    }
  }

  private onMotion({ x_root: x, y_root: y }: XEvent): void {
    if (x === NOWHERE) return;
    const last = (this.last ??= { x, y });
    const step = { x: x - last.x, y: y - last.y };
    const { moveThreshold } = this.client.manager.settings;
    this.hasBegun ||= Math.max(Math.abs(step.x), Math.abs(step.y)) >= moveThreshold;
    if (!this.hasBegun) return;
    this.last = { x, y };
    if (!this.edges) this.client.topLevel.cursor = "move";
    else if (!this.edges.x && !this.edges.y) this.edges = { x: 1, y: 1 };
    this.advance(step);
  }

  private onKey(event: XEvent): void {
    const name = XKeysymToString(XLookupString(event).keysym)?.replace(/^KP_/, "") ?? "";
    if (name === "Escape") this.undo();
    if (/^(Escape|Return|Enter|space)$/.test(name)) return this.end();
    const arrow = ARROWS[name];
    if (!arrow || this.press) return;
    const { edges, client } = this;
    if (edges && !(edges.x * arrow.x + edges.y * arrow.y)) {
      this.edges = { x: edges.x + arrow.x, y: edges.y + arrow.y };
      this.distance = { x: arrow.x ? 0 : this.distance.x, y: arrow.y ? 0 : this.distance.y };
    }
    const increment = edges ? Math.max(1, client.shell[arrow.x ? "widthInc" : "heightInc"]) : 1;
    const length = Math.ceil(stepFor(event) / increment) * increment;
    this.advance({ x: arrow.x * length, y: arrow.y * length });
  }

  private advance(step: Point): void {
    const { client, start, edges } = this;
    const { x, y } = (this.distance = { x: this.distance.x + step.x, y: this.distance.y + step.y });
    if (!edges) return client.moveTo({ x: start.x + x, y: start.y + y });
    const least = Math.min(start.width, LEAST_WIDTH_IN_BARS * client.requireFrame().barHeight);
    // The title bar must not be pushed out of sight.
    const highest = client.shell.display.visibleArea().y + client.extents.top - start.y;
    const distance = { x, y: edges.y < 0 ? Math.max(y, Math.min(0, highest)) : y };
    client.resizeTo(
      resized(start, edges, distance, ({ width, height }) =>
        client.shell[ALLOWED_SIZE]({ width: Math.max(least, width), height }, edges),
      ),
    );
  }

  private undo(): void {
    const { client, start } = this;
    if (!this.edges) client.moveTo(start);
    else client.setBox(start);
  }
}
