import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { Label, LabelGadget } from "../buttons/label.js";
import { XmMENU_OPTION } from "../constants.js";
import { behaviorOf, type Behavior, type BehaviorClass } from "../core/behavior.js";
import { menuTypeAround } from "../core/in-menu.js";
import { classTest, creatorsOf } from "../creators.js";
import { pathOf } from "../../xt/names.js";
import { CascadeBehavior, cascadeResources } from "./cascade-behavior.js";
import { OptionButtonBehavior } from "./option-button.js";
import { BEHAVIOR_CLASS, CREATE_BEHAVIOR } from "../core/members.js";

export interface CascadeButton extends Resources<typeof cascadeResources> {}

/** A button in a menu bar or a pane that posts another pane. */
export class CascadeButton extends Label {
  static override readonly className: string = "XmCascadeButton";
  static override readonly resources: ResourceTable = cascadeResources;

  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = CascadeBehavior;
}

export interface CascadeButtonGadget extends Resources<typeof cascadeResources> {}

export class CascadeButtonGadget extends LabelGadget {
  static override readonly className: string = "XmCascadeButtonGadget";
  static override readonly resources: ResourceTable = cascadeResources;

  /** @internal */
  protected override [CREATE_BEHAVIOR](): Behavior {
    return menuTypeAround(this) === XmMENU_OPTION
      ? new OptionButtonBehavior(this)
      : new CascadeBehavior(this);
  }
}

/**
 * Draws or erases the shadow that marks the current entry. It takes a cascade button or its gadget,
 * and throws for any other widget.
 */
export function XmCascadeButtonHighlight(widget: Widget, highlight: boolean): void {
  const behavior = behaviorOf(widget);
  if (!(behavior instanceof CascadeBehavior))
    throw new TypeError(`${pathOf(widget)} is not a cascade button or a cascade button gadget`);
  behavior.showCurrent(highlight);
}

export const [
  /** Makes a CascadeButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateCascadeButton,
  /** Makes a CascadeButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateCascadeButton,
  /** Makes and manages a CascadeButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedCascadeButton,
] = creatorsOf(CascadeButton);

export const [
  /** Makes a CascadeButtonGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateCascadeButtonGadget,
  /** Makes a CascadeButtonGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateCascadeButtonGadget,
  /** Makes and manages a CascadeButtonGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedCascadeButtonGadget,
] = creatorsOf(CascadeButtonGadget);

/** Whether a widget is a CascadeButton, or of a subclass. It narrows the type too. */
export const XmIsCascadeButton = classTest(CascadeButton);

/** Whether a widget is a CascadeButtonGadget, or of a subclass. It narrows the type too. */
export const XmIsCascadeButtonGadget = classTest(CascadeButtonGadget);
export {
  CascadeButton as xmCascadeButtonWidgetClass,
  CascadeButtonGadget as xmCascadeButtonGadgetClass,
  XmCascadeButtonHighlight as XmCascadeButtonGadgetHighlight,
};
