import { resource, type Resource, type Resources } from "../../xt/resources/resource.js";
import {
  boolean,
  enumeration,
  keysym,
  string,
  type OptionalPixmap,
} from "../../xt/resources/types.js";
import { XmALIGNMENT_CENTER, XmFONTLIST_DEFAULT_TAG, XmUNSPECIFIED_PIXMAP } from "../constants.js";
import type { Control } from "../core/behavior.js";
import { keyTrigger } from "../core/trigger.js";
import { stringDirectionResource } from "../direction.js";
import { dynamicPixmap } from "../pixmaps.js";
import { fontResources } from "../strings/font-list.js";
import { xmString } from "../strings/xm-string.js";
import { alignment } from "../types.js";
import { usualThickness } from "../display.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Button from "./constants.js";

const labelType = enumeration("LabelType", {
  pixmap: Button.XmPIXMAP,
  string: Button.XmSTRING,
  pixmap_and_string: Button.XmPIXMAP_AND_STRING,
});

const pixmapPlacement = enumeration(
  "PixmapPlacement",
  {
    top: Button.XmPIXMAP_TOP,
    bottom: Button.XmPIXMAP_BOTTOM,
    right: Button.XmPIXMAP_RIGHT,
    left: Button.XmPIXMAP_LEFT,
  },
  "(Xm)?PIXMAP_",
);

export function pixmapResource(className: string): Resource<OptionalPixmap, null> {
  return resource(className, dynamicPixmap, XmUNSPECIFIED_PIXMAP);
}

/** What something that is only looked at changes in a control's defaults. */
export const passiveResources = {
  highlightThickness: resource("HighlightThickness", horizontalDimension, 0),
  traversalOn: resource("TraversalOn", boolean, false),
};

export const labelResources = {
  ...passiveResources,
  ...fontResources("label"),
  accelerator: resource("Accelerator", keyTrigger, null),
  acceleratorText: resource("AcceleratorText", xmString, null),
  alignment: resource("Alignment", alignment, XmALIGNMENT_CENTER),
  labelInsensitivePixmap: pixmapResource("LabelInsensitivePixmap"),
  labelPixmap: pixmapResource("LabelPixmap"),
  labelString: resource("XmString", xmString, null),
  labelType: resource("LabelType", labelType, Button.XmSTRING),
  marginBottom: resource("MarginBottom", verticalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, 2),
  marginLeft: resource("MarginLeft", horizontalDimension, 0),
  marginRight: resource("MarginRight", horizontalDimension, 0),
  marginTop: resource("MarginTop", verticalDimension, 0),
  marginWidth: resource("MarginWidth", horizontalDimension, 2),
  mnemonic: resource("Mnemonic", keysym, 0),
  mnemonicCharSet: resource("MnemonicCharSet", string, XmFONTLIST_DEFAULT_TAG),
  pixmapPlacement: resource("PixmapPlacement", pixmapPlacement, Button.XmPIXMAP_LEFT),
  pixmapTextPadding: resource("Space", verticalDimension, 2),
  recomputeSize: resource("RecomputeSize", boolean, true),
  shadowThickness: resource("ShadowThickness", horizontalDimension, 0),
  stringDirection: stringDirectionResource,
};

/** What a button changes back in a label's defaults. */
export const buttonResources = {
  ...fontResources("button"),
  highlightThickness: resource("HighlightThickness", horizontalDimension, usualThickness),
  shadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
  traversalOn: resource("TraversalOn", boolean, true),
};

export type LabelControl = Control & Resources<typeof labelResources> & { layoutDirection: number };
