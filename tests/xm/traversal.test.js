import * as Xm from "xm-canvas";
import { add, record, startApp } from "../support/app.js";

function twoRows() {
  const started = startApp();
  const box = add(Xm.XmCreateRowColumn, started.top, "box");
  const rows = ["upper", "lower"].map((name) =>
    add(Xm.XmCreateRowColumn, box, name, { orientation: Xm.XmHORIZONTAL }),
  );
  const [a, b, c, d] = ["a", "b", "c", "d"].map((name, at) =>
    add(Xm.XmCreateIconButton, rows[at >> 1], name),
  );
  Xm.XtRealizeWidget(started.top);
  started.user.focus(box);
  return { ...started, box, rows, a, b, c, d, focused: () => Xm.XmGetFocusWidget(box)?.name };
}

test.each([
  ["destroyed", Xm.XtDestroyWidget],
  ["unmanaged", Xm.XtUnmanageChild],
  ["made insensitive", (widget) => Xm.XtSetSensitive(widget, false)],
  ["closed to traversal", (widget) => Xm.XtSetValues(widget, { traversalOn: false })],
])("the focus moves on from a widget or a group that is %s", (_how, remove) => {
  const { a, rows, focused, user, c } = twoRows();
  remove(a);
  expect(focused()).toBe("b");
  remove(rows[0]);
  const calls = record(c, Xm.XmNactivateCallback);
  user.key("space");
  expect([focused(), calls.length]).toEqual(["c", 1]);
});

test("a program can ask about and steer the focus", () => {
  const { rows, b, d, focused, user, top } = twoRows();
  Xm.XtSetValues(rows[1], { initialFocus: d });
  expect([Xm.XmProcessTraversal(rows[1], Xm.XmTRAVERSE_CURRENT), focused()]).toEqual([true, "d"]);
  Xm.XtSetSensitive(b, false);
  expect([
    Xm.XmProcessTraversal(b, Xm.XmTRAVERSE_CURRENT),
    Xm.XmIsTraversable(b),
    Xm.XmIsTraversable(rows[0]),
  ]).toEqual([false, false, true]);
  expect(Xm.XmGetTabGroup(d)).toBe(rows[1]);
  user.resize(top, 20, 200);
  expect(Xm.XmGetVisibility(rows[0].children[0])).not.toBe(Xm.XmVISIBILITY_FULLY_OBSCURED);
});

test("exclusive tab groups are visited in the order of their adding", () => {
  const { a, b, d, focused, user } = twoRows();
  for (const widget of [a, d, b]) Xm.XmAddTabGroup(widget);
  expect([1, 2].map(() => (user.key("Tab"), focused()))).toEqual(["d", "b"]);
});
