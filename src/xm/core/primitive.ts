import { frameOf, inset, type Rect } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import { NotifyInferior, NotifyPointer } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { Core } from "../../xt/widgets/core.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmNONE, XmSHADOW_OUT, XmUNSPECIFIED_PIXMAP } from "../constants.js";
import { fill, inkOf } from "../drawing/ink.js";
import { classTest } from "../creators.js";
import { dynamicPixmap } from "../pixmaps.js";
import { traversalActions } from "../traversal/actions.js";
import { followsPointer, navigationChanged, recheckFocus, showFocus } from "../traversal/focus.js";
import { navigationType } from "../types.js";
import { horizontalDimension } from "../units.js";
import { commonResources, offerDialogKey, requestHelp } from "./common.js";
import { Manager } from "./manager.js";
import { drawShadow, haveVisualsChanged, visualResources } from "./visuals.js";

const resources = {
  ...commonResources,
  ...visualResources,
  borderPixmap: resource("Pixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
  highlightOnEnter: resource("HighlightOnEnter", boolean, false),
  highlightThickness: resource("HighlightThickness", horizontalDimension, 2),
  navigationType: resource("NavigationType", navigationType, XmNONE),
  shadowThickness: resource("ShadowThickness", horizontalDimension, 2),
};

export interface Primitive extends Resources<typeof resources> {}

/** A Motif widget without children: it has a shadow, and a highlight while it has the focus. */
export class Primitive extends Core {
  static override readonly className: string = "XmPrimitive";
  static override readonly resources: ResourceTable = resources;
  /** Goes on top of whatever table the widget is created with, so that the keyboard always works. */
  static readonly traversalTranslations: string = `
    <Key>osfBeginLine:       PrimitiveTraverseHome()
    <Key>osfHelp:            PrimitiveHelp()
    <Key>osfUp:              PrimitiveTraverseUp()
    <Key>osfDown:            PrimitiveTraverseDown()
    <Key>osfLeft:            PrimitiveTraverseLeft()
    <Key>osfRight:           PrimitiveTraverseRight()
    Shift ~Meta ~Alt<Key>Tab: PrimitivePrevTabGroup()
    ~Meta ~Alt<Key>Tab:      PrimitiveNextTabGroup()
    <FocusIn>:               PrimitiveFocusIn()
    <FocusOut>:              PrimitiveFocusOut()
    <Enter>:                 PrimitiveEnter()
    <Leave>:                 PrimitiveLeave()
    <Unmap>:                 PrimitiveUnmap()`;
  static override readonly actions: ActionTable = {
    ...traversalActions("Primitive"),
    PrimitiveFocusIn: (widget: Primitive, event) => widget.focusCrossed(event, true),
    PrimitiveFocusOut: (widget: Primitive, event) => widget.focusCrossed(event, false),
    PrimitiveUnmap: recheckFocus,
    PrimitiveEnter: (widget: Primitive, event) => widget.pointerCrossed(event, event.focus),
    PrimitiveLeave: (widget: Primitive, event) => widget.pointerCrossed(event, false),
    PrimitiveHelp: requestHelp,
    PrimitiveParentActivate: (widget: Primitive, event) =>
      offerDialogKey(widget.parent, "activate", event),
    PrimitiveParentCancel: (widget: Primitive, event) =>
      offerDialogKey(widget.parent, "cancel", event),
  };

  isHighlighted = false;

  /** Whether it can have the keyboard focus itself. */
  get takesFocus(): boolean {
    return true;
  }

  /** The rectangle that the shadow lies just within. */
  get shadowBox(): Rect {
    return inset(this.bounds, this.highlightThickness);
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const traversal = this.record.table(
      (this.constructor as typeof Primitive).traversalTranslations,
    );
    this.translations = traversal.appliedTo(this.translations, "override");
    navigationChanged(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    navigationChanged(this, old);
    if (!this.isSensitive && followsPointer(this)) this.isHighlighted = false;
    return (
      redraw ||
      haveVisualsChanged(this, old) ||
      this.highlightThickness !== old.highlightThickness ||
      this.isSensitive !== old.isSensitive
    );
  }

  /** Draws the highlight. A subclass draws the rest, with `drawShadow` for the shadow. */
  override expose(_event: XEvent, _region: Region): void {
    const { parent } = this;
    const look = this.isHighlighted
      ? inkOf(this.highlightColor, this.highlightPixmap, this.background)
      : parent instanceof Manager && inkOf(parent.background, parent.backgroundPixmap);
    if (look && this.highlightThickness > 0)
      fill(this, look, ...frameOf(this.bounds, this.highlightThickness));
  }

  /** Runs when the widget gains or loses the keyboard focus. */
  focusChanged(hasFocus: boolean): void {
    this.setHighlighted(hasFocus);
  }

  /** @internal */
  override showManaged(): void {
    super.showManaged();
    recheckFocus(this);
  }

  protected drawShadow(type: number = XmSHADOW_OUT): void {
    drawShadow(this, this.shadowBox, type);
  }

  private setHighlighted(isHighlighted: boolean): void {
    if (this.isHighlighted === isHighlighted) return;
    this.isHighlighted = isHighlighted;
    this.redraw();
  }

  private focusCrossed(event: XEvent, isIn: boolean): void {
    if (event.detail === NotifyPointer) this.pointerCrossed(event, isIn);
    showFocus(this);
  }

  private pointerCrossed(event: XEvent, isInside: boolean): void {
    if (followsPointer(this) && event.detail !== NotifyInferior)
      this.setHighlighted(isInside && this.highlightOnEnter);
  }
}

export const XmIsPrimitive = classTest(Primitive);
