import { DataError } from "../../render/data-error.js";
import { ControlMask, KeyPress, Mod1Mask, Mod4Mask, ShiftMask } from "../../xlib/constants.js";
import { isButtonEvent, isKeyEvent, type XEvent } from "../../xlib/event.js";
import { characterOfKeysym, XConvertCase, XKeysymToString } from "../../xlib/keysyms.js";
import type { XtAppContext } from "../../xt/app-context.js";
import type { ResourceType } from "../../xt/resources/resource.js";
import { expected, string } from "../../xt/resources/types.js";
import type { Pattern } from "../../xt/translations/pattern.js";
import { ProductionParser } from "../../xt/translations/production-parser.js";

// Accelerators and their kin: strings like the left side of a translation, in which commas divide alternatives.

const MODIFIER_NAMES = [
  [ControlMask, "Control"],
  [Mod1Mask, "Alt"],
  [Mod4Mask, "Meta"],
  [ShiftMask, "Shift"],
] as const;

const CHORD_MASK = ControlMask | Mod1Mask | Mod4Mask | ShiftMask;

export function patternsOf(trigger: string | null): Pattern[] {
  if (!trigger?.trim()) return [];
  const parser = new ProductionParser(trigger.trim().replace(/:$/, ""));
  const patterns = parser.events().map(({ pattern }) => pattern);
  if (!parser.isAtEnd()) throw new DataError("expected nothing after the event");
  return patterns;
}

function triggerType(
  example: string,
  suits: (pattern: Pattern) => boolean,
): ResourceType<string | null> {
  return {
    ...string,

    fromString: (text) => (patternsOf(text).every(suits) ? text : expected(example, text)),
  };
}

export const keyTrigger = triggerType(
  "a key such as Ctrl<Key>o",
  (pattern) => isKeyEvent(pattern) && pattern.detail !== undefined,
);

export const buttonTrigger = triggerType(
  "a pointer button such as <Btn3Down>",
  (pattern) => isButtonEvent(pattern) && pattern.detail !== undefined,
);

/** The modifiers of a chord that are down. The locks and the pointer's buttons do not count. */
export function chordOf({ state }: XEvent): number {
  return state & CHORD_MASK;
}

/** A letter counts in either case. Shift may also be down just to reach a sign such as `plus`. */
function isChord(app: XtAppContext, { detail, required }: Pattern, event: XEvent): boolean {
  const { display, keycode, state } = event;
  const [plain, shifted] = display.keyboard.keymap.meaning(keycode);
  const isSign = XConvertCase(shifted).lower !== plain;
  const extra = chordOf(event) ^ (required & CHORD_MASK);
  if (extra === 0 && (detail === plain || detail === shifted)) return true;
  if (extra === ShiftMask && state & ShiftMask && isSign && detail === shifted) return true;
  const virtual = app.translateKey(display, keycode, state);
  const isVirtual = detail !== plain && detail !== shifted && virtual.keysym === detail;
  return isVirtual && !(extra & ~(virtual.modifiers & state));
}

/** A key acts as it goes down, however it is written, so that the browser does not act on it first. */
export function isKeyTriggered(app: XtAppContext, trigger: string | null, event: XEvent): boolean {
  return (
    event.type === KeyPress && patternsOf(trigger).some((pattern) => isChord(app, pattern, event))
  );
}

export function isMnemonicOf(mnemonic: number, { display, keycode }: XEvent): boolean {
  const { lower } = XConvertCase(mnemonic);
  return mnemonic !== 0 && display.keyboard.keymap.meaning(keycode).includes(lower);
}

/** The keys in the form of `aria-keyshortcuts`. */
export function shortcutsOf(trigger: string | null): string | undefined {
  const shortcuts = patternsOf(trigger).map(({ required, detail }) => {
    const keysym = Number(detail);
    const character = characterOfKeysym(keysym).replace(/[+\s\p{Cc}]/u, "");
    return [
      ...MODIFIER_NAMES.filter(([mask]) => required & mask).map(([, name]) => name),
      character.toUpperCase() || XKeysymToString(keysym)?.replace(/^osf/, ""),
    ].join("+");
  });
  return shortcuts.join(" ") || undefined;
}
