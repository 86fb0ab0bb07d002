import { DataError, quote } from "../../render/data-error.js";
import { originWithin, type Entry } from "../database/database.js";
import type { Origin } from "../warning.js";
import { ProductionParser } from "./production-parser.js";
import { stepsOf } from "./steps.js";
import { XtTranslations, type Directive, type Problem, type Production } from "./table.js";

/** Reads a table. A bad line becomes one of its `problems`; the other lines still count. */
export function parseTranslations(
  source: string,
  from: Entry | Pick<Origin, "file">,
): XtTranslations {
  const [head = "", directive] = /^\s*#(replace|override|augment)/.exec(source) ?? [];
  const productions: Production[] = [];
  const problems: Problem[] = [];
  let offset = 0;
  (head.replace(/[^\n]/g, " ") + source.slice(head.length)).split("\n").forEach((line, index) => {
    const text = line.trim();
    const start = offset + line.length - line.trimStart().length;
    const origin = (): Origin =>
      "value" in from ? originWithin(from, start) : { file: from.file, line: index + 1 };
    offset += line.length + 1;
    if (!text) return;
    try {
      if (text.startsWith("#"))
        throw new DataError("expected #replace, #override or #augment, and only at the start");
      const parser = new ProductionParser(text);
      const steps = stepsOf(parser.events());
      productions.push({
        first: steps[0]!,
        steps,
        actions: parser.actions(),
        text,
        origin,
        source: productions,
      });
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      problems.push({
        ...origin(),
        message: `in the translation ${quote(text)}: ${error.message}`,
      });
    }
  });
  return new XtTranslations(productions, directive as Directive | undefined, problems);
}
