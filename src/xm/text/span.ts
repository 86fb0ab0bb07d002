/** The text from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span that has been replaced by `length` new characters. */
export interface Change extends Span {
  readonly length: number;
}

export function spanBetween(a: number, b: number): Span {
  return { start: Math.min(a, b), end: Math.max(a, b) };
}

/** Whether the position is within the span or at either end of it. */
export function touches({ start, end }: Span, position: number): boolean {
  return start <= position && position <= end;
}

/** Where a position is once the change has been made. One at an insertion goes after it. */
export function positionAfter(position: number, { start, end, length }: Change): number {
  return position >= end ? position + length - (end - start) : Math.min(position, start + length);
}

/** Where a span is once the change has been made. Undefined if its own text has changed. */
export function spanAfter(span: Span | undefined, change: Change): Span | undefined {
  if (!span || change.start >= span.end) return span;
  return change.end <= span.start
    ? { start: positionAfter(span.start, change), end: positionAfter(span.end, change) }
    : undefined;
}
