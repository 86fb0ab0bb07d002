import type { Display } from "../xlib/display.js";
import { WindowManager } from "./manager.js";

/**
 * Runs the window manager on a display, unless it is running already. A page's display starts it
 * by itself when it is needed; a headless one has none until this is called.
 */
export function XmStartWindowManager(display: Display): void {
  if (!display?.root) throw new TypeError("XmStartWindowManager needs a display");
  if (!display.manager && !display.isClosed) new WindowManager(display).start();
}

/**
 * A function that makes or shows a second window, which now first gives a page its window manager.
 * Only a program that calls one of these has the manager in its bundle.
 */
export function withFrames<Proc extends (...args: never[]) => unknown>(proc: Proc): Proc {
  return function (...args: never[]) {
    for (const argument of args as ({ display?: Display } & Partial<Display>)[]) {
      const display = argument?.display ?? (argument as Display | undefined);
      if (display?.host?.wantsFrames) XmStartWindowManager(display);
    }
    return proc(...args);
  } as Proc;
}
