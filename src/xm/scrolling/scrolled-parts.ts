import { inset, type Rect, type Size } from "../../render/rect.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import { configure } from "../../xt/geometry.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { XmHORIZONTAL, XmPIXELS, XmVERTICAL } from "../constants.js";
import { ClipWindow } from "./clip-window.js";
import { XmCLIP_WINDOW } from "./constants.js";
import { ScrollBar } from "./scroll-bar.js";
import type { Bars } from "./scrolled-layout.js";
import type { ScrolledWindow } from "./scrolled-window.js";

/** Makes the clip window and the scroll bars of an automatic window. */
export function createAutomaticParts(window: ScrolledWindow): void {
  const { width, height } = inset(window.bounds, window.shadowThickness);
  window.clipWindow = XtCreateManagedWidget("ClipWindow", ClipWindow, window, {
    scrolledWindowChildType: XmCLIP_WINDOW,
    unitType: XmPIXELS,
    borderWidth: 0,
    shadowThickness: 0,
    marginWidth: 0,
    marginHeight: 0,
    width: Math.max(1, width),
    height: Math.max(1, height),
  });
  XtCreateManagedWidget("VertScrollBar", ScrollBar, window, { orientation: XmVERTICAL });
  XtCreateManagedWidget("HorScrollBar", ScrollBar, window, { orientation: XmHORIZONTAL });
}

/**
 * Puts each bar in its box. One that has none stays managed, and waits just outside the window,
 * level with as much of `beside` as is given.
 */
export function placeBars(
  { horizontal, vertical }: Bars<RectObj>,
  boxes: Bars<Rect>,
  window: Size,
  beside: Partial<Rect>,
): void {
  const { x, y, width, height } = beside;
  if (horizontal) configure(horizontal, boxes.horizontal ?? { x, y: window.height, width });
  if (vertical) configure(vertical, boxes.vertical ?? { x: window.width, y, height });
}
