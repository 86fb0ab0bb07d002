/** For an index that is known to be within the list. A negative one counts from the end. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items.at(index);
  if (item === undefined) throw new RangeError(`A list of ${items.length} has no item ${index}`);
  return item;
}

/** Each item together with the one after it. */
export function neighbours<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((next, index) => [itemAt(items, index), next]);
}
