// The arithmetic of a paned window, along the direction in which its panes are stacked.

export interface Pane {
  readonly size: number;
  readonly minimum: number;
  readonly maximum: number;
  /** Whether it keeps its size when the window's changes. */
  readonly skipAdjust: boolean;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function withinLimits(
  { minimum, maximum }: Pick<Pane, "minimum" | "maximum">,
  size: number,
): number {
  return Math.min(Math.max(size, minimum), maximum);
}

/** The panes' sizes once each in turn has taken as much of `change` as it can. */
function takeUp(panes: readonly Pane[], change: number): number[] {
  return panes.map((pane) => {
    const size = withinLimits(pane, pane.size + change);
    change -= size - pane.size;
    return size;
  });
}

/** The sizes that come nearest to filling `room`. The last pane is the first to give or take. */
export function fitPanes(panes: readonly Pane[], room: number): number[] {
  return fitInTurn(panes.toReversed(), room).reverse();
}

/**
 * The same when panes have come or gone. They give or take from the second onward, and the first
 * makes up the rest, even if it skips adjustment or falls below its minimum.
 */
export function refitPanes([first, ...others]: readonly Pane[], room: number): number[] {
  if (!first) return [];
  const sizes = fitInTurn(others, room - first.size);
  return [withinLimits({ ...first, minimum: 1 }, room - sum(sizes)), ...sizes];
}

function fitInTurn(panes: readonly Pane[], room: number): number[] {
  const limited = panes.map((pane) =>
    pane.skipAdjust ? { ...pane, minimum: pane.size, maximum: pane.size } : pane,
  );
  return takeUp(limited, room - sum(panes.map(({ size }) => size)));
}

/**
 * The sizes after the sash below pane `at` has moved. The pane that it moves away from grows, at the
 * cost of those ahead of the sash, nearest first. On the way down, those behind give way last.
 */
export function moveSash(panes: readonly Pane[], at: number, distance: number): number[] {
  const before = panes.slice(0, at + 1).reverse();
  const after = panes.slice(at + 1);
  const [[growing, ...behind], ahead] = distance > 0 ? [before, after] : [after, before];
  if (!growing) return panes.map(({ size }) => size);
  const givers = distance > 0 ? [...ahead, ...behind] : ahead;
  const spare = sum(givers.map(({ size, minimum }) => size - minimum));
  const gain = Math.min(Math.abs(distance), spare, growing.maximum - growing.size);
  const left = takeUp(givers, -gain);
  return panes.map((pane) =>
    pane === growing ? pane.size + gain : (left[givers.indexOf(pane)] ?? pane.size),
  );
}
