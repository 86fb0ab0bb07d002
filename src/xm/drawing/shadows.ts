import type { Drawable } from "../../render/drawable.js";
import type { GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { frameOf, inset, rect, type Rect } from "../../render/rect.js";
import type { Display } from "../../xlib/display.js";
import { XmSHADOW_ETCHED_IN, XmSHADOW_ETCHED_OUT, XmSHADOW_IN } from "../constants.js";

/** A bevel inside the edge of `area`. The diagonals belong to the top and left, unless `isFlush`. */
function drawBevel(
  upper: Painter,
  lower: Painter,
  area: Rect,
  thickness: number,
  isFlush: boolean,
): void {
  const rings = Math.min(thickness, area.width >> 1, area.height >> 1);
  const shift = isFlush ? 0 : 1;
  for (let ring = 0; ring < rings; ring++) {
    const { x, y, width, height } = inset(area, ring);
    upper.fill(rect(x, y, width - 1 + shift, 1));
    upper.fill(rect(x, y + 1, 1, height - 2 + shift));
    lower.fill(rect(x + shift, y + height - 1, width - shift, 1));
    lower.fill(rect(x + width - 1, y + shift, 1, height - 1 - shift));
  }
}

export function drawShadows(
  drawable: Drawable,
  topGC: GC,
  bottomGC: GC,
  area: Rect,
  thickness: number,
  type: number,
): void {
  const isSunken = type === XmSHADOW_IN || type === XmSHADOW_ETCHED_IN;
  const upper = thickness > 0 && Painter.for(drawable, isSunken ? bottomGC : topGC);
  const lower = upper && Painter.for(drawable, isSunken ? topGC : bottomGC);
  if (!upper || !lower) return;
  const half = thickness >> 1;
  if ((type === XmSHADOW_ETCHED_IN || type === XmSHADOW_ETCHED_OUT) && half > 0) {
    drawBevel(upper, lower, area, half, true);
    drawBevel(lower, upper, inset(area, half), half, true);
  } else {
    drawBevel(upper, lower, area, thickness, false);
  }
}

/** For widget writers: draws a shadow of one of the four XmSHADOW types inside a rectangle. */
export function XmeDrawShadows(
  _display: Display,
  drawable: Drawable,
  topGC: GC,
  bottomGC: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  thickness: number,
  type: number,
): void {
  drawShadows(
    drawable,
    topGC,
    bottomGC,
    rect(x | 0, y | 0, width | 0, height | 0),
    thickness,
    type,
  );
}

/** For widget writers: draws a focus highlight inside a rectangle. */
export function XmeDrawHighlight(
  _display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  thickness: number,
): void {
  const painter = Painter.for(drawable, gc);
  for (const side of frameOf(rect(x | 0, y | 0, width | 0, height | 0), thickness | 0))
    painter?.fill(side);
}
