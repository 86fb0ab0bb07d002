import type { Size } from "../../render/rect.js";
import type { XmFontList } from "../strings/font-list.js";
import { TextLayout } from "../strings/text-layout.js";
import type { XmString } from "../strings/xm-string.js";

/** How often each number occurs, so that the largest is known after one has gone. */
class Tally {
  largest = 0;
  private readonly counts = new Map<number, number>();

  add(value: number): void {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
    this.largest = Math.max(this.largest, value);
  }

  remove(value: number): void {
    const left = (this.counts.get(value) ?? 0) - 1;
    if (left > 0) return void this.counts.set(value, left);
    this.counts.delete(value);
    if (value === this.largest) this.largest = Math.max(0, ...this.counts.keys());
  }
}

/** The size that holds any one of a list's items. A change costs only what measuring it does. */
export class ItemSizes implements Size {
  private readonly widths = new Tally();
  private readonly heights = new Tally();

  constructor(
    private readonly fonts: XmFontList,
    items: readonly XmString[],
  ) {
    this.count("add", items);
  }

  get width(): number {
    return this.widths.largest;
  }

  get height(): number {
    const { ascent, descent } = this.fonts.fontFor();
    return this.heights.largest || ascent + descent;
  }

  count(change: "add" | "remove", items: readonly XmString[]): void {
    for (const item of items) {
      const { width, height } = new TextLayout(item, this.fonts);
      this.widths[change](width);
      this.heights[change](height);
    }
  }
}
