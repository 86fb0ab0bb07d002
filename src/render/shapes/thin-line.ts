import { CapNotLast } from "../constants.js";
import type { GC } from "../gc.js";
import { itemAt, neighbours } from "../lists.js";
import { isSamePoint, rect, type Point, type Rect } from "../rect.js";
import { DashCursor, type Stroke } from "./dashes.js";

/** Bresenham's line, without its last pixel. */
function* pixelsBetween(from: Point, to: Point): Generator<Point> {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  for (let step = 0; step < steps; step++) {
    const along = (delta: number): number =>
      Math.sign(delta) * Math.round((Math.abs(delta) * step) / steps);
    yield { x: from.x + along(dx), y: from.y + along(dy) };
  }
}

/** Adds a pixel to the run before it if it continues that, so that upright lines are one fill. */
function appendPixel(runs: Rect[], { x, y }: Point): void {
  const last = runs.at(-1);
  if (last?.height === 1 && last.y === y && (x === last.x - 1 || x === last.x + last.width)) {
    runs[runs.length - 1] = rect(Math.min(x, last.x), y, last.width + 1, 1);
  } else if (
    last?.width === 1 &&
    last.x === x &&
    (y === last.y - 1 || y === last.y + last.height)
  ) {
    runs[runs.length - 1] = rect(x, Math.min(y, last.y), 1, last.height + 1);
  } else {
    runs.push(rect(x, y, 1, 1));
  }
}

/** Applies a GC's dashes to a path one pixel wide, counting in pixels. */
export function strokePixels(pixels: Iterable<Point>, gc: GC): Stroke {
  const stroke: { isInk: boolean; areas: Rect[] }[] = [];
  const dash = new DashCursor(gc);
  for (const pixel of pixels) {
    if (dash.isDrawn) {
      let piece = stroke.at(-1);
      if (piece?.isInk !== dash.isInk) stroke.push((piece = { isInk: dash.isInk, areas: [] }));
      appendPixel(piece.areas, pixel);
    }
    dash.advance(1);
  }
  return stroke;
}

function* pixelsAlong(points: readonly Point[], gc: GC): Generator<Point> {
  if (points.length < 2) return;
  for (const [from, to] of neighbours(points)) yield* pixelsBetween(from, to);
  const end = itemAt(points, -1);
  const isClosed = points.length > 2 && isSamePoint(end, points[0]);
  if (!isClosed && gc.cap_style !== CapNotLast) yield end;
}

/** A path of width zero. Where it crosses itself, it has the pixel twice, as in X. */
export function strokeThinLines(points: readonly Point[], gc: GC): Stroke {
  return strokePixels(pixelsAlong(points, gc), gc);
}
