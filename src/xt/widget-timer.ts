import type { XtAppContext } from "./app-context.js";
import { XtAppAddTimeOut, type XtIntervalId } from "./timers.js";

/** A timeout for a widget's own use. As in an action, whatever its callbacks destroy lasts until it has returned. */
export function startTimer(app: XtAppContext, delay: number, run: () => void): XtIntervalId {
  return XtAppAddTimeOut(app, delay, () => app.holdDestruction(run));
}
