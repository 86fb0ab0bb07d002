import { XtAddCallbacks } from "../../xt/api/callbacks.js";
import { XtGetSubresources, XtSetValues } from "../../xt/api/resources.js";
import { XtCreateWidget, XtManageChildren } from "../../xt/api/widgets.js";
import {
  argMapOf,
  argsOfVarArgs,
  XtVaTypedArg,
  type Arg,
  type ArgList,
  type VarArgs,
} from "../../xt/resources/args.js";
import type { Resources } from "../../xt/resources/resource.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { XmDOUBLE_LINE, XmONE_OF_MANY } from "../buttons/constants.js";
import { LabelGadget } from "../buttons/label.js";
import { PushButtonGadget } from "../buttons/push-button.js";
import { SeparatorGadget } from "../buttons/separator.js";
import { ToggleButtonGadget } from "../buttons/toggle-button.js";
import { complain } from "../complain.js";
import type { Creator } from "../creators.js";
import { XmCreateRadioBox } from "./radio-box.js";
import type { RowColumn } from "./row-column.js";
import { XmSEPARATOR } from "../scrolling/constants.js";
import type { XmStringLike } from "../strings/xm-string.js";
import { XmCreateMenuBar, XmCreateOptionMenu, createPopupMenu, createPulldownMenu } from "./api.js";
import { CascadeButtonGadget } from "./cascade-button.js";
import * as Menu from "./constants.js";
import { openerOf } from "./openers.js";
import {
  simpleResources,
  type SimpleCreator,
  type XmSimpleBoxArgs,
  type XmSimpleCallback,
} from "./simple-resources.js";
import { DEPENDENTS } from "../../xt/widgets/members.js";
import { wrongKind } from "../../xt/resources/types.js";
import { menuOf } from "./entries.js";

export const XmNbuttonAccelerators = "buttonAccelerators";
export const XmNbuttonAcceleratorText = "buttonAcceleratorText";
export const XmNbuttonCount = "buttonCount";
export const XmNbuttonMnemonicCharSets = "buttonMnemonicCharSets";
export const XmNbuttonMnemonics = "buttonMnemonics";
export const XmNbuttons = "buttons";
export const XmNbuttonSet = "buttonSet";
export const XmNbuttonType = "buttonType";
export const XmNoptionLabel = "optionLabel";
export const XmNoptionMnemonic = "optionMnemonic";
export const XmNpostFromButton = "postFromButton";
export const XmNsimpleCallback = "simpleCallback";

/** What entries to make. */
type Plan = Resources<typeof simpleResources>;

/** Makes a RowColumn with its `own` resources, and the entries that `plan` lists. */
type Builder = (parent: Widget, name: string, own: ArgList, plan: Plan) => RowColumn;

/** For each kind of entry: the stem of its name, its class and the callback that `simpleCallback` joins. */
const KINDS: Readonly<Record<number, readonly [string, WidgetClass, string?]>> = {
  [Menu.XmPUSHBUTTON]: ["button", PushButtonGadget, "activateCallback"],
  [Menu.XmCHECKBUTTON]: ["button", ToggleButtonGadget, "valueChangedCallback"],
  [Menu.XmRADIOBUTTON]: ["button", ToggleButtonGadget, "valueChangedCallback"],
  [Menu.XmCASCADEBUTTON]: ["button", CascadeButtonGadget, "activateCallback"],
  [XmSEPARATOR]: ["separator", SeparatorGadget],
  [Menu.XmDOUBLE_SEPARATOR]: ["separator", SeparatorGadget],
  [Menu.XmTITLE]: ["label", LabelGadget],
};

/** For each keyword of the XmVaCreateSimple functions: the kind of entry, and how many words follow. */
const KEYWORDS = new Map<unknown, readonly [number, number]>([
  [Menu.XmVaPUSHBUTTON, [Menu.XmPUSHBUTTON, 4]],
  [Menu.XmVaCHECKBUTTON, [Menu.XmCHECKBUTTON, 4]],
  [Menu.XmVaRADIOBUTTON, [Menu.XmRADIOBUTTON, 4]],
  [Menu.XmVaCASCADEBUTTON, [Menu.XmCASCADEBUTTON, 2]],
  [Menu.XmVaSEPARATOR, [XmSEPARATOR, 0]],
  [Menu.XmVaSINGLE_SEPARATOR, [XmSEPARATOR, 0]],
  [Menu.XmVaDOUBLE_SEPARATOR, [Menu.XmDOUBLE_SEPARATOR, 0]],
  [Menu.XmVaTITLE, [Menu.XmTITLE, 1]],
]);

function listOf(args: Iterable<readonly [string, unknown]>): Arg[] {
  return Array.from(args, ([name, value]) => ({ name, value }));
}

function entryArgs(plan: Plan, at: number, kind: number, isSet: boolean): Record<string, unknown> {
  if (kind === XmSEPARATOR) return {};
  if (kind === Menu.XmDOUBLE_SEPARATOR) return { separatorType: XmDOUBLE_LINE };
  return {
    labelString: plan.buttons[at],
    mnemonic: plan.buttonMnemonics[at],
    mnemonicCharSet: plan.buttonMnemonicCharSets[at],
    accelerator: plan.buttonAccelerators[at],
    acceleratorText: plan.buttonAcceleratorText[at],
    indicatorType: kind === Menu.XmRADIOBUTTON ? XmONE_OF_MANY : undefined,
    set: isSet || undefined,
  };
}

function addEntries(box: RowColumn, plan: Plan, usualKind: number): Widget[] {
  const { buttonCount, buttons, buttonType, buttonSet, simpleCallback: callback } = plan;
  const length = buttonCount < 0 ? Math.max(buttons.length, buttonType.length) : buttonCount;
  const counts = new Map<string, number>();
  const isBox = !menuOf(box);
  const entries = Array.from({ length }, (_, at) => {
    const kind = isBox ? Menu.XmCHECKBUTTON : (buttonType[at] ?? usualKind);
    const [stem, entryClass, list] = KINDS[kind] ?? wrongKind("a kind of menu entry", kind);
    const closure = counts.get(stem) ?? 0;
    counts.set(stem, closure + 1);
    const isSet = isBox && box.radioBehavior && at === buttonSet;
    const entry = XtCreateWidget(
      `${stem}_${closure}`,
      entryClass,
      box,
      entryArgs(plan, at, kind, isSet),
    );
    if (list && callback) XtAddCallbacks(entry, list, [{ callback, closure }]);
    return entry;
  });
  XtManageChildren(entries);
  return entries;
}

/** Divides the arguments into the plan, which the database may add to, and the RowColumn's own. */
function simpleCreator(className: string, build: Builder): SimpleCreator {
  return (parent, name, args, count) => {
    const all = listOf(argMapOf(args, count));
    const own = all.filter((arg) => !Object.hasOwn(simpleResources, arg.name));
    return build(
      parent,
      name,
      own,
      XtGetSubresources(parent, name, className, simpleResources, all),
    );
  };
}

/** Makes the RowColumn with `create`, and then its entries. */
function builderOf(create: Creator<RowColumn>, usualKind: number): Builder {
  return (parent, name, own, plan) => {
    const box = create(parent, name, own);
    addEntries(box, plan, usualKind);
    return box;
  };
}

/**
 * Makes an unmanaged radio box with a toggle gadget for each of `buttons`, named `button_0` and so on.
 * `buttonSet` is the one that starts set. Labels may be plain strings, and `buttonCount` may be left
 * out.
 */
export const XmCreateSimpleRadioBox: SimpleCreator = simpleCreator(
  "SimpleRadioBox",
  builderOf(XmCreateRadioBox, Menu.XmCHECKBUTTON),
);
/**
 * Makes an unmanaged menu bar with a cascade button gadget for each of `buttons`, named `button_0` and
 * so on. Labels may be plain strings, and `buttonCount` may be left out.
 */
export const XmCreateSimpleMenuBar: SimpleCreator = simpleCreator(
  "SimpleMenuBar",
  builderOf(XmCreateMenuBar, Menu.XmCASCADEBUTTON),
);
export const createSimplePopupMenu: SimpleCreator = simpleCreator(
  "SimplePopupMenu",
  builderOf(createPopupMenu, Menu.XmPUSHBUTTON),
);

/** As XmCreateSimpleRadioBox, but any number of its toggles can be set, and none is at first. */
export const XmCreateSimpleCheckBox: SimpleCreator = simpleCreator(
  "SimpleCheckBox",
  (parent, name, own, plan) =>
    builderOf(XmCreateRadioBox, Menu.XmCHECKBUTTON)(
      parent,
      name,
      [{ name: "radioBehavior", value: false }, ...own],
      plan,
    ),
);

/** Motif counts all the entries, and its manual only the cascade buttons. Either will do. */
function buttonAt(parent: Widget, index: number): Widget | undefined {
  const entries = parent[DEPENDENTS]();
  return openerOf(entries[index]) ? entries[index] : entries.filter(openerOf)[index];
}

export const createSimplePulldownMenu: SimpleCreator = simpleCreator(
  "SimplePulldownMenu",
  (parent, name, own, plan) => {
    const pane = builderOf(createPulldownMenu, Menu.XmPUSHBUTTON)(parent, name, own, plan);
    const button = buttonAt(parent, plan.postFromButton);
    if (button) XtSetValues(button, { subMenuId: pane });
    else if (plan.postFromButton >= 0)
      complain(
        pane,
        `postFromButton: "${parent.name}" has no cascade button number ${plan.postFromButton}`,
      );
    return pane;
  },
);

export const createSimpleOptionMenu: SimpleCreator = simpleCreator(
  "SimpleOptionMenu",
  (parent, name, own, plan) => {
    const pane = createPulldownMenu(parent, name, own);
    const choices = addEntries(pane, plan, Menu.XmPUSHBUTTON).filter(
      (entry) => entry instanceof PushButtonGadget,
    );
    const more = {
      subMenuId: pane,
      menuHistory: choices[plan.buttonSet],
      labelString: plan.optionLabel ?? undefined,
      mnemonic: plan.optionMnemonic || undefined,
    };
    return XmCreateOptionMenu(parent, name, [...own, ...listOf(argMapOf(more))]);
  },
);

/** An entry is its keyword, and then its label, mnemonic, accelerator and accelerator text, or fewer. The rest are resources. */
function argsOfEntries(words: VarArgs, more: XmSimpleBoxArgs): Arg[] {
  const entries: unknown[][] = [];
  const rest: unknown[] = [];
  for (let at = 0; at < words.length && words[at] !== null;) {
    const [kind, length = words[at] === XtVaTypedArg ? 4 : 1] = KEYWORDS.get(words[at]) ?? [];
    const group = words.slice(at, (at += 1 + length));
    if (kind) entries.push([kind, ...group.slice(1)]);
    else rest.push(...group);
  }
  const columns = [
    XmNbuttonType,
    XmNbuttons,
    XmNbuttonMnemonics,
    XmNbuttonAccelerators,
    XmNbuttonAcceleratorText,
  ];
  return [
    ...columns.map((name, column) => ({ name, value: entries.map((entry) => entry[column]) })),
    ...listOf(argMapOf({ ...more, buttonCount: entries.length })),
    ...argsOfVarArgs(rest),
  ];
}

/**
 * XmCreateSimpleRadioBox from a list. Each toggle is XmVaRADIOBUTTON, a label, a mnemonic, an
 * accelerator and its text; other words are resources and their values. The closing null is optional.
 */
export function XmVaCreateSimpleRadioBox(
  parent: Widget,
  name: string,
  buttonSet: number,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return XmCreateSimpleRadioBox(parent, name, argsOfEntries(args, { buttonSet, simpleCallback }));
}

/**
 * XmCreateSimpleCheckBox from a list. Each toggle is XmVaCHECKBUTTON, a label, a mnemonic, an
 * accelerator and its text; other words are resources and their values. The closing null is optional.
 */
export function XmVaCreateSimpleCheckBox(
  parent: Widget,
  name: string,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return XmCreateSimpleCheckBox(parent, name, argsOfEntries(args, { simpleCallback }));
}

/**
 * XmCreateSimpleMenuBar from a list. Each button is XmVaCASCADEBUTTON, a label and a mnemonic; other
 * words are resources and their values. The closing null is optional.
 */
export function XmVaCreateSimpleMenuBar(parent: Widget, name: string, ...args: VarArgs): RowColumn {
  return XmCreateSimpleMenuBar(parent, name, argsOfEntries(args, {}));
}

export function createVaSimplePopupMenu(
  parent: Widget,
  name: string,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return createSimplePopupMenu(parent, name, argsOfEntries(args, { simpleCallback }));
}

export function createVaSimplePulldownMenu(
  parent: Widget,
  name: string,
  postFromButton: number,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  return createSimplePulldownMenu(
    parent,
    name,
    argsOfEntries(args, { postFromButton, simpleCallback }),
  );
}

export function createVaSimpleOptionMenu(
  parent: Widget,
  name: string,
  optionLabel: XmStringLike,
  optionMnemonic: number | string,
  buttonSet: number,
  simpleCallback: XmSimpleCallback | null,
  ...args: VarArgs
): RowColumn {
  const more = { optionLabel, optionMnemonic, buttonSet, simpleCallback };
  return createSimpleOptionMenu(parent, name, argsOfEntries(args, more));
}
