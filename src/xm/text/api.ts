import { contains, inset, type Point } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { pathOf } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmTEXT_BACKWARD, XmTEXT_FORWARD } from "./constants.js";
import type { Editor } from "./editor.js";
import type { XmTextSource } from "./source.js";
import { spanBetween, type Span } from "./span.js";
import { TextWidget } from "./text-widget.js";
import type { Text } from "./text.js";
import { copySelection, cutSelection, pasteClipboard, removeSelection } from "./transfer.js";
import { EDITOR, IS_FIELD } from "./members.js";

// Each of these takes a Text or a TextField. Positions count UTF-16 units, as a string's do.

function editorOf(widget: Widget): Editor {
  if (widget instanceof TextWidget) return widget[EDITOR];
  throw new TypeError(`${pathOf(widget)} is not an XmText or an XmTextField`);
}

function spanIn({ buffer }: Editor, a: number, b: number): Span {
  return spanBetween(buffer.within(a), buffer.within(b));
}

export function XmTextGetString(widget: Widget): string {
  return editorOf(widget).buffer.text;
}

/** The result is shorter than `count` if the text ends first. */
export function XmTextGetSubstring(widget: Widget, start: number, count: number): string {
  const { buffer } = editorOf(widget);
  return buffer.slice(buffer.within(start), buffer.within(start + count));
}

export function XmTextGetLastPosition(widget: Widget): number {
  return editorOf(widget).buffer.length;
}

export function XmTextSetString(widget: Widget, value: string | null): void {
  editorOf(widget).setText(value ?? "");
}

export function XmTextReplace(
  widget: Widget,
  from: number,
  to: number,
  value: string | null,
): void {
  const editor = editorOf(widget);
  const isMade = editor.replace(spanIn(editor, from, to), value ?? "");
  if (!isMade || !editor.widget[IS_FIELD]) return;
  editor.view.show(editor.cursor);
  editor.takeDestination();
}

export function XmTextInsert(widget: Widget, position: number, value: string | null): void {
  XmTextReplace(widget, position, position, value);
}

/** The position at which the nearest match in that direction starts, or null. */
export function XmTextFindString(
  widget: Widget,
  start: number,
  sought: string,
  direction: number = XmTEXT_FORWARD,
): number | null {
  const { buffer } = editorOf(widget);
  const search = direction === XmTEXT_BACKWARD ? "lastIndexOf" : "indexOf";
  const found = sought ? buffer[search](sought, buffer.within(start)) : -1;
  return found < 0 ? null : found;
}

export function XmTextGetInsertionPosition(widget: Widget): number {
  return editorOf(widget).cursor;
}

export function XmTextSetInsertionPosition(widget: Widget, position: number): void {
  const editor = editorOf(widget);
  if (editor.moveTo(position, null) && !editor.source.selection) editor.anchor = undefined;
  if (!editor.widget[IS_FIELD]) editor.takeDestination();
}

export function XmTextGetEditable(widget: Widget): boolean {
  return editorOf(widget).widget.editable;
}

export function XmTextSetEditable(widget: Widget, editable: boolean): void {
  XtSetValues(editorOf(widget).widget, { editable });
}

export function XmTextGetMaxLength(widget: Widget): number {
  return editorOf(widget).widget.maxLength;
}

export function XmTextSetMaxLength(widget: Widget, maxLength: number): void {
  XtSetValues(editorOf(widget).widget, { maxLength });
}

export function XmTextGetAddMode(widget: Widget): boolean {
  return editorOf(widget).isAdding;
}

export function XmTextSetAddMode(widget: Widget, state: boolean): void {
  editorOf(widget).setAddMode(Boolean(state));
}

/** Null if nothing is selected. */
export function XmTextGetSelection(widget: Widget): string | null {
  return editorOf(widget).selectedText;
}

/** Null if nothing is selected. */
export function XmTextGetSelectionPosition(widget: Widget): { left: number; right: number } | null {
  const { selection } = editorOf(widget).source;
  return selection ? { left: selection.start, right: selection.end } : null;
}

/** Selects, and puts the cursor at `last`. A Text ignores a range that is out of bounds, and takes a reversed one for none. */
export function XmTextSetSelection(
  widget: Widget,
  first: number,
  last: number,
  _time?: number,
): void {
  const editor = editorOf(widget);
  const isField = editor.widget[IS_FIELD];
  if (!isField && (first < 0 || last > editor.buffer.length)) return;
  if (!isField && first > last) {
    const isLost = editor.source.selection !== undefined;
    editor.deselect();
    if (isLost) editor.selectionLost("PRIMARY");
  } else {
    editor.selections.disown("PRIMARY", editor);
    editor.anchor = editor.buffer.within(first);
    editor.source.select(spanIn(editor, first, last));
    editor.claimPrimary(null);
  }
  editor.moveTo(last, null);
  if (!isField) editor.takeDestination();
}

export function XmTextClearSelection(widget: Widget, _time?: number): void {
  editorOf(widget).deselect();
}

/** Deletes the selection, and says whether it could. */
export function XmTextRemove(widget: Widget): boolean {
  const editor = editorOf(widget);
  const { selection } = editor.source;
  if (editor.widget[IS_FIELD]) return removeSelection(editor, null);
  if (!selection || !editor.widget.editable || !editor.replace(selection, "")) return false;
  if (editor.cursor > selection.start) editor.moveTo(selection.start, null);
  return true;
}

export function XmTextCopy(widget: Widget, _time?: number): boolean {
  return copySelection(editorOf(widget));
}

export function XmTextCut(widget: Widget, _time?: number): boolean {
  return cutSelection(editorOf(widget), null);
}

/** In a browser the text arrives later, and the user may be asked to allow it. */
export function XmTextPaste(widget: Widget): boolean {
  return pasteClipboard(editorOf(widget), null);
}

export function XmTextSetHighlight(
  widget: Widget,
  left: number,
  right: number,
  mode: number,
): void {
  const editor = editorOf(widget);
  if (left >= right) return;
  const span = spanIn(editor, left, right);
  editor.highlights.set(span, mode);
  editor.view.damageSpan(span);
}

/** A position beyond the end brings the last line into view, and does not scroll sideways. */
export function XmTextShowPosition(widget: Widget, position: number): void {
  const { view, buffer } = editorOf(widget);
  if (position > buffer.length) view.showLine(view.layout.lines.count - 1);
  else if (position >= 0) view.show(buffer.within(position));
}

export function XmTextXYToPos(widget: Widget, x: number, y: number): number {
  return editorOf(widget).view.strictPositionAt({ x, y });
}

/** The left end of the character's baseline; null if that is out of view. */
export function XmTextPosToXY(widget: Widget, position: number): Point | null {
  const { view, buffer } = editorOf(widget);
  if (position !== buffer.within(position) || !view.isLineShown(position)) return null;
  const { x, y } = view.pointOf(position);
  return contains(inset(view.area, -1), x, y) ? { x, y: y + view.ruler.ascent } : null;
}

/** How far the first line's baseline is from the top of the widget. */
export function XmTextGetBaseline(widget: Widget): number {
  const { area, ruler } = editorOf(widget).view;
  return area.y + ruler.ascent;
}

export function XmTextGetTopCharacter(widget: Widget): number {
  const { layout, top } = editorOf(widget).view;
  return layout.lines.startOf(top);
}

export function XmTextSetTopCharacter(widget: Widget, position: number): void {
  editorOf(widget).view.showAtTop(position);
}

/** A positive number of lines brings later text into view. */
export function XmTextScroll(widget: Widget, lines: number): void {
  const { view } = editorOf(widget);
  view.scrollTo(view.top + Math.trunc(lines));
}

export function XmTextGetSource(widget: Widget): XmTextSource {
  return editorOf(widget).source;
}

/** Shows another Text's source, or with null a new and empty one. */
export function XmTextSetSource(
  widget: Widget,
  source: XmTextSource | null,
  topCharacter: number = 0,
  cursorPosition: number = 0,
): void {
  XtSetValues(widget as Text, { source, topCharacter, cursorPosition });
}

/** Keeps changes off the screen until as many calls of XmTextEnableRedisplay. */
export function XmTextDisableRedisplay(widget: Widget): void {
  editorOf(widget).view.suspend();
}

export function XmTextEnableRedisplay(widget: Widget): void {
  editorOf(widget).view.resume();
}
