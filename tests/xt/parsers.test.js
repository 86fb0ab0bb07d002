import fc from "fast-check";
import { readFileSync } from "node:fs";
import * as Xm from "xm-canvas";
import { screenshot } from "xm-canvas/node";
import { decodePng } from "../../src/node/png.js";
import { parsePicture } from "../../src/render/images/picture.js";
import { IMAGES, startApp } from "../support/app.js";

const check = (arbitrary, predicate) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 7, numRuns: 400 });

/** Text made of a language's own tokens, which gets further into a parser than noise does. */
const soup = (tokens) =>
  fc
    .array(
      fc.oneof(
        { weight: 9, arbitrary: fc.constantFrom(...tokens) },
        fc.string({ unit: "binary", maxLength: 3 }),
      ),
      { maxLength: 40, size: "max" },
    )
    .map((parts) => parts.join(""));

/** A good file with a few bytes changed and perhaps its end cut off. */
const damaged = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 4 }),
      fc.nat(3 * bytes.length),
    )
    .map(([changes, length]) => {
      const copy = Uint8Array.from(bytes);
      for (const [at, value] of changes) copy[at] = value;
      return copy.subarray(0, length);
    });

function outcomeOf(parse) {
  try {
    return parse() && "result";
  } catch (error) {
    return error.name;
  }
}

test("resource files give entries or placed warnings", () => {
  const tokens = [
    "\n",
    "\n#define ",
    "\n#if ",
    "\n#ifdef ",
    "\n#else",
    "\n#endif",
    '\n#include "f"',
    "A",
    "F(",
    ")",
    ",",
    "*",
    ".",
    "?",
    ":",
    " ",
    "\\",
    "\\\n",
    "/*",
    "*/",
    '"',
    "!",
    "1",
    "<",
    "&&",
    "##",
    "\r",
  ];
  check(fc.oneof(soup(tokens), fc.uint8Array()), (content) => {
    const warningHandler = (_message, warning) =>
      expect(warning).toMatchObject({
        name: "resourceFileError",
        file: "f",
        line: expect.any(Number),
      });
    expect(Xm.XrmGetFileDatabase("f", { files: { f: content }, warningHandler })).not.toBeNull();
  });
});

test("every line of a translation table is a production or a problem", () => {
  const tokens = [
    "<",
    ">",
    "<Key>",
    "<Btn1Down>",
    "<Motion>",
    "Ctrl",
    "~",
    "!",
    ":",
    "None",
    "@",
    "(2)",
    "(2+)",
    "(999)",
    "(0)",
    ",",
    '"',
    "\\",
    "^",
    "a",
    " ",
    ": Go(",
    ")",
    "\n",
    "0x",
  ];
  check(soup(tokens), (text) => {
    const { productions, problems } = Xm.XtParseTranslationTable(text);
    expect(productions.length + problems.length).toBe(
      text.split("\n").filter((line) => line.trim()).length,
    );
  });
});

test.each(["page.xbm", "folder.xpm"])("a damaged %s gives a picture or a DataError", (name) => {
  check(
    damaged(readFileSync(`${IMAGES}/${name}`)),
    (bytes) => void expect(outcomeOf(() => parsePicture(bytes))).toMatch(/^(result|DataError)$/),
  );
});

test("a damaged PNG gives a picture or a DataError", () => {
  const png = screenshot(startApp({}, { width: 5, height: 4 }).display);
  check(
    damaged(png),
    (bytes) => void expect(outcomeOf(() => decodePng(bytes))).toMatch(/^(result|DataError)$/),
  );
});

test("any text for any resource gives a value or a warning", () => {
  const names = Xm.XtGetResourceList(Xm.IconButton).map(({ resource_name }) => resource_name);
  const tokens = [
    "#",
    "rgb:",
    "f",
    "/",
    "-",
    "*",
    "1",
    "99999999999",
    ".",
    "mm",
    "e",
    "=",
    ",",
    ";",
    ":",
    '"',
    " ",
    "\n",
    "x",
    "left",
    "fixed",
  ];
  const { top, display } = startApp();
  const box = Xm.XtCreateManagedWidget("box", Xm.BulletinBoard, top);
  Xm.XtRealizeWidget(top);
  check(fc.tuple(fc.constantFrom(...names), soup(tokens)), ([name, text]) => {
    Xm.XtAppSetWarningHandler(top.app, (_message, warning) =>
      expect(warning.name).not.toBe("exception"),
    );
    const button = Xm.XtCreateManagedWidget("b", Xm.IconButton, box, { [name]: text });
    Xm.XSync(display);
    expect(Number.isInteger(button.width)).toBe(true);
    Xm.XtDestroyWidget(button);
  });
});

test("any command line gives resources or leftover words", () => {
  check(
    fc.array(
      fc.oneof(
        fc.constantFrom("-xrm", "-bg", "-b", "-name", "-geometry", "*a:b", "-", ""),
        fc.string(),
      ),
    ),
    (argv) => {
      expect(startApp({ argv }, { width: 1, height: 1 }).top.argv.length).toBeLessThanOrEqual(
        argv.length,
      );
    },
  );
});
