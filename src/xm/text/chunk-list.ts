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
    this.setChunks([first]);
  }

  chunkAt(index: number): T {
    const chunk = this.chunks[index];
    if (chunk === undefined) throw new RangeError(`There is no chunk ${index}`);
    return chunk;
  }

  splice(start: number, end: number, inserted: T): void {
    const { chunks, lengths, chunkSize } = this;
    const first = lengths.indexAt(start);
    const last = lengths.indexAt(end);
    const head = this.chunkAt(first).slice(0, start - lengths.startOf(first));
    const tail = this.chunkAt(last).slice(end - lengths.startOf(last));
    const joined = head.concat(inserted, tail);
    // While the number of chunks stays the same, the sums need not be built again.
    const touched = last - first + 1;
    const fits = joined.length >= touched && joined.length < 2 * chunkSize * touched;
    const count = fits ? touched : Math.max(1, Math.floor(joined.length / chunkSize));
    const edge = (index: number): number => Math.floor((index * joined.length) / count);
    const pieces = Array.from({ length: count }, (_, at) => joined.slice(edge(at), edge(at + 1)));
    if (!fits) return this.setChunks(chunks.slice(0, first).concat(pieces, chunks.slice(last + 1)));
    for (const [at, piece] of pieces.entries()) {
      const old = this.chunkAt(first + at);
      chunks[first + at] = piece;
      lengths.grow(first + at, piece.length - old.length);
      this.weights.grow(first + at, this.weigh(piece) - this.weigh(old));
    }
  }

  private setChunks(chunks: T[]): void {
    this.chunks = chunks;
    this.lengths = new PrefixSums(chunks.map((chunk) => chunk.length));
    this.weights = new PrefixSums(chunks.map(this.weigh));
  }
}
