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

/** The whole text. There is no copy to free. */
export function XmTextGetString(widget: Widget): string {
  return editorOf(widget).buffer.text;
}

/**
 * Returns `count` characters from `start`, or fewer if the text ends first. C fills a buffer and
 * returns a status.
 */
export function XmTextGetSubstring(widget: Widget, start: number, count: number): string {
  const { buffer } = editorOf(widget);
  return buffer.slice(buffer.within(start), buffer.within(start + count));
}

/** The position after the last character, which is the text's length in UTF-16 units. */
export function XmTextGetLastPosition(widget: Widget): number {
  return editorOf(widget).buffer.length;
}

/**
 * Replaces the whole text, unless a modify-verify callback refuses, and puts the cursor at the
 * start. Null empties it.
 */
export function XmTextSetString(widget: Widget, value: string | null): void {
  editorOf(widget).setText(value ?? "");
}

/**
 * Puts `value` in the place of the text between two positions, unless a modify-verify callback
 * refuses. Neither `editable` nor `maxLength` limits it.
 */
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

/** Inserts `value` at a position, by the rules of XmTextReplace. */
export function XmTextInsert(widget: Widget, position: number, value: string | null): void {
  XmTextReplace(widget, position, position, value);
}

/**
 * Searches from `start`, and returns the position at which the nearest match in that direction
 * begins; null, where C returns False, if there is none.
 */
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

/** The position of the cursor. */
export function XmTextGetInsertionPosition(widget: Widget): number {
  return editorOf(widget).cursor;
}

/**
 * Moves the cursor, unless a motion-verify callback refuses. A position beyond the text stands for
 * its nearer end.
 */
export function XmTextSetInsertionPosition(widget: Widget, position: number): void {
  const editor = editorOf(widget);
  if (editor.moveTo(position, null) && !editor.source.selection) editor.anchor = undefined;
  if (!editor.widget[IS_FIELD]) editor.takeDestination();
}

/** Whether the user may change the text. */
export function XmTextGetEditable(widget: Widget): boolean {
  return editorOf(widget).widget.editable;
}

/** Allows or forbids the user's edits. The program can change the text either way. */
export function XmTextSetEditable(widget: Widget, editable: boolean): void {
  XtSetValues(editorOf(widget).widget, { editable });
}

/** The greatest length, in UTF-16 units, to which the user may bring the text. */
export function XmTextGetMaxLength(widget: Widget): number {
  return editorOf(widget).widget.maxLength;
}

/** Limits how long the user may make the text. A text that is longer already is not cut. */
export function XmTextSetMaxLength(widget: Widget, maxLength: number): void {
  XtSetValues(editorOf(widget).widget, { maxLength });
}

/** Whether the keys move the cursor without dropping the selection. */
export function XmTextGetAddMode(widget: Widget): boolean {
  return editorOf(widget).isAdding;
}

/** Turns add mode on or off. In it, the keys move the cursor without dropping the selection. */
export function XmTextSetAddMode(widget: Widget, state: boolean): void {
  editorOf(widget).setAddMode(Boolean(state));
}

/** The selected text, or null if nothing is selected. */
export function XmTextGetSelection(widget: Widget): string | null {
  return editorOf(widget).selectedText;
}

/** The two ends of the selection; null, where C returns False, if nothing is selected. */
export function XmTextGetSelectionPosition(widget: Widget): { left: number; right: number } | null {
  const { selection } = editorOf(widget).source;
  return selection ? { left: selection.start, right: selection.end } : null;
}

/**
 * Selects from `first` to `last`, and puts the cursor at `last`. A Text ignores a range that is out
 * of bounds, and takes a reversed one for none. The time is not used.
 */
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

/** Deselects the selection, and leaves its text alone. The time is not used. */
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

/** Copies the selection to the clipboard, and says whether there was one. The time is not used. */
export function XmTextCopy(widget: Widget, _time?: number): boolean {
  return copySelection(editorOf(widget));
}

/**
 * Moves the selection to the clipboard. False if there is none, the widget is not editable, or a
 * callback refuses. The time is not used.
 */
export function XmTextCut(widget: Widget, _time?: number): boolean {
  return cutSelection(editorOf(widget), null);
}

/**
 * Inserts the clipboard's text at the cursor, and says whether it could. In a browser the text
 * arrives later, and the user may be asked to allow it.
 */
export function XmTextPaste(widget: Widget): boolean {
  return pasteClipboard(editorOf(widget), null);
}

/**
 * Draws the text from `left` to `right` in an XmHIGHLIGHT mode, without selecting it. The mark
 * moves with the text, and XmHIGHLIGHT_NORMAL takes it off.
 */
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

/**
 * Scrolls as little as it takes to show a position. One beyond the end brings the last line into
 * view, and does not scroll sideways.
 */
export function XmTextShowPosition(widget: Widget, position: number): void {
  const { view, buffer } = editorOf(widget);
  if (position > buffer.length) view.showLine(view.layout.lines.count - 1);
  else if (position >= 0) view.show(buffer.within(position));
}

/** The position nearest to a point, which is measured from the widget's top left corner. */
export function XmTextXYToPos(widget: Widget, x: number, y: number): number {
  return editorOf(widget).view.strictPositionAt({ x, y });
}

/**
 * The left end of the baseline of the character at a position; null, where C returns False, if that
 * is out of view.
 */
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

/** The position at which the first line in view starts. */
export function XmTextGetTopCharacter(widget: Widget): number {
  const { layout, top } = editorOf(widget).view;
  return layout.lines.startOf(top);
}

/** Scrolls the line that holds a position to the top. The cursor stays where it is in the text. */
export function XmTextSetTopCharacter(widget: Widget, position: number): void {
  editorOf(widget).view.showAtTop(position);
}

/** Scrolls by a number of lines. A positive number brings later text into view. */
export function XmTextScroll(widget: Widget, lines: number): void {
  const { view } = editorOf(widget);
  view.scrollTo(view.top + Math.trunc(lines));
}

/** What holds the widget's text and selection. XmTextSetSource lets other Texts share it. */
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

/** Undoes one call of XmTextDisableRedisplay, and repaints the widget if that was the last. */
export function XmTextEnableRedisplay(widget: Widget): void {
  editorOf(widget).view.resume();
}
