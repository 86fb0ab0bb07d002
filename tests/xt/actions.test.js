import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

/** Two plain widgets side by side, and an action that logs its widget and its parameter. */
function startPair() {
  const started = startApp();
  const log = [];
  Xm.XtAppAddActions(started.app, {
    Note: (widget, _event, [word]) => void log.push(`${Xm.XtName(widget)} ${word}`),
  });
  const row = add(Xm.XmCreateRowColumn, started.top, "row");
  const [host, source] = ["host", "source"].map((name) =>
    Xm.XtCreateManagedWidget(name, Xm.Core, row, { width: 20, height: 20 }),
  );
  Xm.XtOverrideTranslations(host, "<Btn1Down>: Note(own)");
  Xm.XtRealizeWidget(started.top);
  return { ...started, host, source, log };
}

test("what an accelerator overrides works again once its source is destroyed", () => {
  const { host, source, user, log } = startPair();
  Xm.XtSetValues(source, { accelerators: "#override\n<Btn1Down>: Note(accelerator)" });
  Xm.XtInstallAccelerators(host, source);
  user.clickOn(host);
  Xm.XtDestroyWidget(source);
  user.clickOn(host);
  expect(log).toEqual(["source accelerator", "host own"]);
});

test("XtSetValues replaces the whole table, whatever its directive, so a saved one can be put back", () => {
  const { host, user, log } = startPair();
  const { translations } = Xm.XtGetValues(host, ["translations"]);
  const clickBoth = () => [1, 3].forEach((button) => user.clickOn(host, button));
  Xm.XtSetValues(host, { translations: "#override\n<Btn3Down>: Note(temporary)" });
  clickBoth();
  Xm.XtSetValues(host, { translations });
  clickBoth();
  expect(log).toEqual(["host temporary", "host own"]);
});

test("the newest action hook is called first", () => {
  const { app, host, log } = startPair();
  for (const name of ["older", "newer"]) Xm.XtAppAddActionHook(app, () => log.push(name));
  Xm.XtCallActionProc(host, "Note", null, ["action"]);
  expect(log).toEqual(["newer", "older", "host action"]);
});

test("of two actions with one name in a table, the first counts", () => {
  const { app, host, log } = startPair();
  const table = ["first", "second"].map((word) => ({
    string: "Twice",
    proc: () => log.push(word),
  }));
  Xm.XtAppAddActions(app, table);
  Xm.XtCallActionProc(host, "Twice");
  expect(log).toEqual(["first"]);
});

test("XtMenuPopup warns of an event that cannot post a menu", () => {
  const { host, user, warnings } = startPair();
  Xm.XtOverrideTranslations(host, "<Btn1Up>: XtMenuPopup(menu)");
  user.clickOn(host);
  expect(warnings).toEqual([expect.stringContaining("XtMenuPopup: expected a button press")]);
});
