import { CoordModePrevious } from "../../render/constants.js";
import type { Drawable } from "../../render/drawable.js";
import type { GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { rect, type Point, type XRectangle, type XPoint } from "../../render/rect.js";
import type { XArc } from "../../render/shapes/arc.js";
import { paintArc, paintFilledArc, paintLines, paintPolygon } from "../../render/shapes/shapes.js";
import type { Display } from "../display.js";

/** The two ends of a line. */
export interface XSegment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** Coordinates are 16-bit integers in X, which also bounds the work for any one shape. */
function short(value: number): number {
  return Math.max(-0x8000, Math.min(0x7fff, value)) | 0;
}

function pointsOf(points: readonly Point[], count?: number, mode?: number): Point[] {
  let previous: Point = { x: 0, y: 0 };
  return points.slice(0, count).map(({ x, y }) => {
    const base = mode === CoordModePrevious ? previous : { x: 0, y: 0 };
    return (previous = { x: short(base.x + short(x)), y: short(base.y + short(y)) });
  });
}

function arcOf({ x, y, width, height, angle1, angle2 }: XArc): XArc {
  const size = { width: Math.max(0, short(width)), height: Math.max(0, short(height)) };
  return { x: short(x), y: short(y), ...size, angle1: angle1 | 0, angle2: angle2 | 0 };
}

function drawEach<T>(
  drawable: Drawable,
  gc: GC,
  items: readonly T[],
  draw: (painter: Painter, item: T) => void,
): void {
  const painter = Painter.for(drawable, gc);
  if (painter) for (const item of items) draw(painter, item);
}

/** Fills each rectangle, or the first `count`, in the GC's fill style. */
export function XFillRectangles(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  rectangles: readonly XRectangle[],
  count?: number,
): void {
  drawEach(drawable, gc, rectangles.slice(0, count), (painter, { x, y, width, height }) =>
    painter.fill(rect(x | 0, y | 0, width | 0, height | 0)),
  );
}

/** Fills exactly `width` by `height` pixels, in the GC's fill style. */
export function XFillRectangle(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  XFillRectangles(display, drawable, gc, [rect(x, y, width, height)]);
}

/**
 * Paints a pixel at each point, or at the first `count`. With CoordModePrevious, each is relative
 * to the one before.
 */
export function XDrawPoints(
  display: Display,
  drawable: Drawable,
  gc: GC,
  points: readonly XPoint[],
  count?: number,
  mode?: number,
): void {
  XFillRectangles(
    display,
    drawable,
    gc,
    pointsOf(points, count, mode).map(({ x, y }) => rect(x, y, 1, 1)),
  );
}

/** Paints one pixel. */
export function XDrawPoint(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
): void {
  XFillRectangle(display, drawable, gc, x, y, 1, 1);
}

/**
 * Draws a path through the points, or the first `count`, joined at its corners. With
 * CoordModePrevious, each point is relative to the one before.
 */
export function XDrawLines(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  points: readonly XPoint[],
  count?: number,
  mode?: number,
): void {
  drawEach(drawable, gc, [pointsOf(points, count, mode)], paintLines);
}

/** Draws each segment, or the first `count`, as a separate line. */
export function XDrawSegments(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  segments: readonly XSegment[],
  count?: number,
): void {
  drawEach(drawable, gc, segments.slice(0, count), (painter, { x1, y1, x2, y2 }) =>
    paintLines(
      painter,
      pointsOf([
        { x: x1, y: y1 },
        { x: x2, y: y2 },
      ]),
    ),
  );
}

/** Draws a line in the GC's width, dashes and cap style. */
export function XDrawLine(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x1: number,
  y1: number,
  x2: number,
  y2: number,
): void {
  XDrawSegments(display, drawable, gc, [{ x1, y1, x2, y2 }]);
}

/** Outlines each rectangle, or the first `count`, as XDrawRectangle does. */
export function XDrawRectangles(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  rectangles: readonly XRectangle[],
  count?: number,
): void {
  drawEach(drawable, gc, rectangles.slice(0, count), (painter, { x, y, width, height }) => {
    const sides = [
      { x, y },
      { x: width, y: 0 },
      { x: 0, y: height },
      { x: -width, y: 0 },
      { x: 0, y: -height },
    ];
    paintLines(painter, pointsOf(sides, undefined, CoordModePrevious));
  });
}

/** Outlines a rectangle. A thin outline spans `width + 1` by `height + 1` pixels. */
export function XDrawRectangle(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  XDrawRectangles(display, drawable, gc, [rect(x, y, width, height)]);
}

/**
 * Fills the polygon that the points, or the first `count`, enclose, by the GC's fill rule. The
 * shape hint is ignored.
 */
export function XFillPolygon(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  points: readonly XPoint[],
  count?: number,
  _shape?: number,
  mode?: number,
): void {
  drawEach(drawable, gc, [pointsOf(points, count, mode)], paintPolygon);
}

/** Draws each arc, or the first `count`. Unlike in X, arcs whose ends meet are not joined. */
export function XDrawArcs(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  arcs: readonly XArc[],
  count?: number,
): void {
  drawEach(drawable, gc, arcs.slice(0, count).map(arcOf), paintArc);
}

/**
 * Draws part of the ellipse that fits a box. Angles are in 64ths of a degree, anticlockwise from
 * three o'clock; `angle2` is the extent.
 */
export function XDrawArc(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  angle1: number,
  angle2: number,
): void {
  XDrawArcs(display, drawable, gc, [{ x, y, width, height, angle1, angle2 }]);
}

/** Fills each arc, or the first `count`, as XFillArc does. */
export function XFillArcs(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  arcs: readonly XArc[],
  count?: number,
): void {
  drawEach(drawable, gc, arcs.slice(0, count).map(arcOf), paintFilledArc);
}

/**
 * Fills part of an ellipse, as a pie slice or up to the chord, by the GC's arc mode. The angles are
 * as in XDrawArc.
 */
export function XFillArc(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  angle1: number,
  angle2: number,
): void {
  XFillArcs(display, drawable, gc, [{ x, y, width, height, angle1, angle2 }]);
}
