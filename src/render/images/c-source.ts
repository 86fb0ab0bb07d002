import { DataError } from "../data-error.js";
import { lineAt } from "../text-file.js";

export interface Token {
  readonly text: string;
  readonly isString: boolean;
  readonly offset: number;
}

function endOfString(source: string, start: number): number {
  for (let at = start + 1; at < source.length && source[at] !== "\n"; at++) {
    if (source[at] === '"') return at;
    // Writers use a backslash as a pixel without escaping it, so it escapes only a line end.
    if (source[at] === "\\" && source[at + 1] === "\n") at++;
  }
  throw new DataError("a string has no closing quote", lineAt(source, start));
}

/** The words, strings and punctuation of the C source that XBM and XPM files are. */
export function* tokensOf(source: string): Generator<Token, undefined> {
  const pattern = /\/\*|\/\/.*|[\w.+-]+|\S/g;
  for (let match; (match = pattern.exec(source));) {
    const { 0: text, index: offset } = match;
    if (text === "/*") {
      const end = source.indexOf("*/", offset + 2);
      if (end < 0) throw new DataError("a comment is never closed", lineAt(source, offset));
      pattern.lastIndex = end + 2;
    } else if (text === '"') {
      const end = endOfString(source, offset);
      pattern.lastIndex = end + 1;
      yield { text: source.slice(offset + 1, end).replaceAll("\\\n", ""), isString: true, offset };
    } else if (!text.startsWith("//")) {
      yield { text, isString: false, offset };
    }
  }
}
