import { clamp, countBelow } from "../../render/numbers.js";
import { pathOf } from "../../xt/names.js";
import type { Given } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import type { XmString } from "../strings/xm-string.js";
import {
  XmADD_MODE,
  XmBROWSE_SELECT,
  XmEXTENDED_SELECT,
  XmMULTIPLE_SELECT,
  XmNORMAL_MODE,
} from "./constants.js";
import { ItemSizes } from "./item-sizes.js";
import type { List } from "./list.js";
import {
  CONTENTS_CHANGED,
  LAST_TOP_INDEX,
  SELECTION,
  UPDATE_VIEW,
  SIZES,
  TOP_INDEX,
} from "./members.js";

// Changes to a list's items, and the resources that describe them and the selection.

/** Spreading a longer array could overflow the stack. */
const MOST_ARGUMENTS = 1000;

const COUNT_OF = {
  items: "itemCount",
  selectedItems: "selectedItemCount",
  selectedPositions: "selectedPositionCount",
} as const;

/** Cuts an array to the count that was given with it. Says whether either was given. */
function cutToCount(list: List, name: keyof typeof COUNT_OF, given: Given): boolean {
  const countName = COUNT_OF[name];
  const { length } = list[name];
  if (given.has(countName) && list[countName] > length)
    complain(list, `${countName} is ${list[countName]}, but ${name} has only ${length}`);
  else if (given.has(countName))
    Object.assign(list, { [name]: list[name].slice(0, list[countName]) });
  list[countName] = list[name].length;
  return given.has(name) || given.has(countName);
}

/** Says whether an item is among the list's `selectedItems`. */
function selectedTest({ selectedItems }: List): (item: XmString) => boolean {
  const texts = new Set(selectedItems.map(String));
  return (item) => texts.size > 0 && texts.has(String(item));
}

/** The indexes of those of `items` that are among the list's `selectedItems`. */
function selectedAmong(list: List, items: readonly XmString[]): number[] {
  const isSelected = selectedTest(list);
  const indexes: number[] = [];
  for (const [index, item] of items.entries()) if (isSelected(item)) indexes.push(index);
  return indexes;
}

/** The item at an index from 0, which must exist. */
export function itemAt(list: List, index: number): XmString {
  const item = list.items[index];
  if (!item) throw new RangeError(`${pathOf(list)} has no item at position ${index + 1}`);
  return item;
}

export function publishPositions(list: List): void {
  list.selectedPositions = list[SELECTION].indexes().map((index) => index + 1);
  list.selectedPositionCount = list.selectedPositions.length;
}

/** Makes the resources say what is selected now. */
export function publishSelection(list: List): void {
  publishPositions(list);
  list.selectedItems = list.selectedPositions.map((position) => itemAt(list, position - 1));
  list.selectedItemCount = list.selectedItems.length;
}

export function allowsMany({ selectionPolicy }: List): boolean {
  return selectionPolicy === XmMULTIPLE_SELECT || selectionPolicy === XmEXTENDED_SELECT;
}

export function followsDrag({ selectionPolicy }: List): boolean {
  return selectionPolicy === XmBROWSE_SELECT || selectionPolicy === XmEXTENDED_SELECT;
}

/** Only the extended policy has a choice of modes. */
export function modeFor({ selectionPolicy }: List, wanted: number): number {
  if (selectionPolicy === XmEXTENDED_SELECT) return wanted;
  return selectionPolicy === XmBROWSE_SELECT ? XmNORMAL_MODE : XmADD_MODE;
}

/** In normal mode the item with the location cursor is selected; alone, it does not stay so in add mode. */
export function setAddMode(list: List, isAdding: boolean): void {
  const selection = list[SELECTION];
  list.selectionMode = modeFor(list, isAdding ? XmADD_MODE : XmNORMAL_MODE);
  if (list.selectionPolicy === XmEXTENDED_SELECT && list.itemCount > 0) {
    const isSelected = selection.has(selection.cursor);
    if (!isAdding && !isSelected) selection.start(selection.cursor);
    else if (isAdding && isSelected && selection.size === 1) selection.replaceWith([]);
    publishSelection(list);
  }
  list[UPDATE_VIEW]();
}

/** Acts on the items and the selection that were given as resources. `old` is absent at creation. */
export function applyGivenContents(list: List, given: Given, old?: List): void {
  const selection = list[SELECTION];
  const hasItems = cutToCount(list, "items", given);
  const hasSelectedItems = cutToCount(list, "selectedItems", given);
  const hasPositions = cutToCount(list, "selectedPositions", given);
  if (hasItems || list.fontList !== old?.fontList)
    list[SIZES] = new ItemSizes(list.fontList, list.items);
  if (hasItems && !given.has("topItemPosition") && list[TOP_INDEX] >= list[LAST_TOP_INDEX])
    list.topItemPosition = list[LAST_TOP_INDEX] + 1;

  if (hasPositions && !hasSelectedItems) {
    const indexes = list.selectedPositions.map((position) => indexOfPosition(list, position));
    selection.replaceWith(indexes.filter((index) => index !== undefined));
    publishSelection(list);
  } else if (hasItems || hasSelectedItems) {
    selection.replaceWith(selectedAmong(list, list.items));
    publishPositions(list);
  } else {
    return;
  }
  const last = list.selectedPositions.at(-1);
  if (last && (hasSelectedItems || hasPositions)) selection.cursor = last - 1;
  else if (hasItems) selection.cursor = 0;
  selection.anchor = selection.cursor;
}

/** The index from 0 of a position from 1, where 0 stands for the last. Undefined if there is no such item. */
export function indexOfPosition({ itemCount }: List, position: number): number | undefined {
  const index = (Math.trunc(position) || itemCount) - 1;
  return index >= 0 && index < itemCount ? index : undefined;
}

export function withinItems({ itemCount }: List, index: number): number {
  return clamp(index, 0, itemCount - 1);
}

/** With `mayBeSelected`, those that are among `selectedItems` are selected. */
export function insertItems(
  list: List,
  at: number,
  items: readonly XmString[],
  mayBeSelected: boolean,
): void {
  const selection = list[SELECTION];
  const hasTail = at < list.itemCount;
  if (items.length <= MOST_ARGUMENTS) list.items.splice(at, 0, ...items);
  else list.items = list.items.slice(0, at).concat(items, list.items.slice(at));
  list[SIZES].count("add", items);
  const newIndexOf = (index: number): number =>
    index >= at && hasTail ? index + items.length : index;
  if (hasTail) selection.renumber(newIndexOf);
  selection.cursor = newIndexOf(selection.cursor);
  selection.anchor = newIndexOf(selection.anchor);
  const matches = mayBeSelected ? selectedAmong(list, items).map((offset) => at + offset) : [];
  if (allowsMany(list)) for (const index of matches) selection.set(index, true);
  else if (matches.length > 0) selection.replaceWith(matches.slice(-1));
  if (hasTail || matches.length > 0) publishPositions(list);
  list.itemCount = list.items.length;
  list[CONTENTS_CHANGED]();
}

export function replaceItems(
  list: List,
  replacements: ReadonlyMap<number, XmString>,
  mayBeSelected: boolean,
): void {
  const isSelected = selectedTest(list);
  const selection = list[SELECTION];
  const sizes = list[SIZES];
  const touchesSelection = [...replacements.keys()].some((index) => selection.has(index));
  for (const [index, item] of replacements) {
    sizes.count("add", [item]);
    sizes.count("remove", [itemAt(list, index)]);
    list.items[index] = item;
    selection.set(index, mayBeSelected && (selection.has(index) || isSelected(item)));
  }
  if (touchesSelection) publishSelection(list);
  else publishPositions(list);
  list[CONTENTS_CHANGED]();
}

/** With `holdsView`, deleting items above those in view does not bring others into it. */
export function deleteItems(
  list: List,
  indexes: Iterable<number>,
  holdsView: boolean = false,
): void {
  const { items } = list;
  const selection = list[SELECTION];
  const doomed = new Set(indexes);
  const ascending = [...doomed].sort((a, b) => a - b);
  const [first] = ascending;
  if (first === undefined) return;
  list[SIZES].count(
    "remove",
    ascending.map((index) => itemAt(list, index)),
  );
  if (doomed.size === 1) items.splice(first, 1);
  else list.items = items.filter((_, index) => !doomed.has(index));
  list.itemCount = list.items.length;

  const newIndexOf = (index: number): number => index - countBelow(ascending, index);
  // What was on an item that has gone falls back to an earlier one.
  const nearest = (index: number): number =>
    withinItems(list, doomed.has(index) ? index - doomed.size : newIndexOf(index));
  selection.renumber((index) => (doomed.has(index) ? undefined : newIndexOf(index)));
  selection.cursor = nearest(selection.cursor);
  selection.anchor = nearest(selection.anchor);
  const top = list[TOP_INDEX];
  const lastTop = list[LAST_TOP_INDEX];
  const follows = holdsView && first < top && lastTop > 0;
  list.topItemPosition = (follows ? Math.max(0, top - doomed.size) : Math.min(top, lastTop)) + 1;
  publishSelection(list);
  list[CONTENTS_CHANGED]();
}
