import * as Xm from "xm-canvas";
import { add, record, showOne, startApp } from "../support/app.js";

function padWith(table, options) {
  const started = startApp(options);
  const log = [];
  Xm.XtAppAddActions(started.app, [
    { string: "Log", proc: (_widget, _event, params) => log.push(params.join("|")) },
  ]);
  const pad = add(Xm.XmCreateDrawingArea, started.top, "pad", {
    width: 50,
    height: 50,
    translations: table,
  });
  Xm.XtRealizeWidget(started.top);
  started.user.focus(pad);
  started.user.moveTo(pad);
  return { ...started, pad, log };
}

function withPopup(grabKind) {
  const started = showOne(Xm.XmCreateIconButton);
  const shell = Xm.XtCreatePopupShell("popup", Xm.transientShellWidgetClass, started.widget, {
    x: 100,
    y: 100,
  });
  const inner = add(Xm.XmCreateIconButton, shell, "inner");
  const [ups, downs] = [record(shell, Xm.XmNpopupCallback), record(shell, Xm.XmNpopdownCallback)];
  Xm.XtPopup(shell, grabKind);
  return { ...started, shell, inner, ups, downs };
}

test("parameters keep their quotes' contents", () => {
  const { user, log } = padWith(
    String.raw`<Key>a: Log() Log(a b,"c, d" , "say \"hi\"", "end\\",,z)`,
  );
  user.key("a");
  expect(log).toEqual(["", 'a|b|c, d|say "hi"|end\\||z']);
});

test("the multi-click time decides what is a double click", () => {
  const { user, log, display } = padWith("<Btn1Down>(2): Log(double)\n<Btn1Down>: Log(single)");
  expect(Xm.XtGetMultiClickTime(display)).toBe(200);
  for (const pause of [190, 300, 210, 300]) {
    user.click();
    user.wait(pause);
  }
  expect(log).toEqual(["single", "double", "single", "single"]);
});

test("lock modifiers count only where a translation names them", () => {
  const { user, log } = padWith(
    "Lock<Key>a: Log(locked)\nNone<Key>a: Log(a)\n!Ctrl<Btn1Down>: Log(ctrl)\n~@Num_Lock<Key>b: Log(b)",
  );
  user.key("Num_Lock", "a", "b");
  user.keyDown("Control_L");
  user.click();
  user.keyUp("Control_L");
  user.key("Caps_Lock", "a", "Num_Lock", "b");
  expect(log).toEqual(["a", "ctrl", "locked", "b"]);
});

test("virtual keys can be bound anew", () => {
  const { user, log, warnings } = padWith("<Key>osfUndo: Log(undo)", {
    resources: "*defaultVirtualBindings: osfUndo: Ctrl<Key>z\\n\\\nosfNothing: <Key>a",
  });
  user.key("Control_L+z", "Undo");
  expect([log, warnings]).toEqual([
    ["undo"],
    [expect.stringMatching(/^\(resources\):2: in the binding "osfNothing/)],
  ]);
});

test("accelerators run on their source while it is sensitive and alive", () => {
  const { pad, user } = padWith("");
  const button = add(Xm.XmCreateIconButton, pad, "b", {
    traversalOn: false,
    accelerators: "#override !Ctrl<Key>o: XmArmAndActivate()",
  });
  const calls = record(button, Xm.XmNactivateCallback);
  Xm.XtInstallAllAccelerators(pad, pad);
  user.key("Num_Lock", "Control_L+o");
  Xm.XtSetSensitive(button, false);
  user.key("Control_L+o");
  expect(calls).toHaveLength(1);
  Xm.XtDestroyWidget(button);
  expect(String(pad.translations)).not.toContain("XmArmAndActivate");
});

test("event handlers come before the translations, and can stop an event", () => {
  const { pad, user, log } = padWith("<BtnDown>: Log(table)");
  const handler = (_widget, tag, event) => {
    log.push(`${tag} ${event.xbutton.button}`);
    return event.button !== 3;
  };
  Xm.XtAddEventHandler(pad, Xm.ButtonPressMask, false, handler, "second");
  Xm.XtInsertEventHandler(pad, Xm.ButtonPressMask, false, handler, "first", Xm.XtListHead);
  user.click(2);
  user.click(3);
  Xm.XtRemoveEventHandler(pad, Xm.XtAllEvents, true, handler, "first");
  user.click(3);
  expect(log).toEqual(["first 2", "second 2", "table", "first 3", "second 3"]);
});

test("action hooks see every action, and XtCallActionProc runs one", () => {
  const { app, pad, log } = padWith("");
  const hook = Xm.XtAppAddActionHook(
    app,
    (_widget, tag, name) => log.push(`${tag} ${name}`),
    "hook",
  );
  Xm.XtCallActionProc(pad, "Log", null, ["x"]);
  Xm.XtRemoveActionHook(hook);
  Xm.XtCallActionProc(pad, "Log", null, ["y"]);
  expect(log).toEqual(["hook Log", "x", "y"]);
});

test.each([
  [Xm.XtGrabNone, 1],
  [Xm.XtGrabExclusive, 0],
])("under a popup with grab kind %d, the main window gets %d clicks", (kind, count) => {
  const { widget, shell, inner, user, ups, downs } = withPopup(kind);
  const [outside, inside] = [widget, inner].map((button) => record(button, Xm.XmNactivateCallback));
  user.clickOn(widget);
  user.clickOn(inner);
  expect([outside.length, inside.length]).toEqual([count, 1]);
  Xm.XtPopdown(shell);
  user.wait(300);
  user.clickOn(widget);
  expect([outside.length, ups, downs]).toEqual([count + 1, [kind], [kind]]);
});

test("destroying a modal popup ends its grab", () => {
  const { widget, shell, user } = withPopup(Xm.XtGrabExclusive);
  const calls = record(widget, Xm.XmNactivateCallback);
  Xm.XtDestroyWidget(shell);
  user.clickOn(widget);
  expect(calls).toHaveLength(1);
});

test("XtMenuPopup makes a spring-loaded menu", () => {
  const { pad, user, log } = padWith("<Btn3Down>: XtMenuPopup(menu)");
  const menu = Xm.XtCreatePopupShell("menu", Xm.overrideShellWidgetClass, pad, {
    x: 100,
    translations: "<Btn3Up>: XtMenuPopdown()",
  });
  const item = add(Xm.XmCreateIconButton, menu, "item", { translations: "<Btn3Up>: Log(chosen)" });
  user.press(3);
  user.moveTo(item);
  user.release(3);
  expect([log, Xm.XmGetVisibility(item)]).toEqual([["chosen"], Xm.XmVISIBILITY_FULLY_OBSCURED]);
});
