import {
  ButtonPress,
  ButtonRelease,
  EnterNotify,
  LeaveNotify,
  MotionNotify,
  NotifyGrab,
  NotifyNormal,
  NotifyUngrab,
  OwnerGrabButtonMask,
} from "./constants.js";
import { chainOf, crossingsBetween } from "./crossing.js";
import type { Display } from "./display.js";
import { buttonMask, selectingMask, XEvent } from "./event.js";
import { PassiveGrabs, propagate, underGrab, type Grab } from "./grabs.js";
import type { XWindow } from "./window.js";

/** A coordinate that no window reaches. */
export const NOWHERE = -32768;

/** The pointer: where it is, its buttons, and which window hears of them. */
export class Pointer {
  x = NOWHERE;
  y = NOWHERE;
  /** The deepest window under the pointer. */
  window: XWindow;
  grab: Grab | undefined;
  readonly buttons = new Set<number>();
  readonly passiveGrabs = new PassiveGrabs();
  private grabEndsOnRelease = false;

  constructor(private readonly display: Display) {
    this.window = display.root;
  }

  /** The modifier keys and buttons that are down. */
  get state(): number {
    let state = this.display.keyboard.modifiers;
    for (const button of this.buttons) state |= buttonMask(button);
    return state;
  }

  moveTo(x: number, y: number): void {
    const from = this.window;
    this.x = x;
    this.y = y;
    this.findWindow();
    if (this.window !== from) this.display.manager?.pointerCrossed();
    this.send(MotionNotify, this.state);
  }

  press(button: number): void {
    if (this.buttons.has(button)) return;
    this.findWindow();
    if (this.display.manager?.admitsPress(button) === false) return;
    const { state } = this;
    this.buttons.add(button);
    const passive = this.grab ? undefined : this.passiveGrabs.find(this.window, button, state);
    if (passive) {
      this.startGrab(passive, true);
      this.display.enqueue(this.eventFor(ButtonPress, passive.window, { state, button }));
      return;
    }
    const window = this.send(ButtonPress, state, button);
    if (!window || this.grab) return;
    const { eventMask } = window;
    this.startGrab(
      { window, eventMask, ownerEvents: Boolean(eventMask & OwnerGrabButtonMask) },
      true,
    );
  }

  release(button: number): void {
    const { state } = this;
    if (!this.buttons.delete(button)) return;
    this.findWindow();
    this.send(ButtonRelease, state, button);
    if (this.grabEndsOnRelease && this.buttons.size === 0) this.endGrab();
  }

  /** Ends a press without a click, as if the user had dragged away before letting go. */
  cancel(): void {
    // No motion is reported, so that a drag stays where it was.
    this.x = NOWHERE;
    this.y = NOWHERE;
    this.findWindow();
    for (const button of this.buttons) this.release(button);
  }

  startGrab(grab: Grab, endsOnRelease: boolean = false): void {
    this.cross(this.grab?.window ?? this.window, grab.window, NotifyGrab);
    this.grab = grab;
    this.grabEndsOnRelease = endsOnRelease;
  }

  endGrab(): void {
    const { grab } = this;
    this.grab = undefined;
    this.grabEndsOnRelease = false;
    if (grab) this.cross(grab.window, this.window, NotifyUngrab);
  }

  releaseIfUnviewable(): void {
    if (this.grab?.window.isViewable === false) this.endGrab();
  }

  /** Reports the crossings that a move, or a change in the windows, has brought about. */
  findWindow(): void {
    const from = this.window;
    this.window = this.display.root.windowAt(this.x, this.y);
    this.cross(from, this.window, NotifyNormal);
  }

  /** The window that would hear of a pointer event now. */
  recipient(mask: number): XWindow | undefined {
    return underGrab(this.grab, propagate(this.window, mask), mask);
  }

  /** An event that tells `window` where the pointer is. */
  eventFor(type: number, window: XWindow, fields: Partial<XEvent>): XEvent {
    const origin = window.rootOrigin();
    const subwindow = chainOf(this.window).find((inner) => inner.parent === window) ?? null;
    const x = this.x - origin.x;
    const y = this.y - origin.y;
    return new XEvent(type, window, { x, y, x_root: this.x, y_root: this.y, subwindow, ...fields });
  }

  private send(type: number, state: number, button: number = 0): XWindow | undefined {
    const window = this.recipient(selectingMask(type, state));
    if (window) this.display.enqueue(this.eventFor(type, window, { state, button }));
    return window;
  }

  private cross(from: XWindow, to: XWindow, mode: number): void {
    const { grab, display } = this;
    for (const { window, isEntering, detail } of crossingsBetween(from, to)) {
      const type = isEntering ? EnterNotify : LeaveNotify;
      const own = !grab || grab.ownerEvents ? window.eventMask : 0;
      const wanted = own | (grab?.window === window ? grab.eventMask : 0);
      if (!(wanted & selectingMask(type)) || window.isDestroyed) continue;
      const focus = display.keyboard.focus?.encloses(window) ?? false;
      display.enqueue(this.eventFor(type, window, { state: this.state, mode, detail, focus }));
    }
  }
}
