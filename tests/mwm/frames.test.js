import * as Xm from "xm-canvas";
import { add, pixelsOf, record, startApp } from "../support/app.js";
import {
  BAR,
  BORDER,
  boxOf,
  clickAt,
  drag,
  frameOf,
  hasFocus,
  iconsOn,
  isViewable,
  popUp,
  spot,
  startDesktop,
} from "./desktop.js";

const buttonsOf = (shell) =>
  frameOf(shell)
    .owner.accessible()
    .parts.map(({ name }) => name);
const colorAt = (display, { x, y }) => pixelsOf(display, display.root)[y][x];

test("a frame goes around the shell, which keeps its place on the root", () => {
  const { top, button, warnings } = startDesktop();
  expect(Xm.XmIsMotifWMRunning(top)).toBe(true);
  expect(boxOf(top)).toEqual([100, 100, 200, 100]);
  expect(boxOf(frameOf(top))).toEqual([93, 76, 200 + 2 * BORDER, 100 + 2 * BORDER + BAR]);
  Xm.XtSetValues(top, { x: 150 });
  Xm.XtSetValues(top, { height: 70 });
  Xm.XSync(top.display);
  expect(boxOf(top)).toEqual([150, 100, 200, 70]);
  expect(Xm.XtTranslateCoords(button, 1, 2)).toEqual({ x: 151, y: 102 });
  expect(warnings).toEqual([]);
});

test.each([
  ["unplaced", { x: 0, y: 0 }, [31, 48]],
  ["off the screen", { x: 600, y: -50 }, [433, 24]],
  ["by a geometry", { geometry: "-10+20" }, [423, 44]],
  ["with a gravity", { winGravity: "NorthWest" }, [107, 124]],
  ["with another", { winGravity: Xm.SouthEastGravity }, [93, 93]],
])("a window that is %s", (_, args, place) => {
  const { top } = startDesktop(args);
  expect([top.x, top.y]).toEqual(place);
});

test("windows that are up when the manager starts get frames", () => {
  const { top, display } = startApp();
  add(Xm.XmCreateLabel, top, "label");
  Xm.XtRealizeWidget(top);
  Xm.XmStartWindowManager(display);
  expect(frameOf(top)).not.toBe(display.root);
  expect(isViewable(top)).toBe(true);
});

test("the title bar moves the window, but not by a tremor, nor out of reach", () => {
  const { top, user } = startDesktop();
  drag(user, spot(top, "title"), 2, 1);
  expect([top.x, top.y]).toEqual([100, 100]);
  drag(user, spot(top, "title"), 30, -20);
  expect([top.x, top.y]).toEqual([130, 80]);
  drag(user, spot(top, "title"), 2000, -500);
  expect([frameOf(top).x, frameOf(top).y]).toEqual([608, 0]);
});

test("Escape undoes a drag", () => {
  const { top, user, display } = startDesktop();
  user.moveTo(spot(top, "se"));
  user.press();
  user.moveTo({ x: 400, y: 400 });
  user.key("Escape");
  user.moveTo({ x: 420, y: 400 });
  user.release();
  expect(boxOf(top)).toEqual([100, 100, 200, 100]);
  expect(display.pointer.grab).toBeUndefined();
});

test.each([
  ["se", 30, 20, {}, [100, 100, 230, 120]],
  ["e", 30, 20, {}, [100, 100, 230, 100]],
  ["nw", 30, 20, {}, [130, 120, 170, 80]],
  ["nw", 150, 90, { minWidth: 120, minHeight: 50 }, [180, 150, 120, 50]],
  ["se", 200, 200, { maxWidth: 250, maxHeight: 110 }, [100, 100, 250, 110]],
  ["se", 29, 29, { widthInc: 20, heightInc: 10 }, [100, 100, 220, 120]],
  [
    "e",
    40,
    0,
    { minAspectX: 2, minAspectY: 1, maxAspectX: 2, maxAspectY: 1 },
    [100, 100, 240, 120],
  ],
  ["s", 0, 30, { minAspectX: 2, minAspectY: 1 }, [100, 100, 260, 130]],
])("the %s handle, dragged by %i,%i with %j", (handle, dx, dy, hints, box) => {
  const { top, user, button } = startDesktop(hints);
  drag(user, spot(top, handle), dx, dy);
  expect(boxOf(top)).toEqual(box);
  expect([button.width, button.height]).toEqual(box.slice(2));
});

test("new hints apply at once", () => {
  const { top, display } = startDesktop();
  Xm.XtSetValues(top, { minWidth: 300 });
  Xm.XSync(display);
  expect(top.width).toBe(300);
});

test("the arrow keys move and resize", () => {
  const { top, user, display } = startDesktop();
  user.key("Alt_L+F7", "Right", "Control_L+Down", "Shift_L+Left", "Return");
  expect(boxOf(top)).toEqual([107, 132, 200, 100]);
  user.key("Alt_L+F8", "Left", "Left", "Right", "Down", "Return");
  expect(boxOf(top)).toEqual([99, 132, 208, 108]);
  user.key("Alt_L+F7", "Up", "Escape");
  expect(top.y).toBe(132);
  expect(display.pointer.grab).toBeUndefined();
});

test("maximizing fills the screen, and is undone", () => {
  const { top, user } = startDesktop();
  clickAt(user, spot(top, "maximize"));
  expect(boxOf(frameOf(top))).toEqual([0, 0, 640, 480]);
  expect(buttonsOf(top)).toContain("Restore");
  user.key("Alt_L+F5");
  expect(boxOf(top)).toEqual([100, 100, 200, 100]);
});

test("a button does nothing if the pointer leaves it", () => {
  const { top, user } = startDesktop();
  drag(user, spot(top, "maximize"), 0, 40);
  expect(top.width).toBe(200);
});

test("a window is minimized with its dialogs, and a double click brings them back", () => {
  const { top, user, display } = startDesktop({ iconName: "Small" });
  const dialog = popUp(top, Xm.TransientShell, { x: 400, y: 300 });
  clickAt(user, spot(top, "minimize"));
  const [icon] = iconsOn(display);
  expect([top.iconic, isViewable(top), isViewable(dialog)]).toEqual([true, false, false]);
  expect(boxOf(icon)).toEqual([6, 395, 62, 79]);
  expect(icon.owner.accessible().name).toBe("Small");
  clickAt(user, { x: 30, y: 420 });
  user.click();
  expect([top.iconic, isViewable(top), isViewable(dialog)]).toEqual([false, true, true]);
  expect([iconsOn(display), hasFocus(top), display.pointer.grab]).toEqual([[], true, undefined]);
});

test("a program can start as an icon, and come and go as one", () => {
  const { top, display } = startDesktop({ iconic: true, iconX: 300, iconY: 20 });
  expect(iconsOn(display).map(boxOf)).toEqual([[300, 20, 62, 79]]);
  Xm.XtSetValues(top, { iconic: false });
  expect(isViewable(top)).toBe(true);
  expect(Xm.XIconifyWindow(display, Xm.XtWindow(top), 0)).toBe(true);
  expect(top.iconic).toBe(true);
  Xm.XWithdrawWindow(display, Xm.XtWindow(top), 0);
  expect(iconsOn(display)).toEqual([]);
});

test("icons line up as iconPlacement says", () => {
  const { top, display } = startDesktop({}, "Mwm*iconPlacement: top right tight");
  for (const _ of [1, 2]) popUp(top, Xm.TopLevelShell, { initialState: Xm.IconicState });
  expect(
    iconsOn(display)
      .map(({ x, y }) => `${x},${y}`)
      .sort(),
  ).toEqual(["572,6", "572,85"]);
});

test("an icon shows the shell's pixmap through its mask", () => {
  const { top, display, user } = startDesktop();
  const iconPixmap = Xm.XCreatePixmapFromBitmapData(
    display,
    display.root,
    [3, 3],
    2,
    2,
    0xff0000,
    0,
    24,
  );
  const iconMask = Xm.XCreateBitmapFromData(display, display.root, [1, 1], 2, 2);
  Xm.XtSetValues(top, { iconPixmap, iconMask });
  user.key("Alt_L+F9");
  expect(pixelsOf(display, iconsOn(display)[0])[30].slice(30, 32)).toEqual([0xff0000, 0x5f9ea0]);
  user.key("Return");
  expect(isViewable(top)).toBe(true);
});

test.each([
  [{}, "", ["Window menu", "Minimize", "Maximize"], 7],
  [{ transient: true }, "", ["Window menu"], 7],
  [
    { mwmFunctions: Xm.MWM_FUNC_ALL | Xm.MWM_FUNC_RESIZE | Xm.MWM_FUNC_MAXIMIZE },
    "",
    ["Window menu", "Minimize"],
    5,
  ],
  [{ mwmDecorations: Xm.MWM_DECOR_MENU }, "", ["Window menu"], 0],
  [{ mwmDecorations: Xm.MWM_DECOR_ALL | Xm.MWM_DECOR_TITLE }, "", [], 7],
  [{ mwmDecorations: 0 }, "", [], 0],
  [{}, "Mwm*clientDecoration: -minimize -resizeh", ["Window menu", "Maximize"], 5],
  [{}, "Mwm*demo.clientFunctions: move close\nMwm*frameBorderWidth: 3", ["Window menu"], 3],
  [
    {},
    "Mwm*Other.clientDecoration: none\nMwm*resizeBorderWidth: 9",
    ["Window menu", "Minimize", "Maximize"],
    9,
  ],
])("the decorations for %j and %j", (args, resources, buttons, border) => {
  const { top, warnings } = startDesktop(args, resources);
  expect([buttonsOf(top), top.x - frameOf(top).x, warnings]).toEqual([buttons, border, []]);
});

test("a bad resource is warned of", () => {
  const { warnings } = startDesktop({}, "Mwm*clientDecoration: -lid");
  expect(warnings).toEqual([expect.stringMatching(/:1.*clientDecoration: expected any of.*"lid"/)]);
});

test("the active frame has its own colours", () => {
  const { top, display, user } = startDesktop(
    {},
    "Mwm*activeBackground: red\nMwm*client*background: blue",
  );
  expect(colorAt(display, spot(top, "e"))).toBe(0xff0000);
  user.blur();
  expect(colorAt(display, spot(top, "e"))).toBe(0x0000ff);
});

test("a new title is drawn", () => {
  const renamed = startDesktop({ title: "One" });
  Xm.XtSetValues(renamed.top, { title: "Two" });
  const [a, b] = [renamed, startDesktop({ title: "Two" })].map(({ display, top }) =>
    pixelsOf(display, frameOf(top)),
  );
  expect(a).toEqual(b);
});

test("Alt+F4 and a double click on the menu button close a window, if it may be closed", () => {
  const { top, user, display } = startDesktop();
  const args = { x: 400, y: 300 };
  const fixed = popUp(top, Xm.TopLevelShell, { mwmFunctions: Xm.MWM_FUNC_MOVE });
  user.key("Alt_L+F4");
  expect(fixed.beingDestroyed).toBe(false);
  const before = display.root.children.filter(({ isMapped }) => isMapped).length;
  const destroyed = record(popUp(top, Xm.TopLevelShell, args), "destroyCallback");
  user.key("Alt_L+F4");
  expect(destroyed).toHaveLength(1);
  const shell = popUp(top, Xm.TopLevelShell, args);
  clickAt(user, spot(shell, "menu"));
  user.click();
  expect(shell.beingDestroyed).toBe(true);
  expect(display.root.children.filter(({ isMapped }) => isMapped)).toHaveLength(before);
});

test("closing the main window ends the manager too", () => {
  const { user, display, warnings } = startDesktop();
  user.key("Alt_L+F4");
  expect([display.isClosed, display.root.children, warnings]).toEqual([true, [], []]);
});
