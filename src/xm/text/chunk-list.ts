import { PrefixSums } from "./prefix-sums.js";

interface Sequence<T> {
  readonly length: number;
  slice(start?: number, end?: number): T;
  concat(...others: T[]): T;
}

/** A long string or array in chunks of about one size, so that an edit copies only those that it touches. */
export class ChunkList<T extends Sequence<T>> {
  chunks: T[] = [];
  /** The chunks' lengths, and their weights. */
  lengths!: PrefixSums;
  weights!: PrefixSums;

  constructor(
    first: T,
    private readonly chunkSize: number,
    private readonly weigh: (chunk: T) => number = () => 0,
  ) {
    this.index([first]);
  }

  splice(start: number, end: number, inserted: T): void {
    const { chunks, lengths, chunkSize } = this;
    const [first, last] = [lengths.indexAt(start), lengths.indexAt(end)];
    const joined = chunks[first]!.slice(0, start - lengths.startOf(first)).concat(
      inserted,
      chunks[last]!.slice(end - lengths.startOf(last)),
    );
    // While the number of chunks stays the same, the sums need not be built again.
    const touched = last - first + 1;
    const fits = joined.length >= touched && joined.length < 2 * chunkSize * touched;
    const count = fits ? touched : Math.max(1, Math.floor(joined.length / chunkSize));
    const edge = (index: number): number => Math.floor((index * joined.length) / count);
    const pieces = Array.from({ length: count }, (_, at) => joined.slice(edge(at), edge(at + 1)));
    if (!fits) return this.index(chunks.slice(0, first).concat(pieces, chunks.slice(last + 1)));
    for (const [at, piece] of pieces.entries()) {
      const old = chunks[first + at]!;
      chunks[first + at] = piece;
      lengths.grow(first + at, piece.length - old.length);
      this.weights.grow(first + at, this.weigh(piece) - this.weigh(old));
    }
  }

  private index(chunks: T[]): void {
    this.chunks = chunks;
    this.lengths = new PrefixSums(chunks.map((chunk) => chunk.length));
    this.weights = new PrefixSums(chunks.map(this.weigh));
  }
}
