import {
  EnterWindowMask,
  FocusChangeMask,
  FocusIn,
  FocusOut,
  KeyPress,
  KeyPressMask,
  KeyReleaseMask,
  LeaveWindowMask,
  NotifyAncestor,
} from "../../xlib/constants.js";
import { XEvent } from "../../xlib/event.js";
import type { Core } from "../widgets/core.js";
import type { Widget } from "../widgets/widget.js";
import { deliverToWidget } from "./handlers.js";
import { FOCUS_REDIRECTION, GRABS, IS_DESTROYED, SELECT_EVENTS } from "../widgets/members.js";

/** What XtSetKeyboardFocus has arranged for a subtree. */
export interface FocusRedirection {
  /** The widget that gets the subtree's keys. */
  descendant: Core | null;
  /** The widget that was last sent FocusIn, and not yet FocusOut. */
  told: Core | null;
  /** Whether it gets them even while the pointer is on one of its own children. */
  isStrict?: boolean;
}

export const FOCUS_REDIRECTION_MASK =
  KeyPressMask | KeyReleaseMask | FocusChangeMask | EnterWindowMask | LeaveWindowMask;

/** The widget and its ancestors as far as its shell, outermost first. */
function chainFromShell(widget: Widget): Core[] {
  const chain: Core[] = [];
  for (let at: Widget | null = widget; at; at = at.parent) {
    chain.unshift(at as Core);
    const { window } = at as Core;
    if (window?.managed || window?.parent === widget.display.root) break;
  }
  return chain;
}

function finalTarget(subtree: Core): Core {
  const next = subtree[FOCUS_REDIRECTION]?.descendant;
  return next && next !== subtree ? finalTarget(next) : subtree;
}

/** The widget that gets a key which X has sent to `widget`. */
export function keyboardTarget(widget: Core): Core {
  const chain = chainFromShell(widget);
  const outermost = chain.find((ancestor) => ancestor[FOCUS_REDIRECTION]?.descendant);
  const target = outermost ? finalTarget(outermost) : widget;
  return chain.includes(target) && !outermost?.[FOCUS_REDIRECTION]?.isStrict ? widget : target;
}

/** The widget that gets this key event: the one that has grabbed the key or the keyboard, or else the focus. */
export function keyRecipient(widget: Core, event: XEvent): Core {
  const target = keyboardTarget(widget);
  const { grab } = widget.display.keyboard;
  if (grab?.window === widget.window && !grab.ownerEvents) return widget;
  if (event.type !== KeyPress) return target;
  const around = chainFromShell(widget);
  // X sees the focus on the shell, and so knows nothing of the grabs on the way down from there.
  const mayGrab = (holder: Core): boolean =>
    holder === widget || (!grab && !around.includes(holder));
  return (
    chainFromShell(target).find((holder) => mayGrab(holder) && holder[GRABS]?.ofKey(event)) ??
    target
  );
}

/** Whether keys pressed now would come to this widget's window, or to one within it. */
export function hasKeyboard({ display, window }: Core): boolean {
  const focus = display.keyboard.grab?.window ?? display.keyboard.focus;
  if (!window || !focus) return false;
  return (
    window.encloses(focus) || (focus.encloses(window) && window.encloses(display.pointer.window))
  );
}

function sendFocusEvent(widget: Core | null, type: number): void {
  if (!widget?.window || widget.beingDestroyed) return;
  deliverToWidget(
    widget,
    new XEvent(type, widget.window, { send_event: true, detail: NotifyAncestor }),
  );
}

/** Sends FocusOut and FocusIn as needed, after the focus or a redirection around `widget` has changed. */
export function updateFocus(widget: Widget): void {
  const outermost = chainFromShell(widget).find((ancestor) => ancestor[FOCUS_REDIRECTION]);
  if (!outermost) return;
  const redirection = outermost[FOCUS_REDIRECTION]!;
  const wanted = (): Core | null =>
    redirection.descendant && hasKeyboard(outermost) ? finalTarget(outermost) : null;
  const { told } = redirection;
  if (told === wanted()) return;
  redirection.told = null;
  sendFocusEvent(told, FocusOut);
  // A handler of that event may have moved the focus again.
  if (!redirection.told) sendFocusEvent((redirection.told = wanted()), FocusIn);
}

export function setKeyboardFocus(
  subtree: Core,
  descendant: Core | null,
  isStrict: boolean = false,
): void {
  Object.assign((subtree[FOCUS_REDIRECTION] ??= { descendant, told: null }), {
    descendant,
    isStrict,
  });
  subtree[SELECT_EVENTS]();
  subtree.app.holdDestruction(() => updateFocus(subtree));
}

/** Ends the redirections to anything that has just been destroyed with `root`. */
export function forgetFocus(root: Widget): void {
  for (const { [FOCUS_REDIRECTION]: redirection } of root.parent
    ? chainFromShell(root.parent)
    : []) {
    if (redirection?.descendant?.[IS_DESTROYED]) redirection.descendant = null;
    if (redirection?.told?.[IS_DESTROYED]) redirection.told = null;
  }
}
