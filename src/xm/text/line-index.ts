import { piecesOf, PrefixSums } from "./prefix-sums.js";

const BLOCK_SIZE = 64;

function sum(numbers: readonly number[], count: number = numbers.length): number {
  let total = 0;
  for (let at = 0; at < count; at++) total += numbers[at]!;
  return total;
}

/** The lengths of a text's lines, each with its newline, in blocks so that an edit touches only one. */
export class LineIndex {
  private blocks: number[][] = [[0]];
  private lines = new PrefixSums([1]);
  private characters = new PrefixSums([0]);

  /** There is always at least one. */
  get count(): number {
    return this.lines.total;
  }

  /** Lines after the last start at the end of the text. */
  startOf(line: number): number {
    if (line >= this.count) return this.characters.total;
    const block = this.lines.indexAt(line);
    const before = line - this.lines.startOf(block);
    return this.characters.startOf(block) + sum(this.blocks[block]!, before);
  }

  lineAt(position: number): number {
    const block = this.characters.indexAt(position);
    const lengths = this.blocks[block]!;
    let [line, rest] = [0, position - this.characters.startOf(block)];
    while (line < lengths.length - 1 && rest >= lengths[line]!) rest -= lengths[line++]!;
    return this.lines.startOf(block) + line;
  }

  /** Puts one or more lines in the place of those from `first` to `last`. */
  replace(first: number, last: number, lengths: readonly number[]): void {
    const { blocks, lines } = this;
    const [from, to] = [lines.indexAt(first), lines.indexAt(last)];
    const old = blocks[from]!;
    const joined = old
      .slice(0, first - lines.startOf(from))
      .concat(lengths, blocks[to]!.slice(last + 1 - lines.startOf(to)));
    if (from === to && joined.length < 2 * BLOCK_SIZE) {
      blocks[from] = joined;
      lines.grow(from, joined.length - old.length);
      this.characters.grow(from, sum(joined) - sum(old));
    } else {
      const pieces = piecesOf(joined, BLOCK_SIZE);
      this.blocks = blocks.slice(0, from).concat(pieces, blocks.slice(to + 1));
      this.lines = new PrefixSums(this.blocks.map((block) => block.length));
      this.characters = new PrefixSums(this.blocks.map((block) => sum(block)));
    }
  }
}
