import { clamp } from "../../render/numbers.js";
import type { XEvent } from "../../xlib/event.js";
import type { ActionTable, XtActionProc } from "../../xt/translations/table.js";
import type { Editor } from "./editor.js";
import * as scan from "./scanning.js";
import type { TextWidget } from "./text-widget.js";
import { EDITOR } from "./members.js";

/** Says where the cursor should go. */
export type Motion = (editor: Editor) => number;

function cursorLine({ view, cursor }: Editor): number {
  return view.layout.lines.lineAt(cursor);
}

export const previousCharacter: Motion = ({ buffer, cursor }) => buffer.before(cursor);
export const nextCharacter: Motion = ({ buffer, cursor }) => buffer.after(cursor);
export const previousWord: Motion = ({ buffer, cursor }) => scan.previousWordStart(buffer, cursor);
export const lineStart: Motion = (editor) => editor.view.layout.lines.startOf(cursorLine(editor));
/** Before the carriage return, if the line has one. */
export const lineEnd: Motion = (editor) =>
  editor.buffer.graphemeStart(editor.view.layout.endOf(cursorLine(editor)));

/** Straight up or down; from the first or last line, to that end of the text. */
export function byLines(step: number): Motion {
  return (editor) => {
    const { view, cursor, buffer } = editor;
    const line = cursorLine(editor) + step;
    if (line < 0) return 0;
    if (line >= view.layout.lines.count) return buffer.length;
    const x = editor.goal?.position === cursor ? editor.goal.x : view.layout.xOf(cursor);
    const { position } = view.layout.stopAt(line, x);
    const isAtEnd = position === buffer.length || buffer.charAt(position) === "\n";
    editor.goal = isAtEnd ? undefined : { position, x };
    return position;
  };
}

/** Scrolls, and keeps the cursor at the same place in the window. */
function byPages(across: number, down: number): Motion {
  return (editor) => {
    const { view, cursor } = editor;
    const { layout, area, rows } = view;
    const row = clamp(cursorLine(editor) - view.top, 0, rows - 1);
    const x = layout.xOf(cursor) - view.left;
    const widest = Math.max(view.left, view.contentWidth - area.width);
    const left = clamp(view.left + across * area.width, 0, widest);
    view.scrollTo(view.top + down * Math.max(1, rows - 1), left);
    const line = Math.min(view.top + row, layout.lines.count - 1);
    return across
      ? view.nearestIn(line, x + view.left)
      : layout.stopAt(line, x + view.left).position;
  };
}

function wantsExtension(params: readonly string[]): boolean {
  return params.some((param) => param.toLowerCase() === "extend");
}

export function moving(motion: Motion): XtActionProc<TextWidget> {
  return ({ [EDITOR]: editor }, event, params) =>
    editor[wantsExtension(params) ? "extendByJump" : "navigate"](motion(editor), event);
}

const KEY_SELECTIONS = new Map([
  ["left", previousCharacter],
  ["right", nextCharacter],
  ["up", byLines(-1)],
  ["down", byLines(1)],
]);

function scrollCursorTo(
  { [EDITOR]: editor }: TextWidget,
  event: XEvent,
  [percentage]: readonly string[],
): void {
  const { view } = editor;
  const row =
    percentage === undefined
      ? view.pointerRow(event.y)
      : Math.floor(((view.rows - 1) * (Number(percentage) || 0)) / 100);
  view.scrollTo(cursorLine(editor) - clamp(row, 0, view.rows - 1));
}

/** The actions that move the cursor, select with the keyboard, and scroll. */
export const motionActions: ActionTable = {
  "backward-character": moving(previousCharacter),
  "forward-character": moving(nextCharacter),
  "backward-word": moving(previousWord),
  "forward-word": moving(({ buffer, cursor }) => scan.nextWordStart(buffer, cursor)),
  "backward-paragraph": moving(({ buffer, cursor }) => scan.previousParagraphStart(buffer, cursor)),
  "forward-paragraph": moving(({ buffer, cursor }) => scan.nextParagraphStart(buffer, cursor)),
  "beginning-of-line": moving(lineStart),
  "process-home": moving(lineStart),
  "end-of-line": moving(lineEnd),
  "beginning-of-file": moving(() => 0),
  "end-of-file": moving(({ buffer }) => buffer.length),
  "previous-line": moving(byLines(-1)),
  "next-line": moving(byLines(1)),
  "previous-page": moving(byPages(0, -1)),
  "next-page": moving(byPages(0, 1)),
  "page-left": moving(byPages(-1, 0)),
  "page-right": moving(byPages(1, 0)),

  "key-select"({ [EDITOR]: editor }: TextWidget, event, [direction = ""]) {
    editor.extendTo(KEY_SELECTIONS.get(direction.toLowerCase())?.(editor) ?? editor.cursor, event);
  },
  "set-anchor"({ [EDITOR]: editor }: TextWidget) {
    editor.deselect();
    editor.anchor = editor.cursor;
    editor.takeDestinationIfEditable();
  },
  "select-all"({ [EDITOR]: editor }: TextWidget, event) {
    editor.anchor = 0;
    editor.select({ start: 0, end: editor.buffer.length }, event);
  },
  "deselect-all": ({ [EDITOR]: editor }: TextWidget) => editor.deselect(),
  "toggle-add-mode": ({ [EDITOR]: editor }: TextWidget) => editor.setAddMode(!editor.isAdding),

  "scroll-one-line-up": ({ [EDITOR]: { view } }: TextWidget) => view.scrollTo(view.top + 1),
  "scroll-one-line-down": ({ [EDITOR]: { view } }: TextWidget) => view.scrollTo(view.top - 1),
  "scroll-cursor-vertically": scrollCursorTo,
  "redraw-display": (widget: TextWidget) => widget.redraw(),
};
