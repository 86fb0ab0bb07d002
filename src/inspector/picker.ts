import {
  ButtonPress,
  ButtonPressMask,
  ButtonRelease,
  ButtonReleaseMask,
  KeyPress,
} from "../xlib/constants.js";
import { isDeviceEvent, type XEvent } from "../xlib/event.js";
import { Core } from "../xt/widgets/core.js";
import type { Widget } from "../xt/widgets/widget.js";
import { Manager } from "../xm/core/manager.js";
import { GADGETS } from "../xm/core/members.js";

function widgetUnderPointer({ display, x_root, y_root }: XEvent): Widget | undefined {
  const { window } = display.pointer;
  const { owner } = window;
  const { x, y } = window.rootOrigin();
  const gadget = owner instanceof Manager && owner[GADGETS].at({ x: x_root - x, y: y_root - y });
  return gadget || (owner instanceof Core ? owner : undefined);
}

/** Takes the next click, which no widget then hears of, and reports what it was on. Any key gives up. */
export function pickWidget(from: Core, onDone: (picked: Widget | undefined) => void): void {
  const { app, display, window } = from;
  if (!window) return onDone(undefined);
  const grab = { window, ownerEvents: false, eventMask: ButtonPressMask | ButtonReleaseMask };
  const { cursor } = window;
  let isPressed = false;
  const filter = (_widget: Core, event: XEvent): boolean | undefined => {
    const isLost = display.pointer.grab !== grab;
    if (!isLost && !isDeviceEvent(event)) return undefined;
    isPressed ||= event.type === ButtonPress;
    const isClick = isPressed && event.type === ButtonRelease;
    if (!isLost && !isClick && event.type !== KeyPress) return true;
    app.eventFilters.delete(filter);
    window.cursor = cursor;
    if (!isLost) display.pointer.endGrab();
    if (!from.beingDestroyed) onDone(isClick ? widgetUnderPointer(event) : undefined);
    return isLost ? undefined : true;
  };
  window.cursor = "crosshair";
  display.pointer.startGrab(grab);
  app.eventFilters.add(filter);
}
