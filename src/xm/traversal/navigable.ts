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

/** A view that can be scrolled to whatever in it is to get the focus. */
interface Revealer extends RectObj {
  readonly canReveal: boolean;
  reveal(destination: Widget, direction: number): void;
}

function isRevealer(widget: Widget): widget is Revealer {
  return (widget as Partial<Revealer>).canReveal === true;
}

/** What shows of `area`, a part of the widget, in its parent's coordinates. */
function seenFromParent(widget: RectObj, area: Rect): Rect {
  const { x, y, borderWidth, parent } = widget;
  return intersection(moved(area, x + borderWidth, y + borderWidth), boundsOf(parent as RectObj));
}

/** The part of the widget that its ancestors leave in view, in its shell's coordinates. */
export function visiblePart(widget: RectObj): Rect {
  let area = boundsOf(widget);
  for (let inner = widget; !(inner instanceof Shell); inner = inner.parent as RectObj)
    area = seenFromParent(inner, area);
  return area;
}

/** Whether some of the widget is in view, or can be scrolled into view on the way to it. */
export function isInReach(widget: RectObj): boolean {
  let area = boundsOf(widget);
  for (
    let inner = widget;
    !(inner instanceof Shell) && !isEmpty(area);
    inner = inner.parent as RectObj
  )
    area = isRevealer(inner.parent!) ? boundsOf(inner.parent) : seenFromParent(inner, area);
  return !isEmpty(area);
}

/** Has each view that hides some of the widget scrolled to it, the innermost first. Says whether it then shows. */
export function reveal(widget: RectObj, direction: number): boolean {
  let area = boundsOf(widget);
  let isAsked = false;
  for (let inner = widget; !(inner instanceof Shell); inner = inner.parent as RectObj) {
    const { width, height } = seenFromParent(inner, area);
    if (isRevealer(inner.parent!) && (width < area.width || height < area.height)) {
      inner.parent.reveal(widget, direction);
      isAsked = true;
    }
    area = seenFromParent(inner, area);
  }
  return !isAsked || (!widget.beingDestroyed && !isEmpty(area));
}

/** Whether the widget, or something within it, could have the focus as far as it and its ancestors go. */
export function isOpenToFocus(widget: Widget): widget is RectObj {
  let ancestor = widget;
  for (; !(ancestor instanceof Shell); ancestor = ancestor.parent!)
    if (!admitsFocus(ancestor)) return false;
  return ancestor.sensitive && !ancestor.beingDestroyed && isInReach(widget as RectObj);
}
