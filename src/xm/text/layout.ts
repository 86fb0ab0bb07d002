import { firstWhere } from "./bisect.js";
import type { TextBuffer } from "./buffer.js";
import { LONGEST_GRAPHEME } from "./graphemes.js";
import { LineIndex } from "./line-index.js";
import type { Ruler } from "./ruler.js";
import type { Change, Span } from "./span.js";

/** Where lines end: nowhere, at newlines, or also where they would grow wider than this. */
export type Breaking = "never" | "newlines" | number;

/** A position, and its distance from the start of its line. */
export interface Stop {
  readonly position: number;
  readonly x: number;
}

/** A long line's measurements are remembered at intervals of this many characters. */
const MILESTONE_INTERVAL = 512;
const MOST_LONG_LINES = 512;
/** How much of a line, beyond what has been seen, is measured rather than estimated for its width. */
const LONGEST_MEASURED = 4096;

/** How many lines beyond an edit are wrapped again at once. In an enormous paragraph the rest wait to be seen. */
const LONGEST_RIPPLE = 128;

function isBlank(character: string | undefined): boolean {
  return character === " " || character === "\t";
}

/** The lines in which a text is shown, and the place of each character in its line. */
export class TextLayout {
  readonly lines = new LineIndex();
  /** Measurements along each long line, in order, by the position at which the line starts. */
  private readonly milestones = new Map<number, Stop[]>();

  constructor(
    readonly buffer: TextBuffer,
    readonly ruler: Ruler,
    readonly breaking: Breaking,
  ) {
    this.follow({ start: 0, end: 0, length: buffer.length });
  }

  /** Catches up with a change to the buffer. Returns the last line that holds other text than before. */
  follow(change: Change): number {
    // A shortened word may now fit on the line above, even if it was too long for a line of its own.
    return this.breakFrom(Math.max(0, this.lines.lineAt(change.start) - 2), change);
  }

  /** Wraps any of these lines that an edit has left for later. Says whether there was one. */
  wrapPending(first: number, count: number): boolean {
    const { breaking: width, lines } = this;
    if (typeof width !== "number") return false;
    let wasPending = false;
    for (let line = first; line < Math.min(first + count, lines.count - 1); line++) {
      const { start, end } = this.wholeLine(line);
      if (this.wrappedLength(start, width) === end - start) continue;
      this.breakFrom(line, { start, end: start, length: 0 });
      wasPending = true;
    }
    return wasPending;
  }

  /** The line's text, without the newline or blank at which it was broken. */
  shownPart(line: number): Span {
    const { start, end } = this.wholeLine(line);
    const isBroken = line < this.lines.count - 1 && /[\n\t ]/.test(this.buffer.charAt(end - 1));
    return { start, end: isBroken ? end - 1 : end };
  }

  wholeLine(line: number): Span {
    return { start: this.lines.startOf(line), end: this.lines.startOf(line + 1) };
  }

  /** The last position at which the cursor is still on the line. */
  endOf(line: number): number {
    const { end } = this.wholeLine(line);
    return line < this.lines.count - 1 ? this.buffer.before(end) : end;
  }

  xOf(position: number): number {
    const start = this.lines.startOf(this.lines.lineAt(position));
    return this.walk({ start, end: position }, Infinity).x;
  }

  /** The last position of the line that is not to the right of `x`. */
  stopAt(line: number, x: number): Stop {
    return this.walk({ start: this.lines.startOf(line), end: this.endOf(line) }, x);
  }

  /** Exact, but for the part of an enormous line that has not been seen yet. */
  widthOf(line: number): number {
    const { start, end } = this.shownPart(line);
    const known = this.milestones.get(start)?.at(-1) ?? { position: start, x: 0 };
    const rest = end - known.position;
    if (rest > LONGEST_MEASURED) return known.x + rest * this.ruler.columnWidth;
    return this.walk({ start, end }, Infinity).x;
  }

  /** Goes along a line from its start until `end`, or until the next grapheme would pass `limit`. */
  private walk({ start, end }: Span, limit: number): Stop {
    const stops = this.milestones.get(start) ?? [];
    const usable = firstWhere(stops, (stop) => stop.position > end || stop.x > limit);
    const lineStart = { position: start, x: 0 };
    for (let from = stops[usable - 1] ?? lineStart; ;) {
      const ahead = from.position + MILESTONE_INTERVAL;
      const goal = ahead < end ? this.buffer.graphemeStart(ahead) : end;
      const { length, x } = this.ruler.fit(this.buffer.slice(from.position, goal), from.x, limit);
      from = { position: from.position + length, x };
      if (from.position < goal || goal === end) return from;
      if (goal > (stops.at(-1) ?? lineStart).position) stops.push(from);
      if (this.milestones.size === MOST_LONG_LINES) this.milestones.clear();
      this.milestones.set(start, stops);
    }
  }

  private breakFrom(line: number, change: Change): number {
    for (const [start, stops] of this.milestones) {
      if (start >= change.start) this.milestones.delete(start);
      else stops.length = firstWhere(stops, ({ position }) => position >= change.start);
    }
    const { breaking } = this;
    return typeof breaking === "number"
      ? this.rewrap(line, change, breaking)
      : this.resplit(change);
  }

  private resplit(change: Change): number {
    const { start, length } = change;
    const added = this.breaking === "never" ? "" : this.buffer.slice(start, start + length);
    return this.lines.splitAtNewlines(change, added);
  }

  /** Breaks lines afresh until one starts, beyond the change, where one started before. */
  private rewrap(first: number, { start, end, length }: Change, width: number): number {
    const { lines } = this;
    const lengths: number[] = [];
    let last = lines.count - 1;
    for (let at = lines.startOf(first), ripple = 0; ;) {
      const size = this.wrappedLength(at, width);
      lengths.push(size ?? this.buffer.length - at);
      if (size === undefined) break;
      at += size;
      const former = at - length + (end - start);
      if (former <= end) continue;
      const line = lines.lineAt(former);
      const isInStep = lines.startOf(line) === former;
      if (!isInStep && (++ripple < LONGEST_RIPPLE || line === last)) continue;
      if (!isInStep) lengths.push(lines.startOf(line + 1) - former);
      last = isInStep ? line - 1 : line;
      break;
    }
    lines.replace(first, last, lengths);
    return first + lengths.length - 1;
  }

  /** The length of the line that starts here; undefined for the last. */
  private wrappedLength(start: number, width: number): number | undefined {
    const ahead = this.buffer.slice(start, start + width + LONGEST_GRAPHEME);
    const newline = ahead.indexOf("\n");
    const text = newline < 0 ? ahead : ahead.slice(0, newline);
    const { length } = this.ruler.fit(text, 0, width);
    if (length === newline) return length + 1;
    if (start + length === this.buffer.length) return undefined;
    // The blank at which a line is broken need not fit.
    for (let at = length; at >= 0; at--) if (isBlank(text[at])) return at + 1;
    return length || this.ruler.graphemes.endOf(text, 0);
  }
}
