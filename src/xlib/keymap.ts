import {
  ControlMask,
  LockMask,
  Mod1Mask,
  Mod2Mask,
  Mod4Mask,
  Mod5Mask,
  NoSymbol,
  ShiftMask,
} from "./constants.js";
import {
  IsKeypadKey,
  keysymOfCharacter,
  XConvertCase,
  XKeysymToString,
  XStringToKeysym,
  type KeySym,
} from "./keysyms.js";

export const NumLockMask = Mod2Mask;

/** What a key means alone, and with Shift. */
export type KeyMeaning = readonly [plain: KeySym, shifted: KeySym];

/** The keysym for a key, and the modifiers that had a say in it. */
export interface KeyTranslation {
  readonly keysym: KeySym;
  readonly modifiers: number;
}

/** A US keyboard with X.Org's keycodes: each number is the keycode of the key that follows it. */
const US_LAYOUT = `#9 Escape 1! 2@ 3# 4$ 5% 6^ 7& 8* 9( 0) -_ =+ BackSpace Tab/ISO_Left_Tab
  qQ wW eE rR tT yY uU iI oO pP [{ ]} Return Control_L aA sS dD fF gG hH jJ kK lL ;: '" \`~ Shift_L \\|
  zZ xX cC vV bB nN mM ,< .> /? Shift_R KP_Multiply Alt_L/Meta_L space Caps_Lock
  F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 Num_Lock Scroll_Lock KP_Home/KP_7 KP_Up/KP_8 KP_Prior/KP_9
  KP_Subtract KP_Left/KP_4 KP_Begin/KP_5 KP_Right/KP_6 KP_Add KP_End/KP_1 KP_Down/KP_2 KP_Next/KP_3
  KP_Insert/KP_0 KP_Delete/KP_Decimal #92 ISO_Level3_Shift #95 F11 F12 #104 KP_Enter Control_R KP_Divide
  Print Alt_R/Meta_R Linefeed Home Up Prior Left Right End Down Next Insert Delete #125 KP_Equal
  #127 Pause #133 Super_L Super_R Menu Cancel Redo #139 Undo #144 Find #146 Help`;

/** Keycodes for keysyms that the layout lacks start here. */
const FIRST_SPARE_KEYCODE = 256;

const MODIFIER_KEYS: readonly (readonly [RegExp, number])[] = [
  [/^Shift_[LR]$/, ShiftMask],
  [/^Caps_Lock$/, LockMask],
  [/^Control_[LR]$/, ControlMask],
  [/^(Alt|Meta)_[LR]$/, Mod1Mask],
  [/^Num_Lock$/, Mod2Mask],
  [/^(Super|Hyper)_[LR]$/, Mod4Mask],
  [/^(ISO_Level3_Shift|Mode_switch)$/, Mod5Mask],
];

/** The bit of an event's `state` that this key controls, or 0. */
export function modifierOfKeysym(keysym: KeySym): number {
  const name = XKeysymToString(keysym) ?? "";
  return MODIFIER_KEYS.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
}

function meaningOf(entry: string): KeyMeaning {
  if (entry.length === 2 && !XStringToKeysym(entry)) {
    return [keysymOfCharacter(entry.charAt(0)), keysymOfCharacter(entry.charAt(1))];
  }
  const [plain = NoSymbol, shifted = plain] = entry.split("/").map(XStringToKeysym);
  return [plain, shifted];
}

/** The lock that swaps a key's two meanings: Caps Lock for a letter, Num Lock on the keypad, or 0. */
function lockFor(plain: KeySym, shifted: KeySym): number {
  if (plain === shifted) return 0;
  if (XConvertCase(plain).upper === shifted) return LockMask;
  return IsKeypadKey(shifted) ? NumLockMask : 0;
}

/** Which keysyms each keycode stands for. A browser rewrites it as it learns the user's layout. */
export class Keymap {
  private readonly meanings = new Map<number, KeyMeaning>();
  private nextSpare = FIRST_SPARE_KEYCODE;

  constructor() {
    let keycode = 0;
    for (const entry of US_LAYOUT.split(/\s+/)) {
      if (entry.startsWith("#")) keycode = Number(entry.slice(1));
      else this.meanings.set(keycode++, meaningOf(entry));
    }
  }

  meaning(keycode: number): KeyMeaning {
    return this.meanings.get(keycode) ?? [NoSymbol, NoSymbol];
  }

  bind(keycode: number, meaning: KeyMeaning): void {
    this.meanings.set(keycode, meaning);
  }

  /** The key that has this keysym, or 0. */
  keycodeOf(keysym: KeySym): number {
    for (const [keycode, meaning] of this.meanings) if (meaning.includes(keysym)) return keycode;
    return 0;
  }

  /** The key that has this keysym; if none has, a new one. */
  provide(keysym: KeySym): number {
    const known = this.keycodeOf(keysym);
    if (known) return known;
    const { lower, upper } = XConvertCase(keysym);
    this.bind(this.nextSpare, [lower, upper]);
    return this.nextSpare++;
  }

  translate(keycode: number, state: number): KeyTranslation {
    const [plain, shifted] = this.meaning(keycode);
    const lock = lockFor(plain, shifted);
    const isShifted = Boolean(state & ShiftMask) !== Boolean(state & lock);
    return {
      keysym: isShifted ? shifted : plain,
      modifiers: plain === shifted ? 0 : ShiftMask | lock,
    };
  }
}
