import type { Point, Size } from "../../render/rect.js";
import { STEPS_PER_CLICK, type Scroller } from "../../xt/events/scrolling.js";

import type { ScrollBar } from "./scroll-bar.js";
import type { Bars } from "./scrolled-layout.js";

/** How far a click of the wheel moves a view that scrolls by pixels: about three lines of text. */
const PIXELS_PER_CLICK = 48;

export interface ScrolledView {
  readonly bars: Bars<ScrollBar>;
  readonly viewSize: Size;
  /** Whether the bars' values are pixels, rather than units of the program's own. */
  readonly isAutomatic: boolean;
}

/** Lets the wheel and a finger work a view's scroll bars, which call back as if they had been moved. */
export class BarScroller implements Scroller {
  /** What a finger has moved beyond the last whole value. */
  private readonly remainder = { x: 0, y: 0 };

  constructor(private readonly view: ScrolledView) {}

  canScroll(direction: Point): boolean {
    return this.axes(direction).some(({ bar, amount }) => bar.canMove(Math.sign(amount)));
  }

  scrollByClick(direction: Point): void {
    if (this.view.isAutomatic)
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
    const { viewSize, isAutomatic } = this.view;
    for (const { axis, bar, amount } of this.axes(distance)) {
      const pixels = axis === "x" ? viewSize.width : viewSize.height;
      const values = this.remainder[axis] + amount * (isAutomatic ? 1 : bar.sliderSize / pixels);
      this.remainder[axis] = values % 1;
      this.move(bar, Math.trunc(values));
    }
  }

  private axes({ x, y }: Point): { axis: keyof Point; bar: ScrollBar; amount: number }[] {
    const { horizontal, vertical } = this.view.bars;
    return [
      ...(horizontal && x ? [{ axis: "x" as const, bar: horizontal, amount: x }] : []),
      ...(vertical && y ? [{ axis: "y" as const, bar: vertical, amount: y }] : []),
    ];
  }

  private move(bar: ScrollBar, distance: number): void {
    if (bar.canMove(distance)) bar.moveBy(distance, bar.app.lastEvent);
  }
}
