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

export function XCreateGC(_display: Display, _drawable: Drawable, ...values: GCArguments): GC {
  return createGC(valuesOf(values));
}

export function XChangeGC(_display: Display, gc: GC, ...values: GCArguments): void {
  Object.assign(gc, valuesOf(values));
}

export function XCopyGC(_display: Display, source: GC, valueMask: number, destination: GC): void {
  Object.assign(destination, maskedValues(valueMask, source));
}

export function XGetGCValues(_display: Display, gc: GC, valueMask: number): XGCValues {
  return maskedValues(valueMask, gc);
}

export function XFreeGC(_display: Display, _gc: GC): void {}

export function XSetForeground(_display: Display, gc: GC, foreground: Pixel): void {
  gc.foreground = foreground;
}

export function XSetBackground(_display: Display, gc: GC, background: Pixel): void {
  gc.background = background;
}

export function XSetFunction(_display: Display, gc: GC, rasterFunction: number): void {
  gc.function = rasterFunction;
}

export function XSetPlaneMask(_display: Display, gc: GC, planeMask: number): void {
  gc.plane_mask = planeMask;
}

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

export function XSetDashes(
  _display: Display,
  gc: GC,
  offset: number,
  dashes: ArrayLike<number>,
  count?: number,
): void {
  Object.assign(gc, { dash_offset: offset, dashes: Array.from(dashes).slice(0, count) });
}

export function XSetFillStyle(_display: Display, gc: GC, style: number): void {
  gc.fill_style = style;
}

export function XSetFillRule(_display: Display, gc: GC, rule: number): void {
  gc.fill_rule = rule;
}

export function XSetArcMode(_display: Display, gc: GC, mode: number): void {
  gc.arc_mode = mode;
}

export function XSetTile(_display: Display, gc: GC, tile: Pixmap): void {
  gc.tile = tile;
}

export function XSetStipple(_display: Display, gc: GC, stipple: Pixmap): void {
  gc.stipple = stipple;
}

export function XSetTSOrigin(_display: Display, gc: GC, x: number, y: number): void {
  [gc.ts_x_origin, gc.ts_y_origin] = [x | 0, y | 0];
}

export function XSetFont(_display: Display, gc: GC, font: Font): void {
  gc.font = font;
}

export function XSetSubwindowMode(_display: Display, gc: GC, mode: number): void {
  gc.subwindow_mode = mode;
}

export function XSetGraphicsExposures(_display: Display, gc: GC, wanted: boolean): void {
  gc.graphics_exposures = wanted;
}

export function XSetClipMask(_display: Display, gc: GC, mask: Pixmap | typeof None): void {
  gc.clip_mask = mask;
}

export function XSetClipOrigin(_display: Display, gc: GC, x: number, y: number): void {
  [gc.clip_x_origin, gc.clip_y_origin] = [x | 0, y | 0];
}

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

/** Clips to the region that a widget's `expose` was given. */
export function XSetRegion(display: Display, gc: GC, region: Region): void {
  XSetClipRectangles(display, gc, 0, 0, region);
}
