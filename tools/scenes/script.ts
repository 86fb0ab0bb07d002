const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** Splits at spaces outside double quotes; inside them \n, \t, \" and \\ are escapes. */
export function splitWords(line: string): string[] {
  const unescape = (quoted: string): string =>
    quoted.replace(/\\(.)/g, (_, code: string) => ESCAPES[code] ?? code);
  const words = line.match(/(?:"(?:\\.|[^"\\])*"?|[^ "])+/g) ?? [];
  return words.map((word) =>
    word.replace(/"((?:\\.|[^"\\])*)"?/g, (_, quoted: string) => unescape(quoted)),
  );
}

/** The lines of a scene that are ours to play. */
export function ownLines(scene: string): string[] {
  return scene
    .split("\n")
    .filter((line) => line.trim() && !/^(#|motif: )/.test(line))
    .map((line) => line.replace(/^ours: /, ""));
}

export function splitPair(pair: string): [name: string, value: string] {
  const at = pair.indexOf("=");
  if (at < 0) throw new Error(`expected name=value: ${pair}`);
  return [pair.slice(0, at), pair.slice(at + 1)];
}
