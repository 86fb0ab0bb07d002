// Finds the cases of order-cases.ts in which the moment changes the geometry or the pixels.
import { resolve } from "node:path";
import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { LATER_MOMENTS, ORDER_STAGE, orderCasesOf, orderScene } from "./order-cases.js";
import type { Moment, OrderCase } from "./order-cases.js";
import { playScene, STAGE_FONTS } from "./player.js";

/** The seed that the test and its record use. */
export const ORDER_SEED = 1;

/** Where the moment may matter although no record can show that it does on Motif, and why. */
const EXEMPTIONS: readonly (readonly [classes: RegExp, resources: RegExp, reason: string])[] = [
  [/SpinBox$|^DtEditor$/, /^(layout|string)Direction$/, "creation-only in XmManager's manual"],
  [/^DtEditor$/, /^scroll(LeftSide|TopSide|Horizontal|Vertical)$/, "creation-only in its manual"],
  [/^DtEditor$/, /^textBackground$/, "gives the foreground its default, as any background does"],
  [/Shell$/, /FontList$/, "only the default for descendants that are created afterwards"],
  [
    /^Xm(Command|FileSelectionBox)$/,
    /^(listVisibleItemCount|selectionLabelString|textString)$/,
    "Motif has it only under the class's own name, which has a case too",
  ],
];

function isExempt({ className, resource }: OrderCase): boolean {
  return EXEMPTIONS.some(([classes, names]) => classes.test(className) && names.test(resource));
}

export interface OrderDependence {
  readonly orderCase: OrderCase;
  readonly moment: Moment;
  /** The first line of the record that differs, or "pixels". */
  readonly difference: string;
}

interface Outcome {
  readonly lines: string[];
  pixels: Buffer;
}

function play(scene: string): Outcome {
  const { width, height } = ORDER_STAGE;
  const bitmapPath = [resolve("tests/scenes/images")];
  const display = openHeadlessDisplay({ width, height, fonts: STAGE_FONTS, bitmapPath });
  const outcome: Outcome = { lines: [], pixels: Buffer.alloc(0) };
  try {
    playScene(scene, {
      display,
      resolve,
      print(line) {
        if (!line.startsWith("#")) outcome.lines.push(line.trim());
      },
      snap() {
        const { surface } = Xm.XGetImage(display, display.root, 0, 0, width, height);
        outcome.pixels = Buffer.from(surface.pixels.buffer);
      },
    });
  } catch (error) {
    throw new Error(`${String(error)}, in this scene:\n${scene}`, { cause: error });
  }
  return outcome;
}

function differenceOf(expected: Outcome, actual: Outcome): string | undefined {
  const count = Math.max(expected.lines.length, actual.lines.length);
  for (let at = 0; at < count; at++) {
    if (expected.lines[at] !== actual.lines[at])
      return `${actual.lines[at]}, not ${expected.lines[at]}`;
  }
  return expected.pixels.equals(actual.pixels) ? undefined : "pixels";
}

/** Plays each case of a class at every moment, and returns those that do not come out as at creation. */
export function orderDependencesOf(widgetClass: Xm.WidgetClass, seed: number): OrderDependence[] {
  const cases = orderCasesOf(widgetClass, seed).filter((orderCase) => !isExempt(orderCase));
  return cases.flatMap((orderCase) => {
    const expected = play(orderScene(orderCase, "at creation"));
    return LATER_MOMENTS.flatMap((moment) => {
      const difference = differenceOf(expected, play(orderScene(orderCase, moment)));
      return difference === undefined ? [] : [{ orderCase, moment, difference }];
    });
  });
}
