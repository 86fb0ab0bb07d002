import type { Size } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import { callbackList, callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import type { BehaviorClass } from "../core/behavior.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { shadowType } from "../types.js";
import {
  CLICK_TRANSLATIONS,
  clickActions,
  Clicker,
  clickResources,
  syntheticClick,
  type XmPushButtonCallbackStruct,
} from "./clicker.js";
import { Label, LABEL_TRANSLATIONS } from "./label.js";
import { LabelBehavior } from "./label-behavior.js";
import { buttonResources } from "./label-resources.js";
import { BEHAVIOR_CLASS } from "../core/members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { ACTIVATABLE } from "../roles.js";

export interface XmDrawnButtonCallbackStruct extends XmPushButtonCallbackStruct {
  readonly window: XWindow | null;
}

const resources = {
  ...buttonResources,
  multiClick: clickResources.multiClick,
  activateCallback: callbackList<XmDrawnButtonCallbackStruct>(),
  armCallback: callbackList<XmDrawnButtonCallbackStruct>(),
  disarmCallback: callbackList<XmDrawnButtonCallbackStruct>(),
  exposeCallback: callbackList<XmDrawnButtonCallbackStruct>(),
  resizeCallback: callbackList<XmDrawnButtonCallbackStruct>(),
  pushButtonEnabled: resource("PushButtonEnabled", boolean, false),
  shadowType: resource("ShadowType", shadowType, Xm.XmSHADOW_ETCHED_IN),
};

class DrawnBehavior extends LabelBehavior<DrawnButton> {
  /** The application's drawing is not to be wiped, so a press draws only the shadow again. */
  readonly clicker = new Clicker(this.control, () => this.drawFrame());

  override setValues(old: DrawnButton, given: Given): boolean {
    if (!this.control.isSensitive) this.clicker.cancel();
    return (
      super.setValues(old, given) ||
      hasChanged(this.control, old, ["shadowType", "pushButtonEnabled"])
    );
  }

  /** Only the application knows how much room its drawing takes. */
  override preferredSize(): Partial<Size> {
    return {};
  }

  override draw(event: XEvent): void {
    this.drawLabel();
    this.drawFrame();
    this.notify(this.control.exposeCallback, Xm.XmCR_EXPOSE, event);
  }

  resize(): void {
    if (this.control.window) this.notify(this.control.resizeCallback, Xm.XmCR_RESIZE, null);
  }

  override accessible(): Accessible {
    return {
      role: "button",
      name: this.name(),
      activate: () => this.clicker.armAndActivate(syntheticClick(this.control)),
    };
  }

  destroy(): void {
    this.clicker.cancel();
  }

  protected override defaultText(): string {
    return "";
  }

  private drawFrame(): void {
    const { control } = this;
    const pushed = this.clicker.looksArmed ? Xm.XmSHADOW_IN : Xm.XmSHADOW_OUT;
    drawShadow(control, control.shadowBox, control.pushButtonEnabled ? pushed : control.shadowType);
  }

  private notify(
    list: XtCallbackList<XmDrawnButtonCallbackStruct>,
    reason: number,
    event: XEvent | null,
  ): void {
    callCallbacks(this.control, list, {
      reason,
      event,
      window: this.control.window,
      click_count: 0,
    });
  }
}

export interface DrawnButton extends Resources<typeof resources> {}

/** A button whose face the application draws. */
export class DrawnButton extends Label {
  static override readonly className: string = "XmDrawnButton";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: true })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly actions: ActionTable = clickActions;
  static override readonly translations: string = LABEL_TRANSLATIONS + CLICK_TRANSLATIONS;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = DrawnBehavior;
}

export const [
  /** Makes a DrawnButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateDrawnButton,
  /** Makes a DrawnButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateDrawnButton,
  /** Makes and manages a DrawnButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedDrawnButton,
] = creatorsOf(DrawnButton);

/** Whether a widget is a DrawnButton, or of a subclass. It narrows the type too. */
export const XmIsDrawnButton = classTest(DrawnButton);
