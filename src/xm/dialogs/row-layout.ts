import { rect, type Rect, type Size } from "../../render/rect.js";

// The layout of all the boxes: rows from top to bottom, each of cells from left to right.

/** The height below which a list is not squeezed. */
export const LEAST_LIST_HEIGHT = 70;

export interface Cell<Key> extends Size {
  readonly key: Key;
}

export interface Row<Key> {
  readonly cells: readonly Cell<Key>[];
  /**
   * What becomes of spare width. `widen` gives it to the cells; `spread` puts it between them, and
   * wraps them if they lack room; `span` takes a single cell across the margins to the edges.
   */
  readonly fill: "widen" | "spread" | "span";
  /** Whether a margin's height lies between it and the row above. */
  readonly isSetApart?: boolean;
  /** If present, the row takes the box's spare height, or shrinks as far as this. */
  readonly leastHeight?: number;
  /** Whether it lies against the top edge, outside the margin. */
  readonly isBar?: boolean;
  /** Whether, in want of width, the widest cell gives way first, rather than all in proportion. */
  readonly levels?: boolean;
  /** Whether it counts, for the gap above it, even without cells. */
  readonly staysIfEmpty?: boolean;
}

export interface Margins {
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly shadowThickness: number;
}

/** A row, or as much of one as fits across. */
interface Line<Key> extends Row<Key> {
  readonly height: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
const widthsOf = ({ cells }: Row<unknown>): number[] => cells.map(({ width }) => width);
const heightOf = ({ cells }: Row<unknown>): number =>
  Math.max(0, ...cells.map((cell) => cell.height));

function spacingOf({ cells, fill }: Row<unknown>, { marginWidth }: Margins): number {
  return fill === "widen" ? (cells.length - 1) * marginWidth : 0;
}

/** Gives all the cells the height of the tallest and, if asked, the width of the widest. */
export function evened<Key>(cells: readonly Cell<Key>[], inWidth: boolean): Cell<Key>[] {
  const width = Math.max(...cells.map((cell) => cell.width));
  const height = Math.max(...cells.map((cell) => cell.height));
  return cells.map((cell) => ({ key: cell.key, width: inWidth ? width : cell.width, height }));
}

function wrapped<Key>(row: Row<Key>, room: number): Line<Key>[] {
  if (row.cells.length === 0) return [{ ...row, height: 0 }];
  const lines: Cell<Key>[][] = [];
  let line: Cell<Key>[] | undefined;
  let used = 0;
  for (const cell of row.cells) {
    if (!line || (row.fill === "spread" && used + cell.width > room)) {
      line = [];
      lines.push(line);
      used = 0;
    }
    line.push(cell);
    used += cell.width;
  }
  return lines.map((cells, at) => ({
    ...row,
    cells,
    height: heightOf(row),
    isSetApart: row.isSetApart && at === 0,
  }));
}

/** Turns the width that a cell wants into the one that it gets. */
type Fit = (width: number) => number;

function inProportion(widths: readonly number[], room: number): Fit {
  const total = sum(widths);
  return (width) => width + Math.trunc(((room - total) * width) / total);
}

/** Cuts the widest down to the same width, as far as it takes. */
function levelled(widths: readonly number[], room: number): Fit {
  const narrowFirst = widths.toSorted((a, b) => a - b);
  const limits = narrowFirst.map((_, at) =>
    Math.trunc((room - sum(narrowFirst.slice(0, at))) / (widths.length - at)),
  );
  return (width) => Math.min(width, Math.max(...limits));
}

/** The cells of a line, each with its left edge and the width that it gets. */
function across<Key>(
  line: Row<Key>,
  width: number,
  margins: Margins,
): (Cell<Key> & { x: number })[] {
  const { cells } = line;
  if (line.fill === "span") return cells.map((cell) => ({ ...cell, x: 0, width }));
  const inset = margins.marginWidth + margins.shadowThickness;
  const room = width - 2 * inset - spacingOf(line, margins);
  const wanted = widthsOf(line);
  const spare = room - sum(wanted);
  const isSpread = line.fill === "spread" && spare >= 0;
  if (isSpread && cells.length === 1)
    return cells.map((cell) => ({ ...cell, x: inset + (spare >> 1) }));
  const fit = (spare < 0 && line.levels ? levelled : inProportion)(wanted, room);
  const gap = isSpread ? Math.trunc(spare / (cells.length - 1)) : margins.marginWidth;
  let next = inset;
  return cells.map((cell) => {
    const placed = {
      ...cell,
      x: next,
      width: isSpread ? cell.width : Math.max(1, fit(cell.width)),
    };
    next += placed.width + gap;
    return placed;
  });
}

/** The gap above each line and below the last, before any spare height is shared out. */
function gapsOf(lines: readonly Row<unknown>[], margins: Margins): number[] {
  const inset = margins.marginHeight + margins.shadowThickness;
  const above = lines.map(({ isBar, isSetApart, fill }, at) => {
    if (isBar) return 0;
    if (at === 0) return inset;
    // Below a bar, the contents keep their upper margin even if there are none.
    if (lines[at - 1]?.isBar) return fill === "widen" ? inset : inset + margins.marginHeight;
    return isSetApart ? margins.marginHeight : 0;
  });
  return [...above, lines.at(-1)?.isBar ? 2 * inset : inset];
}

/** With no row to take spare height, the gaps between rows and the bottom margin share it. */
function widenedGaps(lines: readonly Row<unknown>[], gaps: number[], spare: number): number[] {
  const isElastic = lines.map(({ isSetApart }, at) => isSetApart && !lines[at - 1]?.isBar);
  isElastic.push(true);
  const elastic = gaps.filter((_, at) => isElastic[at]);
  const share = Math.trunc((sum(elastic) + spare) / elastic.length);
  return gaps.map((gap, at) => (isElastic[at] ? Math.max(gap, share) : gap));
}

function linesOf<Key>(rows: readonly Row<Key>[], width: number, margins: Margins): Line<Key>[] {
  const room = width - 2 * (margins.marginWidth + margins.shadowThickness);
  return rows.flatMap((row) => wrapped(row, room));
}

export function naturalWidth(rows: readonly Row<unknown>[], margins: Margins): number {
  const widths = rows.map((row) =>
    row.fill === "span" ? 1 : sum(widthsOf(row)) + spacingOf(row, margins),
  );
  return Math.max(1, Math.max(0, ...widths) + 2 * (margins.marginWidth + margins.shadowThickness));
}

export function naturalHeight(
  rows: readonly Row<unknown>[],
  width: number,
  margins: Margins,
): number {
  const lines = linesOf(rows, width, margins);
  return Math.max(1, sum(gapsOf(lines, margins)) + sum(lines.map(({ height }) => height)));
}

/** The height with nothing cut off, when whatever can shrink has. */
export function leastHeight(
  rows: readonly Row<unknown>[],
  width: number,
  margins: Margins,
): number {
  const slack = rows.map((row) => Math.max(0, heightOf(row) - (row.leastHeight ?? Infinity)));
  return naturalHeight(rows, width, margins) - sum(slack);
}

export function arrangeRows<Key>(
  rows: readonly Row<Key>[],
  size: Size,
  margins: Margins,
): Map<Key, Rect> {
  const lines = linesOf(rows, size.width, margins);
  const spare = size.height - naturalHeight(rows, size.width, margins);
  const isRigid = lines.every(({ leastHeight }) => leastHeight === undefined);
  const usual = gapsOf(lines, margins);
  const gaps =
    isRigid && spare > 0 && margins.marginHeight > 0 ? widenedGaps(lines, usual, spare) : usual;
  const boxes = new Map<Key, Rect>();
  let top = 0;
  for (const [row, gap] of gaps.entries()) {
    const line = lines[row];
    // The last gap is the bottom margin.
    if (!line) break;
    const { leastHeight } = line;
    const isElastic = leastHeight !== undefined;
    const height = isElastic
      ? Math.max(line.height + spare, Math.min(line.height, leastHeight))
      : line.height;
    top += gap;
    for (const cell of across(line, size.width, margins)) {
      const own = isElastic ? height : cell.height;
      boxes.set(cell.key, rect(cell.x, top + ((height - own) >> 1), cell.width, own));
    }
    top += height;
  }
  return boxes;
}
