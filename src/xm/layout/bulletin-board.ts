import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import type { Geometry, GeometryAnswer } from "../../xt/geometry.js";
import { nearest } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, enumeration, widgetReference } from "../../xt/resources/types.js";
import { translationTable } from "../../xt/translations/types.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { Core } from "../../xt/widgets/core.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmCR_FOCUS, XmDIALOG_WORK_AREA, XmSHADOW_OUT } from "../constants.js";
import { behaviorOf, sendInput, type Control } from "../core/behavior.js";
import type { DialogKey } from "../core/common.js";
import { Manager } from "../core/manager.js";
import { drawShadow } from "../core/visuals.js";
import * as Dialog from "../constants.js";
import { dialogPosition, dialogShellOf, inputModeFor, withResizing } from "./dialog-hints.js";
import { isRightToLeft } from "../direction.js";
import { classTest, creatorsOf } from "../creators.js";
import { VendorShell } from "../shells/vendor-shell.js";
import { descendantFontResources } from "../strings/font-list.js";
import { xmString } from "../strings/xm-string.js";
import { shadowType, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, horizontalPosition, verticalPosition } from "../units.js";
import {
  answerBoardChild,
  boardResources,
  followMargins,
  layOutBoard,
  preferredBoardSize,
} from "./board.js";
import { focusOf, followsPointer } from "../traversal/focus.js";
import { isWithin } from "../traversal/navigable.js";
import { SET_TRANSLATIONS } from "../../xt/widgets/members.js";
import {
  ANNOUNCEMENT,
  IS_DISMISSED_BY,
  MARGINS_CHANGED,
  SET_DEFAULT_BUTTON,
  STANDING_DEFAULT,
} from "./members.js";
import { type RoleEntry, provideRole, roleOf } from "../../xt/roles.js";
import { FOCUS_OBSERVER, TEXT_INPUT, ACTIVATABLE } from "../roles.js";

const dialogStyle = enumeration("DialogStyle", {
  dialog_work_area: XmDIALOG_WORK_AREA,
  dialog_modeless: Dialog.XmDIALOG_MODELESS,
  dialog_primary_application_modal: Dialog.XmDIALOG_PRIMARY_APPLICATION_MODAL,
  dialog_application_modal: Dialog.XmDIALOG_APPLICATION_MODAL,
  dialog_full_application_modal: Dialog.XmDIALOG_FULL_APPLICATION_MODAL,
  dialog_system_modal: Dialog.XmDIALOG_SYSTEM_MODAL,
});

const resources = {
  ...boardResources,
  ...descendantFontResources,
  x: resource("Position", dialogPosition(horizontalPosition, "x"), 0),
  y: resource("Position", dialogPosition(verticalPosition, "y"), 0),
  allowOverlap: resource("AllowOverlap", boolean, true),
  cancelButton: resource("Widget", widgetReference, null),
  defaultButton: resource("Widget", widgetReference, null),
  dialogTitle: resource("DialogTitle", xmString, null),
  focusCallback: callbackList<XmAnyCallbackStruct>(),
  noResize: resource("NoResize", boolean, false),
  shadowThickness: resource("ShadowThickness", horizontalDimension, ({ parent }: Widget) =>
    Number(parent instanceof VendorShell),
  ),
  shadowType: resource("ShadowType", shadowType, XmSHADOW_OUT),
  textTranslations: resource("Translations", translationTable, null),
  // These matter only within a dialog shell.
  autoUnmanage: resource("AutoUnmanage", boolean, true),
  defaultPosition: resource("DefaultPosition", boolean, true),
  dialogStyle: resource("DialogStyle", dialogStyle, XmDIALOG_WORK_AREA),
  mapCallback: callbackList<XmAnyCallbackStruct>(),
  unmapCallback: callbackList<XmAnyCallbackStruct>(),
};

function canBeDefault(widget: Widget | null): boolean {
  return behaviorOf(widget)?.showAsDefault !== undefined && !widget!.beingDestroyed;
}

export interface BulletinBoard extends Resources<typeof resources> {}

/** A container whose children stay where they are put. */
export class BulletinBoard extends Manager {
  static override readonly className: string = "XmBulletinBoard";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(FOCUS_OBSERVER, (widget: BulletinBoard) => ({
      focusMovedTo: (item) => widget.#focusMovedTo(item),
    })),
  ];
  static override readonly resources: ResourceTable = resources;

  /** While the focus is within the board: the button that has it, or else the default. Return activates it. */
  #ringed: Widget | null = null;

  override initialize(given: Given): void {
    super.initialize(given);
    if (!dialogShellOf(this)) this.dialogStyle = XmDIALOG_WORK_AREA;
    this.#tellShell({ dialogTitle: null, dialogStyle: Dialog.XmDIALOG_MODELESS, noResize: false });
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const shell = dialogShellOf(this);
    if (!shell) this.dialogStyle = XmDIALOG_WORK_AREA;
    if (shell && this.isManaged) {
      const x = given.has("x") ? this.x : undefined;
      const y = given.has("y") ? this.y : undefined;
      this.x = old.x;
      this.y = old.y;
      shell.placeDialog({ x, y });
    }
    this.#tellShell(old);
    if (this.defaultButton !== old.defaultButton)
      layOutWhileSetting(this, old, () => {
        this.#adoptDefaultButton(old.defaultButton);
        this.#moveRing(isWithin(focusOf(this).item, this) ? this[STANDING_DEFAULT]() : null);
      });
    this[MARGINS_CHANGED](old);
    return redraw || this.shadowType !== old.shadowType;
  }

  override insertChild(child: Widget): void {
    super.insertChild(child);
    if (this.defaultButton) behaviorOf(child)?.prepareAsDefault?.();
    if (this.autoUnmanage && dialogShellOf(this) && this[IS_DISMISSED_BY](child))
      XtAddCallback(child, "activateCallback", () => changeManaged([this], []));
    if (this.textTranslations && child instanceof Core && roleOf(child, TEXT_INPUT)) {
      child[SET_TRANSLATIONS](this.textTranslations.appliedTo(child.translations, "override"));
    }
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child === this.defaultButton) this.defaultButton = null;
    if (child === this.cancelButton) this.cancelButton = null;
  }

  /** By rows from the top: a form's children are created in the order of their attachments, often from the bottom. */
  override readingOrder(): RectObj[] {
    const rows: RectObj[][] = [];
    for (const child of this.managedChildren.toSorted((a, b) => a.y - b.y)) {
      const first = rows.at(-1)?.[0];
      if (first && child.y < first.y + first.height / 2) rows.at(-1)!.push(child);
      else rows.push([child]);
    }
    return rows.flatMap((row) => row.sort((a, b) => (isRightToLeft(this) ? b.x - a.x : a.x - b.x)));
  }

  override changeManaged(): void {
    layOutBoard(this);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    return answerBoardChild(this, child, request, isQueryOnly, this.allowOverlap);
  }

  override queryGeometry(_intended?: Partial<Geometry>): Partial<Geometry> {
    return preferredBoardSize(this);
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    drawShadow(this, this.bounds, this.shadowType);
  }

  override focusEntered(event: XEvent | null): void {
    if (followsPointer(this)) this.#moveRing(this[STANDING_DEFAULT]());
    callCallbacks(this, this.focusCallback, { reason: XmCR_FOCUS, event });
  }

  #focusMovedTo(item: Widget | null): void {
    // The ring stays where it is while the whole window is without the focus.
    if (!item) return;
    // A board within this one that has a default button of its own looks after its own buttons.
    let board = nearest(item, BulletinBoard);
    while (board && board !== this && !board.defaultButton)
      board = nearest(board.parent, BulletinBoard);
    const standing = board === this ? this[STANDING_DEFAULT]() : null;
    this.#moveRing(standing && canBeDefault(item) ? item : standing);
  }

  override takeDialogKey(key: DialogKey, event: XEvent): boolean {
    const button =
      key === "activate" ? (this.#ringed ?? this[STANDING_DEFAULT]()) : this.cancelButton;
    if (!button || button.beingDestroyed) return false;
    // Escape still cancels a dialog whose Cancel button has been taken away.
    if (button.isSensitive && ((button as RectObj).isManaged || key === "cancel"))
      sendInput(button as Control, "armAndActivate", event);
    return true;
  }

  /** @internal What a screen reader says of the dialog that this board fills, besides its title. */
  [ANNOUNCEMENT](): { readonly role?: string; readonly description?: string } {
    return {};
  }

  /** @internal Whether `autoUnmanage` applies to a new child. */
  protected [IS_DISMISSED_BY](child: Widget): boolean {
    return roleOf(child, ACTIVATABLE)?.dismissesDialog ?? false;
  }

  /** @internal */
  protected [SET_DEFAULT_BUTTON](button: Widget | null): void {
    const former = this.defaultButton;
    this.defaultButton = button;
    this.#adoptDefaultButton(former);
    this.#moveRing(this[STANDING_DEFAULT]());
  }

  /** @internal The button that Return activates while no other has the focus. */
  protected [STANDING_DEFAULT](): Widget | null {
    return this.defaultButton;
  }

  /** @internal For `setValues`. */
  protected [MARGINS_CHANGED](old: this): void {
    followMargins(this, old);
  }

  #tellShell(old: Pick<BulletinBoard, "dialogTitle" | "dialogStyle" | "noResize">): void {
    const { parent, dialogTitle, dialogStyle, noResize } = this;
    if (!(parent instanceof VendorShell)) return;
    if (dialogTitle && dialogTitle !== old.dialogTitle)
      XtSetValues(parent, { title: String(dialogTitle) });
    if (dialogStyle !== old.dialogStyle)
      XtSetValues(parent, { mwmInputMode: inputModeFor(dialogStyle) });
    if (noResize !== old.noResize)
      XtSetValues(parent, { mwmFunctions: withResizing(parent.mwmFunctions, !noResize) });
  }

  #adoptDefaultButton(former: Widget | null): void {
    if (this.initialFocus === null || this.initialFocus === former)
      this.initialFocus = this.defaultButton;
    // All the buttons make room for a ring now, so that none changes size when it gets the focus.
    for (const child of this.defaultButton ? this.children : [])
      behaviorOf(child)?.prepareAsDefault?.();
  }

  #moveRing(button: Widget | null): void {
    const ringed = this.#ringed;
    if (button === ringed) return;
    this.#ringed = button;
    if (canBeDefault(ringed)) behaviorOf(ringed)!.showAsDefault!(false);
    if (canBeDefault(this.#ringed)) behaviorOf(this.#ringed)!.showAsDefault!(true);
  }
}

export const [
  /** Makes a BulletinBoard, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateBulletinBoard,
  /** Makes a BulletinBoard, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateBulletinBoard,
  /** Makes and manages a BulletinBoard, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedBulletinBoard,
] = creatorsOf(BulletinBoard);

/** Whether a widget is a BulletinBoard, or of a subclass. It narrows the type too. */
export const XmIsBulletinBoard = classTest(BulletinBoard);
export { BulletinBoard as xmBulletinBoardWidgetClass };
