/** What a font name asks for, as far as it can be told. */
export interface FontStyle {
  /** Empty if the name has no family that a browser could know. */
  readonly family: string;
  readonly generic: "monospace" | "serif" | "sans-serif";
  readonly bold: boolean;
  readonly italic: boolean;
  /** In pixels. */
  readonly size: number;
}

const DEFAULT_SIZE = 13;
const LARGEST_SIZE = 512;

/** Matches `*` and `?`. It backs up only to the latest star, so it is never exponential. */
export function matchesPattern(pattern: string, name: string): boolean {
  let at = 0;
  let star = -1;
  let resume = 0;
  for (let index = 0; index < name.length;) {
    if (pattern[at] === "*") {
      star = at++;
      resume = index;
    } else if (pattern[at] === "?" || pattern[at] === name[index]) {
      at++;
      index++;
    } else if (star >= 0) {
      at = star + 1;
      index = ++resume;
    } else {
      return false;
    }
  }
  return /^\**$/.test(pattern.slice(at));
}

/** The pixel size if the XLFD has one, or else its point size, which is in tenths. */
function xlfdSize(fields: readonly string[]): number | undefined {
  if (fields.length === 15) return Number(fields[7]) || Number(fields[8]) / 10 || undefined;
  // One star can stand for several fields, so here only magnitude tells the two apart.
  const first = fields
    .slice(0, 9)
    .map(Number)
    .find((value) => value > 1);
  return first && (first >= 60 ? first / 10 : first);
}

/** A name that gives no hint of a family gets a font like `fixed`. */
function genericOf(name: string, family: string): FontStyle["generic"] {
  const hasFamily = /[a-z]/.test(family || name.replace(/iso.*|bold|medium|normal|-[rio]-/g, ""));
  if (!hasFamily || /fixed|cour|mono|typewriter|terminal|clean|screen|-[cm]-/.test(name))
    return "monospace";
  const isSerif = /times|roman|schoolbook|charter|utopia|palatino|bright|(?<!sans.?)serif/.test(
    name,
  );
  return isSerif ? "serif" : "sans-serif";
}

/** Reads an XLFD, with or without wildcards, a size such as `9x15bold`, or `Family Name-12`. */
export function styleOf(name: string): FontStyle {
  const fields = name.split("-");
  const isXlfd = /^[-*]/.test(name);
  const cell = /^\d+x(\d+)/.exec(name);
  const family = isXlfd
    ? (fields[name.startsWith("-") ? 2 : 1] ?? "")
    : name.replace(/[-:\d].*|\b(bold|italic|oblique)\b/g, "").trim();
  const size = isXlfd ? xlfdSize(fields) : Number((cell ?? /(\d+)/.exec(name))?.[1]);
  return {
    family: /[*?]|^(fixed|clean|terminal|screen)$/.test(family) ? "" : family,
    generic: cell ? "monospace" : genericOf(name, family),
    bold: /bold|black/.test(name),
    italic: /italic|oblique|-[io]-/.test(name),
    size: Math.min(LARGEST_SIZE, size || DEFAULT_SIZE),
  };
}
