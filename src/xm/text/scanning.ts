import type { TextBuffer } from "./buffer.js";
import * as Xm from "./constants.js";
import type { TextLayout } from "./layout.js";
import type { Span } from "./span.js";

export const BLANK = /[ \t]/;
const SPACE = /[ \t\n]/;
const NOT_SPACE = /[^ \t\n]/;

/** Goes forward over the characters that match. */
export function skipForward(buffer: TextBuffer, position: number, pattern: RegExp): number {
  while (pattern.test(buffer.charAt(position))) position++;
  return position;
}

export function skipBackward(buffer: TextBuffer, position: number, pattern: RegExp): number {
  while (pattern.test(buffer.charAt(position - 1))) position--;
  return position;
}

/** Moving by words does not leave the line. */
export function nextWordStart(buffer: TextBuffer, position: number): number {
  return skipForward(buffer, skipForward(buffer, position, NOT_SPACE), BLANK);
}

export function nextWordEnd(buffer: TextBuffer, position: number): number {
  return skipForward(buffer, skipForward(buffer, position, BLANK), NOT_SPACE);
}

/** The end of the next word, or the last of the blanks that follow it. */
export function lastBlankAfterWord(buffer: TextBuffer, position: number): number {
  const end = nextWordEnd(buffer, position);
  return Math.max(end, skipForward(buffer, end, BLANK) - 1);
}

export function previousWordStart(buffer: TextBuffer, position: number): number {
  return skipBackward(buffer, skipBackward(buffer, position, BLANK), NOT_SPACE);
}

/** The text between the newlines around a position. */
export function hardLineAt(buffer: TextBuffer, position: number): Span {
  const end = buffer.indexOf("\n", position);
  return {
    start: buffer.lastIndexOf("\n", position - 1) + 1,
    end: end < 0 ? buffer.length : end,
  };
}

function holdsBlankLine(buffer: TextBuffer, start: number, end: number): boolean {
  return /\n[ \t]*\n/.test(buffer.slice(start, end));
}

export function nextParagraphStart(buffer: TextBuffer, position: number): number {
  for (let at = skipBackward(buffer, position, SPACE); at < buffer.length;) {
    const gap = skipForward(buffer, at, NOT_SPACE);
    at = skipForward(buffer, gap, SPACE);
    if (at > position && holdsBlankLine(buffer, gap, at)) return at;
  }
  return buffer.length;
}

export function previousParagraphStart(buffer: TextBuffer, position: number): number {
  for (let at = position; at > 0;) {
    at = skipBackward(buffer, skipBackward(buffer, at, SPACE), NOT_SPACE);
    if (holdsBlankLine(buffer, skipBackward(buffer, at, SPACE), at)) return at;
  }
  return 0;
}

function runAt(buffer: TextBuffer, position: number, pattern: RegExp): Span {
  return {
    start: skipBackward(buffer, position, pattern),
    end: skipForward(buffer, position, pattern),
  };
}

/** What a click selects, by its entry in the `selectionArray`. */
export function unitAt(layout: TextLayout, position: number, unit: number): Span {
  const { buffer } = layout;
  const isOneLine = layout.breaking === "never";
  switch (unit) {
    case Xm.XmSELECT_POSITION:
      return { start: position, end: position };
    case Xm.XmSELECT_WORD:
    case Xm.XmSELECT_WHITESPACE: {
      const word = runAt(buffer, position, NOT_SPACE);
      return word.start < word.end ? word : runAt(buffer, position, BLANK);
    }
    case Xm.XmSELECT_OUT_LINE:
      return layout.wholeLine(layout.lines.lineAt(position));
    case Xm.XmSELECT_LINE: {
      if (isOneLine) break;
      const { start, end } = hardLineAt(buffer, position);
      return { start, end: buffer.within(end + 1) };
    }
    case Xm.XmSELECT_PARAGRAPH:
      if (isOneLine) break;
      return {
        start: previousParagraphStart(buffer, buffer.after(position)),
        end: nextParagraphStart(buffer, position),
      };
  }
  return { start: 0, end: buffer.length };
}
