import { ButtonMotionMask, MotionNotify, PointerMotionMask } from "../../xlib/constants.js";
import { ALL_BUTTONS_MASK, selectingMask, type XEvent } from "../../xlib/event.js";
import type { Origin } from "../warning.js";
import type { Widget } from "../widgets/widget.js";
import type { Pattern } from "./pattern.js";

/** What an action returns to say that it had no use for the event, so that the browser may have it. */
export const XtUnused = Symbol("unused");

export type XtActionProc<W = Widget> = (
  widget: W,
  event: XEvent,
  params: readonly string[],
) => unknown;

/** A class's actions by name. */
export type ActionTable = Readonly<Record<string, XtActionProc<never>>>;

export interface ActionCall {
  readonly name: string;
  readonly params: readonly string[];
}

/** One event that a production waits for, with repeat counts written out. */
export interface Step {
  readonly pattern: Pattern;
  /** Whether it must come within the multi-click time of the step before. */
  readonly isTimed: boolean;
  /** Equal for steps whose patterns mean the same. */
  readonly key: string;
  /** Whether the actions run here. */
  readonly fires: boolean;
  /** Whether it is the event that a `+` repeats. */
  readonly repeats: boolean;
  /** Whether it is a repetition beyond the written count. */
  readonly closesLoop: boolean;
  /** The steps that can follow: none at the end, two where a `+` may repeat or go on. */
  readonly next: Step[];
}

/** One line of a table. */
export interface Production {
  readonly first: Step;
  readonly steps: readonly Step[];
  readonly actions: readonly ActionCall[];
  /** The line as it was written. */
  readonly text: string;
  readonly origin: () => Origin;
  /** Shared by the productions that were parsed together. */
  readonly source: object;
  /** For an accelerator, the widget whose actions these are. */
  readonly target?: Widget;
}

export interface Problem extends Origin {
  readonly message: string;
}

export type Directive = "replace" | "override" | "augment";

function maskOf({ type, required, needsButton }: Pattern): number {
  if (type !== MotionNotify) return selectingMask(type);
  return needsButton ? ButtonMotionMask : required & ALL_BUTTONS_MASK || PointerMotionMask;
}

/** A parsed translation or accelerator table. It never changes, so widgets share it. */
export class XtTranslations {
  /** @internal */ readonly eventMask: number = 0;
  /** @internal A bit for each type of event that it names. */
  readonly types: number = 0;
  /** @internal One step for each distinct pattern, in order of appearance. */
  readonly patterns: readonly Step[];
  private readonly underlaid = new WeakMap<XtTranslations, XtTranslations>();

  /** @internal */
  constructor(
    /** @internal Earlier ones win. */
    readonly productions: readonly Production[],
    /** @internal */ readonly directive?: Directive,
    /** @internal The lines that could not be read. */
    readonly problems: readonly Problem[] = [],
  ) {
    this.patterns = [
      ...new Map(
        productions.flatMap(({ steps }) => steps.map((step) => [step.key, step])),
      ).values(),
    ];
    for (const { pattern } of this.patterns) {
      this.eventMask |= maskOf(pattern);
      this.types |= 1 << pattern.type;
    }
  }

  /** @internal This table applied to `old`. */
  appliedTo(
    old: XtTranslations | null,
    directive: Directive = this.directive ?? "replace",
  ): XtTranslations {
    if (!old || directive === "replace") return this;
    return directive === "override" ? this.over(old) : old.over(this);
  }

  /** The table's text, a production to a line. */
  toString(): string {
    return this.productions.map(({ text }) => `${text}\n`).join("");
  }

  private over(lower: XtTranslations): XtTranslations {
    let merged = this.underlaid.get(lower);
    if (!merged) {
      const eventsOf = ({ steps }: Production): string =>
        steps.map(({ key, isTimed, fires }) => [key, isTimed, fires].join()).join(";");
      // What an accelerator hides is kept behind it, for when its source is destroyed.
      const hidden = new Set(this.productions.filter(({ target }) => !target).map(eventsOf));
      merged = new XtTranslations([
        ...this.productions,
        ...lower.productions.filter((other) => !hidden.has(eventsOf(other))),
      ]);
      this.underlaid.set(lower, merged);
    }
    return merged;
  }
}
