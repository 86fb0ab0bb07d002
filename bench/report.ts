export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

/** Prints a Markdown table. The first row is its head. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const [head = [], ...body] = rows;
  for (const row of [head, head.map(() => "---"), ...body]) console.log(`| ${row.join(" | ")} |`);
}

/** A row for a figure that must be at most `limit`. */
export function against(
  work: string,
  figure: number,
  limit: number,
  unit: string,
  detail: string = "",
): string[] {
  const verdict = figure <= limit ? "met" : `missed by ${Math.round(100 * (figure / limit - 1))}%`;
  return [work, `${figure.toPrecision(3)}${unit}`, `${limit}${unit}, ${verdict}`, detail];
}
