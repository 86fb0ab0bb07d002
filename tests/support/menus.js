import * as Xm from "xm-canvas";
import { add, startApp } from "./app.js";

/** A window with a File menu, a submenu, a field and an area with room for a popup. `kind` is "" or "Gadget". */
export function openMenus(kind = "", options = {}) {
  const started = startApp(options);
  const make = (name) => Xm[`XmCreate${name}${kind}`];
  const box = add(Xm.XmCreateRowColumn, started.top, "box");
  const bar = add(Xm.XmCreateMenuBar, box, "bar");
  const pane = Xm.XmCreatePulldownMenu(bar, "pane");
  const sub = Xm.XmCreatePulldownMenu(pane, "sub");
  const widgets = {
    file: add(make("CascadeButton"), bar, "file", { subMenuId: pane, mnemonic: "f" }),
    open: add(make("PushButton"), pane, "open", { accelerator: "Ctrl<Key>o" }),
    more: add(make("CascadeButton"), pane, "more", { subMenuId: sub }),
    wrap: add(make("ToggleButton"), pane, "wrap"),
    deep: add(make("PushButton"), sub, "deep"),
    field: add(Xm.XmCreateTextField, box, "field"),
    area: add(Xm.XmCreateDrawingArea, box, "area", { height: 100 }),
  };
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, ...widgets, box, bar, pane, sub };
}

export function isShowing(widget) {
  const window = Xm.XtWindow(widget);
  return (
    window !== null && Xm.XGetWindowAttributes(widget.display, window).map_state === Xm.IsViewable
  );
}

/** No grab is left, and keys reach the field. */
export function expectIdle({ display, user, field }) {
  expect([display.pointer.grab, display.keyboard.grab]).toEqual([undefined, undefined]);
  Xm.XmTextFieldSetString(field, "");
  Xm.XmProcessTraversal(field, Xm.XmTRAVERSE_CURRENT);
  user.type("ok");
  expect(Xm.XmTextFieldGetString(field)).toBe("ok");
}
