import { callbackList } from "../../xt/callbacks.js";
import { readOnly, resource } from "../../xt/resources/resource.js";
import { enumeration, widgetReference } from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { isRightToLeft } from "../direction.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Xm from "./constants.js";

export interface XmTraverseObscuredCallbackStruct extends XmAnyCallbackStruct {
  readonly traversal_destination: Widget;
  readonly direction: number;
}

const scrollingPolicy = enumeration("ScrollingPolicy", {
  automatic: Xm.XmAUTOMATIC,
  application_defined: Xm.XmAPPLICATION_DEFINED,
});

const visualPolicy = enumeration("VisualPolicy", {
  variable: Xm.XmVARIABLE,
  constant: Xm.XmCONSTANT,
});

export const scrollBarDisplayPolicy = enumeration("ScrollBarDisplayPolicy", {
  static: Xm.XmSTATIC,
  as_needed: Xm.XmAS_NEEDED,
});

const scrollBarPlacement = enumeration("ScrollBarPlacement", {
  bottom_right: Xm.XmBOTTOM_RIGHT,
  top_right: Xm.XmTOP_RIGHT,
  bottom_left: Xm.XmBOTTOM_LEFT,
  top_left: Xm.XmTOP_LEFT,
});

export const scrolledWindowResources = {
  scrollingPolicy: resource("ScrollingPolicy", scrollingPolicy, Xm.XmAPPLICATION_DEFINED),
  visualPolicy: resource("VisualPolicy", visualPolicy, Xm.XmVARIABLE),
  scrollBarDisplayPolicy: resource(
    "ScrollBarDisplayPolicy",
    scrollBarDisplayPolicy,
    Xm.XmAS_NEEDED,
  ),
  scrollBarPlacement: resource("ScrollBarPlacement", scrollBarPlacement, (widget: Widget) =>
    isRightToLeft(widget) ? Xm.XmBOTTOM_LEFT : Xm.XmBOTTOM_RIGHT,
  ),
  horizontalScrollBar: resource("HorizontalScrollBar", widgetReference, null),
  verticalScrollBar: resource("VerticalScrollBar", widgetReference, null),
  workWindow: resource("WorkWindow", widgetReference, null),
  clipWindow: readOnly(resource("ClipWindow", widgetReference, null)),
  scrolledWindowMarginWidth: resource("ScrolledWindowMarginWidth", horizontalDimension, 0),
  scrolledWindowMarginHeight: resource("ScrolledWindowMarginHeight", verticalDimension, 0),
  spacing: resource("Spacing", horizontalDimension, 4),
  traverseObscuredCallback: callbackList<XmTraverseObscuredCallbackStruct>(),
};
