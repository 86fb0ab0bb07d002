import { LockMask, MotionNotify } from "../../xlib/constants.js";
import { ALL_BUTTONS_MASK, isButtonEvent, isKeyEvent, type XEvent } from "../../xlib/event.js";
import { NumLockMask, type KeyTranslation } from "../../xlib/keymap.js";

/** One event of a translation's left side. */
export interface Pattern {
  readonly type: number;
  /** A keysym, a button, a mode or an atom's name; undefined matches any. */
  readonly detail: number | string | undefined;
  /** The modifiers that must be down, and those that must be up. */
  readonly required: number;
  readonly forbidden: number;
  /** `!` or `None`: modifiers that are not named must be up. */
  readonly isExclusive: boolean;
  /** `:`: Shift and Lock go into choosing the keysym. */
  readonly isStandard: boolean;
  /** `<BtnMotion>` */
  readonly needsButton: boolean;
}

/** Translates the key of the event being matched, under the given modifiers. */
export type KeyTranslator = (modifiers: number) => KeyTranslation;

const LOCKS = LockMask | NumLockMask;

/** Equal for patterns that mean the same. */
export function keyOf({
  type,
  detail,
  required,
  forbidden,
  isExclusive,
  isStandard,
  needsButton,
}: Pattern): string {
  return [type, detail, required, isExclusive ? "!" : forbidden, isStandard, needsButton].join();
}

function modifiersMatch(
  { required, forbidden, isExclusive }: Pattern,
  state: number,
  excused: number,
): boolean {
  const unwanted = isExclusive ? forbidden | ~(required | excused | LOCKS) : forbidden;
  return (state & required) === required && (state & unwanted) === 0;
}

function keyMatches(pattern: Pattern, state: number, translate: KeyTranslator): boolean {
  const { keysym, modifiers: consulted } = translate(state);
  if (pattern.isStandard) {
    return (
      (pattern.detail === undefined || keysym === pattern.detail) &&
      modifiersMatch(pattern, state, consulted)
    );
  }
  if (!modifiersMatch(pattern, state, 0)) return false;
  if (pattern.detail === undefined) return true;
  // The key matches if any mixture of the modifiers that the pattern leaves open gives its keysym.
  const open =
    consulted &
    (pattern.isExclusive ? state & NumLockMask : ~(pattern.required | pattern.forbidden));
  for (let mixture = open; ; mixture = (mixture - 1) & open) {
    if (translate(mixture).keysym === pattern.detail) return true;
    if (mixture === 0) return false;
  }
}

function detailOf(event: XEvent): number | string {
  if (isButtonEvent(event)) return event.button;
  return event.message_type || (event.type === MotionNotify ? event.detail : event.mode);
}

export function matches(pattern: Pattern, event: XEvent, translate: KeyTranslator): boolean {
  if (pattern.type !== event.type) return false;
  if (isKeyEvent(event)) return keyMatches(pattern, event.state, translate);
  if (pattern.needsButton && !(event.state & ALL_BUTTONS_MASK)) return false;
  const excused = pattern.needsButton ? ALL_BUTTONS_MASK : 0;
  return (
    (pattern.detail === undefined || pattern.detail === detailOf(event)) &&
    modifiersMatch(pattern, event.state, excused)
  );
}
