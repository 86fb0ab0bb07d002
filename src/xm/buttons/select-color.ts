import type { Pixel } from "../../render/color.js";
import { colorsFor } from "../colors.js";
import type { Visual } from "../core/visuals.js";
import {
  XmDEFAULT_SELECT_COLOR,
  XmHIGHLIGHT_COLOR,
  XmREVERSED_GROUND_COLORS,
} from "./constants.js";

/** The colour that `selectColor` stands for, which may be one of the widget's others. */
export function selectPixelOf(widget: Visual & { readonly selectColor: number }): Pixel {
  const { selectColor, display, background, foreground, highlightColor } = widget;
  if (selectColor === XmDEFAULT_SELECT_COLOR) return colorsFor(display, background).select;
  if (selectColor === XmREVERSED_GROUND_COLORS) return foreground;
  return selectColor === XmHIGHLIGHT_COLOR ? highlightColor : selectColor;
}
