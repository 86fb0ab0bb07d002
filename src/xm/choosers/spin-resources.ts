import { callbackList } from "../../xt/callbacks.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { boolean, enumeration, int, short } from "../../xt/resources/types.js";
import { acceleratorTable } from "../../xt/translations/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmSTRING } from "../buttons/constants.js";
import { count } from "../list/list-resources.js";
import { stringTable } from "../strings/string-table.js";
import type { XmString } from "../strings/xm-string.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Xm from "./constants.js";

export interface XmSpinBoxCallbackStruct extends XmAnyCallbackStruct {
  /** The text widget that is being spun. */
  readonly widget: Widget;
  /** A modify-verify callback may refuse the change by setting this to false. */
  doit: boolean;
  /** A modify-verify callback may set this to go somewhere else. */
  position: number;
  readonly value: XmString | null;
  /** Whether the step went round from one end to the other. */
  readonly crossed_boundary: boolean;
}

const SENSITIVITIES = {
  arrows_insensitive: Xm.XmARROWS_INSENSITIVE,
  arrows_increment_sensitive: Xm.XmARROWS_INCREMENT_SENSITIVE,
  arrows_decrement_sensitive: Xm.XmARROWS_DECREMENT_SENSITIVE,
  arrows_sensitive: Xm.XmARROWS_SENSITIVE,
  arrows_default_sensitivity: Xm.XmARROWS_DEFAULT_SENSITIVITY,
};

// CDE's spin box shares these types, so its constants' names are understood too.
export const arrowSensitivity = enumeration("ArrowSensitivity", SENSITIVITIES, "Dt");

const arrowLayout = enumeration(
  "ArrowLayout",
  {
    arrows_end: Xm.XmARROWS_END,
    arrows_beginning: Xm.XmARROWS_BEGINNING,
    arrows_split: Xm.XmARROWS_SPLIT,
    arrows_flat_end: Xm.XmARROWS_FLAT_END,
    arrows_flat_beginning: Xm.XmARROWS_FLAT_BEGINNING,
  },
  "Dt",
);

const childType = enumeration(
  "SpinBoxChildType",
  { string: XmSTRING, numeric: Xm.XmNUMERIC },
  "Dt",
);

const arrowOrientation = enumeration("ArrowOrientation", {
  arrows_vertical: Xm.XmARROWS_VERTICAL,
  arrows_horizontal: Xm.XmARROWS_HORIZONTAL,
});

const positionType = enumeration("PositionType", {
  position_index: Xm.XmPOSITION_INDEX,
  position_value: Xm.XmPOSITION_VALUE,
});

const ACCELERATORS = `#override
    <Key>osfUp:        SpinBNext()
    <Key>osfDown:      SpinBPrior()
    <KeyUp>osfUp:      SpinBDisarm()
    <KeyUp>osfDown:    SpinBDisarm()
    <Key>osfLeft:      SpinBLeft()
    <Key>osfRight:     SpinBRight()
    <KeyUp>osfLeft:    SpinBDisarm()
    <KeyUp>osfRight:   SpinBDisarm()
    <Key>osfBeginLine: SpinBFirst()
    <Key>osfEndLine:   SpinBLast()`;

export const spinBoxResources = {
  accelerators: resource("Accelerators", acceleratorTable, ACCELERATORS),
  arrowLayout: resource("ArrowLayout", arrowLayout, Xm.XmARROWS_END),
  arrowOrientation: resource("ArrowOrientation", arrowOrientation, Xm.XmARROWS_VERTICAL),
  arrowSize: resource("ArrowSize", horizontalDimension, 16),
  defaultArrowSensitivity: resource(
    "DefaultArrowSensitivity",
    arrowSensitivity,
    Xm.XmARROWS_SENSITIVE,
  ),
  detailShadowThickness: resource("ShadowThickness", horizontalDimension, 2),
  initialDelay: resource("InitialDelay", count, 250),
  repeatDelay: resource("RepeatDelay", count, 200),
  marginWidth: resource("MarginWidth", horizontalDimension, 2),
  marginHeight: resource("MarginHeight", verticalDimension, 2),
  spacing: resource("Spacing", horizontalDimension, 0),
  modifyVerifyCallback: callbackList<XmSpinBoxCallbackStruct>(),
  valueChangedCallback: callbackList<XmSpinBoxCallbackStruct>(),
};

/** What one text spins through: constraints of a SpinBox's child, and resources of a SimpleSpinBox. */
export const ringResources = {
  arrowSensitivity: resource("ArrowSensitivity", arrowSensitivity, Xm.XmARROWS_DEFAULT_SENSITIVITY),
  decimalPoints: resource("DecimalPoints", short, 0),
  incrementValue: resource("IncrementValue", int, 1),
  maximumValue: resource("MaximumValue", int, 10),
  minimumValue: resource("MinimumValue", int, 0),
  numValues: resource("NumValues", count, 0),
  position: resource("Position", int, 0),
  positionType: resource("PositionType", positionType, Xm.XmPOSITION_VALUE),
  spinBoxChildType: resource("SpinBoxChildType", childType, XmSTRING),
  values: resource("Values", stringTable, () => []),
  wrap: resource("Wrap", boolean, true),
};

export type Ring = Resources<typeof ringResources>;

type RingResources = typeof ringResources;

declare module "../../xt/resources/resource.js" {
  interface ConstraintResources extends RingResources {}
}
