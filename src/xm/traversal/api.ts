import { isEmpty } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { focusOf } from "./focus.js";
import { isOpenToFocus, isWithin, visiblePart } from "./navigable.js";
import { traverse } from "./traverse.js";

/** Moves the keyboard focus within the widget's shell, and says whether it could. */
export function XmProcessTraversal(widget: Widget, direction: number): boolean {
  return traverse(widget, direction);
}

/** The widget that has the focus in this widget's shell, or will when the shell has. */
export function XmGetFocusWidget(widget: Widget): Widget | null {
  return focusOf(widget).item;
}

/** Whether the widget, or something within it, can have the focus. */
export function XmIsTraversable(widget: Widget): boolean {
  return (
    isOpenToFocus(widget) &&
    focusOf(widget)
      .stops()
      .list.some(({ items }) => items.some((item) => isWithin(item, widget)))
  );
}

/** The tab group that holds the widget; the shell, if there is no other. */
export function XmGetTabGroup(widget: Widget): Widget | null {
  const focus = focusOf(widget);
  if (!focus.isExplicit) return null;
  const stops = focus.stops();
  let group = widget;
  while (group !== focus.shell && !stops.isTabGroup(group)) group = group.parent!;
  return group;
}

/** Makes a widget an exclusive tab group, by setting its `navigationType`. */
export function XmAddTabGroup(widget: Widget): void {
  XtSetValues(widget, { navigationType: Xm.XmEXCLUSIVE_TAB_GROUP });
}

/** Stops a widget from being a tab group, by setting its `navigationType` to XmNONE. */
export function XmRemoveTabGroup(widget: Widget): void {
  XtSetValues(widget, { navigationType: Xm.XmNONE });
}

/** How much of the widget its ancestors leave in view. */
export function XmGetVisibility(widget: Widget): number {
  const isShown =
    widget instanceof RectObj &&
    widget.drawnIn?.isViewable &&
    (widget.isManaged || widget.drawnIn.owner === widget);
  const part = isShown ? visiblePart(widget) : undefined;
  if (!isShown || isEmpty(part!)) return Xm.XmVISIBILITY_FULLY_OBSCURED;
  return part!.width === widget.width && part!.height === widget.height
    ? Xm.XmVISIBILITY_UNOBSCURED
    : Xm.XmVISIBILITY_PARTIALLY_OBSCURED;
}
