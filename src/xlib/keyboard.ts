import {
  FocusChangeMask,
  FocusIn,
  FocusOut,
  KeyPress,
  KeyRelease,
  LockMask,
  NotifyGrab,
  NotifyNormal,
  NotifyPointer,
  NotifyUngrab,
  NotifyWhileGrabbed,
  RevertToNone,
  RevertToParent,
} from "./constants.js";
import { chainOf, crossingsBetween, type Crossing } from "./crossing.js";
import type { Display } from "./display.js";
import { selectingMask, XEvent } from "./event.js";
import { PassiveGrabs, propagate, underGrab, type Grab } from "./grabs.js";
import { Keymap, modifierOfKeysym, NumLockMask } from "./keymap.js";
import type { XWindow } from "./window.js";

const LOCKS = LockMask | NumLockMask;

/** The keyboard: its keys, its modifiers, and the focus. */
export class Keyboard {
  readonly keymap = new Keymap();
  readonly passiveGrabs = new PassiveGrabs();
  readonly keysDown = new Set<number>();
  modifiers = 0;
  /** The root stands for PointerRoot: keys then go to whatever is under the pointer. */
  focus: XWindow | null = null;
  revertTo: number = RevertToNone;
  grab: Grab | undefined;
  /** The key whose release ends the grab. */
  private grabKey: number | undefined;
  /** Locks that were already on when their key went down, and go off with it. */
  private unlocking = 0;

  constructor(private readonly display: Display) {}

  press(keycode: number): void {
    const command = this.grab ? undefined : this.display.manager?.claimKey(keycode);
    if (command) this.display.obey(command);
    else this.sendPress(keycode);
    const modifier = this.modifierOf(keycode);
    if (!this.keysDown.has(keycode)) this.unlocking |= modifier & this.modifiers & LOCKS;
    this.keysDown.add(keycode);
    this.modifiers |= modifier;
  }

  release(keycode: number): void {
    if (!this.keysDown.delete(keycode)) return;
    this.send(KeyRelease, keycode);
    const modifier = this.modifierOf(keycode);
    const isStillHeld = [...this.keysDown].some((other) => this.modifierOf(other) === modifier);
    if (!isStillHeld) this.modifiers &= ~(modifier & (~LOCKS | this.unlocking));
    this.unlocking &= ~modifier;
    if (this.grabKey === keycode) this.endGrab();
  }

  setFocus(window: XWindow | null, revertTo: number = RevertToParent): void {
    const from = this.focus;
    this.focus = window;
    this.revertTo = revertTo;
    this.reportFocus(from, window, this.grab ? NotifyWhileGrabbed : NotifyNormal);
    this.display.manager?.focusChanged();
  }

  startGrab(grab: Grab, untilReleaseOf?: number): void {
    this.reportFocus(this.grab?.window ?? this.focus, grab.window, NotifyGrab);
    this.grab = grab;
    this.grabKey = untilReleaseOf;
  }

  endGrab(): void {
    const { grab } = this;
    this.grab = undefined;
    this.grabKey = undefined;
    if (grab) this.reportFocus(grab.window, this.focus, NotifyUngrab);
  }

  releaseIfUnviewable(): void {
    if (this.grab?.window.isViewable === false) this.endGrab();
    if (this.focus?.isViewable !== false) return;
    const ancestor =
      this.revertTo === RevertToParent
        ? chainOf(this.focus).find((window) => window.isViewable)
        : undefined;
    this.setFocus(
      this.revertTo === RevertToNone ? null : (ancestor ?? this.display.root),
      RevertToNone,
    );
  }

  private modifierOf(keycode: number): number {
    return modifierOfKeysym(this.keymap.meaning(keycode)[0]);
  }

  /** Keys start from the pointer's window if that is within the focus window. */
  private source(): XWindow | null {
    const { window } = this.display.pointer;
    return this.focus?.encloses(window) ? window : this.focus;
  }

  private sendPress(keycode: number): void {
    const passive = this.grab
      ? undefined
      : this.passiveGrabs.find(this.source(), keycode, this.modifiers);
    if (passive) this.startGrab(passive, keycode);
    this.send(KeyPress, keycode, passive?.window);
  }

  private send(type: number, keycode: number, forcedWindow?: XWindow): void {
    const { pointer } = this.display;
    const mask = selectingMask(type);
    const source = this.source();
    const usual = source ? propagate(source, mask, this.focus) : undefined;
    const window = forcedWindow ?? underGrab(this.grab, usual, mask);
    if (window)
      this.display.enqueue(pointer.eventFor(type, window, { state: pointer.state, keycode }));
  }

  private reportFocus(from: XWindow | null, to: XWindow | null, mode: number): void {
    if (from === to) return;
    const under = this.display.pointer.window;
    // The windows between the focus and the pointer gain or lose the keys too.
    const byPointer = (
      focus: XWindow | null,
      other: XWindow | null,
      isEntering: boolean,
    ): Crossing[] =>
      focus?.encloses(under) && !other?.encloses(under)
        ? chainOf(under, focus).map((window) => ({ window, isEntering, detail: NotifyPointer }))
        : [];
    const way = [
      ...byPointer(from, to, false),
      ...crossingsBetween(from, to),
      ...byPointer(to, from, true).reverse(),
    ];
    for (const { window, isEntering, detail } of way) {
      if (!(window.eventMask & FocusChangeMask)) continue;
      this.display.enqueue(new XEvent(isEntering ? FocusIn : FocusOut, window, { mode, detail }));
    }
  }
}
