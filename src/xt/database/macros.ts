import { DataError, quote } from "../../render/data-error.js";
import { MAX_MACRO_CHARACTERS, MAX_MACRO_DEPTH } from "../../render/limits.js";

interface Macro {
  readonly parameters: readonly string[] | undefined;
  readonly body: string;
}

const REST = "__VA_ARGS__";

/** The values of a call by the names of their parameters. */
function bind(name: string, parameters: readonly string[], values: string[]): Map<string, string> {
  if (parameters.at(-1) === REST) values.push(values.splice(parameters.length - 1).join(", "));
  if (values.length !== Math.max(1, parameters.length)) {
    throw new DataError(
      `${quote(name)} takes ${parameters.length} arguments, not ${values.length}`,
    );
  }
  return new Map(parameters.map((parameter, at) => [parameter, values[at]!]));
}

/** Thrown when expansion has used up its allowance, which ends the whole file. */
export class ExpansionLimitError extends DataError {}

/** The arguments of a call whose opening bracket is at `start`, and the offset after it. */
function readArguments(text: string, start: number, name: string): [string[], number] {
  const values: string[] = [];
  let depth = 0;
  let from = start + 1;
  let isQuoted = false;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    if (text[at] === "(") depth++;
    if (text[at] === ")") depth--;
    if (depth === 0 || (depth === 1 && text[at] === ","))
      values.push(text.slice(from, (from = at + 1) - 1).trim());
    if (depth === 0) return [values, at + 1];
  }
  throw new DataError(`the arguments of ${quote(name)} have no closing bracket`);
}

/** The C preprocessor's `#define`s. */
export class Macros {
  private readonly defined = new Map<string, Macro>();
  private allowance = MAX_MACRO_CHARACTERS;

  constructor(symbols: Readonly<Record<string, string | number>>) {
    for (const [name, value] of Object.entries(symbols)) this.define(`${name} ${value}`);
  }

  has(name: string): boolean {
    return this.defined.has(name);
  }

  /** `definition` is what follows `#define`. */
  define(definition: string): void {
    const [head, name, list] = /^([A-Za-z_]\w*)(?:\(([\w\s,.]*)\))?/.exec(definition) ?? [];
    if (!head || !name) throw new DataError("expected a name after #define");
    const parameters =
      list === undefined ? undefined : (list.replace("...", REST).match(/\w+/g) ?? []);
    // Only a `//` that stands apart starts a comment, so that addresses survive.
    const body = definition.slice(head.length).replace(/\s\/\/(\s.*|$)/s, "");
    this.defined.set(name, { parameters, body: body.trim() });
  }

  undefine(name: string): void {
    this.defined.delete(name);
  }

  /** `active` are the macros being expanded, which stand for themselves. */
  expand(text: string, active: readonly string[] = [], depth: number = 0): string {
    if (depth > MAX_MACRO_DEPTH)
      throw new ExpansionLimitError(`macros are nested past the limit of ${MAX_MACRO_DEPTH}`);
    const token = /"[^"\n]*"|\w+/g;
    const bracket = /[ \t]*\(/y;
    let result = "";
    let copied = 0;
    for (let match; (match = token.exec(text));) {
      bracket.lastIndex = token.lastIndex;
      const alias = this.defined.get(match[0]);
      const isAlias =
        alias &&
        !alias.parameters &&
        this.defined.get(alias.body)?.parameters &&
        bracket.test(text);
      const name = isAlias ? alias.body : match[0];
      const macro = this.defined.get(name);
      bracket.lastIndex = token.lastIndex;
      if (!macro || active.includes(name) || (macro.parameters && !bracket.test(text))) continue;
      let { body } = macro;
      if (macro.parameters) {
        const [values, end] = readArguments(text, bracket.lastIndex - 1, name);
        body = this.substitute(body, bind(name, macro.parameters, values), (value) =>
          this.expand(value, active, depth + 1),
        );
        token.lastIndex = end;
      }
      this.allowance -= body.length + 16;
      this.checkAllowance(0);
      result += text.slice(copied, match.index) + this.expand(body, [...active, name], depth + 1);
      copied = token.lastIndex;
    }
    return result + text.slice(copied);
  }

  private substitute(
    body: string,
    values: ReadonlyMap<string, string>,
    expand: (value: string) => string,
  ): string {
    const expanded = new Map(
      Array.from(values, ([parameter, value]) => [parameter, expand(value)]),
    );
    let length = body.length;
    const filled = body.replace(/##|#?\w+/g, (word) => {
      const quoted = word.startsWith("#") ? values.get(word.slice(1)) : undefined;
      const value = quoted === undefined ? (expanded.get(word) ?? word) : JSON.stringify(quoted);
      this.checkAllowance((length += value.length));
      return value;
    });
    return filled
      .split("##")
      .map((part) => part.trim())
      .join("");
  }

  private checkAllowance(needed: number): void {
    if (needed > this.allowance)
      throw new ExpansionLimitError(
        `macros expand past the limit of ${MAX_MACRO_CHARACTERS} characters`,
      );
  }
}
