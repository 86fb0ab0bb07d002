import { overlaps } from "../../render/rect.js";
import { clip, copyRegion, type Region } from "../../render/region.js";
import {
  ButtonPress,
  LeaveNotify,
  NorthWestGravity,
  NotifyInferior,
  PointerMotionMask,
} from "../../xlib/constants.js";
import { XtSetValues } from "../../xt/api/resources.js";
import type { XEvent } from "../../xlib/event.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { widgetReference } from "../../xt/resources/types.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import { Constraint } from "../../xt/widgets/composite.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmTAB_GROUP, XmTRAVERSE_CURRENT } from "../constants.js";
import { reconcileDirections, stringDirectionResource } from "../direction.js";
import { classTest } from "../creators.js";
import { traversalActions } from "../traversal/actions.js";
import { traverse } from "../traversal/traverse.js";
import {
  focusOf,
  followsPointer,
  navigationChanged,
  recheckFocus,
  showFocus,
} from "../traversal/focus.js";
import { navigationType } from "../types.js";
import { horizontalDimension } from "../units.js";
import {
  commonResources,
  DIALOG_KEY_TAKER,
  offerDialogKey,
  popupHandlerResources,
  requestHelp,
  type DialogKey,
} from "./common.js";
import { haveVisualsChanged, VISUAL, windowedVisualResources } from "./visuals.js";
import { GADGET_HOST, GadgetInput, isGadget } from "./gadget-input.js";
import type { TabStop } from "../traversal/tab-stops.js";
import {
  EVENT_MASK,
  NOTICE,
  RECORD,
  SELECT_EVENTS,
  SHOW_MANAGED,
} from "../../xt/widgets/members.js";
import { GADGETS, KEEPS_PIXELS_ON_RESIZE, TRAVERSAL_TABLE } from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { NAVIGABLE } from "../traversal/navigable.js";

const resources = {
  ...commonResources,
  ...windowedVisualResources,
  ...popupHandlerResources,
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

/** The colours that a gadget shares with its parent, unless it has been given its own. */
const SHARED_COLORS = [
  "background",
  "foreground",
  "topShadowColor",
  "bottomShadowColor",
  "highlightColor",
] as const;

export interface Manager extends Resources<typeof resources> {}

/** A Motif widget with children. */
export class Manager extends Constraint {
  static override readonly className: string = "XmManager";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(NAVIGABLE, (widget: Manager) => widget),
    provideRole(VISUAL, (widget: Manager) => widget),
    provideRole(GADGET_HOST, (manager: Manager) => manager),
    provideRole(DIALOG_KEY_TAKER, (manager: Manager) => manager),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = `
    Ctrl<Btn1Down>:                ManagerGadgetTraverseCurrent()
    ~Ctrl<Btn1Down>:               ManagerGadgetArm()
    ~Ctrl<Btn1Down>,~Ctrl<Btn1Up>: ManagerGadgetActivate()
    ~Ctrl<Btn1Down>(2+):           ManagerGadgetMultiArm()
    ~Ctrl<Btn1Up>(2+):             ManagerGadgetMultiActivate()
    ~Ctrl<Btn1Up>:                 ManagerGadgetActivate()
    Ctrl<Btn1Up>:                  ManagerGadgetDisarm()
    :<Key>osfSelect:               ManagerGadgetSelect()
    ~Shift ~Meta ~Alt<Key>space:   ManagerGadgetSelect()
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
    ManagerGadgetTraverseCurrent: (widget: Manager, event) => {
      const gadget = widget[GADGETS].at(event);
      if (gadget) traverse(gadget, XmTRAVERSE_CURRENT);
      else widget.#takeFocusItself();
    },
    ManagerGadgetArm: (widget: Manager, event) => widget.#pressGadget(event, false),
    ManagerGadgetMultiArm: (widget: Manager, event) => widget.#pressGadget(event, true),
    ManagerGadgetActivate: (widget: Manager, event) => widget[GADGETS].release(event, true),
    ManagerGadgetMultiActivate: (widget: Manager, event) => widget[GADGETS].release(event, true),
    ManagerGadgetDisarm: (widget: Manager, event) => widget[GADGETS].release(event, false),
    ManagerGadgetButtonMotion: (widget: Manager, event) => widget[GADGETS].track(event),
    ManagerGadgetSelect: (widget: Manager, event) =>
      widget[GADGETS].sendKey("armAndActivate", event),
    // No gadget takes ordinary keys, but tables written for Motif name this action.
    ManagerGadgetKeyInput: () => XtUnused,
    ManagerGadgetHelp: (widget: Manager, event) =>
      requestHelp(widget[GADGETS].keyTarget ?? widget, event),
    ManagerParentActivate: (widget: Manager, event) => offerDialogKey(widget, "activate", event),
    ManagerParentCancel: (widget: Manager, event) => offerDialogKey(widget, "cancel", event),
  };

  /** @internal */ readonly [GADGETS] = new GadgetInput(this);
  #hasGadgets = false;

  /** Whether it can have the keyboard focus itself, when nothing within it can. */
  get takesFocus(): boolean {
    return false;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    const traversal = this[RECORD].table(this[TRAVERSAL_TABLE]());
    this.translations = traversal.appliedTo(this.translations, "override");
    reconcileDirections(this, given);
    navigationChanged(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    reconcileDirections(this, given);
    if (this.layoutDirection !== old.layoutDirection) {
      complain(
        this,
        "a manager's layoutDirection and stringDirection cannot change after creation",
      );
      this.layoutDirection = old.layoutDirection;
      this.stringDirection = old.stringDirection;
    }
    navigationChanged(this, old);
    if (this.#hasGadgets && haveVisualsChanged(this, old)) this.#recolorGadgets(old);
    // Each child shows this background where its highlight would be.
    if (this.background !== old.background || this.backgroundPixmap !== old.backgroundPixmap)
      this.window?.damageAll();
    return redraw || haveVisualsChanged(this, old);
  }

  override realize(): void {
    this.width ||= 1;
    this.height ||= 1;
    super.realize();
    if (this[KEEPS_PIXELS_ON_RESIZE]) this.window!.bitGravity = NorthWestGravity;
  }

  /** Draws the gadgets. */
  override expose(event: XEvent, region: Region): void {
    for (const child of this.#hasGadgets ? this.children : []) {
      if (isGadget(child) && child.isManaged && overlaps(child.bounds, event))
        this.display.damage.whileConfined(this.window!, clip(region, child.bounds), () =>
          child.expose(event, copyRegion(region)),
        );
    }
  }

  /** Runs when the keyboard focus comes to this widget, or to one within it, from outside. */
  focusEntered(_event: XEvent | null): void {}

  /** Acts on Return or Escape from a widget within this one. Says false to pass the key upward. */
  takeDialogKey(_key: DialogKey, _event: XEvent): boolean {
    return false;
  }

  /** @internal */
  override [SHOW_MANAGED](): void {
    super[SHOW_MANAGED]();
    recheckFocus(this);
  }

  /** @internal */
  override [EVENT_MASK](): number {
    return super[EVENT_MASK]() | (this.#hasGadgets ? PointerMotionMask : 0);
  }

  /** @internal */
  override [NOTICE](event: XEvent): void {
    if (
      this.#hasGadgets &&
      event.window === this.window &&
      event.type >= ButtonPress &&
      event.type <= LeaveNotify
    )
      this[GADGETS].track(event);
  }

  /** @internal */
  protected get [KEEPS_PIXELS_ON_RESIZE](): boolean {
    return false;
  }

  /** @internal */
  protected [TRAVERSAL_TABLE](): string {
    return (this.constructor as typeof Manager).traversalTranslations;
  }

  protected override insertChildAt(child: Widget, position: number): void {
    super.insertChildAt(child, position);
    if (this.#hasGadgets || !isGadget(child)) return;
    this.#hasGadgets = true;
    this[SELECT_EVENTS]();
  }

  #pressGadget(event: XEvent, isRepeat: boolean): void {
    if (!this[GADGETS].press(event, isRepeat)) this.#takeFocusItself();
  }

  /** A click on the background does not pass the focus on to the controls within. */
  #takeFocusItself(): void {
    const isStop = (stop: TabStop): boolean => stop.items.includes(this);
    if (this.takesFocus && focusOf(this).stops().list.some(isStop))
      traverse(this, XmTRAVERSE_CURRENT);
  }

  #recolorGadgets(old: this): void {
    for (const gadget of this.children.filter(isGadget)) {
      const shared = SHARED_COLORS.filter((name) => gadget[name] === old[name]);
      XtSetValues(gadget, Object.fromEntries(shared.map((name) => [name, this[name]])));
    }
  }
}

/** Whether a widget is a Manager, or of a subclass. It narrows the type too. */
export const XmIsManager = classTest(Manager);
