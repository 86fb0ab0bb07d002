import { Display } from "../xlib/display.js";
import { Widget } from "../xt/widgets/widget.js";
import { WindowManager } from "./manager.js";

/**
 * Runs the window manager on a display, unless it is running already. A page's display starts it
 * by itself when it is needed; a headless one has none until this is called.
 */
export function XmStartWindowManager(display: Display): void {
  if (!(display instanceof Display)) throw new TypeError("XmStartWindowManager needs a display");
  if (!display.manager && !display.isClosed) new WindowManager(display).start();
}

function displayOf(argument: unknown): Display | undefined {
  if (argument instanceof Widget) return argument.display;
  return argument instanceof Display ? argument : undefined;
}

/**
 * Wraps a function that makes or shows a second window, so that it first starts the window manager
 * if its widget or display is in a page. Only a program that calls one has the manager in its bundle.
 */
export function withFrames<Proc extends (...args: never[]) => unknown>(proc: Proc): Proc {
  return function (...args: never[]) {
    for (const display of args.map(displayOf))
      if (display?.host.wantsFrames) XmStartWindowManager(display);
    return proc(...args);
  } as Proc;
}
