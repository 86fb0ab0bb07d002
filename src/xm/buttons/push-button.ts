import type { Pixmap } from "../../render/drawable.js";
import { inset, type Rect, type Size } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, pixel } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { lookOf } from "../display.js";
import { XmINTERNAL_HIGHLIGHT, XmSHADOW_IN, XmSHADOW_OUT } from "../constants.js";
import type { BehaviorClass } from "../core/behavior.js";
import { isInMenu } from "../core/in-menu.js";
import {
  bottomShadowInk,
  derivedColor,
  drawShadow,
  hasChanged,
  topShadowInk,
  VISUAL,
} from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { fill, inkOf } from "../drawing/ink.js";
import { subtract } from "../../render/region.js";
import { drawShadows } from "../drawing/shadows.js";
import { booleanDimension, horizontalDimension } from "../units.js";
import { CLICK_TRANSLATIONS, clickActions, Clicker, clickOf, clickResources } from "./clicker.js";
import { Label, LABEL_TRANSLATIONS, LabelGadget } from "./label.js";
import { firstPixmap, LabelBehavior } from "./label-behavior.js";
import { buttonResources, pixmapResource, type LabelControl } from "./label-resources.js";
import { XmSTRING } from "./constants.js";
import { BEHAVIOR_CLASS } from "../core/members.js";
import { type RoleEntry, provideRole, roleOf } from "../../xt/roles.js";
import { ACTIVATABLE } from "../roles.js";
import { nearest } from "../../xt/names.js";
import { Core } from "../../xt/widgets/core.js";

/** The gap between the highlight and the ring of a default button. */
const RING_GAP = 2;

const resources = {
  ...buttonResources,
  ...clickResources,
  armColor: resource("ArmColor", pixel, derivedColor("select")),
  armPixmap: pixmapResource("ArmPixmap"),
  defaultButtonShadowThickness: resource("DefaultButtonShadowThickness", horizontalDimension, 0),
  fillOnArm: resource("FillOnArm", boolean, true),
  showAsDefault: resource("ShowAsDefault", booleanDimension, 0),
};

type PushControl = LabelControl & Resources<typeof resources>;

class PushBehavior extends LabelBehavior<PushControl> {
  readonly clicker = new Clicker(this.control);
  readonly entry = this.clicker;
  /** Whether the ring's thickness is given by `showAsDefault`, as in Motif 1.0. */
  private followsShowAsDefault = true;
  /** Motif keeps a label a little further from the ring once it has placed it again. */
  private isPlacedAgain = false;
  /** What has been added to each margin for the ring. */
  private ringRoom = 0;

  override setValues(old: PushControl, given: Given): boolean {
    const { control } = this;
    if (!control.isSensitive) this.clicker.cancel();
    const hasNewLayout = super.setValues(old, given);
    this.isPlacedAgain ||= hasNewLayout;
    if (given.has("defaultButtonShadowThickness")) this.followsShowAsDefault = false;
    const hasNewRing = this.fitRing(old.defaultButtonShadowThickness);
    return (
      hasNewLayout ||
      hasNewRing ||
      hasChanged(control, old, ["armColor", "fillOnArm", "showAsDefault"])
    );
  }

  resize(): void {
    this.isPlacedAgain = true;
  }

  override draw(): void {
    const { control } = this;
    const { looksArmed } = this.clicker;
    if (isInMenu(control)) return this.drawEntry(looksArmed, control.armColor);
    const body = inset(control.shadowBox, this.ringRoom);
    const isFilled = looksArmed && control.fillOnArm;
    if (this.ringRoom)
      fill(
        control,
        inkOf((nearest(control.parent, Core) ?? control).background),
        ...subtract([this.outerBox], [body]),
      );
    if (isFilled) fill(control, inkOf(control.armColor), this.armedFace(body));
    this.drawLabel(
      isFilled && control.armColor === control.foreground ? control.background : control.foreground,
    );
    if (control.showAsDefault) this.drawRing();
    drawShadow(control, body, looksArmed ? XmSHADOW_IN : XmSHADOW_OUT);
  }

  override accessible(): Accessible {
    return {
      role: isInMenu(this.control) ? "menuitem" : "button",
      name: this.name(),
      states: { keyshortcuts: this.shortcuts() },
      activate: clickOf(this.control),
    };
  }

  highlightBox(): Rect | undefined {
    const { bounds, defaultButtonShadowThickness } = this.control;
    return this.hasInnerHighlight
      ? inset(bounds, RING_GAP + 2 * defaultButtonShadowThickness)
      : undefined;
  }

  prepareAsDefault(): void {
    const { control } = this;
    const { shadowThickness } = control;
    const usual = shadowThickness > 1 ? shadowThickness >> 1 : shadowThickness;
    const thickness = control.defaultButtonShadowThickness || usual;
    XtSetValues(control as Widget, { defaultButtonShadowThickness: `${thickness}pixels` });
  }

  showAsDefault(isDefault: boolean): void {
    this.followsShowAsDefault = false;
    XtSetValues(this.control as Widget, { showAsDefault: isDefault });
  }

  destroy(): void {
    this.clicker.cancel();
  }

  protected override makeRoom(old: PushControl | undefined, given: Given): void {
    super.makeRoom(old, given);
    const { control } = this;
    if (!firstPixmap(control.labelPixmap)) control.labelPixmap = control.armPixmap;
    if (old) return;
    this.followsShowAsDefault = control.defaultButtonShadowThickness === 0;
    this.fitRing(0);
  }

  /** With a ring, Motif's button asks for more room than it takes at first. */
  protected override wantedSize(): Size {
    const { width, height } = super.wantedSize();
    const extra = this.ringRoom ? 2 * RING_GAP : 0;
    return { width: width + extra, height: height + extra };
  }

  protected override hasNewContents(old: PushControl, given: Given): boolean {
    const { armPixmap, labelType } = this.control;
    return (
      super.hasNewContents(old, given) || (labelType !== XmSTRING && armPixmap !== old.armPixmap)
    );
  }

  protected override image(): Pixmap | undefined {
    return (this.clicker.looksArmed && firstPixmap(this.control.armPixmap)) || super.image();
  }

  protected override imageSize(): Size {
    const usual = super.imageSize();
    const armed = firstPixmap(this.control.armPixmap);
    return armed
      ? { width: Math.max(usual.width, armed.width), height: Math.max(usual.height, armed.height) }
      : usual;
  }

  protected override contentRoom(): Rect {
    return inset(super.contentRoom(), this.ringRoom && this.isPlacedAgain ? RING_GAP : 0, 0);
  }

  /** Widens the margins and the button for a ring of a new thickness, and says if there is one. */
  private fitRing(formerThickness: number): boolean {
    const { control } = this;
    if (this.followsShowAsDefault) control.defaultButtonShadowThickness = control.showAsDefault;
    const thickness = control.defaultButtonShadowThickness;
    if (thickness === formerThickness) return false;
    const growth =
      (thickness && 2 * thickness + control.shadowThickness + RING_GAP) - this.ringRoom;
    this.ringRoom += growth;
    for (const margin of ["marginLeft", "marginRight", "marginTop", "marginBottom"] as const)
      control[margin] = Math.max(0, control[margin] + growth);
    for (const side of ["width", "height"] as const)
      if (control[side]) control[side] = Math.max(1, control[side] + 2 * growth);
    return true;
  }

  /** All that is the button's to paint. */
  private get outerBox(): Rect {
    return this.hasInnerHighlight ? this.control.bounds : this.control.shadowBox;
  }

  /** Whether the highlight lies between the ring and the button, as it does in CDE. */
  private get hasInnerHighlight(): boolean {
    return this.ringRoom > 0 && lookOf(this.control).defaultButtonEmphasis === XmINTERNAL_HIGHLIGHT;
  }

  /** An arm colour that is also a shadow's colour keeps a pixel clear of the shadow. */
  private armedFace(body: Rect): Rect {
    const { armColor, topShadowColor, bottomShadowColor, shadowThickness } = this.control;
    return inset(
      body,
      shadowThickness + Number(armColor === topShadowColor || armColor === bottomShadowColor),
    );
  }

  /** The ring is a groove in the parent, so it has the parent's colours. */
  private drawRing(): void {
    const { control } = this;
    const ground = roleOf(control.parent, VISUAL) ?? control;
    const ring = inset(this.outerBox, RING_GAP);
    drawShadows(
      control.drawnIn!,
      topShadowInk(ground),
      bottomShadowInk(ground),
      ring,
      control.defaultButtonShadowThickness,
      XmSHADOW_IN,
    );
  }
}

export interface PushButton extends Resources<typeof resources> {}

/** A button that does something when it is clicked. */
export class PushButton extends Label {
  static override readonly className: string = "XmPushButton";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: true })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly actions: ActionTable = clickActions;
  static override readonly translations: string = LABEL_TRANSLATIONS + CLICK_TRANSLATIONS;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = PushBehavior;
}

export interface PushButtonGadget extends Resources<typeof resources> {}

export class PushButtonGadget extends LabelGadget {
  static override readonly className: string = "XmPushButtonGadget";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: true })),
  ];
  static override readonly resources: ResourceTable = resources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = PushBehavior;
}

export const [
  /** Makes a PushButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreatePushButton,
  /** Makes a PushButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreatePushButton,
  /** Makes and manages a PushButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedPushButton,
] = creatorsOf(PushButton);

export const [
  /** Makes a PushButtonGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreatePushButtonGadget,
  /** Makes a PushButtonGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreatePushButtonGadget,
  /** Makes and manages a PushButtonGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedPushButtonGadget,
] = creatorsOf(PushButtonGadget);

/** Whether a widget is a PushButton, or of a subclass. It narrows the type too. */
export const XmIsPushButton = classTest(PushButton);

/** Whether a widget is a PushButtonGadget, or of a subclass. It narrows the type too. */
export const XmIsPushButtonGadget = classTest(PushButtonGadget);
