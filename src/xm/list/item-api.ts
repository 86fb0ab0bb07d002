import { quote } from "../../render/data-error.js";
import { requireAlive } from "../../xt/create.js";
import { requireClass } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { asItem } from "../strings/string-table.js";
import type { XmString, XmStringLike } from "../strings/xm-string.js";
import { deleteItems, indexOfPosition, insertItems, replaceItems } from "./list-contents.js";

import { List } from "./list.js";

// The functions that add, delete, replace and find items. Positions count from 1.

type Items = readonly XmStringLike[];
/** A count may be left out from between the arguments. */
type Counted<Last> = [count: number, last: Last] | [last: Last];

export function listOf(widget: Widget, caller: string): List {
  requireAlive(widget, caller);
  return requireClass(widget, List, caller);
}

export function indexOfItem(list: List, item: XmStringLike): number | undefined {
  const text = String(asItem(item));
  const index = list.items.findIndex((other) => String(other) === text);
  return index < 0 ? undefined : index;
}

function counted<Last>(items: Items, rest: Counted<Last>): [XmString[], Last] {
  return rest.length === 2
    ? [items.slice(0, rest[0]).map(asItem), rest[1]]
    : [items.map(asItem), rest[0]];
}

/** The index of a position. If there is no such item, it warns. */
function checkedIndex(list: List, position: number, caller: string): number | undefined {
  if (position >= 1 && position <= list.itemCount) return Math.trunc(position) - 1;
  complain(list, `${caller}: there is no position ${position} among ${list.itemCount} items`);
  return undefined;
}

function add(
  widget: Widget,
  caller: string,
  items: Items,
  rest: Counted<number>,
  maySelect: boolean,
): void {
  const list = listOf(widget, caller);
  const [added, position] = counted(items, rest);
  const at = position ? indexOfPosition(list, position) : undefined;
  insertItems(list, at ?? list.itemCount, added, maySelect);
}

/**
 * Inserts an item before the one at `position`; with 0, or a position beyond the end, it goes last.
 * It is selected if it is among `selectedItems`. A plain string will do for any item.
 */
export function XmListAddItem(widget: Widget, item: XmStringLike, position: number): void {
  add(widget, "XmListAddItem", [item], [position], true);
}

/** Like XmListAddItem, but the new item is never selected. */
export function XmListAddItemUnselected(
  widget: Widget,
  item: XmStringLike,
  position: number,
): void {
  add(widget, "XmListAddItemUnselected", [item], [position], false);
}

/**
 * Inserts several items as XmListAddItem does. The last argument is the position, and the count
 * before it may be left out.
 */
export function XmListAddItems(widget: Widget, items: Items, ...rest: Counted<number>): void {
  add(widget, "XmListAddItems", items, rest, true);
}

/** Like XmListAddItems, but the new items are never selected. */
export function XmListAddItemsUnselected(
  widget: Widget,
  items: Items,
  ...rest: Counted<number>
): void {
  add(widget, "XmListAddItemsUnselected", items, rest, false);
}

/** Empties the list, and with it the selection. */
export function XmListDeleteAllItems(widget: Widget): void {
  const list = listOf(widget, "XmListDeleteAllItems");
  deleteItems(list, list.items.keys());
}

function deleteMatches(widget: Widget, caller: string, items: Items): void {
  const list = listOf(widget, caller);
  const wanted = new Map<string, number>();
  for (const text of items.map(asItem).map(String)) wanted.set(text, (wanted.get(text) ?? 0) + 1);
  const indexes: number[] = [];
  for (let index = 0; index < list.itemCount && wanted.size > 0; index++) {
    const text = String(list.items[index]);
    const count = wanted.get(text);
    if (!count) continue;
    indexes.push(index);
    if (count > 1) wanted.set(text, count - 1);
    else wanted.delete(text);
  }
  for (const text of wanted.keys()) complain(list, `${caller}: there is no item ${quote(text)}`);
  deleteItems(list, indexes);
}

/** Deletes the first item that has the same text, or warns that there is none. */
export function XmListDeleteItem(widget: Widget, item: XmStringLike): void {
  deleteMatches(widget, "XmListDeleteItem", [item]);
}

/** Deletes one match for each of `items`, and warns of any that has none. The count is optional. */
export function XmListDeleteItems(widget: Widget, items: Items, count?: number): void {
  deleteMatches(widget, "XmListDeleteItems", items.slice(0, count));
}

/**
 * Deletes `count` items from `position` on, or as many as there are. Warns if there is no such
 * position.
 */
export function XmListDeleteItemsPos(widget: Widget, count: number, position: number): void {
  const list = listOf(widget, "XmListDeleteItemsPos");
  const first = count > 0 ? checkedIndex(list, position, "XmListDeleteItemsPos") : undefined;
  if (first === undefined) return;
  const length = Math.min(count, list.itemCount - first);
  deleteItems(
    list,
    Array.from({ length }, (_, offset) => first + offset),
    true,
  );
}

function deletePositions(list: List, caller: string, positions: readonly number[]): void {
  deleteItems(
    list,
    positions.flatMap((position) => checkedIndex(list, position, caller) ?? []),
  );
}

/** Deletes the item at a position, where 0 is the last. Warns if there is none. */
export function XmListDeletePos(widget: Widget, position: number): void {
  const list = listOf(widget, "XmListDeletePos");
  deletePositions(list, "XmListDeletePos", [position || list.itemCount]);
}

/**
 * Deletes the items at these positions, all counted before any has gone. Warns of each that does
 * not exist. The count is optional.
 */
export function XmListDeletePositions(
  widget: Widget,
  positions: readonly number[],
  count?: number,
): void {
  deletePositions(
    listOf(widget, "XmListDeletePositions"),
    "XmListDeletePositions",
    positions.slice(0, count),
  );
}

function replaceMatches(
  list: List,
  oldItems: Items,
  rest: Counted<Items>,
  maySelect: boolean,
): void {
  const [olds, news] = counted(oldItems, rest);
  // The pairs apply in turn, so one may replace what an earlier one has put in.
  const byText = new Map<string, XmString>();
  for (const [at, item] of [...news.slice(0, olds.length).map(asItem).entries()].reverse()) {
    byText.set(String(olds[at]), byText.get(String(item)) ?? item);
  }
  const replacements = new Map<number, XmString>();
  list.items.forEach((item, index) => {
    const replacement = byText.get(String(item));
    if (replacement) replacements.set(index, replacement);
  });
  replaceItems(list, replacements, maySelect);
}

/**
 * Replaces every occurrence of each old item by the new one that is paired with it. The last
 * argument is the new items, and the count before it may be left out.
 */
export function XmListReplaceItems(widget: Widget, oldItems: Items, ...rest: Counted<Items>): void {
  replaceMatches(listOf(widget, "XmListReplaceItems"), oldItems, rest, true);
}

/** Like XmListReplaceItems, but the new items are never selected. */
export function XmListReplaceItemsUnselected(
  widget: Widget,
  oldItems: Items,
  ...rest: Counted<Items>
): void {
  replaceMatches(listOf(widget, "XmListReplaceItemsUnselected"), oldItems, rest, false);
}

function replaceRun(
  widget: Widget,
  caller: string,
  items: Items,
  rest: Counted<number>,
  maySelect: boolean,
): void {
  const list = listOf(widget, caller);
  const [news, position] = counted(items, rest);
  const first = news.length > 0 ? checkedIndex(list, position, caller) : undefined;
  if (first === undefined) return;
  const run = news.slice(0, list.itemCount - first);
  replaceItems(list, new Map(run.map((item, offset) => [first + offset, item])), maySelect);
}

/**
 * Overwrites a run of items, as far as the end of the list. The last argument is the position of
 * the first, and the count before it may be left out.
 */
export function XmListReplaceItemsPos(
  widget: Widget,
  newItems: Items,
  ...rest: Counted<number>
): void {
  replaceRun(widget, "XmListReplaceItemsPos", newItems, rest, true);
}

/** Like XmListReplaceItemsPos, but the new items are never selected. */
export function XmListReplaceItemsPosUnselected(
  widget: Widget,
  newItems: Items,
  ...rest: Counted<number>
): void {
  replaceRun(widget, "XmListReplaceItemsPosUnselected", newItems, rest, false);
}

/**
 * Puts each of `items` at the position that is paired with it, and warns of any that does not
 * exist. The count is optional.
 */
export function XmListReplacePositions(
  widget: Widget,
  positions: readonly number[],
  items: Items,
  count?: number,
): void {
  const list = listOf(widget, "XmListReplacePositions");
  const replacements = new Map<number, XmString>();
  items.slice(0, count).forEach((item, at) => {
    const index = checkedIndex(list, positions[at] ?? 0, "XmListReplacePositions");
    if (index !== undefined) replacements.set(index, asItem(item));
  });
  replaceItems(list, replacements, true);
}

/** Whether the list has an item with the same text. */
export function XmListItemExists(widget: Widget, item: XmStringLike): boolean {
  return indexOfItem(listOf(widget, "XmListItemExists"), item) !== undefined;
}

/** The position of the first item that has the same text, or 0. */
export function XmListItemPos(widget: Widget, item: XmStringLike): number {
  return (indexOfItem(listOf(widget, "XmListItemPos"), item) ?? -1) + 1;
}

/**
 * The positions of all the items that have the same text; null, where C returns False, if none has.
 */
export function XmListGetMatchPos(widget: Widget, item: XmStringLike): number[] | null {
  const text = String(asItem(item));
  const { items } = listOf(widget, "XmListGetMatchPos");
  const positions = items.flatMap((other, index) => (String(other) === text ? index + 1 : []));
  return positions.length > 0 ? positions : null;
}
