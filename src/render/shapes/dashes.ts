import { LineDoubleDash, LineSolid } from "../constants.js";
import type { GC } from "../gc.js";
import { itemAt } from "../lists.js";
import { wrap, type Rect } from "../rect.js";

/** A piece of a line: ink, or the gap between two dashes of a double-dashed one. */
export interface Dash {
  readonly isInk: boolean;
  readonly areas: readonly Rect[];
}

/** The pixels of a line, in the order in which they are painted. */
export type Stroke = readonly Dash[];

/** A position in a GC's dash pattern, moving along a path. */
export class DashCursor {
  /** How far it is to the end of the current dash or gap. */
  remaining = Infinity;
  private index = 0;
  private readonly lengths: readonly number[];

  constructor(private readonly gc: GC) {
    this.lengths = typeof gc.dashes === "number" ? [gc.dashes] : gc.dashes;
    if (gc.line_style === LineSolid) return;
    if (this.lengths.length === 0 || !this.lengths.every((length) => length >= 1)) {
      throw new RangeError("A GC's dashes must each be at least one pixel long");
    }
    this.remaining = itemAt(this.lengths, 0);
    this.advance(wrap(gc.dash_offset, 2 * this.lengths.reduce((sum, length) => sum + length)));
  }

  get isInk(): boolean {
    return this.index % 2 === 0;
  }

  get isDrawn(): boolean {
    return this.isInk || this.gc.line_style === LineDoubleDash;
  }

  advance(distance: number): void {
    this.remaining -= distance;
    while (this.remaining <= 1e-9)
      this.remaining += itemAt(this.lengths, ++this.index % this.lengths.length);
  }
}
