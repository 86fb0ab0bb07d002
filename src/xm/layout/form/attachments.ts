import { outerSize } from "../../../xt/geometry.js";
import { pathOf } from "../../../xt/names.js";
import { RectObj } from "../../../xt/widgets/rect-obj.js";
import { Shell } from "../../../xt/widgets/shell.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import {
  AXES,
  constraintsOf,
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
import type { Form } from "./form.js";

/** The child of `form` that is `widget` or holds it. */
function childHolding(form: Widget, widget: Widget): RectObj | undefined {
  let inner: Widget | null = widget;
  while (inner && inner.parent !== form) inner = inner.parent;
  return inner instanceof RectObj && !(inner instanceof Shell) && !inner.isDestroyed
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
export function fixInPlace(child: RectObj, axis: Axis, start: number, formLength: number): void {
  const constraints = constraintsOf(child);
  const { rubberPositioning, fractionBase } = child.parent as Form;
  const sides = [axis.near, axis.far];
  const isLoose = sides.every((side) => constraints[side.attachment] === XmATTACH_NONE);
  if (isLoose && !rubberPositioning) return attachAt(child, axis.near, start);
  for (const side of sides) {
    if (!isLoose && constraints[side.attachment] !== XmATTACH_SELF) continue;
    const edge = side.isFar ? start + outerSize(child)[axis.length] : start;
    constraints[side.attachment] = XmATTACH_POSITION;
    constraints[side.position] = Math.trunc((edge * fractionBase) / Math.max(1, formLength));
    constraints[side.offset] = 0;
  }
}

/** Finds a sibling: by its index if it takes part in the layout, or else by where it last was. */
export type Locator = (sibling: Widget) => number | Edges<number>;

/** What one side's constraints mean for the layout. */
export function tieOf(
  child: Widget,
  axis: Axis,
  side: ChildSide,
  locate: Locator,
): Tie | undefined {
  const constraints = constraintsOf(child);
  const { [side.attachment]: attachment, [side.widget]: sibling } = constraints;
  if (attachment === XmATTACH_NONE) return undefined;
  const offset = (side.isFar ? -1 : 1) * offsetOf(child, axis, side);
  if (attachment === XmATTACH_POSITION) {
    const fraction = constraints[side.position] / (child.parent as Form).fractionBase;
    return { kind: "position", fraction, offset };
  }
  if (!sibling || !isToWidget(attachment)) {
    const isOpposite = attachment !== XmATTACH_FORM && attachment !== XmATTACH_WIDGET;
    return { kind: "form", fraction: Number(side.isFar !== isOpposite), offset };
  }
  const siblingSide: Side = side.isFar === (attachment === XmATTACH_WIDGET) ? "near" : "far";
  const found = locate(sibling);
  return typeof found === "number"
    ? { kind: "sibling", span: found, side: siblingSide, offset }
    : { kind: "form", fraction: 0, offset: found[siblingSide] + offset };
}
