import type { XEvent } from "../../xlib/event.js";
import { Selections, type SelectionName, type SelectionOwner } from "../../xlib/selections.js";
import { callCallbacks } from "../../xt/callbacks.js";
import * as Xm from "../constants.js";
import { soundWarning } from "../shells/bell.js";
import type { TextBuffer } from "./buffer.js";
import { question, verified, type Edit } from "./callbacks.js";
import { Caret } from "./caret.js";
import { Highlights } from "./highlights.js";
import type { Stop } from "./layout.js";
import type { XmTextSource } from "./source.js";
import { positionAfter, spanAfter, spanBetween, touches, type Change, type Span } from "./span.js";
import type { TextWidget } from "./text-widget.js";
import { TextView } from "./view.js";
import { CURSOR_CHANGED, IS_FIELD, SHOWS_CURSOR_POSITION } from "./members.js";

/** One widget's cursor and selection in a source, and the rules by which its text changes. */
export class Editor implements SelectionOwner {
  readonly view: TextView;
  readonly caret = new Caret(this);
  readonly highlights = new Highlights();
  /** The end of the selection that stays put when it is extended. */
  anchor: number | undefined;
  /** Where moves up and down are aiming, for as long as the cursor stays where the last one left it. */
  goal: Stop | undefined;
  /** What is being dragged over with the second button. */
  secondary: Span | undefined;
  /** Whether the cursor moves without disturbing the selection. */
  isAdding = false;
  isOverstriking = false;

  constructor(
    readonly widget: TextWidget,
    public source: XmTextSource,
  ) {
    source.editors.add(this);
    this.view = new TextView(this);
  }

  get buffer(): TextBuffer {
    return this.source.buffer;
  }

  get cursor(): number {
    return this.widget.cursorPosition;
  }

  get selections(): Selections {
    return this.widget.display.extension(Selections);
  }

  get selectedText(): string | null {
    const { selection } = this.source;
    return selection ? this.buffer.slice(selection.start, selection.end) : null;
  }

  /** The selection, if typing would replace it. */
  get pendingDeletion(): Span | undefined {
    const { selection } = this.source;
    const isPending = selection && this.widget.pendingDelete && touches(selection, this.cursor);
    return isPending ? selection : undefined;
  }

  /** What inserted text takes the place of. */
  get insertionPlace(): Span {
    return this.pendingDeletion ?? spanBetween(this.cursor, this.cursor);
  }

  /** Moves the cursor, unless a callback refuses. Says whether it is now there. */
  moveTo(position: number, event: XEvent | null, from: number = this.cursor): boolean {
    const { widget } = this;
    const newInsert = this.buffer.within(position);
    if (newInsert !== from && widget.motionVerifyCallback.length > 0) {
      const data = { ...question(Xm.XmCR_MOVING_INSERT_CURSOR, event, from), newInsert };
      callCallbacks(widget, widget.motionVerifyCallback, data);
      if (!data.doit) return this.refuse();
    }
    if (!event || newInsert !== this.goal?.position) this.goal = undefined;
    this.putCursor(newInsert);
    return true;
  }

  /** Moves the cursor for a key, and unless in add mode drops the selection. */
  navigate(position: number, event: XEvent | null): void {
    const isIdle = position === this.cursor && this.widget[IS_FIELD];
    if (this.moveTo(position, event) && !this.isAdding && !isIdle) this.deselect();
  }

  /** Extends the selection by a jump. What is selected stays so if the cursor goes right over it. */
  extendByJump(position: number, event: XEvent | null): void {
    const { selection } = this.source;
    if (selection && !touches(selection, position))
      this.anchor = position < selection.start ? selection.end : selection.start;
    if (!this.widget[IS_FIELD]) return this.extendTo(position, event);
    // A TextField tells of the move first, and then of any selection that is new.
    const anchor = (this.anchor ??= this.cursor);
    if (position === this.cursor || !this.moveTo(position, event)) return;
    if (!selection) this.selections.disown("PRIMARY", this);
    this.select(spanBetween(anchor, this.cursor), event);
  }

  extendTo(position: number, event: XEvent | null): void {
    const { selection } = this.source;
    const anchor = (this.anchor ??= this.cursor);
    this.source.select(spanBetween(anchor, this.buffer.within(position)));
    this.claimPrimary(event);
    if (!this.moveTo(position, event)) this.select(selection, event);
  }

  select(span: Span | undefined, event: XEvent | null): void {
    this.source.select(span);
    if (this.source.selection) this.claimPrimary(event);
    else this.releasePrimary();
    this.widget[CURSOR_CHANGED]();
  }

  deselect(): void {
    this.anchor = undefined;
    this.select(undefined, null);
  }

  setAddMode(isAdding: boolean): void {
    if (isAdding === this.isAdding) return;
    this.isAdding = isAdding;
    this.caret.restart();
  }

  selectionLost(selection: SelectionName): void {
    const { widget } = this;
    if (selection === "DESTINATION") return this.caret.redraw();
    // The selection of a shared source passes from one of its widgets to another.
    const owner = this.selections.ownerOf("PRIMARY");
    if (!(owner instanceof Editor && this.source.editors.has(owner))) this.deselect();
    callCallbacks(widget, widget.losePrimaryCallback, {
      reason: Xm.XmCR_LOSE_PRIMARY,
      event: null,
    });
  }

  takeDestinationIfEditable(): void {
    if (this.widget.editable) this.takeDestination();
  }

  /** Some of a program's calls make even a read-only widget the destination, whose caret is solid. */
  takeDestination(): void {
    if (!this.widget.window || this.selections.ownerOf("DESTINATION") === this) return;
    this.selections.own("DESTINATION", this);
    this.caret.redraw();
  }

  selectSecondary(span: Span | undefined): void {
    this.view.spanMoved(this.secondary, span);
    this.secondary = span;
  }

  /** A program's edit, which neither `editable` nor `maxLength` limits. Says whether it was made. */
  replace(span: Span, text: string, event: XEvent | null = null): boolean {
    const edit = this.verify({ ...span, text }, event);
    if (!edit) return false;
    const { selection } = this.source;
    if (selection && edit.start === edit.end && touches(selection, edit.start)) this.deselect();
    const change = { ...edit, length: edit.text.length };
    return this.apply(edit, positionAfter(this.cursor, change), event);
  }

  /** Replaces everything, as XmTextSetString does. A Text calls the value-changed callbacks before it moves to `cursor`. */
  setText(text: string, cursor: number = 0): void {
    const edit = this.prepareToReplaceAll(text);
    if (!edit) return;
    if (this.widget[IS_FIELD]) return void this.apply(edit, cursor, null);
    const followed =
      this.cursor && positionAfter(this.cursor, { ...edit, length: edit.text.length });
    this.widget.app.holdDestruction(() => {
      this.apply(edit, followed, null);
      this.moveTo(edit.cursor ?? cursor, null);
    });
  }

  /** Replaces everything, as setting `value` does. Only a Text calls the motion callbacks, and it calls them last. */
  setValue(text: string, cursor: number): void {
    const { widget, cursor: before } = this;
    const edit = this.prepareToReplaceAll(text);
    if (!edit) return;
    const target = edit.cursor ?? cursor;
    this.source.replace(edit, edit.text);
    this.putCursor(widget[IS_FIELD] ? target : 0);
    this.tellOfChange(null);
    if (!widget[IS_FIELD]) this.moveTo(target, null, before);
  }

  /** A user's edit, which leaves the cursor after the new text. Says whether it was made. */
  enter(span: Span, text: string, event: XEvent | null): boolean {
    const edit = this.verifyUserEdit({ ...span, text }, event);
    return edit !== undefined && this.apply(edit, edit.start + edit.text.length, event);
  }

  /** A user's edit that leaves the cursor's position as it is, and so calls no motion callbacks. Gives the span of the new text, if it was made. */
  enterInPlace(span: Span, text: string, event: XEvent | null): Span | undefined {
    const edit = this.verifyUserEdit({ ...span, text }, event);
    if (!edit) return undefined;
    const { cursor } = this;
    this.source.replace(edit, edit.text);
    this.putCursor(cursor);
    this.tellOfChange(event);
    return spanBetween(edit.start, edit.start + edit.text.length);
  }

  /** Enters text at the cursor, or in the place of a selection that is pending deletion. */
  insert(text: string, event: XEvent | null): boolean {
    return this.enter(this.insertionPlace, text, event);
  }

  /** Enters text as the keyboard does, over what follows if overstriking. */
  type(text: string, event: XEvent | null): boolean {
    if (!this.isOverstriking || this.pendingDeletion) return this.insert(text, event);
    const { buffer, cursor } = this;
    let end = cursor;
    for (let at = 0; at < text.length; at = buffer.graphemes.endOf(text, at))
      if (text[at] !== "\n" && buffer.charAt(end) !== "\n") end = buffer.after(end);
    return this.enter({ start: cursor, end }, text, event);
  }

  /** Makes an edit without asking the modify callbacks. */
  apply(edit: Edit, cursor: number, event: XEvent | null): true {
    const { widget, cursor: before } = this;
    this.source.replace(edit, edit.text);
    widget.app.holdDestruction(() => {
      const target = edit.cursor ?? cursor;
      // An edit elsewhere does not pull the view back to the cursor.
      if (event || target !== before || target !== this.cursor) this.moveTo(target, event, before);
      this.tellOfChange(event);
    });
    return true;
  }

  /** Catches up with a change that any of the source's widgets has made. */
  follow(change: Change): void {
    this.widget.cursorPosition = positionAfter(this.cursor, change);
    this.anchor =
      this.source.selection && this.anchor !== undefined
        ? positionAfter(this.anchor, change)
        : undefined;
    if (!this.source.selection) this.releasePrimary();
    this.secondary = spanAfter(this.secondary, change);
    this.goal = undefined;
    this.highlights.follow(change);
    this.view.follow(change);
  }

  setSource(source: XmTextSource): void {
    this.detach();
    (this.source = source).editors.add(this);
    this.anchor = this.secondary = undefined;
    this.highlights.clear();
    this.widget.cursorPosition = source.buffer.within(this.cursor);
    this.view.layOut();
  }

  detach(): void {
    this.source.editors.delete(this);
    if (this.selections.ownerOf("PRIMARY") === this) this.source.select(undefined);
    this.selections.disown("PRIMARY", this);
    this.selections.disown("DESTINATION", this);
  }

  private putCursor(position: number): void {
    this.widget.cursorPosition = this.buffer.within(position);
    if (this.widget[SHOWS_CURSOR_POSITION]) this.view.show(this.cursor);
    this.caret.restart();
  }

  /** Asks the modify callbacks about a program's edit. To a Text, one that changes nothing is no edit. */
  private verify(wanted: Edit, event: XEvent | null): Edit | undefined {
    if (wanted.start === wanted.end && !wanted.text && !this.widget[IS_FIELD]) return undefined;
    const edit = verified(this.widget, wanted, event);
    if (!edit) this.refuse();
    return edit;
  }

  /** A user's edit as the callbacks leave it, if they and the widget's limits allow it. */
  private verifyUserEdit(wanted: Edit, event: XEvent | null): Edit | undefined {
    if (wanted.start === wanted.end && !wanted.text) return undefined;
    const edit = this.allows(wanted) ? verified(this.widget, wanted, event) : undefined;
    if (!edit || !this.allows(edit)) return void this.refuse();
    this.takeDestinationIfEditable();
    return edit;
  }

  /** Asks whether a new text may take the place of all, and if so makes the view ready for it. */
  private prepareToReplaceAll(text: string): Edit | undefined {
    const edit = this.verify({ start: 0, end: this.buffer.length, text }, null);
    if (!edit) return undefined;
    this.highlights.clear();
    this.view.scrollTo(0, 0);
    return edit;
  }

  private tellOfChange(event: XEvent | null): void {
    const { widget } = this;
    callCallbacks(widget, widget.valueChangedCallback, { reason: Xm.XmCR_VALUE_CHANGED, event });
  }

  /** Takes the primary selection, and calls `gainPrimaryCallback` if it did not have it. */
  claimPrimary(event: XEvent | null): void {
    const { widget, selections } = this;
    if (event) this.takeDestinationIfEditable();
    if (selections.ownerOf("PRIMARY") !== this) {
      selections.own("PRIMARY", this);
      callCallbacks(widget, widget.gainPrimaryCallback, { reason: Xm.XmCR_GAIN_PRIMARY, event });
    }
    if (!this.source.selection) this.releasePrimary();
  }

  /** A TextField goes on owning a selection that has shrunk to nothing. */
  private releasePrimary(): void {
    if (!this.widget[IS_FIELD]) this.selections.disown("PRIMARY", this);
  }

  private allows({ start, end, text }: Edit): boolean {
    const growth = text.length - (end - start);
    const { editable, maxLength } = this.widget;
    return editable && (growth <= 0 || this.buffer.length + growth <= maxLength);
  }

  private refuse(): false {
    if (this.widget.verifyBell) soundWarning(this.widget);
    return false;
  }
}
