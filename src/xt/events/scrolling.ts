import type { Point } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { RoleKey } from "../roles.js";
import { Core } from "../widgets/core.js";
import { Shell } from "../widgets/shell.js";
import type { Widget } from "../widgets/widget.js";

/** How many lines or increments a click of the wheel scrolls. */
export const STEPS_PER_CLICK = 3;

/** A view that the wheel or a finger can scroll. Positive amounts bring into view what lies right or below. */
export interface Scroller {
  /** Whether there is more to see in that direction. Only the signs count. */
  canScroll(direction: Point): boolean;
  /** Scrolls as one click of the wheel should. One of `x` and `y` is 1 or -1, and the other 0. */
  scrollByClick(direction: Point): void;
  /** Follows a finger. A view that moves by whole rows keeps the remainder for the next call. */
  scrollByPixels(distance: Point): void;
}

/** A container that acts on keys that the widget with the focus has no use for. */
export interface KeyFallback {
  /** Says whether it made use of the key. */
  takeUnusedKey(event: XEvent): boolean;
}

/** An unused key is offered to each ancestor with this role, from the innermost. */
export const KEY_FALLBACK = new RoleKey<KeyFallback>("keyFallback");

/** The way that a wheel button scrolls; undefined for any other button. */
export function wheelDirection(button: number): Point | undefined {
  return [
    { x: 0, y: -1 },
    { x: 0, y: 1 },
    { x: -1, y: 0 },
    { x: 1, y: 0 },
  ][button - 4];
}

/** The innermost view at or around `widget` that can scroll in one of these directions. */
export function scrollerAround(
  widget: Widget | null,
  ...directions: readonly Point[]
): Scroller | undefined {
  for (; widget && !(widget instanceof Shell); widget = widget.parent) {
    const scroller = widget instanceof Core && widget.isSensitive ? widget.scroller() : undefined;
    if (scroller && directions.some((direction) => scroller.canScroll(direction))) return scroller;
  }
  return undefined;
}
