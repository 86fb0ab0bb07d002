import * as Xm from "xm-canvas";

export const GREEK = (
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho " +
  "sigma tau upsilon phi chi psi omega"
).split(" ");

export const valueOf = (widget, name) => Xm.XtGetValues(widget, [name])[name];

/** What a simple spin box or a combo box shows. */
export const shownIn = (box) => Xm.XmTextFieldGetString(valueOf(box, "textField"));

export const isDropped = (box) =>
  Boolean(Xm.XtWindow(Xm.XtNameToWidget(box, "GrabShell"))?.isViewable);

/** Moves to the arrow of a drop-down combo box. */
export function pointAtArrow(user, box, isOnLeft = false) {
  user.moveTo(box, { x: isOnLeft ? 12 : box.width - 12, y: box.height >> 1 });
}

/** Moves to an item that is in view in a combo box's list. */
export function pointAtItem(user, box, item) {
  const list = Xm.XtNameToWidget(box, "*List");
  const { x, y, height } = Xm.XmListPosToBounds(list, Xm.XmListItemPos(list, item));
  user.moveTo(list, { x: x + 8, y: y + (height >> 1) });
}

/** Moves to an arrow of a simple spin box with the default sizes: 1 for the increment, -1 for the decrement. */
export function pointAtSpinArrow(user, box, way) {
  const text = valueOf(box, "textField");
  const [before, after, middle] = [text.x - 8, text.x + text.width + 8, box.height >> 1];
  const isUp = way > 0;
  const [x, y] = {
    [Xm.XmARROWS_END]: [after, middle - 8 * way],
    [Xm.XmARROWS_BEGINNING]: [before, middle - 8 * way],
    [Xm.XmARROWS_SPLIT]: [isUp ? after : before, middle],
    [Xm.XmARROWS_FLAT_END]: [isUp ? after + 16 : after, middle],
    [Xm.XmARROWS_FLAT_BEGINNING]: [isUp ? before : before - 16, middle],
  }[box.arrowLayout];
  user.moveTo(box, { x, y });
}

/** A C-style argument list and its count, with one more argument beyond the count that must be ignored. */
export function argList(...pairs) {
  const args = [];
  for (const [name, value] of pairs) Xm.XtSetArg(args, name, value);
  Xm.XtSetArg(args, Xm.XmNsensitive, false);
  return [args, pairs.length];
}
