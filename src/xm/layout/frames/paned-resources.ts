import { resource, type Resources } from "../../../xt/resources/resource.js";
import { boolean, short } from "../../../xt/resources/types.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { XmLAST_POSITION, XmVERTICAL } from "../../constants.js";
import { orientation } from "../../types.js";
import { isRightToLeft } from "../../direction.js";
import { usualThickness } from "../../display.js";
import { horizontalDimension, horizontalPosition, verticalDimension } from "../../units.js";

export const panedResources = {
  marginWidth: resource("MarginWidth", horizontalDimension, 3),
  marginHeight: resource("MarginHeight", verticalDimension, 3),
  orientation: resource("Orientation", orientation, XmVERTICAL),
  refigureMode: resource("Boolean", boolean, true),
  sashHeight: resource("SashHeight", verticalDimension, 10),
  sashIndent: resource("SashIndent", horizontalPosition, (widget: Widget) =>
    isRightToLeft(widget) ? 10 : -10,
  ),
  sashShadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
  sashWidth: resource("SashWidth", horizontalDimension, 10),
  separatorOn: resource("SeparatorOn", boolean, true),
  spacing: resource("Spacing", verticalDimension, 8),
};

export const paneResources = {
  allowResize: resource("Boolean", boolean, false),
  paneMinimum: resource("PaneMinimum", verticalDimension, 1),
  paneMaximum: resource("PaneMaximum", verticalDimension, 1000),
  positionIndex: resource("PositionIndex", short, XmLAST_POSITION),
  skipAdjust: resource("Boolean", boolean, false),
};

type PaneResources = typeof paneResources;

declare module "../../../xt/resources/resource.js" {
  interface ConstraintResources extends PaneResources {}
}

export function constraintsOf(pane: Widget): Resources<PaneResources> {
  return pane.constraints as Resources<PaneResources>;
}
