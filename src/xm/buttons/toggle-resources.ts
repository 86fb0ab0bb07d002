import { callbackList } from "../../xt/callbacks.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { boolean, enumeration, pixel } from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { isInMenu } from "../core/in-menu.js";
import { derivedColor, type Visual } from "../core/visuals.js";
import { booleanOr, type XmAnyCallbackStruct } from "../types.js";
import { lookOf, usualThickness } from "../display.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Toggle from "./constants.js";
import { buttonResources, pixmapResource, type LabelControl } from "./label-resources.js";
import { roleOf } from "../../xt/roles.js";
import { RADIO_GROUP } from "../roles.js";
import { selectColor } from "./select-color.js";

export interface XmToggleButtonCallbackStruct extends XmAnyCallbackStruct {
  /** XmUNSET, XmSET or XmINDETERMINATE. */
  readonly set: number;
}

const indicatorOn = booleanOr("IndicatorOn", {
  indicator_none: Toggle.XmINDICATOR_NONE,
  indicator_fill: Toggle.XmINDICATOR_FILL,
  indicator_box: Toggle.XmINDICATOR_BOX,
  indicator_check: Toggle.XmINDICATOR_CHECK,
  indicator_check_box: Toggle.XmINDICATOR_CHECK_BOX,
  indicator_cross: Toggle.XmINDICATOR_CROSS,
  indicator_cross_box: Toggle.XmINDICATOR_CROSS_BOX,
});

const indicatorType = enumeration("IndicatorType", {
  n_of_many: Toggle.XmN_OF_MANY,
  one_of_many: Toggle.XmONE_OF_MANY,
  one_of_many_round: Toggle.XmONE_OF_MANY_ROUND,
  one_of_many_diamond: Toggle.XmONE_OF_MANY_DIAMOND,
});

export function isInRadioBox({ parent }: Widget): boolean {
  return roleOf(parent, RADIO_GROUP) !== undefined;
}

export function hasBox(indicator: number): boolean {
  return (indicator & 0x0f) !== 0;
}

export const toggleResources = {
  ...buttonResources,
  armCallback: { ...callbackList<XmToggleButtonCallbackStruct>(), className: "ArmCallback" },
  disarmCallback: { ...callbackList<XmToggleButtonCallbackStruct>(), className: "DisarmCallback" },
  valueChangedCallback: {
    ...callbackList<XmToggleButtonCallbackStruct>(),
    className: "ValueChangedCallback",
  },
  detailShadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
  indeterminateInsensitivePixmap: pixmapResource("IndeterminateInsensitivePixmap"),
  indeterminatePixmap: pixmapResource("IndeterminatePixmap"),
  indicatorOn: resource("IndicatorOn", indicatorOn, Toggle.XmINDICATOR_FILL),
  indicatorSize: resource("IndicatorSize", verticalDimension, 0),
  indicatorType: resource("IndicatorType", indicatorType, (widget: Widget) =>
    isInRadioBox(widget) ? Toggle.XmONE_OF_MANY : Toggle.XmN_OF_MANY,
  ),
  fillOnSelect: resource(
    "FillOnSelect",
    boolean,
    ({ indicatorOn, indicatorType }: { indicatorOn: number; indicatorType: number }) =>
      indicatorType === Toggle.XmN_OF_MANY
        ? hasBox(indicatorOn)
        : indicatorOn !== Toggle.XmINDICATOR_NONE,
  ),
  selectColor: resource("SelectColor", selectColor, (toggle: Visual & { indicatorType: number }) =>
    toggle.indicatorType !== Toggle.XmN_OF_MANY && lookOf(toggle).enableToggleColor
      ? toggle.highlightColor
      : derivedColor("select")(toggle),
  ),
  selectInsensitivePixmap: pixmapResource("SelectInsensitivePixmap"),
  selectPixmap: pixmapResource("SelectPixmap"),
  set: resource(
    "Set",
    booleanOr("Set", {
      unset: Toggle.XmUNSET,
      set: Toggle.XmSET,
      indeterminate: Toggle.XmINDETERMINATE,
    }),
    Toggle.XmUNSET,
  ),
  shadowThickness: resource("ShadowThickness", horizontalDimension, (widget: Widget) =>
    isInMenu(widget) ? usualThickness(widget) : 0,
  ),
  spacing: resource("Spacing", horizontalDimension, 4),
  toggleMode: resource(
    "ToggleMode",
    enumeration("ToggleMode", {
      toggle_boolean: Toggle.XmTOGGLE_BOOLEAN,
      toggle_indeterminate: Toggle.XmTOGGLE_INDETERMINATE,
    }),
    Toggle.XmTOGGLE_BOOLEAN,
  ),
  unselectColor: resource("UnselectColor", pixel, ({ background }: Visual) => background),
  visibleWhenOff: resource("VisibleWhenOff", boolean, (widget: Widget) => !isInMenu(widget)),
};

export type ToggleControl = LabelControl & Resources<typeof toggleResources>;
