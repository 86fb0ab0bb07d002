import { isKeyEvent, type XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtInstallAccelerators } from "../../xt/api/translations.js";
import { callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { preferredGeometry, type Geometry } from "../../xt/geometry.js";
import { requireClass } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import * as Common from "../constants.js";
import { requestHelp } from "../core/common.js";
import { classTest, creatorsOf } from "../creators.js";
import { XmBROWSE_SELECT } from "../list/constants.js";
import { XmListItemExists } from "../list/item-api.js";
import { XmCreateScrolledList, type List } from "../list/list.js";
import { XmListSelectItem } from "../list/selection-api.js";
import { XmCONSTANT } from "../scrolling/constants.js";
import { XmString } from "../strings/xm-string.js";
import { TextField } from "../text/text-field.js";
import * as Xm from "./constants.js";
import { DialogBox } from "./dialog-box.js";
import type { Forwarding } from "./parts.js";
import { LEAST_LIST_HEIGHT, type Row } from "./row-layout.js";
import { selectionActions } from "./selection-actions.js";
import {
  FORWARDED,
  selectionResources,
  type XmSelectionBoxCallbackStruct,
} from "./selection-resources.js";
import { LAYOUT } from "../list/members.js";
import { EDITOR } from "../text/members.js";
import { SET_DEFAULT_BUTTON } from "../layout/members.js";
import {
  ADD_FIELD,
  ADD_LIST,
  APPLY_PRESSED,
  CALL_DATA,
  CAN_BE_WORK_AREA,
  CELLS_OF,
  FORWARDING,
  HOLD_LAYOUT,
  IS_HISTORY,
  ITEM_ACTIVATED,
  ITEM_CHOSEN,
  LABELLED_ROWS,
  LIST,
  LIST_ARGS,
  LIST_ROWS,
  OWN_ROWS,
  PARTS,
  PART_FOR,
  WANTED_GEOMETRY_OF,
  REFITS_AT_ANY_CHANGE,
  REPORT,
  CHANGE_PARTS,
  RESTORE_TEXT,
  LIST_FOR_ARROW_KEYS,
  UPDATE_PARTS,
  SELECTION_VALUE,
  WORK_AREA,
} from "./members.js";
import { showText, textOf } from "./fields.js";

export const SELECTION_PARTS: ReadonlyMap<number, string> = new Map([
  [Xm.XmDIALOG_APPLY_BUTTON, "Apply"],
  [Xm.XmDIALOG_CANCEL_BUTTON, "Cancel"],
  [Xm.XmDIALOG_OK_BUTTON, "OK"],
  [Xm.XmDIALOG_HELP_BUTTON, "Help"],
  [Xm.XmDIALOG_LIST, "ItemsList"],
  [Xm.XmDIALOG_LIST_LABEL, "Items"],
  [Xm.XmDIALOG_SELECTION_LABEL, "Selection"],
  [Xm.XmDIALOG_TEXT, "Text"],
  [Xm.XmDIALOG_SEPARATOR, "Separator"],
]);

/** The scrolled window that stands for a list in the layout, unless the list itself is unmanaged. */
export function windowOf(list: List | undefined): RectObj | undefined {
  return list?.isManaged && list.parent instanceof RectObj ? list.parent : undefined;
}

/** These fields hold only what was last given; XtGetValues asks the parts. */
type Passed = keyof typeof FORWARDED | "textString";

export interface SelectionBox extends Omit<Resources<typeof selectionResources>, Passed> {}
/** @internal */
export interface SelectionBox extends Pick<Resources<typeof selectionResources>, Passed> {}

/** A list to choose from, a field that shows the choice or takes another, and buttons. */
export class SelectionBox extends DialogBox {
  static override readonly className: string = "XmSelectionBox";
  static override readonly resources: ResourceTable = selectionResources;
  static override readonly actions: ActionTable = selectionActions;

  /** @internal Whether the latest items matter most, so that the arrow keys start from the end. */
  get [IS_HISTORY](): boolean {
    return false;
  }

  /** @internal */
  get [LIST](): List | undefined {
    return this[PARTS].get("ItemsList");
  }

  /** @internal */
  protected get [FORWARDING](): Forwarding {
    return FORWARDED;
  }

  /** @internal Whether XtSetValues of any resource at all brings the box back to the size that it needs. */
  protected get [REFITS_AT_ANY_CHANGE](): boolean {
    return true;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const { dialogType: type } = this;
    const isCommand = type === Xm.XmDIALOG_COMMAND;
    this.accelerators ??= this.textAccelerators;
    if (type !== Xm.XmDIALOG_PROMPT) {
      if (!isCommand) this[PARTS].addLabel("Items", this.listLabelString ?? "Items");
      const list = this[ADD_LIST]("ItemsList", given);
      XtAddCallback(list, "browseSelectionCallback", (_list, _data, { item }) =>
        this[ITEM_CHOSEN](item),
      );
    }
    this[PARTS].addLabel("Selection", this.selectionLabelString ?? (isCommand ? ">" : "Selection"));
    const text = this[ADD_FIELD]("Text");
    if (given.has("textString")) showText(this, "Text", this.textString);
    if (this[LIST] && this.textString && !isCommand) XmListSelectItem(this[LIST], this.textString);
    this.initialFocus ??= text;
    if (!isCommand) this.#addButtons();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.dialogType !== old.dialogType)
      complain(this, "dialogType cannot change after creation");
    this.dialogType = old.dialogType;
    this[CHANGE_PARTS](old, this[REFITS_AT_ANY_CHANGE], () => this[UPDATE_PARTS](given, old));
    return redraw;
  }

  /** @internal The selection as it stands. */
  [SELECTION_VALUE](): XmString {
    return XmString.parse(textOf(this, "Text"));
  }

  /** @internal The list that the arrow keys in a field move through. */
  [LIST_FOR_ARROW_KEYS](): List | undefined {
    return this[LIST];
  }

  /** @internal */
  [RESTORE_TEXT](): void {
    if (this[LIST]) showText(this, "Text", this[LIST].selectedItems[0] ?? null);
  }

  /** @internal */
  protected [UPDATE_PARTS](given: Given, _old: this): void {
    // As in Motif, new items must first make do with the room that the list has.
    const forward = (): void => this[PARTS].forward(this[FORWARDING], given);
    if (given.has("listItems") && !given.has("listVisibleItemCount")) this[HOLD_LAYOUT](forward);
    else forward();
    if (!given.has("textString")) return;
    showText(this, "Text", this.textString);
    if (this.window) this[PARTS].get<TextField>("Text")?.[EDITOR].takeDestinationIfEditable();
  }

  /** @internal */
  protected override [CAN_BE_WORK_AREA](): boolean {
    return true;
  }

  /** @internal A list of constant size would keep any width that it has; the box makes room for whole items. */
  protected override [WANTED_GEOMETRY_OF](child: RectObj): Geometry {
    const wanted = super[WANTED_GEOMETRY_OF](child);
    const list = this[PARTS].get<List>(child.name.replace(/SW$/, ""));
    if (list?.parent !== child || list.itemCount === 0) return wanted;
    const { width } = list[LAYOUT].sizeFor(list.visibleItemCount);
    return { ...wanted, width: wanted.width + width - preferredGeometry(list).width };
  }

  /** @internal */
  protected override [OWN_ROWS](): Row<RectObj>[] {
    const work = (placement: number): Row<RectObj>[] =>
      placement === this.childPlacement ? [this.#rowOf(this[WORK_AREA], true)] : [];
    return [
      ...work(Xm.XmPLACE_TOP),
      ...this[LIST_ROWS](),
      ...work(Xm.XmPLACE_ABOVE_SELECTION),
      ...this[LABELLED_ROWS]("Selection", "Text"),
      ...work(Xm.XmPLACE_BELOW_SELECTION),
    ];
  }

  /** @internal */
  protected [LIST_ROWS](): Row<RectObj>[] {
    const [label, list] = this[LABELLED_ROWS]("Items", windowOf(this[LIST]));
    return [label, { ...list, leastHeight: LEAST_LIST_HEIGHT }];
  }

  /** @internal A label, and close beneath it what it names. */
  protected [LABELLED_ROWS](
    label: string,
    subject: RectObj | string | undefined,
  ): [Row<RectObj>, Row<RectObj>] {
    const first = this.#rowOf(label, true);
    return [first, this.#rowOf(subject, first.cells.length === 0)];
  }

  /** @internal */
  protected [ITEM_CHOSEN](item: XmString): void {
    showText(this, "Text", item);
  }

  /** @internal A double click on an item does what Return does. */
  protected [ITEM_ACTIVATED](item: XmString, event: XEvent | null): void {
    this[ITEM_CHOSEN](item);
    if (event && !isKeyEvent(event)) this.takeDialogKey("activate", event);
  }

  /** @internal */
  protected [CALL_DATA](reason: number, event: XEvent | null): XmSelectionBoxCallbackStruct {
    const value = this[SELECTION_VALUE]();
    return { reason, event, value, length: String(value).length };
  }

  /** @internal */
  protected [REPORT](
    list: XtCallbackList<XmSelectionBoxCallbackStruct>,
    reason: number,
    event: XEvent | null,
  ): void {
    callCallbacks(this, list, this[CALL_DATA](reason, event));
  }

  /** @internal */
  protected [APPLY_PRESSED](event: XEvent | null): void {
    this[REPORT](this.applyCallback, Common.XmCR_APPLY, event);
  }

  /** @internal */
  protected [LIST_ARGS](_name: string): Record<string, unknown> {
    return { selectionPolicy: XmBROWSE_SELECT, listSizePolicy: XmCONSTANT };
  }

  /** @internal */
  protected [ADD_LIST](name: string, given: Given): List {
    const args = {
      ...this[PARTS].argsFor(name, this[FORWARDING], given),
      ...this[LIST_ARGS](name),
      visibleItemCount: this.listVisibleItemCount,
      navigationType: Common.XmSTICKY_TAB_GROUP,
    };
    const list = this[PARTS].make(name, () => XmCreateScrolledList(this, name, args));
    changeManaged([], [list]);
    XtAddCallback(list, "defaultActionCallback", (_list, _data, { item, event }) =>
      this[ITEM_ACTIVATED](item, event),
    );
    return list;
  }

  /** @internal */
  protected [ADD_FIELD](name: string): TextField {
    const args = {
      columns: this.textColumns,
      resizeWidth: false,
      navigationType: Common.XmSTICKY_TAB_GROUP,
    };
    const field = this[PARTS].add(name, TextField, args);
    XtInstallAccelerators(field, this);
    return field;
  }

  #rowOf(child: RectObj | string | undefined, isSetApart: boolean): Row<RectObj> {
    return { cells: this[CELLS_OF](child), fill: "widen", isSetApart };
  }

  #addButtons(): void {
    const parts = this[PARTS];
    parts.addSeparator();
    const ok = parts.addButton("OK", this.okLabelString ?? "OK", (event) => this.#okPressed(event));
    const apply = parts.addButton("Apply", this.applyLabelString ?? "Apply", (event) =>
      this[APPLY_PRESSED](event),
    );
    this.cancelButton = parts.addButton("Cancel", this.cancelLabelString ?? "Cancel", (event) =>
      this[REPORT](this.cancelCallback, Common.XmCR_CANCEL, event),
    );
    parts.addButton("Help", this.helpLabelString ?? "Help", (event) => this.#helpPressed(event));
    if (this.dialogType === Xm.XmDIALOG_PROMPT || this.dialogType === Common.XmDIALOG_WORK_AREA)
      changeManaged([apply], []);
    this[SET_DEFAULT_BUTTON](ok);
  }

  #okPressed(event: XEvent | null): void {
    const list = this[LIST];
    if (this.mustMatch && list && !XmListItemExists(list, textOf(this, "Text")))
      this[REPORT](this.noMatchCallback, Common.XmCR_NO_MATCH, event);
    else this[REPORT](this.okCallback, Common.XmCR_OK, event);
  }

  #helpPressed(event: XEvent | null): void {
    if (this.helpCallback.length > 0) this[REPORT](this.helpCallback, Common.XmCR_HELP, event);
    else if (event) requestHelp(this, event);
  }
}

export const [
  /** Makes a SelectionBox, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateSelectionBox,
  /** Makes a SelectionBox, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateSelectionBox,
  /** Makes and manages a SelectionBox, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedSelectionBox,
] = creatorsOf(SelectionBox);

/** Whether a widget is a SelectionBox, or of a subclass. It narrows the type too. */
export const XmIsSelectionBox = classTest(SelectionBox);

/**
 * The part that an XmDIALOG constant names, or null if this box lacks it. Throws for a constant
 * that names no part of a selection box.
 */
export function XmSelectionBoxGetChild(widget: Widget, child: number): Widget | null {
  const box = requireClass(widget, SelectionBox, "XmSelectionBoxGetChild");
  return box[PART_FOR](SELECTION_PARTS, child, "XmSelectionBoxGetChild");
}
