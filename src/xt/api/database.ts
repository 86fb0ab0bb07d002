import { asFileSystem, type FileSource } from "../../xlib/files.js";
import { specifierOf, XrmDatabase } from "../database/database.js";
import { parseCommand, type XrmOption } from "../database/options.js";
import { NOMINAL_SCREEN, ResourceReader } from "../database/resource-file.js";
import { escapeValue, parseSpecifier } from "../database/resource-line.js";
import { consoleWarn, formatWarning, type Warn, type XtErrorHandler } from "../warning.js";

export interface XrmReadOptions {
  /** Where the file and its includes are; a display's are `display.files`. */
  readonly files?: FileSource;
  /** Hears of bad lines, instead of the console. */
  readonly warningHandler?: XtErrorHandler;
}

/** A value, and the line that gave it. */
export interface XrmValue {
  readonly value: string;
  readonly specifier: string;
  readonly file: string;
  readonly line: number;
}

function warnOf({ warningHandler }: XrmReadOptions): Warn {
  return warningHandler
    ? (warning) => warningHandler(formatWarning(warning), warning)
    : consoleWarn;
}

function readerFor(options: XrmReadOptions): ResourceReader {
  return new ResourceReader({
    files: asFileSystem(options.files ?? {}),
    screen: NOMINAL_SCREEN,
    warn: warnOf(options),
  });
}

/** There is nothing to set up. */
export function XrmInitialize(): void {}

/** Does nothing: the garbage collector frees databases. */
export function XrmDestroyDatabase(_database: XrmDatabase | null): void {}

/** Adds the lines of `text`, which is in the syntax of a resource file. Returns the database. */
export function XrmPutLineResource(
  database: XrmDatabase | null,
  text: string | Uint8Array,
  options: XrmReadOptions = {},
): XrmDatabase {
  const reader = readerFor(options);
  reader.readText(text, "(resources)");
  const target = database ?? new XrmDatabase();
  for (const entry of reader.entries) target.put(entry);
  return target;
}

/** A new database from the text, or the bytes, of a resource file. */
export function XrmGetStringDatabase(
  text: string | Uint8Array,
  options?: XrmReadOptions,
): XrmDatabase {
  return XrmPutLineResource(null, text, options);
}

/** Adds `value` as it is, without escapes. Returns the database. */
export function XrmPutStringResource(
  database: XrmDatabase | null,
  specifier: string,
  value: string,
): XrmDatabase {
  const target = database ?? new XrmDatabase();
  target.put({ file: "", line: 0, components: parseSpecifier(specifier), value });
  return target;
}

/** Null, after a warning, if the file cannot be read. */
export function XrmGetFileDatabase(path: string, options: XrmReadOptions): XrmDatabase | null {
  const reader = readerFor(options);
  if (!reader.readFile(path)) return null;
  const database = new XrmDatabase();
  for (const entry of reader.entries) database.put(entry);
  return database;
}

/** Adds `source` to `target`, and returns that. */
export function XrmCombineDatabase(
  source: XrmDatabase | null,
  target: XrmDatabase | null,
  overrides: boolean,
): XrmDatabase {
  const combined = target ?? new XrmDatabase();
  for (const entry of source?.entries ?? []) combined.put(entry, overrides);
  return combined;
}

/** Lays `source` over `target`, which may be null. The result is returned, where C stores it. */
export function XrmMergeDatabases(
  source: XrmDatabase | null,
  target: XrmDatabase | null,
): XrmDatabase {
  return XrmCombineDatabase(source, target, true);
}

/** Says whether the file could be read. */
export function XrmCombineFileDatabase(
  path: string,
  target: XrmDatabase,
  overrides: boolean,
  options: XrmReadOptions,
): boolean {
  const source = XrmGetFileDatabase(path, options);
  XrmCombineDatabase(source, target, overrides);
  return source !== null;
}

/** The best match for a full name and class, such as `demo.ok.label` and `Demo.Button.Label`. */
export function XrmGetResource(
  database: XrmDatabase | null,
  name: string,
  className: string,
): XrmValue | null {
  const entry = database?.matches(name, className)[0];
  return entry
    ? { value: entry.value, specifier: specifierOf(entry), file: entry.file, line: entry.line }
    : null;
}

/** The database as the text of a resource file. It stands in for XrmPutFileDatabase. */
export function XrmDatabaseToString(database: XrmDatabase): string {
  return database.entries
    .map((entry) => `${specifierOf(entry)}:\t${escapeValue(entry.value)}\n`)
    .join("");
}

/** Puts the options among `argv` in the database under `name`, and returns the other words. */
export function XrmParseCommand(
  database: XrmDatabase,
  options: readonly XrmOption[],
  name: string,
  argv: readonly string[],
): string[] {
  const { entries, rest } = parseCommand(options, name, argv, consoleWarn);
  for (const entry of entries) database.put(entry);
  return rest;
}
