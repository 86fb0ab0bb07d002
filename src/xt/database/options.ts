import { DataError } from "../../render/data-error.js";
import type { Warn } from "../warning.js";
import type { Entry } from "./database.js";
import { parseResourceLine, parseSpecifier } from "./resource-line.js";

export const XrmoptionNoArg = 0;
export const XrmoptionIsArg = 1;
export const XrmoptionStickyArg = 2;
export const XrmoptionSepArg = 3;
export const XrmoptionResArg = 4;
export const XrmoptionSkipArg = 5;
export const XrmoptionSkipLine = 6;
export const XrmoptionSkipNArgs = 7;

/** How one command-line option turns into a resource. */
export interface XrmOptionDescRec {
  readonly option: string;
  readonly specifier: string | null;
  readonly argKind: number;
  /** The value for XrmoptionNoArg, or the count for XrmoptionSkipNArgs. */
  readonly value?: string | number | null;
}

/** An option, as a record or with its fields in C's order. */
export type XrmOption =
  XrmOptionDescRec | readonly [string, string | null, number, (string | number | null)?];

export function standardOptions(): XrmOption[] {
  const separate = (specifier: string, ...options: string[]): XrmOption[] =>
    options.map((option) => [option, specifier, XrmoptionSepArg]);
  return [
    ...separate("*background", "-background", "-bg"),
    ...separate("*foreground", "-foreground", "-fg"),
    ...separate("*borderColor", "-bordercolor", "-bd"),
    ...separate(".borderWidth", "-borderwidth", "-bw"),
    ...separate("*font", "-font", "-fn"),
    ...["display", "geometry", "name", "title"].flatMap((name) => separate(`.${name}`, `-${name}`)),
    ["-iconic", ".iconic", XrmoptionNoArg, "on"],
    ["-reverse", ".reverseVideo", XrmoptionNoArg, "on"],
    ["-rv", ".reverseVideo", XrmoptionNoArg, "on"],
    ["+rv", ".reverseVideo", XrmoptionNoArg, "off"],
    ["-xrm", null, XrmoptionResArg],
  ];
}

function asRecord(description: XrmOption): XrmOptionDescRec {
  if ("option" in description) return description;
  const [option, specifier, argKind, value] = description;
  return { option, specifier, argKind, value };
}

/** An option may be cut short as far as it stays unique. */
function findOption(
  table: readonly XrmOptionDescRec[],
  word: string,
): XrmOptionDescRec | undefined {
  const takesSuffix = ({ argKind }: XrmOptionDescRec): boolean =>
    argKind === XrmoptionStickyArg || argKind === XrmoptionIsArg;
  const abbreviated = table.filter(({ option }) => word.length > 1 && option.startsWith(word));
  return (
    table.find(({ option }) => option === word) ??
    table.find((record) => takesSuffix(record) && word.startsWith(record.option)) ??
    (abbreviated.length === 1 ? abbreviated[0] : undefined)
  );
}

/** The entries that `argv` asks for, under `prefix`, and the words that were not options. */
export function parseCommand(
  options: readonly XrmOption[],
  prefix: string,
  argv: readonly string[],
  warn: Warn,
): { entries: Entry[]; rest: string[] } {
  const table = [
    ...new Map(options.map(asRecord).map((record) => [record.option, record])).values(),
  ];
  const entries: Entry[] = [];
  const rest: string[] = [];
  for (let at = 0; at < argv.length; at++) {
    const word = argv[at]!;
    const record = findOption(table, word);
    const origin = { file: "(command line)", line: at + 1 };
    const put = (value: string): unknown => {
      const components = parseSpecifier(
        `name${/^[.*]/.test(record!.specifier!) ? "" : "."}${record!.specifier}`,
      );
      return entries.push({
        ...origin,
        value,
        components: components.with(0, { name: prefix, isLoose: false }),
      });
    };
    const kind = record?.argKind;
    const hasValue = at + 1 < argv.length;
    try {
      if (kind === XrmoptionNoArg) put(String(record!.value ?? ""));
      else if (kind === XrmoptionIsArg) put(word);
      else if (kind === XrmoptionStickyArg) put(word.slice(record!.option.length));
      else if (kind === XrmoptionSepArg && hasValue) put(argv[++at]!);
      else if (kind === XrmoptionResArg && hasValue)
        entries.push(parseResourceLine(argv[++at]!, origin));
      else {
        let skipped = Number(kind === XrmoptionSkipArg);
        if (kind === XrmoptionSkipLine) skipped = argv.length;
        if (record?.argKind === XrmoptionSkipNArgs) skipped = Number(record.value);
        rest.push(...argv.slice(at, (at += skipped) + 1));
      }
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      warn({ name: "resourceFileError", ...origin, message: error.message });
    }
  }
  return { entries, rest };
}
