import * as Xm from "xm-canvas";
import { add, record, showOne, startApp, widgetPixels } from "../support/app.js";

const MULTI_LINE = { editMode: Xm.XmMULTI_LINE_EDIT, rows: 4, columns: 20 };
const numbered = (count) => Array.from({ length: count }, (_, n) => `line ${n}`).join("\n");

/** A focused field above a Text. */
function showPair(fieldArgs, textArgs) {
  const started = startApp();
  const box = add(Xm.XmCreateRowColumn, started.top, "box");
  const field = add(Xm.XmCreateTextField, box, "field", fieldArgs);
  const text = add(Xm.XmCreateText, box, "text", { ...MULTI_LINE, ...textArgs });
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, box, field, text };
}

function pointAt(user, widget, position) {
  const { x, y } = Xm.XmTextPosToXY(widget, position);
  user.moveTo(widget, { x, y: y - 2 });
}

describe.each([
  ["XmTextField", Xm.XmCreateTextField],
  ["XmText", Xm.XmCreateText],
])("%s", (_name, create) => {
  test("a modify callback can refuse an edit, or change its text and range", () => {
    const { widget, user } = showOne(create, {
      modifyVerifyCallback(_widget, _clientData, data) {
        if (data.text.ptr === "1") data.doit = false;
        else if (data.text.ptr === "!")
          Object.assign(data, { startPos: 0, text: { ptr: "okay", length: 2 } });
        else data.text.ptr = data.text.ptr?.toUpperCase() ?? null;
      },
    });
    const changes = record(widget, "valueChangedCallback");
    user.type("a1b");
    expect([widget.value, changes.length]).toEqual(["AB", 2]);
    user.type("!");
    expect([widget.value, widget.cursorPosition]).toEqual(["ok", 2]);
  });

  test("the wide callbacks get what the narrow ones leave", () => {
    const { widget, user } = showOne(create, {
      modifyVerifyCallback: (_widget, _clientData, { text }) => (text.ptr = "b"),
      modifyVerifyCallbackWcs: (_widget, _clientData, { text }) =>
        Object.assign(text, { wcsptr: `${text.wcsptr}c`, length: 2 }),
    });
    user.type("a");
    expect(widget.value).toBe("bc");
  });

  test("a motion callback can hold the cursor back", () => {
    const { widget, user } = showOne(create, {
      value: "> prompt",
      cursorPosition: 3,
      motionVerifyCallback: (_widget, _clientData, data) => (data.doit = data.newInsert >= 2),
    });
    user.key("Left", "Left", "Shift_L+Home");
    expect([widget.cursorPosition, Xm.XmTextGetSelection(widget)]).toEqual([2, null]);
  });

  test("maxLength and editable limit the user but not the program", () => {
    const { widget, user } = showOne(create, { maxLength: 2 });
    user.type("abc");
    Xm.XmTextInsert(widget, 2, "de");
    Xm.XmTextSetEditable(widget, false);
    user.key("BackSpace");
    Xm.XmTextReplace(widget, 0, 1, "A");
    expect(Xm.XtGetValues(widget, ["value"]).value).toBe("Abde");
  });

  test("the cursor, deletion and overstrike go by graphemes", () => {
    const [family, flag, accented] = ["👩‍👩‍👧", "🇳🇴", "e\u0301"];
    const { widget, user } = showOne(create, { value: `${family}${flag}${flag}${accented}z` });
    user.key("Right", "Right");
    expect(widget.cursorPosition).toBe(family.length + flag.length);
    user.key("Delete", "BackSpace", "Insert", "x");
    expect(widget.value).toBe(`${family}xz`);
  });

  test("without pendingDelete, typing leaves the selected text", () => {
    const { widget, user } = showOne(create, { value: "abc", pendingDelete: false });
    user.key("Shift_L+End", "d");
    expect(widget.value).toBe("abcd");
  });

  test("it blinks only while it has the focus, and leaves no timer behind", () => {
    const { widget, user, display, top } = showOne(create, {});
    const lit = widgetPixels(widget);
    user.wait(500);
    expect(widgetPixels(widget)).not.toEqual(lit);
    user.wait(500);
    expect(widgetPixels(widget)).toEqual(lit);
    user.blur();
    expect(display.clock.pending).toBe(0);
    user.focus(top);
    Xm.XtDestroyWidget(widget);
    user.wait(50);
    expect(display.clock.pending).toBe(0);
  });

  test("it may be destroyed by its own callback", () => {
    const { widget, user, warnings, display } = showOne(create, {
      modifyVerifyCallback: Xm.XtDestroyWidget,
    });
    const destroyed = record(widget, Xm.XmNdestroyCallback);
    Xm.XmTextSetString(widget, "gone");
    user.type("a");
    expect(destroyed).toHaveLength(1);
    expect(warnings).toEqual([]);
    expect(display.clock.pending).toBe(0);
  });

  test("bad values warn and are left as they were", () => {
    const { widget, warnings } = showOne(create, {});
    Xm.XtSetValues(widget, { columns: 0, maxLength: -1, selectionArray: "select_nothing" });
    expect([widget.columns, widget.maxLength, warnings.length]).toEqual([20, 2 ** 31 - 1, 3]);
  });

  test("positions and points convert both ways", () => {
    const { widget } = showOne(create, { value: "x".repeat(50) });
    const { x, y } = Xm.XmTextPosToXY(widget, 3);
    expect([x, y, Xm.XmTextXYToPos(widget, x, y)]).toEqual([27, Xm.XmTextGetBaseline(widget), 3]);
    expect(Xm.XmTextPosToXY(widget, 40)).toBeNull();
    Xm.XmTextShowPosition(widget, 40);
    expect(Xm.XmTextPosToXY(widget, 40)).not.toBeNull();
  });
});

test("a losing-focus callback can keep Tab from leaving, and is asked once", () => {
  const { field, text, user } = showPair({
    losingFocusCallback: (widget, _clientData, data) => (data.doit = widget.value !== ""),
  });
  const asked = record(field, "losingFocusCallback");
  user.key("Tab", "a", "Tab", "Tab");
  expect([field.value, text.value, asked.length]).toEqual(["a", "\t", 2]);
});

test("the clipboard works by Motif's keys, by Ctrl and by the functions", () => {
  const { field, text, user } = showPair({ value: "ab" });
  user.key("Control_L+a", "Control_L+Insert", "Tab", "Control_L+v", "Shift_L+Insert");
  user.key("Shift_L+Left", "Control_L+x", "Home");
  expect([Xm.XmTextPaste(text), text.value]).toEqual([true, "baba"]);
  expect([Xm.XmTextCopy(text), Xm.XmTextFieldCut(field)]).toEqual([false, false]);
});

test("there is one primary selection, which the second button copies or moves", () => {
  const { field, text, user } = showPair({ value: "one two" }, { value: "[]" });
  const lost = record(field, "losePrimaryCallback");
  Xm.XmTextFieldSetSelection(field, 0, 3);
  pointAt(user, text, 1);
  user.click(2);
  user.keyDown("Shift_L");
  user.click(2);
  user.keyUp("Shift_L");
  expect([field.value, text.value]).toEqual([" two", "[oneone]"]);
  Xm.XmTextFieldSetSelection(field, 0, 2);
  Xm.XmTextSetSelection(text, 1, 4);
  expect(Xm.XmTextGetSelectionPosition(field)).toBeNull();
  expect(lost).toHaveLength(2);
});

test("a drag below the text scrolls until it ends, and Escape undoes it", () => {
  const { widget, user, display } = showOne(Xm.XmCreateText, {
    ...MULTI_LINE,
    blinkRate: 0,
    value: numbered(9),
  });
  pointAt(user, widget, 2);
  user.press();
  user.moveTo(widget, { x: 100, y: 200 });
  user.wait(2000);
  expect([Xm.XmTextGetSelection(widget), display.clock.pending]).toEqual([numbered(9).slice(2), 0]);
  user.key("Escape");
  expect([Xm.XmTextGetSelection(widget), widget.cursorPosition]).toEqual([null, 0]);
});

test("widgets that share a source share its text and selection, but not their cursors", () => {
  const { box, text } = showPair({}, { value: "shared" });
  const twin = add(Xm.XmCreateText, box, "twin", { cursorPosition: 0 });
  Xm.XmTextSetSource(twin, Xm.XmTextGetSource(text), 0, 6);
  const changes = record(twin, "valueChangedCallback");
  Xm.XmTextInsert(text, 3, "-");
  Xm.XmTextSetSelection(text, 0, 3);
  Xm.XmTextSetSelection(twin, 4, 7);
  expect([twin.value, twin.cursorPosition, changes]).toEqual(["sha-red", 7, []]);
  expect([Xm.XmTextGetSelection(text), text.cursorPosition]).toEqual(["red", 3]);
  Xm.XtDestroyWidget(text);
  expect(twin.value).toBe("sha-red");
});

test("killed text comes back, and a new line can keep the indentation", () => {
  const { widget } = showOne(Xm.XmCreateText, { ...MULTI_LINE, value: "  a b", cursorPosition: 5 });
  for (const action of ["kill-previous-word", "newline-and-indent", "unkill", "newline-and-backup"])
    Xm.XtCallActionProc(widget, action);
  expect([widget.value, widget.cursorPosition]).toEqual(["  a \n  b\n", 8]);
});

test("searching and substrings reach across a large text", () => {
  const value = numbered(20_000);
  const { widget } = showOne(Xm.XmCreateText, { ...MULTI_LINE, value });
  const at = value.indexOf("line 19999");
  expect(Xm.XmTextFindString(widget, 0, "line 19999", Xm.XmTEXT_FORWARD)).toBe(at);
  expect(Xm.XmTextFindString(widget, at, "line 1\n", Xm.XmTEXT_BACKWARD)).toBe(7);
  expect(Xm.XmTextFindString(widget, 1, "line 0", Xm.XmTEXT_FORWARD)).toBeNull();
  expect(Xm.XmTextGetSubstring(widget, 5, 70_000)).toBe(value.slice(5, 70_005));
});

test("a highlight moves with its text", () => {
  const [moved, placed] = ["abcd", "xxabcd"].map(
    (value) => showOne(Xm.XmCreateTextField, { value, cursorPositionVisible: false }).widget,
  );
  const plain = widgetPixels(placed);
  Xm.XmTextSetHighlight(moved, 0, 4, Xm.XmHIGHLIGHT_SELECTED);
  Xm.XmTextSetHighlight(moved, 1, 4, Xm.XmHIGHLIGHT_NORMAL);
  Xm.XmTextInsert(moved, 0, "xx");
  Xm.XmTextSetHighlight(placed, 2, 3, Xm.XmHIGHLIGHT_SELECTED);
  expect(widgetPixels(placed)).not.toEqual(plain);
  expect(widgetPixels(moved)).toEqual(widgetPixels(placed));
});

test("changes wait while redisplay is disabled", () => {
  const { widget } = showOne(Xm.XmCreateText, {});
  const empty = widgetPixels(widget);
  Xm.XmTextDisableRedisplay(widget);
  Xm.XmTextSetString(widget, "later");
  expect(widgetPixels(widget)).toEqual(empty);
  Xm.XmTextEnableRedisplay(widget);
  expect(widgetPixels(widget)).not.toEqual(empty);
});

describe("scrolling", () => {
  const showScrolled = (args) =>
    showOne(Xm.XmCreateScrolledText, { ...MULTI_LINE, value: numbered(9), ...args });
  const barOf = (widget) => Xm.XtNameToWidget(widget.parent, "VertScrollBar");

  test("the wheel stops at the end, and the bar and the text follow each other", () => {
    const { widget, user } = showScrolled();
    user.moveTo(widget);
    for (let clicks = 0; clicks < 3; clicks++) user.click(5);
    expect([barOf(widget).value, widget.topCharacter, widget.cursorPosition]).toEqual([5, 35, 0]);
    user.moveTo(barOf(widget), { x: 7, y: 5 });
    user.click();
    expect(widget.topCharacter).toBe(28);
  });

  test("only the new strip is painted", () => {
    const { widget, display } = showScrolled({ cursorPositionVisible: false });
    const exposed = [];
    Xm.XtAddEventHandler(widget, Xm.ExposureMask, false, (_widget, _clientData, { y, height }) =>
      exposed.push([y, height]),
    );
    Xm.XmTextScroll(widget, 1);
    Xm.XSync(display);
    expect(exposed).toEqual([[9 + 3 * 13, 13]]);
  });

  test("the bar reaches all of a wrapped paragraph", () => {
    const { widget, user } = showScrolled({
      wordWrap: true,
      scrollHorizontal: false,
      value: "word ".repeat(100),
    });
    user.moveTo(barOf(widget));
    expect([barOf(widget).maximum, widget.totalLines]).toEqual([25, 25]);
  });
});

test("a function given another kind of widget throws", () => {
  expect(() => Xm.XmTextGetString(startApp().top)).toThrow(/not an XmText/);
});

test("the middle button pastes a list's items, if the list owns the primary selection", () => {
  const { user, box, field } = showPair();
  const list = add(Xm.XmCreateList, box, "list", {
    items: ["one", "two"],
    primaryOwnership: Xm.XmOWN_ALWAYS,
  });
  Xm.XmListSelectPos(list, 2, true);
  user.clickOn(field, 2);
  expect(field.value).toBe("two");
});

test("a composition goes when the focus does", () => {
  const { user, field } = showPair();
  user.blur();
  const before = widgetPixels(field);
  user.focus(field);
  field.accessible().entry.compose("ni", 2);
  user.blur();
  expect(widgetPixels(field)).toEqual(before);
});
