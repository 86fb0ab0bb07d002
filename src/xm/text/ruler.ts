import type { Font } from "../../render/fonts/font.js";
import { Graphemes } from "./graphemes.js";

const LATIN_1_SIZE = 256;
const TAB_COLUMNS = 8;
const MOST_REMEMBERED_WIDTHS = 8192;

/** Measures text in one font, a grapheme at a time, so that a character's place never depends on what follows. */
export class Ruler {
  readonly graphemes = new Graphemes();
  readonly ascent: number;
  readonly lineHeight: number;
  /** The width of one of a widget's `columns`. */
  readonly columnWidth: number;
  private readonly latinWidths: readonly number[];
  private readonly otherWidths = new Map<string, number>();

  constructor(
    readonly font: Font,
    private readonly hasTabStops: boolean,
  ) {
    const { ascent, descent, width: widest } = font.max_bounds;
    this.ascent = ascent;
    this.lineHeight = Math.max(1, ascent + descent);
    this.latinWidths = Array.from({ length: LATIN_1_SIZE }, (_, code) =>
      font.textWidth(String.fromCharCode(code)),
    );
    // A browser takes some control characters from a narrower font.
    const printable = this.latinWidths.filter((width, code) => width > 0 && (code & 0x7f) >= 0x20);
    const narrowest = Math.min(widest, ...printable);
    this.columnWidth = Math.max(1, (narrowest + widest) >> 1);
  }

  /** Whether the grapheme has ink, rather than standing for a gap. */
  isDrawn(grapheme: string): boolean {
    return !this.hasTabStops || (grapheme !== "\t" && grapheme !== "\n");
  }

  /** The width of the grapheme `text[start..end)` when it is `x` from the start of its line. */
  widthOf(text: string, start: number, end: number, x: number): number {
    const code = text.charCodeAt(start);
    if (code === 9 && this.hasTabStops) {
      const interval = TAB_COLUMNS * this.columnWidth;
      return interval - (x % interval);
    }
    const latinWidth =
      code < LATIN_1_SIZE && end === start + 1 ? this.latinWidths[code] : undefined;
    if (latinWidth !== undefined) return latinWidth;
    const grapheme = text.slice(start, end);
    let width = this.otherWidths.get(grapheme);
    if (width === undefined) {
      if (this.otherWidths.size === MOST_REMEMBERED_WIDTHS) this.otherWidths.clear();
      this.otherWidths.set(grapheme, (width = this.font.textWidth(grapheme)));
    }
    return width;
  }

  /** How much of the text, starting at `x`, ends no further right than `limit`; and where that is. */
  fit(text: string, x: number, limit: number = Infinity): { length: number; x: number } {
    let length = 0;
    while (length < text.length) {
      const end = this.graphemes.endOf(text, length);
      const next = x + this.widthOf(text, length, end, x);
      if (next > limit) break;
      x = next;
      length = end;
    }
    return { length, x };
  }
}
