import type { Display } from "../xlib/display.js";
import { modifierOfKeysym } from "../xlib/keymap.js";
import { KeyLayout, modifiersOf } from "./keys.js";
import type { Pane } from "./pane.js";

/** Passes the keys pressed in a pane to the display. Those that nothing uses are left to the browser. */
export class KeyboardInput {
  private readonly layout: KeyLayout;
  /** By `KeyboardEvent.code`, since a key's meaning can change while it is down. */
  private readonly keysDown = new Map<string, number>();

  constructor(private readonly display: Display) {
    this.layout = new KeyLayout(display.keyboard.keymap);
  }

  attach({ overlay, cleanup }: Pane): void {
    cleanup.listen(overlay!, "keydown", (event) => this.onKey(event, true));
    cleanup.listen(overlay!, "keyup", (event) => this.onKey(event, false));
  }

  /** The releases will go to whatever has the focus next, so they are made up here. */
  releaseAll(): void {
    for (const keycode of this.keysDown.values()) this.display.keyboard.release(keycode);
    this.keysDown.clear();
  }

  private onKey(event: KeyboardEvent, isDown: boolean): void {
    const { display } = this;
    const { keyboard } = display;
    const identity = event.code || event.key;
    const keycode = event.isComposing
      ? 0
      : isDown
        ? this.layout.keycodeOf(event)
        : this.keysDown.get(identity);
    if (!keycode) return;
    if (isDown) this.keysDown.set(identity, keycode);
    else this.keysDown.delete(identity);

    // The browser reports the modifiers after the event, and X those before it.
    const [after, own] = [
      modifiersOf(event),
      modifierOfKeysym(keyboard.keymap.meaning(keycode)[0]),
    ];
    const isUsed = display.deliver(() => {
      keyboard.modifiers = isDown ? after & ~own : after | own;
      if (isDown) keyboard.press(keycode);
      else keyboard.release(keycode);
      keyboard.modifiers = after;
    });
    if (isUsed) event.preventDefault();
    display.flush();
  }
}
