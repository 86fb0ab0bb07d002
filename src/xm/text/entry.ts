import { KeyPress } from "../../xlib/constants.js";
import { XEvent } from "../../xlib/event.js";
import { isReachable } from "../../xt/events/dispatch.js";
import type { TextEntry, TextExcerpt } from "../../xt/widgets/accessible.js";
import type { Editor } from "./editor.js";
import { spanBetween, touches, type Span } from "./span.js";
import { copySelection, cutSelection, pasteClipboard } from "./transfer.js";
import { IS_MULTI_LINE } from "./members.js";

/** An excerpt is five of these long, and moves by whole ones so that it seldom moves. */
const PAGE = 2048;

function excerptOf({ buffer, cursor, source: { selection } }: Editor): TextExcerpt {
  const first = buffer.length > 5 * PAGE ? Math.max(0, Math.floor(cursor / PAGE) - 2) : 0;
  const startOfPage = (page: number): number => buffer.graphemeStart(buffer.within(page * PAGE));
  const offset = startOfPage(first);
  const end = startOfPage(first + 5);
  const { start: from, end: to } =
    selection && touches(selection, cursor) ? selection : spanBetween(cursor, cursor);
  return {
    offset,
    text: buffer.slice(offset, end),
    selectionStart: Math.max(from, offset) - offset,
    selectionEnd: Math.min(to, end) - offset,
    isBackward: from < to && cursor === from,
  };
}

/** The editor as a host's input methods and screen readers see it. */
export function entryOf(editor: Editor): TextEntry {
  const { widget, caret, view } = editor;
  // Callbacks tell the user's edits from the program's by their having an event.
  const asUser = (act: (event: XEvent) => unknown): void => {
    const { window } = widget;
    if (!window || widget.beingDestroyed || !widget.isSensitive || !isReachable(widget)) return;
    widget.app.holdDestruction(() => act(new XEvent(KeyPress, window)));
  };
  const between = (a: number, b: number): Span =>
    spanBetween(editor.buffer.within(a), editor.buffer.within(b));
  return {
    isMultiLine: widget[IS_MULTI_LINE],
    isEditable: widget.editable,
    excerpt: () => excerptOf(editor),
    cursorBox: () => caret.place(),
    type: (text) => asUser((event) => editor.type(text, event)),
    replace: (start, end, text) =>
      asUser((event) => editor.enter(between(start, end), text, event)),
    select: (anchor, cursor) =>
      asUser((event) => {
        if (anchor === cursor) return editor.moveTo(cursor, event) && editor.deselect();
        editor.anchor = editor.buffer.within(anchor);
        return editor.extendTo(cursor, event);
      }),
    compose(text, cursor) {
      if (widget.beingDestroyed) return;
      caret.composition = text ? { text, cursor } : undefined;
      view.damageSpan(spanBetween(editor.cursor, editor.cursor));
      view.show(editor.cursor);
      caret.restart();
    },
    copy: () => void copySelection(editor),
    cut: () => asUser((event) => cutSelection(editor, event)),
    paste: () => asUser((event) => pasteClipboard(editor, event)),
  };
}
