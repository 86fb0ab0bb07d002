// Checks the declarations that the package publishes. They are built once, and installed in a scratch project.
import { execFileSync, spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { undocumentedFunctions, unexportedTypes } from "../../tools/api/checks.js";
import { apiListing } from "../../tools/api/listing.js";
import { brokenPromises, promisesOf } from "../../tools/api/promises.js";
import { ENTRY_POINTS, PublishedApi } from "../../tools/api/published.js";
import { UNEXPORTED_TYPES } from "./unexported-types.js";

const ROOT = join(__dirname, "../..");
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const SLOW = 300_000;
const read = (path) => readFileSync(join(ROOT, path), "utf8");

// Within the checkout, so that the types of React and Node are found.
mkdirSync(join(ROOT, ".cache"), { recursive: true });
const project = mkdtempSync(join(ROOT, ".cache/test-"));
const write = (name, text) => writeFileSync(join(project, name), text);
afterAll(() => rmSync(project, { recursive: true }));

let api;
beforeAll(() => {
  const installed = join(project, "node_modules/xm-canvas");
  const dist = join(installed, "dist");
  const flags = [
    "-p",
    "tsconfig.build.json",
    "--emitDeclarationOnly",
    "--noCheck",
    "--outDir",
    dist,
  ];
  execFileSync(process.execPath, [TSC, ...flags], { cwd: ROOT });
  cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  write("package.json", JSON.stringify({ type: "module" }));
  api = new PublishedApi(dist);
}, SLOW);

test("the public API is the one that is listed", () => {
  expect(apiListing(api)).toBe(read("docs/api.txt"));
});

test.each(readdirSync(join(__dirname, "released")))(
  "every name and member of %s is still there",
  (file) => {
    const released = read(`tests/api/released/${file}`).match(/^xm-canvas.*/gm);
    expect(brokenPromises(released, promisesOf(api))).toEqual([]);
  },
);

test.each(Object.entries(ENTRY_POINTS))(
  "%s lists its exports by name, but for generated constants",
  (_name, path) => {
    const wholesale = read(`src/${path}.ts`).match(/^export (type )?\*.*/gm) ?? [];
    expect(wholesale.filter((line) => !/\/(keysyms|names)\.generated\.js";$/.test(line))).toEqual(
      [],
    );
  },
);

describe("the types that exports mention", () => {
  const excused = UNEXPORTED_TYPES.flatMap(({ names }) => names);

  test("can be imported, or are listed with a reason", () => {
    const lacking = [...unexportedTypes(api)]
      .filter(([type]) => !excused.includes(type))
      .map(([type, [user]]) => `${type}, in ${user}`);
    expect(lacking).toEqual([]);
  });

  test("are listed only while they need to be", () => {
    const unexported = unexportedTypes(api);
    expect(excused.filter((type) => !unexported.has(type))).toEqual([]);
  });
});

test("every exported function has a doc comment", () => {
  expect(undocumentedFunctions(api)).toEqual([]);
});

describe("in a plain strict project", () => {
  const MISTAKES = [
    'Xm.XmCreateIconButton(top, "b", { lable: "x" });',
    "Xm.XtSetValues(button, { verticalMargin: true });",
    "Xm.XtAddCallback(button, Xm.XmNexposeCallback, () => {});",
    "Xm.XtAddCallback(button, Xm.XmNactivateCallback, (_widget, _data, { reason }) => reason);",
    "const wide: string = Xm.XtGetValues(button, [Xm.XmNwidth]).width;",
  ];

  /** Each is a file of its own, named for its page and its place there. */
  function writeSamples() {
    const docs = readdirSync(join(ROOT, "docs")).filter((file) => file.endsWith(".md"));
    for (const page of ["README.md", ...docs.map((file) => `docs/${file}`)]) {
      [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].forEach(([, extension, code], at) =>
        write(`sample-${page.replace("docs/", "")}-${at + 1}.${extension}`, code),
      );
    }
  }

  let errors;
  let checkedFiles;
  const errorsIn = (prefix) => errors.filter((line) => line.startsWith(prefix));

  beforeAll(() => {
    writeSamples();
    cpSync(join(ROOT, "examples"), join(project, "examples"), { recursive: true });
    const preamble =
      'import * as Xm from "xm-canvas"; declare const top: Xm.Widget, button: Xm.IconButton;';
    write("mistakes.ts", [preamble, ...MISTAKES].join("\n"));
    const compilerOptions = {
      strict: true,
      target: "esnext",
      module: "nodenext",
      jsx: "react-jsx",
      types: ["node"],
      noEmit: true,
      skipDefaultLibCheck: true,
    };
    write("tsconfig.json", JSON.stringify({ compilerOptions }));
    const { stdout } = spawnSync(process.execPath, [TSC, "--listFiles"], {
      cwd: project,
      encoding: "utf8",
    });
    errors = stdout.match(/^.*\berror TS\d+.*/gm) ?? [];
    checkedFiles = stdout.split("\n");
  }, SLOW);

  test("the manual's samples compile as they stand", () => {
    expect(checkedFiles).toContainEqual(expect.stringMatching(/\/sample-README.md-1.ts$/));
    expect(errorsIn("sample-")).toEqual([]);
  });

  test("the examples compile", () => {
    expect(checkedFiles).toContainEqual(expect.stringMatching(/\/examples\/gallery\/main.ts$/));
    expect(errorsIn("examples/")).toEqual([]);
  });

  test("the declarations themselves compile", () => {
    expect(errors.filter((line) => !/^(sample-|examples\/|mistakes)/.test(line))).toEqual([]);
  });

  test("a misspelt resource does not, nor a value or a callback of the wrong type", () => {
    const refused = errorsIn("mistakes.ts").map((line) => MISTAKES[/\((\d+),/.exec(line)[1] - 2]);
    expect(refused).toEqual(MISTAKES);
  });
});
