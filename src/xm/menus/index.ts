export * from "./api.js";
export * from "./cascade-button.js";
export * from "./constants.js";
export * from "./simple.js";
export type { XmRowColumnCallbackStruct } from "./menu-resources.js";
export { MenuShell, MenuShell as xmMenuShellWidgetClass } from "./menu-shell.js";
export type { XmSimpleBoxArgs, XmSimpleCallback } from "./simple-resources.js";
