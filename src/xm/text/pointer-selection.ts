import { contains, type Point } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { traverse } from "../traversal/traverse.js";
import { XmSELECT_POSITION } from "./constants.js";
import { Editor } from "./editor.js";
import { unitAt } from "./scanning.js";
import { spanBetween, touches, type Span } from "./span.js";
import { transfer, transferPrimary } from "./transfer.js";
import { IS_FIELD } from "./members.js";

const AUTOSCROLL_INTERVAL = 100;

interface Drag {
  readonly pressedAt: Point;
  /** What is selected wherever the pointer goes: the first word of a drag by words. */
  readonly origin: Span;
  readonly isSecondary: boolean;
  /** What cancelling restores. */
  readonly before: { readonly selection: Span | undefined; readonly cursor: number };
  hasMoved: boolean;
}

/** Selects with the pointer: counts clicks, follows drags, and scrolls while one is outside. */
export class PointerSelection {
  private drag: Drag | undefined;
  private clicks = 0;
  private lastPress: { readonly time: number; readonly position: number } | undefined;
  private timer: XtIntervalId | undefined;

  constructor(private readonly editor: Editor) {}

  /** What the present run of clicks selects. */
  private get unit(): number {
    const { selectionArray, selectionArrayCount } = this.editor.widget;
    const count = Math.min(selectionArrayCount, selectionArray.length);
    return selectionArray[this.clicks % count] ?? XmSELECT_POSITION;
  }

  takeFocus(): void {
    traverse(this.editor.widget, XmTRAVERSE_CURRENT);
    this.editor.takeDestinationIfEditable();
  }

  /** Starts a new selection: a position, a word or more, by the number of clicks. */
  start(event: XEvent): void {
    const { editor, lastPress } = this;
    const position = editor.view.positionAt(event);
    const isRepeat =
      lastPress?.position === position &&
      event.time - lastPress.time < editor.widget.app.multiClickTime;
    this.clicks = isRepeat ? this.clicks + 1 : 0;
    this.lastPress = { time: event.time, position };
    const origin = unitAt(editor.view.layout, position, this.unit);
    this.begin(event, origin, false);
    const middle = (origin.start + origin.end) / 2;
    const isNearStart = position < (editor.widget[IS_FIELD] ? Math.floor(middle) : middle);
    this.choose(origin, isNearStart, event);
    editor.moveTo(isNearStart ? origin.start : origin.end, event);
  }

  /** Takes hold of the nearer end of the selection, or else selects from the cursor. */
  startExtending(event: XEvent): void {
    const { source, cursor, anchor, view } = this.editor;
    const { start, end } = source.selection ?? spanBetween(anchor ?? cursor, anchor ?? cursor);
    const position = view.positionAt(event);
    const fixed = position - start < end - position ? end : start;
    if (!source.selection) this.clicks = 0;
    this.begin(event, spanBetween(fixed, fixed), false).hasMoved = true;
    this.adjust(event);
  }

  startSecondary(event: XEvent): void {
    const position = this.editor.view.positionAt(event);
    this.begin(event, spanBetween(position, position), true);
  }

  adjust(event: XEvent): void {
    const { editor, drag } = this;
    const { view, widget, buffer } = editor;
    if (!drag) return;
    const distance = Math.max(
      Math.abs(event.x - drag.pressedAt.x),
      Math.abs(event.y - drag.pressedAt.y),
    );
    if (!(drag.hasMoved ||= distance > widget.selectThreshold)) return;
    const position = view.positionAt(event);
    const reached = unitAt(view.layout, position, drag.isSecondary ? XmSELECT_POSITION : this.unit);
    const isBackward = reached.start < drag.origin.start;
    const span = {
      start: buffer.within(Math.min(drag.origin.start, reached.start)),
      end: buffer.within(Math.max(drag.origin.end, reached.end)),
    };
    if (drag.isSecondary) {
      editor.selectSecondary(span);
    } else {
      this.choose(span, isBackward, event);
      editor.moveTo(isBackward ? span.start : span.end, event);
    }
    XtRemoveTimeOut(this.timer);
    if (contains(widget.bounds, event.x, event.y) || widget.beingDestroyed) return;
    const { top, left } = view;
    view.show(position);
    if (view.positionAt(event) !== position || top !== view.top || left !== view.left)
      this.timer = startTimer(widget.app, AUTOSCROLL_INTERVAL, () => this.adjust(event));
  }

  end(event: XEvent): void {
    if (this.drag && !this.timer) this.adjust(event);
    this.stop();
  }

  /** Ends a press of the second button: a secondary selection goes to the destination, or else the primary comes here. */
  drop(event: XEvent, isMove: boolean): void {
    const { editor, drag } = this;
    const { secondary, view, widget, source } = editor;
    this.stop();
    if (!drag) return;
    if (secondary && secondary.start < secondary.end) {
      const to = editor.selections.ownerOf("DESTINATION");
      if (to instanceof Editor) transfer(editor, secondary, to, to.insertionPlace, isMove, event);
    } else if (contains(widget.bounds, event.x, event.y)) {
      const position = view.positionAt(event);
      const { selection } = source;
      const isOnSelection =
        selection && touches({ start: selection.start + 1, end: selection.end - 1 }, position);
      if (isOnSelection) return;
      editor.selections.readText("PRIMARY", (text) => {
        if (!text || widget.beingDestroyed) return;
        // A focus callback may change the selection, so the transfer reads it afresh.
        this.takeFocus();
        transferPrimary(editor, position, isMove, event);
      });
    }
  }

  /** Undoes the drag that is going on, and says whether there was one. */
  cancel(event: XEvent): boolean {
    const { editor, drag } = this;
    this.stop();
    if (!drag || drag.isSecondary) return drag !== undefined;
    const { selection, cursor } = drag.before;
    const isIntact = selection && selection.end <= editor.buffer.length;
    if (isIntact) this.choose(selection, cursor === selection.start, event);
    else editor.deselect();
    editor.moveTo(cursor, event);
    return true;
  }

  stop(): void {
    XtRemoveTimeOut(this.timer);
    this.drag = this.timer = undefined;
    if (this.editor.secondary) this.editor.selectSecondary(undefined);
  }

  private begin({ x, y }: Point, origin: Span, isSecondary: boolean): Drag {
    const before = { selection: this.editor.source.selection, cursor: this.editor.cursor };
    this.stop();
    return (this.drag = { pressedAt: { x, y }, origin, isSecondary, before, hasMoved: false });
  }

  private choose(span: Span, isBackward: boolean, event: XEvent): void {
    this.editor.anchor = isBackward ? span.end : span.start;
    this.editor.select(span, event);
  }
}
