import type { Point } from "../../render/rect.js";
import { isKeyEvent, type XEvent } from "../../xlib/event.js";
import { NOWHERE } from "../../xlib/pointer.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";

import * as Xm from "./constants.js";
import { isAutomatic, reportDefaultAction, reportSelection } from "./list-callbacks.js";
import { followsDrag, publishSelection, withinItems } from "./list-contents.js";
import { SIDEWAYS_STEP } from "./list-scrolling.js";
import type { List } from "./list.js";
import { INDEX_AT, SCROLLING, SELECTION, UPDATE_VIEW, TOP_INDEX } from "./members.js";

const AUTOSCROLL_INTERVAL = 100;

/** What a press does to the selection, as far as the policy allows. */
export type Stroke = "select" | "toggle" | "extend";

/** Applies a stroke to the item at `index`. */
export function applyStroke(
  { [SELECTION]: selection, selectionPolicy: policy }: List,
  stroke: Stroke,
  index: number,
): void {
  if (policy === Xm.XmSINGLE_SELECT && selection.has(index)) selection.replaceWith([]);
  else if (policy === Xm.XmMULTIPLE_SELECT) selection.toggle(index);
  else if (policy !== Xm.XmEXTENDED_SELECT || stroke === "select") selection.start(index);
  else if (stroke === "toggle") selection.toggle(index);
  else selection.extendTo(index);
}

interface Press {
  readonly isKey: boolean;
  readonly isDouble: boolean;
  /** What was selected before. */
  readonly before: readonly number[];
  /** The item that it has reached. */
  index: number;
}

/** Selecting with a button or a key, from the press to the release. */
export class ListGesture {
  private press: Press | undefined = undefined;
  private lastClick: { readonly index: number; readonly time: number } | undefined = undefined;
  private pointer: Point = { x: 0, y: 0 };
  private timer: XtIntervalId | undefined = undefined;

  constructor(private readonly list: List) {}

  get isUnderWay(): boolean {
    return this.press !== undefined;
  }

  /** Whether a key is being held, so that its repeats can be passed over. */
  get isKeyDown(): boolean {
    return this.press?.isKey ?? false;
  }

  begin(stroke: Stroke, index: number, event: XEvent): void {
    const { list, lastClick } = this;
    const isKey = isKeyEvent(event);
    const isDouble =
      !isKey &&
      lastClick?.index === index &&
      event.time - lastClick.time < list.doubleClickInterval;
    this.abandon();
    this.press = { isKey, isDouble, index, before: list[SELECTION].indexes() };
    this.lastClick = isKey || isDouble ? undefined : { index, time: event.time };
    if (!isDouble) applyStroke(list, stroke, index);
    list[UPDATE_VIEW]();
    if (isAutomatic(list) && !isDouble) reportSelection(list, index, event, Xm.XmAUTO_BEGIN);
  }

  /** Follows the pointer, and scrolls for as long as it is outside. */
  drag(event: XEvent): void {
    const { list } = this;
    if (!this.press || this.press.isKey || !followsDrag(list)) return;
    this.pointer = event;
    const { x, y } = this.overshoot();
    if (x || y) this.timer ??= startTimer(list.app, AUTOSCROLL_INTERVAL, () => this.autoscroll());
    else this.stopScrolling();
    const index = y ? undefined : list[INDEX_AT](event.y);
    if (index !== undefined) this.dragTo(index, event);
  }

  /** Says whether there was a gesture to end. */
  end(event: XEvent): boolean {
    const { list, press } = this;
    if (press?.isKey !== isKeyEvent(event)) return false;
    // The host has taken the pointer away, as a browser does to scroll the page.
    if (!press.isKey && event.x_root === NOWHERE) return this.undo(press, event);
    this.abandon();
    const index = (list[SELECTION].cursor = withinItems(list, press.index));
    if (press.isDouble) reportDefaultAction(list, index, event);
    else reportSelection(list, index, event, this.outcome(press.before));
    return true;
  }

  /** Puts back what was selected before a drag. Says whether there was one. */
  cancel(event: XEvent): boolean {
    const { list, press } = this;
    return press !== undefined && followsDrag(list) && this.undo(press, event);
  }

  /** A whole gesture at once: moves the location cursor to an item, applies the stroke and calls back. */
  choose(index: number, event: XEvent | null = null, stroke: Stroke = "select"): void {
    const { list } = this;
    const before = list[SELECTION].indexes();
    list[SELECTION].cursor = index;
    applyStroke(list, stroke, index);
    reportSelection(list, index, event, this.outcome(before));
  }

  /** Ends a key's gesture when the focus leaves, since the key's release will go elsewhere. */
  releaseKey(): void {
    if (!this.isKeyDown) return;
    this.abandon();
    publishSelection(this.list);
  }

  abandon(): void {
    this.press = undefined;
    this.stopScrolling();
  }

  private undo({ before, index }: Press, event: XEvent): true {
    const { list } = this;
    this.abandon();
    this.lastClick = undefined;
    list[SELECTION].replaceWith(before.filter((at) => at < list.itemCount));
    publishSelection(list);
    list[UPDATE_VIEW]();
    if (isAutomatic(list)) reportSelection(list, index, event, Xm.XmAUTO_CANCEL);
    return true;
  }

  private outcome(before: readonly number[]): number {
    const selection = this.list[SELECTION];
    const isSame =
      before.length === selection.size && before.every((index) => selection.has(index));
    return isSame ? Xm.XmAUTO_NO_CHANGE : Xm.XmAUTO_CHANGE;
  }

  private dragTo(index: number, event: XEvent | null): void {
    const { list, press } = this;
    if (!press || press.index === index || index >= list.itemCount) return;
    this.press = { ...press, index, isDouble: false };
    this.lastClick = undefined;
    if (list.selectionPolicy === Xm.XmBROWSE_SELECT) list[SELECTION].start(index);
    else list[SELECTION].stretchTo(index);
    list[UPDATE_VIEW]();
    if (isAutomatic(list)) reportSelection(list, index, event, Xm.XmAUTO_MOTION);
  }

  /** For each axis, the side of the list that the pointer is beyond: -1, 0 or 1. */
  private overshoot(): Point {
    const side = (at: number, size: number): number => (at < 0 ? -1 : Number(at >= size));
    return { x: side(this.pointer.x, this.list.width), y: side(this.pointer.y, this.list.height) };
  }

  private autoscroll(): void {
    const { list } = this;
    const { x, y } = this.overshoot();
    const hasMore = list[SCROLLING].canScroll({ x, y });
    this.timer = hasMore
      ? startTimer(list.app, AUTOSCROLL_INTERVAL, () => this.autoscroll())
      : undefined;
    list[SCROLLING].scrollBy(x * SIDEWAYS_STEP, y);
    if (y)
      this.dragTo(
        withinItems(list, y < 0 ? list[TOP_INDEX] : list[TOP_INDEX] + list.visibleItemCount - 1),
        null,
      );
  }

  private stopScrolling(): void {
    XtRemoveTimeOut(this.timer);
    this.timer = undefined;
  }
}
