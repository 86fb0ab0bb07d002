import type { Display } from "../xlib/display.js";
import { DisplayLink, XtAppContext } from "./app-context.js";
import { callbackType } from "./callbacks.js";
import { XrmDatabase } from "./database/database.js";
import { parseCommand, standardOptions, type XrmOption } from "./database/options.js";
import { ResourceReader } from "./database/resource-file.js";
import { dispatchEvent } from "./events/dispatch.js";
import { POPUP_ACTIONS } from "./popups.js";
import type { ResourceType } from "./resources/resource.js";
import * as types from "./resources/types.js";
import type { XtActionProc } from "./translations/table.js";
import { acceleratorTable, translationTable } from "./translations/types.js";
import { DataError } from "../render/data-error.js";
import type { Conversion } from "./resources/resource.js";

/** Where an application's resources come from. Later ones here override earlier ones. */
export interface ResourceSources {
  /** Lines that apply only if there is no `resourceFile`, or it cannot be read. */
  readonly fallbackResources?: string | readonly (string | null)[];
  /** The path, among the display's files, of the application's resource file; or several. */
  readonly resourceFile?: string | readonly string[];
  /** The text or bytes of a resource file, or a database. */
  readonly resources?: string | Uint8Array | XrmDatabase;
  /** Command-line words, such as `-xrm` and `-background`, without the program's name. */
  readonly argv?: readonly string[];
  /** The application's own options, beside the standard ones. */
  readonly options?: readonly XrmOption[];
}

/** An application with Xt's converters and no display yet. XtAppInitialize makes one for you. */
export function XtCreateApplicationContext(): XtAppContext {
  const app = new XtAppContext();
  const {
    boolean,
    bool,
    int,
    short,
    cardinal,
    dimension,
    position,
    float,
    pixel,
    pixmap,
    string,
    pointer,
    font,
    keysym,
  } = types;
  app.converters.declare(
    boolean,
    bool,
    int,
    short,
    cardinal,
    dimension,
    position,
    float,
    pixel,
    pixmap,
    string,
    pointer,
    keysym,
  );
  app.converters.declare(font, { ...font, name: "Font" }, { ...pixmap, name: "Bitmap" });
  app.converters.declare(types.widgetReference, callbackType, translationTable, acceleratorTable);
  for (const [name, action] of Object.entries(POPUP_ACTIONS))
    app.actions.set(name, action as XtActionProc);
  return app;
}

export function joinLines(lines: string | readonly (string | null)[]): string {
  return typeof lines === "string"
    ? lines
    : lines
        .filter((line) => line !== null)
        .map((line) => line.replace(/(?<!\\)\n/g, "\\n"))
        .join("\n");
}

function loadFiles(app: XtAppContext, display: Display, sources: ResourceSources): void {
  const load = (read: (reader: ResourceReader) => boolean | void): boolean => {
    const reader = new ResourceReader({
      files: display.files,
      screen: display.root,
      warn: (warning) => app.warn(warning),
    });
    const isRead = read(reader) !== false;
    for (const entry of reader.entries) app.database.put(entry);
    return isRead;
  };
  const { resourceFile = [], resources, fallbackResources = app.fallbackResources } = sources;
  const outcomes = [resourceFile].flat().map((path) => load((reader) => reader.readFile(path)));
  if (!outcomes.includes(true))
    load((reader) => reader.readText(joinLines(fallbackResources), "(fallback resources)"));
  if (resources instanceof XrmDatabase)
    for (const entry of resources.entries) app.database.put(entry);
  else if (resources) load((reader) => reader.readText(resources, "(resources)"));
}

/** A resource of the application itself, read before there is any widget. */
function setting<T>(app: XtAppContext, name: string, type: ResourceType<T, never>): T | undefined {
  const [entry] = app.database.top
    .below(app.name, app.className)
    .matches(name, name[0]!.toUpperCase() + name.slice(1));
  try {
    return entry && type.fromString(entry.value, {} as Conversion);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    app.warn({
      name: "conversionError",
      file: entry?.file,
      line: entry?.line,
      message: `${name}: ${error.message}`,
    });
    return undefined;
  }
}

/** Gives an application its display and builds its database. Returns the words of `argv` that were not options. */
export function XtDisplayInitialize(
  app: XtAppContext,
  display: Display,
  name: string,
  className: string,
  sources: ResourceSources = {},
): string[] {
  const link = display.extension(DisplayLink);
  if (app.display || link.app || display.isClosed)
    throw new Error("An application has one display, and an open display has one application");
  link.app = app;
  app.display = display;
  display.dispatcher = dispatchEvent;

  const options = [...standardOptions(), ...(sources.options ?? [])];
  const argv = sources.argv ?? [];
  const naming = parseCommand(options, name, argv, () => {}).entries.findLast(
    ({ components }) => components[1]?.name === "name" && components.length === 2,
  );
  app.name = naming?.value ?? name;
  app.className = className;
  loadFiles(app, display, sources);
  const { entries, rest } = parseCommand(options, app.name, argv, (warning) => app.warn(warning));
  for (const entry of entries) app.database.put(entry);

  app.multiClickTime =
    setting(app, "multiClickTime", types.cardinal) ?? display.host.multiClickTime;
  app.reverseVideo = setting(app, "reverseVideo", types.boolean) ?? false;
  return rest;
}
