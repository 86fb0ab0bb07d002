import { XtAddCallbacks } from "../../xt/api/callbacks.js";
import { XtManageChildren } from "../../xt/api/widgets.js";
import type { XtCallbackProc } from "../../xt/callbacks.js";
import {
  argMapOf,
  argsOfVarArgs,
  XtVaTypedArg,
  type Arg,
  type ArgObject,
  type Args,
  type ArgList,
  type VarArgs,
} from "../../xt/resources/args.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { ToggleButtonGadget, XmCreateToggleButtonGadget } from "../buttons/toggle-button.js";
import type { XmToggleButtonCallbackStruct } from "../buttons/toggle-resources.js";
import { XmPACK_COLUMN } from "../constants.js";
import type { XmStringLike } from "../strings/xm-string.js";
import { XmCreateRowColumn, type RowColumn } from "./row-column.js";

export const XmVaCHECKBUTTON = "checkButton";
export const XmVaTOGGLEBUTTON = "checkButton";
export const XmVaRADIOBUTTON = "radioButton";

export const XmNbuttonCount = "buttonCount";
export const XmNbuttons = "buttons";
export const XmNbuttonSet = "buttonSet";
export const XmNsimpleCallback = "simpleCallback";

/** Gets the number of the button as its client data. */
export type XmSimpleCallback = XtCallbackProc<XmToggleButtonCallbackStruct, Widget, number>;

export interface XmSimpleBoxArgs {
  /** By default, the length of `buttons`. */
  readonly buttonCount?: number;
  /** The labels. A button without one takes it from the database, as `button_0` and so on. */
  readonly buttons?: readonly XmStringLike[];
  /** The radio button that is set at first. */
  readonly buttonSet?: number;
  readonly simpleCallback?: XmSimpleCallback | null;
}

type SimpleArgs = (ArgObject<RowColumn> & XmSimpleBoxArgs) | ArgList | null;

function listOf(...sources: readonly (object | null | undefined)[]): Arg[] {
  return sources.flatMap((source) =>
    Array.from(argMapOf(source), ([name, value]) => ({ name, value })),
  );
}

function counted(
  args: object | null | undefined,
  count: number | undefined,
): object | null | undefined {
  return Array.isArray(args) ? args.slice(0, count) : args;
}

/** A RowColumn in which one toggle at a time is set. */
export function XmCreateRadioBox(
  parent: Widget,
  name: string,
  args?: Args<RowColumn>,
  count?: number,
): RowColumn {
  const usual = {
    packing: XmPACK_COLUMN,
    radioBehavior: true,
    isHomogeneous: true,
    entryClass: ToggleButtonGadget,
  };
  return XmCreateRowColumn(parent, name, listOf(usual, counted(args, count)));
}

function createSimpleBox(parent: Widget, name: string, args: ArgList, isRadio: boolean): RowColumn {
  const all = Object.fromEntries(argMapOf(args)) as XmSimpleBoxArgs;
  const { buttons = [], buttonCount = buttons.length, buttonSet, simpleCallback, ...own } = all;
  const box = XmCreateRadioBox(parent, name, listOf({ radioBehavior: isRadio }, own));
  const toggles = Array.from({ length: buttonCount }, (_, at) => {
    const toggle = XmCreateToggleButtonGadget(box, `button_${at}`, {
      labelString: buttons[at] ?? undefined,
      set: (isRadio && at === buttonSet) || undefined,
    });
    if (simpleCallback)
      XtAddCallbacks(toggle, "valueChangedCallback", [{ callback: simpleCallback, closure: at }]);
    return toggle;
  });
  XtManageChildren(toggles);
  return box;
}

export function XmCreateSimpleRadioBox(
  parent: Widget,
  name: string,
  args?: SimpleArgs,
  count?: number,
): RowColumn {
  return createSimpleBox(parent, name, listOf(counted(args, count)), true);
}

export function XmCreateSimpleCheckBox(
  parent: Widget,
  name: string,
  args?: SimpleArgs,
  count?: number,
): RowColumn {
  return createSimpleBox(parent, name, listOf(counted(args, count)), false);
}

/** A button is its keyword and label, and three more words that only menus use. The rest are resources. */
function argsOfButtons(words: VarArgs, more: XmSimpleBoxArgs): Arg[] {
  const buttons: unknown[] = [];
  const rest: unknown[] = [];
  for (let at = 0; at < words.length && words[at] !== null;) {
    const isButton = words[at] === XmVaCHECKBUTTON || words[at] === XmVaRADIOBUTTON;
    const group = words.slice(at, (at += isButton || words[at] === XtVaTypedArg ? 5 : 2));
    if (isButton) buttons.push(group[1]);
    else rest.push(...group);
  }
  return [...listOf({ ...more, buttons }), ...argsOfVarArgs(rest)];
}

export function XmVaCreateSimpleRadioBox(
  parent: Widget,
  name: string,
  buttonSet: number,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return createSimpleBox(parent, name, argsOfButtons(args, { buttonSet, simpleCallback }), true);
}

export function XmVaCreateSimpleCheckBox(
  parent: Widget,
  name: string,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return createSimpleBox(parent, name, argsOfButtons(args, { simpleCallback }), false);
}
