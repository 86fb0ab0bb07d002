import { EnterWindowMask } from "../../xlib/constants.js";
import { XtAddEventHandler } from "../../xt/api/events.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XmHORIZONTAL, XmVERTICAL } from "../constants.js";
import * as Xm from "../scrolling/constants.js";
import type { ScrollBar } from "../scrolling/scroll-bar.js";
import type { ScrolledWindow } from "../scrolling/scrolled-window.js";
import { createWorkBar, showWorkBar, updateWorkBar } from "../scrolling/scrolled-work.js";
import { TextLayout } from "./layout.js";
import type { Text } from "./text.js";

/** The scroll bars that a Text makes in its scrolled window. One counts lines, and the other pixels. */
export class TextScrollBars {
  readonly horizontal: ScrollBar | undefined;
  readonly vertical: ScrollBar | undefined;

  /** The wrapped text that the widget was created with, and its number of lines before wrapping. */
  private untouched: { readonly layout: TextLayout; readonly count: number } | undefined;

  constructor(
    private readonly text: Text,
    window: ScrolledWindow,
  ) {
    if (text.scrollHorizontal)
      this.horizontal = createWorkBar(window, XmHORIZONTAL, (left) =>
        text.editor.view.scrollTo(text.editor.view.top, left),
      );
    if (text.scrollVertical && text.isMultiLine)
      this.vertical = createWorkBar(window, XmVERTICAL, (top) => text.editor.view.scrollTo(top));
    for (const bar of [this.horizontal, this.vertical]) showWorkBar(bar, true);
    const [above, below] = text.scrollLeftSide
      ? [Xm.XmTOP_LEFT, Xm.XmBOTTOM_LEFT]
      : [Xm.XmTOP_RIGHT, Xm.XmBOTTOM_RIGHT];
    if (text.scrollLeftSide || text.scrollTopSide)
      XtSetValues(window, { scrollBarPlacement: text.scrollTopSide ? above : below });
  }

  /** Motif's bar leaves out the first text's wrapped lines. This one does too, until it is about to matter. */
  start(): void {
    const { layout } = this.text.editor.view;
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
    const { view } = this.text.editor;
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
}
