export { XmeDrawArrow } from "../drawing/arrows.js";
export * from "./constants.js";
export {
  ScrollBar,
  XmCreateScrollBar,
  XmIsScrollBar,
  XmScrollBarGetValues,
  XmScrollBarSetValues,
  xmScrollBarWidgetClass,
  XmVaCreateManagedScrollBar,
  XmVaCreateScrollBar,
  type XmScrollBarCallbackStruct,
} from "./scroll-bar.js";
export type { XmTraverseObscuredCallbackStruct } from "./scrolled-window-resources.js";
export {
  ScrolledWindow,
  XmCreateScrolledWindow,
  XmIsScrolledWindow,
  XmScrolledWindowSetAreas,
  xmScrolledWindowWidgetClass,
  XmVaCreateManagedScrolledWindow,
  XmVaCreateScrolledWindow,
} from "./scrolled-window.js";
export type { XmScaleCallbackStruct } from "./slider-resources.js";
export * from "./main-window.js";
export * from "./scale.js";
export * from "./scale-ticks.js";
export * from "./scroll-visible.js";
