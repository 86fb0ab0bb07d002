import { ButtonPress, ButtonRelease } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { startTimer } from "../../xt/widget-timer.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { traverse } from "../traversal/traverse.js";
import { FLASH_TIME } from "./clicker.js";
import type { IconButton } from "./icon-button.js";
import { INPUT } from "./members.js";

/**
 * An icon button's response to input. The same actions make a push button or a toggle, depending
 * on the table; this remembers enough to tell which, since a push always reports `state` as true.
 */
export class IconButtonInput {
  /** Whether `set` is only the look of a press that has not ended yet. */
  isHeld = false;
  /** The release that has just ended such a press. */
  private push: XEvent | undefined;
  private wasPush = false;
  /** Kept only under a table that calls XiButtonUp. */
  private lastRelease: XEvent | undefined;
  private flash: XtIntervalId | undefined;

  constructor(private readonly button: IconButton) {}

  toggle(event: XEvent): void {
    this.endFlash();
    this.push = this.isHeld ? event : undefined;
    this.isHeld = !this.isHeld && event.type === ButtonPress;
    this.show(!this.button.set);
  }

  notify(event: XEvent): void {
    const { button } = this;
    this.wasPush = this.push === event;
    this.isHeld = false;
    if (!this.followsClick(event)) {
      callCallbacks(button, button.activateCallback, { state: this.wasPush || button.set, event });
    }
  }

  doubleNotify(event: XEvent): void {
    const { button } = this;
    callCallbacks(button, button.doubleClickCallback, { state: this.wasPush || button.set, event });
  }

  /** Motif's own table has no repeat count; it finds double clicks here, by the clock. */
  buttonUp(event: XEvent): void {
    const isDouble = this.followsClick(event);
    this.lastRelease = event;
    if (isDouble) this.doubleNotify(event);
  }

  armAndActivate(event: XEvent): void {
    const { button } = this;
    this.cancel();
    this.show(true);
    this.flash = startTimer(button.app, FLASH_TIME, () => this.endFlash());
    callCallbacks(button, button.activateCallback, { state: true, event });
  }

  /** Takes back a press, or a flash, that will not be completed. */
  cancel(): void {
    this.endFlash();
    if (this.isHeld) this.show(!this.button.set);
    this.isHeld = false;
  }

  /** The program has given `set` a value, which must stand. */
  forget(): void {
    XtRemoveTimeOut(this.flash);
    this.flash = undefined;
  }

  private followsClick(event: XEvent): boolean {
    const last = this.lastRelease;
    return (
      event.type === ButtonRelease &&
      last !== undefined &&
      event.time - last.time <= this.button.app.multiClickTime
    );
  }

  private endFlash(): void {
    if (!this.flash) return;
    this.forget();
    this.show(false);
  }

  private show(set: boolean): void {
    this.button.set = set;
    this.button.redraw();
  }
}

const manualActions: ActionTable = {
  Toggle: (button: IconButton, event) => button[INPUT].toggle(event),
  Notify: (button: IconButton, event) => button[INPUT].notify(event),
  DoubleNotify: (button: IconButton, event) => button[INPUT].doubleNotify(event),
  ButtonUp: (button: IconButton, event) => button[INPUT].buttonUp(event),
  ArmAndActivate: (button: IconButton, event) => button[INPUT].armAndActivate(event),
  ArmAndActivated: (button: IconButton, event) => button[INPUT].armAndActivate(event),
  GetFocus: (button: IconButton) => void traverse(button, XmTRAVERSE_CURRENT),
};

/** The manual's names start with Xm, and most of the library's with Xi. Both work. */
export const iconButtonActions: ActionTable = Object.fromEntries(
  ["Xm", "Xi"].flatMap((prefix) =>
    Object.entries(manualActions).map(([name, action]) => [prefix + name, action]),
  ),
);
