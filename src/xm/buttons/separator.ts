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

export const [XmCreateSeparator, XmVaCreateSeparator, XmVaCreateManagedSeparator] =
  creatorsOf(Separator);
export const [
  XmCreateSeparatorGadget,
  XmVaCreateSeparatorGadget,
  XmVaCreateManagedSeparatorGadget,
] = creatorsOf(SeparatorGadget);
export const XmIsSeparator = classTest(Separator);
export const XmIsSeparatorGadget = classTest(SeparatorGadget);
