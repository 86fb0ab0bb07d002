import { clamp } from "../../render/numbers.js";
import type { Point, Rect, Size } from "../../render/rect.js";

// Where a pane goes, given what it hangs from and the part of the screen that can be seen.

/** As near to `wanted` as leaves it in view. If it is too large, its top left corner shows. */
export function withinScreen(wanted: Point, pane: Size, screen: Rect): Point {
  const fit = (at: number, length: number, start: number, room: number): number =>
    at + length < start + room
      ? Math.max(start, at)
      : clamp(start + room - length - 1, start, Infinity);
  return {
    x: fit(wanted.x, pane.width, screen.x, screen.width),
    y: fit(wanted.y, pane.height, screen.y, screen.height),
  };
}

/** Below a button, or above it if there is room only there. Never covering it, or the click that posts the pane would choose an entry. */
export function below(button: Rect, pane: Size, screen: Rect, isRightToLeft: boolean): Point {
  const under = button.y + button.height;
  const above = button.y - pane.height - 1;
  const isCramped = under + pane.height >= screen.y + screen.height && above >= screen.y;
  const x = isRightToLeft ? button.x + button.width - pane.width : button.x;
  const y = isCramped ? above : under;
  return { x: withinScreen({ x, y }, pane, screen).x, y };
}

/** Beside the arrow of a cascade button. */
export function beside(arrow: Rect, pane: Size, screen: Rect, isRightToLeft: boolean): Point {
  const x = isRightToLeft ? arrow.x - pane.width : arrow.x + arrow.width;
  return withinScreen({ x, y: arrow.y }, pane, screen);
}

/** Beside a button of a vertical menu bar: after it, or before it if there is room only there. */
export function alongside(button: Rect, pane: Size, screen: Rect, isRightToLeft: boolean): Point {
  const x = firstInView(
    button.x + button.width,
    button.x - pane.width,
    pane,
    screen,
    isRightToLeft,
  );
  return withinScreen({ x, y: button.y }, pane, screen);
}

/**
 * With `choice`, an entry's place in the pane, on the face of an option button. If the screen does
 * not allow that, it goes to one side, so that the pointer is not left on some other entry.
 */
export function over(
  button: Rect,
  frame: number,
  choice: Rect,
  pane: Size,
  screen: Rect,
  isRightToLeft: boolean,
): Point {
  const x = isRightToLeft
    ? button.x + button.width - frame - choice.width - choice.x
    : button.x + frame - choice.x;
  const y = button.y + (button.height >> 1) - (choice.height >> 1) - choice.y;
  const place = withinScreen({ x, y }, pane, screen);
  if (place.x === x && place.y === y) return place;
  const aside = firstInView(x + button.width, x - pane.width, pane, screen, isRightToLeft);
  return withinScreen({ x: aside, y }, pane, screen);
}

/** Of a place to the right and one to the left, the one in the direction of reading, if the pane fits there. */
function firstInView(
  right: number,
  left: number,
  pane: Size,
  screen: Rect,
  isRightToLeft: boolean,
): number {
  if (isRightToLeft) return left >= screen.x ? left : right;
  return right + pane.width < screen.x + screen.width ? right : left;
}
