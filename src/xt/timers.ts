import type { XtAppContext } from "./app-context.js";

/** A timeout or work procedure that is waiting. */
export class XtIntervalId {
  /** @internal */ cancel: () => void = () => {};
}

export type XtWorkProcId = XtIntervalId;

function schedule(app: XtAppContext, id: XtIntervalId, delay: number, run: () => void): void {
  if (app.isDestroyed) return;
  if (!app.display)
    throw new Error(
      "Timers run on the display's clock, so the application needs its display first",
    );
  const cancel = (): void => {
    app.timers.delete(cancel);
    stop();
  };
  const stop = app.display.clock.schedule(() => {
    app.timers.delete(cancel);
    app.holdDestruction(run);
  }, delay);
  app.timers.add((id.cancel = cancel));
}

/** Calls `proc` once, after `interval` milliseconds. */
export function XtAppAddTimeOut<Client = undefined>(
  app: XtAppContext,
  interval: number,
  proc: (clientData: Client, id: XtIntervalId) => void,
  clientData?: Client,
): XtIntervalId {
  const id = new XtIntervalId();
  schedule(app, id, interval, () =>
    app.guard("a timeout", undefined, () => proc(clientData as Client, id)),
  );
  return id;
}

/** Does nothing if the timeout has already run. */
export function XtRemoveTimeOut(id: XtIntervalId | null | undefined): void {
  id?.cancel();
}

/** Calls `proc` between events, again and again, until it returns true or throws. */
export function XtAppAddWorkProc<Client = undefined>(
  app: XtAppContext,
  proc: (clientData: Client) => boolean,
  clientData?: Client,
): XtWorkProcId {
  const id = new XtIntervalId();
  const work = (): void => {
    // The next turn is booked first, so that the procedure can remove itself.
    schedule(app, id, 0, work);
    if (
      app.guard("a work procedure", undefined, () => Boolean(proc(clientData as Client))) !== false
    )
      id.cancel();
  };
  schedule(app, id, 0, work);
  return id;
}

export { XtRemoveTimeOut as XtRemoveWorkProc };
