import { itemAt } from "./lists.js";
import {
  intersection,
  isEmpty,
  moved,
  overlaps,
  rect,
  type Rect,
  type XRectangle,
} from "./rect.js";

/**
 * Disjoint rectangles in horizontal bands, top to bottom and then left to right. A program may
 * change its rectangles and its length in place. It has no `push`, so that a read-only array is one too.
 */
export interface Region extends ReadonlyArray<XRectangle> {
  [index: number]: XRectangle;
  length: number;
}

/** A region of the library's own. These share arrays and rectangles, so a program gets only copies. */
export type ReadonlyRegion = readonly Rect[];

type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

interface Operand {
  readonly area: Rect;
  readonly isFirst: boolean;
}

/** The x coordinates at which `keep` turns on and off along one band. */
function spansOf(active: readonly Operand[], keep: Rule): number[] {
  // Each edge is packed as x * 4 + kind, so that a native numeric sort orders them.
  const edges = new Float64Array(active.length * 2);
  active.forEach(({ area, isFirst }, index) => {
    edges[2 * index] = area.x * 4 + (isFirst ? 0 : 2);
    edges[2 * index + 1] = (area.x + area.width) * 4 + (isFirst ? 1 : 3);
  });
  edges.sort();
  const spans: number[] = [];
  let first = 0;
  let second = 0;
  edges.forEach((edge, index) => {
    const x = Math.floor(edge / 4);
    const kind = edge - x * 4;
    if (kind < 2) first += 1 - 2 * kind;
    else second += 5 - 2 * kind;
    if (Math.floor((edges[index + 1] ?? NaN) / 4) === x) return;
    if (keep(first > 0, second > 0) !== (spans.length % 2 === 1)) spans.push(x);
  });
  return spans;
}

/** Sweeps down two lists of rectangles, which may overlap, keeping the pixels that pass `keep`. */
function combine(first: readonly Rect[], second: readonly Rect[], keep: Rule): ReadonlyRegion {
  const waiting: Operand[] = [
    ...first.map((area) => ({ area, isFirst: true })),
    ...second.map((area) => ({ area, isFirst: false })),
  ]
    .filter(({ area }) => !isEmpty(area))
    .sort((a, b) => b.area.y - a.area.y);
  const levels = new Set<number>();
  for (const { area } of waiting) levels.add(area.y).add(area.y + area.height);

  const result: Rect[] = [];
  let active: Operand[] = [];
  let bandTop = 0;
  let band: number[] = [];
  for (const y of Float64Array.from(levels).sort()) {
    active = active.filter(({ area }) => area.y + area.height > y);
    for (let next = waiting.at(-1); next?.area.y === y; next = waiting.at(-1)) {
      active.push(next);
      waiting.pop();
    }
    const spans = spansOf(active, keep);
    if (spans.length === band.length && spans.every((x, index) => x === band[index])) continue;
    let left = 0;
    band.forEach((x, index) => {
      if (index % 2 === 0) left = x;
      else result.push(rect(left, bandTop, x - left, y - bandTop));
    });
    bandTop = y;
    band = spans;
  }
  return result;
}

function isSingle(region: ReadonlyRegion): region is readonly [Rect] {
  return region.length === 1;
}

export function regionOf(areas: readonly Rect[]): ReadonlyRegion {
  if (areas.length > 1) return combine(areas, [], (inside) => inside);
  return areas[0] && !isEmpty(areas[0]) ? [areas[0]] : [];
}

/** A region that shares nothing with the original. */
export function copyRegion(region: ReadonlyRegion): Region {
  return region.map(({ x, y, width, height }) => rect(x, y, width, height));
}

export function subtract(region: ReadonlyRegion, holes: readonly Rect[]): ReadonlyRegion {
  if (region.length === 0 || holes.length === 0) return region;
  return combine(region, holes, (inRegion, inHole) => inRegion && !inHole);
}

export function intersect(first: ReadonlyRegion, second: ReadonlyRegion): ReadonlyRegion {
  if (first === second) return first;
  if (isSingle(second)) return clip(first, second[0]);
  if (isSingle(first)) return clip(second, first[0]);
  return combine(first, second, (inFirst, inSecond) => inFirst && inSecond);
}

/** The part of `region` within `area`. Bands above and below it are not visited. */
export function clip(region: ReadonlyRegion, area: Rect): ReadonlyRegion {
  const parts: Rect[] = [];
  if (isEmpty(area)) return parts;
  if (isSingle(region)) return overlaps(region[0], area) ? [intersection(region[0], area)] : parts;
  let low = 0;
  let high = region.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { y, height } = itemAt(region, middle);
    if (y + height <= area.y) low = middle + 1;
    else high = middle;
  }
  for (let at = low; at < region.length; at++) {
    const part = itemAt(region, at);
    if (part.y >= area.y + area.height) break;
    if (overlaps(part, area)) parts.push(intersection(part, area));
  }
  return parts;
}

export function translate(region: ReadonlyRegion, dx: number, dy: number): ReadonlyRegion {
  return dx === 0 && dy === 0 ? region : region.map((area) => moved(area, dx, dy));
}
