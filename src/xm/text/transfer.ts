import type { XEvent } from "../../xlib/event.js";
import { Editor } from "./editor.js";
import { spanAfter, spanBetween, touches, type Span } from "./span.js";
import { IS_FIELD, IS_MULTI_LINE } from "./members.js";

function fittedTo({ widget }: Editor, text: string): string {
  return widget[IS_MULTI_LINE] ? text : text.replace(/\n+$/, "").replaceAll("\n", " ");
}

/** This and the next two return false if nothing is selected, or the widget refuses. */
export function copySelection({ selectedText, selections }: Editor): boolean {
  if (selectedText !== null) selections.writeClipboard(selectedText);
  return selectedText !== null;
}

export function removeSelection(editor: Editor, event: XEvent | null): boolean {
  const { selection } = editor.source;
  return selection !== undefined && editor.widget.editable && editor.enter(selection, "", event);
}

export function cutSelection(editor: Editor, event: XEvent | null): boolean {
  return editor.widget.editable && copySelection(editor) && removeSelection(editor, event);
}

/** True also if the text is still on its way from the system. */
export function pasteClipboard(editor: Editor, event: XEvent | null): boolean {
  let isPasted = editor.widget.editable;
  editor.selections.readClipboard((text) => {
    const fitting = fittedTo(editor, text);
    isPasted = fitting !== "" && !editor.widget.beingDestroyed && editor.insert(fitting, event);
  });
  return isPasted;
}

/** Copies or moves a span of one editor to a place in another, or in the same. */
export function transfer(
  from: Editor,
  span: Span,
  to: Editor,
  place: Span,
  isMove: boolean,
  event: XEvent,
): void {
  const isOwn = from.source === to.source;
  if (isOwn && isMove && span.start <= place.end && place.start <= span.end) return;
  const text = from.buffer.slice(span.start, span.end);
  const before = to.buffer.length;

  if (!to.enter(place, text, event) || !isMove || !from.widget.editable) return;
  const length = to.buffer.length - before + place.end - place.start;
  const original = isOwn ? spanAfter(span, { ...place, length }) : span;
  if (original) from.replace(original, "", event);
}

/** Moves one editor's selection to a position in another, or in the same, where it is selected again. */
function moveSelection(
  from: Editor,
  span: Span,
  to: Editor,
  position: number,
  event: XEvent,
): void {
  const isOwn = from.source === to.source;
  if (isOwn && touches(span, position)) return;
  const text = fittedTo(to, from.buffer.slice(span.start, span.end));
  let moved = to.enterInPlace(spanBetween(position, position), text, event);
  if (!moved) return;
  if (isOwn) {
    const length = moved.end - moved.start;
    const original = spanAfter(span, { start: moved.start, end: moved.start, length });
    if (original && to.enterInPlace(original, "", event))
      moved = spanAfter(moved, { ...original, length: 0 });
  } else if (from.widget.editable) {
    from.replace(
      spanBetween(from.buffer.within(span.start), from.buffer.within(span.end)),
      "",
      event,
    );
  }
  if (!moved) return;
  const selection = spanBetween(to.buffer.within(moved.start), to.buffer.within(moved.end));
  to.selections.disown("PRIMARY", to);
  // The two editors tell of the new selection and of the cursor in opposite orders.
  if (!to.widget[IS_FIELD]) to.moveTo(selection.end, event);
  to.anchor = selection.start;
  to.select(selection, event);
  to.moveTo(selection.end, event);
}

/** Copies or moves the primary selection, whichever of the application's widgets has it. */
export function transferPrimary(
  to: Editor,
  position: number,
  isMove: boolean,
  event: XEvent,
): void {
  to.selections.readText("PRIMARY", (text) => {
    if (!text || to.widget.beingDestroyed) return;
    const owner = to.selections.ownerOf("PRIMARY");
    // Only an editor can give its text up. Anything else, such as a list, is copied.
    if (isMove && owner instanceof Editor && owner.source.selection)
      return moveSelection(owner, owner.source.selection, to, position, event);
    // The text may have become shorter while the owner was answering.
    const at = to.buffer.within(position);
    to.enter(spanBetween(at, at), fittedTo(to, text), event);
  });
}
