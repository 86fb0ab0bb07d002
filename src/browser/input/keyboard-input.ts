import type { Display } from "../../xlib/display.js";
import { modifierOfKeysym } from "../../xlib/keymap.js";
import { KeyLayout, leadsToTextEvent, modifiersOf } from "./keys.js";
import type { ElementPane } from "../windows/element-pane.js";

/** The `keyCode` of a key that an input method has taken. */
const TAKEN_BY_INPUT_METHOD = 229;

/** Passes the keys pressed in a pane to the display. Those that nothing uses are left to the browser. */
export class KeyboardInput {
  private readonly layout: KeyLayout;
  /** By `KeyboardEvent.code`, since a key's meaning can change while it is down. */
  private readonly keysDown = new Map<string, number>();
  /** A key in a text element. It waits to see what text it gives, or for the clipboard to open. */
  private held: KeyboardEvent | undefined;

  constructor(private readonly display: Display) {
    this.layout = new KeyLayout(display.keyboard.keymap);
  }

  attach({ overlay, cleanup }: ElementPane): void {
    for (const type of ["keydown", "keyup"] as const) {
      cleanup.listen(overlay, type, (event) => {
        this.pressHeldKeyIf(() => true);
        if (type === "keydown" && event.keyCode === TAKEN_BY_INPUT_METHOD) return;
        if (type === "keydown" && leadsToTextEvent(event)) this.held = event;
        else this.onKey(event, type === "keydown");
      });
    }
  }

  /** Presses the key that is being held back if `isMeant`, and otherwise forgets it. Says if it pressed one. */
  pressHeldKeyIf(isMeant: (key: KeyboardEvent) => boolean): boolean {
    const key = this.held && isMeant(this.held) ? this.held : undefined;
    this.held = undefined;
    if (key) this.onKey(key, true);
    return key !== undefined;
  }

  /** The releases will go to whatever has the focus next, so they are made up here. */
  releaseAll(): void {
    for (const keycode of this.keysDown.values()) this.display.keyboard.release(keycode);
    this.keysDown.clear();
    this.held = undefined;
  }

  private onKey(event: KeyboardEvent, isDown: boolean): void {
    const { display } = this;
    const { keyboard } = display;
    const identity = event.code || event.key;
    if (event.isComposing) return;
    const keycode = isDown ? this.layout.keycodeOf(event) : this.keysDown.get(identity);
    if (!keycode) return;
    if (isDown) this.keysDown.set(identity, keycode);
    else this.keysDown.delete(identity);

    // The browser reports the modifiers after the event, and X those before it.
    const after = modifiersOf(event);
    const own = modifierOfKeysym(keyboard.keymap.meaning(keycode)[0]);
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
