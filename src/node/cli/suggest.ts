/** How many insertions, deletions, changes and swaps of neighbours turn one word into the other. */
function editDistance(a: string, b: string): number {
  const columns = b.length + 1;
  const table: number[] = [];
  // The distance between the first i letters of a and the first j of b. Off the table there is no way.
  const distance = (i: number, j: number): number =>
    i < 0 || j < 0 ? Infinity : table[i * columns + j]!;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      const isSwap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const least = Math.min(
        distance(i - 1, j) + 1,
        distance(i, j - 1) + 1,
        distance(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
        isSwap ? distance(i - 2, j - 2) + 1 : Infinity,
      );
      table.push(i === 0 && j === 0 ? 0 : least);
    }
  }
  return distance(a.length, b.length);
}

/** How many slips a word may have. A short one is too like too many others to have any. */
function toleranceFor({ length }: string): number {
  if (length < 5) return 0;
  return length < 11 ? 1 : 2;
}

/** The known word that `word` is probably a slip for, if there is one. */
export function nearMiss(word: string, known: Iterable<string>): string | undefined {
  const tolerance = toleranceFor(word);
  let best: string | undefined;
  let bestScore = Infinity;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > tolerance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    // Between a name and its class, the one that starts like the word is meant.
    const score = distance + Number(candidate[0] !== word[0]) / 2;
    if (distance <= tolerance && score < bestScore) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}
