import type { Edit } from "../../xm/text/callbacks.js";
import type { Span } from "../../xm/text/span.js";

/** Text to look for, letter for letter. */
export interface Query {
  readonly text: string;
  /** Whether it counts only where it is not part of a longer word. */
  readonly isWord?: boolean;
}

/** A match must not end between a letter and its accent, or within an emoji. Before a vowel sign it may. */
const CLINGING = /^(?:[\u0300-\u036f]|\p{Emoji_Modifier}|\u200d|\u20e3)/u;
const EMOJI_STYLE = "\ufe0f";
const WORD_BEFORE = /[\p{L}\p{M}\p{N}]$|\p{L}['’]$/u;
const WORD_AFTER = /^[\p{L}\p{M}\p{N}]|^['’]\p{L}/u;

function standsApart(text: string, { start, end }: Span, isWord: boolean): boolean {
  const before = text.slice(Math.max(0, start - 3), start);
  const after = text.slice(end, end + 3);
  if (CLINGING.test(after) || before.endsWith("\u200d")) return false;
  return !isWord || !(WORD_BEFORE.test(before) || WORD_AFTER.test(after));
}

function firstMatch(text: string, query: Query, from: number): Span | undefined {
  const { text: sought, isWord = false } = query;
  if (!sought) return undefined;
  for (let at = text.indexOf(sought, from); at >= 0; at = text.indexOf(sought, at + 1)) {
    const end = at + sought.length;
    const span = { start: at, end: text[end] === EMOJI_STYLE ? end + 1 : end };
    if (standsApart(text, span, isWord)) return span;
  }
  return undefined;
}

/** The first match at or after `from`, or else the first of all. */
export function nextMatch(text: string, query: Query, from: number): Span | undefined {
  return firstMatch(text, query, from) ?? firstMatch(text, query, 0);
}

/** One edit that changes every match, and takes `cursor` along. Undefined if there is no match. */
export function changeAll(
  text: string,
  query: Query,
  replacement: string,
  cursor: number,
): Edit | undefined {
  let match = firstMatch(text, query, 0);
  if (!match) return undefined;
  const { start } = match;
  const gaps: string[] = [];
  let end = start;
  let moved = cursor;
  for (; match; match = firstMatch(text, query, end)) {
    gaps.push(text.slice(end, match.start));
    ({ end } = match);
    if (match.start < cursor) moved += replacement.length - (Math.min(cursor, end) - match.start);
  }
  return { start, end, text: gaps.join(replacement) + replacement, cursor: moved };
}
