import { NoSymbol } from "./constants.js";
import { KEYSYM_NAMES } from "./keysym-names.generated.js";
import * as K from "./keysyms.generated.js";

export type KeySym = number;

/** Characters beyond Latin-1 have their code point, plus this, as their keysym. */
const UNICODE = 0x1000000;

let keysymsByName: ReadonlyMap<string, KeySym> | undefined;

function allNames(): ReadonlyMap<string, KeySym> {
  let keysym = 0;
  return (keysymsByName ??= new Map(
    KEYSYM_NAMES.split(" ").map((entry) => {
      const [name = entry, value] = entry.split("=");
      return [name, (keysym = value ? parseInt(value, 16) : keysym + 1)];
    }),
  ));
}

export function keysymOfCharacter(character: string): KeySym {
  const code = character.codePointAt(0) ?? NoSymbol;
  if (code === K.XK_EuroSign) return code;
  return code < 0x100 ? code : UNICODE + code;
}

/** The text that a key types, if any. */
export function characterOfKeysym(keysym: KeySym): string {
  if (keysym > UNICODE && keysym <= UNICODE + 0x10ffff)
    return String.fromCodePoint(keysym - UNICODE);
  if ((keysym > 0 && keysym < 0x100) || keysym === K.XK_EuroSign)
    return String.fromCharCode(keysym);
  if (keysym === K.XK_KP_Space) return " ";
  const isAscii =
    (keysym >= K.XK_KP_Multiply && keysym <= K.XK_KP_9) ||
    [
      K.XK_BackSpace,
      K.XK_Tab,
      K.XK_Linefeed,
      K.XK_Return,
      K.XK_Escape,
      K.XK_Delete,
      K.XK_KP_Enter,
      K.XK_KP_Equal,
    ].includes(keysym);
  return isAscii ? String.fromCharCode(keysym & 0x7f) : "";
}

/** The keysym of a name such as `Return`, `osfHelp` or `U0416`, or NoSymbol. */
export function XStringToKeysym(name: string): KeySym {
  const code = /^U[\da-fA-F]{4,6}$/.test(name) ? parseInt(name.slice(1), 16) : Infinity;
  if (code <= 0x10ffff) return keysymOfCharacter(String.fromCodePoint(code));
  return allNames().get(name) ?? NoSymbol;
}

/**
 * The name of a keysym, in the form `U0416` for a Unicode one that has no other; null if it has
 * none.
 */
export function XKeysymToString(keysym: KeySym): string | null {
  for (const [name, value] of allNames()) if (value === keysym) return name;
  const isUnicode = keysym > UNICODE && keysym <= UNICODE + 0x10ffff;
  return isUnicode ? `U${(keysym - UNICODE).toString(16).toUpperCase().padStart(4, "0")}` : null;
}

/**
 * Returns the lower-case and upper-case forms of a Latin-1 or Unicode keysym. Any other keysym is
 * both.
 */
export function XConvertCase(keysym: KeySym): { lower: KeySym; upper: KeySym } {
  const character = keysym < 0x100 || keysym > UNICODE ? characterOfKeysym(keysym) : "";
  const convert = (text: string): KeySym =>
    [...text].length === 1 ? keysymOfCharacter(text) : keysym;
  return { lower: convert(character.toLowerCase()), upper: convert(character.toUpperCase()) };
}

/** Whether a keysym is one of the numeric keypad's. */
export function IsKeypadKey(keysym: KeySym): boolean {
  return keysym >= K.XK_KP_Space && keysym <= K.XK_KP_Equal;
}

/** Whether a keysym is one of F1 to F35. */
export function IsFunctionKey(keysym: KeySym): boolean {
  return keysym >= K.XK_F1 && keysym <= K.XK_F35;
}

/**
 * Whether a keysym is that of a modifier, such as Shift, Control or Alt, or of Caps Lock or Num
 * Lock.
 */
export function IsModifierKey(keysym: KeySym): boolean {
  const isLevelKey = keysym === K.XK_ISO_Level3_Shift || keysym === K.XK_Mode_switch;
  return (
    (keysym >= K.XK_Shift_L && keysym <= K.XK_Hyper_R) || keysym === K.XK_Num_Lock || isLevelKey
  );
}
