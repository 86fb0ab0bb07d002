import { outerSize } from "../../../xt/geometry.js";
import { pathOf } from "../../../xt/names.js";
import { RectObj } from "../../../xt/widgets/rect-obj.js";
import { Shell } from "../../../xt/widgets/shell.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { isRightToLeft } from "../../direction.js";
import {
  AXES,
  constraintsOf,
  HORIZONTAL,
  isToWidget,
  offsetOf,
  XmATTACH_FORM,
  XmATTACH_NONE,
  XmATTACH_POSITION,
  XmATTACH_SELF,
  XmATTACH_WIDGET,
  type Axis,
  type ChildSide,
} from "./constraints.js";
import type { Edges, Side, Tie } from "./edges.js";
import { IS_DESTROYED } from "../../../xt/widgets/members.js";
import { formOf } from "./form-role.js";

/** The child of `form` that is `widget` or holds it. */
function childHolding(form: Widget, widget: Widget): RectObj | undefined {
  let inner: Widget | null = widget;
  while (inner && inner.parent !== form) inner = inner.parent;
  return inner instanceof RectObj && !(inner instanceof Shell) && !inner[IS_DESTROYED]
    ? inner
    : undefined;
}

/** Makes each widget that a child names one of its siblings, or else none. */
export function attachToSiblings(child: Widget): void {
  const constraints = constraintsOf(child);
  for (const { widget: name } of AXES.flatMap(({ near, far }) => [near, far])) {
    const target = constraints[name];
    if (!target) continue;
    constraints[name] = childHolding(child.parent!, target) ?? null;
    if (constraints[name]) continue;
    const message = `${name}: expected a widget in the same form, not ${pathOf(target)}`;
    child.app.warn({ name: "invalidAttachment", widgetPath: pathOf(child), message });
  }
}

function attachAt(child: Widget, side: ChildSide, offset: number): void {
  const constraints = constraintsOf(child);
  constraints[side.attachment] = XmATTACH_FORM;
  constraints[side.offset] = offset;
}

export function namesSibling(child: Widget, sibling: Widget): boolean {
  const { leftWidget, rightWidget, topWidget, bottomWidget } = constraintsOf(child);
  return [leftWidget, rightWidget, topWidget, bottomWidget].includes(sibling);
}

/** Frees a child from a sibling that is going away. A near side stays at `start`. */
export function detachFrom(sibling: Widget, child: Widget, axis: Axis, start: number): void {
  const constraints = constraintsOf(child);
  for (const side of [axis.near, axis.far]) {
    if (constraints[side.widget] !== sibling) continue;
    constraints[side.widget] = null;
    if (!isToWidget(constraints[side.attachment])) continue;
    if (side.isFar) constraints[side.attachment] = XmATTACH_NONE;
    else attachAt(child, side, start);
  }
}

/** Turns XmATTACH_SELF, and the lack of any attachment, into ones that hold the child at `start`. */
export function fixInPlace(child: RectObj, axis: Axis, start: number): void {
  const constraints = constraintsOf(child);
  const form = formOf(child);
  const sides = [axis.near, axis.far];
  const isLoose = sides.every((side) => constraints[side.attachment] === XmATTACH_NONE);
  if (isLoose && !form.rubberPositioning) return attachAt(child, axis.near, start);
  const end = start + outerSize(child)[axis.length];
  const formLength = form[axis.length] || Math.max(1, end);
  for (const side of sides) {
    if (!isLoose && constraints[side.attachment] !== XmATTACH_SELF) continue;
    constraints[side.attachment] = XmATTACH_POSITION;
    constraints[side.position] = Math.trunc(
      ((side.isFar ? end : start) * form.fractionBase) / formLength,
    );
    constraints[side.offset] = 0;
  }
}

/** Finds a sibling: by its index if it takes part in the layout, or else by where it last was. */
export type Locator = (sibling: Widget) => number | Edges<number>;

/** What one side's constraints mean for the `edge` on the screen that they apply to. */
function tieOf(
  child: Widget,
  axis: Axis,
  side: ChildSide,
  edge: Side,
  locate: Locator,
): Tie | undefined {
  const constraints = constraintsOf(child);
  const { [side.attachment]: attachment, [side.widget]: sibling } = constraints;
  if (attachment === XmATTACH_NONE) return undefined;
  const isFar = edge === "far";
  const offset = (isFar ? -1 : 1) * offsetOf(child, axis, side);
  if (attachment === XmATTACH_POSITION) {
    const part = Math.fround(constraints[side.position] / formOf(child).fractionBase);
    const fraction = isFar === side.isFar ? part : 1 - part;
    return { kind: "position", fraction, bias: offset, offset: 0 };
  }
  const isOpposite = attachment !== XmATTACH_FORM && attachment !== XmATTACH_WIDGET;
  if (!sibling || !isToWidget(attachment))
    return { kind: "form", fraction: Number(isFar !== isOpposite), offset };
  const siblingEdge: Side = isFar === isOpposite ? "far" : "near";
  const found = locate(sibling);
  return typeof found === "number"
    ? { kind: "sibling", span: found, side: siblingEdge, offset }
    : { kind: isOpposite ? "aligned" : "form", fraction: 0, offset: found[siblingEdge] + offset };
}

/** Whether the constraints for the left side hold the right one, and the other way round. */
export function isMirrored(form: Widget, axis: Axis): boolean {
  return axis === HORIZONTAL && isRightToLeft(form);
}

export function tiesOf(child: Widget, axis: Axis, locate: Locator): Edges<Tie | undefined> {
  const [near, far] = isMirrored(child.parent!, axis)
    ? [axis.far, axis.near]
    : [axis.near, axis.far];
  return {
    near: tieOf(child, axis, near, "near", locate),
    far: tieOf(child, axis, far, "far", locate),
  };
}
