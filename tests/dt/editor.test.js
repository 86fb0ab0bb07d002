import fc from "fast-check";
import * as Xm from "xm-canvas";
import { add, record, showOne, startApp, widgetPixels } from "../support/app.js";
import { showEditor } from "../support/editor.js";

const numbered = (count) => Array.from({ length: count }, (_, at) => `line ${at + 1}`).join("\n");
const valueOf = (widget, name) => Xm.XtGetValues(widget, [name])[name];

describe("resources", () => {
  test("have their defaults", () => {
    const { widget, warnings } = showOne(Xm.DtCreateEditor);
    const defaults = {
      autoShowCursorPosition: true,
      blinkRate: 500,
      columns: 80,
      cursorPosition: 0,
      cursorPositionVisible: true,
      dialogTitle: null,
      editable: true,
      maxLength: 2 ** 31 - 1,
      overstrike: false,
      rows: 24,
      scrollHorizontal: true,
      scrollLeftSide: false,
      scrollTopSide: false,
      scrollVertical: true,
      showStatusLine: false,
      spellFilter: "spell",
      textBackground: widget.background,
      textForeground: 0,
      topCharacter: 0,
      wordWrap: true,
    };
    expect(Xm.XtGetValues(widget, Object.keys(defaults))).toEqual(defaults);
    expect([Xm.DtIsEditor(widget), Xm.XmIsForm(widget), warnings]).toEqual([true, true, []]);
  });

  test("reach the edit window from a C list, a resource file and XtSetValues", () => {
    const { top, warnings } = startApp({
      resources: "*DtEditor.textBackground: white\n*DtEditor.blinkRate: 0\n*it.FontList: 9x15",
    });
    const args = [
      Xm.XtSetArg("maxLength", 9),
      Xm.XtSetArg("scrollLeftSide", true),
      Xm.XtSetArg("rows", 3),
    ];
    const editor = Xm.DtCreateEditor(top, "it", args, 2);
    const text = Xm.XtNameToWidget(editor, "*text");
    expect(text).toMatchObject({ background: 0xffffff, blinkRate: 0, maxLength: 9, rows: 24 });
    expect([text.scrollLeftSide, text.fontList]).toEqual([true, editor.textFontList]);
    const shared = { editable: false, cursorPositionVisible: false, autoShowCursorPosition: false };
    Xm.XtSetValues(editor, { ...shared, textBackground: "navy", textForeground: "yellow" });
    expect(text).toMatchObject({ ...shared, background: 0x80, foreground: 0xffff00 });
    expect(warnings).toEqual([]);
  });

  test("the cursor and the top line are set, and read back as the user moves", () => {
    const { editor, user } = showEditor(numbered(9));
    Xm.XtSetValues(editor, { cursorPosition: 8, topCharacter: 9 });
    expect([editor.cursorPosition, editor.topCharacter]).toEqual([8, 7]);
    user.key("Control_L+End");
    expect([valueOf(editor, "cursorPosition"), valueOf(editor, "topCharacter")]).toEqual([62, 28]);
  });

  test("rows and columns set the size, and follow it", () => {
    const { editor, top, user } = showEditor("", {}, { resources: "*allowShellResize: true" });
    const { width, height } = top;
    Xm.XtSetValues(editor, { rows: 7, columns: 40 });
    expect([top.width - width, top.height - height, editor.rows]).toEqual([60, 26, 7]);
    user.resize(top, width + 6, height + 13);
    expect([editor.columns, editor.rows]).toEqual([31, 6]);
  });

  test("the scroll bars are settled at creation", () => {
    const { editor, part, warnings } = showEditor("", { scrollVertical: false });
    Xm.XtSetValues(editor, { scrollVertical: true });
    expect([part("VertScrollBar"), editor.scrollVertical]).toEqual([null, false]);
    expect(warnings).toEqual([expect.stringContaining("scrollVertical cannot change")]);
  });

  test("the parts follow the editor's fonts and background, but for text with its own", () => {
    const args = { showStatusLine: true, background: "red", textBackground: "red" };
    const { editor, part, text } = showEditor("", args);
    expect(part("lineText").background).toBe(0xff0000);
    Xm.XtSetValues(editor, { background: "blue", labelFontList: "9x15", textFontList: "10x20" });
    expect([part("lineText").background, text.background]).toEqual([0xff, 0xff0000]);
    expect(part("currentLineLabel").fontList).toBe(editor.labelFontList);
    expect(text.fontList).toBe(editor.textFontList);
  });

  test("a dark textBackground brings light text, and does not spill around the scroll bars", () => {
    const { editor, text } = showEditor("", { textBackground: "black" });
    expect([editor.textForeground, text.foreground]).toEqual([0xffffff, 0xffffff]);
    expect(text.parent.background).toBe(editor.background);
  });

  test("textTranslations add to the edit window's keys", () => {
    const textTranslations = "<Key>F2: insert-string(two)";
    const { editor, user, contents, warnings } = showEditor("", { textTranslations });
    Xm.XtSetValues(editor, { textTranslations: "<Key>F3: toggle-insert-mode()" });
    user.key("F2", "a", "F3");
    expect([contents(), editor.overstrike, warnings]).toEqual(["twoa", true, []]);
  });

  test("a function given another widget throws", () => {
    const { text } = showEditor();
    expect(() => Xm.DtEditorFind(text, "a")).toThrow(/DtEditorFind needs a DtEditor/);
  });
});

describe("word wrap", () => {
  const words = "alpha beta gamma delta epsilon zeta eta theta iota\nkappa";

  test("takes the place of the horizontal scroll bar", () => {
    const { editor, part, text } = showEditor(words);
    const state = () => [text.totalLines, Xm.XtIsManaged(part("HorScrollBar"))];
    expect(state()).toEqual([3, false]);
    Xm.XtSetValues(editor, { wordWrap: false });
    expect(state()).toEqual([2, true]);
    Xm.XtSetValues(editor, { wordWrap: true });
    expect(state()).toEqual([3, false]);
  });

  test("becomes newlines only on request", () => {
    const { editor, contents } = showEditor(words);
    expect(Xm.DtEditorGetContents(editor, null, true)).toBe(words.replace("epsilon ", "epsilon\n"));
    expect(contents()).toBe(words);
    Xm.XtSetValues(editor, { wordWrap: false });
    expect(Xm.DtEditorGetContents(editor, null, true)).toBe(words);
  });
});

describe("the status line", () => {
  const showStatus = (contents) => showEditor(contents, { showStatusLine: true, columns: 60 });

  test("comes and goes", () => {
    const { editor, part } = showEditor();
    const gap = () => editor.height - part("textSW").height;
    expect([gap(), Xm.XtIsManaged(part("statusArea"))]).toEqual([0, false]);
    Xm.XtSetValues(editor, { showStatusLine: true });
    expect([gap(), Xm.XtIsManaged(part("statusArea"))]).toEqual([part("statusArea").height, true]);
    Xm.XtSetValues(editor, { showStatusLine: false });
    expect(gap()).toBe(0);
  });

  test("counts lines between newlines", () => {
    const { editor, part, user } = showStatus(`${"long ".repeat(30)}\ntwo`);
    const numbers = () => [part("lineText").value, part("totalText").value];
    user.key("Control_L+End", "Return");
    expect(numbers()).toEqual(["3", "3"]);
    user.key("Control_L+Home");
    Xm.DtEditorAppend(editor, "\n\n");
    expect(numbers()).toEqual(["1", "5"]);
  });

  test.each([
    ["12", "Return", 12],
    ["999", "Return", 20],
    ["0", "Return", 1],
    ["x", "Return", 3],
    ["12", "Escape", 3],
  ])("%s and %s in the line number lead to line %d", (typed, key, line) => {
    const { editor, part, user, text } = showStatus(numbered(20));
    Xm.DtEditorGoToLine(editor, 3);
    user.key("Control_L+Tab", "Control_L+a");
    user.type(typed);
    user.key(key);
    expect([part("lineText").value, Xm.XmGetFocusWidget(editor) === text]).toEqual([
      `${line}`,
      true,
    ]);
    expect(editor.cursorPosition).toBe(numbered(20).indexOf(`line ${line}`));
    expect(Xm.XmTextPosToXY(text, editor.cursorPosition)).not.toBeNull();
  });

  test("go-to-line and DtEditorTraverseToEditor move the focus", () => {
    const { editor, part, text } = showStatus("a");
    Xm.XtCallActionProc(editor, "go-to-line");
    expect([Xm.XmGetFocusWidget(editor).name, Xm.XmTextGetSelection(part("lineText"))]).toEqual([
      "lineText",
      "1",
    ]);
    Xm.DtEditorTraverseToEditor(editor);
    expect(Xm.XmGetFocusWidget(editor)).toBe(text);
  });

  test("shows overstriking, which the Insert key and the resource both switch", () => {
    const { editor, part, user, contents } = showStatus("abc");
    const state = () => [editor.overstrike, part("overstrikeLabel").window.isViewable];
    expect(state()).toEqual([false, false]);
    user.key("Insert", "x");
    expect([contents(), ...state()]).toEqual(["xbc", true, true]);
    Xm.XtSetValues(editor, { overstrike: false });
    user.key("y");
    expect([contents(), ...state()]).toEqual(["xybc", false, false]);
  });

  test("has a field for messages, which a screen reader announces", () => {
    const field = Xm.DtEditorGetMessageTextFieldID(showStatus("").editor);
    Xm.XmTextFieldSetString(field, "Saved");
    expect([Xm.XmIsTextField(field), field.accessible()]).toEqual([
      true,
      { role: "status", text: "Saved" },
    ]);
  });
});

describe("the selection", () => {
  test("is reported when it comes and when it goes", () => {
    const { editor, user, part } = showEditor("one two", { showStatusLine: true });
    const reasons = [];
    for (const list of ["textSelectCallback", "textDeselectCallback"])
      Xm.XtAddCallback(editor, list, (_widget, _client, { reason }) => reasons.push(reason));
    const there = [Xm.DtEDITOR_TEXT_SELECT, Xm.DtEDITOR_TEXT_DESELECT];
    const ways = [
      () => user.key("Shift_L+Right", "Shift_L+Right", "Right"),
      () => user.key("Shift_L+Right", "Shift_L+Left"),
      () => user.key("Shift_L+Right", "x"),
      () => [Xm.DtEditorFind(editor, "o"), Xm.DtEditorFind(editor), Xm.DtEditorDeselect(editor)],
      () => [Xm.DtEditorSelectAll(editor), Xm.XmTextSetSelection(part("lineText"), 0, 1)],
      () => [Xm.DtEditorSelectAll(editor), Xm.DtEditorSetContents(editor, "new")],
    ];
    for (const way of ways) {
      way();
      expect(reasons.splice(0)).toEqual(there);
    }
  });

  test.each([
    ["DtEditorClearSelection", "o  \n wo"],
    ["DtEditorDeleteSelection", "owo"],
    ["DtEditorCutToClipboard", "owo"],
  ])("%s needs a selection and an editable text, and can be undone", (name, expected) => {
    const { editor, text, contents } = showEditor("one\ntwo", { editable: false });
    Xm.XmTextSetSelection(text, 1, 5);
    expect([Xm[name](editor), contents()]).toEqual([false, "one\ntwo"]);
    Xm.XtSetValues(editor, { editable: true });
    expect([Xm[name](editor), contents(), Xm[name](editor)]).toEqual([true, expected, false]);
    expect([Xm.DtEditorUndoEdit(editor), contents()]).toEqual([true, "one\ntwo"]);
  });

  test("is copied, cut and pasted over", () => {
    const { editor, contents, selection } = showEditor("one two");
    expect([Xm.DtEditorCopyToClipboard(editor), Xm.DtEditorDeselect(editor)]).toEqual([
      false,
      false,
    ]);
    Xm.DtEditorFind(editor, "one");
    expect(Xm.DtEditorCopyToClipboard(editor)).toBe(true);
    Xm.DtEditorFind(editor, "two");
    Xm.DtEditorSetInsertionPosition(editor, 0);
    expect([Xm.DtEditorPasteFromClipboard(editor), contents()]).toEqual([true, "one one"]);
    expect([Xm.DtEditorSelectAll(editor), selection()]).toEqual([true, "one one"]);
    Xm.DtEditorCutToClipboard(editor);
    expect(Xm.DtEditorSelectAll(editor)).toBe(false);
    for (let times = 0; times < 2; times++) Xm.DtEditorPasteFromClipboard(editor);
    expect(contents()).toBe("one oneone one");
  });

  test("a callback may destroy the editor", () => {
    const { editor, warnings } = showEditor("one");
    Xm.XtAddCallback(editor, "textSelectCallback", () => Xm.XtDestroyWidget(editor));
    expect([Xm.DtEditorFind(editor, "n"), warnings]).toEqual([true, []]);
  });
});

describe("undo", () => {
  test("DtEditorUndoEdit takes back a run of typing, and then brings it back", () => {
    const { editor, user, contents } = showEditor("old");
    expect(Xm.DtEditorUndoEdit(editor)).toBe(false);
    user.key("End", "BackSpace", "BackSpace");
    user.type("ne\ntwo");
    const seen = [1, 2, 3].map(() => Xm.DtEditorUndoEdit(editor) && contents());
    expect(seen).toEqual(["old", "one\ntwo", "old"]);
  });

  test("the keys go back and forward step by step", () => {
    const { editor, user, contents } = showEditor();
    user.type("ab");
    Xm.DtEditorInsert(editor, "c");
    user.key("d", "Home", "Insert", "x", "y");
    const after = (key) => user.key(key) ?? contents();
    expect(Array(5).fill("Control_L+z").map(after)).toEqual(["abcd", "abc", "ab", "", ""]);
    expect(["Control_L+y", "Control_L+Shift_L+z", "Undo"].map(after)).toEqual(["ab", "abc", "ab"]);
  });

  test("restores the text after any keys and commands, and the line count keeps up", () => {
    const keys =
      "a space Return BackSpace Delete Insert Left Up Shift_L+Down Control_L+x Control_L+v Control_L+z Control_L+y Undo";
    const narrow = { leftMargin: 1, rightMargin: 9, alignment: Xm.DtEDITOR_ALIGN_JUSTIFY };
    const commands = [
      (editor) => Xm.DtEditorFind(editor, "e"),
      (editor) =>
        Xm.DtEditorChange(editor, { find: " ", changeTo: "\n😀" }, Xm.DtEDITOR_ALL_OCCURRENCES),
      (editor) => Xm.DtEditorFormat(editor, narrow, Xm.DtEDITOR_FORMAT_PARAGRAPH),
      (editor) => Xm.DtEditorReplace(editor, 3, 9, "x\n"),
      Xm.DtEditorClearSelection,
    ];
    const { editor, user, contents, part, warnings } = showEditor();
    const moves = fc.array(fc.constantFrom(...keys.split(" "), ...commands), {
      maxLength: 30,
      size: "max",
    });
    const restores = fc.property(moves, (all) => {
      Xm.DtEditorSetContents(editor, numbered(4));
      for (const move of all) {
        if (typeof move === "string") user.key(move);
        else move(editor);
        expect(part("totalText").value).toBe(String(contents().split("\n").length));
      }
      all.forEach(() => Xm.XtCallActionProc(editor, "undo"));
      expect([contents(), warnings]).toEqual([numbered(4), []]);
    });
    fc.assert(restores, { seed: 7, numRuns: 30 });
  });

  test("does not change a read-only text, or reach back before a load", () => {
    const { editor, user } = showEditor();
    user.type("a");
    Xm.XtSetValues(editor, { editable: false });
    expect(Xm.DtEditorUndoEdit(editor)).toBe(false);
    Xm.XtSetValues(editor, { editable: true });
    Xm.DtEditorSetContents(editor, "new");
    expect(Xm.DtEditorUndoEdit(editor)).toBe(false);
  });
});

describe("finding and changing", () => {
  test("DtEditorFind goes from match to match, and round", () => {
    const { editor, text, selection } = showEditor(`${numbered(30)} end end`);
    const next = (sought) => Xm.DtEditorFind(editor, sought) && editor.cursorPosition;
    const last = Xm.DtEditorGetLastPosition(editor);
    expect([null, "end", null, null, "End", ""].map(next)).toEqual([
      false,
      last - 4,
      last,
      last - 4,
      false,
      false,
    ]);
    expect([selection(), Xm.XmTextPosToXY(text, last) !== null]).toEqual(["end", true]);
  });

  test("DtEditorChange changes the next match, the selection or every match", () => {
    const { editor, contents } = showEditor("a b a b a");
    const change = (values, instance) => Xm.DtEditorChange(editor, values, instance) && contents();
    Xm.DtEditorSetInsertionPosition(editor, 1);
    expect(change({ find: "a", changeTo: "aa" }, Xm.DtEDITOR_NEXT_OCCURRENCE)).toBe("a b aa b a");
    expect(change(null, Xm.DtEDITOR_CURRENT_SELECTION)).toBe(false);
    Xm.DtEditorFind(editor, "b");
    expect(change({ changeTo: null }, Xm.DtEDITOR_CURRENT_SELECTION)).toBe("a b aa  a");
    expect(change({ find: "a", changeTo: "$&" }, Xm.DtEDITOR_ALL_OCCURRENCES)).toBe(
      "$& b $&$&  $&",
    );
    expect([change(null, Xm.DtEDITOR_ALL_OCCURRENCES), change({ find: "b" }, 9)]).toEqual([
      false,
      false,
    ]);
    expect(Xm.DtEditorUndoEdit(editor) && contents()).toBe("a b aa  a");
  });

  test.each([{ editable: false }, { maxLength: 3 }])("a change respects %o", (args) => {
    const { editor, contents } = showEditor("aa", args);
    const values = { find: "a", changeTo: "bb" };
    expect([Xm.DtEditorChange(editor, values, Xm.DtEDITOR_ALL_OCCURRENCES), contents()]).toEqual([
      false,
      "aa",
    ]);
  });
});

describe("DtEditorFormat", () => {
  const prose = "one two\nthree four  five\n\nsix   seven\n";
  const within = (alignment) => ({ leftMargin: 2, rightMargin: 13, alignment });

  test.each([
    ["LEFT", "  one two\n  three four\n  five\n\n  six seven\n"],
    ["RIGHT", "      one two\n   three four\n         five\n\n    six seven\n"],
    ["CENTER", "    one two\n  three four\n     five\n\n   six seven\n"],
    ["JUSTIFY", "  one     two\n  three  four\n  five\n\n  six seven\n"],
  ])("aligns %s", (name, expected) => {
    const { editor, contents } = showEditor(prose);
    const code = Xm.DtEditorFormat(
      editor,
      within(Xm[`DtEDITOR_ALIGN_${name}`]),
      Xm.DtEDITOR_FORMAT_ALL,
    );
    expect([code, contents()]).toEqual([Xm.DtEDITOR_NO_ERRORS, expected]);
    expect(Xm.DtEditorUndoEdit(editor) && contents()).toBe(prose);
  });

  test("keeps to the cursor's paragraph, and the cursor to its word", () => {
    const { editor, contents } = showEditor(prose);
    Xm.DtEditorSetInsertionPosition(editor, prose.indexOf("five"));
    Xm.DtEditorFormat(editor, null, Xm.DtEDITOR_FORMAT_PARAGRAPH);
    expect(contents()).toBe("one two three four five\n\nsix   seven\n");
    expect([Xm.DtEditorGetInsertionPosition(editor), Xm.DtEditorGetInsertPosition(editor)]).toEqual(
      [19, 19],
    );
  });

  test.each([
    [{ leftMargin: 13 }, 0, {}, "ILLEGAL_SIZE"],
    [{ leftMargin: -1 }, 0, {}, "ILLEGAL_SIZE"],
    [{ rightMargin: 1e9 }, 0, {}, "ILLEGAL_SIZE"],
    [{ alignment: 7 }, 0, {}, "INVALID_TYPE"],
    [{}, 7, {}, "INVALID_RANGE"],
    [{}, 0, { editable: false }, "READ_ONLY_FILE"],
    [{}, 0, { maxLength: prose.length }, "ILLEGAL_SIZE"],
  ])("refuses %o, amount %d, with %o", (settings, amount, args, code) => {
    const { editor, contents, isUnsaved } = showEditor(prose, args);
    expect(Xm.DtEditorFormat(editor, { ...within(0), ...settings }, amount)).toBe(
      Xm[`DtEDITOR_${code}`],
    );
    expect([contents(), isUnsaved()]).toEqual([prose, false]);
  });
});

test("nothing shows between DtEditorDisableRedisplay and as many DtEditorEnableRedisplay", () => {
  const args = { showStatusLine: true, columns: 60, blinkRate: 0 };
  const { editor, text, part } = showEditor("old", args);
  const before = widgetPixels(text);
  for (let times = 0; times < 2; times++) Xm.DtEditorDisableRedisplay(editor);
  Xm.DtEditorSetContents(editor, "new\ntext");
  Xm.DtEditorEnableRedisplay(editor);
  expect([widgetPixels(text), part("totalText").value]).toEqual([before, "1"]);
  Xm.DtEditorEnableRedisplay(editor);
  expect(widgetPixels(text)).toEqual(widgetPixels(showEditor("new\ntext", args).text));
  expect(part("totalText").value).toBe("2");
});

test("DtEditorGetSizeHints gives the sizes that hold whole rows and columns, realized or not", () => {
  const { top, user } = startApp();
  const editor = add(Xm.DtCreateEditor, top, "it", { showStatusLine: true });
  const hints = Xm.DtEditorGetSizeHints(editor);
  Xm.XtRealizeWidget(top);
  expect(Xm.DtEditorGetSizeHints(editor)).toEqual(hints);
  const { base_width, base_height, width_inc, height_inc, min_width, min_height } = hints;
  expect([width_inc, height_inc, min_width - base_width, min_height - base_height]).toEqual([
    6, 13, 6, 13,
  ]);
  user.resize(top, base_width + 50 * width_inc, base_height + 9 * height_inc - 1);
  expect([editor.columns, editor.rows]).toEqual([50, 8]);
});

test("DtEditorReset starts afresh", () => {
  const { editor, user, contents, isUnsaved } = showEditor("one");
  user.key("Insert", "x");
  Xm.DtEditorFind(editor, "n");
  Xm.XmTextSetString(Xm.DtEditorGetMessageTextFieldID(editor), "old news");
  Xm.DtEditorReset(editor);
  expect([contents(), isUnsaved(), editor.overstrike, Xm.DtEditorUndoEdit(editor)]).toEqual([
    "",
    false,
    false,
    false,
  ]);
  Xm.DtEditorInsert(editor, "one");
  expect([Xm.DtEditorFind(editor, null), Xm.DtEditorGetMessageTextFieldID(editor).value]).toEqual([
    false,
    "",
  ]);
});

test("help names the part, or goes to an ancestor if the editor has none", () => {
  const { top, user } = startApp();
  const form = add(Xm.XmCreateForm, top, "form");
  const editor = add(Xm.DtCreateEditor, form, "it", { showStatusLine: true });
  Xm.XtRealizeWidget(top);
  user.focus(top);
  const outer = record(form, "helpCallback");
  user.key("F1");
  const calls = record(editor, "helpCallback");
  user.key("F1", "Control_L+Tab", "F1");
  for (const name of ["statusArea", "totalText", "messageText", "overstrikeLabel"])
    Xm.XtCallCallbacks(Xm.XtNameToWidget(editor, `*${name}`), "helpCallback", { event: null });
  const names =
    "EDIT_WINDOW STATUS_CURRENT_LINE STATUS_LINE STATUS_TOTAL_LINES STATUS_MESSAGE STATUS_OVERSTRIKE";
  expect(calls.map(({ reason }) => reason)).toEqual(
    names.split(" ").map((name) => Xm[`DtEDITOR_HELP_${name}`]),
  );
  expect(outer.map(({ reason }) => reason)).toEqual([Xm.XmCR_HELP]);
});

test.each([
  ["किताबें", "किताब", "किताब"],
  ["I ❤\ufe0f it", "❤", "❤\ufe0f"],
])("in %s, a search for %s finds it", (contents, sought, found) => {
  const { editor, selection } = showEditor(contents);
  expect([Xm.DtEditorFind(editor, sought), selection()]).toEqual([true, found]);
});

test("editing keeps a carriage return with its newline", () => {
  const { user, contents, text } = showEditor("one\r\ntwo\n");
  user.key("End");
  user.type("X");
  user.moveTo(text, { x: 150, y: 12 });
  user.click();
  user.type("Y");
  expect(contents()).toBe("oneXY\r\ntwo\n");
  user.key("Right", "BackSpace");
  expect(contents()).toBe("oneXYtwo\n");
});

test("text that is added to a file with CRLF line ends does not double them", () => {
  const { editor } = showEditor({ type: Xm.DtEDITOR_DATA, value: { data: { buf: "a\r\n" } } });
  Xm.DtEditorAppend(editor, "b\r\nc\n");
  const saved = { type: Xm.DtEDITOR_DATA };
  Xm.DtEditorGetContents(editor, saved, false, false);
  expect(new TextDecoder().decode(saved.value.data.buf)).toBe("a\r\nb\r\nc\r\n");
});

test("a position within an emoji does not split it", () => {
  const { editor, contents } = showEditor("a😀b");
  Xm.DtEditorReplace(editor, 2, 3, "x");
  expect(contents()).toBe("axb");
});
