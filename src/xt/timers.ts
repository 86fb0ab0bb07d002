import type { XtAppContext } from "./app-context.js";
import { XtIntervalId } from "./timer-queue.js";

export { XtIntervalId };
export type XtWorkProcId = XtIntervalId;

/** Calls `proc` once, after `interval` milliseconds. A widget that it destroys goes at once. */
export function XtAppAddTimeOut<Client = undefined>(
  app: XtAppContext,
  interval: number,
  proc: (clientData: Client, id: XtIntervalId) => void,
  clientData?: Client,
): XtIntervalId {
  const id = app.timerQueue.addTimeout(interval, () =>
    app.guard("a timeout", undefined, () => proc(clientData as Client, id)),
  );
  return id;
}

/** Does nothing if the timeout has already run. */
export function XtRemoveTimeOut(id: XtIntervalId | null | undefined): void {
  id?.cancel();
}

/**
 * Calls `proc` between events, again and again, until it returns true or throws. Of several, the
 * newest is called until it is done; one that is added by another waits for that one.
 */
export function XtAppAddWorkProc<Client = undefined>(
  app: XtAppContext,
  proc: (clientData: Client) => boolean,
  clientData?: Client,
): XtWorkProcId {
  return app.timerQueue.addWork(
    () =>
      app.guard("a work procedure", undefined, () => Boolean(proc(clientData as Client))) ?? true,
  );
}

export { XtRemoveTimeOut as XtRemoveWorkProc };
