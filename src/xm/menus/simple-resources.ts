import type { XtCallbackProc } from "../../xt/callbacks.js";
import type { ArgList, ArgObject } from "../../xt/resources/args.js";
import { resource, type ResourceType } from "../../xt/resources/resource.js";
import { enumeration, int, keysym, opaque, string, wrongKind } from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { XmToggleButtonCallbackStruct } from "../buttons/toggle-resources.js";
import type { RowColumn } from "./row-column.js";
import { XmSEPARATOR } from "../scrolling/constants.js";
import { xmString, type XmStringLike } from "../strings/xm-string.js";
import * as Menu from "./constants.js";

/** Gets the number of the button as its client data. Only a toggle's data has `set`. */
export type XmSimpleCallback = XtCallbackProc<XmToggleButtonCallbackStruct, Widget, number>;

/** What the XmCreateSimple functions take besides a RowColumn's resources. The lists have an item for each entry. */
export interface XmSimpleBoxArgs {
  /** By default, the length of `buttons` or `buttonType`. */
  readonly buttonCount?: number;
  /** The labels. A button without one takes it from the database, as `button_0` and so on. */
  readonly buttons?: readonly XmStringLike[];
  readonly buttonType?: readonly number[];
  readonly buttonMnemonics?: readonly (number | string | null)[];
  readonly buttonMnemonicCharSets?: readonly (string | null)[];
  readonly buttonAccelerators?: readonly (string | null)[];
  readonly buttonAcceleratorText?: readonly XmStringLike[];
  /** The radio button that is set at first, or the option that is chosen. */
  readonly buttonSet?: number;
  readonly optionLabel?: XmStringLike;
  readonly optionMnemonic?: number | string;
  /** The place among the parent's entries of the cascade button that posts a pulldown menu. */
  readonly postFromButton?: number;
  readonly simpleCallback?: XmSimpleCallback | null;
}

type SimpleArgs = (ArgObject<RowColumn> & XmSimpleBoxArgs) | ArgList | null;

export type SimpleCreator = (
  parent: Widget,
  name: string,
  args?: SimpleArgs,
  count?: number,
) => RowColumn;

const buttonType = enumeration("ButtonType", {
  pushbutton: Menu.XmPUSHBUTTON,
  togglebutton: Menu.XmTOGGLEBUTTON,
  checkbutton: Menu.XmCHECKBUTTON,
  radiobutton: Menu.XmRADIOBUTTON,
  cascadebutton: Menu.XmCASCADEBUTTON,
  separator: XmSEPARATOR,
  double_separator: Menu.XmDOUBLE_SEPARATOR,
  title: Menu.XmTITLE,
});

/** In a resource file, commas divide the items. One that is empty, null or 0 is left to its button's defaults. */
function tableOf<T>(item: ResourceType<T>): ResourceType<readonly (T | undefined)[]> {
  const convert = (value: unknown, widget: Widget): T | undefined => {
    if (!value) return undefined;
    if (typeof value === "string") return item.fromString(value, { widget });
    return item.accept ? item.accept(value as T, widget) : (value as T);
  };
  return {
    name: `${item.name}Table`,
    isUncached: true,
    fromString: (text, { widget }) =>
      text
        .split(/(?<!\\),/)
        .map((part) => convert(part.trimStart().replaceAll("\\,", ","), widget)),
    accept: (value: readonly unknown[] | null, widget) =>
      Array.isArray(value ?? [])
        ? (value ?? []).map((each) => convert(each, widget))
        : wrongKind("an array", value),
  };
}

export const simpleResources = {
  buttonCount: resource("ButtonCount", int, -1),
  buttons: resource("Buttons", tableOf(xmString), []),
  buttonType: resource("ButtonType", tableOf(buttonType), []),
  buttonMnemonics: resource("ButtonMnemonics", tableOf(keysym), []),
  buttonMnemonicCharSets: resource("ButtonMnemonicCharSets", tableOf(string), []),
  buttonAccelerators: resource("ButtonAccelerators", tableOf(string), []),
  buttonAcceleratorText: resource("ButtonAcceleratorText", tableOf(xmString), []),
  buttonSet: resource("ButtonSet", int, -1),
  optionLabel: resource("OptionLabel", xmString, null),
  optionMnemonic: resource("OptionMnemonic", keysym, 0),
  postFromButton: resource("PostFromButton", int, -1),
  simpleCallback: resource("Callback", opaque<XmSimpleCallback | null>("CallbackProc"), null),
};
