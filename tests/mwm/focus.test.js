import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";
import {
  clickAt,
  drag,
  hasFocus,
  isViewable,
  popUp,
  spot,
  stacked,
  startDesktop,
} from "./desktop.js";

const ASIDE = { x: 400, y: 300 };
const names = (shells) => shells.map(({ title }) => title);

test("a click focuses and raises a window, and still reaches its widget", () => {
  const { top, user, clicks, button } = startDesktop({ title: "main" });
  const other = popUp(top, Xm.TopLevelShell, { title: "other", ...ASIDE });
  expect(hasFocus(other)).toBe(true);
  user.clickOn(button);
  expect([hasFocus(top), clicks]).toEqual([true, ["main"]]);
  expect(names(stacked(top, other))).toEqual(["other", "main"]);
  user.key("Alt_L+F3");
  expect(names(stacked(top, other))).toEqual(["main", "other"]);
});

test("a transient stays above its owner, and is centred on it", () => {
  const { top, user, display } = startDesktop({ title: "main" });
  const dialog = popUp(top, Xm.TransientShell, { title: "dialog" });
  const other = popUp(top, Xm.TopLevelShell, { title: "other", ...ASIDE });
  expect([dialog.x, dialog.y]).toEqual([140, 120]);
  clickAt(user, { x: 105, y: 150 });
  expect(names(stacked(top, dialog, other))).toEqual(["other", "main", "dialog"]);
  Xm.XLowerWindow(display, Xm.XtWindow(dialog));
  expect(names(stacked(top, dialog, other))).toEqual(["main", "dialog", "other"]);
});

test("transients that are for each other do no harm", () => {
  const { top, user } = startDesktop();
  const first = popUp(top, Xm.TransientShell);
  const second = popUp(top, Xm.TransientShell, { transientFor: first, ...ASIDE });
  Xm.XtSetValues(first, { transientFor: second });
  user.key("Control_L+F6", "Control_L+F6");
  expect(hasFocus(first)).toBe(true);
});

test.each([
  ["an exclusive grab", {}, Xm.XtGrabExclusive],
  ["mwmInputMode", { mwmInputMode: Xm.MWM_INPUT_FULL_APPLICATION_MODAL }, Xm.XtGrabNone],
])("a dialog that is modal by %s keeps the focus and the top", (_, args, grab) => {
  const { top, user, clicks, button, display } = startDesktop();
  const other = popUp(top, Xm.TopLevelShell, { x: 400, y: 100 });
  const modal = popUp(top, Xm.TransientShell, { ...args, ...ASIDE }, grab);
  user.clickOn(button);
  drag(user, spot(other, "title"), 20, 20);
  user.key("Control_L+F6");
  Xm.XRaiseWindow(display, Xm.XtWindow(other));
  user.focus(top);
  expect([clicks, other.x, hasFocus(modal)]).toEqual([[], 400, true]);
  expect(stacked(top, other, modal).at(-1) === modal).toBe(true);
  drag(user, spot(modal, "title"), 20, 20);
  expect(modal.x).toBe(420);
  Xm.XtPopdown(modal);
  expect(hasFocus(other)).toBe(true);
});

test("a primary modal hint blocks only the dialog's owners", () => {
  const { top, user, button } = startDesktop();
  const other = popUp(top, Xm.TopLevelShell, { x: 400, y: 100 });
  const mwmInputMode = Xm.MWM_INPUT_PRIMARY_APPLICATION_MODAL;
  const modal = popUp(top, Xm.TransientShell, { mwmInputMode, ...ASIDE });
  user.clickOn(other.child);
  expect(hasFocus(other)).toBe(true);
  user.clickOn(button);
  expect(hasFocus(modal)).toBe(true);
});

test("nested dialogs hand the focus back in turn, even if destroyed", () => {
  const { top, display } = startDesktop();
  const open = (parent) => {
    const form = Xm.XmCreateFormDialog(parent, "form", {
      dialogStyle: "dialog_full_application_modal",
    });
    add(Xm.XmCreatePushButton, form, "button");
    Xm.XtManageChild(form);
    Xm.XSync(display);
    return form;
  };
  const outer = open(top);
  const inner = open(outer);
  expect(hasFocus(inner.parent)).toBe(true);
  Xm.XtDestroyWidget(inner.parent);
  expect(hasFocus(outer.parent)).toBe(true);
  Xm.XtUnmanageChild(outer);
  expect(hasFocus(top)).toBe(true);
});

test("a window that is popped down takes its dialogs with it, and brings them back", () => {
  const { top } = startDesktop();
  const other = popUp(top, Xm.TopLevelShell, ASIDE);
  const dialog = popUp(other, Xm.TransientShell);
  Xm.XtPopdown(other);
  expect([isViewable(dialog), hasFocus(top)]).toEqual([false, true]);
  Xm.XtPopup(other);
  expect(isViewable(dialog)).toBe(true);
});

test.each(["Alt_L+Tab", "Alt_L+F6", "Control_L+F6"])(
  "%s goes round the windows that take input",
  (chord) => {
    const { top, user } = startDesktop();
    const shells = [
      top,
      ...[true, false, true].map((input) => popUp(top, Xm.TopLevelShell, { input })),
    ];
    const visit = (keys) => (user.key(keys), shells.findIndex(hasFocus));
    expect([chord, chord, chord, `Shift_L+${chord}`].map(visit)).toEqual([0, 1, 3, 1]);
  },
);

test("with the pointer policy, the focus follows the pointer and nothing is raised", () => {
  const { top, user, button } = startDesktop({}, "Mwm.keyboardFocusPolicy: pointer");
  const other = popUp(top, Xm.TopLevelShell, ASIDE);
  user.moveTo(button);
  expect([hasFocus(top), stacked(top, other)[0] === top]).toEqual([true, true]);
});

test("startupKeyFocus can keep the focus from new windows", () => {
  const { top, user } = startDesktop({}, "Mwm*startupKeyFocus: false");
  user.focus(top);
  popUp(top, Xm.TopLevelShell, ASIDE);
  expect(hasFocus(top)).toBe(true);
});

test("every function that makes a dialog brings the window manager with it", () => {
  const creators = Object.keys(Xm).filter((name) => /^Xm(Va)?Create.*Dialog(Shell)?$/.test(name));
  expect(creators).toContain("XmCreateFormDialog");
  for (const name of creators) {
    const { top, display } = startApp();
    display.host.wantsFrames = true;
    Xm[name](top, "dialog");
    expect([name, Xm.XmIsMotifWMRunning(top)]).toEqual([name, true]);
  }
});
