import { rect, type Rect } from "../../render/rect.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";
import type { Editor } from "./editor.js";
import { CURSOR_CHANGED } from "./members.js";

/** Lines at least this high get a heavier I-beam. */
const TALL_LINE = 20;

/** Text that an input method has not yet committed, and the place of its own cursor in it. */
export interface Composition {
  readonly text: string;
  readonly cursor: number;
}

/** The mark that shows where the cursor is: its shape, and its blinking. */
export class Caret {
  hasFocus = false;
  composition: Composition | undefined;
  private isLit = true;
  private timer: XtIntervalId | undefined;
  private drawnAt: Rect | undefined;

  constructor(private readonly editor: Editor) {}

  /** Whether it is drawn in full, rather than stippled. */
  get isSolid(): boolean {
    const { editor } = this;
    const isActive = this.hasFocus || editor.selections.ownerOf("DESTINATION") === editor;
    return (isActive && !editor.isAdding) || !editor.widget.isSensitive;
  }

  /** The character that overstriking would replace, if it has ink. */
  get covered(): string {
    const { buffer, cursor, view } = this.editor;
    const next = buffer.slice(cursor, buffer.after(cursor));
    return view.ruler.isDrawn(next) ? next : "";
  }

  /** The rectangles to fill; none while it is dark or out of view. The first spans its width. */
  shape(): Rect[] {
    const { view, cursor, widget, isOverstriking } = this.editor;
    if (!this.isLit || !widget.cursorPositionVisible || !view.isLineShown(cursor)) return [];
    const { x, y, height } = this.place();
    if (isOverstriking) {
      return [rect(x, y, view.ruler.fit(this.covered, 0).x || view.ruler.columnWidth, height)];
    }
    const weight = height >= TALL_LINE ? 2 : 1;
    const left = x - weight - 2;
    const width = weight + 4;
    return [
      rect(left, y, width, weight),
      rect(x - weight, y + weight, weight, height - 2 * weight),
      rect(left, y + height - weight, width, weight),
    ];
  }

  /** A box one line high at the cursor, which is within the composition if there is one. */
  place(): Rect {
    const { view, cursor } = this.editor;
    const { x, y } = view.pointOf(cursor);
    return rect(x + this.composedWidth(), y, 1, view.ruler.lineHeight);
  }

  /** How far the composition has pushed the caret. */
  composedWidth(): number {
    const { composition } = this;
    const before = composition?.text.slice(0, composition.cursor) ?? "";
    return this.editor.view.ruler.fit(before, 0).x;
  }

  /** Shows it at once, and starts its blinking afresh if it has the focus. */
  restart(): void {
    this.blink(true);
    this.editor.widget.display.ownerChanged(this.editor.widget);
    this.editor.widget[CURSOR_CHANGED]();
  }

  stop(): void {
    XtRemoveTimeOut(this.timer);
  }

  /** Has the place where it was, and the place where it is, painted again. */
  redraw(): void {
    const { view } = this.editor;
    this.erase();
    const [first] = view.isPainting ? this.shape() : [];
    if (first) view.damage(this.reachOf(first));
  }

  erase(): void {
    if (this.drawnAt) this.editor.view.damage(this.drawnAt);
    this.drawnAt = undefined;
  }

  /** Notes that it has been painted in this shape. */
  painted([first]: readonly Rect[]): void {
    this.drawnAt = first && this.reachOf(first);
  }

  /** All that painting it touches. An insensitive one has a light edge to the right and below. */
  private reachOf({ x, y, width }: Rect): Rect {
    const { view, widget } = this.editor;
    const edge = widget.isSensitive ? 0 : 1;
    return rect(x, y, width + edge, view.ruler.lineHeight + edge);
  }

  private blink(isLit: boolean): void {
    const { widget } = this.editor;
    this.isLit = isLit;
    this.stop();
    this.redraw();
    if (
      this.hasFocus &&
      widget.blinkRate > 0 &&
      widget.cursorPositionVisible &&
      !widget.beingDestroyed
    )
      this.timer = startTimer(widget.app, widget.blinkRate, () => this.blink(!isLit));
  }
}
