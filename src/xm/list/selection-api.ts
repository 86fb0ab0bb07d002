import type { Rect } from "../../render/rect.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { XmStringLike } from "../strings/xm-string.js";
import { XmAUTO_CHANGE, XmMULTIPLE_SELECT } from "./constants.js";
import { indexOfItem, listOf } from "./item-api.js";
import { reportSelection } from "./list-callbacks.js";
import { indexOfPosition, publishSelection, setAddMode } from "./list-contents.js";
import type { List } from "./list.js";
import {
  INDEX_AT,
  IS_IN_VIEW,
  LAYOUT,
  REVEAL,
  SCROLL_SIDEWAYS_TO,
  SCROLL_TO,
  SELECTION,
  UPDATE_VIEW,
  TOP_INDEX,
} from "./members.js";

// The functions that select items and scroll to them. Positions count from 1, and 0 is the last.

function showSelection(list: List): void {
  publishSelection(list);
  list[UPDATE_VIEW]();
}

function select(list: List, index: number | undefined, notify: boolean): void {
  if (index === undefined) return;
  const selection = list[SELECTION];
  if (list.selectionPolicy === XmMULTIPLE_SELECT) selection.toggle(index);
  else selection.start(index);
  selection.cursor = selection.indexes().at(-1) ?? selection.cursor;
  if (notify) reportSelection(list, index, null, XmAUTO_CHANGE);
  else showSelection(list);
}

function deselect(list: List, index: number | undefined): void {
  if (index === undefined) return;
  list[SELECTION].set(index, false);
  showSelection(list);
}

/**
 * Selects the item at a position, where 0 is the last, as a click would: under the multiple policy,
 * one that is selected is deselected. With `notify`, the selection callbacks run.
 */
export function XmListSelectPos(widget: Widget, position: number, notify: boolean = false): void {
  const list = listOf(widget, "XmListSelectPos");
  select(list, indexOfPosition(list, position), notify);
}

/**
 * Like XmListSelectPos, for the first item that has the same text. Does nothing if there is none.
 */
export function XmListSelectItem(
  widget: Widget,
  item: XmStringLike,
  notify: boolean = false,
): void {
  const list = listOf(widget, "XmListSelectItem");
  select(list, indexOfItem(list, item), notify);
}

/** Deselects the item at a position, where 0 is the last, without callbacks. */
export function XmListDeselectPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListDeselectPos");
  deselect(list, indexOfPosition(list, position));
}

/** Deselects the first item that has the same text, without callbacks. */
export function XmListDeselectItem(widget: Widget, item: XmStringLike): void {
  const list = listOf(widget, "XmListDeselectItem");
  deselect(list, indexOfItem(list, item));
}

/** Leaves nothing selected, without callbacks. */
export function XmListDeselectAllItems(widget: Widget): void {
  const list = listOf(widget, "XmListDeselectAllItems");
  list[SELECTION].replaceWith([]);
  showSelection(list);
}

/** Makes `selectedItems` hold exactly the items that are shown as selected. */
export function XmListUpdateSelectedList(widget: Widget): void {
  showSelection(listOf(widget, "XmListUpdateSelectedList"));
}

/** Whether the item at a position, where 0 is the last, is selected. False if there is none. */
export function XmListPosSelected(widget: Widget, position: number): boolean {
  const list = listOf(widget, "XmListPosSelected");
  return list[SELECTION].has(indexOfPosition(list, position) ?? -1);
}

/** The selected positions in ascending order; null, where C returns False, if there are none. */
export function XmListGetSelectedPos(widget: Widget): number[] | null {
  const { [SELECTION]: selection } = listOf(widget, "XmListGetSelectedPos");
  return selection.size > 0 ? selection.indexes().map((index) => index + 1) : null;
}

/**
 * Turns add mode on or off. In it, the keys move the location cursor and leave the selection alone.
 * Only the extended policy has a choice of modes.
 */
export function XmListSetAddMode(widget: Widget, state: boolean): void {
  const list = listOf(widget, "XmListSetAddMode");
  setAddMode(list, state);
}

/** The position of the location cursor, or 0 if the list is empty. */
export function XmListGetKbdItemPos(widget: Widget): number {
  const list = listOf(widget, "XmListGetKbdItemPos");
  return list.itemCount && list[SELECTION].cursor + 1;
}

/** Moves the location cursor and brings it into view. Says whether there is such an item. */
export function XmListSetKbdItemPos(widget: Widget, position: number): boolean {
  const list = listOf(widget, "XmListSetKbdItemPos");
  const index = indexOfPosition(list, position);
  if (index === undefined) return false;
  list[SELECTION].cursor = index;
  list[REVEAL](index);
  list[UPDATE_VIEW]();
  return true;
}

function putAtTop(list: List, index: number | undefined): void {
  if (index !== undefined) list[SCROLL_TO](index);
}

function putAtBottom(list: List, index: number | undefined): void {
  if (index !== undefined) list[SCROLL_TO](index - list.visibleItemCount + 1);
}

/** Scrolls the item at a position, where 0 is the last, to the top. */
export function XmListSetPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListSetPos");
  putAtTop(list, indexOfPosition(list, position));
}

/** Scrolls the first item that has the same text to the top. */
export function XmListSetItem(widget: Widget, item: XmStringLike): void {
  const list = listOf(widget, "XmListSetItem");
  putAtTop(list, indexOfItem(list, item));
}

/** Scrolls the item at a position, where 0 is the last, as near to the bottom as it can go. */
export function XmListSetBottomPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListSetBottomPos");
  putAtBottom(list, indexOfPosition(list, position));
}

/** Scrolls the first item that has the same text as near to the bottom as it can go. */
export function XmListSetBottomItem(widget: Widget, item: XmStringLike): void {
  const list = listOf(widget, "XmListSetBottomItem");
  putAtBottom(list, indexOfItem(list, item));
}

/** Scrolls sideways to a value of the horizontal scroll bar, in pixels. */
export function XmListSetHorizPos(widget: Widget, position: number): void {
  listOf(widget, "XmListSetHorizPos")[SCROLL_SIDEWAYS_TO](position | 0);
}

/** The position of the item at `y` within the list, or 0 if there is none. */
export function XmListYToPos(widget: Widget, y: number): number {
  const list = listOf(widget, "XmListYToPos");
  return y < 0 ? 0 : (list[INDEX_AT](y) ?? -1) + 1;
}

/** Where an item is within the list; null, where C returns False, if it is out of view. */
export function XmListPosToBounds(widget: Widget, position: number): Rect | null {
  const list = listOf(widget, "XmListPosToBounds");
  const index = indexOfPosition(list, position) ?? -1;
  return list[IS_IN_VIEW](index) ? list[LAYOUT].cursorBox(index - list[TOP_INDEX]) : null;
}
