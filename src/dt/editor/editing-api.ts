import type { Size } from "../../render/rect.js";
import { XmTRAVERSE_CURRENT } from "../../xm/constants.js";
import * as Xm from "../../xm/text/api.js";
import type { TextField } from "../../xm/text/text-field.js";
import { traverse } from "../../xm/traversal/traverse.js";
import { XtCallActionProc } from "../../xt/api/translations.js";
import { preferredGeometry } from "../../xt/geometry.js";
import { requireClass } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { change, findNext, format } from "./commands.js";
import * as Dt from "./constants.js";
import type { EditWindow } from "./edit-window.js";
import { DtEditor } from "./editor.js";
import { PLAIN_FORMAT } from "./encoding.js";
import { plainSettings, type DtEditorFormatSettings } from "./formatting.js";
import { EDITOR } from "../../xm/text/members.js";
import {
  DIALOGS,
  LAST_SEARCH,
  SPELL_CHECKS,
  STATE_CHANGED,
  STATUS_LINE,
  SUSPENSIONS,
  TEXT,
} from "./members.js";

export interface DtEditorChangeValues {
  readonly find?: string | null;
  readonly changeTo?: string | null;
}

/** The fields of an XSizeHints by which a shell grows in whole rows and columns. */
export interface DtEditorSizeHints {
  readonly flags: number;
  readonly min_width: number;
  readonly min_height: number;
  readonly width_inc: number;
  readonly height_inc: number;
  readonly base_width: number;
  readonly base_height: number;
}

/** PMinSize, PResizeInc and PBaseSize. */
const SIZE_HINT_FLAGS = (1 << 4) | (1 << 6) | (1 << 8);

const INSTANCES = [
  Dt.DtEDITOR_ALL_OCCURRENCES,
  Dt.DtEDITOR_CURRENT_SELECTION,
  Dt.DtEDITOR_NEXT_OCCURRENCE,
];

function editorOf(widget: Widget, caller: string): DtEditor {
  return requireClass(widget, DtEditor, caller);
}

function oneStep({ [TEXT]: text }: DtEditor, command: (window: EditWindow) => boolean): boolean {
  return text.asOneStep(() => command(text));
}

/** Empties the text, the history, the message and the last search, ends overstriking and closes the dialogs. */
export function DtEditorReset(widget: Widget): void {
  const editor = editorOf(widget, "DtEditorReset");
  editor[LAST_SEARCH] = { find: "", changeTo: "" };
  editor[SPELL_CHECKS]++;
  for (const dialog of Object.values(editor[DIALOGS])) dialog.reset();
  Xm.XmTextSetString(editor[STATUS_LINE].message, "");
  editor[TEXT].setOverstrike(false);
  editor[TEXT].load({ text: "", format: PLAIN_FORMAT });
}

/**
 * Puts blanks in the place of the selection, keeping its newlines. False if nothing is selected, or
 * the editor is not editable.
 */
export function DtEditorClearSelection(widget: Widget): boolean {
  return oneStep(editorOf(widget, "DtEditorClearSelection"), (text) => {
    const canClear = text.editable && text.document.selection !== undefined;
    XtCallActionProc(text, "clear-selection");
    return canClear;
  });
}

/** Copies the selection to the clipboard, and says whether there was one. */
export function DtEditorCopyToClipboard(widget: Widget): boolean {
  return Xm.XmTextCopy(editorOf(widget, "DtEditorCopyToClipboard")[TEXT]);
}

/** Moves the selection to the clipboard. False if there is none, or the editor is not editable. */
export function DtEditorCutToClipboard(widget: Widget): boolean {
  return oneStep(editorOf(widget, "DtEditorCutToClipboard"), Xm.XmTextCut);
}

/** Deletes the selected text. False if there is none, or the editor is not editable. */
export function DtEditorDeleteSelection(widget: Widget): boolean {
  return oneStep(editorOf(widget, "DtEditorDeleteSelection"), Xm.XmTextRemove);
}

/**
 * Inserts the clipboard's text, in the place of any selection, and says whether it could. In a
 * browser the text arrives later, and the user may be asked to allow it.
 */
export function DtEditorPasteFromClipboard(widget: Widget): boolean {
  return oneStep(editorOf(widget, "DtEditorPasteFromClipboard"), (text) => {
    // Only a selection that the cursor touches is replaced.
    const { selection } = text.document;
    if (selection && text.editable) text[EDITOR].moveTo(selection.end, null);
    return Xm.XmTextPaste(text);
  });
}

/** Drops the selection without changing the text, and says whether there was one. */
export function DtEditorDeselect(widget: Widget): boolean {
  const { [TEXT]: text } = editorOf(widget, "DtEditorDeselect");
  const hadSelection = text.document.selection !== undefined;
  Xm.XmTextClearSelection(text);
  return hadSelection;
}

/** Selects the whole text, and says whether there is any. */
export function DtEditorSelectAll(widget: Widget): boolean {
  const { [TEXT]: text } = editorOf(widget, "DtEditorSelectAll");
  XtCallActionProc(text, "select-all");
  return text.document.buffer.length > 0;
}

/** Takes back the last edit, or brings it back if it has just been taken back. The `undo` action goes further. */
export function DtEditorUndoEdit(widget: Widget): boolean {
  return editorOf(widget, "DtEditorUndoEdit")[TEXT].stepThroughHistory("toggle");
}

/** Selects the next match after the cursor, going round at the end. With null, repeats the last search. */
export function DtEditorFind(widget: Widget, find: string | null = null): boolean {
  const { [TEXT]: text, [LAST_SEARCH]: lastSearch } = editorOf(widget, "DtEditorFind");
  lastSearch.find = find ?? lastSearch.find;
  return findNext(text, { text: lastSearch.find }) !== undefined;
}

/**
 * Changes the selection, the next match or every match, and says whether it changed anything. With
 * null for the values, uses those of the last search.
 */
export function DtEditorChange(
  widget: Widget,
  values: DtEditorChangeValues | null,
  instanceToChange: number,
): boolean {
  const editor = editorOf(widget, "DtEditorChange");
  if (!INSTANCES.includes(instanceToChange)) return false;
  if (values)
    editor[LAST_SEARCH] = {
      find: values.find ?? editor[LAST_SEARCH].find,
      changeTo: values.changeTo ?? "",
    };
  const { find, changeTo } = editor[LAST_SEARCH];
  return change(editor[TEXT], { text: find }, changeTo, instanceToChange);
}

/**
 * Fills and aligns the cursor's paragraph or the whole text. With null for the settings, uses the
 * format dialog's. A paragraph ends at a blank line.
 */
export function DtEditorFormat(
  widget: Widget,
  settings: DtEditorFormatSettings | null,
  amountToFormat: number,
): Dt.DtEditorErrorCode {
  const { [TEXT]: text, [DIALOGS]: dialogs, columns } = editorOf(widget, "DtEditorFormat");
  return format(
    text,
    settings ?? dialogs.format?.settings ?? plainSettings(columns),
    amountToFormat,
  );
}

/** The position of the cursor, in UTF-16 units from the start of the text. */
export function DtEditorGetInsertionPosition(widget: Widget): number {
  return editorOf(widget, "DtEditorGetInsertionPosition")[TEXT].cursorPosition;
}

export { DtEditorGetInsertionPosition as DtEditorGetInsertPosition };

/** Moves the cursor. A position beyond the text stands for its nearer end. */
export function DtEditorSetInsertionPosition(widget: Widget, position: number): void {
  Xm.XmTextSetInsertionPosition(editorOf(widget, "DtEditorSetInsertionPosition")[TEXT], position);
}

/** The position after the last character, which is the text's length in UTF-16 units. */
export function DtEditorGetLastPosition(widget: Widget): number {
  return editorOf(widget, "DtEditorGetLastPosition")[TEXT].document.buffer.length;
}

/**
 * Puts the cursor at the start of a line, or of the nearest there is, and shows it. Lines count
 * from 1, and end only at newlines.
 */
export function DtEditorGoToLine(widget: Widget, lineNumber: number): void {
  editorOf(widget, "DtEditorGoToLine")[TEXT].goToLine(lineNumber);
}

/** Gives the keyboard focus to the editor's text. */
export function DtEditorTraverseToEditor(widget: Widget): void {
  traverse(editorOf(widget, "DtEditorTraverseToEditor")[TEXT], XmTRAVERSE_CURRENT);
}

/**
 * The field in the status line that is for the application's messages. It exists even while that
 * line is hidden.
 */
export function DtEditorGetMessageTextFieldID(widget: Widget): TextField {
  return editorOf(widget, "DtEditorGetMessageTextFieldID")[STATUS_LINE].message;
}

/** The size that an editor will have around its text. A form cannot tell before its children are laid out. */
function sizeAroundText({
  [TEXT]: text,
  [STATUS_LINE]: statusLine,
  marginWidth,
  marginHeight,
}: DtEditor): Size {
  const window = preferredGeometry(text.scrolledWindow);
  const wanted = preferredGeometry(text);
  const status = statusLine.isManaged ? preferredGeometry(statusLine).height : 0;
  return {
    width: text.width + window.width - wanted.width + 2 * marginWidth,
    height: text.height + window.height - wanted.height + status + 2 * marginHeight,
  };
}

/**
 * Returns the hints by which a shell grows in whole rows and columns. The base size is all of the
 * editor that is not text; the least size has room for one character.
 */
export function DtEditorGetSizeHints(widget: Widget): DtEditorSizeHints {
  const editor = editorOf(widget, "DtEditorGetSizeHints");
  const { ruler, area } = editor[TEXT][EDITOR].view;
  const { width, height } = editor.window ? editor : sizeAroundText(editor);
  const base_width = width - area.width;
  const base_height = height - area.height;
  return {
    flags: SIZE_HINT_FLAGS,
    min_width: base_width + ruler.columnWidth,
    min_height: base_height + ruler.lineHeight,
    width_inc: ruler.columnWidth,
    height_inc: ruler.lineHeight,
    base_width,
    base_height,
  };
}

/** Keeps changes off the screen until as many calls of DtEditorEnableRedisplay. */
export function DtEditorDisableRedisplay(widget: Widget): void {
  const editor = editorOf(widget, "DtEditorDisableRedisplay");
  editor[SUSPENSIONS]++;
  Xm.XmTextDisableRedisplay(editor[TEXT]);
}

/** Undoes one call of DtEditorDisableRedisplay, and shows the changes if that was the last. */
export function DtEditorEnableRedisplay(widget: Widget): void {
  const editor = editorOf(widget, "DtEditorEnableRedisplay");
  editor[SUSPENSIONS] = Math.max(0, editor[SUSPENSIONS] - 1);
  Xm.XmTextEnableRedisplay(editor[TEXT]);
  editor[STATE_CHANGED]();
}
