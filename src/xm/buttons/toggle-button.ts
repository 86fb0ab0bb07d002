import { pathOf } from "../../xt/names.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { behaviorOf, type BehaviorClass } from "../core/behavior.js";
import { classTest, creatorsOf } from "../creators.js";
import { armingActions, inputAction } from "./clicker.js";
import { XmUNSET } from "./constants.js";
import { Label, LABEL_TRANSLATIONS, LabelGadget } from "./label.js";
import { ToggleBehavior } from "./toggle-behavior.js";
import { toggleResources } from "./toggle-resources.js";
import { BEHAVIOR_CLASS } from "../core/members.js";

export interface ToggleButton extends Resources<typeof toggleResources> {}

/** A check box or a radio button. */
export class ToggleButton extends Label {
  static override readonly className: string = "XmToggleButton";
  static override readonly resources: ResourceTable = toggleResources;
  static override readonly actions: ActionTable = {
    ...armingActions,
    Select: inputAction("activate"),
  };
  static override readonly translations: string = `${LABEL_TRANSLATIONS}
    Ctrl<Btn1Down>:              ButtonTakeFocus()
    ~Ctrl<Btn1Down>:             Arm()
    ~Ctrl<Btn1Up>:               Select() Disarm()
    :<Key>osfSelect:             ArmAndActivate()
    ~Shift ~Meta ~Alt<Key>space: ArmAndActivate()
    Ctrl<Btn1Up>:                Disarm()`;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = ToggleBehavior;
}

export interface ToggleButtonGadget extends Resources<typeof toggleResources> {}

export class ToggleButtonGadget extends LabelGadget {
  static override readonly className: string = "XmToggleButtonGadget";
  static override readonly resources: ResourceTable = toggleResources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = ToggleBehavior;
}

function toggleOf(widget: Widget): ToggleBehavior {
  const behavior = behaviorOf(widget);
  if (behavior instanceof ToggleBehavior) return behavior;
  throw new TypeError(`${pathOf(widget)} is not a toggle button or a toggle button gadget`);
}

/** Whether a toggle, widget or gadget, is set. An indeterminate one counts as set. */
export function XmToggleButtonGetState(widget: Widget): boolean {
  toggleOf(widget);
  return (widget as ToggleButton).set !== XmUNSET;
}

/** With `notify`, a change calls the callbacks and a radio box turns its other buttons off. */
export function XmToggleButtonSetState(
  widget: Widget,
  state: boolean | number,
  notify: boolean,
): void {
  toggleOf(widget).setState(Number(Boolean(state)), notify);
}

/** The same for all three states. Says false if the toggle cannot be indeterminate. */
export function XmToggleButtonSetValue(widget: Widget, state: number, notify: boolean): boolean {
  if (![0, 1, 2].includes(Number(state)))
    throw new RangeError(`${state} is not XmUNSET, XmSET or XmINDETERMINATE`);
  return toggleOf(widget).setState(Number(state), notify);
}

export const [
  /** Makes a ToggleButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateToggleButton,
  /** Makes a ToggleButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateToggleButton,
  /** Makes and manages a ToggleButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedToggleButton,
] = creatorsOf(ToggleButton);

export const [
  /** Makes a ToggleButtonGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateToggleButtonGadget,
  /** Makes a ToggleButtonGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateToggleButtonGadget,
  /** Makes and manages a ToggleButtonGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedToggleButtonGadget,
] = creatorsOf(ToggleButtonGadget);

/** Whether a widget is a ToggleButton, or of a subclass. It narrows the type too. */
export const XmIsToggleButton = classTest(ToggleButton);

/** Whether a widget is a ToggleButtonGadget, or of a subclass. It narrows the type too. */
export const XmIsToggleButtonGadget = classTest(ToggleButtonGadget);
export {
  XmToggleButtonGetState as XmToggleButtonGadgetGetState,
  XmToggleButtonSetState as XmToggleButtonGadgetSetState,
  XmToggleButtonSetValue as XmToggleButtonGadgetSetValue,
};
