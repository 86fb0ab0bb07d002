import { ChunkList } from "./chunk-list.js";
import type { Change } from "./span.js";

const LINES_PER_CHUNK = 64;

function sum(numbers: readonly number[], count: number): number {
  let total = 0;
  for (let at = 0; at < count; at++) total += numbers[at]!;
  return total;
}

/** The lengths of a text's lines, each with its newline. There is always at least one. */
export class LineIndex {
  private readonly list = new ChunkList([0], LINES_PER_CHUNK, (chunk) => sum(chunk, chunk.length));

  get count(): number {
    return this.list.lengths.total;
  }

  /** Lines after the last start at the end of the text. */
  startOf(line: number): number {
    const { lengths: lines, weights: characters } = this.list;
    if (line >= lines.total) return characters.total;
    const chunk = lines.indexAt(line);
    return characters.startOf(chunk) + sum(this.list.chunkAt(chunk), line - lines.startOf(chunk));
  }

  lineAt(position: number): number {
    const { lengths: lines, weights: characters } = this.list;
    const chunk = characters.indexAt(position);
    const sizes = this.list.chunkAt(chunk);
    let line = 0;
    let rest = position - characters.startOf(chunk);
    for (const size of sizes) {
      if (rest < size || line === sizes.length - 1) break;
      rest -= size;
      line++;
    }
    return lines.startOf(chunk) + line;
  }

  /** Follows a change, ending a line at each newline of `added`. Returns the last line that has changed. */
  splitAtNewlines({ start, end, length }: Change, added: string): number {
    const first = this.lineAt(start);
    const last = this.lineAt(end);
    const lengths: number[] = [];
    let lineStart = this.startOf(first) - start;
    for (let at = added.indexOf("\n"); at >= 0; at = added.indexOf("\n", at + 1)) {
      lengths.push(at + 1 - lineStart);
      lineStart = at + 1;
    }
    lengths.push(length - lineStart + this.startOf(last + 1) - end);
    this.replace(first, last, lengths);
    return first + lengths.length - 1;
  }

  /** Puts one or more lines in the place of those from `first` to `last`. */
  replace(first: number, last: number, lengths: number[]): void {
    this.list.splice(first, last + 1, lengths);
  }
}
