import { boundsOf, intersection, isEmpty, moved, type Rect } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { Core } from "../../xt/widgets/core.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";

/** What keyboard traversal needs of a primitive, a gadget or a manager. */
export interface Navigable extends RectObj {
  readonly traversalOn: boolean;
  readonly navigationType: number;
  readonly takesFocus: boolean;
  readonly initialFocus?: Widget | null;
  focusChanged?(hasFocus: boolean): void;
  focusEntered?(event: XEvent | null): void;
  /** Tells a container which widget has the focus now, if it is or was within it. */
  focusMovedTo?(item: Widget | null): void;
}

export function isNavigable(widget: Widget): widget is Navigable {
  return "takesFocus" in widget;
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

/** The part of the widget that its ancestors leave in view, in its shell's coordinates. */
export function visiblePart(widget: RectObj): Rect {
  let area = boundsOf(widget);
  for (let inner = widget; !(inner instanceof Shell); inner = inner.parent as RectObj) {
    area = intersection(
      moved(area, inner.x + inner.borderWidth, inner.y + inner.borderWidth),
      boundsOf(inner.parent as RectObj),
    );
  }
  return area;
}

/** Whether the widget, or something within it, could have the focus as far as it and its ancestors go. */
export function isOpenToFocus(widget: Widget): widget is RectObj {
  let ancestor = widget;
  for (; !(ancestor instanceof Shell); ancestor = ancestor.parent!)
    if (!admitsFocus(ancestor)) return false;
  return ancestor.sensitive && !ancestor.beingDestroyed && !isEmpty(visiblePart(widget as RectObj));
}
