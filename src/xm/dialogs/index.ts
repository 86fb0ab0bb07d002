export * from "./constants.js";
export * from "./board-dialogs.js";
export * from "./dialog-shell.js";
export * from "./command.js";
export type {
  XmFileSearchRequest,
  XmFileSelectionBoxCallbackStruct,
  XmQualifyProc,
  XmSearchProc,
} from "./file-search.js";
export * from "./file-selection-box.js";
export * from "./message-box.js";
export {
  SelectionBox,
  SelectionBox as xmSelectionBoxWidgetClass,
  XmCreatePromptDialog,
  XmCreateSelectionBox,
  XmCreateSelectionDialog,
  XmIsSelectionBox,
  XmSelectionBoxGetChild,
  XmVaCreateManagedSelectionBox,
  XmVaCreateSelectionBox,
} from "./selection-box.js";
export type { XmSelectionBoxCallbackStruct } from "./selection-resources.js";
