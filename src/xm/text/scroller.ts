import { clamp } from "../../render/numbers.js";
import type { Point } from "../../render/rect.js";
import { STEPS_PER_CLICK, type Scroller } from "../../xt/events/scrolling.js";
import type { TextView } from "./view.js";

/** Scrolls a text for the wheel and a finger, no further than its ends. */
export class TextScroller implements Scroller {
  /** The part of a line that a finger has moved without scrolling yet. */
  private remainder = 0;

  constructor(private readonly view: TextView) {}

  canScroll({ x, y }: Point): boolean {
    const { top, left } = this.view;
    const target = this.targetOf(Math.sign(y), Math.sign(x));
    return target.top !== top || target.left !== left;
  }

  scrollByClick({ x, y }: Point): void {
    this.scroll(y * STEPS_PER_CLICK, x * STEPS_PER_CLICK * this.view.ruler.columnWidth);
  }

  scrollByPixels({ x, y }: Point): void {
    const { lineHeight } = this.view.ruler;
    const lines = Math.trunc((this.remainder + y) / lineHeight);
    this.remainder += y - lines * lineHeight;
    this.scroll(lines, Math.round(x));
  }

  private scroll(lines: number, pixels: number): void {
    const { top, left } = this.targetOf(lines, pixels);
    this.view.scrollTo(top, left);
  }

  private targetOf(lines: number, pixels: number): { top: number; left: number } {
    const { top, left, rows, layout, area } = this.view;
    const widest = pixels > 0 ? this.view.contentWidth : 0;
    return {
      top: clamp(top + lines, 0, Math.max(top, layout.lines.count - rows)),
      left: clamp(left + pixels, 0, Math.max(left, widest - area.width)),
    };
  }
}
