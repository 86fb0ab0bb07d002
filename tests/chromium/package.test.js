// Installs the package outside the checkout, as its users do, and runs the README's programs there.
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { countDifferences, surfaceOfPng } from "../support/pictures.js";
import { useChromium } from "./harness.js";

const ROOT = join(__dirname, "../..");
const SLOW = 600_000;
const [IN_BROWSER, IN_NODE] = Array.from(
  readFileSync(join(ROOT, "README.md"), "utf8").matchAll(/^```ts\n(.*?)^```/gms),
  ([, code]) => code,
);

const scratch = mkdtempSync(join(tmpdir(), "xm-canvas-package-"));
const clone = join(scratch, "clone");
const harness = useChromium(scratch);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Without the settings that npm hands to the scripts of this checkout, or those of a git hook. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|GIT_)/i.test(name),
  ),
);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}

const tool = (cwd, path, ...args) =>
  run(cwd, process.execPath, join(ROOT, "node_modules", path), ...args);

beforeAll(() => {
  const isSource = (path) =>
    !["node_modules", ".git", ".cache", "dist", "tests"].includes(basename(path));
  cpSync(ROOT, clone, { recursive: true, filter: isSource });
  const identity = [
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.invalid",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Test"]])
    run(clone, "git", ...args);
}, SLOW);

const SOURCES = {
  tarball: () => join(clone, run(clone, "npm", "pack", "--silent").trim().split("\n").at(-1)),
  git: () => `git+${pathToFileURL(clone).href}`,
};

describe.each(Object.keys(SOURCES))("installed from %s", (kind) => {
  const project = join(scratch, kind);
  const write = (name, text) => writeFileSync(join(project, name), text);
  let picture;

  beforeAll(() => {
    mkdirSync(project);
    write("package.json", JSON.stringify({ private: true, type: "module" }));
    run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", SOURCES[kind]());
    write("in-node.js", IN_NODE);
    run(project, process.execPath, "in-node.js");
    picture = surfaceOfPng(readFileSync(join(project, "hello.png")));
  }, SLOW);

  test("the program draws a PNG in Node, and the command and the theme are there", () => {
    expect(new Set(picture.pixels)).toContain(0xc4c4c4);
    const theme = run(
      project,
      process.execPath,
      "-p",
      "require.resolve('xm-canvas/themes/CDE.ad')",
    ).trim();
    expect(run(project, join(project, "node_modules/.bin/xm-canvas"), "check", theme)).not.toMatch(
      /CDE.ad:\d/,
    );
  });

  test.each([
    [
      "a bundler",
      () =>
        buildSync({
          stdin: { contents: IN_BROWSER, resolveDir: project },
          bundle: true,
          minify: true,
          write: false,
        }).outputFiles[0].text,
    ],
    [
      "a plain module",
      () => IN_BROWSER.replace('"xm-canvas"', '"./node_modules/xm-canvas/dist/index.js"'),
    ],
  ])("through %s, it draws the same in a browser and takes a click", async (_how, script) => {
    write("hello.js", script());
    write(
      "index.html",
      '<!doctype html><canvas></canvas><script type="module" src="hello.js"></script>',
    );
    const page = await harness.open({}, `${kind}/`);
    const button = page.getByRole("button", { name: "Open" });
    await button.waitFor();
    const url = await page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
    expect(
      countDifferences(
        surfaceOfPng(Buffer.from(url.split(",")[1], "base64")).pixels,
        picture.pixels,
      ),
    ).toBe(0);
    const [message] = await Promise.all([
      page.waitForEvent("console", (said) => said.type() === "log"),
      button.click(),
    ]);
    expect(message.text()).toBe("Opened");
  });
});

describe("the installed package", () => {
  const project = join(scratch, "tarball");

  test.each([
    ["node16", "node16"],
    ["bundler", "esnext"],
  ])(
    "has types that resolve under %s, and stand without the DOM's or Node's",
    (moduleResolution, module) => {
      const entries = ["", "/node", "/inspector", "/fonts/times"].map(
        (path, at) => `export * as entry${at} from "xm-canvas${path}";`,
      );
      writeFileSync(join(project, "hello.ts"), [IN_BROWSER, ...entries].join("\n"));
      const compilerOptions = {
        noEmit: true,
        strict: true,
        module,
        moduleResolution,
        lib: ["es2022"],
        types: [],
      };
      writeFileSync(
        join(project, "tsconfig.json"),
        JSON.stringify({ compilerOptions, files: ["hello.ts"] }),
      );
      expect(tool(project, "typescript/bin/tsc")).toBe("");
    },
    SLOW,
  );

  test("is clean for publint", () => {
    expect(
      tool(
        project,
        "publint/src/cli.js",
        "run",
        "--strict",
        "--pack",
        "false",
        "node_modules/xm-canvas",
      ),
    ).toMatch(/All good/);
  });
});
