import { quote } from "../render/data-error.js";
import {
  ButtonPress,
  ButtonPressMask,
  ButtonReleaseMask,
  EnterNotify,
  KeyPress,
} from "../xlib/constants.js";
import type { XEvent } from "../xlib/event.js";
import { callCallbacks } from "./callbacks.js";
import { requireAlive } from "./create.js";
import { pathOf, requireClass } from "./names.js";
import { realize } from "./realize.js";
import type { ActionTable } from "./translations/table.js";
import { Core } from "./widgets/core.js";
import { Shell } from "./widgets/shell.js";
import type { Widget } from "./widgets/widget.js";
import { GRAB_KIND, POPUPS } from "./widgets/members.js";

export const XtGrabNone = 0;
export const XtGrabNonexclusive = 1;
export const XtGrabExclusive = 2;

/** Adds the widget to the modal cascade: input outside the cascade is no longer delivered. */
export function XtAddGrab(widget: Widget, isExclusive: boolean, isSpringLoaded: boolean): void {
  const { app, display } = requireClass(widget, Core, "XtAddGrab");
  if (isSpringLoaded && !isExclusive) {
    const message = "XtAddGrab: a spring-loaded grab must be exclusive, and has been made so";
    app.warn({ name: "grabError", widgetPath: pathOf(widget), message });
  }
  const grab = { widget, isExclusive: isExclusive || isSpringLoaded, isSpringLoaded };
  app.modalGrabs = [...app.modalGrabs, grab];
  display.layoutChanged(display.root);
}

/** Takes the widget, and all that were added after it, out of the modal cascade. */
export function XtRemoveGrab(widget: Widget): void {
  const { app, display } = widget;
  const at = app.modalGrabs.findLastIndex((grab) => grab.widget === widget);
  if (at < 0)
    app.warn({
      name: "grabError",
      widgetPath: pathOf(widget),
      message: "XtRemoveGrab: the widget has no grab",
    });
  else app.modalGrabs = app.modalGrabs.slice(0, at);
  display.layoutChanged(display.root);
}

function popUp(widget: Widget, grabKind: number, isSpringLoaded: boolean): void {
  requireAlive(widget, "XtPopup");
  const shell = requireClass(widget, Shell, "XtPopup");
  if (shell[GRAB_KIND] !== undefined) return shell.window?.restack(true);
  callCallbacks(shell, shell.popupCallback, grabKind);
  if (shell.beingDestroyed) return;
  shell[GRAB_KIND] = grabKind;
  shell.createPopupChildProc?.(shell);
  if (grabKind !== XtGrabNone) XtAddGrab(shell, grabKind === XtGrabExclusive, isSpringLoaded);
  realize(shell);
  shell.window?.restack(true);
  shell.window?.map();
}

export function popUpShell(shell: Widget, grabKind: number = XtGrabNone): void {
  popUp(shell, grabKind, false);
}

/** Pops up a shell with an exclusive grab, and sends it the keys and buttons that are pressed elsewhere. */
export function XtPopupSpringLoaded(shell: Widget): void {
  popUp(shell, XtGrabExclusive, true);
}

/** Hides a shell that is popped up, ends its grab and calls its `popdownCallback`. Any other is left alone. */
export function XtPopdown(widget: Widget): void {
  const shell = requireClass(widget, Shell, "XtPopdown");
  const grabKind = shell[GRAB_KIND];
  if (grabKind === undefined) return;
  shell.window?.unmap();
  if (shell.app.modalGrabs.some((grab) => grab.widget === shell)) XtRemoveGrab(shell);
  shell[GRAB_KIND] = undefined;
  callCallbacks(shell, shell.popdownCallback, grabKind);
}

function shellNamed(widget: Widget, name: string | undefined, action: string): Widget | undefined {
  for (let holder: Widget | null = widget; holder; holder = holder.parent) {
    const shell = (holder as Core)[POPUPS]?.find((popup) => popup.name === name);
    if (shell) return shell;
  }
  const message = `${action}: there is no popup shell named ${quote(name ?? "")}`;
  widget.app.warn({ name: "invalidPopup", widgetPath: pathOf(widget), message });
  return undefined;
}

function menuPopup(widget: Widget, event: XEvent, [name]: readonly string[]): void {
  if (![ButtonPress, KeyPress, EnterNotify].includes(event.type)) {
    const message = "XtMenuPopup: expected a button press, a key press or an entry of the pointer";
    return widget.app.warn({ name: "invalidPopup", widgetPath: pathOf(widget), message });
  }
  const shell = shellNamed(widget, name, "XtMenuPopup");
  if (!shell) return;
  if (event.type !== ButtonPress) return popUpShell(shell, XtGrabNonexclusive);
  // The press has grabbed the pointer for this widget alone; the menu's entries need it too.
  const eventMask = ButtonPressMask | ButtonReleaseMask;
  widget.display.pointer.startGrab({ window: event.window, ownerEvents: true, eventMask }, true);
  XtPopupSpringLoaded(shell);
}

function menuPopdown(widget: Widget, _event: XEvent, [name]: readonly string[]): void {
  const shell = name === undefined ? widget : shellNamed(widget, name, "XtMenuPopdown");
  if (shell) XtPopdown(shell);
}

/** The actions that every application has. */
export const POPUP_ACTIONS: ActionTable = {
  XtMenuPopup: menuPopup,
  MenuPopup: menuPopup,
  XtMenuPopdown: menuPopdown,
  MenuPopdown: menuPopdown,
};
