import {
  ControlMask,
  LockMask,
  Mod1Mask,
  Mod4Mask,
  NoSymbol,
  ShiftMask,
} from "../../xlib/constants.js";
import { NumLockMask, type KeyMeaning, type Keymap } from "../../xlib/keymap.js";
import {
  keysymOfCharacter,
  XConvertCase,
  XStringToKeysym,
  type KeySym,
} from "../../xlib/keysyms.js";

/** The values of `KeyboardEvent.key` whose keysyms have other names. */
const NAMED_KEYS = new Map(
  Object.entries({
    Enter: "Return",
    Backspace: "BackSpace",
    PageUp: "Prior",
    PageDown: "Next",
    ContextMenu: "Menu",
    PrintScreen: "Print",
    CapsLock: "Caps_Lock",
    NumLock: "Num_Lock",
    ScrollLock: "Scroll_Lock",
    AltGraph: "ISO_Level3_Shift",
    Shift: "Shift_",
    Control: "Control_",
    Alt: "Alt_",
    Meta: "Super_",
  }),
);

/** What the keys give on a US keyboard, by `KeyboardEvent.code`. */
const US_CHARACTERS = new Map<string, string>([
  ...Array.from(
    "abcdefghijklmnopqrstuvwxyz",
    (letter) => [`Key${letter.toUpperCase()}`, letter] as const,
  ),
  ...Array.from("0123456789", (digit) => [`Digit${digit}`, digit] as const),
  ...Object.entries({
    Minus: "-",
    Equal: "=",
    BracketLeft: "[",
    BracketRight: "]",
    Semicolon: ";",
    Quote: "'",
    Backquote: "`",
    Backslash: "\\",
    Comma: ",",
    Period: ".",
    Slash: "/",
    Space: " ",
  }),
]);

const SHORTCUT_MODIFIERS = ControlMask | Mod1Mask | Mod4Mask;

function isCharacter(key: string): boolean {
  return [...key].length === 1;
}

/** The modifiers that are down. AltGr is not one: Windows reports it as Ctrl and Alt, but it only picks a character. */
export function modifiersOf(event: KeyboardEvent | MouseEvent): number {
  const isOn = (name: string): boolean => event.getModifierState?.(name) ?? false;
  const isAltGr = isOn("AltGraph");
  return (
    (event.shiftKey ? ShiftMask : 0) |
    (isOn("CapsLock") ? LockMask : 0) |
    (event.ctrlKey && !(isAltGr && event.altKey) ? ControlMask : 0) |
    (event.altKey && !isAltGr ? Mod1Mask : 0) |
    (isOn("NumLock") ? NumLockMask : 0) |
    (event.metaKey ? Mod4Mask : 0)
  );
}

function isTextElement(
  target: EventTarget | null,
): target is HTMLTextAreaElement | HTMLInputElement {
  return target !== null && "setSelectionRange" in target;
}

/** Whether the key, pressed in a text element, is about to cause an input or a clipboard event there. */
export function leadsToTextEvent(event: KeyboardEvent): boolean {
  const { key, code, shiftKey, ctrlKey, target } = event;
  if (!isTextElement(target)) return false;
  const shortcut = modifiersOf(event) & SHORTCUT_MODIFIERS;
  if (!isCharacter(key))
    return key === "Insert" ? shiftKey || ctrlKey : key === "Delete" && shiftKey;
  if (!shortcut) return !target.readOnly;
  return (
    !(shortcut & Mod1Mask) &&
    /^[cvx]$/i.test(key > "\u024f" ? (US_CHARACTERS.get(code) ?? "") : key)
  );
}

function namedKeysym({ key, code, location }: KeyboardEvent): KeySym {
  if (code === "NumpadEnter") return XStringToKeysym("KP_Enter");
  const name = NAMED_KEYS.get(key) ?? key.replace(/^Arrow/, "");
  return XStringToKeysym(name.endsWith("_") ? name + (location === 2 ? "R" : "L") : name);
}

/** A key that gives characters, and what it has been seen to give. */
interface CharacterKey {
  readonly keycode: number;
  meaning: KeyMeaning;
  /** Whether it has given something other than it does on a US keyboard. */
  isForeign: boolean;
}

/** Notes a keysym that the key has given, and returns what the key is to mean for this press. */
function learn(key: CharacterKey, keysym: KeySym, state: number, isAltGr: boolean): KeyMeaning {
  const { lower, upper } = XConvertCase(keysym);
  if (lower !== upper) return [lower, upper];
  if (isAltGr) return [keysym, keysym];
  const isShifted = (state & ShiftMask) !== 0;
  if (key.meaning[isShifted ? 1 : 0] !== keysym) {
    // Once one level differs from a US keyboard's, the other is unknown until it has been seen.
    const [plain, shifted] = key.isForeign ? key.meaning : [keysym, keysym];
    key.meaning = isShifted ? [plain, keysym] : [keysym, shifted];
    key.isForeign = true;
  }
  return key.meaning;
}

/** Turns the browser's key events into keycodes, teaching the keymap the user's layout as it goes. */
export class KeyLayout {
  /** By `KeyboardEvent.code`. */
  private readonly keys = new Map<string, CharacterKey>();

  constructor(private readonly keymap: Keymap) {
    for (const [code, character] of US_CHARACTERS) {
      const keycode = keymap.keycodeOf(keysymOfCharacter(character));
      this.keys.set(code, { keycode, meaning: keymap.meaning(keycode), isForeign: false });
    }
  }

  /** 0 for a key that X has no use for, such as a dead one. */
  keycodeOf(event: KeyboardEvent): number {
    const { key, code } = event;
    if (!isCharacter(key)) {
      const keysym = namedKeysym(event);
      return keysym === NoSymbol ? 0 : this.keymap.provide(keysym);
    }
    const state = modifiersOf(event);
    const keypad = /^Numpad(\w+)/.exec(code);
    // Shortcuts are written for Latin letters, so Ctrl+S has to work on a Cyrillic layout too.
    const latin =
      state & SHORTCUT_MODIFIERS && key > "\u024f" ? US_CHARACTERS.get(code) : undefined;
    const keysym =
      (keypad && XStringToKeysym(`KP_${keypad[1]}`)) || keysymOfCharacter(latin ?? key);
    const known = this.keys.get(code);
    const keycode = known?.keycode ?? this.keymap.provide(keysym);
    if (known)
      this.keymap.bind(keycode, learn(known, keysym, state, event.getModifierState?.("AltGraph")));
    const isAsTyped =
      latin !== undefined || this.keymap.translate(keycode, state).keysym === keysym;
    if (!isAsTyped) this.keymap.bind(keycode, [keysym, keysym]);
    return keycode;
  }
}
