import type { List } from "../list/list.js";
import { XmListSetHorizPos } from "../list/selection-api.js";
import { TextLayout } from "../strings/text-layout.js";
import type { XmString } from "../strings/xm-string.js";

// The two lists of a file selection box, whose items may all begin with the directory's path.

/** Whether the list's items are other than these. */
export function differs({ items }: List, old: readonly XmString[] = []): boolean {
  return items.length !== old.length || items.some((item, at) => String(item) !== String(old[at]));
}

/** How wide the directory's path is in the list's font. */
export function pathWidth({ fontList }: List, directory: XmString | null): number {
  return directory ? new TextLayout(directory, fontList).width : 0;
}

/** Scrolls the directory's path out of sight, if the items begin with it. */
export function scrollToNames(list: List | undefined, directory: XmString | null): void {
  if (!list) return;
  const hasPath = String(list.items[0]).startsWith(String(directory));
  XmListSetHorizPos(list, hasPath ? pathWidth(list, directory) : 0);
}
