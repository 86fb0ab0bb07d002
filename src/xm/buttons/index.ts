export * from "./arrow-button.js";
export * from "./constants.js";
export * from "./drawn-button.js";
export * from "./icon-button.js";
export * from "./push-button.js";
export * from "./separator.js";
export * from "./toggle-button.js";
export {
  ArrowButton as xmArrowButtonWidgetClass,
  ArrowButtonGadget as xmArrowButtonGadgetClass,
} from "./arrow-button.js";
export type {
  XmPushButtonCallbackStruct,
  XmPushButtonCallbackStruct as XmArrowButtonCallbackStruct,
} from "./clicker.js";
export { DrawnButton as xmDrawnButtonWidgetClass } from "./drawn-button.js";
export {
  Label,
  Label as xmLabelWidgetClass,
  LabelGadget,
  LabelGadget as xmLabelGadgetClass,
  XmCreateLabel,
  XmCreateLabelGadget,
  XmIsLabel,
  XmIsLabelGadget,
  XmVaCreateLabel,
  XmVaCreateLabelGadget,
  XmVaCreateManagedLabel,
  XmVaCreateManagedLabelGadget,
} from "./label.js";
export {
  PushButton as xmPushButtonWidgetClass,
  PushButtonGadget as xmPushButtonGadgetClass,
} from "./push-button.js";
export {
  Separator as xmSeparatorWidgetClass,
  SeparatorGadget as xmSeparatorGadgetClass,
} from "./separator.js";
export {
  ToggleButton as xmToggleButtonWidgetClass,
  ToggleButtonGadget as xmToggleButtonGadgetClass,
} from "./toggle-button.js";
export type { XmToggleButtonCallbackStruct } from "./toggle-resources.js";
