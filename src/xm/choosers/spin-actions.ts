import { isKeyEvent, type XEvent } from "../../xlib/event.js";
import { NOWHERE } from "../../xlib/pointer.js";
import { XtUnused, type ActionTable, type XtActionProc } from "../../xt/translations/table.js";
import { XmCR_SPIN_FIRST, XmCR_SPIN_LAST, XmTRAVERSE_CURRENT } from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { traverse } from "../traversal/traverse.js";
import type { SpinBox } from "./spin-box.js";
import { endsOf } from "./spin-ring.js";
import { ringOf, type Way } from "./spinner.js";
import { ARROW_AT, IS_ARROW_SENSITIVE, SPINNER, TEXT_TO_SPIN } from "./members.js";
import { classActionOf } from "../text/focus-actions.js";

export const SPIN_TRANSLATIONS = `
    <Btn1Down>:          SpinBArm()
    <Btn1Up>:            SpinBDisarm()
    <Enter>:             SpinBEnter()
    <Leave>:             SpinBLeave()
    :<Key>osfUp:         SpinBNext()
    :<Key>osfDown:       SpinBPrior()
    :<Key>osfLeft:       SpinBLeft()
    :<Key>osfRight:      SpinBRight()
    :<KeyUp>osfUp:       SpinBDisarm()
    :<KeyUp>osfDown:     SpinBDisarm()
    :<KeyUp>osfLeft:     SpinBDisarm()
    :<KeyUp>osfRight:    SpinBDisarm()
    :<Key>osfBeginLine:  SpinBFirst()
    :<Key>osfEndLine:    SpinBLast()
    <Btn4Down>,<Btn4Up>: SpinBNext() SpinBDisarm()
    <Btn5Down>,<Btn5Up>: SpinBPrior() SpinBDisarm()`;

function press(box: SpinBox, way: Way, event: XEvent): void {
  const text = box[TEXT_TO_SPIN](event);
  if (text && box[IS_ARROW_SENSITIVE](way)) box[SPINNER].press(way, text, event);
}

function arm(box: SpinBox, event: XEvent): void {
  const way = box[ARROW_AT](event);
  const text = box[TEXT_TO_SPIN](event);
  if (!way || !text || !box[IS_ARROW_SENSITIVE](way)) return;
  traverse(text, XmTRAVERSE_CURRENT);
  press(box, way, event);
}

function disarm(box: SpinBox, event: XEvent): void {
  // The host has taken the pointer away, as a browser does to scroll the page.
  if (!isKeyEvent(event) && event.x_root === NOWHERE) box[SPINNER].stop();
  else box[SPINNER].release(event);
}

function jumpToEnd(way: Way): XtActionProc<SpinBox> {
  return (box, event) => {
    const text = box[TEXT_TO_SPIN](event);
    if (!text || !box[IS_ARROW_SENSITIVE](way)) return;
    const [first, last] = endsOf(ringOf(text));
    if (way > 0) box[SPINNER].jump(text, last, XmCR_SPIN_LAST, event);
    else box[SPINNER].jump(text, first, XmCR_SPIN_FIRST, event);
  };
}

export const spinActions: ActionTable = {
  SpinBArm: arm,
  SpinBDisarm: disarm,
  SpinBNext: (box: SpinBox, event) => press(box, 1, event),
  SpinBPrior: (box: SpinBox, event) => press(box, -1, event),
  SpinBLeft: (box: SpinBox, event) => press(box, isRightToLeft(box) ? 1 : -1, event),
  SpinBRight: (box: SpinBox, event) => press(box, isRightToLeft(box) ? -1 : 1, event),
  SpinBFirst: jumpToEnd(-1),
  SpinBLast: jumpToEnd(1),
  SpinBEnter: (box: SpinBox, event, params) =>
    classActionOf(box, "ManagerEnter")(box, event, params),
  SpinBLeave: () => XtUnused,
};
