import type { Pixel } from "../../render/color.js";
import type { None } from "../../render/constants.js";
import type { Drawable, Pixmap } from "../../render/drawable.js";
import type { Font } from "../../render/fonts/font.js";
import {
  createGC,
  maskedValues,
  type GC,
  type XGCValues,
  type GCArguments,
} from "../../render/gc.js";
import { rect, type XRectangle } from "../../render/rect.js";
import { regionOf, type Region } from "../../render/region.js";
import type { Display } from "../display.js";

function valuesOf([first, second]: GCArguments): XGCValues {
  return typeof first === "number" ? maskedValues(first, second ?? {}) : (first ?? {});
}

/**
 * Makes a graphics context, from C's mask and values or from the values alone. Unlike in X, it can
 * draw at any depth.
 */
export function XCreateGC(_display: Display, _drawable: Drawable, ...values: GCArguments): GC {
  return createGC(valuesOf(values));
}

/** Changes a GC, from C's mask and values or from the values alone. */
export function XChangeGC(_display: Display, gc: GC, ...values: GCArguments): void {
  Object.assign(gc, valuesOf(values));
}

/** Copies the values that the mask selects from one GC to another. */
export function XCopyGC(_display: Display, source: GC, valueMask: number, destination: GC): void {
  Object.assign(destination, maskedValues(valueMask, source));
}

/**
 * Returns the values of a GC that the mask selects. Unlike in C, the clip mask and the dashes can
 * be read too.
 */
export function XGetGCValues(_display: Display, gc: GC, valueMask: number): XGCValues {
  return maskedValues(valueMask, gc);
}

/** Does nothing: the garbage collector frees a GC. */
export function XFreeGC(_display: Display, _gc: GC): void {}

/** Sets the colour that a GC draws in. */
export function XSetForeground(_display: Display, gc: GC, foreground: Pixel): void {
  gc.foreground = foreground;
}

/**
 * Sets the colour for the gaps of double dashes, the clear bits of bitmaps and opaque stipples, and
 * the box of an image string.
 */
export function XSetBackground(_display: Display, gc: GC, background: Pixel): void {
  gc.background = background;
}

/**
 * Sets how new pixels combine with those already there, such as GXxor. Most functions but GXcopy
 * have to read pixels back, and are slower.
 */
export function XSetFunction(_display: Display, gc: GC, rasterFunction: number): void {
  gc.function = rasterFunction;
}

/** Sets which bits of each pixel drawing may change. */
export function XSetPlaneMask(_display: Display, gc: GC, planeMask: number): void {
  gc.plane_mask = planeMask;
}

/**
 * Sets how lines are drawn: their width, whether they are dashed, and their ends and corners. A
 * width of 0 is X's thin line.
 */
export function XSetLineAttributes(
  _display: Display,
  gc: GC,
  width: number,
  style: number,
  capStyle: number,
  joinStyle: number,
): void {
  Object.assign(gc, {
    line_width: width,
    line_style: style,
    cap_style: capStyle,
    join_style: joinStyle,
  });
}

/**
 * Sets the lengths of the dashes and gaps in turn, and how far into them a line starts. A length
 * below 1 throws when a dashed line is drawn.
 */
export function XSetDashes(
  _display: Display,
  gc: GC,
  offset: number,
  dashes: ArrayLike<number>,
  count?: number,
): void {
  Object.assign(gc, { dash_offset: offset, dashes: Array.from(dashes).slice(0, count) });
}

/** Sets whether a GC paints with its foreground, its tile or its stipple. */
export function XSetFillStyle(_display: Display, gc: GC, style: number): void {
  gc.fill_style = style;
}

/** Sets what is inside a polygon that crosses itself: EvenOddRule or WindingRule. */
export function XSetFillRule(_display: Display, gc: GC, rule: number): void {
  gc.fill_rule = rule;
}

/** Sets how XFillArc closes an arc: ArcPieSlice or ArcChord. */
export function XSetArcMode(_display: Display, gc: GC, mode: number): void {
  gc.arc_mode = mode;
}

/** Sets the pixmap that FillTiled repeats. It is not copied, so what is drawn on it later shows. */
export function XSetTile(_display: Display, gc: GC, tile: Pixmap): void {
  gc.tile = tile;
}

/**
 * Sets the bitmap that the stippled fill styles paint through. It is not copied, so what is drawn
 * on it later shows.
 */
export function XSetStipple(_display: Display, gc: GC, stipple: Pixmap): void {
  gc.stipple = stipple;
}

/** Sets where in the drawable a corner of the tile or stipple lies. */
export function XSetTSOrigin(_display: Display, gc: GC, x: number, y: number): void {
  gc.ts_x_origin = x | 0;
  gc.ts_y_origin = y | 0;
}

/** Sets the font for text. It takes the font, or its `fid`, which is the same object. */
export function XSetFont(_display: Display, gc: GC, font: Font): void {
  gc.font = font;
}

/**
 * Sets whether drawing on a window leaves out its children (ClipByChildren) or goes over them
 * (IncludeInferiors).
 */
export function XSetSubwindowMode(_display: Display, gc: GC, mode: number): void {
  gc.subwindow_mode = mode;
}

/**
 * Sets whether a copy to a window sends GraphicsExpose for what the source could not supply, or
 * else NoExpose. A copy to a pixmap never does.
 */
export function XSetGraphicsExposures(_display: Display, gc: GC, wanted: boolean): void {
  gc.graphics_exposures = wanted;
}

/** Limits drawing to the set bits of a bitmap, placed at the clip origin. None lifts any clip. */
export function XSetClipMask(_display: Display, gc: GC, mask: Pixmap | typeof None): void {
  gc.clip_mask = mask;
}

/**
 * Sets where in the drawable the corner of the clip mask, or the origin of the clip rectangles,
 * lies.
 */
export function XSetClipOrigin(_display: Display, gc: GC, x: number, y: number): void {
  gc.clip_x_origin = x | 0;
  gc.clip_y_origin = y | 0;
}

/**
 * Limits drawing to a copy of the rectangles, or the first `count`, moved by `x`, `y`. They may
 * overlap and come in any order.
 */
export function XSetClipRectangles(
  display: Display,
  gc: GC,
  x: number,
  y: number,
  rectangles: readonly XRectangle[],
  count?: number,
  _ordering?: number,
): void {
  XSetClipOrigin(display, gc, x, y);
  gc.clip_mask = regionOf(
    rectangles
      .slice(0, count)
      .map((area) => rect(area.x | 0, area.y | 0, area.width | 0, area.height | 0)),
  );
}

/**
 * Limits drawing to a copy of a region, such as the one that a widget's `expose` was given, and
 * sets the clip origin to 0, 0.
 */
export function XSetRegion(display: Display, gc: GC, region: Region): void {
  XSetClipRectangles(display, gc, 0, 0, region);
}
