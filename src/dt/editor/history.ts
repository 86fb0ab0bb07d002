import type { Edit } from "../../xm/text/callbacks.js";

/** At `start`, `added` has taken the place of `removed`. */
export interface Step {
  readonly start: number;
  readonly removed: string;
  readonly added: string;
}

/** Past either bound the oldest steps are forgotten. The latest is always kept. */
const MOST_STEPS = 1000;
const MOST_CHARACTERS = 64 * 1024 * 1024;

/** One key enters or removes a character, which may be a surrogate pair. */
function isKeystroke({ removed, added }: Step): boolean {
  return (added || removed).length <= 2;
}

/** One step for both, if `next` goes on with a run of deleting, of typing, or of one and then the other. */
function joined(last: Step, next: Step): Step | undefined {
  const isAtEnd = next.start === last.start + last.added.length;
  if (isAtEnd && (next.added || !last.added))
    return { ...last, removed: last.removed + next.removed, added: last.added + next.added };
  const isBackspace = !last.added && !next.added && next.start + next.removed.length === last.start;
  return isBackspace ? { ...next, removed: next.removed + last.removed } : undefined;
}

function reverseOf({ start, removed, added }: Step): Step {
  return { start, removed: added, added: removed };
}

function editOf({ start, removed, added }: Step): Edit {
  return { start, end: start + removed.length, text: added };
}

/** The edits that can be taken back. It answers with edits, and leaves it to the caller to make them. */
export class History {
  private done: Step[] = [];
  private undone: Step[] = [];
  private isRunOpen = false;
  private hasJustUndone = false;

  record(step: Step): void {
    const last = this.isRunOpen && isKeystroke(step) ? this.done.at(-1) : undefined;
    const run = last && joined(last, step);
    if (run) this.done.pop();
    this.done.push(run ?? step);
    if (!run) this.forgetOldest();
    this.undone = [];
    this.isRunOpen = isKeystroke(step);
    this.hasJustUndone = false;
  }

  /** Makes the next edit a step of its own. */
  endRun(): void {
    this.isRunOpen = false;
  }

  undo(): Edit | undefined {
    return this.move(this.done, this.undone);
  }

  redo(): Edit | undefined {
    return this.move(this.undone, this.done);
  }

  /** Takes back the last thing that happened, even if that was an undo. */
  toggle(): Edit | undefined {
    return this.hasJustUndone ? this.redo() : this.undo();
  }

  clear(): void {
    this.done = [];
    this.undone = [];
    this.isRunOpen = this.hasJustUndone = false;
  }

  private move(from: Step[], to: Step[]): Edit | undefined {
    const step = from.pop();
    if (!step) return undefined;
    to.push(reverseOf(step));
    this.isRunOpen = false;
    this.hasJustUndone = to === this.undone;
    return editOf(reverseOf(step));
  }

  private forgetOldest(): void {
    let characters = 0;
    const lastToGo = this.done.findLastIndex(({ removed, added }, at, { length }) => {
      characters += removed.length + added.length;
      return at < length - 1 && (characters > MOST_CHARACTERS || length - at > MOST_STEPS);
    });
    this.done.splice(0, lastToGo + 1);
  }
}
