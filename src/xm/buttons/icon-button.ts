import { FillStippled, None } from "../../render/constants.js";
import { Pixmap } from "../../render/drawable.js";
import type { GC } from "../../render/gc.js";
import { inset, intersection, type Rect, type Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { callbackList } from "../../xt/callbacks.js";
import type { Geometry } from "../../xt/geometry.js";
import {
  readOnly,
  resource,
  type Resources,
  type ResourceTable,
} from "../../xt/resources/resource.js";
import { boolean, dimension, enumeration, pixel, string } from "../../xt/resources/types.js";
import type { ActionTable, Production } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { Primitive } from "../core/primitive.js";
import { derivedColor, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft, reconcileDirections, stringDirectionResource } from "../direction.js";
import { clipped, drawPixmap, fill, inkOf, painterOf } from "../drawing/ink.js";
import { halfTone, pixmapType } from "../pixmaps.js";
import { fontResources } from "../strings/font-list.js";
import { TextLayout } from "../strings/text-layout.js";
import { XmString, xmString } from "../strings/xm-string.js";
import { alignment } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { syntheticClick } from "./clicker.js";
import { iconButtonActions, IconButtonInput } from "./icon-button-actions.js";
import { placeIconAndLabel, sizeOfContents, type IconContents } from "./icon-layout.js";
import { STAYS_CLEAR_OF_HIGHLIGHT } from "../core/members.js";
import { INPUT } from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { ACTIVATABLE } from "../roles.js";

export interface XmIconButtonCallbackInfo {
  /** Always true for a push button; for a toggle, whether it is now set. */
  readonly state: boolean;
  readonly event: XEvent;
}

const iconPlacement = enumeration(
  "XmIconPlacement",
  {
    top: Xm.XmIconTop,
    bottom: Xm.XmIconBottom,
    left: Xm.XmIconLeft,
    right: Xm.XmIconRight,
    none: Xm.XmIconNone,
    iconOnly: Xm.XmIconOnly,
  },
  "XmIcon",
);

const resources = {
  ...fontResources("button"),
  activateCallback: callbackList<XmIconButtonCallbackInfo>(),
  alignment: resource("Alignment", alignment, Xm.XmALIGNMENT_BEGINNING),
  armColor: resource("ArmColor", pixel, derivedColor("select")),
  doubleClickCallback: callbackList<XmIconButtonCallbackInfo>(),
  horizontalMargin: resource("Space", horizontalDimension, 2),
  iconPlacement: resource("IconPlacement", iconPlacement, Xm.XmIconTop),
  iconTextPadding: resource("Space", verticalDimension, 2),
  label: resource("Label", string, null),
  labelString: resource("LabelString", xmString, null),
  pixmap: resource("Pixmap", pixmapType("PrimForegroundPixmap"), None),
  pixmapDepth: readOnly(resource("Dimension", dimension, 0)),
  pixmapHeight: readOnly(resource("Dimension", dimension, 0)),
  pixmapWidth: readOnly(resource("Dimension", dimension, 0)),
  recomputeSize: resource("Boolean", boolean, true),
  set: resource("Boolean", boolean, false),
  stringDirection: stringDirectionResource,
  verticalMargin: resource("Space", verticalDimension, 2),
};

const SIZE_NAMES: readonly (keyof IconButton)[] = [
  "labelString",
  "fontList",
  "pixmap",
  "iconPlacement",
  "iconTextPadding",
  "horizontalMargin",
  "verticalMargin",
  "shadowThickness",
  "highlightThickness",
];

/** Whether it toggles and notifies on a single event, as the manual's toggle table does. */
function togglesAtOnce({ steps, actions }: Production): boolean {
  return (
    steps.length === 1 &&
    actions.length > 1 &&
    /X[mi]Toggle,.*X[mi]Notify/.test(actions.map(({ name }) => name).join())
  );
}

export interface IconButton extends Resources<typeof resources> {}

/** A button with a pixmap and a label. A different translation table makes it a toggle. */
export class IconButton extends Primitive {
  static override readonly className: string = "XmIconButton";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(ACTIVATABLE, () => ({ dismissesDialog: false })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly actions: ActionTable = iconButtonActions;
  static override readonly translations: string = `
    <Btn1Down>,<Btn1Up>: XmToggle() XmNotify()
    <Btn1Down>(2):       XmDoubleNotify()
    <Btn1Down>:          XmGetFocus() XmToggle()
    <Key>osfSelect:      XmArmAndActivate()
    <Key>osfActivate:    XmArmAndActivate()
    None<Key>space:      XmArmAndActivate()
    None<Key>Return:     XmArmAndActivate()
    <Btn1Down>,<Leave>:  XmToggle()`;

  #hasOwnLabelString = false;
  #hasOwnAlignment = false;
  #inputState: IconButtonInput | undefined = undefined;
  /** Parents ask for it at every layout. */
  #natural: Size | undefined = undefined;

  /** @internal */
  get [INPUT](): IconButtonInput {
    return (this.#inputState ??= new IconButtonInput(this));
  }

  override initialize(given: Given): void {
    super.initialize(given);
    this.#updateDerivedResources(given, true);
    if (this.width === 0 || this.height === 0)
      ({ width: this.width, height: this.height } = this.#naturalSize());
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    this.#updateDerivedResources(given, given.has("label") || given.has("labelString"));
    if (given.has("set")) this.#inputState?.forget();
    if (!this.isSensitive) this.#inputState?.cancel();

    const hasNewContents = hasChanged<IconButton>(this, old, SIZE_NAMES);
    if (this.recomputeSize && (hasNewContents || !old.recomputeSize)) {
      const { width, height } = this.#naturalSize();
      if (!given.has("width")) this.width = width;
      if (!given.has("height")) this.height = height;
    }
    return (
      redraw ||
      hasNewContents ||
      given.has("alignment") ||
      hasChanged(this, old, ["set", "armColor", "layoutDirection"])
    );
  }

  override queryGeometry(): Partial<Geometry> {
    return this.#naturalSize();
  }

  override expose(event: XEvent, region: Region): void {
    const face = inset(this.shadowBox, this.shadowThickness);
    const contents = this.#contents();
    const { icon, label } = placeIconAndLabel(
      inset(face, this.horizontalMargin, this.verticalMargin),
      contents,
    );
    if (this.set) fill(this, inkOf(this.armColor), face);
    if (icon) this.#drawIcon(icon, face);
    if (label) this.#drawLabel(contents.label, label, face);
    this.drawShadow(this.set ? Xm.XmSHADOW_IN : Xm.XmSHADOW_OUT);
    super.expose(event, region);
  }

  override sequenceInterrupted(): void {
    if (this.#inputState?.isHeld) this.#inputState.cancel();
  }

  override accessible(): Accessible {
    const isToggle = this.translations?.productions.some(togglesAtOnce) ?? false;
    const activate = (): void => {
      const event = syntheticClick(this);
      if (!isToggle) return this[INPUT].armAndActivate(event);
      this[INPUT].toggle(event);
      this[INPUT].notify(event);
    };
    return {
      role: "button",
      name: String(this.labelString).trim() || this.name,
      states: { pressed: isToggle ? this.set : undefined },
      activate,
    };
  }

  override destroy(): void {
    this.#inputState?.forget();
    super.destroy();
  }

  /** @internal */
  protected override get [STAYS_CLEAR_OF_HIGHLIGHT](): boolean {
    return true;
  }

  /** Brings the resources that depend on others up to date. */
  #updateDerivedResources(given: Given, hasNewLabel: boolean): void {
    reconcileDirections(this, given);
    this.#hasOwnAlignment ||= given.has("alignment");
    if (given.has("labelString")) this.#hasOwnLabelString = this.labelString !== null;
    if (hasNewLabel && !this.#hasOwnLabelString)
      this.labelString = XmString.parse(this.label ?? this.name);
    const icon = this.#icon;
    this.pixmapWidth = icon?.width ?? 0;
    this.pixmapHeight = icon?.height ?? 0;
    this.pixmapDepth = icon?.depth ?? 0;
    this.#natural = undefined;
  }

  get #icon(): Pixmap | undefined {
    return this.pixmap instanceof Pixmap ? this.pixmap : undefined;
  }

  #contents(): IconContents & { readonly label: TextLayout } {
    const label = new TextLayout(this.labelString!, this.fontList);
    return {
      placement: this.iconPlacement,
      icon: this.#icon,
      label,
      padding: this.iconTextPadding,
    };
  }

  #naturalSize(): Size {
    if (this.#natural) return this.#natural;
    const { width, height } = sizeOfContents(this.#contents());
    const frame = this.highlightThickness + this.shadowThickness;
    return (this.#natural = {
      width: Math.max(1, width + 2 * (frame + this.horizontalMargin)),
      height: Math.max(1, height + 2 * (frame + this.verticalMargin)),
    });
  }

  /** With no pixmap, the manual has `iconPlacement` justify the label. */
  #labelAlignment(): number {
    if (this.#hasOwnAlignment || this.#icon) return this.alignment;
    if (this.iconPlacement === Xm.XmIconNone) return Xm.XmALIGNMENT_CENTER;
    return this.iconPlacement === Xm.XmIconLeft ? Xm.XmALIGNMENT_END : this.alignment;
  }

  #drawIcon(area: Rect, face: Rect): void {
    const gc = clipped(inkOf(this.foreground, None, this.background), face);
    drawPixmap(this, this.#icon!, area, gc);
    if (this.isSensitive) return;
    const veil: Partial<GC> = {
      foreground: this.set ? this.armColor : this.background,
      fill_style: FillStippled,
      stipple: halfTone(this.display),
    };
    fill(this, Object.assign(gc, veil), area);
  }

  #drawLabel(text: TextLayout, strip: Rect, face: Rect): void {
    const { x, y, width } = strip;
    const draw = (color: number, shift: number): void => {
      const painter = painterOf(
        this,
        clipped(inkOf(color), shift ? face : intersection(strip, face)),
      );
      if (painter)
        text.draw(
          painter,
          x + shift,
          y + shift,
          width,
          this.#labelAlignment(),
          isRightToLeft(this),
        );
    };
    if (!this.isSensitive) draw(this.topShadowColor, 1);
    const unsetColor = this.isSensitive ? this.foreground : this.bottomShadowColor;
    draw(this.set ? this.topShadowColor : unsetColor, 0);
  }
}

export const [
  /** Makes an IconButton, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateIconButton,
  /** Makes an IconButton, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateIconButton,
  /** Makes and manages an IconButton, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedIconButton,
] = creatorsOf(IconButton);

/** Whether a widget is an IconButton, or of a subclass. It narrows the type too. */
export const XmIsIconButton = classTest(IconButton);
export { IconButton as xmIconButtonWidgetClass };
