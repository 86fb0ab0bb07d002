import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import type { Workload } from "./growth.js";

/** The length of the resource file of the DDD debugger, one of the largest there is. */
export const LARGE_FILE_LINES = 9133;

/** Lines in the proportions of a large real file: comments, short values and continued help texts. */
export function resourceFile(lines: number, value: string): string {
  const block = (n: number): string =>
    `! Item ${n}\n\nApp*menu${n % 97}.item${n}.labelString: Item ${n}\nApp*item${n}.background: ${value}\nApp*item${n}.helpString: \\\n  First line\\n\\\n  Second line\n`;
  return Array.from({ length: Math.ceil(lines / 7) }, (_, n) => block(n)).join("");
}

function reading(text: string): () => unknown {
  const bytes = new TextEncoder().encode(text);
  return () => Xm.XrmGetStringDatabase(bytes);
}

export const FILE_WORKLOADS: readonly Workload[] = [
  {
    name: "Read a resource file (lines)",
    size: LARGE_FILE_LINES,
    prepare: (lines) => reading(resourceFile(lines, "navy")),
  },
  {
    name: "The same through the preprocessor",
    size: LARGE_FILE_LINES,
    prepare: (lines) => reading(`#define INK(x) x\n${resourceFile(lines, "INK(navy) /* why */")}`),
  },
  {
    name: "Parse a translation table (lines)",
    size: 1000,
    prepare(lines) {
      const text = Array.from({ length: lines }, (_, n) => `Ctrl<Key>${256 + n}: Go(${n})`).join(
        "\n",
      );
      return () => Xm.XtParseTranslationTable(text);
    },
  },
  {
    name: "Read an XPM image (rows of 1,000)",
    size: 100,
    prepare(rows) {
      const display = openHeadlessDisplay();
      const text = `/* XPM */ "1000 ${rows} 2 1", "a c red", "b c None",\n${`"${"ab".repeat(500)}",\n`.repeat(rows)}`;
      return () => Xm.XpmCreatePixmapFromBuffer(display, display.root, text);
    },
  },
];
