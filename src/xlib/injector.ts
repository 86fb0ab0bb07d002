import { quote } from "../render/data-error.js";
import type { Point } from "../render/rect.js";
import { VirtualClock } from "./clock.js";
import { LockMask, ShiftMask } from "./constants.js";
import type { Display } from "./display.js";
import { keysymOfCharacter, XStringToKeysym, type KeySym } from "./keysyms.js";
import { XK_Return, XK_Shift_L, XK_Tab } from "./keysyms.generated.js";

function keysymThatTypes(character: string): KeySym {
  if (character === "\n") return XK_Return;
  return character === "\t" ? XK_Tab : keysymOfCharacter(character);
}

/**
 * Plays the user's part on a display, for tests and demonstrations. After each step all events
 * have been handled and the screen is painted. On a virtual clock each event takes a millisecond.
 */
export class Injector {
  constructor(readonly display: Display) {}

  /** Moves the pointer to a point of the screen. */
  moveTo({ x, y }: Point): void {
    this.step(() => this.display.pointer.moveTo(Math.floor(x), Math.floor(y)));
  }

  press(button: number = 1): void {
    this.step(() => this.display.pointer.press(button));
  }

  release(button: number = 1): void {
    this.step(() => this.display.pointer.release(button));
  }

  click(button: number = 1): void {
    this.press(button);
    this.release(button);
  }

  /** Presses the key that has the keysym of this name, such as `Shift_L`. */
  keyDown(name: string): void {
    this.setKey(this.keycodeOf(name), true);
  }

  keyUp(name: string): void {
    this.setKey(this.keycodeOf(name), false);
  }

  /** Presses and releases each chord in turn: `key("Tab", "Control_L+o")`. */
  key(...chords: readonly string[]): void {
    for (const chord of chords) this.strike(chord.split("+").map((name) => this.keycodeOf(name)));
  }

  /** Types text, with Shift where it is needed. */
  type(text: string): void {
    const { keyboard } = this.display;
    for (const character of text) {
      const keysym = keysymThatTypes(character);
      const keycode = keyboard.keymap.provide(keysym);
      const isPlain =
        keyboard.keymap.translate(keycode, keyboard.modifiers & ~LockMask).keysym === keysym;
      const needsShift = !isPlain && !(keyboard.modifiers & ShiftMask);
      this.strike(needsShift ? [keyboard.keymap.provide(XK_Shift_L), keycode] : [keycode]);
    }
  }

  /** Lets time pass on the virtual clock, running the timers that fall due. */
  wait(milliseconds: number): void {
    const { clock } = this.display;
    if (!(clock instanceof VirtualClock))
      throw new Error("wait needs a display with a VirtualClock");
    this.display.flush();
    clock.advance(milliseconds);
    this.display.flush();
  }

  protected step(input: () => void): void {
    const { display } = this;
    display.flush();
    display.deliver(input);
    if (display.clock instanceof VirtualClock) this.wait(1);
    else display.flush();
  }

  private keycodeOf(name: string): number {
    const keysym = XStringToKeysym(name);
    if (!keysym) throw new Error(`${quote(name)} is not the name of a key`);
    return this.display.keyboard.keymap.provide(keysym);
  }

  private setKey(keycode: number, isDown: boolean): void {
    const { keyboard } = this.display;
    this.step(() => (isDown ? keyboard.press(keycode) : keyboard.release(keycode)));
  }

  private strike(keycodes: readonly number[]): void {
    for (const keycode of keycodes) this.setKey(keycode, true);
    for (const keycode of keycodes.toReversed()) this.setKey(keycode, false);
  }
}
