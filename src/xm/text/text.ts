import type { Size } from "../../render/rect.js";
import {
  readOnly,
  resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { boolean, enumeration, int, opaque, wrongKind } from "../../xt/resources/types.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import type { Given } from "../../xt/widgets/widget.js";
import { classTest, creatorsOf } from "../creators.js";
import { ScrolledWindow } from "../scrolling/scrolled-window.js";
import {
  scrolledCreatorOf,
  type ScrolledCreator,
  scrolledWindowOf,
} from "../scrolling/scrolled-work.js";
import { XmMULTI_LINE_EDIT, XmSINGLE_LINE_EDIT } from "./constants.js";
import type { Breaking } from "./layout.js";
import { extent, scanTypes, textPosition } from "./resources.js";
import { TextScrollBars } from "./scroll-bars.js";
import { XmTextSource } from "./source.js";
import { TextWidget } from "./text-widget.js";
import { SHARED_TRANSLATIONS } from "./translations.js";
import {
  EDITOR,
  GROWS_TALLER,
  GROWS_WIDER,
  INITIAL_SOURCE,
  IS_MULTI_LINE,
  IS_RESHAPED,
  LINE_BREAKING,
  NATURAL_ROWS,
  SCROLL_BARS,
  SHOWS_CURSOR_POSITION,
  NOTE_GIVEN_CELLS,
  NOTE_INITIAL_CELLS,
  TEXT_CHANGED,
  VIEW_CHANGED,
  WANTED_COLUMNS,
} from "./members.js";

const editMode = enumeration("EditMode", {
  multi_line_edit: XmMULTI_LINE_EDIT,
  single_line_edit: XmSINGLE_LINE_EDIT,
});

const source: ResourceType<XmTextSource | null> = {
  ...opaque("Pointer"),
  accept: (value) =>
    value === null || value instanceof XmTextSource ? value : wrongKind("a text source", value),
};

const resources = {
  autoShowCursorPosition: resource("AutoShowCursorPosition", boolean, true),
  editMode: resource("EditMode", editMode, XmSINGLE_LINE_EDIT),
  resizeHeight: resource("ResizeHeight", boolean, false),
  rows: resource("Rows", extent, 1),
  scrollHorizontal: resource("Scroll", boolean, true),
  scrollLeftSide: resource("ScrollSide", boolean, false),
  scrollTopSide: resource("ScrollSide", boolean, false),
  scrollVertical: resource("Scroll", boolean, true),
  selectionArray: resource(
    "SelectionArray",
    scanTypes,
    "select_position select_word select_line select_all",
  ),
  source: resource("Source", source, null),
  topCharacter: resource("TopCharacter", textPosition, 0),
  totalLines: readOnly(resource("TotalLines", int, 1)),
  wordWrap: resource("WordWrap", boolean, false),
};

export interface Text extends Resources<typeof resources> {}

/** An editor for text of any length. In a ScrolledWindow it makes its own scroll bars. */
export class Text extends TextWidget {
  static override readonly className: string = "XmText";
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = `
    :s c <Key>osfBeginLine: beginning-of-file(extend)
    :c <Key>osfBeginLine:   beginning-of-file()
    :s c <Key>osfEndLine:   end-of-file(extend)
    :c <Key>osfEndLine:     end-of-file()
    :s ~c <Key>osfPageUp:   previous-page(extend)
    :~c <Key>osfPageUp:     previous-page()
    :s ~c <Key>osfPageDown: next-page(extend)
    :~c <Key>osfPageDown:   next-page()
    :s c <Key>osfUp:        backward-paragraph(extend)
    :c <Key>osfUp:          backward-paragraph()
    :s <Key>osfUp:          process-shift-up()
    :<Key>osfUp:            process-up()
    :s c <Key>osfDown:      forward-paragraph(extend)
    :c <Key>osfDown:        forward-paragraph()
    :s <Key>osfDown:        process-shift-down()
    :<Key>osfDown:          process-down()
    s c ~m <Key>Tab:        prev-tab-group()
    ~s c ~m <Key>Tab:       next-tab-group()
    s ~c ~m <Key>Tab:       process-tab(Prev)
    ~s ~c ~m <Key>Tab:      process-tab(Next)
    ~s c ~m <Key>Return:    activate()
    ~s ~c ~m <Key>Return:   process-return()
    ${SHARED_TRANSLATIONS}`;

  /** @internal Not private, since it is read through the `old` of setValues too. */
  [SCROLL_BARS]: TextScrollBars | undefined;
  /** The `rows` that was asked for. The widget prefers it to any height that it is given later. */
  #wantedRows = 0;

  /** @internal */
  override get [IS_MULTI_LINE](): boolean {
    return this.editMode === XmMULTI_LINE_EDIT;
  }

  /** @internal */
  override get [SHOWS_CURSOR_POSITION](): boolean {
    return this.autoShowCursorPosition;
  }

  override initialize(given: Given): void {
    const { topCharacter } = this;
    const window = scrolledWindowOf(this);
    if (window) this[SCROLL_BARS] = new TextScrollBars(this, window);
    else if (this.parent instanceof ScrolledWindow)
      this.scrollHorizontal = this.scrollVertical = false;
    super.initialize(given);
    this[EDITOR].view.showAtTop(topCharacter);
    this[SCROLL_BARS]?.start();
  }

  override setValues(old: this, given: Given): boolean {
    const { topCharacter, cursorPosition } = this;
    if (this.source !== old.source) {
      this[EDITOR].setSource((this.source ??= new XmTextSource("")));
      old.cursorPosition = this[EDITOR].buffer.within(old.cursorPosition);
      this.cursorPosition = cursorPosition;
    }
    if (this.editMode !== old.editMode)
      layOutWhileSetting(this, old, () => this[SCROLL_BARS]?.followMode());
    const redraw = super.setValues(old, given);
    // A new size is still only a wish. If it is granted, `resize` counts again.
    this.#countCells(old);
    if (given.has("topCharacter")) this[EDITOR].view.showAtTop(topCharacter);
    if (this.window && this.editMode !== old.editMode) this.display.layoutChanged(this.window);
    this[VIEW_CHANGED]();
    return redraw;
  }

  override resize(): void {
    if (this[GROWS_TALLER]) this[EDITOR].view.scrollTo(0);
    super.resize();
    this.#countCells(this);
  }

  /** @internal */
  override [LINE_BREAKING](width: number): Breaking {
    const wraps = this.wordWrap && this[IS_MULTI_LINE] && !this[SCROLL_BARS]?.horizontal;
    return wraps ? Math.max(1, width) : "newlines";
  }

  /** @internal */
  override [TEXT_CHANGED](): void {
    this[SCROLL_BARS]?.countAllLines();
    super[TEXT_CHANGED]();
  }

  /** @internal */
  override [VIEW_CHANGED](): void {
    const { layout, top } = this[EDITOR].view;
    this.topCharacter = layout.lines.startOf(top);
    this.totalLines = layout.lines.count;
    this[SCROLL_BARS]?.update();
  }

  /** @internal */
  protected override get [GROWS_WIDER](): boolean {
    return (
      this.resizeWidth && this[LINE_BREAKING](1) === "newlines" && !this[SCROLL_BARS]?.horizontal
    );
  }

  /** @internal */
  protected override get [GROWS_TALLER](): boolean {
    return this.resizeHeight && !this[SCROLL_BARS]?.vertical;
  }

  /** @internal */
  protected override [NATURAL_ROWS](): number {
    if (this[GROWS_TALLER]) return Math.max(this.#wantedRows, this[EDITOR].view.layout.lines.count);
    return this[IS_MULTI_LINE] ? this.#wantedRows : 1;
  }

  /** @internal */
  protected override [INITIAL_SOURCE](): XmTextSource {
    return (this.source ??= super[INITIAL_SOURCE]());
  }

  /** @internal */
  protected override [NOTE_INITIAL_CELLS](): void {
    const { x: columns, y: rows } = this[EDITOR].view.cellsIn(this);
    this[WANTED_COLUMNS] = this.width ? columns : this.columns;
    this.#wantedRows = this[IS_MULTI_LINE] ? this.rows : 1;
    if (this.height) this.#wantedRows = rows;
  }

  /** @internal */
  protected override [NOTE_GIVEN_CELLS](given: Given): void {
    super[NOTE_GIVEN_CELLS](given);
    if (given.has("rows")) this.#wantedRows = this.rows;
  }

  /** @internal */
  protected override [IS_RESHAPED](old: this): boolean {
    // As in Motif, a text that becomes multi-line does not grow until something else changes.
    const isFlattened = old[IS_MULTI_LINE] && !this[IS_MULTI_LINE];
    return super[IS_RESHAPED](old) || this.rows !== old.rows || isFlattened;
  }

  /** Makes `columns` and `rows` say what a size has room for. */
  #countCells(size: Size): void {
    const { x, y } = this[EDITOR].view.cellsIn(size);
    this.columns = x;
    this.rows = y;
  }
}

export const [
  /** Makes a Text, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateText,
  /** Makes a Text, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateText,
  /** Makes and manages a Text, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedText,
] = creatorsOf(Text);

/** Makes a Text in a scrolled window of its own, and returns the Text. */
export const XmCreateScrolledText: ScrolledCreator<Text> = scrolledCreatorOf(Text);

/** Whether a widget is a Text, or of a subclass. It narrows the type too. */
export const XmIsText = classTest(Text);
export { Text as xmTextWidgetClass };
