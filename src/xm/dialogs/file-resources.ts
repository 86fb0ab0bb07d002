import { resource, type ResourceType } from "../../xt/resources/resource.js";
import { boolean, enumeration, opaque } from "../../xt/resources/types.js";
import { listResources } from "../list/list-resources.js";
import { xmString, type XmString } from "../strings/xm-string.js";
import * as Xm from "./constants.js";
import {
  qualifySearchData,
  searchDirectories,
  searchFiles,
  type XmQualifyProc,
  type XmSearchProc,
} from "./file-search.js";
import type { FileSelectionBox } from "./file-selection-box.js";
import { captionOf, ofPart, renamed, reportedBy } from "./part-resources.js";
import type { Forwarding } from "./parts.js";
import { FORWARDED, selectionResources as inherited } from "./selection-resources.js";
import { LISTED_FILES } from "./members.js";
import { maskOf } from "./file-filter.js";

const fileTypeMask = enumeration("FileTypeMask", {
  file_directory: Xm.XmFILE_DIRECTORY,
  file_regular: Xm.XmFILE_REGULAR,
  file_any_type: Xm.XmFILE_ANY_TYPE,
});

const pathMode = enumeration("PathMode", {
  path_mode_full: Xm.XmPATH_MODE_FULL,
  path_mode_relative: Xm.XmPATH_MODE_RELATIVE,
});

const fileFilterStyle = enumeration("FileFilterStyle", {
  filter_none: Xm.XmFILTER_NONE,
  filter_hidden_files: Xm.XmFILTER_HIDDEN_FILES,
});

/** Null stands for the standard procedure. */
function procedure<Proc>(standard: Proc): ResourceType<Proc, null> {
  return { ...opaque<Proc>("Proc"), accept: (value) => value ?? standard };
}

export const FILE_FORWARDED = {
  ...FORWARDED,
  dirListItems: ["DirList", "items"],
  dirListItemCount: ["DirList", "itemCount"],
  dirListLabelString: ["Dir", "labelString"],
  dirTextLabelString: ["DirL", "labelString"],
  filterLabelString: ["FilterLabel", "labelString"],
} as const satisfies Forwarding;

/** These take the place of rows in a superclass's table, without changing a type. */
export const overridden = {
  autoUnmanage: resource("AutoUnmanage", boolean, false),
  listItemCount: reportedBy(
    inherited.listItemCount,
    (box: FileSelectionBox): number => box[LISTED_FILES]().length,
  ),
  listItems: reportedBy(inherited.listItems, (box: FileSelectionBox): XmString[] =>
    box[LISTED_FILES](),
  ),
};

export const fileResources = {
  directory: resource("Directory", xmString, null),
  directoryValid: resource("DirectoryValid", boolean, false),
  dirListItemCount: ofPart(
    { ...listResources.itemCount, className: "DirListItemCount" },
    FILE_FORWARDED.dirListItemCount,
    0,
  ),
  dirListItems: ofPart(
    { ...listResources.items, className: "DirListItems" },
    FILE_FORWARDED.dirListItems,
    [],
  ),
  dirListLabelString: captionOf("Dir", "DirListLabelString"),
  dirMask: reportedBy(resource("DirMask", xmString, null), (box: FileSelectionBox): XmString =>
    maskOf(box),
  ),
  dirSearchProc: resource(
    "DirSearchProc",
    procedure<XmSearchProc>(searchDirectories),
    () => searchDirectories,
  ),
  dirSpec: renamed(inherited, "textString", "DirSpec"),
  dirTextLabelString: resource("DirTextLabelString", xmString, null),
  fileFilterStyle: resource("FileFilterStyle", fileFilterStyle, Xm.XmFILTER_NONE),
  fileListItemCount: renamed(overridden, "listItemCount"),
  fileListItems: renamed(overridden, "listItems"),
  fileListLabelString: renamed(inherited, "listLabelString", "FileListLabelString"),
  fileSearchProc: resource(
    "FileSearchProc",
    procedure<XmSearchProc>(searchFiles),
    () => searchFiles,
  ),
  fileTypeMask: resource("FileTypeMask", fileTypeMask, Xm.XmFILE_REGULAR),
  filterLabelString: captionOf("FilterLabel", "FilterLabelString"),
  listUpdated: resource("ListUpdated", boolean, false),
  noMatchString: resource("NoMatchString", xmString, " [    ] "),
  pathMode: resource("PathMode", pathMode, Xm.XmPATH_MODE_FULL),
  pattern: resource("Pattern", xmString, null),
  qualifySearchDataProc: resource(
    "QualifySearchDataProc",
    procedure<XmQualifyProc>(qualifySearchData),
    () => qualifySearchData,
  ),
};
