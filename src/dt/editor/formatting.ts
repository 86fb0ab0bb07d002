import { Graphemes } from "../../xm/text/graphemes.js";
import type { Span } from "../../xm/text/span.js";
import * as Dt from "./constants.js";

/** The margins are columns: a line has `leftMargin` blanks before it, and ends by `rightMargin`. */
export interface DtEditorFormatSettings {
  readonly leftMargin: number;
  readonly rightMargin: number;
  readonly alignment: number;
}

/** A slip of the finger in a margin must not make gigabytes of blanks. */
export const WIDEST_MARGIN = 1024;

const ALIGNMENTS = [
  Dt.DtEDITOR_ALIGN_LEFT,
  Dt.DtEDITOR_ALIGN_RIGHT,
  Dt.DtEDITOR_ALIGN_CENTER,
  Dt.DtEDITOR_ALIGN_JUSTIFY,
];

/** A no-break space or a form feed is part of a word, and so survives. */
const WORD = /[^ \t\r\n]+/g;

/** Words that share a line, and their width with one blank between each two. */
interface Line {
  readonly words: string[];
  width: number;
}

/** Flush left, in the whole width of a window. */
export function plainSettings(columns: number): DtEditorFormatSettings {
  const rightMargin = Math.min(columns, WIDEST_MARGIN);
  return { leftMargin: 0, rightMargin, alignment: Dt.DtEDITOR_ALIGN_LEFT };
}

export function checkSettings(settings: DtEditorFormatSettings): Dt.DtEditorErrorCode {
  const { leftMargin: left, rightMargin: right, alignment } = settings;
  const areWhole = Number.isInteger(left) && Number.isInteger(right);
  if (!areWhole || left < 0 || right <= left || right > WIDEST_MARGIN)
    return Dt.DtEDITOR_ILLEGAL_SIZE;
  return ALIGNMENTS.includes(alignment) ? Dt.DtEDITOR_NO_ERRORS : Dt.DtEDITOR_INVALID_TYPE;
}

/** Each run of lines that are not blank, without its last line end. */
function* paragraphsOf(text: string): Generator<Span> {
  let paragraph: Span | undefined;
  for (let start = 0; start <= text.length;) {
    const newline = text.indexOf("\n", start);
    const line = text.slice(start, newline < 0 ? undefined : newline);
    if (line.search(WORD) >= 0) {
      const end = start + line.length - Number(line.endsWith("\r"));
      paragraph = { start: paragraph?.start ?? start, end };
    } else if (paragraph) {
      yield paragraph;
      paragraph = undefined;
    }
    start += line.length + 1;
  }
  if (paragraph) yield paragraph;
}

/** Undefined on a blank line, unless that is the empty one after the text's last newline. */
export function paragraphAt(text: string, position: number): Span | undefined {
  const sought = position === text.length && text.endsWith("\n") ? position - 1 : position;
  for (const paragraph of paragraphsOf(text)) {
    if (paragraph.end >= sought) return paragraph.start <= sought ? paragraph : undefined;
  }
  return undefined;
}

function columnsOf(word: string, graphemes: Graphemes): number {
  let columns = 0;
  for (let at = 0; at < word.length; at = graphemes.endOf(word, at)) columns++;
  return columns;
}

/** A word that is wider than `room` gets a line to itself. */
function fill(paragraph: string, room: number, graphemes: Graphemes): Line[] {
  const lines: Line[] = [];
  for (const [word] of paragraph.matchAll(WORD)) {
    const line = lines.at(-1);
    const width = columnsOf(word, graphemes);
    if (line && line.width + 1 + width <= room) {
      line.words.push(word);
      line.width += 1 + width;
    } else {
      lines.push({ words: [word], width });
    }
  }
  return lines;
}

/** Shares `spare` blanks evenly among the gaps. */
function justify(words: readonly string[], spare: number): string {
  const blanksUpTo = (gap: number): number => gap + Math.round((spare * gap) / (words.length - 1));
  return words
    .map((word, at) => (at ? " ".repeat(blanksUpTo(at) - blanksUpTo(at - 1)) + word : word))
    .join("");
}

function align({ words, width }: Line, settings: DtEditorFormatSettings, isLast: boolean): string {
  const { leftMargin, rightMargin, alignment } = settings;
  const spare = Math.max(0, rightMargin - leftMargin - width);
  const shift: Record<number, number> = {
    [Dt.DtEDITOR_ALIGN_RIGHT]: spare,
    [Dt.DtEDITOR_ALIGN_CENTER]: spare >> 1,
  };
  const isJustified = alignment === Dt.DtEDITOR_ALIGN_JUSTIFY && !isLast;
  const indentation = " ".repeat(leftMargin + (shift[alignment] ?? 0));
  return indentation + (isJustified ? justify(words, spare) : words.join(" "));
}

/** Fills and aligns each paragraph. The blank lines around them stay as they are. */
export function formatText(text: string, settings: DtEditorFormatSettings): string {
  const graphemes = new Graphemes();
  const room = settings.rightMargin - settings.leftMargin;
  let result = "";
  let done = 0;
  for (const { start, end } of paragraphsOf(text)) {
    const lines = fill(text.slice(start, end), room, graphemes);
    const aligned = lines.map((line, at) => align(line, settings, at === lines.length - 1));
    result += text.slice(done, start) + aligned.join("\n");
    done = end;
  }
  return result + text.slice(done);
}

/** The place in `formatted` that is at the same point of the same word as `position` is in `text`. */
export function samePlace(text: string, position: number, formatted: string): number {
  const isInk = (character: string | undefined): boolean => !" \t\r\n".includes(character ?? " ");
  let place = 0;
  const skipBlanks = (): void => {
    while (place < formatted.length && !isInk(formatted[place])) place++;
  };
  for (let at = 0; at < position; at++) {
    if (!isInk(text[at])) continue;
    skipBlanks();
    place++;
  }
  if (isInk(text[position])) skipBlanks();
  return position === text.length ? formatted.length : place;
}
