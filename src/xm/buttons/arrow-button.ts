import { FillOpaqueStippled } from "../../render/constants.js";
import { inset, type Size } from "../../render/rect.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import * as Xm from "../constants.js";
import type { Behavior, BehaviorClass, Control } from "../core/behavior.js";
import { Gadget } from "../core/gadget.js";
import { Primitive } from "../core/primitive.js";
import { bottomShadowInk, drawShadow, hasChanged, topShadowInk } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { drawArrow } from "../drawing/arrows.js";
import { inkOf } from "../drawing/ink.js";
import { halfTone } from "../pixmaps.js";
import { usualThickness } from "../display.js";
import { horizontalDimension } from "../units.js";
import {
  CLICK_TRANSLATIONS,
  clickActions,
  Clicker,
  clickResources,
  syntheticClick,
} from "./clicker.js";
import { BUTTON_TRAVERSAL_TRANSLATIONS, LABEL_TRANSLATIONS, labelActions } from "./label.js";
import { BEHAVIOR_CLASS } from "../core/members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { ACTIVATABLE } from "../roles.js";

const ARROW_SIZE = 15;

const arrowDirection = enumeration("ArrowDirection", {
  arrow_up: Xm.XmARROW_UP,
  arrow_down: Xm.XmARROW_DOWN,
  arrow_left: Xm.XmARROW_LEFT,
  arrow_right: Xm.XmARROW_RIGHT,
});

const resources = {
  ...clickResources,
  arrowDirection: resource("ArrowDirection", arrowDirection, Xm.XmARROW_UP),
  detailShadowThickness: resource("ShadowThickness", horizontalDimension, usualThickness),
};

type ArrowControl = Control & Resources<typeof resources>;

class ArrowBehavior implements Behavior {
  readonly clicker: Clicker;

  constructor(private readonly control: ArrowControl) {
    this.clicker = new Clicker(control);
  }

  initialize(): void {
    const { control } = this;
    const side = ARROW_SIZE + 2 * (control.highlightThickness + control.shadowThickness);
    control.width ||= side;
    control.height ||= side;
  }

  setValues(old: ArrowControl): boolean {
    if (!this.control.isSensitive) this.clicker.cancel();
    return hasChanged(this.control, old, ["arrowDirection", "detailShadowThickness"]);
  }

  preferredSize(): Partial<Size> {
    return {};
  }

  draw(): void {
    const { control } = this;
    const light = topShadowInk(control);
    const dark = bottomShadowInk(control);
    const ink = inkOf(control.foreground, undefined, control.background);
    if (!control.isSensitive)
      Object.assign(ink, { fill_style: FillOpaqueStippled, stipple: halfTone(control.display) });
    const [upper, lower] = this.clicker.looksArmed ? [dark, light] : [light, dark];
    drawShadow(control, control.shadowBox, Xm.XmSHADOW_OUT);
    drawArrow(
      control.drawnIn!,
      upper,
      lower,
      ink,
      inset(control.shadowBox, control.shadowThickness),
      control.detailShadowThickness,
      control.arrowDirection,
    );
  }

  accessible(): Accessible {
    return {
      role: "button",
      name: this.control.name,
      activate: () => this.clicker.armAndActivate(syntheticClick(this.control)),
    };
  }

  destroy(): void {
    this.clicker.cancel();
  }
}

export interface ArrowButton extends Resources<typeof resources> {}

/** A button that shows an arrow. */
export class ArrowButton extends Primitive {
  static override readonly className: string = "XmArrowButton";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: false })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly actions: ActionTable = { ...labelActions, ...clickActions };
  static override readonly translations: string = LABEL_TRANSLATIONS + CLICK_TRANSLATIONS;
  static override readonly traversalTranslations: string = BUTTON_TRAVERSAL_TRANSLATIONS;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = ArrowBehavior;
}

export interface ArrowButtonGadget extends Resources<typeof resources> {}

export class ArrowButtonGadget extends Gadget {
  static override readonly className: string = "XmArrowButtonGadget";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: false })),
  ];
  static override readonly resources: ResourceTable = resources;
  /** @internal */ static override readonly [BEHAVIOR_CLASS]: BehaviorClass = ArrowBehavior;
}

export const [
  /** Makes an ArrowButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateArrowButton,
  /** Makes an ArrowButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateArrowButton,
  /** Makes and manages an ArrowButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedArrowButton,
] = creatorsOf(ArrowButton);

export const [
  /** Makes an ArrowButtonGadget, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateArrowButtonGadget,
  /** Makes an ArrowButtonGadget, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateArrowButtonGadget,
  /** Makes and manages an ArrowButtonGadget, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedArrowButtonGadget,
] = creatorsOf(ArrowButtonGadget);

/** Whether a widget is an ArrowButton, or of a subclass. It narrows the type too. */
export const XmIsArrowButton = classTest(ArrowButton);

/** Whether a widget is an ArrowButtonGadget, or of a subclass. It narrows the type too. */
export const XmIsArrowButtonGadget = classTest(ArrowButtonGadget);
