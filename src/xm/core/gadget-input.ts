import { contains } from "../../render/rect.js";
import { ButtonPress, ButtonRelease, LeaveNotify } from "../../xlib/constants.js";
import { ALL_BUTTONS_MASK, type XEvent } from "../../xlib/event.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import { XtUnused } from "../../xt/translations/table.js";
import type { Composite } from "../../xt/widgets/composite.js";
import { Core } from "../../xt/widgets/core.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { focusOf } from "../traversal/focus.js";
import { CONTROL, type InputAction } from "./behavior.js";
import { hideToolTip, pointerCrossed } from "./control.js";
import type { Gadget } from "./gadget.js";
import type { Visual } from "./visuals.js";

/** A manager, which draws its gadgets and gives them their input. */
export const GADGET_HOST = new RoleKey<Visual>("gadgetHost");

/** By its role, so that a program without gadgets does not bundle them. */
export function isGadget(widget: Widget | null): widget is Gadget {
  return widget !== null && !(widget instanceof Core) && roleOf(widget, CONTROL) !== undefined;
}

function isUsable(gadget: Gadget | undefined): gadget is Gadget {
  return gadget !== undefined && gadget.isManaged && gadget.isSensitive && !gadget.beingDestroyed;
}

/** Shares a manager's input out among its gadgets, as X would if they had windows. */
export class GadgetInput {
  private hovered: Gadget | undefined;
  /** The gadget in which button 1 went down. */
  private pressed: Gadget | undefined;
  private lastPressed: Gadget | undefined;
  private isRepeat = false;

  constructor(private readonly manager: Composite) {}

  /** The topmost managed gadget at a point. */
  at({ x, y }: { x: number; y: number }): Gadget | undefined {
    return this.manager.children.findLast(
      (child): child is Gadget =>
        isGadget(child) && child.isManaged && contains(child.bounds, x, y),
    );
  }

  /** The gadget that keys are meant for. */
  get keyTarget(): Gadget | undefined {
    const { item, isExplicit } = focusOf(this.manager);
    const focused = item?.parent === this.manager && isGadget(item) ? item : undefined;
    const gadget = isExplicit ? focused : this.hovered;
    return isUsable(gadget) ? gadget : undefined;
  }

  /** Makes up Enter and Leave. While a button is down, only the gadget that was pressed gets them. */
  track(event: XEvent): void {
    const isGone = event.type === LeaveNotify || event.subwindow !== null;
    const under = isGone ? undefined : this.at(event);
    const isDragging = event.state & ALL_BUTTONS_MASK && event.type !== ButtonRelease;
    const next = isUsable(under) && (!isDragging || under === this.pressed) ? under : undefined;
    if (event.type === ButtonPress && next) hideToolTip(next);
    if (next === this.hovered) return;
    const previous = this.hovered;
    this.hovered = next;
    event.focus = this.manager.display.keyboard.focus?.encloses(event.window) ?? false;
    for (const [gadget, isInside] of [
      [previous, false],
      [next, true],
    ] as const) {
      if (!gadget || gadget.beingDestroyed) continue;
      pointerCrossed(gadget, event, isInside);
      gadget.handleInput(isInside ? "enter" : "leave", event);
    }
  }

  /** Says whether there was a gadget to press. A second click counts as such only on the same one. */
  press(event: XEvent, isRepeat: boolean): boolean {
    const gadget = event.subwindow ? undefined : this.at(event);
    this.pressed = isUsable(gadget) ? gadget : undefined;
    this.isRepeat = isRepeat && this.pressed === this.lastPressed;
    this.lastPressed = this.pressed;
    this.pressed?.handleInput(this.isRepeat ? "multiArm" : "arm", event);
    return this.pressed !== undefined;
  }

  release(event: XEvent, activates: boolean): unknown {
    const { pressed } = this;
    this.pressed = undefined;
    if (!pressed || pressed.beingDestroyed) return XtUnused;
    if (activates && isUsable(pressed))
      pressed.handleInput(this.isRepeat ? "multiActivate" : "activate", event);
    return pressed.handleInput("disarm", event);
  }

  sendKey(action: InputAction, event: XEvent): unknown {
    const gadget = this.keyTarget;
    return gadget ? gadget.handleInput(action, event) : XtUnused;
  }
}
