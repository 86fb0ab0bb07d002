import {
  EnterNotify,
  EnterWindowMask,
  FocusChangeMask,
  FocusOut,
  KeyPressMask,
  KeyReleaseMask,
  LeaveWindowMask,
} from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import type { XtAppContext } from "../../xt/app-context.js";
import {
  resource,
  synonym,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { boolean, cardinal, enumeration } from "../../xt/resources/types.js";
import type { Given } from "../../xt/widgets/widget.js";
import { WMShell } from "../../xt/widgets/wm-shell.js";
import { XmEXPLICIT, XmPOINTER } from "../constants.js";
import { geometryResources } from "../core/common.js";
import { classTest } from "../creators.js";
import { dynamicPixmap } from "../pixmaps.js";
import { descendantFontResources, fontList, type XmFontList } from "../strings/font-list.js";
import { xmString } from "../strings/xm-string.js";
import { focusOf } from "../traversal/focus.js";
import { alignment, orientation } from "../types.js";
import { unitType } from "../units.js";
import { XmTranslateKey } from "../virtual-keys.js";

const focusPolicy = enumeration("KeyboardFocusPolicy", {
  explicit: XmEXPLICIT,
  pointer: XmPOINTER,
});

const resources = {
  ...geometryResources,
  shellUnitType: synonym("unitType", "ShellUnitType", unitType),
  keyboardFocusPolicy: resource("KeyboardFocusPolicy", focusPolicy, XmEXPLICIT),
  defaultFontList: resource("DefaultFontList", fontList as ResourceType<XmFontList | null>, null),
  ...descendantFontResources,
  toolTipEnable: resource("ToolTipEnable", boolean, false),
  toolTipPostDelay: resource("ToolTipPostDelay", cardinal, 5000),
  toolTipPostDuration: resource("ToolTipPostDuration", cardinal, 5000),
};

export interface VendorShell extends Resources<typeof resources> {}

/** Motif's part of every framed shell: the keyboard focus, the units and the default fonts. */
export class VendorShell extends WMShell {
  static override readonly className: string = "VendorShell";
  static override readonly resources: ResourceTable = resources;

  static override classInitialize(app: XtAppContext): void {
    app.converters.declare(xmString, dynamicPixmap, alignment, orientation);
    app.translateKey = XmTranslateKey;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.keyboardFocusPolicy !== old.keyboardFocusPolicy) focusOf(this).settle();
    return redraw;
  }

  /** @internal */
  override eventMask(): number {
    return (
      super.eventMask() |
      FocusChangeMask |
      EnterWindowMask |
      LeaveWindowMask |
      KeyPressMask |
      KeyReleaseMask
    );
  }

  /** @internal */
  override notice(event: XEvent): void {
    super.notice(event);
    if (event.type >= EnterNotify && event.type <= FocusOut) focusOf(this).settle();
  }
}

export const XtIsVendorShell = classTest(VendorShell);
export { VendorShell as vendorShellWidgetClass, XtIsVendorShell as XmIsVendorShell };
