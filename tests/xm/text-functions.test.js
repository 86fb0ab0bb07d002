import * as Xm from "xm-canvas";
import { showOne, widgetPixels } from "../support/app.js";

// The expected values are those of the same calls in C, on Motif 2.3.8.

/** A text with its cursor at 4, and the calls that its callbacks get from then on. */
function showLogged(create, value = "abcdefgh") {
  const { widget } = showOne(create, { value, cursorPosition: 4 });
  const log = [];
  const listen = (name, describe) =>
    Xm.XtAddCallback(widget, name, (_widget, _clientData, data) => log.push(describe(data)));
  listen("modifyVerifyCallback", () => "modify");
  listen("motionVerifyCallback", (data) => `move ${data.currInsert} to ${data.newInsert}`);
  listen("valueChangedCallback", () => "changed");
  listen("gainPrimaryCallback", () => "gain");
  listen("losePrimaryCallback", () => "lose");
  return { widget, log };
}

describe.each([
  ["inserting nothing", (w) => Xm.XmTextInsert(w, 2, ""), [], ["modify", "changed"]],
  [
    "XmTextSetString",
    (w) => Xm.XmTextSetString(w, "12"),
    ["modify", "move 4 to 2", "changed", "move 2 to 0"],
    ["modify", "move 4 to 0", "changed"],
  ],
  [
    "setting the value",
    (w) => Xm.XtSetValues(w, { value: "12" }),
    ["modify", "changed", "move 4 to 0"],
    ["modify", "changed"],
  ],
  ["an empty selection", (w) => Xm.XmTextSetSelection(w, 4, 4), ["gain"], ["gain"]],
  ["a selection past the end", (w) => Xm.XmTextSetSelection(w, 2, 20), [], ["gain", "move 4 to 8"]],
])("%s", (_name, act, ofText, ofField) => {
  test.each([
    ["XmText", Xm.XmCreateText, ofText],
    ["XmTextField", Xm.XmCreateTextField, ofField],
  ])("calls the callbacks of an %s in Motif's order", (_class, create, expected) => {
    const { widget, log } = showLogged(create);
    act(widget);
    expect(log).toEqual(expected);
  });
});

test("emptying an empty Text is no change", () => {
  const { widget, log } = showLogged(Xm.XmCreateText, "");
  Xm.XmTextSetString(widget, "");
  expect(log).toEqual([]);
});

test("a reversed range makes a Text lose its selection", () => {
  const { widget, log } = showLogged(Xm.XmCreateText);
  Xm.XmTextSetSelection(widget, 1, 4);
  Xm.XmTextSetSelection(widget, 6, 3);
  expect(log).toEqual(["gain", "lose", "move 4 to 3"]);
  expect(Xm.XmTextGetSelection(widget)).toBeNull();
});

test.each([2, 5])("inserting at %i, an end of the selection, drops it", (position) => {
  const { widget } = showLogged(Xm.XmCreateTextField);
  Xm.XmTextSetSelection(widget, 2, 5);
  Xm.XmTextInsert(widget, position, "x");
  expect(Xm.XmTextGetSelection(widget)).toBeNull();
});

test("XmTextRemove leaves alone a Text's cursor that is before the selection", () => {
  const { widget } = showLogged(Xm.XmCreateText);
  Xm.XmTextSetSelection(widget, 2, 5);
  Xm.XmTextSetInsertionPosition(widget, 0);
  Xm.XmTextRemove(widget);
  expect(widget.value).toBe("abfgh");
  expect(widget.cursorPosition).toBe(0);
});

describe("a point in a Text", () => {
  const MULTI_LINE = { editMode: Xm.XmMULTI_LINE_EDIT, value: "one two\nthree four" };

  test("is the end if it is below the last line", () => {
    const { widget, user } = showOne(Xm.XmCreateText, { ...MULTI_LINE, rows: 6 });
    user.moveTo(widget, { x: 30, y: 60 });
    user.click();
    expect(widget.cursorPosition).toBe(18);
    expect(Xm.XmTextXYToPos(widget, 30, 35)).toBe(18);
  });

  test("in the bottom margin is on the last row for a click, and beyond it for XmTextXYToPos", () => {
    const { widget, user } = showOne(Xm.XmCreateText, { ...MULTI_LINE, rows: 2 });
    user.moveTo(widget, { x: 30, y: 36 });
    user.click();
    expect(widget.cursorPosition).toBe(12);
    expect(Xm.XmTextXYToPos(widget, 30, 36)).toBe(18);
  });
});

test("a field that would show nothing after a deletion scrolls back by half its width", () => {
  const { widget } = showOne(Xm.XmCreateTextField, { value: "x".repeat(99) });
  Xm.XmTextSetInsertionPosition(widget, 99);
  Xm.XmTextReplace(widget, 70, 99, "");
  expect(Xm.XmTextPosToXY(widget, 70).x).toBe(69);
});

test("an insensitive field that scrolls leaves no trace of its cursor", () => {
  const { widget, display } = showOne(Xm.XmCreateTextField, { sensitive: false });
  widgetPixels(widget);
  Xm.XmTextInsert(widget, 0, "enough words to make the field scroll");
  const scrolled = widgetPixels(widget);
  Xm.XClearArea(display, Xm.XtWindow(widget), 0, 0, 0, 0, true);
  expect(widgetPixels(widget)).toEqual(scrolled);
});
