import type { Drawable } from "../../render/drawable.js";
import type { GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { inset, rect, type Rect } from "../../render/rect.js";
import type { Display } from "../../xlib/display.js";
import { XmARROW_DOWN, XmARROW_LEFT, XmARROW_RIGHT } from "../constants.js";

/** One line of pixels parallel to the base: a lit run, a plain one, and the rest in shade. */
type Runs = readonly [lit: number, plain: number];

/** The line `depth` pixels from the base of an arrow that points up or left. */
function runsPointingBack(depth: number, length: number, isTip: boolean): Runs {
  if (isTip) return [length, 0];
  if (depth === 0 || length === 2) return [1, 0];
  return [2, depth === 1 ? 0 : Math.max(0, length - 4)];
}

/** The same for an arrow that points down or right, whose base catches the light. */
function runsPointingOn(depth: number, length: number): Runs {
  if (depth === 0) return [length > 2 ? length : length - 1, 0];
  if (depth === 1 || length < 4) return [Math.max(0, length - 2), 0];
  return [2, length - 4];
}

/** A triangle with a two-pixel bevel, in the largest square that leaves a pixel free all round. */
function drawTriangle(
  [lit, plain, shaded]: readonly (Painter | undefined)[],
  area: Rect,
  direction: number,
): void {
  const size = Math.min(area.width, area.height) - 2;
  const pointsOn = direction === XmARROW_DOWN || direction === XmARROW_RIGHT;
  const isSideways = direction === XmARROW_LEFT || direction === XmARROW_RIGHT;
  const centre = (room: number): number => (room - size + (pointsOn ? 1 : 0)) >> 1;
  const x = area.x + centre(area.width);
  const y = area.y + centre(area.height);
  for (let depth = 0; depth < size; depth++) {
    const indent = depth >> 1;
    const length = size - 2 * indent;
    // Motif's arrows of even size are blunt when they point down or right.
    if (pointsOn && length === 2 && size > 2) break;
    const line = pointsOn ? depth : size - 1 - depth;
    const run = (from: number, count: number): Rect =>
      isSideways
        ? rect(x + line, y + indent + from, 1, count)
        : rect(x + indent + from, y + line, count, 1);
    const [litCount, plainCount] = pointsOn
      ? runsPointingOn(depth, length)
      : runsPointingBack(depth, length, line === 0);
    lit?.fill(run(0, litCount));
    plain?.fill(run(litCount, plainCount));
    shaded?.fill(run(litCount + plainCount, length - litCount - plainCount));
  }
}

/** Thicknesses above 2 look like 2. Without `fillGC`, only the bevel is drawn. */
export function drawArrow(
  drawable: Drawable,
  topGC: GC,
  bottomGC: GC,
  fillGC: GC | null,
  area: Rect,
  thickness: number,
  direction: number,
): void {
  const plain = fillGC ? Painter.for(drawable, fillGC) : undefined;
  if (thickness > 0) {
    const painters = [Painter.for(drawable, topGC), plain, Painter.for(drawable, bottomGC)];
    drawTriangle(painters, area, direction);
  }
  if (thickness < 2) drawTriangle([plain, plain, plain], inset(area, thickness), direction);
}

/** For widget writers: draws a shadowed arrow in one of the four XmARROW directions. */
export function XmeDrawArrow(
  _display: Display,
  drawable: Drawable,
  topGC: GC,
  bottomGC: GC,
  fillGC: GC | null,
  x: number,
  y: number,
  width: number,
  height: number,
  thickness: number,
  direction: number,
): void {
  const area = rect(x | 0, y | 0, width | 0, height | 0);
  drawArrow(drawable, topGC, bottomGC, fillGC, area, thickness, direction);
}
