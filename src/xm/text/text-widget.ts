import type { Point, Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import type { Scroller } from "../../xt/events/scrolling.js";
import { negotiate, type Geometry } from "../../xt/geometry.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmCR_FOCUS, XmCR_LOSING_FOCUS, XmSHADOW_IN } from "../constants.js";
import { Primitive } from "../core/primitive.js";
import { hasChanged } from "../core/visuals.js";
import { followsPointer } from "../traversal/focus.js";
import { question } from "./callbacks.js";
import { editActions } from "./edit-actions.js";
import { Editor } from "./editor.js";
import { entryOf } from "./entry.js";
import { focusActions } from "./focus-actions.js";
import type { Breaking } from "./layout.js";
import { motionActions } from "./motion-actions.js";
import { paintText } from "./painting.js";
import { pointerActions } from "./pointer-actions.js";
import { PointerSelection } from "./pointer-selection.js";
import { sharedResources } from "./resources.js";
import { TextScroller } from "./scroller.js";
import { XmTextSource } from "./source.js";

const SHAPE = [
  "fontList",
  "columns",
  "marginWidth",
  "marginHeight",
  "shadowThickness",
  "highlightThickness",
] as const;
/** What may change the size of a widget that follows its text. */
const GROWTH = ["value", "source", "wordWrap", "resizeWidth", "resizeHeight"];

/** @internal A widget that a text widget is part of, such as a combo box. */
export interface TextOwner {
  /** What the text stands for to a screen reader, in place of a plain text box. */
  describeText(text: TextWidget): Partial<Accessible>;
  /** Runs before the text hears that the focus has gone. Says whether it should go on as if it had not. */
  textLosingFocus?(): boolean;
}

export interface TextWidget extends Omit<Resources<typeof sharedResources>, "value"> {}

/** What Text and TextField share, which is nearly everything. It is not a class in Motif. */
export abstract class TextWidget extends Primitive {
  static override readonly resources: ResourceTable = sharedResources;
  static override readonly traversalTranslations: string = "";
  static override readonly actions: ActionTable = {
    ...motionActions,
    ...editActions,
    ...pointerActions,
    ...focusActions,
  };

  /** @internal */ editor!: Editor;
  /** @internal */ pointer!: PointerSelection;
  /** @internal */ owner: TextOwner | undefined = undefined;
  /** @internal Whether the losing-focus callbacks have already agreed to the focus's next move. */
  isLeaving = false;
  /** @internal Where the cursor was when Escape was pressed. From there, Tab leaves even a multi-line text. */
  escapedAt: number | undefined;
  /** @internal The `columns` that was asked for. The widget prefers it to any width that it is given later. */
  protected wantedColumns = 0;
  private givenValue = "";
  private isSetting = true;
  private wheel!: TextScroller;

  /** The whole text. Change it with XtSetValues or XmTextSetString. */
  get value(): string {
    return this.editor?.buffer.text ?? this.givenValue;
  }

  /** @internal */
  set value(text: string) {
    this.givenValue = text;
  }

  /** @internal */
  abstract get isMultiLine(): boolean;

  /** @internal Whether the view follows the cursor. */
  get showsCursorPosition(): boolean {
    return true;
  }

  /** @internal Motif's two editors differ in small ways, which programs and fingers have got used to. */
  get isField(): boolean {
    return false;
  }

  /** @internal How lines are broken when the text has this much room. */
  abstract lineBreaking(width: number): Breaking;

  override initialize(given: Given): void {
    super.initialize(given);
    this.editor = new Editor(this, this.initialSource());
    this.pointer = new PointerSelection(this.editor);
    this.wheel = new TextScroller(this.editor.view);
    this.givenValue = "";
    this.cursorPosition = this.editor.buffer.within(this.cursorPosition);
    this.takeFirstExtent();
    const hasWidth = this.width > 0;
    this.width ||= this.sizeFor({ x: this.columns, y: 1 }).width;
    this.editor.view.layOut();
    const natural = this.naturalSize();
    if (this.growsWider && !(hasWidth && this.isField))
      this.width = Math.max(this.width, natural.width);
    if (this.growsTaller || !this.height) this.height = Math.max(this.height, natural.height);
    this.resize();
    this.isSetting = false;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const { editor, cursorPosition, givenValue } = this;
    this.cursorPosition = old.cursorPosition;
    this.givenValue = "";
    const { width, height } = this;
    // The size is still only a wish, so the text is laid out for the present one.
    Object.assign(this, { width: old.width, height: old.height });
    const wasSetting = this.isSetting;
    this.isSetting = true;
    this.takeExtent(given);
    const isReshaped = this.isReshaped(old);
    if (isReshaped || this.isRewrapped(old)) editor.view.layOut();
    if (given.has("value"))
      editor.setValue(givenValue, given.has("cursorPosition") ? cursorPosition : 0);
    else if (cursorPosition !== old.cursorPosition) editor.moveTo(cursorPosition, null);
    this.isSetting = wasSetting;

    const natural = this.naturalSize();
    const isRefitted = GROWTH.some((name) => given.has(name));
    if (width !== old.width) this.width = width;
    else if (isReshaped || (isRefitted && this.growsWider)) this.width = natural.width;
    if (height !== old.height) this.height = height;
    else if (isReshaped || (isRefitted && this.growsTaller)) this.height = natural.height;

    const isMoved = this.cursorPosition !== old.cursorPosition && this.isSensitive;
    if (this.isField && (given.has("value") || isMoved)) editor.takeDestination();
    else if (!this.isSensitive) editor.selections.disown("DESTINATION", editor);
    if (hasChanged(this, old, ["blinkRate", "cursorPositionVisible", "editable"]))
      editor.caret.restart();
    return redraw;
  }

  override resize(): void {
    const { view } = this.editor;
    view.layOut();
    if (this.isSetting) return;
    view.scrollTo(Math.min(view.top, view.layout.lines.count - view.rows));
    if (!this.isMultiLine && this.showsCursorPosition) view.showSideways(this.cursorPosition);
  }

  override queryGeometry(): Partial<Geometry> {
    return this.naturalSize();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    this.drawShadow(XmSHADOW_IN);
    paintText(this.editor, region);
  }

  override destroy(): void {
    this.pointer.stop();
    this.editor.caret.stop();
    this.editor.detach();
    super.destroy();
  }

  override focusChanged(hasFocus: boolean): void {
    if (!hasFocus && this.owner?.textLosingFocus?.()) return;
    super.focusChanged(hasFocus);
    this.takeKeyboard(hasFocus, this.app.lastEvent);
  }

  override scroller(): Scroller {
    return this.wheel;
  }

  /** @internal */
  override baselines(): { firstBaseline: number; lastBaseline: number } {
    const { area, ruler } = this.editor.view;
    const rows = Math.max(1, Math.floor(area.height / ruler.lineHeight));
    const firstBaseline = area.y + ruler.ascent;
    return { firstBaseline, lastBaseline: firstBaseline + (rows - 1) * ruler.lineHeight };
  }

  override accessible(): Accessible {
    const entry = entryOf(this.editor);
    return { role: "textbox", name: this.name, entry, ...this.owner?.describeText(this) };
  }

  /** @internal Runs when keys start or stop coming here. */
  takeKeyboard(hasFocus: boolean, event: XEvent | null): void {
    const { caret } = this.editor;
    if (caret.hasFocus === hasFocus) return;
    caret.hasFocus = hasFocus;
    if (caret.composition) this.redraw();
    caret.composition = undefined;
    if (hasFocus && !followsPointer(this)) this.editor.becomeDestination();
    caret.restart();
    const hasAsked = this.isLeaving;
    this.isLeaving = false;
    this.escapedAt = undefined;
    if (hasFocus) callCallbacks(this, this.focusCallback, { reason: XmCR_FOCUS, event });
    else if (!hasAsked && !this.beingDestroyed) this.mayLoseFocus(event);
  }

  /** @internal Asks the losing-focus callbacks. */
  mayLoseFocus(event: XEvent | null): boolean {
    const data = question(XmCR_LOSING_FOCUS, event, this.cursorPosition);
    callCallbacks(this, this.losingFocusCallback, data);
    return data.doit;
  }

  /** @internal Runs when the text has changed, and asks for the size that it now needs. */
  textChanged(): void {
    if (this.isSetting || !(this.growsWider || this.growsTaller)) return;
    const natural = this.naturalSize();
    const width = this.growsWider ? natural.width : this.width;
    const height = this.growsTaller ? natural.height : this.height;
    if ((width !== this.width || height !== this.height) && negotiate(this, { width, height }))
      this.resize();
  }

  /** @internal Runs when the view has scrolled, or its lines have changed. */
  viewChanged(): void {}

  /** @internal Runs when the cursor, the selection or the mode of entry may have changed. */
  cursorChanged(): void {}

  /** @internal */
  protected get growsWider(): boolean {
    return this.resizeWidth;
  }

  /** @internal */
  protected get growsTaller(): boolean {
    return false;
  }

  /** @internal How many lines it would like to show. */
  protected naturalRows(): number {
    return 1;
  }

  /** @internal */
  protected initialSource(): XmTextSource {
    return new XmTextSource(this.givenValue);
  }

  /** @internal Notes the columns and rows that the widget is created with. */
  protected takeFirstExtent(): void {
    this.wantedColumns = this.columns;
  }

  /** @internal Notes the columns and rows that have just been asked for. */
  protected takeExtent(given: Given): void {
    if (given.has("columns")) this.wantedColumns = this.columns;
  }

  /** @internal Whether a change of resources makes it ask for its natural size, in both directions. */
  protected isReshaped(old: this): boolean {
    return hasChanged<TextWidget>(this, old, SHAPE);
  }

  /** The size of a widget with room for this many columns and rows. */
  private sizeFor({ x: columns, y: rows }: Point): Size {
    const { columnWidth, lineHeight } = this.editor.view.ruler;
    const frame = this.shadowThickness + this.highlightThickness;
    return {
      width: columns * columnWidth + 2 * (frame + this.marginWidth),
      height: rows * lineHeight + 2 * (frame + this.marginHeight),
    };
  }

  private isRewrapped(old: this): boolean {
    return this.lineBreaking(1) !== old.lineBreaking(1);
  }

  private naturalSize(): Size {
    const size = this.sizeFor({
      x: this.growsWider ? 0 : this.wantedColumns,
      y: this.naturalRows(),
    });
    if (!this.growsWider) return size;
    const { layout, ruler } = this.editor.view;
    let widest = this.wantedColumns * ruler.columnWidth;
    const first = this.growsTaller ? 0 : this.editor.view.top;
    for (let line = first; line < Math.min(first + this.naturalRows(), layout.lines.count); line++)
      widest = Math.max(widest, layout.widthOf(line));
    return { ...size, width: size.width + widest };
  }
}
