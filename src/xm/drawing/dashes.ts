/** The starts and lengths of the dashes along a line; `dash` is also the length of each gap. */
export function dashesAlong(length: number, dash: number): [number, number][] {
  if (length <= 0) return [];
  return Array.from({ length: Math.ceil(length / (2 * dash)) || 1 }, (_, at) => {
    const start = at && 2 * dash * at;
    return [start, Math.min(dash, length - start)];
  });
}
