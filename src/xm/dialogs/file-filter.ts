import * as Xm from "./constants.js";
import type { FileSelectionBox } from "./file-selection-box.js";
import { showText, textOf } from "./fields.js";
import { PARTS } from "./members.js";
import { XmTextSetString } from "../text/api.js";
import { XmString } from "../strings/xm-string.js";
import { focusOf } from "../traversal/focus.js";
import { pathFrom } from "./file-patterns.js";
import { type XmFileSearchRequest, requestOf } from "./file-search.js";

// The fields in which a file selection box shows what it searches for, and the user changes that.

/** Whether the directory has a field of its own, and is left out of the filter and the lists. */
export function isRelative({ pathMode }: FileSelectionBox): boolean {
  return pathMode === Xm.XmPATH_MODE_RELATIVE;
}

/** Whether the focus is on one of the parts that make up the filter. */
export function isFiltering(box: FileSelectionBox): boolean {
  const { item } = focusOf(box);
  return ["FilterText", "DirText", "DirList"].some((name) => item === box[PARTS].get(name));
}

export function maskOf(box: FileSelectionBox): XmString {
  return XmString.parse(textOf(box, "FilterText"));
}

/** The search that the fields ask for now. */
export function typedFilter(box: FileSelectionBox): Partial<XmFileSearchRequest> {
  const filter = textOf(box, "FilterText");
  return isRelative(box) ? { dir: textOf(box, "DirText"), pattern: filter } : { mask: filter };
}

export function showFilter(box: FileSelectionBox, directory: string, pattern: string): void {
  showText(box, "DirText", directory);
  showText(box, "FilterText", isRelative(box) ? pattern : directory + pattern);
}

/** Shows a filter just as the program gave it, for a box whose first search has failed. */
export function showGivenFilter(
  box: FileSelectionBox,
  directory: XmString | null,
  pattern: XmString | null,
): void {
  for (const [name, text] of Object.entries({ DirText: directory, FilterText: pattern })) {
    const field = box[PARTS].get(name);
    if (field) XmTextSetString(field, String(text ?? ""));
  }
}

/** Puts an item of the list of directories into the filter, without searching yet. */
export function showChosenDirectory(box: FileSelectionBox, item: string): void {
  const dir = pathFrom(String(box.directory ?? ""), item);
  const data = box.qualifySearchDataProc(box, requestOf({ mask: maskOf(box), dir }));
  if (isRelative(box)) showText(box, "DirText", data.dir);
  else showText(box, "FilterText", data.mask);
}
