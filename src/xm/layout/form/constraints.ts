import { resource, type Resources, type ResourceType } from "../../../xt/resources/resource.js";
import { boolean, enumeration, int, widgetReference } from "../../../xt/resources/types.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { horizontalPosition, verticalPosition } from "../../units.js";
import { formOf } from "./form-role.js";
import { GIVEN_MARGINS } from "./members.js";

export const XmATTACH_NONE = 0;
export const XmATTACH_FORM = 1;
export const XmATTACH_OPPOSITE_FORM = 2;
export const XmATTACH_WIDGET = 3;
export const XmATTACH_OPPOSITE_WIDGET = 4;
export const XmATTACH_POSITION = 5;
export const XmATTACH_SELF = 6;

/** The names of one side's constraints. */
interface SideNames<Name extends string> {
  readonly attachment: `${Name}Attachment`;
  readonly widget: `${Name}Widget`;
  readonly position: `${Name}Position`;
  readonly offset: `${Name}Offset`;
  readonly isFar: boolean;
}

function sideNamed<Name extends string>(name: Name, isFar: boolean): SideNames<Name> {
  return {
    attachment: `${name}Attachment`,
    widget: `${name}Widget`,
    position: `${name}Position`,
    offset: `${name}Offset`,
    isFar,
  };
}

export const HORIZONTAL = {
  near: sideNamed("left", false),
  far: sideNamed("right", true),
  start: "x",
  length: "width",
  margin: "marginWidth",
  spacing: "horizontalSpacing",
} as const;

export const VERTICAL = {
  near: sideNamed("top", false),
  far: sideNamed("bottom", true),
  start: "y",
  length: "height",
  margin: "marginHeight",
  spacing: "verticalSpacing",
} as const;

export const AXES = [HORIZONTAL, VERTICAL] as const;

export type Axis = (typeof AXES)[number];
export type ChildSide = Axis["near" | "far"];

/** An offset that was never given, and so follows the form's margin or spacing. */
const UNSPECIFIED = Infinity;

export function isToWidget(attachment: number): boolean {
  return attachment === XmATTACH_WIDGET || attachment === XmATTACH_OPPOSITE_WIDGET;
}

/** The gap in pixels between a side of a child and what it is attached to. */
export function offsetOf(child: Widget, axis: Axis, side: ChildSide): number {
  const { [side.offset]: offset, [side.attachment]: attachment } = constraintsOf(child);
  if (offset !== UNSPECIFIED) return offset;
  const form = formOf(child);
  if (attachment === XmATTACH_FORM || attachment === XmATTACH_OPPOSITE_FORM)
    return form[form[GIVEN_MARGINS].has(axis.margin) ? axis.margin : axis.spacing];
  return isToWidget(attachment) ? form[axis.spacing] : 0;
}

function offsetType(axis: Axis, side: ChildSide): ResourceType<number> {
  const [name, length] =
    axis === HORIZONTAL ? ["HorizontalInt", horizontalPosition] : ["VerticalInt", verticalPosition];
  return {
    ...length,
    name,
    report: (_, child) => length.report(offsetOf(child, axis, side), child),
  };
}

const attachment = enumeration("Attachment", {
  attach_none: XmATTACH_NONE,
  attach_form: XmATTACH_FORM,
  attach_opposite_form: XmATTACH_OPPOSITE_FORM,
  attach_widget: XmATTACH_WIDGET,
  attach_opposite_widget: XmATTACH_OPPOSITE_WIDGET,
  attach_position: XmATTACH_POSITION,
  attach_self: XmATTACH_SELF,
});

export const constraintResources = {
  leftAttachment: resource("Attachment", attachment, XmATTACH_NONE),
  leftWidget: resource("Widget", widgetReference, null),
  leftPosition: resource("Position", int, 0),
  leftOffset: resource("Offset", offsetType(HORIZONTAL, HORIZONTAL.near), UNSPECIFIED),
  rightAttachment: resource("Attachment", attachment, XmATTACH_NONE),
  rightWidget: resource("Widget", widgetReference, null),
  rightPosition: resource("Position", int, 0),
  rightOffset: resource("Offset", offsetType(HORIZONTAL, HORIZONTAL.far), UNSPECIFIED),
  topAttachment: resource("Attachment", attachment, XmATTACH_NONE),
  topWidget: resource("Widget", widgetReference, null),
  topPosition: resource("Position", int, 0),
  topOffset: resource("Offset", offsetType(VERTICAL, VERTICAL.near), UNSPECIFIED),
  bottomAttachment: resource("Attachment", attachment, XmATTACH_NONE),
  bottomWidget: resource("Widget", widgetReference, null),
  bottomPosition: resource("Position", int, 0),
  bottomOffset: resource("Offset", offsetType(VERTICAL, VERTICAL.far), UNSPECIFIED),
  resizable: resource("Boolean", boolean, true),
};

type FormConstraints = typeof constraintResources;

declare module "../../../xt/resources/resource.js" {
  interface ConstraintResources extends FormConstraints {}
}

export function constraintsOf(child: Widget): Resources<FormConstraints> {
  return child.constraints as Resources<FormConstraints>;
}
