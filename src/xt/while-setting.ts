import { differences, geometryOf } from "./geometry.js";
import type { RectObj } from "./widgets/rect-obj.js";

/**
 * Runs a layout in the middle of XtSetValues, which takes any difference between `widget` and `old`
 * for a request. What the layout does stands, and what the program asked for is still requested.
 */
export function layOutWhileSetting(widget: RectObj, old: RectObj, layOut: () => void): void {
  const requested = differences(old, widget);
  Object.assign(widget, geometryOf(old));
  layOut();
  Object.assign(old, geometryOf(widget));
  Object.assign(widget, requested);
}
