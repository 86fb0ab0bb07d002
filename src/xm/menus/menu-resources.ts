import { callbackList } from "../../xt/callbacks.js";
import { resource, type ResourceType } from "../../xt/resources/resource.js";
import {
  enumeration,
  int,
  keysym,
  opaque,
  string,
  widgetReference,
} from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { buttonTrigger, keyTrigger } from "../core/trigger.js";
import { xmString } from "../strings/xm-string.js";
import { booleanOr, type XmAnyCallbackStruct } from "../types.js";
import * as Menu from "./constants.js";

export interface XmRowColumnCallbackStruct extends XmAnyCallbackStruct {
  /** The entry that was activated. This and the rest are null for any other reason. */
  readonly widget: Widget;
  /** The client data of the entry's own callback, and the data that it would have been called with. */
  readonly data: unknown;
  readonly callbackstruct: XmAnyCallbackStruct;
}

export const menuWidget: ResourceType<Widget | null> = { ...widgetReference, name: "MenuWidget" };

/** A default that depends on `rowColumnType`. */
export function byType<T>(
  usual: T,
  exceptions: Readonly<Record<number, T>>,
): (widget: { rowColumnType: number }) => T {
  return ({ rowColumnType }) => exceptions[rowColumnType] ?? usual;
}

const rowColumnType = enumeration("RowColumnType", {
  work_area: Xm.XmWORK_AREA,
  menu_bar: Xm.XmMENU_BAR,
  menu_pulldown: Xm.XmMENU_PULLDOWN,
  menu_popup: Xm.XmMENU_POPUP,
  menu_option: Xm.XmMENU_OPTION,
});

const popupEnabled = booleanOr("Enum", {
  popup_disabled: Menu.XmPOPUP_DISABLED,
  popup_keyboard: Menu.XmPOPUP_KEYBOARD,
  popup_automatic: Menu.XmPOPUP_AUTOMATIC,
  popup_automatic_recursive: Menu.XmPOPUP_AUTOMATIC_RECURSIVE,
});

const tearOffModel = enumeration("TearOffModel", {
  tear_off_enabled: Menu.XmTEAR_OFF_ENABLED,
  tear_off_disabled: Menu.XmTEAR_OFF_DISABLED,
});

const whichButton: ResourceType<number> = {
  ...int,
  name: "WhichButton",
  fromString: (text, conversion) =>
    int.fromString(text.replace(/^\s*(xm)?button/i, ""), conversion),
};

/** The resources that make a RowColumn a menu. */
export const menuResources = {
  // Other defaults depend on it, so it is set first.
  rowColumnType: resource("RowColumnType", { ...rowColumnType, rank: -1 }, Xm.XmWORK_AREA),
  labelString: resource("XmString", xmString, null),
  mapCallback: callbackList<XmAnyCallbackStruct>(),
  unmapCallback: callbackList<XmAnyCallbackStruct>(),
  menuAccelerator: resource(
    "Accelerators",
    keyTrigger,
    byType<string | null>(null, {
      [Xm.XmMENU_BAR]: "Shift <KeyUp>Menu, <KeyUp>F10",
      [Xm.XmMENU_POPUP]: "<KeyUp>Menu, Shift <KeyUp>F10",
    }),
  ),
  menuHelpWidget: resource("MenuWidget", menuWidget, null),
  menuHistory: resource("MenuWidget", menuWidget, null),
  menuPost: resource("MenuPost", buttonTrigger, null),
  mnemonic: resource("Mnemonic", keysym, 0),
  mnemonicCharSet: resource(
    "MnemonicCharSet",
    string,
    byType<string | null>(null, { [Xm.XmMENU_OPTION]: Xm.XmFONTLIST_DEFAULT_TAG }),
  ),
  popupEnabled: resource("PopupEnabled", popupEnabled, Menu.XmPOPUP_KEYBOARD),
  postFromCount: resource(
    "PostFromCount",
    int,
    byType(-1, { [Xm.XmMENU_PULLDOWN]: 0, [Xm.XmMENU_POPUP]: 0 }),
  ),
  postFromList: resource("PostFromList", opaque<readonly Widget[]>("WidgetList"), () => []),
  subMenuId: resource("MenuWidget", menuWidget, null),
  tearOffMenuActivateCallback: callbackList<XmAnyCallbackStruct>(),
  tearOffMenuDeactivateCallback: callbackList<XmAnyCallbackStruct>(),
  tearOffModel: resource("TearOffModel", tearOffModel, Menu.XmTEAR_OFF_DISABLED),
  tearOffTitle: resource("TearOffTitle", xmString, null),
  whichButton: resource(
    "WhichButton",
    whichButton,
    byType(1, { [Xm.XmMENU_PULLDOWN]: -1, [Xm.XmMENU_POPUP]: 3 }),
  ),
};
