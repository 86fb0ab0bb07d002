import { ButtonPress, ButtonRelease, KeyPress, KeyRelease } from "../../xlib/constants.js";
import { buttonMask, isButtonEvent, isKeyEvent } from "../../xlib/event.js";
import { keyOf, type Pattern } from "./pattern.js";
import type { Step } from "./table.js";

/** An event of a left side with its repeat count: `<Btn1Down>(2+)`. */
export interface CountedPattern {
  readonly pattern: Pattern;
  readonly count: number;
  readonly orMore: boolean;
}

/** The event of this type for the same key or button. A release's state includes its own button. */
function asType(pattern: Pattern, type: number): Pattern {
  const hasModifiers = pattern.isExclusive || (pattern.required | pattern.forbidden) !== 0;
  const own = hasModifiers && type === ButtonRelease ? buttonMask(Number(pattern.detail)) : 0;
  return { ...pattern, type, required: pattern.required | own };
}

/** One repetition: a press and a release for keys and buttons, and otherwise the event itself. */
function cycleOf(pattern: Pattern): Pattern[] {
  if (isButtonEvent(pattern)) return [asType(pattern, ButtonPress), asType(pattern, ButtonRelease)];
  return isKeyEvent(pattern) ? [asType(pattern, KeyPress), asType(pattern, KeyRelease)] : [pattern];
}

/** Writes out the repeat counts of a left side as a chain of steps. */
export function stepsOf(events: readonly CountedPattern[]): Step[] {
  const steps: Step[] = [];
  let previous: Step | undefined;
  const add = (
    pattern: Pattern,
    traits: Pick<Step, "isTimed" | "fires" | "repeats" | "closesLoop">,
  ): Step => {
    const step: Step = { pattern, key: keyOf(pattern), ...traits, next: [] };
    previous?.next.push(step);
    steps.push(step);
    return (previous = step);
  };

  events.forEach(({ pattern, count, orMore }, index) => {
    const isLast = index === events.length - 1;
    const cycle = cycleOf(pattern);
    const own = cycle.findIndex(({ type }) => type === pattern.type);
    // Positions count through the cycles; `end` is the written event on its last repetition.
    const end = (count - 1) * cycle.length + own;
    const start = count === 1 ? end : 0;
    const addAt = (position: number): Step => {
      const startsCycle = position > start && position % cycle.length === 0;
      const isDue = position >= end && position % cycle.length === own;
      return add(cycle[position % cycle.length]!, {
        isTimed: startsCycle && cycle.length > 1,
        fires: isDue && isLast,
        repeats: isDue && orMore,
        closesLoop: isDue && position > end,
      });
    };
    for (let position = start; position <= end; position++) addAt(position);
    if (!orMore) return;
    const reached = previous!;
    const loop = cycle.map((_, offset) => addAt(end + 1 + offset));
    // The loop's last step carries on wherever the step it repeats does.
    Object.assign(loop.at(-1)!, { next: reached.next });
    previous = reached;
  });
  return steps;
}
