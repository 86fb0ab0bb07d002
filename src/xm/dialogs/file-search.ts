import { XtSetValues } from "../../xt/api/resources.js";
import type { XEvent } from "../../xlib/event.js";
import { XmCR_NONE } from "../constants.js";
import { soundWarning } from "../shells/bell.js";
import { XmString, type XmStringLike } from "../strings/xm-string.js";
import * as Xm from "./constants.js";
import { directoryOf, findMatches, isDirectory, namesIn, splitMask } from "./file-patterns.js";
import type { FileSelectionBox } from "./file-selection-box.js";
import { SELECTION_VALUE } from "./members.js";

/** A search procedure may change it, for those that run after. */
export interface XmFileSelectionBoxCallbackStruct {
  reason: number;
  event: XEvent | null;
  value: XmString;
  length: number;
  mask: XmString;
  mask_length: number;
  dir: XmString;
  dir_length: number;
  pattern: XmString;
  pattern_length: number;
}

/** What is known of a search as it begins. Whatever is null is left to the qualifying procedure. */
export interface XmFileSearchRequest {
  readonly reason: number;
  readonly event: XEvent | null;
  readonly value: XmStringLike;
  readonly mask: XmStringLike;
  readonly dir: XmStringLike;
  readonly pattern: XmStringLike;
}

export type XmSearchProc = (
  widget: FileSelectionBox,
  searchData: XmFileSelectionBoxCallbackStruct,
) => void;

/** Returns what C's fills in. */
export type XmQualifyProc = (
  widget: FileSelectionBox,
  inputData: XmFileSearchRequest,
) => XmFileSelectionBoxCallbackStruct;

export function requestOf(known: Partial<XmFileSearchRequest>): XmFileSearchRequest {
  const unknown = { event: null, value: null, mask: null, dir: null, pattern: null };
  return { reason: XmCR_NONE, ...unknown, ...known };
}

export function searchDataOf(
  { reason, event }: Pick<XmFileSearchRequest, "reason" | "event">,
  value: string,
  dir: string,
  pattern: string,
  mask: string = dir + pattern,
): XmFileSelectionBoxCallbackStruct {
  return {
    reason,
    event,
    value: XmString.parse(value),
    length: value.length,
    mask: XmString.parse(mask),
    mask_length: mask.length,
    dir: XmString.parse(dir),
    dir_length: dir.length,
    pattern: XmString.parse(pattern),
    pattern_length: pattern.length,
  };
}

export const qualifySearchData: XmQualifyProc = (box, input) => {
  const { files } = box.display;
  const [dir, pattern] =
    input.mask === null ? [box.directory, box.pattern] : splitMask(files, String(input.mask));
  return searchDataOf(
    input,
    String(input.value ?? box[SELECTION_VALUE]()),
    directoryOf(files, String(input.dir ?? dir ?? "")),
    String(input.pattern ?? pattern ?? "") || "*",
  );
};

function isShown({ fileFilterStyle }: FileSelectionBox, path: string): boolean {
  return fileFilterStyle === Xm.XmFILTER_NONE || !/(^|\/)\.[^/]*$/.test(path);
}

/** Makes the paths whole, if they are to be shown so. */
function itemsOf(box: FileSelectionBox, directory: string, paths: string[]): string[] {
  return box.pathMode === Xm.XmPATH_MODE_FULL ? paths.map((path) => directory + path) : paths;
}

export const searchDirectories: XmSearchProc = (box, { dir }) => {
  const { files } = box.display;
  const directory = String(dir);
  const names = namesIn(files, directory);
  if (!names) {
    soundWarning(box);
    return XtSetValues(box, { directoryValid: false, listUpdated: false });
  }
  const found = names.filter(
    (name) => name === ".." || (isShown(box, name) && isDirectory(files, directory + name)),
  );
  const dirListItems = itemsOf(box, directory, found);
  XtSetValues(box, { dirListItems, directoryValid: true, listUpdated: true });
};

export const searchFiles: XmSearchProc = (box, { dir, pattern }) => {
  const { files } = box.display;
  const directory = String(dir);
  const wanted = box.fileTypeMask === Xm.XmFILE_DIRECTORY ? "directory" : "file";
  const isOfType = (path: string): boolean =>
    box.fileTypeMask === Xm.XmFILE_ANY_TYPE || files.stat(directory + path)?.kind === wanted;
  const found = findMatches(files, directory, String(pattern)).filter(
    (path) => isShown(box, path) && isOfType(path),
  );
  XtSetValues(box, { fileListItems: itemsOf(box, directory, found), listUpdated: true });
};
