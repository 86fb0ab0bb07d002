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
function absorb(panes: readonly Pane[], change: number): number[] {
  return panes.map((pane) => {
    const size = withinLimits(pane, pane.size + change);
    change -= size - pane.size;
    return size;
  });
}

/**
 * The sizes that come nearest to filling `room`. The last pane is the first to give or take. If
 * `isForced`, those that skip adjustment make up what the rest cannot.
 */
export function fitPanes(panes: readonly Pane[], room: number, isForced: boolean): number[] {
  const limited = panes.map((pane) => {
    const size = withinLimits(pane, pane.size);
    return pane.skipAdjust ? { ...pane, size, minimum: size, maximum: size } : { ...pane, size };
  });
  const sizes = absorb(limited.toReversed(), room - sum(limited.map(({ size }) => size))).reverse();
  if (!isForced) return sizes;
  return fitPanes(
    panes.map((pane, at) => ({ ...pane, size: sizes[at]!, skipAdjust: false })),
    room,
    false,
  );
}

/**
 * The sizes after the sash below pane `at` has moved. The pane that it moves away from grows, at the
 * cost of those ahead of the sash, nearest first. On the way down, those behind give way last.
 */
export function moveSash(panes: readonly Pane[], at: number, distance: number): number[] {
  const [before, after] = [panes.slice(0, at + 1).reverse(), panes.slice(at + 1)];
  const [[growing, ...behind], ahead] = distance > 0 ? [before, after] : [after, before];
  if (!growing) return panes.map(({ size }) => size);
  const givers = distance > 0 ? [...ahead, ...behind] : ahead;
  const spare = sum(givers.map(({ size, minimum }) => size - minimum));
  const gain = Math.min(Math.abs(distance), spare, growing.maximum - growing.size);
  const left = absorb(givers, -gain);
  return panes.map((pane) =>
    pane === growing ? pane.size + gain : (left[givers.indexOf(pane)] ?? pane.size),
  );
}
