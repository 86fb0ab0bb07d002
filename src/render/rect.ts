export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rect extends Point, Size {}

/** A point that a program may write to. The library only reads those that it is given. */
export interface XPoint {
  x: number;
  y: number;
}

/** A rectangle that a program may write to. The library only reads those that it is given. */
export interface XRectangle extends XPoint {
  width: number;
  height: number;
}

/** Negate with `0 - n`: one rectangle that holds -0 makes V8 box the numbers of all. */
export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function isSamePoint(a: Point, b: Point | undefined): boolean {
  return a.x === b?.x && a.y === b.y;
}

export function boundsOf({ width, height }: Size): Rect {
  return rect(0, 0, width, height);
}

export function isEmpty({ width, height }: Size): boolean {
  return !(width > 0 && height > 0);
}

export function moved(area: Rect, dx: number, dy: number): Rect {
  return rect(area.x + dx, area.y + dy, area.width, area.height);
}

export function inset(area: Rect, horizontal: number, vertical: number = horizontal): Rect {
  const { x, y, width, height } = area;
  return rect(x + horizontal, y + vertical, width - 2 * horizontal, height - 2 * vertical);
}

export function contains(area: Rect, x: number, y: number): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

/** The common part, which may be empty. */
export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const right = Math.min(a.x + a.width, b.x + b.width);
  const bottom = Math.min(a.y + a.height, b.y + b.height);
  return rect(x, y, right - x, bottom - y);
}

export function boundingBox(areas: readonly Rect[]): Rect {
  if (areas.length < 2) return areas[0] ?? rect(0, 0, 0, 0);
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width, height } of areas) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return rect(left, top, right - left, bottom - top);
}

/** The four strips that lie just inside the edge of `area`, without overlap. */
export function frameOf(area: Rect, thickness: number): Rect[] {
  const { x, y, width, height } = area;
  if (2 * thickness >= Math.min(width, height)) return [area];
  return [
    rect(x, y, width, thickness),
    rect(x, y + thickness, thickness, height - 2 * thickness),
    rect(x + width - thickness, y + thickness, thickness, height - 2 * thickness),
    rect(x, y + height - thickness, width, thickness),
  ];
}

/** A remainder that is never negative, for positions within a repeating pattern. */
export function wrap(value: number, period: number): number {
  return ((value % period) + period) % period;
}

/** With the two axes swapped. */
export function transposed({ x, y, width, height }: Rect): Rect {
  return rect(y, x, height, width);
}
