import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XmCR_MODIFYING_TEXT_VALUE } from "../constants.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { XmFMT_8_BIT } from "./constants.js";
import { spanBetween, type Span } from "./span.js";
import type { TextWidget } from "./text-widget.js";
import { IS_DESTROYED } from "../../xt/widgets/members.js";
import { EDITOR } from "./members.js";

/** The text that is about to go in: the first `length` characters of `ptr`, which is null for a deletion. */
export interface XmTextBlockRec {
  ptr: string | null;
  length: number;
  format: number;
}

export interface XmTextBlockRecWcs {
  wcsptr: string | null;
  length: number;
}

/** What a verify callback is asked. It may clear `doit` to refuse, or change an edit's range and text. */
export interface XmTextVerifyCallbackStruct<Block = XmTextBlockRec> extends XmAnyCallbackStruct {
  doit: boolean;
  readonly currInsert: number;
  newInsert: number;
  startPos: number;
  endPos: number;
  text: Block;
}

export type XmTextVerifyCallbackStructWcs = XmTextVerifyCallbackStruct<XmTextBlockRecWcs>;

export interface Edit extends Span {
  readonly text: string;
  /** Where a callback has asked for the cursor to go. */
  readonly cursor?: number;
}

/** The call data for a question about the cursor, which is at `cursor`. */
export function question(
  reason: number,
  event: XEvent | null,
  cursor: number,
): XmTextVerifyCallbackStruct {
  const text = { ptr: null, length: 0, format: XmFMT_8_BIT };
  const positions = { currInsert: cursor, newInsert: cursor, startPos: cursor, endPos: cursor };
  return { reason, event, doit: true, ...positions, text };
}

/** The edit as the modify callbacks leave it; undefined if one refuses. */
export function verified(widget: TextWidget, edit: Edit, event: XEvent | null): Edit | undefined {
  const narrow = {
    ...question(XmCR_MODIFYING_TEXT_VALUE, event, widget.cursorPosition),
    startPos: edit.start,
    endPos: edit.end,
    text: { ptr: edit.text || null, length: edit.text.length, format: XmFMT_8_BIT },
  };
  callCallbacks(widget, widget.modifyVerifyCallback, narrow);
  if (!narrow.doit) return undefined;
  const wide = { ...narrow, text: { wcsptr: narrow.text.ptr, length: narrow.text.length } };
  callCallbacks(widget, widget.modifyVerifyCallbackWcs, wide);
  if (!wide.doit || widget[IS_DESTROYED]) return undefined;
  const { buffer } = widget[EDITOR];
  return {
    ...spanBetween(buffer.within(wide.startPos), buffer.within(wide.endPos)),
    text: (wide.text.wcsptr ?? "").slice(0, Math.max(0, wide.text.length)),
    cursor: wide.newInsert === wide.currInsert ? undefined : wide.newInsert,
  };
}
