import { Bell } from "../../xlib/bell.js";
import { nearest } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmNONE } from "../constants.js";
import { VendorShell } from "./vendor-shell.js";

/** Rings the bell, unless the `audibleWarning` of the widget's shell is XmNONE. */
export function soundWarning(widget: Widget): void {
  if (nearest(widget, VendorShell)?.audibleWarning !== XmNONE)
    widget.display.extension(Bell).ring();
}
