import { EnterWindowMask } from "../../xlib/constants.js";
import { XtAddEventHandler } from "../../xt/api/events.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XmHORIZONTAL, XmPIXELS, XmVERTICAL } from "../constants.js";
import * as Xm from "../scrolling/constants.js";
import type { ScrollBar } from "../scrolling/scroll-bar.js";
import type { ScrolledWindow } from "../scrolling/scrolled-window.js";
import { createWorkBar, showWorkBar, updateWorkBar } from "../scrolling/scrolled-work.js";
import { TextLayout } from "./layout.js";
import type { Text } from "./text.js";
import { EDITOR, IS_MULTI_LINE } from "./members.js";

/** The scroll bars that a Text makes in its scrolled window. One counts lines, and the other pixels. */
export class TextScrollBars {
  readonly horizontal: ScrollBar | undefined;
  private readonly verticalBar: ScrollBar | undefined;

  /** The wrapped text that the widget was created with, and its number of lines before wrapping. */
  private untouched: { readonly layout: TextLayout; readonly count: number } | undefined;

  constructor(
    private readonly text: Text,
    private readonly window: ScrolledWindow,
  ) {
    if (text.scrollHorizontal)
      this.horizontal = this.createBar(XmHORIZONTAL, (left) =>
        text[EDITOR].view.scrollTo(text[EDITOR].view.top, left),
      );
    if (text.scrollVertical)
      this.verticalBar = this.createBar(XmVERTICAL, (top) => text[EDITOR].view.scrollTo(top));
    showWorkBar(this.horizontal, true);
    this.followMode();
    const [above, below] = text.scrollLeftSide
      ? [Xm.XmTOP_LEFT, Xm.XmBOTTOM_LEFT]
      : [Xm.XmTOP_RIGHT, Xm.XmBOTTOM_RIGHT];
    if (text.scrollLeftSide || text.scrollTopSide)
      XtSetValues(window, { scrollBarPlacement: text.scrollTopSide ? above : below });
  }

  get vertical(): ScrollBar | undefined {
    return this.text[IS_MULTI_LINE] ? this.verticalBar : undefined;
  }

  /** Only a text of many lines shows its vertical bar. */
  followMode(): void {
    showWorkBar(this.verticalBar, this.text[IS_MULTI_LINE]);
  }

  /**
   * Motif's bar counts only the newlines of the text that the widget is created with, however that
   * wraps. This one does too, until the text is edited or scrolled, or the pointer enters the bar.
   */
  start(): void {
    const { layout } = this.text[EDITOR].view;
    if (!this.vertical || typeof layout.breaking !== "number") return;
    const { count } = new TextLayout(layout.buffer, layout.ruler, "newlines").lines;
    this.untouched = { layout, count };
    XtAddEventHandler(this.vertical, EnterWindowMask, false, () => this.countAllLines());
    this.update();
  }

  countAllLines(): void {
    if (!this.untouched) return;
    this.untouched = undefined;
    this.update();
  }

  update(): void {
    const { view } = this.text[EDITOR];
    const { top, left, rows, layout, area } = view;
    if (top > 0 || layout !== this.untouched?.layout) this.untouched = undefined;
    updateWorkBar(this.vertical, {
      maximum: Math.max((this.untouched ?? layout.lines).count, top + rows),
      sliderSize: rows,
      value: top,
      pageIncrement: rows - 1,
    });
    if (!this.horizontal) return;
    // As in Motif, the range is that of the lines in view.
    const widest = Math.max(view.contentWidth, left > 0 ? left + area.width : 0);
    updateWorkBar(this.horizontal, {
      maximum: widest,
      sliderSize: area.width,
      value: left,
      pageIncrement: area.width,
    });
  }

  private createBar(orientation: number, onScroll: (value: number) => void): ScrollBar {
    return createWorkBar(this.window, orientation, onScroll, {
      shadowThickness: this.text.shadowThickness,
      highlightThickness: 0,
      traversalOn: false,
      unitType: XmPIXELS,
    });
  }
}
