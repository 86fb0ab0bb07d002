import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as Xm from "xm-canvas";
import { nodeFileSystem } from "xm-canvas/node";
import { showEditor } from "../support/editor.js";

const folder = mkdtempSync(join(tmpdir(), "xm-canvas-"));
afterAll(() => rmSync(folder, { recursive: true }));

const OK = Xm.DtEDITOR_NO_ERRORS;
const utf8 = (text) => Buffer.from(text);
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");
const onDisk = (name) => readFileSync(join(folder, name));

function openFile(bytes) {
  writeFileSync(join(folder, "file"), bytes);
  const shown = showEditor("", {}, { files: nodeFileSystem(folder) });
  expect(Xm.DtEditorSetContentsFromFile(shown.editor, "file")).toBe(OK);
  return {
    ...shown,
    save: () => Xm.DtEditorSaveContentsToFile(shown.editor, "file", true, false, true),
  };
}

describe("content", () => {
  test.each([
    ["a string", "é\n"],
    ["text", { type: Xm.DtEDITOR_TEXT, value: { string: "é\n" } }],
    ["wide characters", { type: Xm.DtEDITOR_WCHAR, value: { wchar: "é\n" } }],
    ["data", { type: Xm.DtEDITOR_DATA, value: { data: { buf: utf8("é\nrest"), length: 3 } } }],
  ])("is set, appended, inserted and replaced from %s", (_name, data) => {
    const { editor, contents, isUnsaved } = showEditor("old");
    expect([Xm.DtEditorSetContents(editor, data), contents(), isUnsaved()]).toEqual([
      OK,
      "é\n",
      false,
    ]);
    Xm.DtEditorSetContents(editor, "abcd");
    Xm.DtEditorSetInsertionPosition(editor, 1);
    const codes = [
      Xm.DtEditorAppend(editor, data),
      Xm.DtEditorInsert(editor, data),
      Xm.DtEditorReplace(editor, 4, 6, data),
    ];
    expect([codes, contents(), editor.cursorPosition, isUnsaved()]).toEqual([
      [OK, OK, OK],
      "aé\nbé\né\n",
      3,
      true,
    ]);
  });

  test.each([
    [null, "NULL_ITEM"],
    [{ type: Xm.DtEDITOR_TEXT, value: { string: null } }, "NULL_ITEM"],
    [{ type: Xm.DtEDITOR_DATA }, "NULL_ITEM"],
    [{ type: Xm.DtEDITOR_DATA, value: { data: { buf: utf8("a"), length: 2 } } }, "ILLEGAL_SIZE"],
    [{ type: 9, value: { string: "a" } }, "INVALID_TYPE"],
  ])("%j is refused", (data, name) => {
    const { editor, contents, isUnsaved } = showEditor("old");
    for (const put of [Xm.DtEditorSetContents, Xm.DtEditorAppend, Xm.DtEditorInsert])
      expect(put(editor, data)).toBe(Xm[`DtEDITOR_${name}`]);
    expect([contents(), isUnsaved()]).toEqual(["old", false]);
  });

  test("a range may overshoot, but not run backward", () => {
    const { editor, contents } = showEditor("abc", { editable: false });
    expect(Xm.DtEditorReplace(editor, 2, 1, "x")).toBe(Xm.DtEDITOR_INVALID_RANGE);
    expect([Xm.DtEditorReplace(editor, -5, 1, "x"), Xm.DtEditorReplace(editor, 2, 99, "")]).toEqual(
      [OK, OK],
    );
    expect([contents(), Xm.DtEditorGetLastPosition(editor)]).toEqual(["xb", 2]);
  });

  test("is retrieved in each type, and marked as saved on request", () => {
    const { editor, user, isUnsaved } = showEditor("é");
    user.type("a");
    const get = (type, marks) => {
      const data = { type };
      return [Xm.DtEditorGetContents(editor, data, false, marks), data.value, isUnsaved()];
    };
    expect(get(Xm.DtEDITOR_TEXT, false)).toEqual([OK, { string: "aé" }, true]);
    expect(get(9, true)).toEqual([Xm.DtEDITOR_INVALID_TYPE, undefined, true]);
    expect(get(Xm.DtEDITOR_WCHAR, true)).toEqual([OK, { wchar: "aé" }, false]);
    const { buf, length } = get(Xm.DtEDITOR_DATA, false)[1].data;
    expect([[...buf], length]).toEqual([[0x61, 0xc3, 0xa9], 3]);
    Xm.DtEditorUndoEdit(editor);
    expect(isUnsaved()).toBe(true);
  });
});

describe("files", () => {
  test.each([
    ["no final newline", utf8, "a\nb"],
    ["nothing", utf8, ""],
    ["emoji", utf8, "👩‍👩‍👧 é\n"],
    ["NULs", utf8, "ab\0\0c\n\x1a"],
    ["mixed line ends", utf8, "a\r\nb\nc\r"],
    ["CRLF", (text) => utf8(text.replaceAll("\n", "\r\n")), "a\n\nb\n"],
    ["CR", (text) => utf8(text.replaceAll("\n", "\r")), "a\nb\n"],
    ["a byte-order mark", (text) => utf8(`\ufeff${text}`), "é\n"],
    ["Latin-1", latin1, "déjà\n"],
    ["Windows-1252", (text) => latin1(text.replace("€", "\x80")), "5 €\n"],
    ["UTF-16 and CRLF", (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`), "😀 日本\n"],
    ["big-endian UTF-16", (text) => utf16(`\ufeff${text}`).swap16(), "é\n"],
    ["UTF-16 without a mark", utf16, "plain\n"],
  ])("one with %s is edited and saved in kind", (_name, bytesOf, text) => {
    const { contents, save, user, warnings, isUnsaved } = openFile(bytesOf(text));
    expect([contents(), save(), onDisk("file")]).toEqual([text, OK, bytesOf(text)]);
    user.type("x\n");
    expect([save(), onDisk("file"), isUnsaved(), warnings]).toEqual([
      OK,
      bytesOf(`x\n${text}`),
      false,
      [],
    ]);
  });

  test("one of 10 MB comes back whole", () => {
    const bytes = utf8("Une ligne assez longue, répétée, avec un 😀 au bout.\r\n".repeat(180_000));
    const { save, editor } = openFile(bytes);
    Xm.DtEditorAppend(editor, "fin\n");
    expect([save(), onDisk("file").equals(Buffer.concat([bytes, utf8("fin\r\n")]))]).toEqual([
      OK,
      true,
    ]);
  });

  test("one in Latin-1 that gains an emoji becomes UTF-8, with one warning", () => {
    const { editor, save, warnings } = openFile(latin1("é\r\n"));
    Xm.DtEditorAppend(editor, "😀");
    expect([save(), save(), onDisk("file")]).toEqual([OK, OK, utf8("é\r\n😀")]);
    expect(warnings).toEqual([expect.stringContaining("written in utf-8")]);
  });

  test("one that is appended, inserted or put in place takes on the text's own form", () => {
    const { editor, save } = openFile(utf8("ab\r\n"));
    writeFileSync(join(folder, "other"), utf16("\ufeffé\n"));
    const codes = [
      Xm.DtEditorAppendFromFile(editor, "other"),
      Xm.DtEditorReplaceFromFile(editor, 1, 2, "other"),
      Xm.DtEditorInsertFromFile(editor, "other"),
    ];
    expect([codes, save(), String(onDisk("file"))]).toEqual([
      [OK, OK, OK],
      OK,
      "é\r\naé\r\n\r\né\r\n",
    ]);
  });

  test("wrapped lines are written as lines on request, and the text may stay unsaved", () => {
    const { editor, isUnsaved } = openFile(utf8("\r\n"));
    Xm.DtEditorInsert(editor, `${"a".repeat(20)} ${"b".repeat(20)}`);
    expect(Xm.DtEditorSaveContentsToFile(editor, "new", false, true, false)).toBe(OK);
    expect([String(onDisk("new")), isUnsaved()]).toEqual([
      `${"a".repeat(20)}\r\n${"b".repeat(20)}\r\n`,
      true,
    ]);
  });

  test("one that is read-only loads, and says so", () => {
    const files = { read: (path) => (path === "kept" ? "text" : undefined) };
    const { editor, contents } = showEditor("", {}, { files });
    expect([Xm.DtEditorSetContentsFromFile(editor, "kept"), contents()]).toEqual([
      Xm.DtEDITOR_READ_ONLY_FILE,
      "text",
    ]);
  });
});

describe.each([false, true])("a failure, with the unsaved flag %s,", (wasUnsaved) => {
  const kinds = {
    "/": "directory",
    "/device": "special",
    "/full": "file",
    "/locked": "file",
    "/secret": "file",
  };
  const faulty = {
    stat: (path) => kinds[path] && { kind: kinds[path], isWritable: path !== "/locked" },
    read(path) {
      if (path === "/secret") throw new Xm.FileError("forbidden", "no");
      if (path === "/image") return { width: 1, height: 1, data: new Uint8ClampedArray(4) };
      return path === "/huge" ? new Uint8Array(33 * 2 ** 20) : undefined;
    },
    write() {
      throw new Error("the disk is full");
    },
  };

  function start(files) {
    const shown = showEditor(wasUnsaved ? "ol" : "old", {}, { files });
    if (wasUnsaved) Xm.DtEditorAppend(shown.editor, "d");
    return shown;
  }

  test.each([
    ["", "INVALID_FILENAME"],
    [null, "INVALID_FILENAME"],
    ["/absent", "NONEXISTENT_FILE"],
    ["/", "DIRECTORY"],
    ["/device", "CHAR_SPECIAL_FILE"],
    ["/secret", "UNREADABLE_FILE"],
    ["/image", "UNREADABLE_FILE"],
    ["/huge", "INSUFFICIENT_MEMORY"],
  ])("to read %j changes nothing", (name, code) => {
    const { editor, contents, isUnsaved } = start(faulty);
    const replace = (widget, file) => Xm.DtEditorReplaceFromFile(widget, 0, 2, file);
    for (const read of [
      Xm.DtEditorSetContentsFromFile,
      Xm.DtEditorAppendFromFile,
      Xm.DtEditorInsertFromFile,
      replace,
    ])
      expect(read(editor, name)).toBe(Xm[`DtEDITOR_${code}`]);
    expect([contents(), isUnsaved(), Xm.DtEditorUndoEdit(editor)]).toEqual([
      "old",
      wasUnsaved,
      wasUnsaved,
    ]);
  });

  test.each([
    ["", "INVALID_FILENAME"],
    ["/", "DIRECTORY"],
    ["/device", "CHAR_SPECIAL_FILE"],
    ["/locked", "UNWRITABLE_FILE"],
    ["/no/such/folder", "UNWRITABLE_FILE"],
    ["/full", "SAVE_FAILED"],
  ])("to write %j changes nothing", (name, code) => {
    const { editor, contents, isUnsaved } = start(faulty);
    expect(Xm.DtEditorSaveContentsToFile(editor, name, true, false, true)).toBe(
      Xm[`DtEDITOR_${code}`],
    );
    expect([contents(), isUnsaved()]).toEqual(["old", wasUnsaved]);
  });

  test("to get leave to overwrite changes nothing", () => {
    writeFileSync(join(folder, "there"), "first");
    const { editor, isUnsaved } = start(nodeFileSystem(folder));
    expect(Xm.DtEditorSaveContentsToFile(editor, "there", false, false, true)).toBe(
      Xm.DtEDITOR_WRITABLE_FILE,
    );
    expect([String(onDisk("there")), isUnsaved()]).toEqual(["first", wasUnsaved]);
  });
});
