/** How many insertions, deletions, changes and swaps of neighbours turn one word into the other. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swap =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
          ? rows[i - 2]![j - 2]! + 1
          : Infinity;
      row.push(
        Math.min(
          above[j]! + 1,
          row[j - 1]! + 1,
          above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
          swap,
        ),
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The known word that `word` is probably a slip for, if there is one. */
export function nearMiss(word: string, known: Iterable<string>): string | undefined {
  const tolerance = word.length < 5 ? 0 : word.length < 11 ? 1 : 2;
  let [best, bestScore]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > tolerance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    // Between a name and its class, the one that starts like the word is meant.
    const score = distance + Number(candidate[0] !== word[0]) / 2;
    if (distance <= tolerance && score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
