import type { XEvent } from "../../xlib/event.js";
import {
  callbackList,
  callbackType,
  callCallbacks,
  type XtCallbackList,
} from "../../xt/callbacks.js";
import { resourceOf } from "../../xt/resources/lookup.js";
import { resource } from "../../xt/resources/resource.js";
import { boolean, pointer } from "../../xt/resources/types.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import { XtUnused } from "../../xt/translations/table.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmCR_HELP } from "../constants.js";
import { layoutDirectionResource } from "../direction.js";
import type { XmAnyCallbackStruct } from "../types.js";
import {
  horizontalDimension,
  horizontalPosition,
  unitType,
  unitTypeOf,
  verticalDimension,
  verticalPosition,
} from "../units.js";

/** Xt's geometry resources, redeclared so that they follow `unitType`. */
export const geometryResources = {
  unitType: resource("UnitType", unitType, (widget: Widget) => unitTypeOf(widget.parent)),
  x: resource("Position", horizontalPosition, 0),
  y: resource("Position", verticalPosition, 0),
  width: resource("Dimension", horizontalDimension, 0),
  height: resource("Dimension", verticalDimension, 0),
  borderWidth: resource("BorderWidth", horizontalDimension, 0),
  layoutDirection: layoutDirectionResource,
};

/** What primitives, gadgets and managers all have. */
export const commonResources = {
  ...geometryResources,
  traversalOn: resource("TraversalOn", boolean, true),
  helpCallback: callbackList<XmAnyCallbackStruct>(),
  userData: resource("UserData", pointer, null),
};

export interface XmPopupHandlerCallbackStruct extends XmAnyCallbackStruct {
  /** The program may change these two. */
  menuToPost: Widget | null;
  postIt: boolean;
  /** The widget or gadget that the event was for. */
  readonly target: Widget;
}

export const popupHandlerResources = {
  popupHandlerCallback: callbackList<XmPopupHandlerCallbackStruct>(),
};

/** Calls the help callbacks of the widget, or of the nearest ancestor that has some. */
export function requestHelp(widget: Widget, event: XEvent): unknown {
  for (let helper: Widget | null = widget; helper; helper = helper.parent) {
    const list = resourceOf<XtCallbackList>(helper, "helpCallback", callbackType);
    if (list?.length) return callCallbacks(helper, list, { reason: XmCR_HELP, event });
  }
  return XtUnused;
}

/** Return and Escape, which a widget may leave to the dialog around it. */
export type DialogKey = "activate" | "cancel";

/** A manager, which may act on those keys. */
export const DIALOG_KEY_TAKER = new RoleKey<{
  takeDialogKey(key: DialogKey, event: XEvent): boolean;
}>("dialogKeyTaker");

/** Offers the key to each manager from `widget` up to the shell, until one takes it. */
export function offerDialogKey(widget: Widget | null, key: DialogKey, event: XEvent): unknown {
  const taker = roleOf(widget, DIALOG_KEY_TAKER);
  if (!widget || !taker) return XtUnused;
  return taker.takeDialogKey(key, event) ? undefined : offerDialogKey(widget.parent, key, event);
}
