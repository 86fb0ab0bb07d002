import { MotionNotify } from "../../xlib/constants.js";
import { isKeyEvent, type XEvent } from "../../xlib/event.js";
import { IsModifierKey } from "../../xlib/keysyms.js";
import { matches, type KeyTranslator } from "./pattern.js";
import type { Production, Step, XtTranslations } from "./table.js";

interface Candidate {
  readonly production: Production;
  readonly step: Step;
}

/** A sequence of events that is under way. */
export interface Sequence {
  /** The steps that could come next, in order of precedence. */
  readonly awaited: readonly Candidate[];
  /** What was awaited after the first step with a `+`. Each repetition comes back to that. */
  readonly loop?: readonly Candidate[];
  readonly time: number;
}

export interface Match {
  /** The production whose actions are due, if any. */
  readonly fired?: Production;
  readonly sequence?: Sequence;
  /** Whether the event was part of a production, even if nothing is due yet. */
  readonly isUsed: boolean;
  /** Whether the event cut short the sequence before it. */
  readonly hasInterrupted?: boolean;
}

function successors(candidates: readonly Candidate[]): Candidate[] {
  return candidates.flatMap(({ production, step }) =>
    step.next.map((next) => ({ production, step: next })),
  );
}

/**
 * The first pattern that matches, anywhere in the table, settles how the event is spelt; only
 * productions that start with that very spelling apply. So `<Key>a,<Key>b` hides a later `:<Key>b`.
 */
function begin(table: XtTranslations, event: XEvent, translate: KeyTranslator): Match {
  const spelling = table.patterns.find(({ pattern }) => matches(pattern, event, translate))?.key;
  const starting = table.productions
    .filter(({ first }) => first.key === spelling)
    .map((production) => ({ production, step: production.first }));
  const awaited = successors(starting);
  return {
    fired: starting.find(({ step }) => step.fires)?.production,
    sequence: awaited.length > 0 ? { awaited, time: event.time } : undefined,
    isUsed: starting.length > 0,
  };
}

/** A step with actions is preferred; but a repeated press looks no further than the first table that expects one. */
function choose(matching: readonly Candidate[]): Candidate | undefined {
  const nearest = matching.filter(
    ({ production }) => production.source === matching[0]!.production.source,
  );
  return (
    nearest.find(({ step }) => step.fires) ??
    matching.find(({ step }) => step.fires && !step.isTimed) ??
    nearest.at(-1)
  );
}

/** A shaking hand or a modifier key does not break a sequence. */
function isIgnorable(event: XEvent, translate: KeyTranslator): boolean {
  return event.type === MotionNotify || (isKeyEvent(event) && IsModifierKey(translate(0).keysym));
}

/** What one more event does to a widget's progress through its table. */
export function advance(
  table: XtTranslations,
  sequence: Sequence | undefined,
  event: XEvent,
  translate: KeyTranslator,
  multiClickTime: number,
): Match {
  if (!sequence) return begin(table, event, translate);
  const isInTime = event.time - sequence.time <= multiClickTime;
  const matching = sequence.awaited.filter(
    ({ step }) => (isInTime || !step.isTimed) && matches(step.pattern, event, translate),
  );
  const chosen = choose(matching);
  if (!chosen) {
    if (isIgnorable(event, translate)) return { sequence, isUsed: false };
    return { ...begin(table, event, translate), hasInterrupted: sequence.awaited.length > 0 };
  }
  const { production, step } = chosen;
  const onward = successors(
    matching.filter((other) => other.step.key === step.key && other.step.isTimed === step.isTimed),
  );
  const loop = step.repeats ? (sequence.loop ?? onward) : sequence.loop;
  return {
    fired: step.fires ? production : undefined,
    sequence: { awaited: step.closesLoop ? loop! : onward, loop, time: event.time },
    isUsed: true,
  };
}
