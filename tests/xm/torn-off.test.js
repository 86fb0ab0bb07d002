import * as Xm from "xm-canvas";
import { add, pixelsOf, record } from "../support/app.js";
import { isShowing, openMenus } from "../support/menus.js";

/** Each kind of pane, and how the user posts it. */
const PANES = {
  "a pulldown": ({ user, pane, file }) => ({ pane, post: () => user.clickOn(file) }),
  "a submenu": ({ user, sub, file, more }) => ({
    pane: sub,
    post: () => [file, more].forEach((button) => user.clickOn(button)),
  }),
  "a popup": ({ user, area }) => ({
    pane: Xm.XmCreatePopupMenu(area, "popup", { popupEnabled: Xm.XmPOPUP_AUTOMATIC }),
    post() {
      user.moveTo(area);
      user.click(3);
    },
  }),
  "an option menu's pane": ({ user, box }) => {
    const pane = Xm.XmCreatePulldownMenu(box, "choices");
    const option = add(Xm.XmCreateOptionMenu, box, "option", { subMenuId: pane });
    return { pane, post: () => user.clickOn(Xm.XmOptionButtonGadget(option)) };
  },
};

describe.each(Object.keys(PANES))("%s that is torn off", (kind) => {
  function tearOff() {
    const menus = openMenus("", {
      args: { x: 60, y: 60, allowShellResize: true },
      resources: "*tearOffModel: tear_off_enabled",
    });
    const { user, display } = menus;
    Xm.XmStartWindowManager(display);
    const { pane, post } = PANES[kind](menus);
    const args = { accelerator: "Ctrl<Key>k", mnemonic: "k" };
    const calls = record(add(Xm.XmCreatePushButton, pane, "keep", args), Xm.XmNactivateCallback);
    const tear = () => {
      post();
      user.clickOn(Xm.XmGetTearOffControl(pane));
      user.wait(1000);
    };
    tear();
    const shell = Xm.XtParent(pane);
    Xm.XtSetValues(shell, { x: 400, y: 300 });
    return { ...menus, pane, shell, post, tear, calls };
  }

  test.each([
    ["in view", () => {}],
    ["partly off the screen", (shell) => Xm.XtSetValues(shell, { x: 630 })],
  ])("keeps its picture while it is posted, if it was %s", (_where, move) => {
    const { user, display, top, shell, post } = tearOff();
    user.focus(top);
    const before = pixelsOf(display, Xm.XtWindow(shell));
    move(shell);
    post();
    Xm.XtSetValues(shell, { x: 400 });
    expect(pixelsOf(display, Xm.XtWindow(shell))).toEqual(before);
  });

  test("has one window, with the keyboard, after it is torn off again", () => {
    const { display, pane, shell, tear } = tearOff();
    tear();
    expect(Xm.XtParent(pane)).toBe(shell);
    expect(isShowing(pane)).toBe(true);
    expect(shell.x).toBeLessThan(400);
    expect(Xm.XGetInputFocus(display).focus).toBe(Xm.XtWindow(shell));
  });

  test("can be dragged off again with button 2", () => {
    const { user, pane, post } = tearOff();
    post();
    user.moveTo(Xm.XmGetTearOffControl(pane));
    user.press(2);
    user.moveTo({ x: 300, y: 200 });
    user.release(2);
    expect(isShowing(pane)).toBe(true);
    expect(Xm.XtIsTransientShell(Xm.XtParent(pane))).toBe(true);
  });

  test("can be torn off after its window was closed", () => {
    const { user, pane, tear } = tearOff();
    user.key("Alt_L+F4");
    expect(isShowing(pane)).toBe(false);
    tear();
    expect(isShowing(pane)).toBe(true);
  });

  test.each(["Control_L+k", "k", "Shift_L+k"])("takes %s, time after time", (key) => {
    const { user, pane, calls } = tearOff();
    user.key(key, key, "Return");
    expect(calls).toHaveLength(3);
    expect(isShowing(pane)).toBe(true);
  });

  test("takes no keys while a modal dialog is up", () => {
    const { user, top, shell, calls } = tearOff();
    const dialogStyle = Xm.XmDIALOG_FULL_APPLICATION_MODAL;
    add(Xm.XmCreateMessageDialog, top, "message", { dialogStyle });
    user.focus(shell);
    user.key("Control_L+k", "k");
    expect(calls).toHaveLength(0);
  });
});
