import { DataError } from "../../render/data-error.js";

/** A line of a file together with its continuations, which keep their backslashes. */
export interface SourceLine {
  readonly text: string;
  readonly line: number;
}

/** The directives that Xrm does not know, and that therefore call for the preprocessor. */
const CPP_DIRECTIVE =
  /^[ \t]*#(?:(?:define|undef|ifn?def)[ \t]+[A-Za-z_]|[ \t]+(?:define|undef|ifn?def)[ \t]+\w*[A-Z_]|[ \t]*endif\b|if[ \t]*(?:defined|[^a-z\s]))/;

function isContinued(text: string): boolean {
  let backslashes = 0;
  while (text[text.length - 1 - backslashes] === "\\") backslashes++;
  return backslashes % 2 === 1;
}

export function isComment(text: string): boolean {
  return /^\s*(!|$)/.test(text);
}

export function sourceLines(source: string): SourceLine[] {
  const physical = source.split("\n");
  const lines: SourceLine[] = [];
  for (let at = 0; at < physical.length; at++) {
    const first = at;
    if (isComment(physical[first]!)) continue;
    while (isContinued(physical[at]!) && at + 1 < physical.length) at++;
    lines.push({ text: physical.slice(first, at + 1).join("\n"), line: first + 1 });
  }
  return lines;
}

/** People also start plain remarks with `#`: `# define the labels` and `#if you like` do not count. */
export function usesPreprocessor(lines: readonly SourceLine[]): boolean {
  return lines.some(({ text }) => CPP_DIRECTIVE.test(text));
}

/** Takes out C comments. The lines within one become continuations, so that none is renumbered. */
export function withoutCComments(source: string, complain: (error: DataError) => void): string {
  let inComment = 0;
  const physical = source.split("\n");
  const lastClosing = physical.findLastIndex((text) => text.includes("*/"));
  let continues = false;
  const stripped = physical.map((text, index) => {
    if (!inComment && !continues && isComment(text)) return text;
    let kept = "";
    let from = 0;
    const token = /"[^"]*"|\/\*/g;
    while (from < text.length) {
      if (inComment) {
        const end = text.indexOf("*/", from);
        [from, inComment] = end < 0 ? [text.length, inComment] : [end + 2, 0];
        continue;
      }
      token.lastIndex = from;
      const match = token.exec(text);
      const opens = match?.[0] === "/*";
      if (
        opens &&
        (index < lastClosing || (index === lastClosing && text.includes("*/", token.lastIndex)))
      )
        inComment = index + 1;
      else if (opens)
        complain(new DataError("a comment is never closed, so its /* is taken as text", index + 1));
      const end = match ? token.lastIndex : text.length;
      kept += text.slice(from, inComment ? end - 2 : end);
      from = end;
    }
    continues = isContinued(kept) || (inComment > 0 && (continues || kept.trim() !== ""));
    return inComment && continues ? `${kept}\\` : kept;
  });
  return stripped.join("\n");
}
