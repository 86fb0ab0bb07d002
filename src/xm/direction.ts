import { resourceOf } from "../xt/resources/lookup.js";
import { resource } from "../xt/resources/resource.js";
import { enumeration } from "../xt/resources/types.js";
import type { Given, Widget } from "../xt/widgets/widget.js";
import * as Xm from "./constants.js";

interface Directed {
  layoutDirection: number;
  stringDirection: number;
}

const HORIZONTAL_BITS = 0b11;
const RIGHT_TO_LEFT_BIT = 0b01;

const direction = enumeration("Direction", {
  left_to_right: Xm.XmLEFT_TO_RIGHT,
  right_to_left: Xm.XmRIGHT_TO_LEFT,
  top_to_bottom: Xm.XmTOP_TO_BOTTOM,
  bottom_to_top: Xm.XmBOTTOM_TO_TOP,
  left_to_right_top_to_bottom: Xm.XmLEFT_TO_RIGHT_TOP_TO_BOTTOM,
  right_to_left_top_to_bottom: Xm.XmRIGHT_TO_LEFT_TOP_TO_BOTTOM,
  left_to_right_bottom_to_top: Xm.XmLEFT_TO_RIGHT_BOTTOM_TO_TOP,
  right_to_left_bottom_to_top: Xm.XmRIGHT_TO_LEFT_BOTTOM_TO_TOP,
  top_to_bottom_left_to_right: Xm.XmTOP_TO_BOTTOM_LEFT_TO_RIGHT,
  top_to_bottom_right_to_left: Xm.XmTOP_TO_BOTTOM_RIGHT_TO_LEFT,
  bottom_to_top_left_to_right: Xm.XmBOTTOM_TO_TOP_LEFT_TO_RIGHT,
  bottom_to_top_right_to_left: Xm.XmBOTTOM_TO_TOP_RIGHT_TO_LEFT,
  default_direction: Xm.XmDEFAULT_DIRECTION,
});

const stringDirection = enumeration("StringDirection", {
  string_direction_l_to_r: Xm.XmSTRING_DIRECTION_L_TO_R,
  string_direction_r_to_l: Xm.XmSTRING_DIRECTION_R_TO_L,
});

function layoutDirectionOf(widget: Widget | null): number {
  return widget
    ? (resourceOf(widget, "layoutDirection", direction) ?? layoutDirectionOf(widget.parent))
    : Xm.XmLEFT_TO_RIGHT;
}

export function isRightToLeft(widget: Widget): boolean {
  return (layoutDirectionOf(widget) & HORIZONTAL_BITS) === RIGHT_TO_LEFT_BIT;
}

/** The XmSTRING_DIRECTION_ constant that goes the same way across as a layout direction. */
export function XmDirectionToStringDirection(layoutDirection: number): number {
  return (layoutDirection & HORIZONTAL_BITS) === RIGHT_TO_LEFT_BIT
    ? Xm.XmSTRING_DIRECTION_R_TO_L
    : Xm.XmSTRING_DIRECTION_L_TO_R;
}

/** XmRIGHT_TO_LEFT for right-to-left strings, and XmLEFT_TO_RIGHT for all others. */
export function XmStringDirectionToDirection(stringDirection: number): number {
  return stringDirection === Xm.XmSTRING_DIRECTION_R_TO_L ? Xm.XmRIGHT_TO_LEFT : Xm.XmLEFT_TO_RIGHT;
}

export const layoutDirectionResource = resource("LayoutDirection", direction, (widget: Widget) =>
  layoutDirectionOf(widget.parent),
);

export const stringDirectionResource = resource(
  "StringDirection",
  stringDirection,
  (widget: Widget) => XmDirectionToStringDirection(layoutDirectionOf(widget)),
);

/** Keeps the two resources in step: whichever was given decides, and `layoutDirection` if both were. */
export function reconcileDirections(widget: Directed, given: Given): void {
  if (given.has("stringDirection") && !given.has("layoutDirection")) {
    widget.layoutDirection = XmStringDirectionToDirection(widget.stringDirection);
  } else {
    widget.stringDirection = XmDirectionToStringDirection(widget.layoutDirection);
  }
}
