import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { bundle, oneButtonProgram } from "../bench/bundle.js";
import { enumerationsSource } from "../tools/enumerations.js";
import { dtNamesSource, resourceNamesSource } from "../tools/resource-names.js";
import { widgetReference } from "../tools/widget-reference.js";

const ROOT = join(__dirname, "..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const SOURCES = readdirSync(join(ROOT, "src"), { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `src/${file.replaceAll("\\", "/")}`);

mkdirSync(join(ROOT, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(ROOT, ".cache/test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("the generated files are up to date", () => {
  expect(read("src/xm/names.generated.ts")).toBe(resourceNamesSource());
  expect(read("src/dt/names.generated.ts")).toBe(dtNamesSource());
  expect(read("src/xm/enumerations.generated.ts")).toBe(enumerationsSource());
  expect(read("docs/widgets.md")).toBe(widgetReference());
});

test("the library can be imported without a DOM", () => {
  const outfile = join(scratch, "library.mjs");
  buildSync({ entryPoints: [join(ROOT, "src/index.ts")], bundle: true, format: "esm", outfile });
  const script = `const before = Object.keys(globalThis).length; const Xm = await import(process.argv[1]); console.log(Xm.XmNwidth, Object.keys(globalThis).length - before)`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script, outfile], {
      encoding: "utf8",
    }),
  ).toBe("width 0\n");
});

test("no module of the library imports itself at run time, through others or not", () => {
  // As the compiler does, esbuild drops `import type` and keeps `import { type X }`.
  const { inputs } = buildSync({
    entryPoints: SOURCES,
    absWorkingDir: ROOT,
    outdir: scratch,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    ignoreAnnotations: true,
    metafile: true,
    write: false,
  }).metafile;
  const cycles = [];
  const finished = new Set();
  const visit = (path, importers) => {
    if (importers.includes(path))
      cycles.push([...importers.slice(importers.indexOf(path)), path].join(" > "));
    else if (path in inputs && !finished.has(path)) {
      for (const imported of inputs[path].imports) visit(imported.path, [...importers, path]);
      finished.add(path);
    }
  };
  for (const path of Object.keys(inputs)) visit(path, []);
  expect(finished.size).toBeGreaterThanOrEqual(SOURCES.length);
  expect(cycles).toEqual([]);
});

describe("a program of one button", () => {
  /** The size when it was last set, and 2%. Raise it only for something that every program needs. */
  const BUDGET = 82_000;
  const UNWANTED = {
    "the window manager": "src/mwm/",
    menus: "src/xm/menus/",
    dialogs: "src/xm/dialogs/",
    Label: "src/xm/buttons/label",
    Gadget: "src/xm/core/gadget",
    managers: "src/xm/core/manager",
    text: "src/xm/text/",
    lists: "src/xm/list/",
    "CDE's widgets": "src/dt/",
    "the inspector": "src/inspector/",
    "font packs": "src/fonts/",
  };
  const { gzipped, modules } = bundle(oneButtonProgram("./src/index.ts"), ROOT);
  const bundled = [...modules.keys()];

  test("holds the button, and is within its budget when gzipped", () => {
    expect(bundled).toContain("src/xm/buttons/icon-button.ts");
    expect(gzipped).toBeLessThanOrEqual(BUDGET);
  });

  test.each(Object.entries(UNWANTED))("does not hold %s", (_part, prefix) => {
    const isOfPart = (path) => path.startsWith(prefix);
    // A part that has moved would otherwise pass for one that is left out.
    expect(SOURCES.filter(isOfPart)).not.toEqual([]);
    expect(bundled.filter(isOfPart)).toEqual([]);
  });
});
