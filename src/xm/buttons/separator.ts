import type { XEvent } from "../../xlib/event.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { BehaviorClass } from "../core/behavior.js";
import { drawHighlight } from "../core/control.js";
import { Gadget } from "../core/gadget.js";
import { Primitive } from "../core/primitive.js";
import { classTest, creatorsOf } from "../creators.js";
import { SeparatorBehavior, separatorResources } from "./separator-behavior.js";
import { BEHAVIOR, BEHAVIOR_CLASS } from "../core/members.js";

export interface Separator extends Resources<typeof separatorResources> {}

/** A line between other widgets. */
export class Separator extends Primitive {
  static override readonly className: string = "XmSeparator";
  static override readonly resources: ResourceTable = separatorResources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = SeparatorBehavior;

  /** Unlike other primitives, it keeps its own background where the highlight would be. */
  override expose(event: XEvent): void {
    this[BEHAVIOR]!.draw(event);
    drawHighlight(this, undefined);
  }
}

export interface SeparatorGadget extends Resources<typeof separatorResources> {}

export class SeparatorGadget extends Gadget {
  static override readonly className: string = "XmSeparatorGadget";
  static override readonly resources: ResourceTable = separatorResources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = SeparatorBehavior;
}

export const [
  /** Makes a Separator, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateSeparator,
  /** Makes a Separator, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateSeparator,
  /** Makes and manages a Separator, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedSeparator,
] = creatorsOf(Separator);

export const [
  /** Makes a SeparatorGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateSeparatorGadget,
  /** Makes a SeparatorGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateSeparatorGadget,
  /** Makes and manages a SeparatorGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedSeparatorGadget,
] = creatorsOf(SeparatorGadget);

/** Whether a widget is a Separator, or of a subclass. It narrows the type too. */
export const XmIsSeparator = classTest(Separator);

/** Whether a widget is a SeparatorGadget, or of a subclass. It narrows the type too. */
export const XmIsSeparatorGadget = classTest(SeparatorGadget);
