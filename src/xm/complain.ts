import { pathOf } from "../xt/names.js";
import type { Widget } from "../xt/widgets/widget.js";

/** Warns of a resource value that the widget cannot take. */
export function complain(widget: Widget, message: string): void {
  widget.app.warn({ name: "invalidValue", widgetPath: pathOf(widget), message });
}
