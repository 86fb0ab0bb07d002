import { osfXK_BeginData, osfXK_BeginLine } from "../../xlib/keysyms.generated.js";
import { Button1 } from "../../xlib/constants.js";
import { isButtonEvent, isKeyEvent, type XEvent } from "../../xlib/event.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import { XmHORIZONTAL, XmTRAVERSE_CURRENT } from "../constants.js";
import { offerDialogKey } from "../core/common.js";
import { traverse } from "../traversal/traverse.js";
import type { ScrollBar, Stride } from "./scroll-bar.js";
import { isReversed } from "./slider-resources.js";
import { GESTURE, STEP } from "./members.js";
import { roleOf } from "../../xt/roles.js";
import { BAR_HOLDER } from "./roles.js";

/** The wheel turns a bar of either orientation, since only the steps that suit it act. */
function wheelSteps(action: string, count: number): string {
  return `${action}(0) `.repeat(count) + `${action}(1) `.repeat(count);
}

export const SCROLL_BAR_TRANSLATIONS = `
    <Unmap>:                           PrimitiveUnmap()
    <Enter>:                           PrimitiveEnter()
    <Leave>:                           PrimitiveLeave()
    <FocusIn>:                         PrimitiveFocusIn()
    <FocusOut>:                        PrimitiveFocusOut()
    ~s ~c ~m ~a<Btn1Down>:             Select()
    <Btn1Up>:                          Release()
    ~s ~c ~m ~a Button1<PtrMoved>:     Moved()
    ~s ~c ~m ~a<Btn2Down>:             Select()
    <Btn2Up>:                          Release()
    ~s ~c ~m ~a Button2<PtrMoved>:     Moved()
    ~s c ~m ~a<Btn1Down>:              TopOrBottom()
    :<Key>osfActivate:                 PrimitiveParentActivate()
    :<Key>osfCancel:                   CancelDrag()
    :<Key>osfBeginLine:                TopOrBottom()
    :<Key>osfEndLine:                  TopOrBottom()
    :<Key>osfBeginData:                TopOrBottom()
    :<Key>osfEndData:                  TopOrBottom()
    :<Key>osfPageLeft:                 PageUpOrLeft(Left)
    :c<Key>osfPageUp:                  PageUpOrLeft(Left)
    :<Key>osfPageUp:                   PageUpOrLeft(Up)
    :<Key>osfPageRight:                PageDownOrRight(Right)
    :c<Key>osfPageDown:                PageDownOrRight(Right)
    :<Key>osfPageDown:                 PageDownOrRight(Down)
    :<Key>osfHelp:                     PrimitiveHelp()
    :c<Key>osfUp:                      PageUpOrLeft(Up)
    :<Key>osfUp:                       IncrementUpOrLeft(Up)
    :c<Key>osfDown:                    PageDownOrRight(Down)
    :<Key>osfDown:                     IncrementDownOrRight(Down)
    :c<Key>osfLeft:                    PageUpOrLeft(Left)
    :<Key>osfLeft:                     IncrementUpOrLeft(Left)
    :c<Key>osfRight:                   PageDownOrRight(Right)
    :<Key>osfRight:                    IncrementDownOrRight(Right)
    ~s ~m ~a<Key>Return:               PrimitiveParentActivate()
    s ~m ~a<Key>Tab:                   PrimitivePrevTabGroup()
    ~m ~a<Key>Tab:                     PrimitiveNextTabGroup()
    ~s ~c ~m ~a<Btn4Down>,<Btn4Up>:    ${wheelSteps("IncrementUpOrLeft", 3)}
    ~s ~c ~m ~a<Btn5Down>,<Btn5Up>:    ${wheelSteps("IncrementDownOrRight", 3)}
    <Btn4Down>,<Btn4Up>:               ${wheelSteps("IncrementUpOrLeft", 6)}
    <Btn5Down>,<Btn5Up>:               ${wheelSteps("IncrementDownOrRight", 6)}`;

function stepAction(stride: Stride, side: number): ActionTable[string] {
  return (bar: ScrollBar, event, [way = "0"]) => {
    const isSideways = /^(1|left|right)$/i.test(way);
    if (!bar.editable || isSideways !== (bar.orientation === XmHORIZONTAL)) return XtUnused;
    bar[STEP](stride, side, event);
    return undefined;
  };
}

function select(bar: ScrollBar, event: XEvent): void {
  // Scrolling a window leaves the keyboard with what is in the window.
  if (isButtonEvent(event) && event.button === Button1 && !roleOf(bar.parent, BAR_HOLDER))
    traverse(bar, XmTRAVERSE_CURRENT);
  bar[GESTURE].press(event, false);
}

export const scrollBarActions: ActionTable = {
  Select: (bar: ScrollBar, event) => (bar.editable ? select(bar, event) : XtUnused),
  Moved: (bar: ScrollBar, event) => bar[GESTURE].move(event),
  Release: (bar: ScrollBar, event) => bar[GESTURE].release(event),
  CancelDrag: (bar: ScrollBar, event) =>
    bar[GESTURE].cancel(event) ? undefined : offerDialogKey(bar.parent, "cancel", event),
  TopOrBottom(bar: ScrollBar, event) {
    if (!bar.editable) return XtUnused;
    if (!isKeyEvent(event)) return bar[GESTURE].press(event, true);
    const { keysym } = bar.app.translateKey(bar.display, event.keycode, event.state);
    const isToMinimum = keysym === osfXK_BeginLine || keysym === osfXK_BeginData;
    bar[STEP]("end", isToMinimum === isReversed(bar) ? 1 : -1, event);
    return undefined;
  },
  IncrementUpOrLeft: stepAction("increment", -1),
  IncrementDownOrRight: stepAction("increment", 1),
  PageUpOrLeft: stepAction("page", -1),
  PageDownOrRight: stepAction("page", 1),
};
