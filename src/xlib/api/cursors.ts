import type { None } from "../../render/constants.js";
import type { Display } from "../display.js";
import type { XWindow } from "../window.js";

/** The look of the pointer: a value of the CSS `cursor` property. */
export type Cursor = string;

/** The shapes of X's cursor font that CSS has something like. */
const SHAPES: Readonly<Record<string, readonly number[]>> = {
  "not-allowed": [0, 88],
  "sw-resize": [12, 76],
  "se-resize": [14, 78],
  "s-resize": [16, 106],
  crosshair: [30, 32, 34, 36, 86, 130],
  "ns-resize": [42, 116],
  move: [52, 120],
  pointer: [58, 60],
  "w-resize": [70, 110],
  cell: [90],
  help: [92],
  "e-resize": [96, 112],
  "ew-resize": [108],
  "n-resize": [114, 138],
  "nw-resize": [134, 144],
  "ne-resize": [136, 148],
  wait: [26, 150],
  text: [152],
};

/** The browser's cursor that is most like one of the `XC_` shapes; the arrow, if none is. */
export function XCreateFontCursor(_display: Display, shape: number): Cursor {
  return Object.entries(SHAPES).find(([, shapes]) => shapes.includes(shape))?.[0] ?? "default";
}

/** Does nothing: a cursor is only a name for the browser. */
export function XFreeCursor(_display: Display, _cursor: Cursor): void {}

/**
 * Sets the look of the pointer within a window. With None, the window shows its parent's cursor.
 */
export function XDefineCursor(
  display: Display,
  window: XWindow,
  cursor: Cursor | typeof None,
): void {
  window.cursor = cursor || undefined;
  display.requestFrame();
}

/** Makes a window show its parent's cursor again. */
export function XUndefineCursor(display: Display, window: XWindow): void {
  XDefineCursor(display, window, 0);
}
