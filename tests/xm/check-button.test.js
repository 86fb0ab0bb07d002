// The style guide's rules for a CheckButton outside menus, for the widget and the gadget.
import * as Xm from "xm-canvas";
import { add, record, startApp, widgetPixels } from "../support/app.js";

describe.each([
  ["XmToggleButton", Xm.XmCreateToggleButton],
  ["XmToggleButtonGadget", Xm.XmCreateToggleButtonGadget],
])("%s", (_name, create) => {
  /** Two check buttons in a window that has a default action. */
  function openWindow(args) {
    const started = startApp();
    const board = add(Xm.XmCreateBulletinBoard, started.top, "board");
    const box = add(Xm.XmCreateRowColumn, board, "box");
    const [check, other] = ["check", "other"].map((name) => add(create, box, name, args));
    const ok = add(Xm.XmCreatePushButton, board, "ok", { x: 120 });
    Xm.XtSetValues(board, { defaultButton: ok });
    Xm.XtRealizeWidget(started.top);
    started.user.focus(started.top);
    Xm.XmProcessTraversal(check, Xm.XmTRAVERSE_CURRENT);
    const calls = Object.fromEntries(
      ["arm", "valueChanged", "disarm", "help"].map((list) => [
        list,
        record(check, `${list}Callback`),
      ]),
    );
    return { ...started, check, other, calls, defaults: record(ok, Xm.XmNactivateCallback) };
  }

  const looksWhen = (set) => widgetPixels(openWindow({ set }).check);

  test("any number can be set at once", () => {
    const { user, check, other } = openWindow();
    for (const button of [check, other]) user.clickOn(button);
    expect([check, other].map(Xm.XmToggleButtonGetState)).toEqual([true, true]);
  });

  test("it is a label and a square, which is filled with another colour when set", () => {
    const { check } = openWindow({ set: true, selectColor: "red", foreground: "blue" });
    const count = (pixels, color) => pixels.flat().filter((pixel) => pixel === color).length;
    const on = widgetPixels(check);
    Xm.XmToggleButtonSetState(check, false, false);
    expect([count(on, 0xff0000), count(widgetPixels(check), 0xff0000)]).toEqual([6 * 6, 0]);
    expect(count(on, 0x0000ff)).toBeGreaterThan(0);
  });

  test("it has no internal navigation", () => {
    const { user, top, other, calls } = openWindow();
    user.key("Down");
    expect([Xm.XmGetFocusWidget(top) === other, calls.valueChanged]).toEqual([true, []]);
  });

  describe.each([false, true])("when set is %s", (set) => {
    test("a press arms it and shows the other state", () => {
      const { user, check, calls } = openWindow({ set });
      user.moveTo(check);
      user.press(1);
      expect([
        calls.arm.length,
        calls.valueChanged.length,
        Xm.XmToggleButtonGetState(check),
      ]).toEqual([1, 0, set]);
      expect(widgetPixels(check)).toEqual(looksWhen(!set));
    });

    test("a release within it changes the state and disarms it", () => {
      const { user, check, calls, defaults } = openWindow({ set });
      user.clickOn(check);
      expect(calls.valueChanged.map((data) => data.set)).toEqual([Number(!set)]);
      expect([calls.disarm.length, defaults.length]).toEqual([1, 0]);
    });

    test("a release elsewhere only disarms it", () => {
      const { user, check, other, calls } = openWindow({ set });
      user.moveTo(check);
      user.press(1);
      user.moveTo(other);
      user.release(1);
      expect([
        calls.valueChanged.length,
        calls.disarm.length,
        Xm.XmToggleButtonGetState(other),
      ]).toEqual([0, 1, set]);
      expect(widgetPixels(check)).toEqual(looksWhen(set));
    });

    test("a second quick release changes the state again and activates the default action", () => {
      const { user, check, calls, defaults } = openWindow({ set });
      user.clickOn(check);
      user.click(1);
      expect([calls.valueChanged.map((data) => data.set), defaults.length]).toEqual([
        [Number(!set), Number(set)],
        1,
      ]);
    });

    test.each(["space", "Select"])("%s changes the state and leaves it disarmed", (key) => {
      const { user, check, calls } = openWindow({ set });
      user.key(key);
      expect([Xm.XmToggleButtonGetState(check), calls.disarm.length]).toEqual([!set, 1]);
    });
  });

  test.each(["Return", "KP_Enter"])("%s activates the default action, and only that", (key) => {
    const { user, calls, defaults } = openWindow();
    user.key(key);
    expect([defaults.length, calls.valueChanged.length]).toEqual([1, 0]);
  });

  test("Help gives its help", () => {
    const { user, calls } = openWindow();
    user.key("F1");
    expect(calls.help.map(({ reason }) => reason)).toEqual([Xm.XmCR_HELP]);
  });
});
