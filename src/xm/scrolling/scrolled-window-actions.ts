import type { XEvent } from "../../xlib/event.js";
import { XKeysymToString } from "../../xlib/keysyms.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import type { Stride } from "./scroll-bar.js";
import type { ScrolledWindow } from "./scrolled-window.js";
import { isReversed } from "./slider-resources.js";
import { IS_AUTOMATIC, STEP } from "./members.js";
import { BARS } from "./members.js";

export const PAGING_TRANSLATIONS = `
    :Ctrl<Key>osfBeginLine: SWTopLine()
    :<Key>osfBeginLine:     SWBeginLine()
    :Ctrl<Key>osfEndLine:   SWBottomLine()
    :<Key>osfEndLine:       SWEndLine()
    :<Key>osfBeginData:     SWTopLine()
    :<Key>osfEndData:       SWBottomLine()
    :<Key>osfPageLeft:      SWLeftPage()
    :Ctrl<Key>osfPageUp:    SWLeftPage()
    :<Key>osfPageUp:        SWUpPage()
    :<Key>osfPageRight:     SWRightPage()
    :Ctrl<Key>osfPageDown:  SWRightPage()
    :<Key>osfPageDown:      SWDownPage()`;

export function isPagingKey(event: XEvent, { app, display }: ScrolledWindow): boolean {
  const { keysym } = app.translateKey(display, event.keycode, event.state);
  return /^osf(Page|Begin|End)/.test(XKeysymToString(keysym) ?? "");
}

/** A page goes toward a side of the screen; an end is that of the minimum (-1) or the maximum. */
function paging(
  which: "horizontal" | "vertical",
  stride: Stride,
  side: number,
): ActionTable[string] {
  return (window: ScrolledWindow, event) => {
    const bar = window[BARS][which];
    if (!bar || !window[IS_AUTOMATIC]) return XtUnused;
    return bar[STEP](stride, stride === "end" && isReversed(bar) ? -side : side, event)
      ? undefined
      : XtUnused;
  };
}

export const pagingActions: ActionTable = {
  SWTopLine: paging("vertical", "end", -1),
  SWBottomLine: paging("vertical", "end", 1),
  SWBeginLine: paging("horizontal", "end", -1),
  SWEndLine: paging("horizontal", "end", 1),
  SWUpPage: paging("vertical", "page", -1),
  SWDownPage: paging("vertical", "page", 1),
  SWLeftPage: paging("horizontal", "page", -1),
  SWRightPage: paging("horizontal", "page", 1),
};
