import { NorthWestGravity, NotifyInferior } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { widgetReference } from "../../xt/resources/types.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import { Constraint } from "../../xt/widgets/composite.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmTAB_GROUP, XmUNSPECIFIED_PIXMAP } from "../constants.js";
import { reconcileDirections, stringDirectionResource } from "../direction.js";
import { classTest } from "../creators.js";
import { dynamicPixmap } from "../pixmaps.js";
import { traversalActions } from "../traversal/actions.js";
import { followsPointer, navigationChanged, recheckFocus, showFocus } from "../traversal/focus.js";
import { navigationType } from "../types.js";
import { horizontalDimension } from "../units.js";
import { commonResources, offerDialogKey, requestHelp, type DialogKey } from "./common.js";
import { haveVisualsChanged, visualResources } from "./visuals.js";

const resources = {
  ...commonResources,
  ...visualResources,
  borderPixmap: resource("Pixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
  initialFocus: resource("InitialFocus", widgetReference, null),
  navigationType: resource("NavigationType", navigationType, XmTAB_GROUP),
  shadowThickness: resource("ShadowThickness", horizontalDimension, 0),
  stringDirection: stringDirectionResource,
};

export const MANAGER_CROSSING_TRANSLATIONS = `
    <Enter>:    ManagerEnter()
    <Leave>:    ManagerLeave()
    <FocusOut>: ManagerFocusOut()
    <FocusIn>:  ManagerFocusIn()`;

export interface Manager extends Resources<typeof resources> {}

/** A Motif widget with children. */
export class Manager extends Constraint {
  static override readonly className: string = "XmManager";
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = `
    :<Key>osfActivate:             ManagerParentActivate()
    :<Key>osfCancel:               ManagerParentCancel()
    :<Key>osfHelp:                 ManagerGadgetHelp()
    ~Shift ~Meta ~Alt<Key>Return:  ManagerParentActivate()`;
  /** Goes on top of whatever table the widget is created with, so that the keyboard always works. */
  static readonly traversalTranslations: string = `${MANAGER_CROSSING_TRANSLATIONS}
    :<Key>osfBeginLine:       ManagerGadgetTraverseHome()
    :<Key>osfUp:              ManagerGadgetTraverseUp()
    :<Key>osfDown:            ManagerGadgetTraverseDown()
    :<Key>osfLeft:            ManagerGadgetTraverseLeft()
    :<Key>osfRight:           ManagerGadgetTraverseRight()
    Shift ~Meta ~Alt<Key>Tab: ManagerGadgetPrevTabGroup()
    ~Meta ~Alt<Key>Tab:       ManagerGadgetNextTabGroup()`;
  static override readonly actions: ActionTable = {
    ...traversalActions("ManagerGadget"),
    ManagerEnter(widget: Manager, event) {
      if (followsPointer(widget) && event.focus && event.detail !== NotifyInferior)
        widget.focusEntered(event);
    },
    ManagerLeave: () => XtUnused,
    ManagerFocusIn: showFocus,
    ManagerFocusOut: showFocus,
    ManagerGadgetHelp: requestHelp,
    ManagerParentActivate: (widget: Manager, event) => offerDialogKey(widget, "activate", event),
    ManagerParentCancel: (widget: Manager, event) => offerDialogKey(widget, "cancel", event),
  };

  /** Whether it can have the keyboard focus itself, when nothing within it can. */
  get takesFocus(): boolean {
    return false;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const traversal = this.record.table((this.constructor as typeof Manager).traversalTranslations);
    this.translations = traversal.appliedTo(this.translations, "override");
    reconcileDirections(this, given);
    navigationChanged(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    reconcileDirections(this, given);
    navigationChanged(this, old);
    // Each child shows this background where its highlight would be.
    if (this.background !== old.background || this.backgroundPixmap !== old.backgroundPixmap)
      this.window?.damageAll();
    return redraw || haveVisualsChanged(this, old);
  }

  override realize(): void {
    this.width ||= 1;
    this.height ||= 1;
    super.realize();
    if (this.keepsPixelsOnResize) this.window!.bitGravity = NorthWestGravity;
  }

  /** Runs when the keyboard focus comes to this widget, or to one within it, from outside. */
  focusEntered(_event: XEvent | null): void {}

  /** Acts on Return or Escape from a widget within this one. Says false to pass the key upward. */
  takeDialogKey(_key: DialogKey, _event: XEvent): boolean {
    return false;
  }

  /** @internal */
  override showManaged(): void {
    super.showManaged();
    recheckFocus(this);
  }

  /** @internal */
  protected get keepsPixelsOnResize(): boolean {
    return false;
  }
}

export const XmIsManager = classTest(Manager);
