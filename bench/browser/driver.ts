import { buildSync } from "esbuild";
import { existsSync, readFileSync } from "node:fs";
import { chromium, type Browser } from "playwright-core";
import { launchOptions } from "../../tools/chromium.js";
import { LARGE_FILE_LINES, resourceFile } from "../node/resource-files.js";
import { against, median, printTable } from "../report.js";
import { VIEW } from "./grid.js";
import type { measurements } from "./in-page.js";

type Measurements = typeof measurements;
type Measure = <Name extends keyof Measurements>(
  name: Name,
  ...args: Parameters<Measurements[Name]>
) => ReturnType<Measurements[Name]>;

const ROUNDS = Number(process.env.ROUNDS ?? 7);
/** A new page keeps the browser's other processes busy for a while. */
const SETTLING_TIME = 700;
/** Where Debian's `ddd` package has its resource file. Without it, one of the same length is made up. */
const DDD = process.env.RESOURCE_FILE ?? "/etc/X11/app-defaults/Ddd";
const FLAGS = ["--js-flags=--expose-gc", "--enable-precise-memory-info"];

/** Each measurement gets a page in a process of its own, so nothing has been compiled or cached for it. */
function onFreshPages(browser: Browser): Measure {
  const { outputFiles } = buildSync({
    entryPoints: ["bench/browser/in-page.ts"],
    bundle: true,
    minify: true,
    write: false,
  });
  return (async (name: string, ...args: unknown[]) => {
    const page = await browser.newPage({ viewport: VIEW });
    try {
      await page.setContent(`<!doctype html><body style="margin: 0; overflow: hidden">`);
      await page.addScriptTag({ content: outputFiles[0]!.text });
      await page.waitForTimeout(SETTLING_TIME);
      return await page.evaluate(`measurements.${name}(...${JSON.stringify(args)})`);
    } finally {
      await page.close();
    }
  }) as Measure;
}

/** The median of each trial. They take turns, so that other work on the machine falls on all alike. */
async function medians<Key extends string>(
  trials: Record<Key, () => Promise<number>>,
): Promise<Record<Key, number>> {
  const entries = Object.entries<() => Promise<number>>(trials);
  const results = entries.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, [, trial]] of entries.entries()) results[at]!.push(await trial());
  return Object.fromEntries(entries.map(([key], at) => [key, median(results[at]!)])) as Record<
    Key,
    number
  >;
}

function ratio(work: string, ours: number, other: number, limit: number): string[] {
  const shown = (time: number): string => time.toFixed(time < 10 ? 2 : 0);
  return against(work, ours / other, limit, "x", `${shown(ours)} and ${shown(other)} ms`);
}

async function timeRows(measure: Measure): Promise<string[][]> {
  const isReal = existsSync(DDD);
  const file = isReal ? readFileSync(DDD, "latin1") : resourceFile(LARGE_FILE_LINES, "navy");
  const time = await medians({
    thousand: () => measure("create", "ours", 1000),
    domThousand: () => measure("create", "dom", 1000),
    bare: () => measure("create", "bare", 1000),
    withFile: () => measure("createWith", file, 1000),
    many: () => measure("create", "ours", 10_000),
    dom: () => measure("create", "dom", 10_000),
    konva: () => measure("create", "konva", 10_000),
    most: () => measure("create", "ours", 100_000),
    pressInFew: async () => (await measure("press", 10))[0],
    pressInMany: async () => (await measure("press", 10_000))[0],
  });
  return [
    ratio("10,000 buttons, against DOM buttons", time.many, time.dom, 1 / 4),
    ratio("10,000 buttons, against Konva", time.many, time.konva, 1 / 8),
    ratio("1,000 buttons, against DOM buttons", time.thousand, time.domThousand, 1),
    ratio("1,000 buttons, against a bare canvas loop", time.thousand, time.bare, 1.5),
    ratio("100,000 buttons, against 10,000", time.most, time.many, 12),
    ratio("A press among 10,000, against one among 10", time.pressInMany, time.pressInFew, 1.5),
    ratio(
      `1,000 with ${isReal ? "DDD's" : "a long"} resource file, against none`,
      time.withFile,
      time.thousand,
      1.5,
    ),
  ];
}

async function otherRows(measure: Measure): Promise<string[][]> {
  const many = await measure("heap", 10_000);
  const most = await measure("heap", 100_000);
  const [left, ofRound] = await measure("leak", 100, 1000);
  return [
    against("Area painted for a press, in buttons", (await measure("press", 10_000))[1], 1, ""),
    against("Heap for 100,000 buttons, against 10,000", most / many, 12, "x"),
    against("Heap for each button", many / 10_000 / 1024, 1.5, " KB"),
    against(
      "Heap left by 100 rounds of 1,000, against one round's",
      left / ofRound,
      0.1,
      "x",
      `${Math.round(left / 1024)} KB`,
    ),
    against("Timers and frames in a second at rest", await measure("idle", 1000), 0, ""),
  ];
}

export async function printBrowserFigures(): Promise<void> {
  const browser = await chromium.launch(launchOptions(...FLAGS));
  try {
    const measure = onFreshPages(browser);
    const rows = [...(await timeRows(measure)), ...(await otherRows(measure))];
    printTable([
      [`In Chromium ${browser.version()}`, "Figure", "Target: at most", "Medians"],
      ...rows,
    ]);
  } finally {
    await browser.close();
  }
}
