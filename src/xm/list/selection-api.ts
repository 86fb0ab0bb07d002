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
  SHOW,
  TOP,
} from "./members.js";

// The functions that select items and scroll to them. Positions count from 1, and 0 is the last.

function settle(list: List): void {
  publishSelection(list);
  list[SHOW]();
}

function select(list: List, index: number | undefined, notify: boolean): void {
  if (index === undefined) return;
  if (list.selectionPolicy === XmMULTIPLE_SELECT) list[SELECTION].toggle(index);
  else list[SELECTION].start(index);
  list[SELECTION].cursor = list[SELECTION].indexes().at(-1) ?? list[SELECTION].cursor;
  if (notify) reportSelection(list, index, null, XmAUTO_CHANGE);
  else settle(list);
}

function deselect(list: List, index: number | undefined): void {
  if (index === undefined) return;
  list[SELECTION].set(index, false);
  settle(list);
}

/** Does what a click would: under the multiple policy, an item that is selected is deselected. */
export function XmListSelectPos(widget: Widget, position: number, notify: boolean = false): void {
  const list = listOf(widget, "XmListSelectPos");
  select(list, indexOfPosition(list, position), notify);
}

export function XmListSelectItem(
  widget: Widget,
  item: XmStringLike,
  notify: boolean = false,
): void {
  const list = listOf(widget, "XmListSelectItem");
  select(list, indexOfItem(list, item), notify);
}

export function XmListDeselectPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListDeselectPos");
  deselect(list, indexOfPosition(list, position));
}

export function XmListDeselectItem(widget: Widget, item: XmStringLike): void {
  const list = listOf(widget, "XmListDeselectItem");
  deselect(list, indexOfItem(list, item));
}

export function XmListDeselectAllItems(widget: Widget): void {
  const list = listOf(widget, "XmListDeselectAllItems");
  list[SELECTION].replaceWith([]);
  settle(list);
}

/** Makes `selectedItems` hold exactly the items that are shown as selected. */
export function XmListUpdateSelectedList(widget: Widget): void {
  settle(listOf(widget, "XmListUpdateSelectedList"));
}

export function XmListPosSelected(widget: Widget, position: number): boolean {
  const list = listOf(widget, "XmListPosSelected");
  return list[SELECTION].has(indexOfPosition(list, position) ?? -1);
}

/** Null, where C returns False, if nothing is selected. */
export function XmListGetSelectedPos(widget: Widget): number[] | null {
  const { [SELECTION]: selection } = listOf(widget, "XmListGetSelectedPos");
  return selection.size > 0 ? selection.indexes().map((index) => index + 1) : null;
}

/** Only the extended policy has a choice of modes. */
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
  list[SHOW]();
  return true;
}

function putAtTop(list: List, index: number | undefined): void {
  if (index !== undefined) list[SCROLL_TO](index);
}

function putAtBottom(list: List, index: number | undefined): void {
  if (index !== undefined) list[SCROLL_TO](index - list.visibleItemCount + 1);
}

export function XmListSetPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListSetPos");
  putAtTop(list, indexOfPosition(list, position));
}

export function XmListSetItem(widget: Widget, item: XmStringLike): void {
  const list = listOf(widget, "XmListSetItem");
  putAtTop(list, indexOfItem(list, item));
}

export function XmListSetBottomPos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListSetBottomPos");
  putAtBottom(list, indexOfPosition(list, position));
}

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
  return list[IS_IN_VIEW](index) ? list[LAYOUT].cursorBox(index - list[TOP]) : null;
}
