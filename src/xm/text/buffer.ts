import { clamp } from "../../render/numbers.js";
import { ChunkList } from "./chunk-list.js";
import { Graphemes, LONGEST_GRAPHEME } from "./graphemes.js";
import type { Span } from "./span.js";

const CHUNK_SIZE = 2048;
const SEARCH_STRIDE = 16_384;
const SURROGATE_PAIR = /[\u{10000}-\u{10ffff}]/u;

/** A text of any size. Positions count UTF-16 units. */
export class TextBuffer {
  readonly graphemes = new Graphemes();
  private readonly list = new ChunkList<string>("", CHUNK_SIZE);
  private whole: string | undefined;

  get length(): number {
    return this.list.lengths.total;
  }

  get text(): string {
    return (this.whole ??= this.list.chunks.join(""));
  }

  /** The nearest position that exists. None lies between the halves of a surrogate pair. */
  within(position: number): number {
    const at = clamp(Math.trunc(position) || 0, 0, this.length);
    return at > 0 && SURROGATE_PAIR.test(this.slice(at - 1, at + 1)) ? at - 1 : at;
  }

  slice(start: number, end: number): string {
    const { chunks, lengths: sizes } = this.list;
    let index = sizes.indexAt(start);
    let text = "";
    for (let at = sizes.startOf(index); at < end && index < chunks.length; index++) {
      const chunk = this.list.chunkAt(index);
      text += chunk.slice(Math.max(0, start - at), end - at);
      at += chunk.length;
    }
    return text;
  }

  /** The empty string beyond either end. */
  charAt(position: number): string {
    return this.slice(position, position + 1);
  }

  replace({ start, end }: Span, text: string): void {
    this.list.splice(start, end, text);
    this.whole = undefined;
  }

  /** The first match that starts at `from` or later, or -1. */
  indexOf(sought: string, from: number): number {
    for (let at = from; at <= this.length; at += SEARCH_STRIDE) {
      const found = this.slice(at, at + SEARCH_STRIDE + sought.length).indexOf(sought);
      if (found >= 0) return at + found;
    }
    return -1;
  }

  /** The last match that starts at `from` or earlier, or -1. */
  lastIndexOf(sought: string, from: number): number {
    for (let at = from; at >= 0; at -= SEARCH_STRIDE) {
      const start = Math.max(0, at - SEARCH_STRIDE);
      const found = this.slice(start, at + sought.length).lastIndexOf(sought);
      if (found >= 0) return start + found;
    }
    return -1;
  }

  /** The position one grapheme on. */
  after(position: number): number {
    const text = this.slice(position, position + LONGEST_GRAPHEME);
    return text ? position + this.graphemes.endOf(text, 0) : position;
  }

  /** The position one grapheme back. */
  before(position: number): number {
    return position > 0 ? this.graphemeStart(position - 1) : 0;
  }

  graphemeStart(position: number): number {
    const start = Math.max(0, position - LONGEST_GRAPHEME);
    return start + this.graphemes.startOf(this.slice(start, position + 2), position - start);
  }
}
