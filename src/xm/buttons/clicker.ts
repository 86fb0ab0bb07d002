import { contains } from "../../render/rect.js";
import { ButtonPress } from "../../xlib/constants.js";
import { isButtonEvent, XEvent } from "../../xlib/event.js";
import { callbackList, callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { startTimer } from "../../xt/widget-timer.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmCR_ACTIVATE, XmCR_ARM, XmCR_DISARM, XmTRAVERSE_CURRENT } from "../constants.js";
import { sendInput, type Control, type InputAction } from "../core/behavior.js";
import { isInMenu, type MenuEntry } from "../core/in-menu.js";
import { traverse } from "../traversal/traverse.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { XmMULTICLICK_DISCARD, XmMULTICLICK_KEEP } from "./constants.js";
import { IS_DESTROYED } from "../../xt/widgets/members.js";
import { roleOf } from "../../xt/roles.js";
import { ENTRY_LISTENER } from "../roles.js";

export interface XmPushButtonCallbackStruct extends XmAnyCallbackStruct {
  /** Which click of a quick series this is. */
  readonly click_count: number;
}

/** How long a button that was activated by a key looks pressed. */
export const FLASH_TIME = 100;

const multiClick = enumeration("MultiClick", {
  multiclick_discard: XmMULTICLICK_DISCARD,
  multiclick_keep: XmMULTICLICK_KEEP,
});

export const clickResources = {
  activateCallback: callbackList<XmPushButtonCallbackStruct>(),
  armCallback: callbackList<XmPushButtonCallbackStruct>(),
  disarmCallback: callbackList<XmPushButtonCallbackStruct>(),
  multiClick: resource("MultiClick", multiClick, (widget: Widget) =>
    isInMenu(widget) ? XmMULTICLICK_DISCARD : XmMULTICLICK_KEEP,
  ),
};

/** The last line catches a release with Ctrl, which would otherwise leave the button armed. */
export const CLICK_TRANSLATIONS = `
    Ctrl<Btn1Down>:                ButtonTakeFocus()
    ~Ctrl<Btn1Down>:               Arm()
    ~Ctrl<Btn1Down>,~Ctrl<Btn1Up>: Activate() Disarm()
    ~Ctrl<Btn1Down>(2+):           MultiArm()
    ~Ctrl<Btn1Up>(2+):             MultiActivate()
    ~Ctrl<Btn1Up>:                 Activate() Disarm()
    :<Key>osfSelect:               ArmAndActivate()
    ~Shift ~Meta ~Alt<Key>space:   ArmAndActivate()
    Ctrl<Btn1Up>:                  Disarm()`;

export function inputAction(
  ...steps: readonly InputAction[]
): (control: Control, event: XEvent) => void {
  return (control, event) => steps.forEach((step) => sendInput(control, step, event));
}

export const armingActions: ActionTable = {
  Arm: inputAction("arm"),
  Disarm: inputAction("disarm"),
  ArmAndActivate: inputAction("armAndActivate"),
  ButtonTakeFocus: (control: Control) => void traverse(control, XmTRAVERSE_CURRENT),
};

export const clickActions: ActionTable = {
  ...armingActions,
  Activate: inputAction("activate"),
  MultiArm: inputAction("multiArm"),
  MultiActivate: inputAction("multiActivate", "disarm"),
};

/** A release counts only within the control; any other event always does. */
export function isWithin(control: Control, event: XEvent): boolean {
  return !isButtonEvent(event) || contains(control.bounds, event.x, event.y);
}

/** The event that a screen reader's click is passed on as. */
export function syntheticClick(control: Control): XEvent {
  const { x, y } = control.bounds;
  return new XEvent(ButtonPress, control.drawnIn!, { x, y, button: 1, send_event: true });
}

/** What a screen reader's click does to a button. */
export function clickOf(control: Control): () => void {
  return () => sendInput(control, "armAndActivate", syntheticClick(control));
}

/** Calls a button's main callbacks, unless its parent takes them over. */
export function fire<Data extends XmAnyCallbackStruct>(
  control: Control,
  list: XtCallbackList<Data>,
  data: Data,
): void {
  if (!roleOf(control.parent, ENTRY_LISTENER)?.entryFired(control, list, data))
    callCallbacks(control, list, data);
}

/** The response to input that push, drawn and arrow buttons share. */
export class Clicker implements MenuEntry {
  /** Whether the button is to be drawn pressed. */
  looksArmed = false;
  private isArmed = false;
  private clickCount = 1;
  private flash: XtIntervalId | undefined;

  constructor(
    private readonly control: Control & Resources<typeof clickResources>,
    private readonly repaint: () => void = () => control.redraw(),
  ) {}

  arm(event: XEvent): void {
    traverse(this.control, XmTRAVERSE_CURRENT);
    this.isArmed = true;
    this.show(true);
    callCallbacks(this.control, this.control.armCallback, this.callData(XmCR_ARM, event));
  }

  multiArm(event: XEvent): void {
    if (this.control.multiClick === XmMULTICLICK_KEEP) this.arm(event);
  }

  activate(event: XEvent): void {
    this.clickCount = 0;
    this.multiActivate(event);
  }

  multiActivate(event: XEvent): void {
    if (!this.isArmed && isButtonEvent(event)) return;
    this.clickCount++;
    this.show(false);
    if (isWithin(this.control, event))
      fire(this.control, this.control.activateCallback, this.callData(XmCR_ACTIVATE, event));
  }

  disarm(event: XEvent): void {
    if (!this.isArmed) return;
    this.cancel();
    callCallbacks(this.control, this.control.disarmCallback, this.callData(XmCR_DISARM, event));
  }

  armAndActivate(event: XEvent): void {
    const { control } = this;
    this.isArmed = false;
    this.clickCount = 1;
    this.show(!isInMenu(control));
    if (this.looksArmed) this.flash = startTimer(control.app, FLASH_TIME, () => this.show(false));
    callCallbacks(control, control.armCallback, this.callData(XmCR_ARM, event));
    fire(control, control.activateCallback, this.callData(XmCR_ACTIVATE, event));
    callCallbacks(control, control.disarmCallback, this.callData(XmCR_DISARM, event));
  }

  /** While the pointer is held down, the button looks pressed only when the pointer is on it. */
  enter(): void {
    if (this.isArmed) this.show(true);
  }

  leave(): void {
    if (this.isArmed) this.show(false);
  }

  showCurrent(isCurrent: boolean, event: XEvent | null): void {
    const { control } = this;
    const [list, reason] = isCurrent
      ? [control.armCallback, XmCR_ARM]
      : [control.disarmCallback, XmCR_DISARM];
    this.show(isCurrent);
    if (!control[IS_DESTROYED]) callCallbacks(control, list, this.callData(reason, event));
  }

  choose(event: XEvent): void {
    this.clickCount = 1;
    fire(this.control, this.control.activateCallback, this.callData(XmCR_ACTIVATE, event));
  }

  cancel(): void {
    this.isArmed = false;
    this.show(false);
  }

  private show(looksArmed: boolean): void {
    XtRemoveTimeOut(this.flash);
    if (this.looksArmed === looksArmed) return;
    this.looksArmed = looksArmed;
    this.repaint();
  }

  private callData(
    reason: number,
    event: XEvent | null,
  ): XmPushButtonCallbackStruct & { window: unknown } {
    return { reason, event, click_count: this.clickCount, window: this.control.drawnIn };
  }
}
