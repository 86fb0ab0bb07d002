import { XtSetValues } from "../../xt/api/resources.js";
import { XmHORIZONTAL, XmVERTICAL } from "../constants.js";
import * as Xm from "../scrolling/constants.js";
import type { ScrollBar } from "../scrolling/scroll-bar.js";
import type { ScrolledWindow } from "../scrolling/scrolled-window.js";
import { createWorkBar, showWorkBar, updateWorkBar } from "../scrolling/scrolled-work.js";
import type { Text } from "./text.js";

/** The scroll bars that a Text makes in its scrolled window. One counts lines, and the other pixels. */
export class TextScrollBars {
  readonly horizontal: ScrollBar | undefined;
  readonly vertical: ScrollBar | undefined;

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

  update(): void {
    const { view } = this.text.editor;
    const { top, left, rows, layout, area } = view;
    updateWorkBar(this.vertical, {
      maximum: Math.max(layout.lines.count, top + rows),
      sliderSize: rows,
      value: top,
      pageIncrement: rows - 1,
    });
    if (!this.horizontal) return;
    // As in Motif, the range is that of the lines in view.
    const maximum = Math.max(view.contentWidth, left > 0 ? left + area.width : 0);
    updateWorkBar(this.horizontal, {
      maximum,
      sliderSize: area.width,
      value: left,
      pageIncrement: area.width,
    });
  }
}
