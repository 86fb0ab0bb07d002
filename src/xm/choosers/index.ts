export * from "./combo-api.js";
export * from "./combo-box.js";
export type { XmComboBoxCallbackStruct } from "./combo-resources.js";
export * from "./constants.js";
export * from "./grab-shell.js";
export * from "./simple-spin-box.js";
export * from "./spin-box.js";
export type {
  XmSpinBoxCallbackStruct,
  XmSpinBoxCallbackStruct as XmSimpleSpinBoxCallbackStruct,
} from "./spin-resources.js";
export type { ValidatedPosition } from "./spin-ring.js";
