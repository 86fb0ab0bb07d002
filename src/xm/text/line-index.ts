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
    const { chunks, lengths: lines, weights: characters } = this.list;
    if (line >= lines.total) return characters.total;
    const chunk = lines.indexAt(line);
    return characters.startOf(chunk) + sum(chunks[chunk]!, line - lines.startOf(chunk));
  }

  lineAt(position: number): number {
    const { chunks, lengths: lines, weights: characters } = this.list;
    const chunk = characters.indexAt(position);
    const sizes = chunks[chunk]!;
    let [line, rest] = [0, position - characters.startOf(chunk)];
    while (line < sizes.length - 1 && rest >= sizes[line]!) rest -= sizes[line++]!;
    return lines.startOf(chunk) + line;
  }

  /** Follows a change, ending a line at each newline of `added`. Returns the last line that has changed. */
  splitAtNewlines({ start, end, length }: Change, added: string): number {
    const [first, last] = [this.lineAt(start), this.lineAt(end)];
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
