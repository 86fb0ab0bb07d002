import type { GC } from "../gc.js";
import { itemAt } from "../lists.js";
import { isSamePoint, wrap, type Point } from "../rect.js";
import { FULL_TURN, isWhole, radians, type XArc } from "./arc.js";
import type { Stroke } from "./dashes.js";
import { strokePixels } from "./thin-line.js";

const QUARTER_TURN = FULL_TURN / 4;

/**
 * The upper right quarter of an ellipse by the midpoint rule, from the top round to the side.
 * `x` counts out from the middle column and `y` down from the top row.
 */
function quarterOf(width: number, height: number): Point[] {
  const odd = width & 1;
  // Negative inside the ellipse.
  const level = (x: number, y: number): number =>
    ((2 * x - odd) * height) ** 2 + ((height - 2 * y) * width) ** 2 - (width * height) ** 2;
  const lastX = (width + 1) >> 1;
  const lastY = height >> 1;
  const points: Point[] = width > 0 && !odd ? [{ x: 0, y: 0 }] : [];
  let x = Math.min(1, width);
  let y = 0;
  let isSteep = width === 0;
  while (y < lastY || x < lastX) {
    points.push({ x, y });
    isSteep ||= (2 * x - odd + 1) * height ** 2 > (height - 2 * y) * width ** 2;
    if (y === lastY) {
      x++;
    } else if (isSteep) {
      y++;
      if (x < lastX && level(x + 0.5, y) <= 0) x++;
    } else {
      x++;
      if (level(x, y + 0.5) >= 0) y++;
    }
  }
  return [...points, { x, y }];
}

/** The pixel at a place on the outline, which is four mirrored quarters from three o'clock on. */
function pixelAt(
  { x: left, y: top, width, height }: XArc,
  quarter: readonly Point[],
  place: number,
): Point {
  const quadrant = Math.floor(place / quarter.length) % 4;
  const step = place % quarter.length;
  const { x, y } = itemAt(quarter, quadrant % 2 ? step : -1 - step);
  return {
    x: left + (quadrant % 3 ? ((width + 1) >> 1) - x : (width >> 1) + x),
    y: top + (quadrant < 2 ? y : height - y),
  };
}

/** The place on the outline for an angle: by column where the curve is flat, and else by row. */
function placeOf(
  { width, height }: XArc,
  quarter: readonly Point[],
  angle: number,
  isEnd: boolean,
): number {
  const quadrant = Math.floor(angle / QUARTER_TURN);
  const isFlat = (Math.floor((2 * angle) / QUARTER_TURN) + 1) & 2;
  const column = Math.floor((Math.abs(Math.cos(radians(angle))) * (width + 1)) / 2);
  const row = (height >> 1) - Math.floor((Math.abs(Math.sin(radians(angle))) * height) / 2);
  const found = quarter.findIndex(({ x, y }) => (isFlat ? x >= column : y >= row));
  const step = found < 0 ? quarter.length - 1 : found;
  const place = quadrant * quarter.length + (quadrant % 2 ? step : quarter.length - 1 - step);
  // An arc that stops just short of an axis leaves out the pixel on it.
  const isOnAxis = isFlat ? column < itemAt(quarter, 0).x : isEnd && step === quarter.length - 1;
  const stopsShort = isOnAxis && angle % QUARTER_TURN !== 0 && quadrant % 2 === Number(isEnd);
  return stopsShort ? place + (isEnd ? -1 : 1) : place;
}

export function strokeThinArc(arc: XArc, gc: GC): Stroke {
  if (arc.angle2 === 0 || arc.width + arc.height === 0) return [];
  const quarter = quarterOf(arc.width, arc.height);
  const sweep = isWhole(arc) ? FULL_TURN : Math.abs(arc.angle2);
  const from = wrap(arc.angle2 < 0 ? arc.angle1 - sweep : arc.angle1, FULL_TURN);
  const first = placeOf(arc, quarter, from, false);
  const last = placeOf(arc, quarter, from + sweep, !isWhole(arc));
  const pixels: Point[] = [];
  for (let place = first; place <= last; place++) {
    const pixel = pixelAt(arc, quarter, place);
    if (!isSamePoint(pixel, pixels.at(-1))) pixels.push(pixel);
  }
  if (pixels.length > 1 && isSamePoint(itemAt(pixels, 0), pixels.at(-1))) pixels.pop();
  return strokePixels(arc.angle2 < 0 ? pixels.reverse() : pixels, gc);
}
