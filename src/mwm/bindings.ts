// Menu entries and key bindings, written as in mwm's configuration file.

import { DataError, quote } from "../render/data-error.js";
import { KeyPress } from "../xlib/constants.js";
import { pathOf } from "../xt/names.js";
import type { Pattern } from "../xt/translations/pattern.js";
import { ProductionParser } from "../xt/translations/production-parser.js";
import type { Client } from "./client.js";
import { applies, isFunctionName, type FunctionName } from "./functions.js";

interface Key {
  readonly pattern: Pattern;
  /** As it was written, and as a menu shows it. */
  readonly source: string;
  readonly text: string;
}

export interface Binding {
  readonly label: string;
  readonly mnemonic: string | undefined;
  readonly key: Key | undefined;
  readonly name: FunctionName | "f.separator" | "f.title";
  readonly argument: string;
}

const WINDOW_MENU = `
  Restore   _R  Alt<Key>F5   f.restore
  Move      _M  Alt<Key>F7   f.move
  Size      _S  Alt<Key>F8   f.resize
  Minimize  _n  Alt<Key>F9   f.minimize
  Maximize  _x  Alt<Key>F10  f.maximize
  Lower     _L  Alt<Key>F3   f.lower
  no-label                   f.separator
  Close     _C  Alt<Key>F4   f.kill`;

/** The system keeps Alt+Tab from a browser, and often Alt+F6 too; so there is Ctrl+F6 as well. */
const KEYS = `
  no-label  Shift<Key>Escape      f.post_wmenu
  no-label  Alt<Key>space         f.post_wmenu
  no-label  Alt<Key>Tab           f.next_key
  no-label  Alt Shift<Key>Tab     f.prev_key
  no-label  Alt<Key>F6            f.next_key
  no-label  Alt Shift<Key>F6      f.prev_key
  no-label  Ctrl<Key>F6           f.next_key
  no-label  Ctrl Shift<Key>F6     f.prev_key
  no-label  Alt<Key>Escape        f.circle_down
  no-label  Alt Shift<Key>Escape  f.circle_up`;

const ICON_KEYS = `
  no-label  <Key>Return    f.restore
  no-label  <Key>space     f.restore
  no-label  <Key>Menu      f.post_wmenu
  no-label  Shift<Key>F10  f.post_wmenu`;

const ENTRY =
  /^(?:"((?:\\.|[^"\\])*)"|((?:\\.|[^\s\\])+))\s+(?:_(\S)\s+)?(?:([\w~ \t]*<\w+>\s*\S+)\s+)?(f\.\w+)(?:\s+(\S+))?$/;

function parseKey(text: string): Key {
  const parser = new ProductionParser(text);
  const [first, second] = parser.events();
  if (second || !parser.isAtEnd() || first?.pattern.type !== KeyPress || !first.pattern.detail)
    throw new DataError(`expected one key, such as Alt<Key>F2, not ${quote(text)}`);
  const words = text.split(/\s*<\w+>\s*|\s+/).filter(Boolean);
  return { pattern: { ...first.pattern, isExclusive: true }, source: text, text: words.join("+") };
}

function parseBinding(line: string): Binding {
  const [, quoted, bare = "", mnemonic, key, name, argument = ""] = ENTRY.exec(line) ?? [];
  if (!name) throw new DataError("expected a label, perhaps a mnemonic and a key, and a function");
  if (!isFunctionName(name) && name !== "f.separator" && name !== "f.title")
    throw new DataError(`there is no function ${quote(name)}`);
  return {
    label: (quoted ?? bare).replace(/\\(.)/g, "$1"),
    mnemonic,
    key: key === undefined ? undefined : parseKey(key),
    name,
    argument,
  };
}

/** The bindings of one window manager, each text being parsed once. */
export class Bindings {
  private readonly parsed = new Map<string, readonly Binding[]>();

  /** The entries of the window's menu: the usual ones that apply to it, and then its `mwmMenu`. */
  menuOf(client: Client): Binding[] {
    const entries = [WINDOW_MENU, client.hints.mwmMenu ?? ""]
      .flatMap((text) => this.parse(text, client))
      .filter(({ name }) => !isFunctionName(name) || applies(name, client));
    const isSeparator = (at: number): boolean =>
      (entries[at]?.name ?? "f.separator") === "f.separator";
    return entries.filter((_, at) => !isSeparator(at) || !isSeparator(at + 1));
  }

  keysOf(client: Client): Binding[] {
    return [
      ...this.parse(KEYS, client),
      ...(client.isIconic ? this.parse(ICON_KEYS, client) : []),
      ...(client.frame ? this.menuOf(client) : []),
    ];
  }

  private parse(text: string, { shell }: Client): readonly Binding[] {
    const parseLine = ([line]: RegExpMatchArray): Binding[] => {
      try {
        return [parseBinding(line.trim())];
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        const message = `mwmMenu: in the entry ${quote(line.trim())}: ${error.message}`;
        shell.app.warn({ name: "conversionError", widgetPath: pathOf(shell), message });
        return [];
      }
    };
    const bindings = this.parsed.get(text) ?? [...text.matchAll(/\S.*/g)].flatMap(parseLine);
    this.parsed.set(text, bindings);
    return bindings;
  }
}
