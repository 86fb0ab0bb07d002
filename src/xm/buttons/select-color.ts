import type { Pixel } from "../../render/color.js";
import type { ResourceType } from "../../xt/resources/resource.js";
import { pixel } from "../../xt/resources/types.js";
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

const SPECIAL_COLORS = new Map([
  ["default_select_color", XmDEFAULT_SELECT_COLOR],
  ["reversed_ground_colors", XmREVERSED_GROUND_COLORS],
  ["highlight_color", XmHIGHLIGHT_COLOR],
]);

/** A colour, or a constant that stands for one of the widget's own. */
export const selectColor: ResourceType<number> = {
  name: "SelectColor",
  fromString: (text, conversion) =>
    SPECIAL_COLORS.get(text.trim().toLowerCase().replace(/^xm/, "")) ??
    pixel.fromString(text, conversion),
  accept: (value, widget) =>
    [...SPECIAL_COLORS.values()].includes(value) ? value : pixel.accept(value, widget),
};
