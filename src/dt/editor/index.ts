export * from "./constants.js";
export * from "./content-api.js";
export * from "./dialogs/api.js";
export * from "./editing-api.js";
export * from "./editor.js";
export type { DtEditorFormatSettings } from "./formatting.js";
export type { DtEditorHelpCallbackStruct, DtEditorSelectCallbackStruct } from "./resources.js";
