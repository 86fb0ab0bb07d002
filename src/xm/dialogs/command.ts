import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import { requireClass } from "../../xt/names.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmCR_COMMAND_CHANGED, XmCR_COMMAND_ENTERED, XmRESIZE_NONE } from "../constants.js";
import type { DialogKey } from "../core/common.js";
import { classTest, creatorsOf } from "../creators.js";
import { boardResources } from "../layout/board.js";
import { XmListAddItemsUnselected, XmListDeleteItemsPos } from "../list/item-api.js";
import type { List } from "../list/list.js";
import { listResources } from "../list/list-resources.js";
import { XmListSetBottomPos } from "../list/selection-api.js";
import type { XmString, XmStringLike } from "../strings/xm-string.js";
import { XmTextSetString } from "../text/api.js";
import type { TextField } from "../text/text-field.js";
import { XmDIALOG_COMMAND } from "./constants.js";
import { renamed } from "./part-resources.js";
import { SELECTION_PARTS, SelectionBox } from "./selection-box.js";
import {
  selectionResources as inherited,
  type XmSelectionBoxCallbackStruct,
} from "./selection-resources.js";
import {
  IS_HISTORY,
  ITEM_ACTIVATED,
  ITEM_CHOSEN,
  LIST,
  PARTS,
  PART_FOR,
  REFITS_AT_ANY_CHANGE,
  REPORT,
  SHOW_ERROR,
  LIST_FOR_ARROW_KEYS,
  UPDATE_PARTS,
  SELECTION_VALUE,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { COMMAND_LINE } from "../scrolling/roles.js";
import { showText, textOf } from "./fields.js";

export type XmCommandCallbackStruct = XmSelectionBoxCallbackStruct;

const resources = {
  autoUnmanage: resource("AutoUnmanage", boolean, false),
  defaultPosition: resource("DefaultPosition", boolean, false),
  resizePolicy: { ...boardResources.resizePolicy, fallback: XmRESIZE_NONE },
  command: renamed(inherited, "textString"),
  commandChangedCallback: callbackList<XmCommandCallbackStruct>(),
  commandEnteredCallback: callbackList<XmCommandCallbackStruct>(),
  historyItemCount: renamed(inherited, "listItemCount"),
  historyItems: renamed(inherited, "listItems"),
  historyMaxItems: { ...listResources.visibleItemCount, className: "MaxItems", fallback: 100 },
  historyVisibleItemCount: renamed(inherited, "listVisibleItemCount"),
  promptString: renamed(inherited, "selectionLabelString", "PromptString"),
};

export interface Command extends Resources<
  Omit<typeof resources, "autoUnmanage" | "defaultPosition" | "resizePolicy">
> {}

/** A command line below the commands that have been entered so far. */
export class Command extends SelectionBox {
  static override readonly className: string = "XmCommand";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(COMMAND_LINE, () => true as const),
  ];
  static override readonly resources: ResourceTable = resources;

  /** How many items at the end of the list are an error message, and not history. */
  #errorLines = 0;

  /** @internal */
  override get [IS_HISTORY](): boolean {
    return true;
  }

  /** @internal */
  protected override get [REFITS_AT_ANY_CHANGE](): boolean {
    return false;
  }

  override initialize(given: Given): void {
    this.dialogType = XmDIALOG_COMMAND;
    super.initialize(given);
    const text = this[PARTS].get<TextField>("Text");
    if (text)
      XtAddCallback(text, "valueChangedCallback", (_text, _data, { event }) =>
        this[REPORT](this.commandChangedCallback, XmCR_COMMAND_CHANGED, event),
      );
    this.#trimHistory(this.historyMaxItems);
  }

  override takeDialogKey(key: DialogKey, event: XEvent): boolean {
    if (key !== "activate") return super.takeDialogKey(key, event);
    this.#enter(this[SELECTION_VALUE](), event);
    if (this.defaultButton) super.takeDialogKey(key, event);
    return true;
  }

  /** @internal */
  override [LIST_FOR_ARROW_KEYS](): List | undefined {
    this.#dropError();
    return this[LIST];
  }

  /** @internal */
  [SHOW_ERROR](message: XmStringLike): void {
    this.#dropError();
    this.#append(["", message]);
    this.#errorLines = 2;
  }

  /** @internal */
  protected override [UPDATE_PARTS](given: Given, old: this): void {
    super[UPDATE_PARTS](given, old);
    if (given.has("listItems") || given.has("listItemCount")) this.#errorLines = 0;
    this.#trimHistory(this.historyMaxItems);
  }

  /** @internal */
  protected override [ITEM_CHOSEN](item: XmString): void {
    if (!this.#isErrorSelected()) super[ITEM_CHOSEN](item);
  }

  /** @internal */
  protected override [ITEM_ACTIVATED](item: XmString, event: XEvent | null): void {
    if (!this.#isErrorSelected()) this.#enter(item, event);
  }

  #isErrorSelected(): boolean {
    const list = this[LIST];
    if (!list) return false;
    return list.selectedPositions.some((position) => position > list.itemCount - this.#errorLines);
  }

  #enter(value: XmString, event: XEvent | null): void {
    const { length } = String(value);
    this.#dropError();
    if (length === 0) return;
    this.#trimHistory(this.historyMaxItems - 1);
    this.#append([value]);
    showText(this, "Text", "");
    callCallbacks(this, this.commandEnteredCallback, {
      reason: XmCR_COMMAND_ENTERED,
      event,
      value,
      length,
    });
  }

  #append(items: readonly XmStringLike[]): void {
    const list = this[LIST];
    if (!list) return;
    XmListAddItemsUnselected(list, items, 0);
    XmListSetBottomPos(list, 0);
  }

  #dropError(): void {
    const list = this[LIST];
    const errorLines = this.#errorLines;
    this.#errorLines = 0;
    // The program may have emptied the list meanwhile.
    if (list && errorLines > 0 && list.itemCount >= errorLines)
      XmListDeleteItemsPos(list, errorLines, list.itemCount - errorLines + 1);
  }

  #trimHistory(most: number): void {
    const list = this[LIST];
    if (!list) return;
    const excess = list.itemCount - this.#errorLines - most;
    if (excess > 0) XmListDeleteItemsPos(list, excess, 1);
  }
}

export const [
  /** Makes a Command, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateCommand,
  /** Makes a Command, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateCommand,
  /** Makes and manages a Command, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedCommand,
] = creatorsOf(Command);

/** Whether a widget is a Command, or of a subclass. It narrows the type too. */
export const XmIsCommand = classTest(Command);
export { Command as xmCommandWidgetClass };

/**
 * The part that an XmDIALOG constant names, or null if the widget lacks it. Throws for a constant
 * that names no part of a selection box.
 */
export function XmCommandGetChild(widget: Widget, child: number): Widget | null {
  return requireClass(widget, Command, "XmCommandGetChild")[PART_FOR](
    SELECTION_PARTS,
    child,
    "XmCommandGetChild",
  );
}

/** Replaces the command line, and leaves the cursor at its start. */
export function XmCommandSetValue(widget: Widget, command: XmStringLike): void {
  const text = requireClass(widget, Command, "XmCommandSetValue")[PARTS].get("Text");
  if (text) XmTextSetString(text, String(command ?? ""));
}

/** Adds to the end of the command line, and leaves the cursor there. A plain string will do. */
export function XmCommandAppendValue(widget: Widget, command: XmStringLike): void {
  const box = requireClass(widget, Command, "XmCommandAppendValue");
  const added = String(command ?? "");
  if (added) showText(box, "Text", textOf(box, "Text") + added);
}

/** Shows a message after the history, until the next command is entered. */
export function XmCommandError(widget: Widget, error: XmStringLike): void {
  requireClass(widget, Command, "XmCommandError")[SHOW_ERROR](error);
}
