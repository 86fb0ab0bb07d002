import { DataError, quote } from "../../render/data-error.js";
import { MAX_FILE_BYTES, MAX_INCLUDE_DEPTH, MAX_INCLUDES } from "../../render/limits.js";
import type { Size } from "../../render/rect.js";
import { decodeText } from "../../render/text-file.js";
import { normalizePath, pathBeside, readText, type FileSystem } from "../../xlib/files.js";
import type { Origin, Warn } from "../warning.js";
import { isConditionTrue } from "./condition.js";
import type { Entry } from "./database.js";
import { ExpansionLimitError, Macros } from "./macros.js";
import { parseResourceLine } from "./resource-line.js";
import { isComment, sourceLines, usesPreprocessor, withoutCComments } from "./source-lines.js";

export interface ReadContext {
  readonly files: FileSystem;
  readonly screen: Size;
  readonly warn: Warn;
}

/** What WIDTH and HEIGHT mean to the preprocessor when there is no display to ask. */
export const NOMINAL_SCREEN: Size = { width: 1280, height: 1024 };

/** An `#if` that has not reached its `#endif`. */
interface Conditional {
  readonly line: number;
  isActive: boolean;
  /** Whether a branch has been taken, or none can be. */
  isSettled: boolean;
}

/** The symbols that xrdb defines, for a 24-bit screen of 96 dots per inch. */
function xrdbSymbols({ width, height }: Size): Record<string, string | number> {
  return {
    COLOR: 1,
    PLANES: 24,
    BITS_PER_RGB: 8,
    CLASS: "TrueColor",
    CLASS_TrueColor: 1,
    CLASS_TrueColor_24: 1,
    WIDTH: width,
    HEIGHT: height,
    X_RESOLUTION: 3780,
    Y_RESOLUTION: 3780,
    NUM_SCREENS: 1,
    SCREEN_NUM: 0,
    VERSION: 11,
    REVISION: 0,
    RELEASE: 1,
    VENDOR: '"xm-canvas"',
    HOST: "localhost",
    SERVERHOST: "localhost",
    CLIENTHOST: "localhost",
  };
}

/** Reads one resource file and all that it includes. A bad line costs a warning and nothing else. */
export class ResourceReader {
  readonly entries: Entry[] = [];
  /** Present from the moment that some file asks for the preprocessor. */
  private macros: Macros | undefined;
  private readonly including: string[] = [];
  private filesRead = 0;
  private charactersRead = 0;
  private isAbandoned = false;

  constructor(private readonly context: ReadContext) {}

  /** Says false if the file cannot be read at all. */
  readFile(path: string): boolean {
    return this.runOrWarn({ file: path }, () =>
      this.read(readText(this.context.files, path), path),
    );
  }

  readText(content: string | Uint8Array, name: string): void {
    this.runOrWarn({ file: name }, () => this.read(decodeText(content), name));
  }

  private runOrWarn(origin: Partial<Origin>, step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      this.isAbandoned ||= error instanceof ExpansionLimitError;
      this.warnOf(origin, error);
      return false;
    }
  }

  private warnOf(origin: Partial<Origin>, { message, line }: DataError): void {
    const outcome = this.isAbandoned ? "; the rest is not read" : "";
    this.context.warn({
      name: "resourceFileError",
      ...origin,
      line: line ?? origin.line,
      message: message + outcome,
    });
  }

  private read(source: string, file: string): void {
    this.charactersRead += source.length;
    if (++this.filesRead > MAX_INCLUDES || this.charactersRead > MAX_FILE_BYTES) {
      throw new ExpansionLimitError(
        `the includes are past the limit of ${MAX_INCLUDES} files or ${MAX_FILE_BYTES} bytes`,
      );
    }
    let lines = sourceLines(source);
    if (usesPreprocessor(lines)) this.macros ??= new Macros(xrdbSymbols(this.context.screen));
    const strip = (): typeof lines =>
      sourceLines(withoutCComments(source, (error) => this.warnOf({ file }, error)));
    let isStripped = Boolean(this.macros);
    if (isStripped) lines = strip();

    const conditionals: Conditional[] = [];
    this.including.push(normalizePath(file));
    for (let at = 0; at < lines.length && !this.isAbandoned; at++) {
      const { text, line } = lines[at]!;
      this.runOrWarn({ file, line }, () => this.readLine(text, { file, line }, conditionals));
      if (this.macros && !isStripped) {
        // An included file has brought in the preprocessor, which now applies here too.
        lines = strip().filter((later) => later.line > line);
        at = -1;
        isStripped = true;
      }
    }
    this.including.pop();
    if (this.isAbandoned) return;
    for (const { line } of conditionals)
      this.warnOf({ file, line }, new DataError("this #if has no #endif"));
  }

  private readLine(text: string, origin: Origin, conditionals: Conditional[]): void {
    const directive = /^\s*#\s*(\w*)/.exec(text);
    const rest = directive ? text.slice(directive[0].length).replaceAll("\\\n", "").trim() : "";
    if (directive && this.macros && this.branch(directive[1]!, rest, origin.line, conditionals))
      return;
    if (conditionals.at(-1)?.isActive === false) return;
    if (directive) return this.applyDirective(directive[1]!, rest, origin.file);
    const expanded = this.macros?.expand(text) ?? text;
    if (!isComment(expanded.replaceAll("\\\n", "")))
      this.entries.push(parseResourceLine(expanded, origin));
  }

  /** Follows a conditional directive; says false for any other. */
  private branch(
    directive: string,
    rest: string,
    line: number,
    conditionals: Conditional[],
  ): boolean {
    if (!/^(if|ifn?def|elif|else|endif)$/.test(directive)) return false;
    if (directive.startsWith("if")) {
      conditionals.push({
        line,
        isActive: false,
        isSettled: conditionals.at(-1)?.isActive === false,
      });
    }
    const current = directive === "endif" ? conditionals.pop() : conditionals.at(-1);
    if (!current) throw new DataError(`this #${directive} has no #if`);
    current.isActive = false;
    if (current.isSettled || directive === "endif") return true;
    current.isActive = directive.endsWith("def")
      ? this.macros!.has(/^\w*/.exec(rest)![0]) === (directive === "ifdef")
      : directive === "else" || isConditionTrue(rest, this.macros!);
    current.isSettled = current.isActive;
    return true;
  }

  private applyDirective(directive: string, rest: string, file: string): void {
    const { macros } = this;
    if (directive === "include")
      this.include(/^["<]/.test(rest) ? rest : (macros?.expand(rest) ?? rest), file);
    else if (directive === "define") macros?.define(rest);
    else if (directive === "undef") macros?.undefine(rest);
    else if (macros && (directive === "error" || directive === "warning"))
      throw new DataError(`#${directive} ${quote(rest)}`);
  }

  private include(argument: string, file: string): void {
    const name = /^(?:"([^"]+)"|<([^>]+)>)/.exec(argument)?.slice(1).find(Boolean);
    if (!name) throw new DataError("expected a file name in quotes after #include");
    const path = pathBeside(file, name);
    if (this.including.includes(path)) {
      throw new DataError(`the includes form a cycle: ${[...this.including, path].join(" -> ")}`);
    }
    if (this.including.length > MAX_INCLUDE_DEPTH)
      throw new DataError(`includes are nested past the limit of ${MAX_INCLUDE_DEPTH}`);
    this.read(readText(this.context.files, path), path);
  }
}
