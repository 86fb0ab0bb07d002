import { settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();
const valueOf = (page, name = "text") => page.evaluate((name) => window.ui[name].value, name);
const pictureOf = (page) => page.evaluate(() => document.querySelector("canvas").toDataURL());

/** A field above a scrolled text, which has the focus. */
async function openEditor(args = {}, displayOptions = {}, contextOptions = {}) {
  const page = await harness.open(contextOptions);
  await page.evaluate(
    ([args, displayOptions]) => {
      const { Xm, log } = window;
      const display = Xm.XOpenDisplay("canvas", {
        clock: new Xm.VirtualClock(),
        ...displayOptions,
      });
      const top = Xm.XtAppInitialize("Demo", { display });
      Xm.XtAppAddActions(top.app, { Log: (_widget, _event, [word]) => log.push(word) });
      const box = Xm.XtCreateManagedWidget("box", Xm.RowColumn, top);
      const field = Xm.XtCreateManagedWidget("field", Xm.TextField, box);
      const text = Xm.XmCreateScrolledText(box, "text", {
        editMode: "multi_line_edit",
        rows: 5,
        columns: 40,
        ...args,
      });
      Xm.XtManageChild(text);
      Xm.XtRealizeWidget(top);
      Xm.XSync(display);
      window.ui = { display, field, text };
    },
    [args, displayOptions],
  );
  await page.locator("#before").focus();
  for (const key of ["Tab", "Tab"]) await page.keyboard.press(key);
  const session = await page.context().newCDPSession(page);
  const compose = (text, more) =>
    session.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...more,
    });
  const keyEvent = (type, fields) => session.send("Input.dispatchKeyEvent", { type, ...fields });
  return { page, keyboard: page.keyboard, compose, keyEvent };
}

describe.each([true, false])("with accessibility %s", (accessibility) => {
  test("keys, composition and commits without one all enter text", async () => {
    const { page, keyboard, compose } = await openEditor({}, { accessibility });
    await keyboard.type("Hi !\n");
    const before = await pictureOf(page);
    await compose("に");
    await compose("にほん");
    expect([await valueOf(page), (await pictureOf(page)) === before]).toEqual(["Hi !\n", false]);
    await keyboard.insertText("日本");
    await keyboard.insertText("語");
    await keyboard.type(".");
    expect(await valueOf(page)).toBe("Hi !\n日本語.");
  });

  test("the system's clipboard works both ways", async () => {
    const { page, keyboard } = await openEditor({ value: "from Motif" }, { accessibility });
    for (const key of ["Control+a", "Control+x"]) await keyboard.press(key);
    await page.locator("#after").focus();
    await keyboard.press("Control+v");
    await keyboard.type(" and back");
    for (const key of ["Control+a", "Control+c", "Shift+Tab", "Control+v", "Shift+Insert"])
      await keyboard.press(key);
    expect(await valueOf(page)).toBe("from Motif and back".repeat(2));
    for (const key of ["Control+Shift+ArrowLeft", "Control+Insert"]) await keyboard.press(key);
    await page.locator("#before").press("Control+v");
    expect(await page.locator("#before").inputValue()).toBe("back");
  });
});

test("a cancelled composition leaves nothing, and one over a selection replaces it", async () => {
  const { page, keyboard, compose } = await openEditor({ value: "old" });
  const before = await pictureOf(page);
  await compose("か");
  await compose("");
  expect([await valueOf(page), await pictureOf(page)]).toEqual(["old", before]);
  await keyboard.press("Shift+End");
  await compose("o");
  await keyboard.insertText("ö");
  expect(await valueOf(page)).toBe("ö");
});

test("an on-screen keyboard can recompose a word that is already there", async () => {
  const { page, keyboard, compose } = await openEditor({ value: "a teh", cursorPosition: 5 });
  await compose("te", { replacementStart: 2, replacementEnd: 5 });
  await keyboard.insertText("the");
  await page.evaluate(() => document.execCommand("delete"));
  expect(await valueOf(page)).toBe("a th");
});

test("dead keys work with and without a composition, and so does Option on a Mac", async () => {
  const { page, keyboard, compose, keyEvent } = await openEditor();
  const strike = async (fields) => {
    await keyEvent("keyDown", fields);
    await keyEvent("keyUp", { ...fields, text: undefined });
  };
  await strike({ key: "Dead", code: "Equal" });
  await strike({ key: "e", code: "KeyE", text: "é" });
  await strike({ key: "Dead", code: "BracketLeft" });
  await compose("^");
  await strike({ key: "o", code: "KeyO", windowsVirtualKeyCode: 229 });
  await keyboard.insertText("ô");
  await strike({ key: "€", code: "Digit2", modifiers: 1 });
  await keyboard.insertText("€");
  await strike({ key: "ж", code: "Semicolon", text: "ж" });
  expect(await valueOf(page)).toBe("éô€ж");
});

test("an emoji is one character to the arrows and to Backspace", async () => {
  const { page, keyboard } = await openEditor();
  for (const emoji of ["😀", "👩‍👩‍👧", "👍🏽"]) await keyboard.insertText(emoji);
  for (const key of ["ArrowLeft", "Backspace", "-"]) await keyboard.press(key);
  expect(await valueOf(page)).toBe("😀-👍🏽");
});

test("translations for printable keys win, and a refused character leaves the element too", async () => {
  const { page, keyboard } = await openEditor({
    translations: "#override <Key>q: Log(q)\n<Key>w: self-insert() Log(w)",
    maxLength: 2,
    verifyBell: false,
  });
  await keyboard.type("aqw");
  await keyboard.insertText("z");
  const shown = await page.getByRole("textbox", { name: "text" }).inputValue();
  expect([await valueOf(page), shown, await takeLog(page)]).toEqual(["aw", "aw", ["q", "w"]]);
});

test("a screen reader sees a bounded part of a huge text, and can move and edit in it", async () => {
  const { page, keyboard } = await openEditor();
  await page.evaluate(() => {
    const value = Array.from({ length: 100_000 }, (_, n) => `line ${n}`).join("\n");
    window.Xm.XtSetValues(window.ui.text, { value, cursorPosition: value.indexOf("line 50000") });
  });
  await settle(page);
  const element = page.getByRole("textbox", { name: "text" });
  const excerpt = await element.inputValue();
  expect(excerpt.length).toBeLessThan(11_000);
  await element.evaluate(
    (area, at) => area.setSelectionRange(at, at + 4),
    excerpt.indexOf("line 50001"),
  );
  await keyboard.insertText("row");
  expect(await valueOf(page)).toContain("line 50000\nrow 50001\n");
  await page.getByRole("textbox", { name: "field" }).fill("filled");
  expect(await valueOf(page, "field")).toBe("filled");
  await element.focus();
  for (const key of ["Control+a", "x"]) await keyboard.press(key);
  expect(await valueOf(page)).toBe("x");
});

test("the middle button pastes the primary selection once", async () => {
  const { page, keyboard } = await openEditor({ value: "word" });
  await keyboard.press("Shift+End");
  await page.getByRole("textbox", { name: "field" }).click({ button: "middle" });
  expect([await valueOf(page, "field"), await valueOf(page)]).toEqual(["word", "word"]);
});

test("XmTextCopy and XmTextPaste use the system's clipboard where that is allowed", async () => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const { page } = await openEditor({ value: "ours" }, {}, { permissions });
  const copied = await page.evaluate(async () => {
    const { Xm, ui } = window;
    Xm.XmTextSetSelection(ui.text, 0, 4);
    Xm.XmTextCopy(ui.text);
    const text = await navigator.clipboard.readText();
    await navigator.clipboard.writeText("their\r\nlines");
    Xm.XmTextPaste(ui.field);
    return text;
  });
  expect(copied).toBe("ours");
  await page.waitForFunction(() => window.ui.field.value === "their lines");
});

test("the Escape that lets Tab out is not passed to the dialog, but the next one is", async () => {
  const { page, keyboard } = await openEditor();
  await page.evaluate(
    () => (window.ui.field.parent.takeDialogKey = (key) => window.log.push(key) > 0),
  );
  await keyboard.press("Escape");
  expect(await takeLog(page)).toEqual([]);
  await keyboard.press("Escape");
  expect(await takeLog(page)).toEqual(["cancel"]);
});

test("a field is named by the label before it, and a text's element follows its editMode", async () => {
  const { page } = await openEditor();
  await page.evaluate(() => {
    const { Xm, ui } = window;
    Xm.XtCreateManagedWidget("label", Xm.Label, ui.field.parent, {
      labelString: "Surname",
      positionIndex: 0,
    });
    Xm.XSync(ui.display);
    Xm.XtSetValues(ui.text, { editMode: Xm.XmSINGLE_LINE_EDIT });
  });
  await settle(page);
  expect([
    await page.getByRole("textbox", { name: "Surname" }).count(),
    await page.locator("textarea").count(),
  ]).toEqual([1, 0]);
});

test("Tab is typed, but Escape and then Tab leaves", async () => {
  const { page, keyboard } = await openEditor();
  for (const key of ["Tab", "Escape", "Tab"]) await keyboard.press(key);
  expect([await valueOf(page), await page.evaluate(() => document.activeElement.id)]).toEqual([
    "\t",
    "after",
  ]);
});
