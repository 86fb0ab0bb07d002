import { overlaps, type Rect } from "../render/rect.js";
import type { XWindow } from "./window.js";

const CELL_SHIFT = 7;
/** A window that covers more cells than this is checked for every query instead. */
const MOST_CELLS = 64;

/** The keys of the cells under `area`, or undefined if there are more than `limit`. */
function cellsUnder({ x, y, width, height }: Rect, limit: number): number[] | undefined {
  const left = x >> CELL_SHIFT;
  const right = (x + width - 1) >> CELL_SHIFT;
  const top = y >> CELL_SHIFT;
  const bottom = (y + height - 1) >> CELL_SHIFT;
  if ((right - left + 1) * (bottom - top + 1) > limit) return undefined;
  const cells: number[] = [];
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) cells.push((row << 12) + column);
  }
  return cells;
}

export function mappedWithin(windows: readonly XWindow[], area: Rect): XWindow[] {
  return windows.filter((window) => window.isMapped && overlaps(window.outerBounds(), area));
}

interface Entry {
  readonly window: XWindow;
  readonly bounds: Rect;
  /** How many siblings are below it. */
  readonly level: number;
}

/** A grid over many sibling windows, so that finding those in an area does not visit them all. */
export class ChildIndex {
  private readonly cells = new Map<number, Entry[]>();
  private readonly large: Entry[] = [];

  constructor(private readonly children: readonly XWindow[]) {
    children.forEach((window, level) => {
      const entry: Entry = { window, bounds: window.outerBounds(), level };
      const cells = cellsUnder(entry.bounds, MOST_CELLS);
      if (!cells) this.large.push(entry);
      for (const cell of cells ?? []) {
        if (!this.cells.get(cell)?.push(entry)) this.cells.set(cell, [entry]);
      }
    });
  }

  /** The mapped children that touch `area`, from the bottom up. */
  within(area: Rect): XWindow[] {
    const cells = cellsUnder(area, this.children.length);
    if (!cells) return mappedWithin(this.children, area);
    const found: Entry[] = [];
    const search = (entry: Entry): void => {
      if (overlaps(entry.bounds, area) && entry.window.isMapped) found.push(entry);
    };
    this.large.forEach(search);
    for (const cell of cells) this.cells.get(cell)?.forEach(search);
    // A window is listed in each of its cells.
    return found
      .sort((a, b) => a.level - b.level)
      .filter((entry, at) => entry !== found[at - 1])
      .map(({ window }) => window);
  }
}
