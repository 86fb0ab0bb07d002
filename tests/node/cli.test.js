import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runCommand } from "../../src/node/cli/main.js";

const folder = mkdtempSync(join(tmpdir(), "xm-canvas-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(lines, command, ...rest) {
  const file = join(folder, "App.ad");
  writeFileSync(file, lines.join("\n"));
  const [out, errors] = [[], []];
  const shorten = (line) => line.replaceAll(`${folder}/`, "");
  const status = runCommand([command, file, ...rest], {
    out: (line) => out.push(shorten(line)),
    error: (line) => errors.push(shorten(line)),
  });
  return { status, out, errors };
}

test("check reports each kind of mistake with its line", () => {
  const lines = [
    "*iconPlacment: left",
    "no colon",
    "*XmIconButton.set: maybe",
    "*Background: blurple",
    "*alignment: alignment_centre",
    "*translations: <Key>a: Go()\\n\\",
    "  <Kee>b: Go()",
    "*pixmap: gone.xpm",
  ];
  expect(run(lines, "check")).toEqual({
    status: 1,
    errors: [],
    out: [
      'App.ad:1: there is no resource "iconPlacment"; did you mean "iconPlacement"?',
      'App.ad:2: expected a colon between a name and a value in "no colon"',
      expect.stringMatching(/^App.ad:3: set: expected true or false, not "maybe"/),
      'App.ad:4: Background: expected a colour name, #rrggbb or rgb:r/g/b, not "blurple"',
      expect.stringMatching(
        /^App.ad:5: alignment: expected one of .* did you mean "alignment_center"\?$/,
      ),
      'App.ad:7: in the translation "<Kee>b: Go()": "Kee" is not a type of event',
      expect.stringMatching(/^App.ad:8: pixmap: cannot find the image "gone.xpm"/),
    ],
  });
});

test("check passes a program's own resources, actions and images, and the example", () => {
  expect(
    run(["*scoreFile: ~/scores", "*translations: <Key>q: Quit()", "*pixmap: installed"], "check"),
  ).toEqual({ status: 0, out: [], errors: [] });
  expect(
    runCommand(["check", `${__dirname}/../../examples/toolbar/Sketch.ad`], {
      out: console.log,
      error: console.log,
    }),
  ).toBe(0);
});

test("query shows the winner and what it beat", () => {
  const lines = [
    "*label: \x1b[1mloose",
    "app.ok.label: old",
    "*Button.label: class",
    "app.ok.label: new",
    "*other.label: no",
  ];
  expect(run(lines, "query", "app.ok.label", "App.Button.Label").out).toEqual([
    "App.ad:4: app.ok.label: new",
    "  beats App.ad:2: app.ok.label: old",
    "  beats App.ad:3: *Button.label: class",
    "  beats App.ad:1: *label: \\033[1mloose",
  ]);
  expect(run(lines, "query", "app.width", "App.Width").status).toBe(1);
});

test.each([
  [["--help"], 0, "Usage:"],
  [[], 2, "no command"],
  [["frob"], 2, 'unknown command "frob"'],
  [["check"], 2, "wrong number"],
  [["check", "--all", "x"], 2, "unknown option"],
  [["check", "/no/such/file"], 2, "cannot find the file"],
  [["query", "f", "a.b", "A"], 2, "same length"],
])("%j exits with %d", (argv, status, message) => {
  const lines = [];
  expect(
    runCommand(argv, { out: (line) => lines.push(line), error: (line) => lines.push(line) }),
  ).toBe(status);
  expect(lines[0]).toContain(message);
});
