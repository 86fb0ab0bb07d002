import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

/** A focused field within a form, beside two buttons. `log` has the form's and the field's key events. */
function startForm() {
  const started = startApp();
  const { top, user } = started;
  const column = add(Xm.XmCreateRowColumn, top, "column");
  const form = add(Xm.XmCreateForm, column, "form");
  const field = add(Xm.XmCreateTextField, form, "field");
  const [first, second] = ["first", "second"].map((name) =>
    add(Xm.XmCreatePushButton, column, name),
  );
  const log = [];
  const note = (widget, _data, { type }) =>
    void log.push(`${Xm.XtName(widget)} ${type === Xm.KeyPress ? "press" : "release"}`);
  for (const widget of [form, field])
    Xm.XtAddEventHandler(widget, Xm.KeyPressMask | Xm.KeyReleaseMask, false, note);
  Xm.XtRealizeWidget(top);
  user.focus(top);
  Xm.XmProcessTraversal(field, Xm.XmTRAVERSE_CURRENT);
  const keycode = Xm.XKeysymToKeycode(started.display, Xm.XK_a);
  return { ...started, form, field, first, second, log, keycode };
}

test.each(["outside", "within"])(
  "a grabbed key goes to its widget, with the pointer %s it",
  (place) => {
    const { form, field, user, log, keycode } = startForm();
    if (place === "within") user.moveTo(field);
    Xm.XtGrabKey(form, keycode, 0, true);
    user.key("a");
    expect(log).toEqual(["form press", "field release"]);
    Xm.XtUngrabKey(form, keycode, 0);
    user.key("a");
    expect(field.value).toBe("a");
  },
);

test("a button grab outlasts unrealizing", () => {
  const { form, field, user } = startForm();
  const pressed = jest.fn();
  Xm.XtAddEventHandler(form, Xm.ButtonPressMask, false, pressed);
  Xm.XtGrabButton(form, 1, 0, false, Xm.ButtonPressMask);
  Xm.XtUnrealizeWidget(form);
  Xm.XtManageChild(form);
  user.clickOn(field);
  expect(pressed).toHaveBeenCalledTimes(1);
});

test("destroying a widget of the modal cascade removes the grabs after it", () => {
  const { app, first, second } = startForm();
  Xm.XtAddGrab(first, true, false);
  Xm.XtAddGrab(second, true, false);
  Xm.XtDestroyWidget(first);
  expect(app.modalGrabs).toEqual([]);
});

test("a spring-loaded grab is made exclusive, with a warning", () => {
  const { app, first, warnings } = startForm();
  Xm.XtAddGrab(first, false, true);
  expect(app.modalGrabs).toMatchObject([{ isExclusive: true }]);
  expect(warnings).toEqual([expect.stringContaining("must be exclusive")]);
});
