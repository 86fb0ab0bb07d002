export * from "./constants.js";
export * from "./board-dialogs.js";
export * from "./dialog-shell.js";
