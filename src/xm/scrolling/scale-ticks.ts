import { XtCreateWidget } from "../../xt/api/widgets.js";
import { requireClass } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmSINGLE_LINE } from "../buttons/constants.js";
import { SeparatorGadget } from "../buttons/separator.js";
import { XmHORIZONTAL, XmVERTICAL } from "../constants.js";
import { Scale } from "./scale.js";

/**
 * Adds tick marks: a big one for every `bigEvery` values, `numMedium` medium ones between two big
 * ones, and `numSmall` small ones between any two of those.
 */
export function XmScaleSetTicks(
  widget: Widget,
  bigEvery: number,
  numMedium: number,
  numSmall: number,
  sizeBig: number,
  sizeMedium: number,
  sizeSmall: number,
): void {
  const scale = requireClass(widget, Scale, "XmScaleSetTicks");
  if (!(bigEvery >= 1))
    throw new RangeError(`XmScaleSetTicks: big_every must be at least 1, not ${bigEvery}`);
  const isHorizontal = scale.orientation === XmHORIZONTAL;
  const tick = (name: string, size: number, separatorType?: number): Widget =>
    XtCreateWidget(name, SeparatorGadget, scale, {
      orientation: isHorizontal ? XmVERTICAL : XmHORIZONTAL,
      [isHorizontal ? "height" : "width"]: size,
      separatorType,
    });
  const perMedium = numSmall + 1;
  const perBig = (numMedium + 1) * perMedium;
  const length = Math.floor((scale.maximum - scale.minimum) / bigEvery) * perBig + 1;
  const ticks = Array.from({ length }, (_, at) => {
    if (at % perBig === 0) return tick("BigTic", sizeBig);
    return at % perMedium === 0
      ? tick("MedTic", sizeMedium)
      : tick("SmallTic", sizeSmall, XmSINGLE_LINE);
  });
  changeManaged([], ticks);
}
