import { inset, type Rect } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import { ButtonPress, KeyPress, NotifyInferior, NotifyPointer } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import type { Geometry } from "../../xt/geometry.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Core } from "../../xt/widgets/core.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmSHADOW_OUT } from "../constants.js";
import { classTest } from "../creators.js";
import { inkOf } from "../drawing/ink.js";
import { traversalActions } from "../traversal/actions.js";
import { navigationChanged, recheckFocus, showFocus } from "../traversal/focus.js";
import { isNavigable, NAVIGABLE } from "../traversal/navigable.js";
import { CONTROL, type Behavior, type BehaviorClass } from "./behavior.js";
import { offerDialogKey, popupHandlerResources, requestHelp } from "./common.js";
import {
  controlChanged,
  controlResources,
  drawHighlight,
  hideToolTip,
  highlightForPointer,
  pointerCrossed,
  setHighlighted,
} from "./control.js";
import { menuAround, type MenuHolder } from "./in-menu.js";
import { drawShadow, VISUAL, windowedVisualResources } from "./visuals.js";
import { NOTICE, RECORD, SHOW_MANAGED, STANDARD_TRANSLATIONS } from "../../xt/widgets/members.js";
import { BEHAVIOR, BEHAVIOR_CLASS, POINTER_CROSSED, STAYS_CLEAR_OF_HIGHLIGHT } from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { parentOf } from "../../xt/names.js";

const resources = { ...controlResources, ...windowedVisualResources, ...popupHandlerResources };

export interface Primitive extends Resources<typeof resources> {}

/** A Motif widget without children: it has a shadow, and a highlight while it has the focus. */
export class Primitive extends Core {
  static override readonly className: string = "XmPrimitive";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(NAVIGABLE, (widget: Primitive) => widget),
    provideRole(VISUAL, (widget: Primitive) => widget),
    provideRole(CONTROL, (widget: Primitive) => widget),
  ];
  static override readonly resources: ResourceTable = resources;
  /** Goes on top of whatever table the widget is created with, so that the keyboard always works. */
  static readonly traversalTranslations: string = `
    <Key>osfBeginLine:        PrimitiveTraverseHome()
    <Key>osfHelp:             PrimitiveHelp()
    <Key>osfUp:               PrimitiveTraverseUp()
    <Key>osfDown:             PrimitiveTraverseDown()
    <Key>osfLeft:             PrimitiveTraverseLeft()
    <Key>osfRight:            PrimitiveTraverseRight()
    Shift ~Meta ~Alt<Key>Tab: PrimitivePrevTabGroup()
    ~Meta ~Alt<Key>Tab:       PrimitiveNextTabGroup()
    <FocusIn>:                PrimitiveFocusIn()
    <FocusOut>:               PrimitiveFocusOut()
    <Enter>:                  PrimitiveEnter()
    <Leave>:                  PrimitiveLeave()
    <Unmap>:                  PrimitiveUnmap()`;
  static override readonly actions: ActionTable = {
    ...traversalActions("Primitive"),
    PrimitiveFocusIn: (widget: Primitive, event) => widget.#focusCrossed(event, true),
    PrimitiveFocusOut: (widget: Primitive, event) => widget.#focusCrossed(event, false),
    PrimitiveUnmap: recheckFocus,
    PrimitiveEnter: (widget: Primitive, event) => widget[POINTER_CROSSED](event, true),
    PrimitiveLeave: (widget: Primitive, event) => widget[POINTER_CROSSED](event, false),
    PrimitiveHelp: requestHelp,
    PrimitiveParentActivate: (widget: Primitive, event) =>
      offerDialogKey(widget.parent, "activate", event),
    PrimitiveParentCancel: (widget: Primitive, event) =>
      offerDialogKey(widget.parent, "cancel", event),
  };
  /** @internal For a class that has a gadget twin. */
  static readonly [BEHAVIOR_CLASS]?: BehaviorClass;

  isHighlighted = false;
  /** @internal */ [BEHAVIOR]: Behavior | undefined = undefined;

  /** Whether it can have the keyboard focus itself. */
  get takesFocus(): boolean {
    return true;
  }

  /** The rectangle that the shadow lies just within. */
  get shadowBox(): Rect {
    return inset(this.bounds, this.highlightThickness);
  }

  override initialize(given: Given): void {
    const { traversalTranslations, [BEHAVIOR_CLASS]: behaviorClass } = this
      .constructor as typeof Primitive;
    this[BEHAVIOR] = behaviorClass && new behaviorClass(this as never);
    super.initialize(given);
    const traversal = this[RECORD].table(this.#ownMenu?.entryTraversal ?? traversalTranslations);
    this.translations = traversal.appliedTo(this.translations, "override");
    this[BEHAVIOR]?.initialize(given);
    navigationChanged(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    return controlChanged<Primitive>(this, old, given) || redraw;
  }

  override resize(): void {
    this[BEHAVIOR]?.resize?.();
  }

  override queryGeometry(_intended: Partial<Geometry>): Partial<Geometry> {
    return this[BEHAVIOR]?.preferredSize() ?? {};
  }

  /** Draws the highlight. A subclass draws the rest, with `drawShadow` for the shadow. */
  override expose(event: XEvent, _region: Region): void {
    this[BEHAVIOR]?.draw(event);
    const background = this.window?.background;
    const parent = parentOf(this, Core);
    const isBlank =
      this[STAYS_CLEAR_OF_HIGHLIGHT] &&
      typeof background === "number" &&
      background === parent.window?.background;
    drawHighlight(
      this,
      isNavigable(parent) && !isBlank
        ? inkOf(parent.background, parent.backgroundPixmap)
        : undefined,
    );
  }

  /** Runs when the widget gains or loses the keyboard focus. */
  focusChanged(hasFocus: boolean): void {
    setHighlighted(this, hasFocus);
  }

  override accessible(): Accessible | undefined {
    return this[BEHAVIOR]?.accessible();
  }

  override destroy(): void {
    hideToolTip(this);
    this[BEHAVIOR]?.destroy?.();
    super.destroy();
  }

  /** @internal */
  override [NOTICE]({ type }: XEvent): void {
    if (type === ButtonPress || type === KeyPress) hideToolTip(this);
  }

  /** @internal */
  override [SHOW_MANAGED](): void {
    super[SHOW_MANAGED]();
    recheckFocus(this);
  }

  /** @internal */
  [POINTER_CROSSED](event: XEvent, isInside: boolean): void {
    if (event.detail !== NotifyInferior) pointerCrossed(this, event, isInside);
  }

  protected drawShadow(type: number = XmSHADOW_OUT): void {
    drawShadow(this, this.shadowBox, type);
  }

  /** @internal */
  protected override [STANDARD_TRANSLATIONS](): string | undefined {
    return this.#ownMenu?.entryTranslations ?? super[STANDARD_TRANSLATIONS]();
  }

  /** @internal Whether it never draws where the highlight goes, which then needs no erasing. */
  protected get [STAYS_CLEAR_OF_HIGHLIGHT](): boolean {
    return false;
  }

  /** The menu of which it is an entry. */
  get #ownMenu(): MenuHolder | undefined {
    return this[BEHAVIOR]?.entry && menuAround(this);
  }

  #focusCrossed(event: XEvent, isIn: boolean): void {
    if (event.detail === NotifyPointer) highlightForPointer(this, isIn);
    showFocus(this);
  }
}

/** Whether a widget is a Primitive, or of a subclass. It narrows the type too. */
export const XmIsPrimitive = classTest(Primitive);
