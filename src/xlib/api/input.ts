import type { None } from "../../render/constants.js";
import {
  ControlMask,
  GrabNotViewable,
  GrabSuccess,
  KeyPressMask,
  KeyReleaseMask,
  NoSymbol,
  PointerRoot,
  RevertToParent,
} from "../constants.js";
import type { UnusedGrabArguments } from "../grabs.js";
import type { Display } from "../display.js";
import { XEvent } from "../event.js";
import { propagate } from "../grabs.js";
import { characterOfKeysym, type KeySym } from "../keysyms.js";
import type { XWindow } from "../window.js";

const KEY_EVENTS = KeyPressMask | KeyReleaseMask;

/**
 * Sends the display's keys to a window, which must be viewable; to whatever is under the pointer,
 * with PointerRoot; or nowhere, with None. The time is ignored.
 */
export function XSetInputFocus(
  display: Display,
  focus: XWindow | typeof None | typeof PointerRoot | null,
  revertTo: number = RevertToParent,
  _time?: number,
): void {
  const window = focus === PointerRoot ? display.root : focus || null;
  if (window?.isViewable === false) throw new Error("XSetInputFocus: the window is not viewable");
  display.keyboard.setFocus(window, revertTo);
}

/**
 * Returns the focus window and what the focus reverts to. The window is null for None, and the root
 * for PointerRoot.
 */
export function XGetInputFocus(display: Display): {
  focus: XWindow | null;
  revert_to: number;
} {
  return { focus: display.keyboard.focus, revert_to: display.keyboard.revertTo };
}

/**
 * Returns where the pointer is, on the root and in `window`, the child that it is over, and the
 * buttons and modifiers that are down.
 */
export function XQueryPointer(
  display: Display,
  window: XWindow,
): {
  child: XWindow | null;
  root_x: number;
  root_y: number;
  win_x: number;
  win_y: number;
  mask: number;
} {
  const { pointer } = display;
  const { subwindow, x, y } = pointer.eventFor(0, window, {});
  return {
    child: subwindow,
    root_x: pointer.x,
    root_y: pointer.y,
    win_x: x,
    win_y: y,
    mask: pointer.state,
  };
}

/**
 * Sends the display's pointer events to a window until XUngrabPointer, replacing any grab. Returns
 * GrabSuccess or GrabNotViewable. The modes, confinement, cursor and time are ignored.
 */
export function XGrabPointer(
  display: Display,
  window: XWindow,
  ownerEvents: boolean,
  eventMask: number,
  ..._unused: UnusedGrabArguments
): number {
  if (!window.isViewable) return GrabNotViewable;
  display.pointer.startGrab({ window, ownerEvents, eventMask });
  return GrabSuccess;
}

/** Ends the pointer's grab, if there is one. The time is ignored. */
export function XUngrabPointer(display: Display, _time?: number): void {
  display.pointer.endGrab();
}

/**
 * Sends the display's key events to a window until XUngrabKeyboard, replacing any grab. Returns
 * GrabSuccess or GrabNotViewable. The modes and time are ignored.
 */
export function XGrabKeyboard(
  display: Display,
  window: XWindow,
  ownerEvents: boolean,
  ..._unused: UnusedGrabArguments
): number {
  if (!window.isViewable) return GrabNotViewable;
  display.keyboard.startGrab({ window, ownerEvents, eventMask: KEY_EVENTS });
  return GrabSuccess;
}

/** Ends the keyboard's grab, if there is one. The time is ignored. */
export function XUngrabKeyboard(display: Display, _time?: number): void {
  display.keyboard.endGrab();
}

/**
 * Has a press of this button within the window grab the pointer until all buttons are up. Caps Lock
 * and Num Lock count only if `modifiers` names them. The modes, confinement and cursor are ignored.
 */
export function XGrabButton(
  display: Display,
  button: number,
  modifiers: number,
  window: XWindow,
  ownerEvents: boolean,
  eventMask: number,
  ..._unused: UnusedGrabArguments
): void {
  display.pointer.passiveGrabs.add({ window, ownerEvents, eventMask, detail: button, modifiers });
}

/**
 * Takes back XGrabButton. AnyButton and AnyModifier match all of the window's grabs. A grab that
 * has started goes on.
 */
export function XUngrabButton(
  display: Display,
  button: number,
  modifiers: number,
  window: XWindow,
): void {
  display.pointer.passiveGrabs.remove(window, button, modifiers);
}

/**
 * Has a press of this key within the window grab the keyboard until the key is up. Caps Lock and
 * Num Lock count only if `modifiers` names them. The modes are ignored.
 */
export function XGrabKey(
  display: Display,
  keycode: number,
  modifiers: number,
  window: XWindow,
  ownerEvents: boolean,
  ..._unused: UnusedGrabArguments
): void {
  display.keyboard.passiveGrabs.add({
    window,
    ownerEvents,
    eventMask: KEY_EVENTS,
    detail: keycode,
    modifiers,
  });
}

/**
 * Takes back XGrabKey. AnyKey and AnyModifier match all of the window's grabs. A grab that has
 * started goes on.
 */
export function XUngrabKey(
  display: Display,
  keycode: number,
  modifiers: number,
  window: XWindow,
): void {
  display.keyboard.passiveGrabs.remove(window, keycode, modifiers);
}

/**
 * Queues a copy of an event for a window; only `type` must be given. With a mask of 0 it arrives
 * whether or not it is selected. There is no status to return.
 */
export function XSendEvent(
  display: Display,
  window: XWindow,
  propagates: boolean,
  eventMask: number,
  event: Partial<XEvent> & { type: number },
): void {
  const target = eventMask ? propagate(window, eventMask, propagates ? null : window) : window;
  if (target)
    display.enqueue(new XEvent(event.type, target, { ...event, window: target, send_event: true }));
}

/**
 * The keycode of a key that has this keysym, or 0. In a browser the answer can change, as the
 * user's layout is learnt from typing.
 */
export function XKeysymToKeycode(display: Display, keysym: KeySym): number {
  return display.keyboard.keymap.keycodeOf(keysym);
}

/** The key's keysym without Shift (index 0) or with it (1). */
export function XLookupKeysym(event: XEvent, index: number): KeySym {
  return event.display.keyboard.keymap.meaning(event.keycode)[index] ?? NoSymbol;
}

/**
 * Returns what a key event types, and its keysym under the modifiers that were down. It takes no
 * buffer, and the text is not limited to Latin-1.
 */
export function XLookupString(event: XEvent): { text: string; keysym: KeySym } {
  const { keysym } = event.display.keyboard.keymap.translate(event.keycode, event.state);
  const text = characterOfKeysym(keysym);
  const isControl = event.state & ControlMask && /^[ @-~]$/.test(text);
  return { text: isControl ? String.fromCharCode(keysym & 0x1f) : text, keysym };
}
