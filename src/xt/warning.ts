import { printable } from "../render/data-error.js";

/** A place in a resource file. */
export interface Origin {
  readonly file: string;
  readonly line: number;
}

/** A complaint about data, or the report of an exception in the application's code. */
export interface Warning extends Partial<Origin> {
  /** What kind of trouble it is, such as `conversionError`. */
  readonly name: string;
  /** The cause, without the place. */
  readonly message: string;
  /** The full name of the widget concerned. */
  readonly widgetPath?: string;
  /** What was thrown, if the name is `exception`. */
  readonly error?: unknown;
}

/** Gets the whole message, place included, and its parts. */
export type XtErrorHandler = (message: string, warning: Warning) => void;

export type Warn = (warning: Warning) => void;

export function formatWarning({ file, line, widgetPath, message }: Warning): string {
  const place = file && (line ? `${file}:${line}` : file);
  return printable([place, widgetPath, message].filter(Boolean).join(": "));
}

export function warnOnConsole(message: string, warning: Warning): void {
  // The "%s" keeps a percent sign in the message from being taken as a format.
  if ("error" in warning) console.error("%s", message, warning.error);
  else console.warn("%s", message);
}

/** Warnings for code that runs before there is an application to take them. */
export function consoleWarn(warning: Warning): void {
  warnOnConsole(formatWarning(warning), warning);
}
