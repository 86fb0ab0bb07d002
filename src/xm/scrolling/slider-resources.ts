import { clamp } from "../../render/numbers.js";
import { callbackList } from "../../xt/callbacks.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { boolean, enumeration, int } from "../../xt/resources/types.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmHORIZONTAL, XmNONE, XmVERTICAL } from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { orientation, type XmAnyCallbackStruct } from "../types.js";
import * as Xm from "./constants.js";

// What XmScrollBar and XmScale have in common.

export interface XmScaleCallbackStruct extends XmAnyCallbackStruct {
  readonly value: number;
}

export const processingDirection = enumeration("ProcessingDirection", {
  max_on_top: Xm.XmMAX_ON_TOP,
  max_on_bottom: Xm.XmMAX_ON_BOTTOM,
  max_on_left: Xm.XmMAX_ON_LEFT,
  max_on_right: Xm.XmMAX_ON_RIGHT,
});

/** These were Booleans once, so resource files still say true and false. */
export const FORMER_BOOLEAN = { true: 1, yes: 1, on: 1, 1: 1, false: 0, no: 0, off: 0, 0: 0 };

export const showArrows = enumeration("ShowArrows", {
  none: XmNONE,
  each_side: Xm.XmEACH_SIDE,
  max_side: Xm.XmMAX_SIDE,
  min_side: Xm.XmMIN_SIDE,
  ...FORMER_BOOLEAN,
});

export const sliderMark = enumeration("SliderMark", {
  none: XmNONE,
  etched_line: Xm.XmETCHED_LINE,
  thumb_mark: Xm.XmTHUMB_MARK,
  round_mark: Xm.XmROUND_MARK,
});

const slidingMode = enumeration("SlidingMode", {
  slider: Xm.XmSLIDER,
  thermometer: Xm.XmTHERMOMETER,
});

const sliderVisual = enumeration("SliderVisual", {
  background_color: Xm.XmBACKGROUND_COLOR,
  foreground_color: Xm.XmFOREGROUND_COLOR,
  trough_color: Xm.XmTROUGH_COLOR,
  shadowed_background: Xm.XmSHADOWED_BACKGROUND,
  background: Xm.XmBACKGROUND_COLOR,
  foreground: Xm.XmFOREGROUND_COLOR,
});

export function isThermometer({ slidingMode }: { readonly slidingMode: number }): boolean {
  return slidingMode === Xm.XmTHERMOMETER;
}

export const sliderResources = {
  minimum: resource("Minimum", int, 0),
  maximum: resource("Maximum", int, 100),
  value: resource("Value", int, 0),
  orientation: resource("Orientation", orientation, XmVERTICAL),
  processingDirection: resource("ProcessingDirection", processingDirection, Xm.XmMAX_ON_BOTTOM),
  slidingMode: resource("SlidingMode", slidingMode, Xm.XmSLIDER),
  editable: resource(
    "Editable",
    boolean,
    (widget: { slidingMode: number }) => !isThermometer(widget),
  ),
  sliderVisual: resource("SliderVisual", sliderVisual, (widget: { slidingMode: number }) =>
    isThermometer(widget) ? Xm.XmTROUGH_COLOR : Xm.XmSHADOWED_BACKGROUND,
  ),
  valueChangedCallback: callbackList<XmScaleCallbackStruct>(),
  dragCallback: callbackList<XmScaleCallbackStruct>(),
};

type Slider = Widget &
  Omit<Resources<typeof sliderResources>, `${string}Callback` | `resource:${string}`>;

/** The default of `sliderMark`, given the class's mark for an ordinary slider. */
export function markFor(ordinary: number): (widget: Slider) => number {
  return (widget) => {
    if (!widget.editable) return XmNONE;
    return isThermometer(widget) ? Xm.XmROUND_MARK : ordinary;
  };
}

/** Whether the maximum is at the left or the top. */
export function isReversed({ processingDirection }: { processingDirection: number }): boolean {
  return processingDirection === Xm.XmMAX_ON_LEFT || processingDirection === Xm.XmMAX_ON_TOP;
}

/** Makes sure that the range is not empty. `old` is absent at creation. */
export function checkRange(widget: Slider, old?: Slider): void {
  const { minimum, maximum } = widget;
  if (minimum < maximum) return;
  complain(widget, `minimum (${minimum}) must be less than maximum (${maximum})`);
  widget.minimum = old?.minimum ?? 0;
  widget.maximum = old?.maximum ?? 100;
}

/** Keeps the value from the minimum to `most`. A new widget falls back to its minimum. */
export function checkValue(widget: Slider, most: number, given: Given, old?: Slider): void {
  const { value, minimum } = widget;
  if (value >= minimum && value <= most) return;
  if (old || given.has("value"))
    complain(widget, `value must be from ${minimum} to ${most}, not ${value}`);
  widget.value = old ? clamp(value, minimum, most) : minimum;
}

/** Makes `processingDirection` suit the orientation. `upright` is the class's vertical default. */
export function checkDirection(widget: Slider, upright: number, given: Given, old?: Slider): void {
  const isHorizontal = widget.orientation === XmHORIZONTAL;
  const suits = (direction: number): boolean => direction >= Xm.XmMAX_ON_LEFT === isHorizontal;
  const isGiven = given.has("processingDirection");
  if ((old || isGiven) && suits(widget.processingDirection)) return;
  if (isGiven)
    complain(
      widget,
      `processingDirection must be ${isHorizontal ? "left or right" : "top or bottom"}`,
    );
  const sideways = isRightToLeft(widget) ? Xm.XmMAX_ON_LEFT : Xm.XmMAX_ON_RIGHT;
  if (old && suits(old.processingDirection)) widget.processingDirection = old.processingDirection;
  else widget.processingDirection = isHorizontal ? sideways : upright;
}
