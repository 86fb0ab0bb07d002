/** A display's source of time, in milliseconds. */
export interface Clock {
  now(): number;
  /** Calls `callback` once, after `delay`. The function returned cancels that. */
  schedule(callback: () => void, delay: number): () => void;
}

/** The longest delay that `setTimeout` does not mistake for none. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Real time. */
export const systemClock: Clock = {
  now: () => performance.now(),
  schedule(callback, delay) {
    const timer = setTimeout(callback, Math.min(delay, LONGEST_DELAY));
    return () => clearTimeout(timer);
  },
};

interface Alarm {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that moves only when told to, so that tests never sleep. */
export class VirtualClock implements Clock {
  private time = 0;
  private isRinging = false;
  private readonly alarms = new Set<Alarm>();

  /** How many callbacks are waiting. */
  get pending(): number {
    return this.alarms.size;
  }

  now(): number {
    return this.time;
  }

  schedule(callback: () => void, delay: number): () => void {
    // A timer that keeps renewing itself with no delay must not hold time still.
    const alarm = { due: this.time + Math.max(delay || 0, this.isRinging ? 1 : 0), callback };
    this.alarms.add(alarm);
    return () => this.alarms.delete(alarm);
  }

  /** Moves on, calling back in order whatever falls due. */
  advance(milliseconds: number): void {
    const end = this.time + milliseconds;
    for (let alarm; (alarm = this.earliest()) && alarm.due <= end;) {
      this.alarms.delete(alarm);
      this.time = Math.max(this.time, alarm.due);
      this.isRinging = true;
      try {
        alarm.callback();
      } finally {
        this.isRinging = false;
      }
    }
    this.time = Math.max(this.time, end);
  }

  private earliest(): Alarm | undefined {
    let earliest: Alarm | undefined;
    for (const alarm of this.alarms) if (!earliest || alarm.due < earliest.due) earliest = alarm;
    return earliest;
  }
}
