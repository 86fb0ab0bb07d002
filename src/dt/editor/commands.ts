import { XmTextSetSelection } from "../../xm/text/api.js";
import type { Span } from "../../xm/text/span.js";
import * as Dt from "./constants.js";
import type { EditWindow } from "./edit-window.js";
import {
  checkSettings,
  formatText,
  paragraphAt,
  samePlace,
  type DtEditorFormatSettings,
} from "./formatting.js";
import { changeAll, nextMatch, type Query } from "./searching.js";
import { EDITOR } from "../../xm/text/members.js";

// What the functions and the dialogs both do to the text.

/** Selects the next match and brings it into view. */
export function findNext(window: EditWindow, query: Query): Span | undefined {
  const match = nextMatch(window.value, query, window.cursorPosition);
  if (!match) return undefined;
  window.app.holdDestruction(() => {
    XmTextSetSelection(window, match.start, match.end);
    window[EDITOR].view.show(match.start);
    window[EDITOR].view.show(match.end);
  });
  return match;
}

/** Says whether there was something to change, and it could be changed. */
export function change(
  window: EditWindow,
  query: Query,
  changeTo: string,
  instance: number,
): boolean {
  const { cursorPosition: cursor, document } = window;
  if (instance === Dt.DtEDITOR_ALL_OCCURRENCES) {
    const edit = changeAll(window.value, query, changeTo, cursor);
    return edit !== undefined && window.perform(edit);
  }
  const span =
    instance === Dt.DtEDITOR_CURRENT_SELECTION
      ? document.selection
      : nextMatch(window.value, query, cursor);
  return span !== undefined && window.perform({ ...span, text: changeTo });
}

export function format(
  window: EditWindow,
  settings: DtEditorFormatSettings,
  amount: number,
): Dt.DtEditorErrorCode {
  const { value, cursorPosition } = window;
  const isAll = amount === Dt.DtEDITOR_FORMAT_ALL;
  if (!isAll && amount !== Dt.DtEDITOR_FORMAT_PARAGRAPH) return Dt.DtEDITOR_INVALID_RANGE;
  const code = checkSettings(settings);
  if (code !== Dt.DtEDITOR_NO_ERRORS) return code;
  if (!window.editable) return Dt.DtEDITOR_READ_ONLY_FILE;
  const span = isAll ? { start: 0, end: value.length } : paragraphAt(value, cursorPosition);
  if (!span) return Dt.DtEDITOR_NO_ERRORS;

  const before = value.slice(span.start, span.end);
  let text: string;
  try {
    text = formatText(before, settings);
  } catch (error) {
    // Wide margins can make a long text longer than a string may be.
    if (error instanceof RangeError) return Dt.DtEDITOR_INSUFFICIENT_MEMORY;
    throw error;
  }
  if (text === before) return Dt.DtEDITOR_NO_ERRORS;
  const within = Math.min(cursorPosition, span.end) - span.start;
  const cursor =
    span.start + samePlace(before, within, text) + Math.max(0, cursorPosition - span.end);
  return window.perform({ ...span, text, cursor })
    ? Dt.DtEDITOR_NO_ERRORS
    : Dt.DtEDITOR_ILLEGAL_SIZE;
}
