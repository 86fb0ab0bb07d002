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

/** The focus is null for None, and the root window for PointerRoot. */
export function XGetInputFocus(display: Display): {
  focus: XWindow | null;
  revert_to: number;
} {
  return { focus: display.keyboard.focus, revert_to: display.keyboard.revertTo };
}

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

export function XUngrabPointer(display: Display, _time?: number): void {
  display.pointer.endGrab();
}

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

export function XUngrabKeyboard(display: Display, _time?: number): void {
  display.keyboard.endGrab();
}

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

export function XUngrabButton(
  display: Display,
  button: number,
  modifiers: number,
  window: XWindow,
): void {
  display.pointer.passiveGrabs.remove(window, button, modifiers);
}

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

export function XUngrabKey(
  display: Display,
  keycode: number,
  modifiers: number,
  window: XWindow,
): void {
  display.keyboard.passiveGrabs.remove(window, keycode, modifiers);
}

/** Queues an event for a window. With a mask of 0 it arrives whether or not it is selected. */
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

export function XKeysymToKeycode(display: Display, keysym: KeySym): number {
  return display.keyboard.keymap.keycodeOf(keysym);
}

/** The key's keysym without Shift (index 0) or with it (1). */
export function XLookupKeysym(event: XEvent, index: number): KeySym {
  return event.display.keyboard.keymap.meaning(event.keycode)[index] ?? NoSymbol;
}

/** What a key event types, and its keysym under the modifiers that were down. */
export function XLookupString(event: XEvent): { text: string; keysym: KeySym } {
  const { keysym } = event.display.keyboard.keymap.translate(event.keycode, event.state);
  const text = characterOfKeysym(keysym);
  const isControl = event.state & ControlMask && /^[ @-~]$/.test(text);
  return { text: isControl ? String.fromCharCode(keysym & 0x1f) : text, keysym };
}
