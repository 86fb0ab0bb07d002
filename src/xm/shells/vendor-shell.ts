import {
  ClientMessage,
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
import { destroy } from "../../xt/destroy.js";
import { XtGeometryDone, XtGeometryYes } from "../../xt/geometry-results.js";
import { configure, differences, type Geometry, type GeometryAnswer } from "../../xt/geometry.js";
import { XtPopdown } from "../../xt/popups.js";
import {
  resource,
  synonym,
  type Resource,
  type Resources,
  type ResourceTable,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { boolean, cardinal, enumeration, int, string } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given } from "../../xt/widgets/widget.js";
import { WMShell, XtUnspecifiedShellInt } from "../../xt/widgets/wm-shell.js";
import { XmEXPLICIT, XmNONE } from "../constants.js";
import { geometryResources } from "../core/common.js";
import { classTest } from "../creators.js";
import { descendantFontResources, fontList, type XmFontList } from "../strings/font-list.js";
import { focusOf, focusPolicy } from "../traversal/focus.js";
import { horizontalPosition, unitType, verticalPosition } from "../units.js";
import { XmTranslateKey } from "../virtual-keys.js";
import { XmBELL, XmDESTROY, XmDO_NOTHING, XmUNMAP } from "./constants.js";
import { Protocols, WM_DELETE_WINDOW, WM_PROTOCOLS } from "./protocols.js";
import { EVENT_MASK, GRAB_KIND, NOTICE } from "../../xt/widgets/members.js";
import { DESTROY_ON_DELETE, PROTOCOLS, UNMAP_ON_DELETE } from "./members.js";
import { motifTypeNamed } from "./type-catalog.js";

const deleteResponse = enumeration("DeleteResponse", {
  destroy: XmDESTROY,
  unmap: XmUNMAP,
  do_nothing: XmDO_NOTHING,
});

const audibleWarning = enumeration("AudibleWarning", { none: XmNONE, bell: XmBELL });

/** Declares hints that follow `unitType`, except while they are unspecified. */
function hintsOf(name: string, length: ResourceType<number>): (name: string) => Resource<number> {
  const type: ResourceType<number> = {
    ...length,
    name,
    accept: (value, widget) =>
      value === XtUnspecifiedShellInt ? value : length.accept!(value, widget),
    report: (value, widget) =>
      value === XtUnspecifiedShellInt ? value : length.report!(value, widget),
  };
  return (className) => resource(className, type, XtUnspecifiedShellInt);
}

const horizontalHint = hintsOf("HorizontalInt", horizontalPosition);
const verticalHint = hintsOf("VerticalInt", verticalPosition);

/** WMShell's resources, redeclared with Motif's types. */
const hints = {
  baseWidth: horizontalHint("BaseWidth"),
  baseHeight: verticalHint("BaseHeight"),
  minWidth: horizontalHint("MinWidth"),
  minHeight: verticalHint("MinHeight"),
  maxWidth: horizontalHint("MaxWidth"),
  maxHeight: verticalHint("MaxHeight"),
  widthInc: horizontalHint("WidthInc"),
  heightInc: verticalHint("HeightInc"),
  iconX: horizontalHint("IconX"),
  iconY: verticalHint("IconY"),
};

const resources = {
  ...geometryResources,
  audibleWarning: resource("AudibleWarning", audibleWarning, XmBELL),
  deleteResponse: resource("DeleteResponse", deleteResponse, XmDESTROY),
  mwmDecorations: resource("MwmDecorations", int, -1),
  mwmFunctions: resource("MwmFunctions", int, -1),
  mwmInputMode: resource("MwmInputMode", int, -1),
  mwmMenu: resource("MwmMenu", string, null),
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
  static override readonly resources: ResourceTable = { ...hints, ...resources };

  /** @internal */ readonly [PROTOCOLS] = new Protocols();

  static override classInitialize(app: XtAppContext): void {
    app.converters.catalog = motifTypeNamed;
    app.translateKey = XmTranslateKey;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.keyboardFocusPolicy !== old.keyboardFocusPolicy) focusOf(this).settle();
    return redraw;
  }

  /** The child's border is dropped. */
  override changeManaged(): void {
    if (this.child) configure(this.child, { x: 0, y: 0, borderWidth: 0 });
    super.changeManaged();
  }

  /** A child that asks for a new place or border gets them for the shell. */
  override geometryManager(
    child: RectObj,
    { x, y, borderWidth, ...size }: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const own = differences(child, { x, y, borderWidth });
    if (!own) return super.geometryManager(child, size, isQueryOnly);
    const answer = differences(child, { ...size, borderWidth })
      ? super.geometryManager(child, size, isQueryOnly)
      : XtGeometryYes;
    if (answer !== XtGeometryYes || isQueryOnly) return answer;
    configure(child, size);
    configure(this, own);
    return XtGeometryDone;
  }

  /** @internal */
  override [EVENT_MASK](): number {
    return (
      super[EVENT_MASK]() |
      FocusChangeMask |
      EnterWindowMask |
      LeaveWindowMask |
      KeyPressMask |
      KeyReleaseMask
    );
  }

  /** @internal */
  override [NOTICE](event: XEvent): void {
    super[NOTICE](event);
    if (event.type >= EnterNotify && event.type <= FocusOut) focusOf(this).settle();
    if (event.type === ClientMessage) this.#receive(event);
  }

  /** @internal What closing the window does when `deleteResponse` is XmUNMAP. */
  protected [UNMAP_ON_DELETE](): void {
    if (this[GRAB_KIND] === undefined) this.window?.unmap();
    else XtPopdown(this);
  }

  /** @internal What closing the window does when `deleteResponse` is XmDESTROY. */
  protected [DESTROY_ON_DELETE](): void {
    destroy(this);
  }

  #receive(event: XEvent): void {
    const protocol = this[PROTOCOLS].receive(this, event);
    const isDelete = protocol && protocol === this[PROTOCOLS].find(WM_PROTOCOLS, WM_DELETE_WINDOW);
    if (!isDelete || this.beingDestroyed) return;
    if (this.deleteResponse === XmUNMAP) this[UNMAP_ON_DELETE]();
    else if (this.deleteResponse === XmDESTROY) this[DESTROY_ON_DELETE]();
  }
}

/** Whether a widget is a VendorShell, or of a subclass. It narrows the type too. */
export const XtIsVendorShell = classTest(VendorShell);
export { VendorShell as vendorShellWidgetClass, XtIsVendorShell as XmIsVendorShell };
