import type { GC } from "../../render/gc.js";
import { frameOf } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { resource } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmNONE } from "../constants.js";
import { usualThickness } from "../display.js";
import { fill, inkOf } from "../drawing/ink.js";
import { xmString } from "../strings/xm-string.js";
import { followsPointer, navigationChanged } from "../traversal/focus.js";
import { navigationType } from "../types.js";
import { horizontalDimension } from "../units.js";
import type { Control } from "./behavior.js";
import { commonResources } from "./common.js";
import { haveVisualsChanged } from "./visuals.js";
import { BEHAVIOR } from "./members.js";
import { ServiceSlot } from "../../xlib/services.js";

// What XmPrimitive and XmGadget have in common.

export const controlResources = {
  ...commonResources,
  highlightOnEnter: resource("HighlightOnEnter", boolean, false),
  highlightThickness: resource("HighlightThickness", horizontalDimension, usualThickness),
  navigationType: resource("NavigationType", navigationType, XmNONE),
  shadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
  toolTipString: resource("ToolTipString", xmString, null),
};

export interface ToolTipService {
  pointerEntered(control: Control, event: XEvent): void;
  hide(control: Control): void;
}

/** Shows and hides a display's tool tips. The shells plug it in, since a tip is made of widgets. */
export const TOOL_TIPS = new ServiceSlot<ToolTipService>("tool tips");

export function hideToolTip(control: Control): void {
  control.display.services.get(TOOL_TIPS)?.hide(control);
}

export function controlChanged<C extends Control>(control: C, old: C, given: Given): boolean {
  navigationChanged(control, old);
  const hasNewSensitivity = control.isSensitive !== old.isSensitive;
  if (hasNewSensitivity) hideToolTip(control);
  if (!control.isSensitive && followsPointer(control)) control.isHighlighted = false;
  const hasNewLook = control[BEHAVIOR]?.setValues(old as never, given) ?? false;
  return (
    hasNewLook ||
    hasNewSensitivity ||
    haveVisualsChanged(control, old) ||
    control.highlightThickness !== old.highlightThickness
  );
}

export function setHighlighted(control: Control, isHighlighted: boolean): void {
  if (control.isHighlighted === isHighlighted) return;
  control.isHighlighted = isHighlighted;
  control.redraw();
}

/** Where keys go to whatever is under the pointer, that may be highlighted. */
export function highlightForPointer(control: Control, hasKeys: boolean): void {
  if (followsPointer(control)) setHighlighted(control, hasKeys && control.highlightOnEnter);
}

export function pointerCrossed(control: Control, event: XEvent, isInside: boolean): void {
  highlightForPointer(control, isInside && event.focus);
  if (isInside) control.display.services.get(TOOL_TIPS)?.pointerEntered(control, event);
  else hideToolTip(control);
}

/** Draws the highlight, or else fills its place with `blank`; and then whatever lies over it. */
export function drawHighlight(control: Control, blank: GC | undefined): void {
  const inner = control[BEHAVIOR]?.highlightBox?.();
  const ink = control.isHighlighted
    ? inkOf(control.highlightColor, control.highlightPixmap, control.background)
    : !inner && blank;
  if (ink && control.highlightThickness > 0)
    fill(control, ink, ...frameOf(inner ?? control.bounds, control.highlightThickness));
  control[BEHAVIOR]?.drawLast?.();
}
