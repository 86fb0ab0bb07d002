import type { XEvent } from "../../xlib/event.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { sendInput, type BehaviorClass } from "../core/behavior.js";
import { requestHelp } from "../core/common.js";
import { Gadget } from "../core/gadget.js";
import { Primitive } from "../core/primitive.js";
import { classTest, creatorsOf } from "../creators.js";
import { LabelBehavior } from "./label-behavior.js";
import { labelResources } from "./label-resources.js";
import { BEHAVIOR_CLASS, POINTER_CROSSED } from "../core/members.js";

/** The keys that labels and buttons leave to the widgets around them. */
export const BUTTON_TRAVERSAL_TRANSLATIONS = `
    <Unmap>:                      PrimitiveUnmap()
    <FocusIn>:                    PrimitiveFocusIn()
    <FocusOut>:                   PrimitiveFocusOut()
    :<Key>osfActivate:            PrimitiveParentActivate()
    :<Key>osfCancel:              PrimitiveParentCancel()
    :<Key>osfBeginLine:           PrimitiveTraverseHome()
    :<Key>osfUp:                  PrimitiveTraverseUp()
    :<Key>osfDown:                PrimitiveTraverseDown()
    :<Key>osfLeft:                PrimitiveTraverseLeft()
    :<Key>osfRight:               PrimitiveTraverseRight()
    ~Shift ~Meta ~Alt<Key>Return: PrimitiveParentActivate()
    Shift ~Meta ~Alt<Key>Tab:     PrimitivePrevTabGroup()
    ~Meta ~Alt<Key>Tab:           PrimitiveNextTabGroup()`;

export const LABEL_TRANSLATIONS = `
    <Enter>:       Enter()
    <Leave>:       Leave()
    :<Key>osfHelp: Help()`;

function crossingAction(action: "enter" | "leave"): (widget: Primitive, event: XEvent) => void {
  return (widget, event) => {
    widget[POINTER_CROSSED](event, action === "enter");
    sendInput(widget, action, event);
  };
}

export const labelActions: ActionTable = {
  Enter: crossingAction("enter"),
  Leave: crossingAction("leave"),
  Help: requestHelp,
};

export interface Label extends Resources<typeof labelResources> {}

/** Shows text, a pixmap or both. */
export class Label extends Primitive {
  static override readonly className: string = "XmLabel";
  static override readonly resources: ResourceTable = labelResources;
  static override readonly actions: ActionTable = labelActions;
  static override readonly translations: string = LABEL_TRANSLATIONS;
  static override readonly traversalTranslations: string = BUTTON_TRAVERSAL_TRANSLATIONS;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = LabelBehavior;
}

export interface LabelGadget extends Resources<typeof labelResources> {}

export class LabelGadget extends Gadget {
  static override readonly className: string = "XmLabelGadget";
  static override readonly resources: ResourceTable = labelResources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = LabelBehavior;
}

export const [
  /** Makes a Label, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateLabel,
  /** Makes a Label, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateLabel,
  /** Makes and manages a Label, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedLabel,
] = creatorsOf(Label);

export const [
  /** Makes a LabelGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateLabelGadget,
  /** Makes a LabelGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateLabelGadget,
  /** Makes and manages a LabelGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedLabelGadget,
] = creatorsOf(LabelGadget);

/** Whether a widget is a Label, or of a subclass. It narrows the type too. */
export const XmIsLabel = classTest(Label);

/** Whether a widget is a LabelGadget, or of a subclass. It narrows the type too. */
export const XmIsLabelGadget = classTest(LabelGadget);
