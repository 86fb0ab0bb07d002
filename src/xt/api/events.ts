import type { GC } from "../../render/gc.js";
import type { GCArguments } from "../../render/gc.js";
import type { UnusedGrabArguments } from "../../xlib/grabs.js";
import { XCreateGC } from "../../xlib/api/gc.js";
import { XGrabKeyboard, XGrabPointer } from "../../xlib/api/input.js";
import { GrabNotViewable, KeyPressMask, KeyReleaseMask } from "../../xlib/constants.js";
import type { Display } from "../../xlib/display.js";
import type { XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import { appOfDisplay } from "../app-context.js";
import { keyboardTarget, setKeyboardFocus } from "../events/focus.js";
import type { EventHandler, XtEventHandler } from "../events/handlers.js";
import { nearest, requireClass } from "../names.js";
import { Core } from "../widgets/core.js";
import type { Widget } from "../widgets/widget.js";
import { WidgetGrabs } from "../events/passive-grabs.js";
import { EVENT_MASK, GRABS, HANDLERS, SELECT_EVENTS } from "../widgets/members.js";

export { dispatchEvent as XtDispatchEvent } from "../events/dispatch.js";

export const XtAllEvents = -1;
export const XtListHead = 0;
export const XtListTail = 1;

type HandlerIdentity = Pick<EventHandler, "proc" | "clientData" | "isRaw">;

/** One procedure with one client data has one entry, whose masks `change` gives. */
function updateHandler(
  widget: Widget,
  identity: HandlerIdentity,
  change: (mask: number, wantsNonMaskable: boolean) => [number, boolean],
  position?: number,
): void {
  const target = requireClass(widget, Core, "An event handler");
  const handlers = [...(target[HANDLERS] ?? [])];
  const at = handlers.findIndex(
    ({ proc, clientData, isRaw }) =>
      proc === identity.proc &&
      (clientData ?? null) === (identity.clientData ?? null) &&
      isRaw === identity.isRaw,
  );
  const [old] = at < 0 ? [] : handlers.splice(at, 1);
  const [mask, wantsNonMaskable] = change(old?.mask ?? 0, old?.wantsNonMaskable ?? false);
  let place = old && position !== XtListTail ? at : handlers.length;
  if (position === XtListHead) place = 0;
  if (mask || wantsNonMaskable) handlers.splice(place, 0, { ...identity, mask, wantsNonMaskable });
  target[HANDLERS] = handlers.length > 0 ? handlers : undefined;
  target[SELECT_EVENTS]();
}

/**
 * Calls a function for each of a widget's events in `mask`, and if `nonMaskable` for those that have
 * no mask. `position` is XtListHead or XtListTail; it and `clientData` may be left out.
 */
export function XtInsertEventHandler<W extends Widget, Client = undefined>(
  widget: W,
  mask: number,
  nonMaskable: boolean,
  proc: XtEventHandler<W, Client>,
  clientData?: Client,
  position?: number,
): void {
  updateHandler(
    widget,
    { proc, clientData, isRaw: false },
    (old, had) => [old | mask, had || nonMaskable],
    position,
  );
}

export { XtInsertEventHandler as XtAddEventHandler };

/** Stops a handler with this client data from hearing the events in `mask`. It goes when none are left. */
export function XtRemoveEventHandler(
  widget: Widget,
  mask: number,
  nonMaskable: boolean,
  proc: XtEventHandler<never, never>,
  clientData?: unknown,
): void {
  updateHandler(widget, { proc, clientData, isRaw: false }, (old, had) => [
    old & ~mask,
    had && !nonMaskable,
  ]);
}

/** A raw handler hears only of events that something else has selected. */
export function XtInsertRawEventHandler<W extends Widget, Client = undefined>(
  widget: W,
  mask: number,
  nonMaskable: boolean,
  proc: XtEventHandler<W, Client>,
  clientData?: Client,
  position?: number,
): void {
  updateHandler(
    widget,
    { proc, clientData, isRaw: true },
    (old, had) => [old | mask, had || nonMaskable],
    position,
  );
}

export { XtInsertRawEventHandler as XtAddRawEventHandler };

/** XtRemoveEventHandler for one that was added as a raw handler. */
export function XtRemoveRawEventHandler(
  widget: Widget,
  mask: number,
  nonMaskable: boolean,
  proc: XtEventHandler<never, never>,
  clientData?: unknown,
): void {
  updateHandler(widget, { proc, clientData, isRaw: true }, (old, had) => [
    old & ~mask,
    had && !nonMaskable,
  ]);
}

/** The events that a widget's handlers, translations and class ask for. */
export function XtBuildEventMask(widget: Widget): number {
  return requireClass(widget, Core, "XtBuildEventMask")[EVENT_MASK]();
}

/** Sends the events of a window that the program made to a widget's handlers. */
export function XtRegisterDrawable(_display: Display, window: XWindow, widget: Widget): void {
  window.owner = widget;
}

/** Stops sending a window's events to the widget that it was registered with. */
export function XtUnregisterDrawable(_display: Display, window: XWindow): void {
  window.owner = undefined;
}

/** The event that was last dispatched, or null before the first. */
export function XtLastEventProcessed(display: Display): XEvent | null {
  return appOfDisplay(display).lastEvent;
}

/** The time of the event that was last dispatched, or 0 before the first. */
export function XtLastTimestampProcessed(display: Display): number {
  return XtLastEventProcessed(display)?.time ?? 0;
}

/** Sends the keys of `subtree` to `descendant`. Motif programs use XmProcessTraversal instead. */
export function XtSetKeyboardFocus(subtree: Widget, descendant: Widget | null): void {
  setKeyboardFocus(
    requireClass(subtree, Core, "XtSetKeyboardFocus"),
    nearest(descendant, Core) ?? null,
  );
}

/** The widget that would get a key pressed in this one, after XtSetKeyboardFocus has had its say. */
export function XtGetKeyboardFocusWidget(widget: Widget): Widget {
  return keyboardTarget(nearest(widget, Core)!);
}

/** Offers a widget the focus through its `acceptFocus` method, and says if it took it. */
export function XtCallAcceptFocus(widget: Widget, time: number = 0): boolean {
  return widget instanceof Core && widget.acceptFocus(time);
}

/** Sends all pointer events to a widget, and returns a Grab status. C's arguments after the mask are not used. */
export function XtGrabPointer(
  widget: Widget,
  ownerEvents: boolean,
  eventMask: number,
  ..._unused: UnusedGrabArguments
): number {
  const { window } = requireClass(widget, Core, "XtGrabPointer");
  return window ? XGrabPointer(widget.display, window, ownerEvents, eventMask) : GrabNotViewable;
}

/** Ends the display's pointer grab. The time is not used. */
export function XtUngrabPointer(widget: Widget, _time?: number): void {
  widget.display.pointer.endGrab();
}

/** Sends all keys to a widget, and returns a Grab status. C's modes and time are not used. */
export function XtGrabKeyboard(
  widget: Widget,
  ownerEvents: boolean,
  ..._unused: UnusedGrabArguments
): number {
  const { window } = requireClass(widget, Core, "XtGrabKeyboard");
  return window ? XGrabKeyboard(widget.display, window, ownerEvents) : GrabNotViewable;
}

/** Ends the display's keyboard grab. The time is not used. */
export function XtUngrabKeyboard(widget: Widget, _time?: number): void {
  widget.display.keyboard.endGrab();
}

function grabsOf(widget: Widget, caller: string): WidgetGrabs {
  const holder = requireClass(widget, Core, caller);
  return (holder[GRABS] ??= new WidgetGrabs(holder));
}

/** Grabs the pointer for the widget whenever this button goes down within it. It need not be realized. */
export function XtGrabButton(
  widget: Widget,
  button: number,
  modifiers: number,
  ownerEvents: boolean,
  eventMask: number,
  ..._unused: UnusedGrabArguments
): void {
  grabsOf(widget, "XtGrabButton").add("pointer", {
    detail: button,
    modifiers,
    ownerEvents,
    eventMask,
  });
}

/** Undoes XtGrabButton. */
export function XtUngrabButton(widget: Widget, button: number, modifiers: number): void {
  grabsOf(widget, "XtUngrabButton").remove("pointer", button, modifiers);
}

/** Gives the widget this key's presses while the focus is anywhere within it. It need not be realized. */
export function XtGrabKey(
  widget: Widget,
  keycode: number,
  modifiers: number,
  ownerEvents: boolean,
  ..._unused: UnusedGrabArguments
): void {
  const eventMask = KeyPressMask | KeyReleaseMask;
  grabsOf(widget, "XtGrabKey").add("keyboard", {
    detail: keycode,
    modifiers,
    ownerEvents,
    eventMask,
  });
}

/** Undoes XtGrabKey. */
export function XtUngrabKey(widget: Widget, keycode: number, modifiers: number): void {
  grabsOf(widget, "XtUngrabKey").remove("keyboard", keycode, modifiers);
}

/** A graphics context for the widget to draw with. They cost little, so none is shared. */
export function XtGetGC(widget: Widget, ...values: GCArguments): GC {
  return XCreateGC(widget.display, widget.display.root, ...values);
}

/** Does nothing: the garbage collector frees graphics contexts. */
export function XtReleaseGC(_widget: Widget, _gc: GC): void {}
