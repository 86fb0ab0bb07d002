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
import { XmString, type XmStringLike } from "../strings/xm-string.js";
import { XmTextSetInsertionPosition, XmTextSetString } from "../text/api.js";
import { TextField } from "../text/text-field.js";
import * as Xm from "./constants.js";
import { DialogBox } from "./dialog-box.js";
import { dialogCreatorOf } from "./dialog-creator.js";
import type { Forwarding } from "./parts.js";
import { LEAST_LIST_HEIGHT, type Row } from "./row-layout.js";
import { selectionActions } from "./selection-actions.js";
import {
  FORWARDED,
  selectionResources,
  type XmSelectionBoxCallbackStruct,
} from "./selection-resources.js";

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
  get isHistory(): boolean {
    return false;
  }

  /** @internal */
  get list(): List | undefined {
    return this.parts.get("ItemsList");
  }

  /** @internal */
  protected get forwarded(): Forwarding {
    return FORWARDED;
  }

  /** @internal Whether XtSetValues of any resource at all brings the box back to the size that it needs. */
  protected get refitsAtAnyChange(): boolean {
    return true;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const { dialogType: type } = this;
    const isCommand = type === Xm.XmDIALOG_COMMAND;
    this.accelerators ??= this.textAccelerators;
    if (type !== Xm.XmDIALOG_PROMPT) {
      if (!isCommand) this.addLabel("Items", this.listLabelString ?? "Items");
      const list = this.addList("ItemsList", given);
      XtAddCallback(list, "browseSelectionCallback", (_list, _data, { item }) =>
        this.itemChosen(item),
      );
    }
    this.addLabel("Selection", this.selectionLabelString ?? (isCommand ? ">" : "Selection"));
    const text = this.addField("Text");
    if (given.has("textString")) this.showText("Text", this.textString);
    if (this.list && this.textString && !isCommand) XmListSelectItem(this.list, this.textString);
    this.initialFocus ??= text;
    if (!isCommand) this.addButtons();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.dialogType !== old.dialogType)
      complain(this, "dialogType cannot change after creation");
    this.dialogType = old.dialogType;
    this.reshape(old, this.refitsAtAnyChange, () => this.updateParts(given, old));
    return redraw;
  }

  /** @internal The selection as it stands. */
  value(): XmString {
    return XmString.parse(this.textOf("Text"));
  }

  /** @internal The list that the arrow keys in a field move through. */
  steeredList(): List | undefined {
    return this.list;
  }

  /** @internal */
  restoreText(): void {
    if (this.list) this.showText("Text", this.list.selectedItems[0] ?? null);
  }

  /** @internal */
  protected updateParts(given: Given, _old: this): void {
    // As in Motif, new items must first make do with the room that the list has.
    const forward = (): void => this.parts.forward(this.forwarded, given);
    if (given.has("listItems") && !given.has("listVisibleItemCount")) this.holdLayout(forward);
    else forward();
    if (!given.has("textString")) return;
    this.showText("Text", this.textString);
    if (this.window) this.parts.get<TextField>("Text")?.editor.becomeDestination();
  }

  /** @internal */
  protected override canBeWorkArea(): boolean {
    return true;
  }

  /** @internal A list of constant size would keep any width that it has; the box makes room for whole items. */
  protected override preferenceOf(child: RectObj): Geometry {
    const wanted = super.preferenceOf(child);
    const list = this.parts.get<List>(child.name.replace(/SW$/, ""));
    if (list?.parent !== child || list.itemCount === 0) return wanted;
    const { width } = list.layout.sizeFor(list.visibleItemCount);
    return { ...wanted, width: wanted.width + width - preferredGeometry(list).width };
  }

  /** @internal */
  protected override ownRows(): Row<RectObj>[] {
    const work = (placement: number): Row<RectObj>[] =>
      placement === this.childPlacement ? [this.rowOf(this.workArea, true)] : [];
    return [
      ...work(Xm.XmPLACE_TOP),
      ...this.listRows(),
      ...work(Xm.XmPLACE_ABOVE_SELECTION),
      ...this.labelledRows("Selection", "Text"),
      ...work(Xm.XmPLACE_BELOW_SELECTION),
    ];
  }

  /** @internal */
  protected listRows(): Row<RectObj>[] {
    const [label, list] = this.labelledRows("Items", windowOf(this.list));
    return [label, { ...list, leastHeight: LEAST_LIST_HEIGHT }];
  }

  /** @internal A label, and close beneath it what it names. */
  protected labelledRows(
    label: string,
    subject: RectObj | string | undefined,
  ): [Row<RectObj>, Row<RectObj>] {
    const first = this.rowOf(label, true);
    return [first, this.rowOf(subject, first.cells.length === 0)];
  }

  /** @internal */
  protected textOf(field: string): string {
    return this.parts.get<TextField>(field)?.value ?? "";
  }

  /** @internal Replaces a field's text, and puts the cursor at its end. */
  protected showText(name: string, string: XmStringLike): void {
    const [field, text] = [this.parts.get(name), String(string ?? "")];
    if (!field) return;
    XmTextSetString(field, text);
    XmTextSetInsertionPosition(field, text.length);
  }

  /** @internal */
  protected itemChosen(item: XmString): void {
    this.showText("Text", item);
  }

  /** @internal A double click on an item does what Return does. */
  protected itemActivated(item: XmString, event: XEvent): void {
    this.itemChosen(item);
    if (!isKeyEvent(event)) this.takeDialogKey("activate", event);
  }

  /** @internal */
  protected callData(reason: number, event: XEvent | null): XmSelectionBoxCallbackStruct {
    const value = this.value();
    return { reason, event, value, length: String(value).length };
  }

  /** @internal */
  protected report(
    list: XtCallbackList<XmSelectionBoxCallbackStruct>,
    reason: number,
    event: XEvent | null,
  ): void {
    callCallbacks(this, list, this.callData(reason, event));
  }

  /** @internal */
  protected applyPressed(event: XEvent | null): void {
    this.report(this.applyCallback, Common.XmCR_APPLY, event);
  }

  /** @internal */
  protected listArgs(_name: string): Record<string, unknown> {
    return { selectionPolicy: XmBROWSE_SELECT, listSizePolicy: XmCONSTANT };
  }

  /** @internal */
  protected addList(name: string, given: Given): List {
    const args = {
      ...this.parts.argsFor(name, this.forwarded, given),
      ...this.listArgs(name),
      visibleItemCount: this.listVisibleItemCount,
      navigationType: Common.XmSTICKY_TAB_GROUP,
    };
    const list = this.makePart(name, () => XmCreateScrolledList(this, name, args));
    changeManaged([], [list]);
    XtAddCallback(list, "defaultActionCallback", (_list, _data, { item, event }) =>
      this.itemActivated(item, event!),
    );
    return list;
  }

  /** @internal */
  protected addField(name: string): TextField {
    const args = {
      columns: this.textColumns,
      resizeWidth: false,
      navigationType: Common.XmSTICKY_TAB_GROUP,
    };
    const field = this.addPart(name, TextField, args);
    XtInstallAccelerators(field, this);
    return field;
  }

  private rowOf(child: RectObj | string | undefined, isSetApart: boolean): Row<RectObj> {
    return { cells: this.cellsOf(child), fill: "widen", isSetApart };
  }

  private addButtons(): void {
    this.addSeparator();
    const ok = this.addButton("OK", this.okLabelString ?? "OK", (event) => this.okPressed(event));
    const apply = this.addButton("Apply", this.applyLabelString ?? "Apply", (event) =>
      this.applyPressed(event),
    );
    this.cancelButton = this.addButton("Cancel", this.cancelLabelString ?? "Cancel", (event) =>
      this.report(this.cancelCallback, Common.XmCR_CANCEL, event),
    );
    this.addButton("Help", this.helpLabelString ?? "Help", (event) => this.helpPressed(event));
    if (this.dialogType === Xm.XmDIALOG_PROMPT || this.dialogType === Common.XmDIALOG_WORK_AREA)
      changeManaged([apply], []);
    this.setDefaultButton(ok);
  }

  private okPressed(event: XEvent | null): void {
    const { list } = this;
    if (this.mustMatch && list && !XmListItemExists(list, this.textOf("Text")))
      this.report(this.noMatchCallback, Common.XmCR_NO_MATCH, event);
    else this.report(this.okCallback, Common.XmCR_OK, event);
  }

  private helpPressed(event: XEvent | null): void {
    if (this.helpCallback.length > 0) this.report(this.helpCallback, Common.XmCR_HELP, event);
    else if (event) requestHelp(this, event);
  }
}

export const [XmCreateSelectionBox, XmVaCreateSelectionBox, XmVaCreateManagedSelectionBox] =
  creatorsOf(SelectionBox);
export const XmCreateSelectionDialog = dialogCreatorOf(SelectionBox, Xm.XmDIALOG_SELECTION);
export const XmCreatePromptDialog = dialogCreatorOf(SelectionBox, Xm.XmDIALOG_PROMPT);
export const XmIsSelectionBox = classTest(SelectionBox);

/** Null if this box lacks the part. */
export function XmSelectionBoxGetChild(widget: Widget, child: number): Widget | null {
  const box = requireClass(widget, SelectionBox, "XmSelectionBoxGetChild");
  return box.partFor(SELECTION_PARTS, child, "XmSelectionBoxGetChild");
}
