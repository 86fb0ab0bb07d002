import type { Point, Size } from "../../render/rect.js";
import { STEPS_PER_CLICK, type Scroller } from "../../xt/events/scrolling.js";

import type { ScrollBar } from "./scroll-bar.js";
import type { Bars } from "./scrolled-layout.js";
import { CAN_MOVE, IS_AUTOMATIC, MOVE_BY, SCROLLED_AREA } from "./members.js";
import { BARS } from "./members.js";

/** How far a click of the wheel moves a view that scrolls by pixels: about three lines of text. */
const PIXELS_PER_CLICK = 48;

export interface ScrolledView {
  readonly [BARS]: Bars<ScrollBar>;
  readonly [SCROLLED_AREA]: { readonly view: Size };
  /** Whether the bars' values are pixels, rather than units of the program's own. */
  readonly [IS_AUTOMATIC]: boolean;
}

/** Lets the wheel and a finger work a view's scroll bars, which call back as if they had been moved. */
export class BarScroller implements Scroller {
  /** What a finger has moved beyond the last whole value. */
  private readonly remainder = { x: 0, y: 0 };

  constructor(private readonly window: ScrolledView) {}

  canScroll(direction: Point): boolean {
    return this.axes(direction).some(({ bar, amount }) => bar[CAN_MOVE](Math.sign(amount)));
  }

  scrollByClick(direction: Point): void {
    if (this.window[IS_AUTOMATIC])
      return this.scrollByPixels({
        x: direction.x * PIXELS_PER_CLICK,
        y: direction.y * PIXELS_PER_CLICK,
      });
    for (const { bar, amount } of this.axes(direction)) {
      // A small view must not skip what it has not shown.
      const most = Math.max(bar.increment, bar.sliderSize);
      this.move(bar, amount * Math.min(STEPS_PER_CLICK * bar.increment, most));
    }
  }

  scrollByPixels(distance: Point): void {
    const isAutomatic = this.window[IS_AUTOMATIC];
    const viewSize = this.window[SCROLLED_AREA].view;
    for (const { axis, bar, amount } of this.axes(distance)) {
      const pixels = axis === "x" ? viewSize.width : viewSize.height;
      const values = this.remainder[axis] + amount * (isAutomatic ? 1 : bar.sliderSize / pixels);
      this.remainder[axis] = values % 1;
      this.move(bar, Math.trunc(values));
    }
  }

  private axes({ x, y }: Point): { axis: keyof Point; bar: ScrollBar; amount: number }[] {
    const { horizontal, vertical } = this.window[BARS];
    return [
      ...(horizontal && x ? [{ axis: "x" as const, bar: horizontal, amount: x }] : []),
      ...(vertical && y ? [{ axis: "y" as const, bar: vertical, amount: y }] : []),
    ];
  }

  private move(bar: ScrollBar, distance: number): void {
    if (bar[CAN_MOVE](distance)) bar[MOVE_BY](distance, bar.app.lastEvent);
  }
}
