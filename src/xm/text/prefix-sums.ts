/** Sizes laid end to end, as a Fenwick tree: each operation takes logarithmic time. */
export class PrefixSums {
  total = 0;
  private readonly tree: number[];

  constructor(sizes: readonly number[]) {
    const tree = (this.tree = [0, ...sizes]);
    for (let node = 1; node < tree.length; node++) {
      const parent = node + (node & -node);
      if (parent < tree.length) tree[parent]! += tree[node]!;
    }
    for (const size of sizes) this.total += size;
  }

  grow(index: number, amount: number): void {
    const { tree } = this;
    for (let node = index + 1; node < tree.length; node += node & -node) tree[node]! += amount;
    this.total += amount;
  }

  /** The sum of the sizes before this one. */
  startOf(index: number): number {
    let sum = 0;
    for (let node = index; node > 0; node -= node & -node) sum += this.tree[node]!;
    return sum;
  }

  /** The item that holds the offset; the last one, if the offset is at the end or beyond. */
  indexAt(offset: number): number {
    const { tree } = this;
    let index = 0;
    for (let step = 1 << (31 - Math.clz32(tree.length)); step > 0; step >>= 1) {
      if (index + step < tree.length - 1 && tree[index + step]! <= offset)
        offset -= tree[(index += step)]!;
    }
    return index;
  }
}
