import { firstWhere } from "./bisect.js";
import { XmHIGHLIGHT_NORMAL } from "./constants.js";
import { positionAfter, type Change, type Span } from "./span.js";

interface Highlight extends Span {
  readonly mode: number;
}

/** The stretches of text that a program has marked, in order and apart. They move with the text. */
export class Highlights {
  private list: Highlight[] = [];

  set({ start, end }: Span, mode: number): void {
    const { list } = this;
    const first = this.firstEndingAfter(start);
    const last = firstWhere(list, (highlight) => highlight.end > start && highlight.start >= end);
    const overlapped = list.slice(first, last);
    const head = overlapped[0];
    const tail = overlapped.at(-1);
    const parts = [
      head && { ...head, end: start },
      { start, end, mode },
      tail && { ...tail, start: end },
    ];
    const isVisible = (part: Highlight | undefined): part is Highlight =>
      part !== undefined && part.start < part.end && part.mode !== XmHIGHLIGHT_NORMAL;
    list.splice(first, last - first, ...parts.filter(isVisible));
  }

  modeAt(position: number): number {
    const highlight = this.list[this.firstEndingAfter(position)];
    return highlight && highlight.start <= position ? highlight.mode : XmHIGHLIGHT_NORMAL;
  }

  clear(): void {
    this.list = [];
  }

  follow(change: Change): void {
    for (const { start, end, mode } of this.list.splice(this.firstEndingAfter(change.start))) {
      const moved = {
        start: start < change.start ? start : positionAfter(Math.max(start, change.end), change),
        end: end > change.end ? positionAfter(end, change) : change.start,
        mode,
      };
      if (moved.start < moved.end) this.list.push(moved);
    }
  }

  private firstEndingAfter(position: number): number {
    return firstWhere(this.list, ({ end }) => end > position);
  }
}
