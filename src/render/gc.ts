import type { Pixel } from "./color.js";
import {
  AllPlanes,
  ArcPieSlice,
  CapButt,
  ClipByChildren,
  EvenOddRule,
  FillSolid,
  GXcopy,
  JoinMiter,
  LineSolid,
  None,
} from "./constants.js";
import type { Pixmap } from "./drawable.js";
import type { Font } from "./fonts/font.js";
import type { Region } from "./region.js";

/** A graphics context: how to draw. The fields are in the order of their mask bits. */
export class GC {
  function: number = GXcopy;
  plane_mask: number = AllPlanes;
  foreground: Pixel = 0;
  background: Pixel = 1;
  line_width = 0;
  line_style: number = LineSolid;
  cap_style: number = CapButt;
  join_style: number = JoinMiter;
  fill_style: number = FillSolid;
  fill_rule: number = EvenOddRule;
  tile: Pixmap | typeof None = None;
  stipple: Pixmap | typeof None = None;
  ts_x_origin = 0;
  ts_y_origin = 0;
  /** None stands for `fixed`. */
  font: Font | typeof None = None;
  subwindow_mode: number = ClipByChildren;
  graphics_exposures = true;
  clip_x_origin = 0;
  clip_y_origin = 0;
  clip_mask: Pixmap | Region | typeof None = None;
  dash_offset = 0;
  dashes: number | readonly number[] = 4;
  arc_mode: number = ArcPieSlice;
}

export type XGCValues = Partial<GC>;

export function createGC(values: XGCValues): GC {
  return Object.assign(new GC(), values);
}

/** The values that `mask`, a sum of GCForeground and its kin, selects. */
export function maskedValues(mask: number, values: XGCValues): XGCValues {
  const names = Object.keys(new GC()) as (keyof GC)[];
  const chosen = names.filter((name, bit) => mask & (1 << bit) && values[name] !== undefined);
  return Object.fromEntries(chosen.map((name) => [name, values[name]]));
}

/** Either C's mask and values, or just the values. */
export type GCArguments = [values?: XGCValues] | [valueMask: number, values: XGCValues | null];
