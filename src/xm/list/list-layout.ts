import { boundsOf, inset, intersection, rect, type Rect, type Size } from "../../render/rect.js";
import { LARGEST_COORDINATE } from "../../xt/resources/types.js";

/** No list asks for rows taller than this, so that a parent can still add up its children. */
const TALLEST = LARGEST_COORDINATE / 2;

export interface ListStyle {
  readonly shadowThickness: number;
  readonly highlightThickness: number;
  readonly listMarginWidth: number;
  readonly listMarginHeight: number;
  readonly listSpacing: number;
}

/** Where the rows of a list go. A row is counted from the first that is in view. */
export class ListLayout {
  /** What the rows lie within. */
  readonly area: Rect;
  /** From the top of one row to the top of the next. */
  readonly pitch: number;
  /** The room around a row for the location cursor. */
  private readonly halo: number;
  private readonly gap: number;

  constructor(
    style: ListStyle,
    size: Size,
    private readonly item: Size,
  ) {
    this.halo = style.highlightThickness && style.highlightThickness + 1;
    this.gap = style.listSpacing + this.halo;
    this.pitch = item.height + this.gap;
    const edge = style.shadowThickness + this.halo;
    this.area = inset(boundsOf(size), edge + style.listMarginWidth, edge + style.listMarginHeight);
  }

  get rowsThatFit(): number {
    return Math.max(1, Math.floor((this.area.height + this.gap) / this.pitch));
  }

  /** How much of the widest item is out of view. */
  get overflow(): number {
    return Math.max(0, this.item.width - Math.max(0, this.area.width));
  }

  /** With nothing to measure, the rows are half as wide as they are tall. */
  sizeFor(rows: number): Size {
    const height = Math.min(rows, Math.floor(TALLEST / this.pitch)) * this.pitch - this.gap;
    const width = this.item.width || height >> 1;
    return { width: width + 2 * this.area.x, height: height + 2 * this.area.y };
  }

  rowBox(row: number): Rect {
    const { x, y, width } = this.area;
    return rect(x, y + row * this.pitch, width, this.item.height);
  }

  /** What the selection colours. It starts a line early, and so ends where the next row's starts. */
  selectionBox(row: number, isLast: boolean): Rect {
    const { x, y, width, height } = this.rowBox(row);
    return rect(x, y - 1, width, this.gap > 0 || isLast ? height + 1 : height);
  }

  /** What a row's text is cut to. The light edge of insensitive text reaches below any row but the last. */
  textBox(row: number, isLast: boolean): Rect {
    if (this.gap > 0 && !isLast) return this.area;
    return intersection(this.area, this.selectionBox(row, isLast));
  }

  cursorBox(row: number): Rect {
    return inset(this.rowBox(row), -this.halo);
  }

  /** Where the location cursor goes while its item is out of view. */
  get outline(): Rect {
    return inset(this.area, -this.halo);
  }

  /** All that drawing the row may touch. */
  reachOf(row: number): Rect {
    return inset(this.cursorBox(row), 0, -1);
  }

  /** The row at `y`, which may be one that is out of view. */
  rowAt(y: number): number {
    return Math.floor((y - this.area.y + this.gap - this.halo - 1) / this.pitch);
  }
}
