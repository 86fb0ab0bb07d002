import { clamp } from "../../render/numbers.js";
import {
  inset,
  intersection,
  isEmpty,
  rect,
  type Point,
  type Rect,
  type Size,
} from "../../render/rect.js";
import type { Editor } from "./editor.js";
import { TextLayout } from "./layout.js";
import { Ruler } from "./ruler.js";
import { positionAfter, spanBetween, type Change, type Span } from "./span.js";
import type { TextWidget } from "./text-widget.js";
import { IS_FIELD, IS_MULTI_LINE, LINE_BREAKING, TEXT_CHANGED, VIEW_CHANGED } from "./members.js";

/** After this many changes between two frames, it is cheaper to paint everything. */
const MOST_SEPARATE_DAMAGE = 64;

/** The part of the text that a widget shows: it maps positions to pixels, scrolls, and marks what to repaint. */
export class TextView {
  layout: TextLayout;
  /** The first line that shows. */
  top = 0;
  /** How many pixels of each line are hidden on the left. */
  left = 0;
  /** How many calls of XmTextDisableRedisplay are in force. */
  private suspensions = 0;
  private damageCount = 0;
  private readonly widget: TextWidget;

  constructor(private readonly editor: Editor) {
    this.widget = editor.widget;
    this.layout = new TextLayout(editor.buffer, this.newRuler(), "never");
  }

  get ruler(): Ruler {
    return this.layout.ruler;
  }

  /** Within the shadow. */
  get inside(): Rect {
    return inset(this.widget.shadowBox, this.widget.shadowThickness);
  }

  /** Within the margins. */
  get area(): Rect {
    return inset(this.inside, this.widget.marginWidth, this.widget.marginHeight);
  }

  /** How many lines there is room for. */
  get rows(): number {
    return Math.max(1, Math.floor(this.area.height / this.ruler.lineHeight));
  }

  /** The line after the last that shows. */
  get bottom(): number {
    return Math.min(this.top + this.rows, this.layout.lines.count);
  }

  /** The width of the widest line that shows. */
  get contentWidth(): number {
    let widest = 0;
    for (let line = this.top; line < this.bottom; line++)
      widest = Math.max(widest, this.layout.widthOf(line));
    return widest;
  }

  /** Whether a change is worth marking. */
  get isPainting(): boolean {
    const isOwedInFull = this.damageCount > MOST_SEPARATE_DAMAGE;
    return this.suspensions === 0 && !isOwedInFull && Boolean(this.widget.window?.isViewable);
  }

  /** How many columns and rows the widget would have room for at this size. */
  cellsIn({ width, height }: Size): Point {
    const { area, ruler } = this;
    return {
      x: Math.max(1, Math.floor((width - 2 * area.x) / ruler.columnWidth)),
      y: Math.max(1, Math.floor((height - 2 * area.y) / ruler.lineHeight)),
    };
  }

  /** Follows a change of size, font, source or wrapping, keeping the same text at the top. */
  layOut(): void {
    const { layout: old, widget, editor } = this;
    const ruler = old.ruler.font === widget.fontList.fontFor() ? old.ruler : this.newRuler();
    const breaking = widget[LINE_BREAKING](this.area.width);
    if (ruler !== old.ruler || breaking !== old.breaking || editor.buffer !== old.buffer) {
      this.layout = new TextLayout(editor.buffer, ruler, breaking);
      this.top = this.layout.lines.lineAt(old.lines.startOf(this.top));
    }
    this.wrapPending();
    this.left = clamp(this.left, 0, this.contentWidth - this.area.width);
    widget.redraw();
    widget[VIEW_CHANGED]();
  }

  /** The top left corner of the character at a position, which may be far outside the window. */
  pointOf(position: number): Point {
    return {
      x: this.area.x - this.left + this.layout.xOf(position),
      y: this.yOf(this.layout.lines.lineAt(position)),
    };
  }

  yOf(line: number): number {
    return this.area.y + (line - this.top) * this.ruler.lineHeight;
  }

  /** The row that the pointer is on. The margins count as the nearest, and outside is the next that way. */
  pointerRow(y: number): number {
    const lastRow = this.widget[IS_MULTI_LINE] ? this.rows - 1 : 0;
    const beyond = Number(y >= this.widget.height) - Number(y < 0);
    return clamp(this.rowAt(y), 0, lastRow) + beyond;
  }

  positionAt({ x, y }: Point): number {
    return this.positionInRow(this.pointerRow(y), x);
  }

  /** As `positionAt`, but the margins already count as outside. */
  strictPositionAt({ x, y }: Point): number {
    return this.positionInRow(clamp(this.rowAt(y), -1, this.rows), x);
  }

  /** The position in a line that is nearest to `x`, which is measured from the line's start. */
  nearestIn(line: number, x: number): number {
    const { layout } = this;
    const stop = layout.stopAt(line, x);
    if (stop.position === layout.endOf(line)) return stop.position;
    const next = layout.buffer.after(stop.position);
    const pastMiddle = x - stop.x - ((layout.xOf(next) - stop.x) >> 1);
    return pastMiddle > 0 || (pastMiddle === 0 && layout.breaking !== "never")
      ? next
      : stop.position;
  }

  isLineShown(position: number): boolean {
    const line = this.layout.lines.lineAt(position);
    return line >= this.top && line < this.bottom;
  }

  /** Scrolls as little as it takes to bring a position into view. */
  show(position: number): void {
    const { lines } = this.layout;
    const line = lines.lineAt(position);
    this.scrollTo(this.topToShow(line), this.leftToShow(position));
    // What came into view may have been wrapped afresh.
    if (lines.lineAt(position) !== line) this.show(position);
  }

  showLine(line: number): void {
    this.scrollTo(this.topToShow(line));
  }

  showSideways(position: number): void {
    if (this.isLineShown(position)) this.scrollTo(this.top, this.leftToShow(position));
  }

  showAtTop(position: number): void {
    this.scrollTo(this.layout.lines.lineAt(position));
  }

  /** Copies what stays in view, and has only the rest painted. */
  scrollTo(top: number, left: number = this.left): void {
    top = clamp(top, 0, this.layout.lines.count - 1);
    if (top === this.top && left === this.left) return;
    const { widget, area } = this;
    const { caret } = this.editor;
    const shift = { x: this.left - left, y: (this.top - top) * this.ruler.lineHeight };
    caret.erase();
    this.top = top;
    this.left = left;
    const lines = { ...area, height: this.rows * this.ruler.lineHeight };
    if (widget.window && this.countDamage())
      widget.display.damage.scroll(widget.window, intersection(lines, this.inside), shift);
    this.wrapPending();
    caret.redraw();
    widget[VIEW_CHANGED]();
  }

  /** Catches up with a change to the text. */
  follow(change: Change): void {
    const { layout } = this;
    const { lines } = layout;
    const count = lines.count;
    const topStart = lines.startOf(this.top);
    const first = lines.lineAt(change.start) - (typeof layout.breaking === "number" ? 2 : 0);
    const last = layout.follow(change);
    const isAbove = first < this.top;
    if (isAbove)
      this.top = lines.lineAt(topStart > change.start ? positionAfter(topStart, change) : topStart);
    const isLocal = lines.count === count && !isAbove;
    if (last >= this.top) this.damageLines(first, isLocal ? last : Infinity);
    this.wrapPending();
    this.editor.caret.redraw();
    this.widget[TEXT_CHANGED]();
    if (this.left > 0) this.scrollBackOverBlank();
    this.widget[VIEW_CHANGED]();
    this.widget.display.ownerChanged(this.widget);
  }

  /** Repaints what differs between two states of a selection. */
  spanMoved(old: Span | undefined, span: Span | undefined): void {
    const parts =
      old && span
        ? [spanBetween(old.start, span.start), spanBetween(old.end, span.end)]
        : [old, span];
    for (const part of parts) if (part && part.start < part.end) this.damageSpan(part);
    this.widget.display.ownerChanged(this.widget);
  }

  damageSpan({ start, end }: Span): void {
    this.damageLines(this.layout.lines.lineAt(start), this.layout.lines.lineAt(end));
  }

  damage(area: Rect): void {
    const part = intersection(area, this.inside);
    const { display, window } = this.widget;
    if (window && !isEmpty(part) && this.countDamage()) display.damage.add(window, part);
  }

  /** Notes that the damage so far has been painted. */
  painted(): void {
    this.damageCount = 0;
  }

  suspend(): void {
    this.suspensions++;
  }

  resume(): void {
    if (this.suspensions > 0 && --this.suspensions === 0) this.widget.redraw();
  }

  private topToShow(line: number): number {
    return clamp(this.top, line - this.rows + 1, line);
  }

  private leftToShow(position: number): number {
    const { layout, editor, area } = this;
    const composed = position === editor.cursor ? editor.caret.composedWidth() : 0;
    const x = layout.xOf(position) + composed;
    const least = Math.max(0, x - Math.max(0, area.width));
    if (typeof layout.breaking === "number") return least;
    // On the way back, a short line is shown from its start.
    if (x < this.left && layout.breaking === "newlines")
      return clamp(layout.widthOf(layout.lines.lineAt(position)) - area.width, least, x);
    return clamp(this.left, least, x);
  }

  /** After an edit, scrolls back over what has become empty. A field waits until it would show nothing. */
  private scrollBackOverBlank(): void {
    const { left, contentWidth, area } = this;
    if (this.layout.breaking === "newlines")
      this.scrollTo(this.top, clamp(left, 0, contentWidth - area.width));
    else if (this.layout.breaking === "never" && contentWidth <= left)
      this.scrollTo(this.top, Math.max(0, contentWidth - (area.width >> 1)));
  }

  private rowAt(y: number): number {
    return Math.floor((y - this.area.y) / this.ruler.lineHeight);
  }

  /** In a Text, all that lies below the last line is the end. */
  private positionInRow(row: number, x: number): number {
    const { lines, buffer } = this.layout;
    if (this.top + row >= lines.count && !this.widget[IS_FIELD]) return buffer.length;
    return this.nearestIn(clamp(this.top + row, 0, lines.count - 1), x - this.area.x + this.left);
  }

  private wrapPending(): void {
    if (this.layout.wrapPending(this.top, this.rows)) this.damageLines(this.top, Infinity);
  }

  /** Says whether one more area is worth marking by itself. After too many, it marks the whole widget. */
  private countDamage(): boolean {
    if (!this.isPainting) return false;
    if (++this.damageCount <= MOST_SEPARATE_DAMAGE) return true;
    this.widget.redraw();
    return false;
  }

  private damageLines(first: number, last: number): void {
    const from = Math.max(first, this.top);
    const to = Math.min(last + 1, this.top + this.rows);
    const { x, width } = this.inside;
    if (from < to) this.damage(rect(x, this.yOf(from), width, this.yOf(to) - this.yOf(from)));
  }

  private newRuler(): Ruler {
    return new Ruler(this.widget.fontList.fontFor(), this.widget[LINE_BREAKING](0) !== "never");
  }
}
