import { itemAt } from "../lists.js";
import { rect, type Point, type Rect } from "../rect.js";

interface Edge {
  readonly from: Point;
  readonly slope: number;
  readonly top: number;
  readonly bottom: number;
  readonly winding: number;
}

/**
 * The first pixel at or after a real coordinate. In X a pixel belongs to a shape if its centre is
 * inside it or on a left or top edge; the slack keeps rounding errors from breaking such ties.
 */
export function firstPixel(coordinate: number): number {
  return Math.ceil(coordinate - 1e-7);
}

function edgesOf(corners: readonly Point[]): Edge[] {
  return corners
    .map((from, index) => {
      const to = itemAt(corners, (index + 1) % corners.length);
      return {
        from,
        slope: (to.x - from.x) / (to.y - from.y),
        top: firstPixel(Math.min(from.y, to.y)),
        bottom: firstPixel(Math.max(from.y, to.y)),
        winding: Math.sign(to.y - from.y),
      };
    })
    .filter(({ top, bottom }) => top < bottom);
}

/** The rows of pixels inside a polygon, whose corners need not be whole numbers. */
export function scanPolygon(corners: readonly Point[], evenOdd: boolean = false): Rect[] {
  const waiting = edgesOf(corners).sort((a, b) => b.top - a.top);
  const spans: Rect[] = [];
  let active: Edge[] = [];
  for (let y = waiting.at(-1)?.top ?? 0; waiting.length + active.length > 0; y++) {
    for (let next = waiting.at(-1); next?.top === y; next = waiting.at(-1)) {
      active.push(next);
      waiting.pop();
    }
    const crossings = active
      .map(({ from, slope, winding }) => ({
        x: firstPixel(from.x + (y - from.y) * slope),
        winding,
      }))
      .sort((a, b) => a.x - b.x);
    let depth = 0;
    let start = 0;
    for (const { x, winding } of crossings) {
      if (depth === 0) start = x;
      depth = evenOdd ? 1 - depth : depth + winding;
      if (depth === 0 && x > start) spans.push(rect(start, y, x - start, 1));
    }
    active = active.filter(({ bottom }) => bottom > y + 1);
  }
  return spans;
}

/** The rows of pixels inside an upright ellipse. */
export function scanEllipse(centre: Point, radiusX: number, radiusY: number = radiusX): Rect[] {
  const spans: Rect[] = [];
  if (radiusX <= 0 || radiusY <= 0) return spans;
  for (let y = firstPixel(centre.y - radiusY); y < firstPixel(centre.y + radiusY); y++) {
    const reach = radiusX * Math.sqrt(Math.max(0, 1 - ((y - centre.y) / radiusY) ** 2));
    const left = firstPixel(centre.x - reach);
    // The very top of the curve counts as a horizontal edge.
    const width = reach === 0 && left === centre.x ? 1 : firstPixel(centre.x + reach) - left;
    if (width > 0) spans.push(rect(left, y, width, 1));
  }
  return spans;
}
