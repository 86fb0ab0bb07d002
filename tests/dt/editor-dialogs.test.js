import * as Xm from "xm-canvas";
import { record } from "../support/app.js";
import { showEditor } from "../support/editor.js";

/** An editor with one of its dialogs open, and ways to work that. */
function showDialog(invoke, name, contents, args, options) {
  const shown = showEditor(contents, args, options);
  const { editor, user, app } = shown;
  Xm.DtEditorRegisterSpellFilter(app, "spell", (text) => text.match(/\b(teh|wich)\b/g) ?? []);
  invoke(editor);
  const dialog = shown.part(name);
  const within = (child) => Xm.XtNameToWidget(dialog, `*${child}`);
  user.focus(dialog);
  return {
    ...shown,
    dialog,
    within,
    press: (child) => user.clickOn(within(child)),
    fill(child, text) {
      user.clickOn(within(child));
      user.key("Control_L+a", "BackSpace");
      user.type(text);
    },
  };
}

const showFind = (...rest) => showDialog(Xm.DtEditorInvokeFindChangeDialog, "findDialog", ...rest);
const showFormat = (...rest) => showDialog(Xm.DtEditorInvokeFormatDialog, "formatDialog", ...rest);
const showSpell = (...rest) => showDialog(Xm.DtEditorInvokeSpellDialog, "spellDialog", ...rest);

function noticeOf(editor) {
  const box = Xm.XtNameToWidget(editor, "*information");
  return box?.isManaged ? String(box.messageString) : undefined;
}

describe("the find dialog", () => {
  test("works by keyboard alone", () => {
    const { user, editor, selection, contents, dialog, warnings } = showFind("a cat, a cat, a cat");
    user.type("cat\n\n");
    expect([selection(), editor.cursorPosition]).toEqual(["cat", 12]);
    user.type("\tdog\t");
    user.key("Right", "Return");
    expect([contents(), selection()]).toEqual(["a cat, a dog, a cat", "cat"]);
    user.key("Right", "space", "Escape");
    expect([contents(), dialog.isManaged, warnings]).toEqual(["a dog, a dog, a dog", false, []]);
  });

  test("changes the match that it showed, though a field has taken the selection", () => {
    const { fill, press, contents } = showFind("a a a");
    fill("changeText", "wrong");
    fill("findText", "a");
    press("findButton");
    fill("changeText", "b");
    press("changeButton");
    expect(contents()).toBe("b a a");
  });

  test("does not change a selection that is no match", () => {
    const { editor, fill, press, contents } = showFind("keep a");
    fill("findText", "a");
    Xm.DtEditorSelectAll(editor);
    press("changeButton");
    expect(contents()).toBe("keep ");
  });

  test("says when there is no match, in words that a resource file can change", () => {
    const options = { resources: "*messages.notFound: Pas de %s" };
    const { editor, user } = showFind("cat", {}, options);
    user.type("dog\n");
    expect(noticeOf(editor)).toBe("Pas de dog");
  });

  test("takes the keyboard again when it is invoked while open", () => {
    const { editor, user, within, contents } = showFind("");
    user.key("Tab");
    user.focus(editor);
    Xm.DtEditorInvokeFindChangeDialog(editor);
    user.type("x");
    expect([within("findText").value, contents()]).toEqual(["x", ""]);
  });

  test("offers only what can be done", () => {
    const { editor, user, within } = showFind("cat");
    const offered = () =>
      ["findButton", "changeButton", "changeAllButton"].map((name) => within(name).sensitive);
    expect([offered(), within("Help").sensitive]).toEqual([[false, false, false], false]);
    user.type("c");
    expect(offered()).toEqual([true, true, true]);
    Xm.XtSetValues(editor, { editable: false });
    expect(offered()).toEqual([true, false, false]);
  });

  test("shares its strings with the functions, until a reset", () => {
    const { editor, user, press, within, contents, dialog } = showFind("a a");
    user.type("a\tb");
    press("Close");
    expect(Xm.DtEditorChange(editor, null, Xm.DtEDITOR_NEXT_OCCURRENCE) && contents()).toBe("b a");
    Xm.DtEditorFind(editor, "z");
    Xm.DtEditorInvokeFindChangeDialog(editor);
    expect([within("findText").value, within("changeText").value]).toEqual(["z", "b"]);
    Xm.DtEditorReset(editor);
    expect(dialog.isManaged).toBe(false);
    Xm.DtEditorInvokeFindChangeDialog(editor);
    expect([within("findText").value, within("changeText").value]).toEqual(["", ""]);
  });
});

describe("the format dialog", () => {
  test("formats a paragraph or everything, and lends DtEditorFormat its settings", () => {
    const { editor, fill, press, within, contents } = showFormat("a\n\nb");
    expect([within("leftMarginText").value, within("rightMarginText").value]).toEqual(["0", "30"]);
    fill("leftMarginText", "2");
    fill("rightMarginText", "7");
    press("formatParagraphButton");
    expect(contents()).toBe("  a\n\nb");
    press("rightAlignToggle");
    press("formatAllButton");
    expect(contents()).toBe("      a\n\n      b");
    press("centerToggle");
    Xm.DtEditorFormat(editor, null, Xm.DtEDITOR_FORMAT_ALL);
    expect(contents()).toBe("    a\n\n    b");
  });

  test.each(["", "x", "30", "1.5"])("explains that %j is no left margin", (typed) => {
    const { editor, fill, user, isUnsaved } = showFormat("a  b");
    fill("leftMarginText", typed);
    user.key("Return");
    expect([noticeOf(editor), isUnsaved()]).toEqual([expect.stringContaining("margins"), false]);
  });
});

describe("spelling", () => {
  test("lists each word once, and changes only whole words", () => {
    const { within, fill, press, contents, selection } = showSpell("teh tehran wich teh");
    const listed = () => within("misspelledList").items.map(String);
    expect([listed(), within("changeText").value]).toEqual([["teh", "wich"], "teh"]);
    fill("changeText", "the");
    press("changeAllButton");
    expect([contents(), listed()]).toEqual(["the tehran wich the", ["wich"]]);
    press("findButton");
    expect(selection()).toBe("wich");
    fill("changeText", "which");
    press("changeButton");
    expect([contents(), listed(), within("changeButton").sensitive]).toEqual([
      "the tehran which the",
      [],
      false,
    ]);
  });

  test("the arrow keys choose a word, and Return finds it", () => {
    const { user, selection } = showSpell("teh wich");
    user.key("Down", "Return");
    expect(selection()).toBe("wich");
  });

  test("says when all is well", () => {
    const { editor, dialog } = showSpell("teh");
    Xm.DtEditorSetContents(editor, "the");
    expect(Xm.DtEditorInvokeSpellDialog(editor)).toBe(Xm.DtEDITOR_NO_ERRORS);
    expect([dialog.isManaged, noticeOf(editor)]).toEqual([
      false,
      "No misspelled words were found.",
    ]);
  });

  test.each([
    [null, "has not been registered"],
    [() => JSON.parse("{"), "threw SyntaxError"],
    [() => "teh", "array of words"],
  ])("a filter that fails is reported: %#", (filter, trouble) => {
    showSpell("teh");
    const { editor, app, warnings } = showEditor("teh");
    if (filter) Xm.DtEditorRegisterSpellFilter(app, "spell", filter);
    expect(Xm.DtEditorInvokeSpellDialog(editor)).toBe(Xm.DtEDITOR_SPELL_FILTER_FAILED);
    expect([warnings, noticeOf(editor)]).toEqual([
      [expect.stringContaining(trouble)],
      expect.stringContaining("could not"),
    ]);
  });

  test("a filter may answer later, and only the latest answer counts", async () => {
    const { editor, app, part, warnings } = showEditor("a b", { spellFilter: "slow" });
    const waiting = [];
    Xm.DtEditorRegisterSpellFilter(app, "slow", () => new Promise((...ends) => waiting.push(ends)));
    for (let times = 0; times < 2; times++) Xm.DtEditorInvokeSpellDialog(editor);
    await waiting[1][0](["b"]);
    await waiting[0][0](["a"]);
    expect(part("misspelledList").items.map(String)).toEqual(["b"]);
    Xm.DtEditorInvokeSpellDialog(editor);
    await waiting[2][1](new Error("offline"));
    Xm.DtEditorInvokeSpellDialog(editor);
    Xm.XtDestroyWidget(editor);
    await waiting[3][0](["a"]);
    expect(warnings).toEqual([expect.stringContaining("offline")]);
  });
});

test("every label and title can be given at first, changed later, and put back with null", () => {
  const names = Xm.XtGetResourceList(Xm.dtEditorWidgetClass)
    .map(({ resource_name }) => resource_name)
    .filter((name) => /(Label|DialogTitle)$/.test(name));
  const worded = (word) =>
    Object.fromEntries(names.map((name) => [name, word && `${word} ${name}`]));
  const { editor, app, warnings } = showSpell("teh", { ...worded("old"), showStatusLine: true });
  Xm.DtEditorInvokeFindChangeDialog(editor);
  Xm.DtEditorInvokeFormatDialog(editor);
  Xm.DtEditorRegisterSpellFilter(app, "spell", () => []);
  Xm.DtEditorInvokeSpellDialog(editor);
  const wordsIn = (widget) => [
    String(widget.labelString ?? widget.title),
    ...[...(widget.children ?? []), ...Xm.XtPopupList(widget)].flatMap(wordsIn),
  ];
  const shown = (word) => new Set(wordsIn(editor).filter((text) => text.startsWith(word)));

  expect(names).toHaveLength(21);
  expect(shown("old")).toEqual(new Set(Object.values(worded("old"))));
  Xm.XtSetValues(editor, worded("new"));
  expect(shown("old")).toEqual(new Set());
  expect(shown("new")).toEqual(new Set(Object.values(worded("new"))));
  Xm.XtSetValues(editor, { ...worded(null), dialogTitle: "Notes" });
  expect(wordsIn(editor)).toEqual(expect.arrayContaining(["Notes - Find/Change", "Change To:"]));
  expect(shown("new")).toEqual(new Set());
  expect(warnings).toEqual([]);
});

test("the dialogs take the editor's fonts and colour", () => {
  const { editor, within } = showFormat("", { buttonFontList: "9x15", background: "red" });
  expect([within("Close").fontList, within("Close").background]).toEqual([
    editor.buttonFontList,
    0xff0000,
  ]);
  Xm.XtSetValues(editor, { buttonFontList: "10x20" });
  expect(within("centerToggle").fontList).toBe(editor.buttonFontList);
  expect(within("leftMarginFieldLabel").fontList).toBe(editor.labelFontList);
});

test.each([
  [showFind, ["CHANGE_FIND", "CHANGE_CHANGE", "CHANGE_DIALOG"]],
  [showFormat, ["FORMAT_LEFT_MARGIN", "FORMAT_RIGHT_MARGIN", "FORMAT_ALIGNMENT", "FORMAT_DIALOG"]],
  [showSpell, ["SPELL_MISSPELLED_WORDS", "SPELL_CHANGE", "SPELL_DIALOG"]],
])("F1 at each tab stop, and the Help button, name the part: %#", (show, names) => {
  const { editor, user, press } = show("teh", { helpCallback: () => {} });
  const calls = record(editor, "helpCallback");
  names.forEach(() => user.key("F1", "Tab"));
  press("Help");
  const expected = [...names, names.at(-1)].map((name) => Xm[`DtEDITOR_HELP_${name}`]);
  expect(calls.map(({ reason }) => reason)).toEqual(expected);
});

test("a dialog moves off the line of its match", () => {
  const contents = `${"\n".repeat(10)}needle`;
  const { dialog, text, user, selection } = showFind(contents, { rows: 21, columns: 60 });
  const baseline = Xm.XtTranslateCoords(text, 0, Xm.XmTextPosToXY(text, 10).y).y;
  const shell = Xm.XtParent(dialog);
  const hidesLine = () => shell.y < baseline && baseline < shell.y + shell.height;
  expect(hidesLine()).toBe(true);
  user.type("needle");
  user.key("Return");
  expect([selection(), hidesLine()]).toEqual(["needle", false]);
});

test("typing replaces the last search, and the misspelt word", () => {
  const find = showFind("the cat");
  find.user.type("the");
  find.user.key("Return", "Escape");
  Xm.DtEditorInvokeFindChangeDialog(find.editor);
  find.user.focus(find.dialog);
  find.user.type("cat");
  expect(Xm.XmTextFieldGetString(find.within("findText"))).toBe("cat");

  const spell = showSpell("teh cat");
  spell.user.key("Tab");
  spell.user.type("the");
  spell.press("changeButton");
  expect(spell.contents()).toBe("the cat");
});
