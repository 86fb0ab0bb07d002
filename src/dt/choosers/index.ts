export {
  XmComboBoxAddItem as DtComboBoxAddItem,
  XmComboBoxDeletePos as DtComboBoxDeletePos,
  XmComboBoxSelectItem as DtComboBoxSelectItem,
  XmComboBoxSetItem as DtComboBoxSetItem,
} from "../../xm/choosers/combo-api.js";
export type { XmComboBoxCallbackStruct as DtComboBoxCallbackStruct } from "../../xm/choosers/combo-resources.js";
export {
  XmSimpleSpinBoxAddItem as DtSpinBoxAddItem,
  XmSimpleSpinBoxDeletePos as DtSpinBoxDeletePos,
  XmSimpleSpinBoxSetItem as DtSpinBoxSetItem,
} from "../../xm/choosers/simple-spin-box.js";
export type { XmSpinBoxCallbackStruct as DtSpinBoxCallbackStruct } from "../../xm/choosers/spin-resources.js";
export * from "./combo-box.js";
export * from "./constants.js";
export * from "./spin-box.js";
