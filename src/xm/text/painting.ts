import type { Pixel } from "../../render/color.js";
import type { Painter } from "../../render/painter.js";
import {
  boundingBox,
  intersection,
  moved,
  overlaps,
  rect,
  type Point,
  type Rect,
} from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import { clipped, inkOf, painterOf } from "../drawing/ink.js";
import * as Xm from "./constants.js";
import type { Editor } from "./editor.js";
import { LONGEST_GRAPHEME } from "./graphemes.js";
import type { Span } from "./span.js";

/** One grapheme in its place. */
interface Cell {
  readonly text: string;
  readonly x: number;
  readonly width: number;
  readonly mode: number;
}

/** Neighbouring cells that are highlighted alike. */
interface Run {
  readonly first: Cell;
  last: Cell;
  readonly cells: Cell[];
}

function holds(span: Span | undefined, position: number): boolean {
  return span !== undefined && span.start <= position && position < span.end;
}

function modeAt(editor: Editor, position: number): number {
  if (holds(editor.secondary, position)) return Xm.XmHIGHLIGHT_SECONDARY_SELECTED;
  if (holds(editor.source.selection, position)) return Xm.XmHIGHLIGHT_SELECTED;
  return editor.highlights.modeAt(position);
}

/** The cells of a line that may reach between two distances from its start. */
function cellsOf(editor: Editor, line: number, from: number, to: number): Cell[] {
  const { layout, ruler } = editor.view;
  const { buffer, cursor } = editor;
  const composed =
    layout.lines.lineAt(cursor) === line ? editor.caret.composition?.text : undefined;
  const overhang = ruler.font.max_bounds.width;
  const first = layout.stopAt(
    line,
    Math.min(from - overhang, composed ? layout.xOf(cursor) : from),
  );
  const start = first.position;
  const { end } = layout.shownPart(line);
  const cells: Cell[] = [];
  let { x } = first;

  const add = (text: string, modeOf: (at: number) => number): void => {
    for (let at = 0, next; at < text.length && x < to + overhang; at = next) {
      next = ruler.graphemes.endOf(text, at);
      const width = ruler.widthOf(text, at, next, x);
      cells.push({ text: text.slice(at, next), x, width, mode: modeOf(at) });
      x += width;
    }
  };
  const addSpan = (left: number, right: number): void =>
    add(buffer.slice(left, Math.min(right, left + to + overhang - x + LONGEST_GRAPHEME)), (at) =>
      modeAt(editor, left + at),
    );

  addSpan(start, composed ? cursor : end);
  if (composed) {
    add(composed, () => Xm.XmHIGHLIGHT_SECONDARY_SELECTED);
    addSpan(cursor, end);
  }
  // A highlight that goes on to the next line fills this one.
  if (line < layout.lines.count - 1 && x < to)
    cells.push({ text: "", x, width: to - x, mode: modeAt(editor, layout.endOf(line)) });
  return cells;
}

/** Cuts a line into runs of cells that are highlighted alike. The empty cell after the text is a run of its own. */
function runsOf(cells: readonly Cell[]): Run[] {
  const runs: Run[] = [];
  for (const cell of cells) {
    const run = runs.at(-1);
    if (cell.text && run?.first.mode === cell.mode) {
      run.cells.push(cell);
      run.last = cell;
    } else {
      runs.push({ first: cell, last: cell, cells: [cell] });
    }
  }
  return runs;
}

/** `box` is the line's place. A slanted letter that leans out of the run's right end is cut off. */
function paintRun(editor: Editor, { first, last, cells }: Run, box: Rect, y: number): void {
  const { view, widget } = editor;
  const { ruler } = view;
  const origin = view.area.x - view.left;
  const left = origin + first.x;
  const right = origin + last.x + last.width;
  const pen = penWithin(editor, intersection(box, rect(0, y, right, ruler.lineHeight)));
  const isSelected = first.mode === Xm.XmHIGHLIGHT_SELECTED;
  if (isSelected) pen(widget.foreground)?.fill(rect(left, y, right - left, ruler.lineHeight));

  const write = (color: Pixel, offset: number): void => {
    const painter = pen(color);
    for (const { text, x } of cells)
      if (painter && ruler.isDrawn(text))
        ruler.font.draw(painter, origin + x + offset, y + ruler.ascent + offset, text);
  };
  const ink = isSelected ? widget.background : widget.foreground;
  if (!widget.isSensitive) write(widget.topShadowColor, 1);
  write(widget.isSensitive ? ink : widget.bottomShadowColor, 0);
  if (first.mode === Xm.XmHIGHLIGHT_SECONDARY_SELECTED)
    pen(ink)?.fill(rect(left, y + ruler.ascent, right - left, 1));
}

/** Gives the painter for a colour. */
type Pen = (color: Pixel) => Painter | undefined;

function penWithin({ widget }: Editor, clip: Rect): Pen {
  const painters = new Map<Pixel, Painter | undefined>();
  return (color) => {
    if (!painters.has(color)) painters.set(color, painterOf(widget, clipped(inkOf(color), clip)));
    return painters.get(color);
  };
}

/** Every other pixel of a rectangle, in a pattern that starts with a gap at `origin`. */
function stippled({ x, y, width, height }: Rect, origin: Point): Rect[] {
  const dots: Rect[] = [];
  for (let row = y; row < y + height; row++)
    for (
      let column = x + ((x + row + 1 - origin.x - origin.y) & 1);
      column < x + width;
      column += 2
    )
      dots.push(rect(column, row, 1, 1));
  return dots;
}

function paintCaret(editor: Editor): void {
  const { caret, view, widget, cursor } = editor;
  const shape = caret.shape();
  caret.painted(shape);
  const head = shape[0];
  const foot = shape.at(-1);
  if (!head || !foot) return;
  const pen = penWithin(editor, view.inside);
  const isInverted = [cursor - 1, cursor].every(
    (at) => modeAt(editor, at) === Xm.XmHIGHLIGHT_SELECTED,
  );
  const parts = caret.isSolid ? shape : shape.flatMap((part) => stippled(part, head));
  if (!widget.isSensitive) {
    const light = pen(widget.topShadowColor);
    light?.fill(rect(head.x + 1, head.y + 1, head.width, head.height - 1));
    light?.fill(rect(foot.x + 1, foot.y, foot.width, foot.height + 1));
  }
  const color = isInverted ? widget.background : widget.foreground;
  for (const part of parts) pen(widget.isSensitive ? color : widget.bottomShadowColor)?.fill(part);
  if (!editor.isOverstriking || !caret.isSolid) return;
  const blockPen = penWithin(editor, intersection(head, view.area));
  const painter = blockPen(isInverted ? widget.foreground : widget.background);
  if (painter) view.ruler.font.draw(painter, head.x, head.y + view.ruler.ascent, caret.covered);
}

/** Paints the lines that `region` meets, and the caret. */
export function paintText(editor: Editor, region: Region): void {
  const { view } = editor;
  const { area } = view;
  const { x, width } = area;
  for (let line = view.top; line < view.bottom; line++) {
    const box = intersection(area, rect(x, view.yOf(line), width, view.ruler.lineHeight));
    const parts = region.filter((part) => overlaps(part, box));
    if (parts.length === 0) continue;
    const wanted = moved(intersection(box, boundingBox(parts)), view.left - x, 0);
    for (const run of runsOf(cellsOf(editor, line, wanted.x, wanted.x + wanted.width)))
      paintRun(editor, run, box, view.yOf(line));
  }
  paintCaret(editor);
  view.painted();
}
