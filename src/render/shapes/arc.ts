import { ArcChord } from "../constants.js";
import type { GC } from "../gc.js";
import { itemAt, neighbours } from "../lists.js";
import type { Point, Rect, XRectangle } from "../rect.js";
import { intersect, regionOf, subtract, type ReadonlyRegion } from "../region.js";
import type { Stroke } from "./dashes.js";
import { scanEllipse, scanPolygon } from "./polygon.js";
import { cap, offset, WideStroke, type Heading } from "./wide-line.js";

/** Part of the ellipse in a box. Angles are in 64ths of a degree, anticlockwise from three o'clock. */
export interface XArc extends XRectangle {
  angle1: number;
  angle2: number;
}

export const FULL_TURN = 360 * 64;

export function radians(angle: number): number {
  return (2 * Math.PI * angle) / FULL_TURN;
}

export function isWhole(arc: XArc): boolean {
  return Math.abs(arc.angle2) >= FULL_TURN;
}

function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The point at `angle` radians on the ellipse, enlarged by `scale`. */
function pointAt(box: Rect, angle: number, scale: number = 1): Point {
  const { x, y } = centreOf(box);
  return {
    x: x + (scale * box.width * Math.cos(angle)) / 2,
    y: y - (scale * box.height * Math.sin(angle)) / 2,
  };
}

/** The slice between two angles, out to `scale` times the ellipse, as a polygon with this apex. */
function fan(
  box: Rect,
  from: number,
  to: number,
  scale: number,
  apex: readonly Point[],
): ReadonlyRegion {
  const rim = Array.from({ length: 9 }, (_, step) =>
    pointAt(box, from + ((to - from) * step) / 8, 2 * scale),
  );
  return scanPolygon([...apex, ...rim]);
}

export function fillArc(arc: XArc, gc: GC): ReadonlyRegion {
  const ellipse = scanEllipse(centreOf(arc), arc.width / 2, arc.height / 2);
  if (isWhole(arc)) return ellipse;
  const from = radians(arc.angle1);
  const to = radians(arc.angle1 + arc.angle2);
  const apex = gc.arc_mode === ArcChord ? [pointAt(arc, to), pointAt(arc, from)] : [centreOf(arc)];
  return intersect(ellipse, fan(arc, from, to, 1, apex));
}

/** Evenly spaced headings along an arc, close enough together to join with straight lines. */
function headingsAlong(box: Rect, from: number, to: number): Heading[] {
  const steps = Math.ceil(Math.abs(to - from) * 16 * Math.sqrt(box.width + box.height + 1)) + 1;
  return Array.from({ length: steps + 1 }, (_, step) =>
    headingAt(box, from + ((to - from) * step) / steps, to - from),
  );
}

function headingAt(box: Rect, angle: number, sweep: number): Heading {
  const dx = -box.width * Math.sin(angle);
  const dy = -box.height * Math.cos(angle);
  const length = Math.hypot(dx, dy) * (sweep < 0 ? -1 : 1);
  return { ...pointAt(box, angle), dx: dx / length || 0, dy: dy / length || 0 };
}

/** The pixels within `half` of the arc between two angles. */
function ribbon(box: Rect, from: number, to: number, half: number): Rect[] {
  const radius = box.width / 2;
  if (box.width === box.height && radius >= half) {
    const centre = centreOf(box);
    const ring = subtract(scanEllipse(centre, radius + half), scanEllipse(centre, radius - half));
    const isClosed = Math.abs(to - from) > 2 * Math.PI - 1e-6;
    return [...(isClosed ? ring : intersect(ring, regionOf(fan(box, from, to, 2, [centre]))))];
  }
  const headings = headingsAlong(box, from, to);
  return neighbours(headings).flatMap(([near, far]) =>
    scanPolygon([
      offset(near, 0, -half),
      offset(far, 0, -half),
      offset(far, 0, half),
      offset(near, 0, half),
    ]),
  );
}

export function strokeWideArc(arc: XArc, gc: GC): Stroke {
  const start = radians(arc.angle1);
  const sweep = radians(Math.max(-FULL_TURN, Math.min(FULL_TURN, arc.angle2)));
  const headings = headingsAlong(arc, start, start + sweep);
  const distances = [0];
  let length = 0;
  for (const [near, far] of neighbours(headings)) {
    length += Math.hypot(far.x - near.x, far.y - near.y);
    distances.push(length);
  }
  const angleAt = (distance: number): number => {
    const step = Math.max(
      1,
      distances.findIndex((reached) => reached >= distance),
    );
    const before = itemAt(distances, step - 1);
    const within = (distance - before) / (itemAt(distances, step) - before);
    return start + (sweep * (step - 1 + within)) / (distances.length - 1);
  };

  const stroke = new WideStroke(gc);
  if (!isWhole(arc)) stroke.add(cap(itemAt(headings, 0), -1, gc));
  const endsInInk = stroke.addDashes(
    length,
    (distance) => headingAt(arc, angleAt(distance), sweep),
    (from, to) => ribbon(arc, angleAt(from), angleAt(to), gc.line_width / 2),
  );
  if (!isWhole(arc)) stroke.add(cap(itemAt(headings, -1), 1, gc), endsInInk);
  return stroke.finish();
}
