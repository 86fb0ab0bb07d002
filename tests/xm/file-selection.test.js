import * as Xm from "xm-canvas";
import { matcherOf } from "../../src/xm/dialogs/file-patterns.js";
import { add, record, startApp } from "../support/app.js";

const FILES = {
  "main.c": "",
  "two words.c": "",
  "\u65e5\u672c\u8a9e.txt": "",
  "[draft].txt": "",
  ".profile": "",
  "src/util.c": "",
  "what?/[x]/inner.c": "",
  "empty/": "",
};

function showBox(args, files = FILES) {
  const started = startApp({}, { files });
  const box = add(Xm.XmCreateFileSelectionBox, started.top, "box", args);
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  const get = (name) => Xm.XtGetValues(box, [name])[name];
  return {
    ...started,
    box,
    text: (name) => String(get(name)),
    items: (name = "fileListItems") => get(name).map(String),
    part: (name) => Xm.XtNameToWidget(box, `*${name}`),
  };
}

test.each([
  ["*.c", ["a.c", ".c"], ["a.cc", "a.h"]],
  ["?", ["a", "\u{1f600}"], ["", "ab"]],
  ["[a-cx]*", ["b", "xy"], ["d", "-"]],
  ["[!a-c]", ["d"], ["b"]],
  ["[]a]", ["]", "a"], ["b"]],
  ["a\\*", ["a*"], ["ab"]],
  ["a[(+", ["a[(+"], ["a("]],
  [`${"*a".repeat(30)}b`, [`${"a".repeat(99)}b`], ["a".repeat(200)]],
])("the pattern %s", (pattern, matching, others) => {
  expect([...matching, ...others].filter(matcherOf(pattern))).toEqual(matching);
});

test("it starts in the current directory, and lists odd names", () => {
  const { items, text } = showBox();
  expect(items()).toEqual([
    "/.profile",
    "/[draft].txt",
    "/main.c",
    "/two words.c",
    "/\u65e5\u672c\u8a9e.txt",
  ]);
  expect(items("dirListItems")).toEqual(["/.", "/..", "/empty", "/src", "/what?"]);
  expect(["dirMask", "directory", "dirSpec"].map(text)).toEqual(["/*", "/", "/"]);
});

test.each([
  ["src", "/src/", "*", ["/src/util.c"]],
  ["/*/*.c", "/", "*/*.c", ["/src/util.c"]],
  ["/main.c", "/", "main.c", ["/main.c"]],
  ["/[draft].txt", "/", "[draft].txt", ["/[draft].txt"]],
  ["/what?/[x]/*", "/what?/[x]/", "*", ["/what?/[x]/inner.c"]],
  ["/../src/./../empty//", "/empty/", "*", []],
])("the mask %s", (mask, directory, pattern, found) => {
  const { box, text, items } = showBox();
  Xm.XmFileSelectionDoSearch(box, mask);
  expect([text("directory"), text("pattern"), items()]).toEqual([directory, pattern, found]);
});

test("the keyboard goes into a directory and picks a file", () => {
  const { box, user, part } = showBox({ pattern: "*.c" });
  const [applied, chosen] = [record(box, Xm.XmNapplyCallback), record(box, Xm.XmNokCallback)];
  Xm.XmProcessTraversal(part("FilterText"), Xm.XmTRAVERSE_CURRENT);
  user.key("End", "Shift_L+Control_L+space");
  expect(part("FilterText").value).toBe("/*.c");
  user.key("Up", "Return");
  Xm.XmProcessTraversal(part("Text"), Xm.XmTRAVERSE_CURRENT);
  user.key("Down", "Return");
  expect(applied.map(({ dir }) => String(dir))).toEqual(["/src/"]);
  const [{ value, length, mask, dir, pattern, pattern_length }] = chosen;
  expect([value, length, mask, dir, pattern, pattern_length].join()).toBe(
    "/src/util.c,11,/src/*.c,/src/,*.c,3",
  );
});

test("with relative paths, the choice is still a whole one, and can match", () => {
  const { box, user, items } = showBox({
    pathMode: Xm.XmPATH_MODE_RELATIVE,
    directory: "src",
    mustMatch: true,
  });
  const chosen = record(box, Xm.XmNokCallback);
  user.type("util.c\n");
  expect([items(), chosen.map(({ value }) => String(value))]).toEqual([
    ["util.c"],
    ["/src/util.c"],
  ]);
});

test("what stands in an empty list cannot be chosen", () => {
  const { box, part, items, text, user } = showBox({ directory: "/empty", noMatchString: "None" });
  const chosen = record(box, Xm.XmNokCallback);
  Xm.XtSetValues(box, { noMatchString: "Nothing" });
  user.moveTo(part("ItemsList"), { x: 10, y: 10 });
  user.click();
  user.click();
  expect([part("ItemsList").items.map(String), items(), text("dirSpec"), chosen]).toEqual([
    ["Nothing"],
    [],
    "/empty/",
    [],
  ]);
});

test("a missing or unreadable directory changes nothing", () => {
  const files = {
    read: () => undefined,
    stat: (path) => (path === "/locked" ? { kind: "directory", isWritable: false } : undefined),
    list(path) {
      if (path === "/locked/") throw new Xm.FileError("forbidden", "no entry");
      return path === "/" ? ["locked"] : undefined;
    },
  };
  const { box, text, items, warnings } = showBox({}, files);
  for (const directory of ["/locked", "/missing"]) {
    Xm.XtSetValues(box, { directory });
    expect(["directoryValid", "directory", "dirMask"].map(text)).toEqual(["false", "/", "/*"]);
  }
  expect([items("dirListItems"), warnings]).toEqual([["/.", "/..", "/locked"], []]);
});

test("searching again finds a file that has been written since", () => {
  const { box, display, items } = showBox({ dirMask: "/src/*.c" });
  display.files.write("/src/new.c", "");
  Xm.XmFileSelectionDoSearch(box, null);
  expect(items()).toEqual(["/src/new.c", "/src/util.c"]);
});

test("an application's procedures take the place of the standard ones", () => {
  const { box: standard } = showBox();
  const { items, text, box } = showBox({
    qualifySearchDataProc: (widget, input) =>
      standard.qualifySearchDataProc(widget, { ...input, dir: "/remote" }),
    dirSearchProc: (widget) =>
      Xm.XtSetValues(widget, { dirListItems: ["up"], directoryValid: true, listUpdated: true }),
    fileSearchProc: (widget, { mask }) =>
      Xm.XtSetValues(widget, {
        fileListItems: [mask, "cut"],
        fileListItemCount: 1,
        listUpdated: true,
      }),
  });
  expect([items("dirListItems"), items(), text("dirSpec")]).toEqual([
    ["up"],
    ["/remote/*"],
    "/remote/",
  ]);
  Xm.XtSetValues(box, {
    qualifySearchDataProc: null,
    dirSearchProc: null,
    fileSearchProc: null,
    directory: "src",
  });
  expect(items()).toEqual(["/src/util.c"]);
});

test("a procedure that throws is reported, and the next search works", () => {
  const { box, items, warnings } = showBox({ fileSearchProc: () => null.oops });
  Xm.XtSetValues(box, { fileSearchProc: null, directory: "/src" });
  expect([warnings, items()]).toEqual([
    [expect.stringContaining("a search procedure threw")],
    ["/src/util.c"],
  ]);
});

test("a dialog that only grows is not widened by a long path", () => {
  const deep = `/${"directory/".repeat(12)}`;
  const { top } = startApp({}, { files: { [`${deep}a`]: "" } });
  const box = add(Xm.XmCreateFileSelectionDialog, top, "f", { resizePolicy: Xm.XmRESIZE_GROW });
  Xm.XtSetValues(box, { directory: deep });
  expect(box.width).toBe(278);
});

test("it lists ten thousand entries", () => {
  const names = Array.from({ length: 10_000 }, (_, at) => (at % 10 ? `f${at}` : `d${at}/`));
  const { items, user, text } = showBox({}, Object.fromEntries(names.map((name) => [name, ""])));
  user.key("End");
  expect([items().length, items("dirListItems").length, text("dirSpec")]).toEqual([
    9000,
    1002,
    "/f9999",
  ]);
});

test("a list of files that stands alone asks for room for whole paths", () => {
  const directory = "/usr/share/fonts/X11/util/";
  const { top } = startApp({}, { files: { [`${directory}map-JISX0201.1976-0`]: "" } });
  const box = add(Xm.XmCreateFileSelectionBox, top, "box", { directory });
  Xm.XtUnmanageChild(Xm.XtNameToWidget(box, "DirListSW"));
  Xm.XtRealizeWidget(top);
  expect(box.width).toBe(321);
});
