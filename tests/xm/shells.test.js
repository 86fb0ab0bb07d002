import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { Bell } from "../../src/xlib/bell.js";
import { add, showOne } from "../support/app.js";

function send(shell, property, protocol) {
  const event = { type: Xm.ClientMessage, message_type: property, data: { l: [protocol] } };
  Xm.XSendEvent(shell.display, Xm.XtWindow(shell), false, Xm.NoEventMask, event);
  Xm.XSync(shell.display);
}

const close = (shell) => send(shell, "WM_PROTOCOLS", "WM_DELETE_WINDOW");

function withPopup(args) {
  const started = showOne(Xm.XmCreateLabel);
  const shell = Xm.XtCreatePopupShell("other", Xm.topLevelShellWidgetClass, started.top, args);
  const child = add(Xm.XmCreateDrawingArea, shell, "area", { width: 50, height: 40 });
  Xm.XtPopup(shell);
  return { ...started, shell, child };
}

test("an atom exists once it has been interned", () => {
  const { display } = showOne(Xm.XmCreateLabel);
  expect(Xm.XInternAtom(display, "MINE", true)).toBe(Xm.None);
  expect(Xm.XmGetAtomName(display, "MINE")).toBeNull();
  const atom = Xm.XmInternAtom(display, "MINE", false);
  expect(Xm.XInternAtom(display, "MINE", true)).toBe(atom);
  expect(Xm.XmGetAtomName(display, atom)).toBe("MINE");
});

test.each([
  ["destroy", { isMapped: false, isDestroyed: true }],
  ["unmap", { isMapped: false, isDestroyed: false }],
  ["do_nothing", { isMapped: true, isDestroyed: false }],
])("deleteResponse %s", (deleteResponse, outcome) => {
  const { shell } = withPopup({ deleteResponse });
  const window = Xm.XtWindow(shell);
  close(shell);
  expect({ isMapped: window.isMapped, isDestroyed: shell.beingDestroyed }).toEqual(outcome);
});

test("closing the application's shell ends the application", () => {
  const { top, app } = showOne(Xm.XmCreateLabel);
  close(top);
  expect(Xm.XtAppGetExitFlag(app)).toBe(true);
});

test("hooks run around the callbacks, and a callback can still change the response", () => {
  const { shell } = withPopup();
  const calls = [];
  const log = (_shell, closure, { reason }) => calls.push([closure, reason]);
  Xm.XmAddWMProtocolCallback(shell, "WM_DELETE_WINDOW", log, "gone");
  Xm.XmAddWMProtocolCallback(shell, "WM_DELETE_WINDOW", log, "callback");
  Xm.XmAddWMProtocolCallback(shell, "WM_DELETE_WINDOW", () =>
    Xm.XtSetValues(shell, { deleteResponse: Xm.XmDO_NOTHING }),
  );
  Xm.XmRemoveWMProtocolCallback(shell, "WM_DELETE_WINDOW", log, "gone");
  Xm.XmSetWMProtocolHooks(shell, "WM_DELETE_WINDOW", log, "before", log, "after");
  close(shell);
  expect(calls).toEqual(["before", "callback", "after"].map((name) => [name, Xm.XmCR_PROTOCOLS]));
  expect(shell.beingDestroyed).toBe(false);
});

test("a protocol keeps its callbacks while inactive, and loses them when removed", () => {
  const { shell } = withPopup();
  const callback = jest.fn();
  const callsAfter = (step) => {
    step();
    send(shell, "MINE", 7);
    return callback.mock.calls.length;
  };
  expect(callsAfter(() => Xm.XmAddProtocolCallback(shell, "MINE", 7, callback))).toBe(1);
  expect(callsAfter(() => Xm.XmDeactivateProtocol(shell, "MINE", 7))).toBe(1);
  expect(callsAfter(() => Xm.XmActivateProtocol(shell, "MINE", 7))).toBe(2);
  expect(callsAfter(() => Xm.XmRemoveProtocols(shell, "MINE", [7]))).toBe(2);
  expect(callsAfter(() => Xm.XmAddProtocols(shell, "MINE", [7]))).toBe(2);
});

test("a protocol needs a vendor shell", () => {
  const { child } = withPopup();
  expect(() => Xm.XmAddWMProtocols(child, ["X"])).toThrow(/needs a VendorShell/);
});

test("moving a shell's child moves the shell", () => {
  const { shell, child } = withPopup();
  Xm.XtSetValues(child, { x: 30, y: 40 });
  expect([shell.x, shell.y, child.x, child.y]).toEqual([30, 40, 0, 0]);
});

test("size hints follow the unit type, but stay unspecified", () => {
  const { shell } = withPopup({ unitType: Xm.XmINCHES, minWidth: 1 });
  expect(shell.minWidth).toBe(96);
  expect(Xm.XtGetValues(shell, [Xm.XmNmaxWidth])).toEqual({ maxWidth: -1 });
});

test("without a window manager, nothing can be iconified", () => {
  const { shell, display } = withPopup();
  expect(Xm.XmIsMotifWMRunning(shell)).toBe(false);
  expect(Xm.XIconifyWindow(display, Xm.XtWindow(shell), 0)).toBe(false);
});

test.each([
  ["bell", 2],
  ["none", 1],
])(
  "audibleWarning %s has a say over a widget's beep, but not over XBell",
  (audibleWarning, rings) => {
    const { widget, display } = showOne(Xm.XmCreateTextField, {}, { args: { audibleWarning } });
    const sound = (display.extension(Bell).sound = jest.fn());
    Xm.XtCallActionProc(widget, "beep", null, []);
    Xm.XBell(display, 0);
    expect(sound).toHaveBeenCalledTimes(rings);
  },
);

test("a program may start with the Va functions and a session shell", () => {
  const options = () => ({ display: openHeadlessDisplay() });
  Xm.XtSetLanguageProc(null, null, null);
  const first = Xm.XtVaAppInitialize("Demo", options(), Xm.XmNtitle, "One", null);
  const second = Xm.XtVaOpenApplication(
    "Demo",
    Xm.sessionShellWidgetClass,
    options(),
    Xm.XmNtitle,
    "Two",
  );
  expect([first.title, second.title, Xm.XtIsApplicationShell(second)]).toEqual([
    "One",
    "Two",
    true,
  ]);
});
