import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

test("a program can change the display's look for the widgets that it makes next", () => {
  const { top, display } = startApp({ resources: "Demo.enableToggleColor: true" });
  const settings = Xm.XmGetXmDisplay(display);
  expect([Xm.XmIsDisplay(settings), settings.enableToggleColor]).toEqual([true, true]);
  Xm.XtSetValues(settings, { enableThinThickness: true });
  expect(Xm.XmCreatePushButton(top, "thin")).toMatchObject({
    shadowThickness: 1,
    highlightThickness: 1,
  });
});

test("with enableButtonTab, Tab stops at each button", () => {
  const { top, user } = startApp({ resources: "*enableButtonTab: true" });
  const box = add(Xm.XmCreateRowColumn, top, "box");
  for (const name of ["a", "b"]) add(Xm.XmCreatePushButton, box, name);
  add(Xm.XmCreateTextField, box, "field");
  Xm.XtRealizeWidget(top);
  user.focus(top);
  const after = (key) => (user.key(key), Xm.XmGetFocusWidget(top).name);
  expect(["Tab", "Tab", "Tab", "Shift_L+Tab", "Shift_L+Tab"].map(after)).toEqual([
    "b",
    "field",
    "a",
    "field",
    "b",
  ]);
});
