import * as Xm from "xm-canvas";
import { add, record, startApp, widgetPixels } from "../support/app.js";
import { isShowing } from "../support/menus.js";

/** A button with three entries, built with argument lists and counts as a C program would. */
function createButton(parent, name, label, ownPane) {
  const args = [];
  Xm.XtSetArg(args, Xm.XmNlabelString, Xm.XmStringCreateLocalized(label));
  const button = Xm.DtCreateMenuButton(parent, name, args, 1);
  Xm.XtManageChild(button);
  const pane = ownPane?.(button) ?? Xm.XtVaGetValues(button, Xm.DtNsubMenuId, null).subMenuId;
  const entries = ["North", "East", "West"].map((entry) =>
    Xm.XmCreatePushButton(pane, entry, null, 0),
  );
  Xm.XtManageChildren(entries, 3);
  Xm.XtVaSetValues(button, Xm.DtNsubMenuId, pane, null);
  return { button, pane, entries };
}

function open() {
  const started = startApp();
  const box = add(Xm.XmCreateRowColumn, started.top, "box");
  const plain = createButton(box, "go", "Go");
  const tearing = createButton(box, "face", "Face", (button) =>
    Xm.XmCreatePopupMenu(
      button,
      "own",
      [Xm.XtSetArg(Xm.XmNtearOffModel, Xm.XmTEAR_OFF_ENABLED)],
      1,
    ),
  );
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, box, plain, tearing };
}

test("its own pane is a popup, named after it, under both spellings of the resource", () => {
  const { button, pane } = open().plain;
  expect([pane.name, pane.rowColumnType, Xm.XtParent(Xm.XtParent(pane))]).toEqual([
    "submenu_go",
    Xm.XmMENU_POPUP,
    button,
  ]);
  expect(Xm.XtGetValues(button, [Xm.DtNsubMenuID]).subMenuID).toBe(pane);
});

test.each([1, 3])("button %i posts the pane below it, after cascadingCallback", (number) => {
  const { user, plain } = open();
  const { button, pane, entries } = plain;
  const [cascades, choices] = [
    record(button, Xm.DtNcascadingCallback),
    record(entries[1], Xm.XmNactivateCallback),
  ];
  user.moveTo(button);
  user.press(number);
  expect(Xm.XtTranslateCoords(pane, 0, 0)).toEqual(Xm.XtTranslateCoords(button, 0, button.height));
  expect(button.accessible().states).toEqual({ haspopup: "menu", expanded: true });
  user.moveTo(entries[1]);
  user.wait(300);
  user.release(number);
  expect([cascades.map(({ reason }) => reason), choices.length, isShowing(pane)]).toEqual([
    [Xm.XmCR_CASCADING],
    1,
    false,
  ]);
});

test("a click leaves the pane posted, and another takes it down", () => {
  const { user, plain } = open();
  const afterClick = () => (user.clickOn(plain.button), isShowing(plain.pane));
  expect([afterClick(), afterClick()]).toEqual([true, false]);
});

test.each(["space", "Escape", "Menu"])("the key %s posts it", (key) => {
  const { user, top, plain } = open();
  const choices = record(plain.entries[2], Xm.XmNactivateCallback);
  user.key(key, "Up", "Return");
  expect([choices.length, Xm.XmGetFocusWidget(top)]).toEqual([1, plain.button]);
});

test("a pane that has replaced its own is posted, and can be torn off", () => {
  const { user, tearing } = open();
  user.clickOn(tearing.button);
  user.clickOn(Xm.XmGetTearOffControl(tearing.pane));
  expect([isShowing(tearing.pane), Xm.XtParent(tearing.pane).title]).toEqual([true, "Face"]);
  expect(isShowing(Xm.XtNameToWidget(tearing.button, "*submenu_face"))).toBe(false);
});

test("a glyph from bitmap data is drawn at its right end", () => {
  const { display, plain } = open();
  const { button } = plain;
  const { background, depth } = Xm.XtVaGetValues(button, Xm.XmNbackground, Xm.XmNdepth, null);
  const bits = new Uint8Array(32).fill(0xff);
  const glyph = Xm.XCreatePixmapFromBitmapData(
    display,
    Xm.DefaultRootWindow(display),
    bits,
    16,
    16,
    0xff0000,
    background,
    depth,
  );
  Xm.XtVaSetValues(button, Xm.DtNcascadePixmap, glyph, null);
  const rows = widgetPixels(button).filter((row) => row.includes(0xff0000));
  expect([rows.length, rows[0].indexOf(0xff0000)]).toEqual([16, button.width - 6 - 16]);
});

test("a pulldown pane is refused, and the button keeps its own", () => {
  const { box, plain, warnings } = open();
  Xm.XtSetValues(plain.button, { subMenuId: Xm.XmCreatePulldownMenu(box, "wrong") });
  expect([plain.button.subMenuId, warnings]).toEqual([
    plain.pane,
    [expect.stringMatching(/expected a popup menu/)],
  ]);
});

test("DtIsMenuButton knows one from a cascade button", () => {
  const bar = Xm.XmCreateMenuBar(startApp().top, "bar");
  const cascade = Xm.XmCreateCascadeButton(bar, "cascade");
  const button = Xm.DtCreateMenuButton(Xm.XmCreateForm(startApp().top, "form"), "button");
  expect([Xm.DtIsMenuButton(button), Xm.DtIsMenuButton(cascade)]).toEqual([true, false]);
});
