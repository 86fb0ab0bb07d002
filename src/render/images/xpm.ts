import { parseColor, type Pixel } from "../color.js";
import { DataError, quote } from "../data-error.js";
import { itemAt } from "../lists.js";
import type { Point } from "../rect.js";
import { checkImageSize, MemorySurface, TRANSPARENT } from "../surfaces/memory-surface.js";
import { lineAt } from "../text-file.js";
import { tokensOf } from "./c-source.js";

interface XpmColor {
  /** The name by which a program may override the colour. */
  readonly symbol: string | undefined;
  /** TRANSPARENT for None; undefined if there is only the symbol to go by. */
  readonly pixel: number | undefined;
  readonly line: () => number;
}

export interface Xpm {
  readonly kind: "xpm";
  readonly colors: readonly XpmColor[];
  /** For each pixel, its place in `colors`. */
  readonly indexes: MemorySurface;
  readonly hotSpot?: Point;
  readonly extensions: readonly XpmExtension[];
}

export interface XpmExtension {
  readonly name: string;
  readonly lines: string[];
}

/** The keys for kinds of screen, best first. */
const VISUALS = ["c", "g", "g4", "m"];

/** The colours of CDE's symbols iconGray1 to 8 and iconColor1 to 8, for icons that give no other. */
function cdeColor(symbol: string): Pixel | undefined {
  const [, kind, number] = /^icon(gray|color)([1-8])$/i.exec(symbol) ?? [];
  const names = /gray/i.test(kind ?? "")
    ? "#dedede #bdbdbd #adadad #949494 #737373 #636363 #424242 #212121"
    : "black white red green blue yellow cyan magenta";
  return kind ? parseColor(itemAt(names.split(" "), Number(number) - 1)) : undefined;
}

function parseColorKeys(definition: string, line: () => number): XpmColor {
  const values = new Map<string, string>();
  let key = "";
  for (const word of definition.trim().split(/\s+/)) {
    const lower = word.toLowerCase();
    if ((lower === "s" || VISUALS.includes(lower)) && values.get(key) !== "")
      values.set((key = lower), "");
    else values.set(key, `${values.get(key) ?? ""} ${word}`.trim());
  }
  const names = VISUALS.flatMap((visual) => values.get(visual) || []);
  const pixel = names
    .map((name) => (/^(none|#transparent)$/i.test(name) ? TRANSPARENT : parseColor(name)))
    .find((value) => value !== undefined);
  const symbol = values.get("s");
  if (pixel !== undefined || symbol) return { symbol, pixel, line };
  const problem = names[0]
    ? `${quote(names[0])} is not a colour`
    : `expected a key such as "c" and a colour, not ${quote(definition)}`;
  throw new DataError(problem, line());
}

function parseExtensions(lines: readonly string[]): XpmExtension[] {
  const extensions: XpmExtension[] = [];
  for (const line of lines) {
    if (line.startsWith("XPMENDEXT")) break;
    if (line.startsWith("XPMEXT")) extensions.push({ name: line.slice(6).trim(), lines: [] });
    else extensions.at(-1)?.lines.push(line);
  }
  return extensions;
}

/** Reads the strings of an XPM image; `lineOf` tells which line of the file holds each. */
export function parseXpmStrings(
  strings: readonly string[],
  lineOf: (index: number) => number = (index) => index + 1,
): Xpm {
  const fail = (message: string, index: number): never => {
    throw new DataError(message, lineOf(Math.max(0, Math.min(index, strings.length - 1))));
  };
  const header = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\d+)(?:\s+(\d+)\s+(\d+))?/.exec(strings[0] ?? "");
  const [width = 0, height = 0, colorCount = 0, keyLength = 0, x = NaN, y = NaN] =
    header?.slice(1).map(Number) ?? [];
  if (!colorCount || !keyLength)
    fail("expected the width, height, number of colours and characters per pixel", 0);
  checkImageSize(width, height);
  const firstRow = 1 + colorCount;
  if (strings.length < firstRow + height) {
    fail(
      `expected ${colorCount} colours and ${height} rows, but only ${strings.length - 1} strings follow`,
      Infinity,
    );
  }

  const indexOfKey = new Map<string, number>();
  const colors = strings.slice(1, firstRow).map((entry, index) => {
    indexOfKey.set(entry.slice(0, keyLength), index);
    return parseColorKeys(entry.slice(keyLength), () => lineOf(index + 1));
  });
  const rows = strings.slice(firstRow, firstRow + height);
  const short = rows.findIndex((row) => row.length < width * keyLength);
  if (short >= 0)
    fail(
      `a row needs ${width * keyLength} characters, but has ${itemAt(rows, short).length}`,
      firstRow + short,
    );
  const indexes = MemorySurface.generate({ width, height }, (column, row) => {
    const key = rows[row]!.slice(column * keyLength, (column + 1) * keyLength);
    return indexOfKey.get(key) ?? fail(`the pixel ${quote(key)} has no colour`, firstRow + row);
  });
  const extensions = parseExtensions(strings.slice(firstRow + height));
  return { kind: "xpm", colors, indexes, hotSpot: x >= 0 ? { x, y } : undefined, extensions };
}

/** Reads an XPM file: version 3, which is C source, or the plain lines of version 2. */
export function parseXpm(source: string): Xpm {
  if (/^!\s*XPM2/.test(source))
    return parseXpmStrings(source.split("\n").slice(1), (index) => index + 2);
  const strings = [...tokensOf(source)].filter((token) => token.isString);
  return parseXpmStrings(
    strings.map((token) => token.text),
    (index) => lineAt(source, strings[index]?.offset ?? 0),
  );
}

/** The picture, with transparent pixels for None. `symbols` has lower-case keys, and wins. */
export function colorXpm(
  { colors, indexes }: Xpm,
  symbols: ReadonlyMap<string, Pixel>,
): MemorySurface {
  const palette = colors.map(({ symbol = "", pixel, line }) => {
    const chosen = symbols.get(symbol.toLowerCase()) ?? pixel ?? cdeColor(symbol);
    if (chosen === undefined)
      throw new DataError(`the symbol ${quote(symbol)} has no colour`, line());
    return chosen;
  });
  return indexes.map((index) => palette[index]!);
}
