import { DataError, quote } from "../render/data-error.js";
import { KeyPress } from "../xlib/constants.js";
import type { Display } from "../xlib/display.js";
import type { KeyTranslation } from "../xlib/keymap.js";
import { XStringToKeysym, type KeySym } from "../xlib/keysyms.js";
import { appOfDisplay } from "../xt/app-context.js";
import { originWithin } from "../xt/database/database.js";
import { ProductionParser } from "../xt/translations/production-parser.js";

interface Binding {
  readonly virtual: KeySym;
  readonly actual: KeySym;
  readonly modifiers: number;
}

const FALLBACK_BINDINGS = `
  osfActivate: <Key>KP_Enter, <Key>Execute
  osfAddMode: Shift<Key>F8
  osfBackSpace: <Key>BackSpace
  osfBeginLine: <Key>Home, <Key>Begin
  osfCancel: <Key>Escape, <Key>Cancel
  osfClear: <Key>Clear
  osfDelete: <Key>Delete
  osfDown: <Key>Down
  osfEndLine: <Key>End
  osfHelp: <Key>F1, <Key>Help
  osfInsert: <Key>Insert
  osfLeft: <Key>Left
  osfMenu: Shift<Key>F10, <Key>Menu
  osfMenuBar: <Key>F10, Shift<Key>Menu
  osfPageDown: <Key>Next
  osfPageUp: <Key>Prior
  osfRight: <Key>Right
  osfSelect: <Key>Select
  osfSwitchDirection: Alt<Key>Return, Alt<Key>KP_Enter
  osfUndo: <Key>Undo
  osfUp: <Key>Up`;

function parseBinding(line: string): Binding[] {
  const colon = line.indexOf(":");
  const virtual = XStringToKeysym(line.slice(0, colon).trim());
  const parser = new ProductionParser(line.slice(colon + 1));
  const events = parser.events().map(({ pattern }) => pattern);
  if (
    !virtual ||
    !parser.isAtEnd() ||
    events.some(({ type, detail }) => type !== KeyPress || !detail)
  ) {
    throw new DataError("expected a virtual key, a colon and key events");
  }
  return events.map(({ detail, required }) => ({
    virtual,
    actual: Number(detail),
    modifiers: required,
  }));
}

function countBits(mask: number): number {
  return mask && (mask & 1) + countBits(mask >> 1);
}

/** A display's bindings, from the `defaultVirtualBindings` resource or else Motif's own. */
class VirtualBindings {
  /** Those that need more modifiers come first. */
  readonly list: Binding[] = [];

  constructor(display: Display) {
    const app = appOfDisplay(display);
    const [entry] = app.database.top
      .below(app.name, app.className)
      .matches("defaultVirtualBindings", "DefaultVirtualBindings");
    for (const { 0: line, index } of (entry?.value ?? FALLBACK_BINDINGS).matchAll(/\S.*/g)) {
      try {
        if (!line.startsWith("!")) this.list.push(...parseBinding(line));
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        app.warn({
          name: "conversionError",
          ...originWithin(entry!, index),
          message: `in the binding ${quote(line)}: ${error.message}`,
        });
      }
    }
    this.list.sort((a, b) => countBits(b.modifiers) - countBits(a.modifiers));
  }
}

/** Motif's key translator: a key that is bound to a virtual key, such as osfHelp, means that instead. */
export function XmTranslateKey(
  display: Display,
  keycode: number,
  modifiers: number,
): KeyTranslation {
  const actual = display.keyboard.keymap.translate(keycode, modifiers);
  const bindings = display
    .extension(VirtualBindings)
    .list.filter((binding) => binding.actual === actual.keysym);
  return {
    keysym:
      bindings.find((binding) => (modifiers & binding.modifiers) === binding.modifiers)?.virtual ??
      actual.keysym,
    modifiers: bindings.reduce(
      (consulted, binding) => consulted | binding.modifiers,
      actual.modifiers,
    ),
  };
}
