import { buildSync } from "esbuild";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { apiListing } from "../tools/api-listing.js";
import { dtNamesSource, resourceNamesSource } from "../tools/resource-names.js";
import { widgetReference } from "../tools/widget-reference.js";

const ROOT = join(__dirname, "..");
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const blocksOf = (path) =>
  Array.from(read(path).matchAll(/^```(tsx?)\n(.*?)^```/gms), ([, kind, code]) => ({ kind, code }));

mkdirSync(join(ROOT, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(ROOT, ".cache/test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

test("the generated files are up to date", () => {
  expect(read("src/xm/names.generated.ts")).toBe(resourceNamesSource());
  expect(read("src/dt/names.generated.ts")).toBe(dtNamesSource());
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

test("the public API is the one that is listed", () => {
  const outDir = join(scratch, "types");
  const flags = [
    "-p",
    "tsconfig.build.json",
    "--emitDeclarationOnly",
    "--noCheck",
    "--outDir",
    outDir,
  ];
  execFileSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags], {
    cwd: ROOT,
  });
  expect(apiListing(outDir)).toBe(read("docs/api.txt"));
}, 180_000);

test("the manual's samples compile, and a misspelt resource does not", () => {
  const pages = [
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((file) => file.endsWith(".md"))
      .map((file) => `docs/${file}`),
  ];
  pages
    .flatMap(blocksOf)
    .forEach(({ kind, code }, at) => writeFileSync(join(scratch, `sample${at}.${kind}`), code));
  const mistakes = [
    'Xm.XmCreateIconButton(top, "b", { lable: "x" });',
    "Xm.XtSetValues(button, { verticalMargin: true });",
    "Xm.XtAddCallback(button, Xm.XmNexposeCallback, () => {});",
    "Xm.XtAddCallback(button, Xm.XmNactivateCallback, (_widget, _data, { reason }) => reason);",
    "const wide: string = Xm.XtGetValues(button, [Xm.XmNwidth]).width;",
  ];
  writeFileSync(
    join(scratch, "mistakes.ts"),
    `import * as Xm from "xm-canvas"; declare const top: Xm.Widget, button: Xm.IconButton;\n${mistakes.join("\n")}`,
  );
  writeFileSync(
    join(scratch, "tsconfig.json"),
    JSON.stringify({
      extends: "../../tsconfig.json",
      compilerOptions: { jsx: "react-jsx" },
      include: ["*.ts", "*.tsx"],
    }),
  );
  const { stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
    cwd: scratch,
    encoding: "utf8",
  });
  const errors = stdout.split("\n").filter((line) => /^\S/.test(line));
  expect(errors.map((line) => line.replace(/^(mistakes.ts\(\d+).*/, "$1)"))).toEqual(
    mistakes.map((_, at) => `mistakes.ts(${at + 2})`),
  );
}, 180_000);
