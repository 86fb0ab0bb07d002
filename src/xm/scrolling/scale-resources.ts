import { resource } from "../../xt/resources/resource.js";
import { boolean, enumeration, int, short } from "../../xt/resources/types.js";
import { XmNONE } from "../constants.js";
import { fontResources } from "../strings/font-list.js";
import { xmString } from "../strings/xm-string.js";
import { usualThickness } from "../display.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { XmETCHED_LINE, XmNEAR_BORDER, XmNEAR_SLIDER } from "./constants.js";
import {
  FORMER_BOOLEAN,
  markFor,
  showArrows,
  sliderMark,
  sliderResources,
} from "./slider-resources.js";

const showValue = enumeration("ShowValue", {
  none: XmNONE,
  near_slider: XmNEAR_SLIDER,
  near_border: XmNEAR_BORDER,
  ...FORMER_BOOLEAN,
});

export const scaleResources = {
  ...sliderResources,
  ...fontResources("label"),
  decimalPoints: resource("DecimalPoints", short, 0),
  highlightOnEnter: resource("HighlightOnEnter", boolean, false),
  highlightThickness: resource("HighlightThickness", horizontalDimension, usualThickness),
  scaleHeight: resource("ScaleHeight", verticalDimension, 0),
  scaleMultiple: resource("ScaleMultiple", int, 0),
  scaleWidth: resource("ScaleWidth", horizontalDimension, 0),
  shadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
  showArrows: resource("ShowArrows", showArrows, XmNONE),
  showValue: resource("ShowValue", showValue, XmNONE),
  sliderMark: resource("SliderMark", sliderMark, markFor(XmETCHED_LINE)),
  sliderSize: resource("SliderSize", { ...horizontalDimension, name: "HorizontalInt" }, 30),
  titleString: resource("TitleString", xmString, null),
};
