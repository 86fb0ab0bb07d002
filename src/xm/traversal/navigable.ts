import { boundsOf, intersection, isEmpty, moved, type Rect } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { parentOf, nearest } from "../../xt/names.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import { Core } from "../../xt/widgets/core.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { VIEWPORT } from "../roles.js";

/** What keyboard traversal needs of a primitive, a gadget or a manager. */
export interface Navigable extends RectObj {
  readonly traversalOn: boolean;
  readonly navigationType: number;
  readonly takesFocus: boolean;
  readonly initialFocus?: Widget | null;
  focusChanged?(hasFocus: boolean): void;
  focusEntered?(event: XEvent | null): void;
}

export const NAVIGABLE = new RoleKey<Navigable>("navigable");

export function isNavigable(widget: Widget): widget is Navigable {
  return roleOf(widget, NAVIGABLE) !== undefined;
}

export function isWithin(widget: Widget | null, ancestor: Widget): boolean {
  while (widget && widget !== ancestor) widget = widget.parent;
  return widget === ancestor;
}

/** Whether nothing about this widget itself keeps the focus from it and its descendants. */
export function admitsFocus(widget: Widget): widget is RectObj {
  if (
    !(widget instanceof RectObj) ||
    widget.beingDestroyed ||
    !widget.isManaged ||
    !widget.sensitive
  )
    return false;
  const isShown = widget instanceof Core ? widget.window?.isMapped : widget.drawnIn;
  return Boolean(isShown) && (!isNavigable(widget) || widget.traversalOn);
}

/** What shows of `area`, a part of the widget, in its parent's coordinates. */
function seenFromParent(widget: RectObj, area: Rect): Rect {
  const { x, y, borderWidth } = widget;
  const parent = parentOf(widget, RectObj);
  return intersection(moved(area, x + borderWidth, y + borderWidth), boundsOf(parent));
}

/** The widget and its ancestors, short of its shell. */
export function* pathToShell(widget: RectObj): Generator<RectObj> {
  for (let inner = widget; !(inner instanceof Shell); inner = parentOf(inner, RectObj)) yield inner;
}

/** The part of the widget that its ancestors leave in view, in its shell's coordinates. */
export function visiblePart(widget: RectObj): Rect {
  let area = boundsOf(widget);
  for (const inner of pathToShell(widget)) area = seenFromParent(inner, area);
  return area;
}

/** Whether some of the widget is in view, or can be scrolled into view on the way to it. */
export function isInReach(widget: RectObj): boolean {
  let area = boundsOf(widget);
  for (const inner of pathToShell(widget)) {
    if (isEmpty(area)) break;
    const parent = parentOf(inner, RectObj);
    area = roleOf(parent, VIEWPORT) ? boundsOf(parent) : seenFromParent(inner, area);
  }
  return !isEmpty(area);
}

/** Has each view that hides some of the widget scrolled to it, the innermost first. Says whether it then shows. */
export function reveal(widget: RectObj, direction: number): boolean {
  let area = boundsOf(widget);
  let isAsked = false;
  for (const inner of pathToShell(widget)) {
    const { width, height } = seenFromParent(inner, area);
    const viewport = roleOf(inner.parent, VIEWPORT);
    if (viewport && (width < area.width || height < area.height)) {
      viewport.reveal(widget, direction);
      isAsked = true;
    }
    area = seenFromParent(inner, area);
  }
  return !isAsked || (!widget.beingDestroyed && !isEmpty(area));
}

/** Whether the widget, or something within it, could have the focus as far as it and its ancestors go. */
export function isOpenToFocus(widget: Widget): widget is RectObj {
  const shell = nearest(widget, Shell);
  if (!shell?.sensitive || shell.beingDestroyed || !(widget instanceof RectObj)) return false;
  for (const inner of pathToShell(widget)) if (!admitsFocus(inner)) return false;
  return isInReach(widget);
}
