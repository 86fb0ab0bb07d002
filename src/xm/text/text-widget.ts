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
import {
  CURSOR_CHANGED,
  EDITOR,
  ESCAPED_AT,
  GROWS_TALLER,
  GROWS_WIDER,
  INITIAL_SOURCE,
  IS_FIELD,
  IS_LEAVING,
  IS_MULTI_LINE,
  IS_RESHAPED,
  LINE_BREAKING,
  MAY_LOSE_FOCUS,
  NATURAL_ROWS,
  POINTER,
  SHOWS_CURSOR_POSITION,
  NOTE_GIVEN_CELLS,
  NOTE_INITIAL_CELLS,
  KEYBOARD_CHANGED,
  TEXT_CHANGED,
  VIEW_CHANGED,
  WANTED_COLUMNS,
} from "./members.js";
import { type RoleEntry, provideRole, roleOf } from "../../xt/roles.js";
import { TEXT_INPUT } from "../roles.js";
import { TEXT_OWNER } from "./roles.js";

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

export interface TextWidget extends Omit<Resources<typeof sharedResources>, "value"> {}

/** What Text and TextField share, which is nearly everything. It is not a class in Motif. */
export abstract class TextWidget extends Primitive {
  static override readonly resources: ResourceTable = sharedResources;
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(TEXT_INPUT, (text: TextWidget) => ({ baselines: () => text.#baselines() })),
  ];
  static override readonly traversalTranslations: string = "";
  static override readonly actions: ActionTable = {
    ...motionActions,
    ...editActions,
    ...pointerActions,
    ...focusActions,
  };

  /** @internal */ [EDITOR]!: Editor;
  /** @internal */ [POINTER]!: PointerSelection;
  /** @internal Whether the losing-focus callbacks have already agreed to the focus's next move. */
  [IS_LEAVING] = false;
  /** @internal Where the cursor was when Escape was pressed. From there, Tab leaves even a multi-line text. */
  [ESCAPED_AT]: number | undefined;
  /** @internal The `columns` that was asked for. The widget prefers it to any width that it is given later. */
  protected [WANTED_COLUMNS] = 0;
  #givenValue = "";
  #isSetting = true;
  #wheel!: TextScroller;

  /** The whole text. Change it with XtSetValues or XmTextSetString. */
  get value(): string {
    return this[EDITOR]?.buffer.text ?? this.#givenValue;
  }

  /** @internal */
  set value(text: string) {
    this.#givenValue = text;
  }

  /** @internal */
  abstract get [IS_MULTI_LINE](): boolean;

  /** @internal Whether the view follows the cursor. */
  get [SHOWS_CURSOR_POSITION](): boolean {
    return true;
  }

  /** @internal Whether it is a TextField. Motif's two editors differ in small ways, which programs and fingers have got used to. */
  get [IS_FIELD](): boolean {
    return false;
  }

  /** @internal How lines are broken when the text has this much room. */
  abstract [LINE_BREAKING](width: number): Breaking;

  override initialize(given: Given): void {
    super.initialize(given);
    const editor = (this[EDITOR] = new Editor(this, this[INITIAL_SOURCE]()));
    this[POINTER] = new PointerSelection(editor);
    this.#wheel = new TextScroller(editor.view);
    this.#givenValue = "";
    this.cursorPosition = editor.buffer.within(this.cursorPosition);
    this[NOTE_INITIAL_CELLS]();
    const hasWidth = this.width > 0;
    this.width ||= this.#sizeFor({ x: this.columns, y: 1 }).width;
    editor.view.layOut();
    const natural = this.#naturalSize();
    if (this[GROWS_WIDER] && !(hasWidth && this[IS_FIELD]))
      this.width = Math.max(this.width, natural.width);
    if (this[GROWS_TALLER] || !this.height) this.height = Math.max(this.height, natural.height);
    this.resize();
    this.#isSetting = false;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const { cursorPosition } = this;
    const editor = this[EDITOR];
    const givenValue = this.#givenValue;
    this.cursorPosition = old.cursorPosition;
    this.#givenValue = "";
    const { width, height } = this;
    // The size is still only a wish, so the text is laid out for the present one.
    Object.assign(this, { width: old.width, height: old.height });
    const wasSetting = this.#isSetting;
    this.#isSetting = true;
    this[NOTE_GIVEN_CELLS](given);
    const isReshaped = this[IS_RESHAPED](old);
    if (isReshaped || this.#isRewrapped(old)) editor.view.layOut();
    if (given.has("value"))
      editor.setValue(givenValue, given.has("cursorPosition") ? cursorPosition : 0);
    else if (cursorPosition !== old.cursorPosition) editor.moveTo(cursorPosition, null);
    this.#isSetting = wasSetting;

    const natural = this.#naturalSize();
    const isRefitted = GROWTH.some((name) => given.has(name));
    if (width !== old.width) this.width = width;
    else if (isReshaped || (isRefitted && this[GROWS_WIDER])) this.width = natural.width;
    if (height !== old.height) this.height = height;
    else if (isReshaped || (isRefitted && this[GROWS_TALLER])) this.height = natural.height;

    const isMoved = this.cursorPosition !== old.cursorPosition && this.isSensitive;
    if (this[IS_FIELD] && (given.has("value") || isMoved)) editor.takeDestination();
    else if (!this.isSensitive) editor.selections.disown("DESTINATION", editor);
    if (hasChanged(this, old, ["blinkRate", "cursorPositionVisible", "editable"]))
      editor.caret.restart();
    return redraw;
  }

  override resize(): void {
    const { view } = this[EDITOR];
    view.layOut();
    if (this.#isSetting) return;
    view.scrollTo(Math.min(view.top, view.layout.lines.count - view.rows));
    if (!this[IS_MULTI_LINE] && this[SHOWS_CURSOR_POSITION]) view.showSideways(this.cursorPosition);
  }

  override queryGeometry(): Partial<Geometry> {
    return this.#naturalSize();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    this.drawShadow(XmSHADOW_IN);
    paintText(this[EDITOR], region);
  }

  override destroy(): void {
    this[POINTER].stop();
    this[EDITOR].caret.stop();
    this[EDITOR].detach();
    super.destroy();
  }

  override focusChanged(hasFocus: boolean): void {
    if (!hasFocus && roleOf(this.parent, TEXT_OWNER)?.textLosingFocus?.(this)) return;
    super.focusChanged(hasFocus);
    this[KEYBOARD_CHANGED](hasFocus, this.app.lastEvent);
  }

  override scroller(): Scroller {
    return this.#wheel;
  }

  #baselines(): { firstBaseline: number; lastBaseline: number } {
    const { area, ruler } = this[EDITOR].view;
    const rows = Math.max(1, Math.floor(area.height / ruler.lineHeight));
    const firstBaseline = area.y + ruler.ascent;
    return { firstBaseline, lastBaseline: firstBaseline + (rows - 1) * ruler.lineHeight };
  }

  override accessible(): Accessible {
    const entry = entryOf(this[EDITOR]);
    const asPart = roleOf(this.parent, TEXT_OWNER)?.describeText(this);
    return { role: "textbox", name: this.name, entry, ...asPart };
  }

  /** @internal Runs when keys start or stop coming here. */
  [KEYBOARD_CHANGED](hasFocus: boolean, event: XEvent | null): void {
    const { caret } = this[EDITOR];
    if (caret.hasFocus === hasFocus) return;
    caret.hasFocus = hasFocus;
    if (caret.composition) this.redraw();
    caret.composition = undefined;
    if (hasFocus && !followsPointer(this)) this[EDITOR].takeDestinationIfEditable();
    caret.restart();
    const hasAsked = this[IS_LEAVING];
    this[IS_LEAVING] = false;
    this[ESCAPED_AT] = undefined;
    if (hasFocus) callCallbacks(this, this.focusCallback, { reason: XmCR_FOCUS, event });
    else if (!hasAsked && !this.beingDestroyed) this[MAY_LOSE_FOCUS](event);
  }

  /** @internal Asks the losing-focus callbacks. */
  [MAY_LOSE_FOCUS](event: XEvent | null): boolean {
    const data = question(XmCR_LOSING_FOCUS, event, this.cursorPosition);
    callCallbacks(this, this.losingFocusCallback, data);
    return data.doit;
  }

  /** @internal Runs when the text has changed, and asks for the size that it now needs. */
  [TEXT_CHANGED](): void {
    if (this.#isSetting || !(this[GROWS_WIDER] || this[GROWS_TALLER])) return;
    const natural = this.#naturalSize();
    const width = this[GROWS_WIDER] ? natural.width : this.width;
    const height = this[GROWS_TALLER] ? natural.height : this.height;
    if ((width !== this.width || height !== this.height) && negotiate(this, { width, height }))
      this.resize();
  }

  /** @internal Runs when the view has scrolled, or its lines have changed. */
  [VIEW_CHANGED](): void {}

  /** @internal Runs when the cursor, the selection or the mode of entry may have changed. */
  [CURSOR_CHANGED](): void {}

  /** @internal Whether it asks for the width of its widest line whenever the text changes. */
  protected get [GROWS_WIDER](): boolean {
    return this.resizeWidth;
  }

  /** @internal Whether it asks for the height of all its lines whenever the text changes. */
  protected get [GROWS_TALLER](): boolean {
    return false;
  }

  /** @internal How many lines it would like to show. */
  protected [NATURAL_ROWS](): number {
    return 1;
  }

  /** @internal */
  protected [INITIAL_SOURCE](): XmTextSource {
    return new XmTextSource(this.#givenValue);
  }

  /** @internal Notes the columns and rows that the widget is created with. */
  protected [NOTE_INITIAL_CELLS](): void {
    this[WANTED_COLUMNS] = this.columns;
  }

  /** @internal Notes the columns and rows that have just been asked for. */
  protected [NOTE_GIVEN_CELLS](given: Given): void {
    if (given.has("columns")) this[WANTED_COLUMNS] = this.columns;
  }

  /** @internal Whether a change of resources makes it ask for its natural size, in both directions. */
  protected [IS_RESHAPED](old: this): boolean {
    return hasChanged<TextWidget>(this, old, SHAPE);
  }

  /** The size of a widget with room for this many columns and rows. */
  #sizeFor({ x: columns, y: rows }: Point): Size {
    const { columnWidth, lineHeight } = this[EDITOR].view.ruler;
    const frame = this.shadowThickness + this.highlightThickness;
    return {
      width: columns * columnWidth + 2 * (frame + this.marginWidth),
      height: rows * lineHeight + 2 * (frame + this.marginHeight),
    };
  }

  #isRewrapped(old: this): boolean {
    return this[LINE_BREAKING](1) !== old[LINE_BREAKING](1);
  }

  #naturalSize(): Size {
    const columns = this[WANTED_COLUMNS];
    const rows = this[NATURAL_ROWS]();
    if (!this[GROWS_WIDER]) return this.#sizeFor({ x: columns, y: rows });
    const size = this.#sizeFor({ x: 0, y: rows });
    const { layout, ruler, top } = this[EDITOR].view;
    const first = this[GROWS_TALLER] ? 0 : top;
    const end = Math.min(first + rows, layout.lines.count);
    let widest = columns * ruler.columnWidth;
    for (let line = first; line < end; line++) widest = Math.max(widest, layout.widthOf(line));
    return { ...size, width: size.width + widest };
  }
}
