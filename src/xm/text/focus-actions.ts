import { NotifyInferior, NotifyPointer } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtUnused, type ActionTable, type XtActionProc } from "../../xt/translations/table.js";
import * as Xm from "../constants.js";
import { offerDialogKey, requestHelp } from "../core/common.js";
import { traverseByKey } from "../traversal/actions.js";
import { followsPointer, recheckFocus } from "../traversal/focus.js";
import { byLines, moving } from "./motion-actions.js";
import type { TextWidget } from "./text-widget.js";
import { RECORD } from "../../xt/widgets/members.js";
import {
  EDITOR,
  ESCAPED_AT,
  IS_LEAVING,
  IS_MULTI_LINE,
  MAY_LOSE_FOCUS,
  POINTER,
  KEYBOARD_CHANGED,
} from "./members.js";
import { pathOf } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";

/** Moves the focus on, unless a losing-focus callback refuses. */
function leave(widget: TextWidget, direction: number, event: XEvent): unknown {
  if (!widget[MAY_LOSE_FOCUS](event)) return undefined;
  widget[IS_LEAVING] = true;
  const outcome = traverseByKey(widget, direction, event);
  // If the focus is going on to the page, it has yet to leave.
  const isByTab =
    direction === Xm.XmTRAVERSE_NEXT_TAB_GROUP || direction === Xm.XmTRAVERSE_PREV_TAB_GROUP;
  widget[IS_LEAVING] = isByTab && outcome === XtUnused && widget.display.host.tabLeaves;
  return outcome;
}

function leaving(direction: number): XtActionProc<TextWidget> {
  return (widget, event) => leave(widget, direction, event);
}

/** The arrows lead out only of a widget that is not a tab group of its own. */
function leavingWithinGroup(direction: number): XtActionProc<TextWidget> {
  return (widget, event) =>
    widget.navigationType === Xm.XmNONE ? leave(widget, direction, event) : undefined;
}

function vertically(step: number, alwaysExtends: boolean): XtActionProc<TextWidget> {
  const traverse = leavingWithinGroup(step < 0 ? Xm.XmTRAVERSE_UP : Xm.XmTRAVERSE_DOWN);
  const move = moving(byLines(step));
  return (widget, event, params) =>
    (widget[IS_MULTI_LINE] ? move : traverse)(widget, event, alwaysExtends ? ["extend"] : params);
}

function activate(widget: TextWidget, event: XEvent): void {
  callCallbacks(widget, widget.activateCallback, { reason: Xm.XmCR_ACTIVATE, event });
  offerDialogKey(widget.parent, "activate", event);
}

/** A browser keeps Ctrl+Tab for itself, so there Tab just after Escape is the way forward. */
function processTab(widget: TextWidget, event: XEvent, [way = ""]: readonly string[]): unknown {
  const isEscaping = widget.display.host.tabLeaves && widget[ESCAPED_AT] === widget.cursorPosition;
  widget[ESCAPED_AT] = undefined;
  if (way.toLowerCase() === "prev") return leave(widget, Xm.XmTRAVERSE_PREV_TAB_GROUP, event);
  if (widget[IS_MULTI_LINE] && widget.editable && !isEscaping)
    return widget[EDITOR].type("\t", event);
  return leave(widget, Xm.XmTRAVERSE_NEXT_TAB_GROUP, event);
}

/** An action that the widget's class is known to have or to inherit. */
export function classActionOf(widget: Widget, name: string): XtActionProc {
  const action = widget[RECORD].actions.get(name);
  if (!action) throw new Error(`${pathOf(widget)} has no action ${name}`);
  return action;
}

/** Runs one of Primitive's actions, and then gives or takes the keyboard if that follows the pointer. */
function crossing(
  inherited: string,
  isIn: boolean,
  isByPointer: boolean,
): XtActionProc<TextWidget> {
  return (widget, event, params) => {
    classActionOf(widget, inherited)(widget, event, params);
    const counts = isByPointer
      ? event.focus && event.detail !== NotifyInferior
      : event.detail === NotifyPointer;
    if (counts && followsPointer(widget)) widget[KEYBOARD_CHANGED](isIn, event);
  };
}

/** The actions that concern the focus and the dialog around the widget, or depend on `editMode`. */
export const focusActions: ActionTable = {
  activate,
  "process-return": (widget: TextWidget, event) =>
    widget[IS_MULTI_LINE] ? widget[EDITOR].insert("\n", event) : activate(widget, event),
  "process-cancel"(widget: TextWidget, event) {
    if (widget[POINTER].cancel(event)) return undefined;
    const opensExit =
      widget.display.host.tabLeaves &&
      widget[IS_MULTI_LINE] &&
      widget.editable &&
      widget[ESCAPED_AT] !== widget.cursorPosition;
    widget[ESCAPED_AT] = widget.cursorPosition;
    // The Escape that lets Tab out must not cancel the dialog too; a second one does.
    return opensExit ? undefined : offerDialogKey(widget.parent, "cancel", event);
  },
  "process-tab": processTab,
  "process-up": vertically(-1, false),
  "process-down": vertically(1, false),
  "process-shift-up": vertically(-1, true),
  "process-shift-down": vertically(1, true),
  "next-tab-group": leaving(Xm.XmTRAVERSE_NEXT_TAB_GROUP),
  "prev-tab-group": leaving(Xm.XmTRAVERSE_PREV_TAB_GROUP),
  "traverse-home": leavingWithinGroup(Xm.XmTRAVERSE_HOME),
  "traverse-next": leavingWithinGroup(Xm.XmTRAVERSE_DOWN),
  "traverse-prev": leavingWithinGroup(Xm.XmTRAVERSE_UP),
  Help: requestHelp,
  focusIn: crossing("PrimitiveFocusIn", true, false),
  focusOut: crossing("PrimitiveFocusOut", false, false),
  enter: crossing("PrimitiveEnter", true, true),
  leave: crossing("PrimitiveLeave", false, true),
  unmap: recheckFocus,
};
