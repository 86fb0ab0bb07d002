/** Characters that may form one grapheme with a neighbour: marks, joiners, jamo and emoji. */
const JOINING = /[\p{M}\p{Cf}\p{Cs}\u0e33\u0eb3\u1100-\u11ff\uff9e\uff9f\u{10000}-\u{10ffff}]/u;
const FIRST_MARK = 0x300;

/** How far to look for a boundary. Longer runs of marks are split. */
export const LONGEST_GRAPHEME = 128;

/** Finds the edges of what a reader sees as one character. The segmenter is slow, so it is a last resort. */
export class Graphemes {
  private segmenter: Intl.Segmenter | undefined;

  /** The end of the grapheme that starts at `at`. */
  endOf(text: string, at: number): number {
    if (this.isPlainEdge(text, at + 1)) return at + 1;
    return at + this.segmentAt(text.slice(at, at + LONGEST_GRAPHEME), 0).segment.length;
  }

  /** The start of the grapheme that holds `at`. */
  startOf(text: string, at: number): number {
    return at >= text.length || this.isPlainEdge(text, at) ? at : this.segmentAt(text, at).index;
  }

  private isPlainEdge(text: string, at: number): boolean {
    if (at === 0 || at >= text.length) return true;
    if (text[at] === "\n") return text[at - 1] !== "\r";
    const isLatin = text.charCodeAt(at - 1) < FIRST_MARK && text.charCodeAt(at) < FIRST_MARK;
    return isLatin || !JOINING.test(text.slice(at - 1, at + 1));
  }

  private segmentAt(text: string, at: number): Intl.SegmentData {
    const segment = (this.segmenter ??= new Intl.Segmenter()).segment(text).containing(at);
    if (!segment) throw new RangeError(`There is no character at ${at}`);
    return segment;
  }
}
