export * from "./constants.js";
export * from "./frame.js";
export * from "./paned-window.js";
export { Sash, Sash as xmSashWidgetClass, XmIsSash } from "./sash.js";
