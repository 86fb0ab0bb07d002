import { DataError } from "../../render/data-error.js";
import type { Files } from "../../xlib/files.js";

// Paths and shell-style patterns. A directory's path is absolute here, and ends in a slash.

/** One step of a pattern: `*`, or a test of a single character. */
type Step = "*" | ((character: string) => boolean);

const STEP = /\\(.)|\[([!^]?)(\]?[^\]]*)\]|./gsu;

function codeOf(character: string): number {
  return character.codePointAt(0) ?? NaN;
}

function setOf(members: string, isNegated: boolean): Step {
  const ranges = Array.from(
    members.matchAll(/(.)(?:-(.))?/gsu),
    ([range, low = range, high = low]) => ({ low: codeOf(low), high: codeOf(high) }),
  );
  return (character) => {
    const code = codeOf(character);
    return ranges.some(({ low, high }) => code >= low && code <= high) !== isNegated;
  };
}

function stepOf([whole, quoted, negation, members]: RegExpMatchArray): Step {
  if (whole === "*") return whole;
  if (members !== undefined) return setOf(members, negation !== "");
  return (character) => whole === "?" || character === (quoted ?? whole);
}

/** A test of names against a pattern. A regular expression would do, but could take for ever on many stars. */
export function matcherOf(pattern: string): (name: string) => boolean {
  const steps = Array.from(pattern.matchAll(STEP), stepOf);
  return (name) => {
    const characters = [...name];
    let step = 0;
    let at = 0;
    // After a mismatch, only the latest star ever needs to take one more character.
    let star: { readonly step: number; end: number } | undefined;
    for (let character = characters[0]; character !== undefined; character = characters[at]) {
      const test = steps[step];
      if (test === "*") {
        star = { step, end: at };
        step++;
      } else if (test?.(character)) {
        step++;
        at++;
      } else if (star) {
        step = star.step + 1;
        at = ++star.end;
      } else {
        return false;
      }
    }
    return steps.slice(step).every((rest) => rest === "*");
  };
}

const isRooted = (path: string): boolean => /^([a-z]:)?\//i.test(path);

/** A path from `directory`, unless it is absolute already. */
export function pathFrom(directory: string, path: string): string {
  return isRooted(path) ? path : directory + path;
}

/** Resolves `.` and `..`. A backslash is an ordinary character here, as it is in a POSIX file's name. */
export function directoryOf(files: Files, path: string): string {
  const [root, ...steps] = pathFrom(`${files.currentDirectory}/`, path).split("/");
  const kept: string[] = [];
  for (const step of steps) {
    if (step === "..") kept.pop();
    else if (step && step !== ".") kept.push(step);
  }
  return [root, ...kept, ""].join("/");
}

export function isDirectory(files: Files, path: string): boolean {
  return files.stat(path)?.kind === "directory";
}

/**
 * Divides a mask before its first step with a wildcard, or else before its last. A step that names a
 * directory is taken for that, whatever its characters, unless it is the last and has a wildcard.
 */
export function splitMask(files: Files, mask: string): [directory: string, pattern: string] {
  const steps = mask.split("/");
  const upTo = (count: number): string =>
    steps
      .slice(0, count)
      .map((step) => `${step}/`)
      .join("");
  const at = steps.findIndex((step, at) => {
    const isWild = /[*?[]/.test(step);
    const isLast = at === steps.length - 1;
    if (isWild === isLast) return isWild;
    return !isDirectory(files, directoryOf(files, upTo(at + 1)));
  });
  return at < 0 ? [mask, ""] : [upTo(at), steps.slice(at).join("/")];
}

/** What is in a directory, with `.` and `..`, in the order of the C locale. Undefined if it cannot be listed. */
export function namesIn(files: Files, directory: string): string[] | undefined {
  try {
    const names = files.list(directory);
    return names && [".", "..", ...names].sort();
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

/** The paths, from `directory`, that a pattern matches. It may have several steps. */
export function findMatches(files: Files, directory: string, pattern: string): string[] {
  const [first = "", ...rest] = pattern.split("/");
  const matches = matcherOf(first);
  const names = (namesIn(files, directory) ?? []).filter((name) => name === first || matches(name));
  if (rest.length === 0) return names;
  return names
    .filter((name) => name === first || !/^\.\.?$/.test(name))
    .flatMap((name) =>
      findMatches(files, `${directory}${name}/`, rest.join("/")).map((path) => `${name}/${path}`),
    );
}
