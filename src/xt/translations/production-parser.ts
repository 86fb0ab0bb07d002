import { DataError, quote } from "../../render/data-error.js";
import { MAX_REPEAT_COUNT } from "../../render/limits.js";
import { ControlMask, KeyPress, Mod1Mask } from "../../xlib/constants.js";
import { isButtonEvent, isDeviceEvent, isKeyEvent } from "../../xlib/event.js";
import { modifierOfKeysym } from "../../xlib/keymap.js";
import { keysymOfCharacter, XStringToKeysym } from "../../xlib/keysyms.js";
import type { Pattern } from "./pattern.js";
import type { CountedPattern } from "./steps.js";
import type { ActionCall } from "./table.js";
import { detailNames, eventNamed, modifierNamed, takesAtom } from "./vocabulary.js";

type Modifiers = Pick<Pattern, "required" | "forbidden" | "isExclusive" | "isStandard">;

const ANY_KEY: Pattern = {
  type: KeyPress,
  detail: undefined,
  required: 0,
  forbidden: 0,
  isExclusive: false,
  isStandard: false,
  needsButton: false,
};

function parseKeysym(name: string): number {
  if ([...name].length === 1) return keysymOfCharacter(name);
  if (/^(0x[\da-f]+|\d+)$/i.test(name)) return parseInt(name, /^0\d/.test(name) ? 8 : undefined);
  const keysym = XStringToKeysym(name);
  if (!keysym) throw new DataError(`${quote(name)} is not the name of a key`);
  return keysym;
}

/** Reads one line of a translation table. It throws a DataError at the first thing that is wrong. */
export class ProductionParser {
  private at = 0;

  constructor(private readonly text: string) {}

  events(): CountedPattern[] {
    const events: CountedPattern[] = [];
    do {
      if (this.take(/"/y)) this.keyString(events);
      else events.push(this.event());
    } while (this.take(/,/y));
    return events;
  }

  /** The colon and all after it. */
  actions(): ActionCall[] {
    this.takeOrThrow(/:/y, "a colon after the events");
    const actions: ActionCall[] = [];
    while (!this.isAtEnd()) {
      const name = this.takeOrThrow(/[\w$-]+/y, "the name of an action");
      this.takeOrThrow(/\(/y, `brackets after ${quote(name)}`);
      const params: string[] = [];
      while (!this.take(/\)/y)) {
        params.push(this.parameter());
        this.take(/,/y);
      }
      actions.push({ name, params });
    }
    return actions;
  }

  isAtEnd(): boolean {
    return this.take(/$/y) !== undefined;
  }

  /** Skips blanks, and then reads `token` if it comes next. */
  private take(token: RegExp): string | undefined {
    while (this.text[this.at] === " " || this.text[this.at] === "\t") this.at++;
    token.lastIndex = this.at;
    const found = token.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private takeOrThrow(token: RegExp, what: string): string {
    const found = this.take(token);
    if (found !== undefined) return found;
    throw new DataError(
      `expected ${what}, not ${this.isAtEnd() ? "the end of the line" : quote(this.text.slice(this.at))}`,
    );
  }

  private parameter(): string {
    if (!this.take(/"/y)) return this.takeOrThrow(/[^ \t,)]+|(?=,)/y, "a closing bracket");
    let value = "";
    for (const { text } = this; text[this.at] !== '"'; value += text[this.at++]) {
      if (this.at >= text.length) throw new DataError("a parameter has no closing quote");
      if (text.startsWith('\\"', this.at)) this.at++;
      else if (text.startsWith('\\\\"', this.at)) this.at++;
    }
    this.at++;
    return value;
  }

  private keyString(events: CountedPattern[]): void {
    const key = /([\^$]*)(?:\\(.)|([^"]))|"/uy;
    for (key.lastIndex = this.at; ;) {
      const [whole, prefixes = "", escaped, plain] = key.exec(this.text) ?? [];
      if (!whole) throw new DataError("a string of keys has no closing quote");
      if (whole === '"') break;
      const required =
        (prefixes.includes("^") ? ControlMask : 0) | (prefixes.includes("$") ? Mod1Mask : 0);
      const pattern = {
        ...ANY_KEY,
        detail: keysymOfCharacter(escaped ?? plain!),
        required,
        isStandard: true,
      };
      events.push({ pattern, count: 1, orMore: false });
    }
    if (key.lastIndex === this.at + 1) throw new DataError("a string of keys is empty");
    this.at = key.lastIndex;
  }

  private event(): CountedPattern {
    const modifiers = this.modifiers();
    const name = this.takeOrThrow(/\w+/y, "the type of an event");
    const implied = eventNamed(name);
    if (!implied) throw new DataError(`${quote(name)} is not a type of event`);
    this.takeOrThrow(/>/y, `">" after ${quote(name)}`);
    if (!isDeviceEvent(implied) && modifiers.required | modifiers.forbidden) {
      throw new DataError(`<${name}> cannot have modifiers`);
    }
    // Xt's grammar has the count before the detail, but people write it after as well.
    let repeat = this.take(/\(\s*\d+\+?\s*\)/y);
    const detail = implied.detail ?? this.parseDetail(implied.type);
    repeat ??= this.take(/\(\s*\d+\+?\s*\)/y);
    const count = repeat ? parseInt(repeat.slice(1)) : 1;
    if (!(count >= 1 && count <= MAX_REPEAT_COUNT))
      throw new DataError(`a repeat count must be from 1 to the limit of ${MAX_REPEAT_COUNT}`);
    const required = modifiers.required | (implied.required ?? 0);
    return {
      pattern: { ...ANY_KEY, ...modifiers, ...implied, required, detail },
      count,
      orMore: repeat?.includes("+") ?? false,
    };
  }

  /** The modifiers and the `<` after them. */
  private modifiers(): Modifiers {
    const flags = this.take(/None\b|[!:][!: \t]*/y) ?? "";
    const modifiers = {
      required: 0,
      forbidden: 0,
      isExclusive: /!|None/.test(flags),
      isStandard: flags.includes(":"),
    };
    while (!this.take(/</y)) {
      const side = this.take(/~/y) ? "forbidden" : "required";
      const name = this.takeOrThrow(/@?\w+|[\^$]/y, 'a modifier or "<"');
      const mask = name.startsWith("@")
        ? modifierOfKeysym(parseKeysym(name.slice(1))) || undefined
        : modifierNamed(name.replace("^", "c").replace("$", "m"));
      if (mask === undefined) throw new DataError(`${quote(name)} is not a modifier`);
      modifiers[side] |= mask;
    }
    return modifiers;
  }

  private parseDetail(type: number): Pattern["detail"] {
    if (isKeyEvent({ type })) {
      const name = this.take(/\\.|\w+|[^\s,:]/uy);
      return name && parseKeysym(name.replace(/^\\(?=.)/, ""));
    }
    const word = this.take(/[^\s,:(]+/y);
    if (word === undefined || takesAtom(type)) return word;
    const number = isButtonEvent({ type }) ? word.replace(/^Button/, "") : word;
    const value = /^\d+$/.test(number) ? Number(number) : detailNames(type).indexOf(word);
    if (value < 0) throw new DataError(`${quote(word)} is not a detail of this event`);
    return value;
  }
}
