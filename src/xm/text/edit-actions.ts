import { XLookupString } from "../../xlib/api/input.js";
import { ControlMask, Mod1Mask, Mod4Mask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtUnused, type ActionTable, type XtActionProc } from "../../xt/translations/table.js";
import { soundWarning } from "../shells/bell.js";
import * as motions from "./motion-actions.js";
import { BLANK, hardLineAt, lastBlankAfterWord, nextWordStart, skipForward } from "./scanning.js";
import { spanBetween } from "./span.js";
import type { TextWidget } from "./text-widget.js";
import { copySelection, cutSelection, pasteClipboard, transferPrimary } from "./transfer.js";
import { EDITOR, IS_MULTI_LINE } from "./members.js";

/** Deletes the selection if that is called for, and otherwise as far as the motion goes. */
function deleting(motion: motions.Motion | undefined, kills: boolean): XtActionProc<TextWidget> {
  return ({ [EDITOR]: editor }, event) => {
    const selection = motion && editor.isAdding ? editor.pendingDeletion : editor.source.selection;
    const span = selection ?? spanBetween(editor.cursor, motion?.(editor) ?? editor.cursor);
    const text = kills ? editor.buffer.slice(span.start, span.end) : "";
    if (editor.enter(span, "", event) && kills) editor.selections.cutBuffer = text;
  };
}

/** Each `delete-` action, and the `kill-` action that also keeps the text. */
function deletions(reaches: Record<string, motions.Motion | undefined>): ActionTable {
  return Object.fromEntries(
    Object.entries(reaches).flatMap(([name, motion]) => [
      [`delete-${name}`, deleting(motion, false)],
      [`kill-${name}`, deleting(motion, true)],
    ]),
  );
}

/** A shortcut or a control character is not text, and is left to the application and the browser. */
function selfInsert(widget: TextWidget, event: XEvent): unknown {
  const typed = event.keycode ? XLookupString(event).text : "";
  const text = typed === "\r" && widget[IS_MULTI_LINE] ? "\n" : typed;
  if (event.state & (ControlMask | Mod1Mask | Mod4Mask) || !/^[\P{Cc}\t\n]/u.test(text))
    return XtUnused;
  return void widget[EDITOR].type(text, event);
}

function newlineAndIndent({ [EDITOR]: editor }: TextWidget, event: XEvent): void {
  const { buffer, cursor } = editor;
  const { start } = hardLineAt(buffer, cursor);
  const indentation = buffer.slice(start, Math.min(cursor, skipForward(buffer, start, BLANK)));
  editor.insert(`\n${indentation}`, event);
}

/** The actions that change the text. */
export const editActions: ActionTable = {
  ...deletions({
    "previous-character": motions.previousCharacter,
    "next-character": motions.nextCharacter,
    "previous-word": motions.previousWord,
    "next-word": ({ buffer, cursor, widget }) =>
      (widget[IS_MULTI_LINE] ? nextWordStart : lastBlankAfterWord)(buffer, cursor),
    "to-start-of-line": (editor) =>
      Math.min(motions.lineStart(editor), motions.previousCharacter(editor)),
    "to-end-of-line": (editor) => Math.max(motions.lineEnd(editor), motions.nextCharacter(editor)),
    selection: undefined,
  }),
  "self-insert": selfInsert,
  "insert-string": ({ [EDITOR]: editor }: TextWidget, event, params) =>
    editor.insert(params.join(""), event),
  unkill: ({ [EDITOR]: editor }: TextWidget, event) =>
    editor.insert(editor.selections.cutBuffer, event),
  newline: ({ [EDITOR]: editor }: TextWidget, event) => editor.insert("\n", event),
  "newline-and-indent": newlineAndIndent,
  "newline-and-backup"({ [EDITOR]: editor }: TextWidget, event) {
    if (editor.insert("\n", event)) editor.moveTo(editor.cursor - 1, event);
  },
  "clear-selection"({ [EDITOR]: editor }: TextWidget, event) {
    const { selection } = editor.source;
    if (!selection) return;
    const blanks = editor.buffer.slice(selection.start, selection.end).replace(/[^\n]/gu, " ");
    editor.enter(selection, blanks, event);
  },
  "toggle-overstrike"({ [EDITOR]: editor }: TextWidget) {
    editor.isOverstriking = !editor.isOverstriking;
    editor.caret.restart();
  },

  "copy-clipboard": ({ [EDITOR]: editor }: TextWidget) => copySelection(editor),
  "cut-clipboard": ({ [EDITOR]: editor }: TextWidget, event) => cutSelection(editor, event),
  "paste-clipboard": ({ [EDITOR]: editor }: TextWidget, event) => pasteClipboard(editor, event),
  "copy-primary": ({ [EDITOR]: editor }: TextWidget, event) =>
    transferPrimary(editor, editor.cursor, false, event),
  "cut-primary": ({ [EDITOR]: editor }: TextWidget, event) =>
    transferPrimary(editor, editor.cursor, true, event),
  beep: (widget: TextWidget) => soundWarning(widget),
};
