import { AnyModifier, LockMask } from "./constants.js";
import { chainOf } from "./crossing.js";
import { NumLockMask } from "./keymap.js";
import type { XWindow } from "./window.js";

export interface Grab {
  readonly window: XWindow;
  /** Whether events that some window wants still go there. */
  readonly ownerEvents: boolean;
  readonly eventMask: number;
}

/** A grab that starts when a button or key goes down. A `detail` of 0 is any. */
export interface PassiveGrab extends Grab {
  readonly detail: number;
  readonly modifiers: number;
}

const KEY_MODIFIERS = 0xff;

type Trigger = Pick<PassiveGrab, "detail" | "modifiers">;

/** Whether ungrabbing this button or key, with these modifiers, releases the grab. */
export function isCovered(grab: Trigger, detail: number, modifiers: number): boolean {
  return (
    (!detail || grab.detail === detail) &&
    (modifiers === AnyModifier || grab.modifiers === modifiers)
  );
}

/** Whether a press starts the grab. Locks count only if it names them. */
export function isSetOffBy(grab: Trigger, detail: number, state: number): boolean {
  const held = state & KEY_MODIFIERS & (grab.modifiers | ~(LockMask | NumLockMask));
  return (
    (!grab.detail || grab.detail === detail) &&
    (grab.modifiers === AnyModifier || grab.modifiers === held)
  );
}

export class PassiveGrabs {
  private grabs: PassiveGrab[] = [];

  add(grab: PassiveGrab): void {
    this.grabs.unshift(grab);
  }

  remove(window: XWindow, detail: number, modifiers: number): void {
    this.grabs = this.grabs.filter(
      (grab) => grab.window !== window || !isCovered(grab, detail, modifiers),
    );
  }

  delete(grab: PassiveGrab): void {
    this.grabs = this.grabs.filter((other) => other !== grab);
  }

  forget(window: XWindow): void {
    if (this.grabs.length > 0) this.remove(window, 0, AnyModifier);
  }

  /** The grab, outermost first, that a press within `window` sets off. */
  find(window: XWindow | null, detail: number, state: number): PassiveGrab | undefined {
    const matching = this.grabs.filter((grab) => isSetOffBy(grab, detail, state));
    return chainOf(window)
      .reverse()
      .flatMap((holder) => matching.filter((grab) => grab.window === holder))[0];
  }
}

/** The first window, going up from `source` as far as `limit`, that wants an event. */
export function propagate(
  source: XWindow,
  mask: number,
  limit: XWindow | null = null,
): XWindow | undefined {
  for (const window of chainOf(source)) {
    if (window.eventMask & mask) return window;
    if (window === limit || window.doNotPropagateMask & mask) break;
  }
  return undefined;
}

/** Where an event goes, given where it would go without the grab. */
export function underGrab(
  grab: Grab | undefined,
  usual: XWindow | undefined,
  mask: number,
): XWindow | undefined {
  if (!grab || (grab.ownerEvents && usual)) return usual;
  return grab.eventMask & mask ? grab.window : undefined;
}

/** The arguments of a C grab call that have no effect here: modes, confinement, cursor and time. */
export type UnusedGrabArguments = readonly unknown[];
