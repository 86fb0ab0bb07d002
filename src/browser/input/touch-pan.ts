import type { Point } from "../../render/rect.js";
import { scrollerAround, type Scroller } from "../../xt/events/scrolling.js";
import type { Widget } from "../../xt/widgets/widget.js";

/** A finger that has moved less than this far is still tapping. */
const SLOP = 8;

export function hasStrayed(from: Point, to: Point): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) >= SLOP;
}

const ALL_DIRECTIONS = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];

/** A finger on something that scrolls. Its press is held back until it is known to be a tap. */
export class TouchPan {
  /** Whether it has gone too far to be a tap. */
  hasMoved = false;
  /** What it scrolls. Undefined, once it has moved, if that is the page. */
  scroller: Scroller | undefined;

  private constructor(
    private readonly widget: Widget,
    private last: Point,
  ) {}

  /** Undefined if nothing at or around the widget can scroll. */
  static begin(widget: Widget, at: Point): TouchPan | undefined {
    return scrollerAround(widget, ...ALL_DIRECTIONS) && new TouchPan(widget, at);
  }

  moveTo(point: Point): void {
    const distance = { x: this.last.x - point.x, y: this.last.y - point.y };
    if (!this.hasMoved) {
      if (!hasStrayed(this.last, point)) return;
      const isSideways = Math.abs(distance.x) > Math.abs(distance.y);
      this.scroller = scrollerAround(
        this.widget,
        isSideways ? { x: distance.x, y: 0 } : { x: 0, y: distance.y },
      );
      this.hasMoved = true;
    }
    this.last = point;
    const { widget, scroller } = this;
    if (!widget.beingDestroyed)
      widget.app.guard("scrolling", widget, () => scroller?.scrollByPixels(distance));
  }
}
