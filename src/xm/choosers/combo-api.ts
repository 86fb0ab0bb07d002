import { quote } from "../../render/data-error.js";
import { createWidget, requireAlive } from "../../xt/create.js";
import { requireClass } from "../../xt/names.js";
import { argMapOf } from "../../xt/resources/args.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import type { Creator } from "../creators.js";
import { indexOfItem, XmListAddItemUnselected } from "../list/item-api.js";
import { deleteItems, indexOfPosition, itemAt } from "../list/list-contents.js";
import type { XmStringLike } from "../strings/xm-string.js";
import { ComboBox } from "./combo-box.js";
import { XmDROP_DOWN_COMBO_BOX, XmDROP_DOWN_LIST } from "./constants.js";
import { SCROLL_TO } from "../list/members.js";
import { CHOICE } from "./members.js";

// Positions here count from 1, whatever `positionMode` says.

function boxOf(widget: Widget, caller: string): ComboBox {
  requireAlive(widget, caller);
  return requireClass(widget, ComboBox, caller);
}

function creatorOfType(type: number): Creator<ComboBox> {
  return (parent, name, args, count) =>
    createWidget(name, ComboBox, parent, argMapOf(args, count).set("comboBoxType", type));
}

/** Makes a combo box whose text can be edited and whose list drops down. It starts unmanaged. */
export const XmCreateDropDownComboBox = creatorOfType(XmDROP_DOWN_COMBO_BOX);
/**
 * Makes a combo box whose text can only be chosen from a list that drops down. It starts unmanaged.
 */
export const XmCreateDropDownList = creatorOfType(XmDROP_DOWN_LIST);

/**
 * Inserts an item at a position from 1, or with 0 at the end. With `unique`, one that is there
 * already is not added. A plain string will do.
 */
export function XmComboBoxAddItem(
  widget: Widget,
  item: XmStringLike,
  position: number,
  unique: boolean = false,
): void {
  const { list, [CHOICE]: choice } = boxOf(widget, "ComboBoxAddItem");
  if (unique && indexOfItem(list, item) !== undefined) return;
  XmListAddItemUnselected(list, item, position);
  if (!choice.hasUnreportedText) XmComboBoxUpdate(widget);
}

/**
 * Deletes the item at a position from 1, where 0 is the last. If it was selected, the one that
 * takes its place will be.
 */
export function XmComboBoxDeletePos(widget: Widget, position: number): void {
  const box = boxOf(widget, "ComboBoxDeletePos");
  const { list } = box;
  const choice = box[CHOICE];
  const index = indexOfPosition(list, position);
  if (index === undefined)
    return complain(
      box,
      `ComboBoxDeletePos: there is no position ${position} among ${list.itemCount} items`,
    );
  const wasSelected = index === choice.index;
  deleteItems(list, [index]);
  if (wasSelected && index < list.itemCount) choice.select(index, true);
}

function selectItem(box: ComboBox, item: XmStringLike, caller: string): number | undefined {
  const index = indexOfItem(box.list, item);
  if (index === undefined)
    complain(box, `${caller}: there is no item ${quote(String(item ?? ""))}`);
  else box[CHOICE].select(index, false);
  return index;
}

/** Selects an item and shows it in the text, without the selection callbacks. */
export function XmComboBoxSelectItem(widget: Widget, item: XmStringLike): void {
  selectItem(boxOf(widget, "ComboBoxSelectItem"), item, "ComboBoxSelectItem");
}

/** Like XmComboBoxSelectItem, and scrolls the item to the top of the list. */
export function XmComboBoxSetItem(widget: Widget, item: XmStringLike): void {
  const box = boxOf(widget, "ComboBoxSetItem");
  const index = selectItem(box, item, "ComboBoxSetItem");
  if (index !== undefined) box.list[SCROLL_TO](index);
}

/** Makes the text show what the program has selected in the list itself. */
export function XmComboBoxUpdate(widget: Widget): void {
  const { list, [CHOICE]: choice } = boxOf(widget, "XmComboBoxUpdate");
  if (choice.index !== undefined) choice.showText(itemAt(list, choice.index));
}
