import fc from "fast-check";
import * as Xm from "xm-canvas";
import { screenshot } from "xm-canvas/node";
import { add } from "../support/app.js";
import { boxOf, frameOf, spot, startDesktop } from "./desktop.js";

const KEYS =
  `Alt_L+space Alt_L+Tab Alt_L+Escape Alt_L+F3 Alt_L+F4 Alt_L+F5 Alt_L+F7 Alt_L+F8 Alt_L+F9
  Alt_L+F10 Return Escape Left Down Up m s n x c`.split(/\s+/);
const PARTS = ["menu", "title", "minimize", "maximize", "nw", "e", "s", "se"];

function createShell(parent, kind) {
  const shell = Xm.XtCreatePopupShell(
    "other",
    kind % 2 ? Xm.TransientShell : Xm.TopLevelShell,
    parent,
    {
      deleteResponse: kind % 3 ? Xm.XmUNMAP : Xm.XmDESTROY,
      mwmInputMode: kind % 7 === 0 ? (kind >> 3) % 4 : -1,
      widthInc: kind % 5,
    },
  );
  add(Xm.XmCreatePushButton, shell, "button", { width: 120, height: 60 });
  return shell;
}

/** What the user or the program can do, given one of the shells and two numbers. */
const STEPS = [
  ({ user }, shell, a) => user.moveTo(spot(shell, PARTS[a % PARTS.length])),
  ({ user }, shell, a) => (user.moveTo(spot(shell, PARTS[a % PARTS.length])), user.click()),
  ({ user }, _, a, b) => user.moveTo({ x: a % 640, y: b % 480 }),
  ({ user }, _, a) => (user.moveTo({ x: a % 150, y: 430 }), user.click()),
  ({ user }, _, a) => user.press(a % 4 ? 1 : 3),
  ({ user }) => (user.release(1), user.release(3)),
  ({ user }, _, a) => user.key(KEYS[a % KEYS.length]),
  ({ user }, _, a, b) => user.key(KEYS[a % KEYS.length], KEYS[b % KEYS.length]),
  ({ user }, _, a) => user.wait(a),
  ({ shells }, shell, a, b) => {
    shells.push(createShell(shell, a));
    Xm.XtPopup(shells.at(-1), b % 5 ? Xm.XtGrabNone : Xm.XtGrabExclusive);
  },
  (_, shell, a) => shell.parent && [Xm.XtPopup, Xm.XtPopdown, Xm.XtDestroyWidget][a % 3](shell),
  (_, shell, a, b) =>
    Xm.XtSetValues(
      shell,
      [{ x: b }, { width: b + 1 }, { title: `${b}` }, { mwmDecorations: b % 128 }][a % 4],
    ),
  ({ display }, shell, a) =>
    [Xm.XIconifyWindow, Xm.XMapRaised, Xm.XLowerWindow][a % 3](display, Xm.XtWindow(shell)),
];

function expectOrder({ display, shells }) {
  const { focus } = display.keyboard;
  expect(focus?.isViewable).toBe(true);
  for (const shell of shells) {
    const window = Xm.XtWindow(shell);
    const { x, y } = window.rootOrigin();
    expect(boxOf(shell)).toEqual([x, y, window.width, window.height]);
    if (window.managed.isBlocked) expect(frameOf(shell).encloses(focus)).toBe(false);
  }
}

test("whatever is done, the focus has a home, no grab sticks, and the screen is as if painted afresh", () => {
  const step = fc.tuple(fc.nat(STEPS.length - 1), fc.nat(99), fc.nat(700), fc.nat(700));
  const play = (steps) => {
    const desktop = startDesktop({ deleteResponse: Xm.XmDO_NOTHING });
    const { display, user, warnings } = desktop;
    desktop.shells = [desktop.top];
    for (const [kind, which, a, b] of steps) {
      STEPS[kind](desktop, desktop.shells[which % desktop.shells.length], a, b);
      Xm.XSync(display);
      desktop.shells = desktop.shells.filter(({ beingDestroyed }) => !beingDestroyed);
      expectOrder(desktop);
    }
    for (const button of [1, 3]) user.release(button);
    user.key("Escape");
    expect([display.pointer.grab === undefined, warnings]).toEqual([true, []]);
    const screen = () => Buffer.from(screenshot(display));
    const before = screen();
    display.root.damageAll();
    expect(screen().equals(before)).toBe(true);
  };
  fc.assert(fc.property(fc.array(step, { minLength: 1, maxLength: 200, size: "max" }), play), {
    seed: Number(process.env.SEED ?? 1),
    endOnFailure: true,
    numRuns: Number(process.env.RUNS ?? 10),
  });
});
