import {
  ButtonPress,
  ButtonRelease,
  EnterNotify,
  Expose,
  FocusIn,
  FocusOut,
  KeyPress,
  MotionNotify,
} from "../../xlib/constants.js";
import { isButtonEvent, isDeviceEvent, isKeyEvent, XEvent } from "../../xlib/event.js";
import type { ModalGrab } from "../app-context.js";
import { Core } from "../widgets/core.js";
import { Shell } from "../widgets/shell.js";
import type { Widget } from "../widgets/widget.js";
import { keyRecipient, updateFocus } from "./focus.js";
import { deliverToWidget } from "./handlers.js";
import { KEY_FALLBACK, scrollerAround, wheelDirection } from "./scrolling.js";
import { FOCUS_REDIRECTION, HANDLERS, IS_DESTROYED } from "../widgets/members.js";
import { roleOf } from "../roles.js";

/** The grabs that count: the latest exclusive one and all after it. */
function activeGrabs({ app }: Widget): readonly ModalGrab[] {
  return app.modalGrabs.slice(
    Math.max(
      0,
      app.modalGrabs.findLastIndex((grab) => grab.isExclusive),
    ),
  );
}

/** Whether a modal cascade leaves this widget open to input. */
export function isReachable(widget: Widget): boolean {
  const grabs = activeGrabs(widget);
  let ancestor: Widget | null = widget;
  while (ancestor && !grabs.some((grab) => grab.widget === ancestor)) ancestor = ancestor.parent;
  return grabs.length === 0 || ancestor !== null;
}

function deliverIfSensitive(widget: Core, event: XEvent): boolean {
  return widget.isSensitive && !widget[IS_DESTROYED] && deliverToWidget(widget, event);
}

/** A wheel that the widget has no use for scrolls whatever view it is in. */
function scrollByWheel(widget: Core, { type, button }: XEvent): boolean {
  const direction = type === ButtonPress ? wheelDirection(button) : undefined;
  if (!direction || (widget.isSensitive && widget.usesButton(button))) return false;
  const scroller = scrollerAround(widget, direction);
  scroller?.scrollByClick(direction);
  return scroller !== undefined;
}

/** A key that the widget has no use for may still page a view around it. */
function offerUnusedKey(widget: Core, event: XEvent): boolean {
  if (event.type !== KeyPress) return false;
  for (let outer = widget.parent; outer && !(outer instanceof Shell); outer = outer.parent)
    if (outer.isSensitive && roleOf(outer, KEY_FALLBACK)?.takeUnusedKey(event)) return true;
  return false;
}

/** A button that was pressed before a modal dialog came up is let go, as if the pointer had left it first. */
function finishCutOffClick(widget: Core, event: XEvent): void {
  const { app } = widget;
  if (event.type === ButtonPress) app.pressed = isReachable(widget) ? widget : undefined;
  if (event.type !== ButtonRelease || app.pressed !== widget) return;
  app.pressed = undefined;
  if (isReachable(widget)) return;
  deliverIfSensitive(widget, new XEvent(ButtonRelease, event.window, { ...event, x: -1, y: -1 }));
}

/** A spring-loaded popup hears of every key and button, wherever it goes. */
function dispatchInput(widget: Core, event: XEvent): boolean {
  const aim = (subject: Core): Core => (isKeyEvent(event) ? keyRecipient(subject, event) : subject);
  const target = aim(widget);
  finishCutOffClick(target, event);
  const isUsed =
    isReachable(target) &&
    (scrollByWheel(target, event) ||
      deliverIfSensitive(target, event) ||
      offerUnusedKey(target, event));
  const popup = activeGrabs(widget).find((grab) => grab.isSpringLoaded)?.widget;
  const isAlsoForPopup = popup instanceof Core && aim(popup) !== target;
  return (isAlsoForPopup && deliverIfSensitive(aim(popup), event)) || isUsed;
}

function dispatchExposure(widget: Core, event: XEvent): boolean {
  const { window, region = [event] } = event;
  const draw = (part: XEvent, area: typeof region): void => {
    if (window === widget.window)
      widget.app.guard("expose", widget, () => widget.expose(part, area));
    deliverToWidget(widget, part);
  };
  if ((widget.constructor as typeof Core).compressExposure && !widget[HANDLERS]) {
    widget.display.damage.whileConfined(window, region, () => draw(event, region));
  } else {
    region.forEach(({ x, y, width, height }, at) =>
      draw(new XEvent(Expose, window, { x, y, width, height, count: region.length - 1 - at }), [
        region[at]!,
      ]),
    );
  }
  return true;
}

function route(widget: Core, event: XEvent): boolean {
  const { type } = event;
  if (type === Expose) return dispatchExposure(widget, event);
  for (const filter of widget.app.eventFilters) {
    const isUsed = filter(widget, event);
    if (isUsed !== undefined) return isUsed;
  }
  if (isKeyEvent(event) || isButtonEvent(event)) return dispatchInput(widget, event);
  if (!isDeviceEvent(event) && type !== FocusIn && type !== FocusOut)
    return deliverToWidget(widget, event);
  const isShutOut = (type === MotionNotify || type === EnterNotify) && !isReachable(widget);
  const isUsed = !isShutOut && deliverIfSensitive(widget, event);
  if (widget[FOCUS_REDIRECTION] && type >= EnterNotify) updateFocus(widget);
  return isUsed;
}

/** Takes an event to the widget that it concerns. Says whether anything made use of it. */
export function dispatchEvent(event: XEvent): boolean {
  const widget = event.window.owner;
  if (!(widget instanceof Core) || widget[IS_DESTROYED]) return false;
  const { app } = widget;
  if (event.type !== Expose) app.lastEvent = event;
  return (
    app.holdDestruction(() => app.guard("an event", widget, () => route(widget, event))) ?? false
  );
}
