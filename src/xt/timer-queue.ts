import type { XtAppContext } from "./app-context.js";

/** A timeout or work procedure that is waiting. */
export class XtIntervalId {
  /** @internal */ cancel: () => void = () => {};
}

interface Timeout {
  readonly due: number;
  readonly ring: () => void;
}

/** Does a piece of work, and says whether that was the last. */
type Work = () => boolean;

/** An application's timeouts and work procedures. */
export class TimerQueue {
  private readonly timeouts = new Set<Timeout>();
  /** The first is the one that is called. */
  private readonly works: Work[] = [];
  private working: Work | undefined;
  private stopWorking: (() => void) | undefined;

  constructor(private readonly app: XtAppContext) {}

  get hasDueTimeout(): boolean {
    return this.firstDue() !== undefined;
  }

  addTimeout(delay: number, run: () => void): XtIntervalId {
    const id = new XtIntervalId();
    if (this.app.isDestroyed) return id;
    const ring = (): void => {
      id.cancel();
      run();
    };
    const stop = this.schedule(ring, delay);
    const timeout = { due: this.now() + delay, ring };
    this.timeouts.add(timeout);
    id.cancel = () => {
      this.timeouts.delete(timeout);
      stop();
    };
    return id;
  }

  /** The newest work comes first, except that it waits for the work that added it. */
  addWork(work: Work): XtIntervalId {
    const id = new XtIntervalId();
    if (this.app.isDestroyed) return id;
    id.cancel = () => this.removeWork(work);
    this.works.splice(this.working ? this.works.indexOf(this.working) + 1 : 0, 0, work);
    this.bookWork();
    return id;
  }

  /** Runs the timeout that has been due for longest, and says whether there was one. */
  ringDueTimeout(): boolean {
    const timeout = this.firstDue();
    timeout?.ring();
    return timeout !== undefined;
  }

  /** Calls the first work procedure once, unless one is running. */
  work(): void {
    const [work] = this.works;
    if (!work || this.working) return;
    this.working = work;
    try {
      if (work()) this.removeWork(work);
    } finally {
      this.working = undefined;
      this.bookWork();
    }
  }

  private removeWork(work: Work): void {
    const at = this.works.indexOf(work);
    if (at >= 0) this.works.splice(at, 1);
    this.bookWork();
  }

  /** Keeps one turn booked on the clock for as long as there is work. */
  private bookWork(): void {
    if (this.works.length === 0 || this.app.isDestroyed) {
      this.stopWorking?.();
      this.stopWorking = undefined;
      return;
    }
    this.stopWorking ??= this.schedule(() => {
      this.stopWorking = undefined;
      this.work();
    }, 0);
  }

  private firstDue(): Timeout | undefined {
    let first: Timeout | undefined;
    for (const timeout of this.timeouts) if (!first || timeout.due < first.due) first = timeout;
    return first && first.due <= this.now() ? first : undefined;
  }

  private now(): number {
    return this.app.display?.clock.now() ?? 0;
  }

  private schedule(run: () => void, delay: number): () => void {
    const { display, timers } = this.app;
    if (!display)
      throw new Error(
        "Timers run on the display's clock, so the application needs its display first",
      );
    const cancel = (): void => {
      timers.delete(cancel);
      stop();
    };
    const stop = display.clock.schedule(() => {
      timers.delete(cancel);
      run();
    }, delay);
    timers.add(cancel);
    return cancel;
  }
}
