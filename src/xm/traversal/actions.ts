import { Mod1Mask, Mod4Mask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { lookOf } from "../display.js";
import { focusOf } from "./focus.js";
import { TabStops } from "./tab-stops.js";
import { traverse } from "./traverse.js";

const DIRECTIONS = {
  TraverseCurrent: Xm.XmTRAVERSE_CURRENT,
  TraverseHome: Xm.XmTRAVERSE_HOME,
  TraverseNext: Xm.XmTRAVERSE_NEXT,
  TraversePrev: Xm.XmTRAVERSE_PREV,
  TraverseUp: Xm.XmTRAVERSE_UP,
  TraverseDown: Xm.XmTRAVERSE_DOWN,
  TraverseLeft: Xm.XmTRAVERSE_LEFT,
  TraverseRight: Xm.XmTRAVERSE_RIGHT,
  NextTabGroup: Xm.XmTRAVERSE_NEXT_TAB_GROUP,
  PrevTabGroup: Xm.XmTRAVERSE_PREV_TAB_GROUP,
};

/** With `enableButtonTab`, Tab visits each item of a group before it goes on to the next group. */
function stepWithinGroup(widget: Widget, direction: number): number | undefined {
  const isForward = direction === Xm.XmTRAVERSE_NEXT_TAB_GROUP;
  if (!lookOf(widget).enableButtonTab || (!isForward && direction !== Xm.XmTRAVERSE_PREV_TAB_GROUP))
    return undefined;
  const focus = focusOf(widget);
  const items = focus.stops().list.flatMap((stop) => TabStops.arranged(stop));
  if (items.at(isForward ? -1 : 0) === focus.item) return undefined;
  return isForward ? Xm.XmTRAVERSE_GLOBALLY_FORWARD : Xm.XmTRAVERSE_GLOBALLY_BACKWARD;
}

/** Moves the focus for a key. In a page, Tab goes on from the main shell's last group to what follows the canvas. */
export function traverseByKey(widget: Widget, direction: number, event: XEvent): unknown {
  // Alt or Cmd with an arrow is the browser's way back and forward.
  if (widget.display.host.tabLeaves && event.state & (Mod1Mask | Mod4Mask)) return XtUnused;
  const leaves = widget.display.host.tabLeaves && !focusOf(widget).shell.parent;
  return traverse(widget, stepWithinGroup(widget, direction) ?? direction, !leaves)
    ? undefined
    : XtUnused;
}

/** The actions that move the focus, under a class's prefix: PrimitiveTraverseUp and so on. */
export function traversalActions(prefix: string): ActionTable {
  return Object.fromEntries(
    Object.entries(DIRECTIONS).map(([name, direction]) => [
      prefix + name,
      (widget: Widget, event: XEvent) => traverseByKey(widget, direction, event),
    ]),
  );
}
