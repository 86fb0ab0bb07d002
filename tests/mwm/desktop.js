import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

/** With the default font: the resize border, and the height of the title bar. */
export const BORDER = 7;
export const BAR = 17;

/** A headless desktop whose main window, 200 by 100 at 100,100, is one button. */
export function startDesktop(args = {}, resources = "") {
  const started = startApp({ args: { x: 100, y: 100, ...args }, resources });
  Xm.XmStartWindowManager(started.display);
  const clicks = [];
  const button = add(Xm.XmCreatePushButton, started.top, "button", {
    width: 200,
    height: 100,
    activateCallback: () => clicks.push("main"),
  });
  Xm.XtRealizeWidget(started.top);
  Xm.XSync(started.display);
  return { ...started, button, clicks };
}

export function popUp(parent, shellClass, args = {}, grab = Xm.XtGrabNone) {
  const shell = Xm.XtCreatePopupShell("other", shellClass, parent, args);
  add(Xm.XmCreatePushButton, shell, "button", { width: 120, height: 60 });
  Xm.XtPopup(shell, grab);
  Xm.XSync(shell.display);
  return shell;
}

export const frameOf = (shell) => Xm.XQueryTree(shell.display, Xm.XtWindow(shell)).parent;

export const boxOf = ({ x, y, width, height }) => [x, y, width, height];

export const hasFocus = (shell) => Xm.XGetInputFocus(shell.display).focus === Xm.XtWindow(shell);

export const isViewable = (shell) => Xm.XtWindow(shell).isViewable;

/** The shells, from the lowest to the highest. */
export function stacked(...shells) {
  const { children } = shells[0].display.root;
  return shells.toSorted((a, b) => children.indexOf(frameOf(a)) - children.indexOf(frameOf(b)));
}

export function iconsOn(display) {
  return display.root.children.filter(({ isMapped, owner }) => isMapped && owner.name === "icon");
}

/** A point on a part of the shell's frame. */
export function spot({ x, y, width, height }, part) {
  const [right, bottom] = [x + width, y + height];
  const [px, py] = {
    menu: [x + 8, y - 8],
    title: [x + 40, y - 8],
    minimize: [right - BAR - 8, y - 8],
    maximize: [right - 8, y - 8],
    nw: [x - 3, y - BAR - 3],
    e: [right + 3, y + height / 2 - 8],
    s: [x + width / 2, bottom + 3],
    se: [right + 3, bottom + 3],
  }[part];
  return { x: px, y: py };
}

export function clickAt(user, point, button = 1) {
  user.moveTo(point);
  user.click(button);
}

export function drag(user, from, dx, dy) {
  user.moveTo(from);
  user.press();
  user.moveTo({ x: from.x + dx, y: from.y + dy });
  user.release();
}
