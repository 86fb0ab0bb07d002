import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { sketchOf } from "../support/app.js";

const [R, G, B] = [0xff0000, 0x00ff00, 0x0000ff];
const TYPES = [
  "KeyPress",
  "KeyRelease",
  "ButtonPress",
  "ButtonRelease",
  "MotionNotify",
  "EnterNotify",
  "LeaveNotify",
  "FocusIn",
  "FocusOut",
  "Expose",
  "GraphicsExpose",
];
const DETAILS = ["Ancestor", "Virtual", "Inferior", "Nonlinear", "NonlinearVirtual", "Pointer"];
const CROSSING = Xm.EnterWindowMask | Xm.LeaveWindowMask;
const BUTTONS = Xm.ButtonPressMask | Xm.ButtonReleaseMask;

function stage(width = 100, height = 100) {
  const display = openHeadlessDisplay({ width, height });
  const [events, names] = [[], new Map()];
  display.dispatcher = (event) => events.push(event);
  const window = (name, parent, [x, y, w, h], mask = 0, background = R, border = 0) => {
    const created = Xm.XCreateSimpleWindow(
      display,
      parent ?? display.root,
      x,
      y,
      w,
      h,
      border,
      B,
      background,
    );
    Xm.XSelectInput(display, created, mask);
    Xm.XMapWindow(display, created);
    names.set(created, name);
    return created;
  };
  const take = (detail = () => "") => {
    Xm.XSync(display);
    return events
      .splice(0)
      .map((event) =>
        `${names.get(event.window)} ${TYPES.find((type) => Xm[type] === event.type)} ${detail(event)}`.trim(),
      );
  };
  return {
    display,
    window,
    take,
    user: new Xm.TestUser(display),
    sketch: () => sketchOf(display, display.root, { r: R, g: G, b: B }),
  };
}
const area = ({ x, y, width, height }) => `${width}x${height}+${x}+${y}`;

test("windows are stacked, bordered and clipped by their parents", () => {
  const { display, window, sketch } = stage(7, 3);
  const lower = window("lower", null, [0, 0, 3, 1], 0, R, 1);
  const upper = window("upper", null, [3, 1, 3, 1], 0, G);
  window("inner", upper, [2, -1, 5, 5], 0, R);
  expect(sketch()).toEqual(["bbbbb..", "brrggr.", "bbbbb.."]);
  Xm.XRaiseWindow(display, lower);
  expect(sketch()).toEqual(["bbbbb..", "brrrbr.", "bbbbb.."]);
  Xm.XDestroyWindow(display, lower);
  expect(sketch()).toEqual([".......", "...ggr.", "......."]);
});

test("drawing shows at once, survives the first background, and goes round children", () => {
  const { display, window, sketch } = stage(4, 1);
  const parent = window("parent", null, [0, 0, 4, 1]);
  window("child", parent, [1, 0, 1, 1], 0, B);
  const gc = Xm.XCreateGC(display, parent, { foreground: G });
  Xm.XFillRectangle(display, parent, gc, 0, 0, 3, 1);
  expect(sketch()).toEqual(["gbgr"]);
  Xm.XSetSubwindowMode(display, gc, Xm.IncludeInferiors);
  Xm.XFillRectangle(display, parent, gc, 0, 0, 3, 1);
  expect(sketch()).toEqual(["gggr"]);
});

test("only what is uncovered is exposed, and nothing off the screen", () => {
  const { display, window, take } = stage();
  const under = window("under", null, [0, 0, 50, 50], Xm.ExposureMask);
  window("away", null, [200, 0, 50, 50], Xm.ExposureMask);
  expect(take(area)).toEqual(["under Expose 50x50+0+0"]);
  const over = window("over", null, [40, 30, 50, 50]);
  expect(take()).toEqual([]);
  Xm.XCopyArea(display, under, under, Xm.XCreateGC(display, under), 35, 30, 10, 10, 0, 0);
  expect(take(area)).toEqual(["under GraphicsExpose 5x10+5+0"]);
  Xm.XUnmapWindow(display, over);
  expect(take(area)).toEqual(["under Expose 10x20+40+30"]);
});

test("among many children, the topmost is found under the pointer", () => {
  const { window, take, user } = stage(600, 400);
  const parent = window("parent", null, [0, 0, 600, 400]);
  for (let at = 0; at < 100; at++)
    window(`w${at}`, parent, [(at % 10) * 50, Math.floor(at / 10) * 35, 60, 40], BUTTONS);
  user.moveTo({ x: 255, y: 142 });
  user.press();
  expect(take(({ x, y }) => `${x},${y}`)).toEqual(["w45 ButtonPress 5,2"]);
});

test("crossings carry X's details", () => {
  const { window, take, user } = stage();
  const left = window("left", null, [0, 0, 40, 40], CROSSING);
  window("inner", left, [10, 10, 10, 10], CROSSING);
  window("right", null, [50, 0, 40, 40], CROSSING);
  const moves = [
    [15, 15],
    [2, 2],
    [15, 15],
    [60, 5],
  ].map(([x, y]) => (user.moveTo({ x, y }), take(({ detail }) => DETAILS[detail])));
  expect(moves).toEqual([
    ["left EnterNotify Virtual", "inner EnterNotify Ancestor"],
    ["inner LeaveNotify Ancestor", "left EnterNotify Inferior"],
    ["left LeaveNotify Inferior", "inner EnterNotify Ancestor"],
    [
      "inner LeaveNotify Nonlinear",
      "left LeaveNotify NonlinearVirtual",
      "right EnterNotify Nonlinear",
    ],
  ]);
});

test("a press propagates upward and grabs the pointer until the release", () => {
  const { window, take, user } = stage();
  const outer = window("outer", null, [0, 0, 40, 40], BUTTONS | Xm.Button1MotionMask);
  window("deaf", outer, [10, 10, 10, 10]);
  window("other", null, [50, 0, 40, 40], BUTTONS | CROSSING);
  user.moveTo({ x: 15, y: 15 });
  user.press();
  user.moveTo({ x: 60, y: 5 });
  user.release();
  expect(take(({ state, mode }) => `${state} ${mode}`)).toEqual([
    "outer ButtonPress 0 0",
    "outer MotionNotify 256 0",
    "outer ButtonRelease 256 0",
    `other EnterNotify 0 ${Xm.NotifyUngrab}`,
  ]);
});

test("an explicit grab takes what owner events leave, and ends with its window", () => {
  const { display, window, take, user } = stage();
  const menu = window("menu", null, [0, 0, 40, 40]);
  window("other", null, [50, 0, 40, 40], Xm.ButtonPressMask);
  expect(Xm.XGrabPointer(display, menu, true, BUTTONS)).toBe(Xm.GrabSuccess);
  user.moveTo({ x: 60, y: 5 });
  user.click();
  expect(take()).toEqual(["other ButtonPress", "menu ButtonRelease"]);
  Xm.XUnmapWindow(display, menu);
  user.click();
  expect(take()).toEqual(["other ButtonPress"]);
  expect(Xm.XGrabPointer(display, menu, true, BUTTONS)).toBe(Xm.GrabNotViewable);
});

test("passive grabs start on their button or key, whatever the locks", () => {
  const { display, window, take, user } = stage();
  const outer = window("outer", null, [0, 0, 40, 40]);
  const inner = window("inner", outer, [0, 0, 40, 40], Xm.ButtonPressMask | Xm.KeyPressMask);
  Xm.XGrabButton(display, 3, 0, outer, false, Xm.ButtonPressMask);
  Xm.XGrabKey(display, Xm.XKeysymToKeycode(display, Xm.XK_q), 0, outer, false);
  Xm.XSetInputFocus(display, inner);
  user.moveTo({ x: 5, y: 5 });
  user.key("Num_Lock");
  take();
  user.click(3);
  user.click(1);
  user.key("q", "w");
  expect(take()).toEqual([
    "outer ButtonPress",
    "inner ButtonPress",
    "outer KeyPress",
    "outer KeyRelease",
    "inner KeyPress",
  ]);
});

test("keys follow the focus, which reverts to the parent", () => {
  const { display, window, take, user } = stage();
  const outer = window("outer", null, [0, 0, 40, 40], Xm.KeyPressMask | Xm.FocusChangeMask);
  const inner = window("inner", outer, [0, 0, 9, 9], Xm.KeyPressMask | Xm.FocusChangeMask);
  user.key("a");
  Xm.XSetInputFocus(display, inner, Xm.RevertToParent);
  user.key("Caps_Lock", "a", "Shift_L+b", "Control_L+c");
  Xm.XUnmapWindow(display, inner);
  const typed = (event) => (event.keycode ? JSON.stringify(Xm.XLookupString(event).text) : "");
  expect(take(typed).filter((line) => !line.endsWith('""'))).toEqual([
    "outer FocusIn",
    "inner FocusIn",
    'inner KeyPress "A"',
    'inner KeyPress "b"',
    'inner KeyPress "\\u0003"',
    "inner FocusOut",
    "outer FocusIn",
  ]);
});

test("keysyms have names both ways", () => {
  expect(["Return", "osfHelp", "eacute", "U0416", "R7", "nothing"].map(Xm.XStringToKeysym)).toEqual(
    [0xff0d, 0x1004ff6a, 0xe9, 0x1000416, 0xffd8, 0],
  );
  expect([Xm.XK_Prior, 0x1000416].map(Xm.XKeysymToString)).toEqual(["Prior", "U0416"]);
});
