import { DataError, quote } from "../../render/data-error.js";
import { decodeLatin1, decodeStrictly } from "../../render/text-file.js";
import { MAX_SPECIFIER_COMPONENTS } from "../../render/limits.js";
import type { Origin } from "../warning.js";
import type { Component, Entry } from "./database.js";

export function parseSpecifier(specifier: string): Component[] {
  const parts = specifier
    .replaceAll("\\\n", "")
    .trim()
    .split(/([.*]+)/);
  if (parts.at(-1) === "")
    throw new DataError(`expected a resource name at the end of ${quote(specifier.trim())}`);
  if (parts.some((part) => /[^\P{Cc}\t]|[\u200b\ufeff]/u.test(part))) {
    throw new DataError(`the name ${quote(specifier.trim())} has an invisible character in it`);
  }
  const components: Component[] = [];
  for (let at = parts[0] === "" ? 2 : 0; at < parts.length; at += 2) {
    components.push({ name: parts[at]!, isLoose: parts[at - 1]?.includes("*") ?? false });
  }
  if (components.length > MAX_SPECIFIER_COMPONENTS) {
    throw new DataError(`the name is past the limit of ${MAX_SPECIFIER_COMPONENTS} levels`);
  }
  return components;
}

/** A run of bytes may spell UTF-8; otherwise each is a Latin-1 character. */
function decodeOctal(digits: string): string {
  const bytes = Uint8Array.from(digits.split("\\"), (byte) => parseInt(byte, 8));
  return decodeStrictly(bytes) ?? decodeLatin1(bytes);
}

function unescape(written: string): Pick<Entry, "value" | "continuations"> {
  if (!written.includes("\\")) return { value: written };
  const continuations: number[] = [];
  let removed = 0;
  const value = written.replace(
    /\\([0-7]{3}(?:\\[0-7]{3}){0,999}|[^]|$)/g,
    (escape, code: string, offset: number) => {
      if (code === "\n") continuations.push(offset - removed);
      const meaning = meaningOfEscape(code);
      removed += escape.length - meaning.length;
      return meaning;
    },
  );
  return { value, continuations };
}

/** Reads `specifier: value`. The text may hold continuations, but no other line ends. */
export function parseResourceLine(text: string, { file, line }: Origin): Entry {
  const colon = text.indexOf(":");
  if (colon < 0)
    throw new DataError(`expected a colon between a name and a value in ${quote(text.trim())}`);
  let start = colon + 1;
  while (text[start] === " " || text[start] === "\t" || text.startsWith("\\\n", start))
    start += text[start] === "\\" ? 2 : 1;
  const components = parseSpecifier(text.slice(0, colon));
  const { value, continuations = [] } = unescape(text.slice(start));
  const beforeValue = text
    .slice(0, start)
    .split("\n")
    .slice(1)
    .map(() => 0);
  const all = beforeValue.concat(continuations);
  return { file, line, components, value, continuations: all.length > 0 ? all : undefined };
}

/** A value as it must be written in a file. */
export function escapeValue(value: string): string {
  return value
    .replace(/\\|^[ \t]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replace(
      /[^\P{Cc}\t]/gu,
      (control) => `\\${control.charCodeAt(0).toString(8).padStart(3, "0")}`,
    );
}

/** What a backslash followed by `code` stands for. */
function meaningOfEscape(code: string): string {
  if (code.length >= 3) return decodeOctal(code);
  if (code === "n") return "\n";
  return code === "\n" ? "" : code;
}
