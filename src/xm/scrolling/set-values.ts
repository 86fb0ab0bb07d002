import { differences, geometryOf } from "../../xt/geometry.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";

/**
 * Runs a layout in the middle of XtSetValues. Any geometry that the program gave is only a wish so
 * far, so it is set aside; and what the layout does to the widget must not be taken for a wish.
 */
export function withWishesAside(widget: RectObj, old: RectObj, layOut: () => void): void {
  const wishes = differences(old, widget);
  Object.assign(widget, geometryOf(old));
  layOut();
  Object.assign(old, geometryOf(widget));
  Object.assign(widget, wishes);
}
