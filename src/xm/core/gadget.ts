import type { Pixel } from "../../render/color.js";
import { inset, rect, type Rect } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import type { Geometry } from "../../xt/geometry.js";
import {
  resource,
  type Resource,
  type Resources,
  type ResourceTable,
} from "../../xt/resources/resource.js";
import { pixel } from "../../xt/resources/types.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { colorsFor, DEFAULT_BACKGROUND, type XmColors } from "../colors.js";
import { classTest } from "../creators.js";
import { fill, inkOf } from "../drawing/ink.js";
import { navigationChanged, recheckFocus } from "../traversal/focus.js";
import {
  CONTROL,
  sendInput,
  type Behavior,
  type BehaviorClass,
  type InputAction,
} from "./behavior.js";
import {
  controlChanged,
  controlResources,
  drawHighlight,
  hideToolTip,
  setHighlighted,
} from "./control.js";
import { VISUAL, visualResources, type Visual } from "./visuals.js";
import { SHOW_MANAGED } from "../../xt/widgets/members.js";
import { BEHAVIOR, BEHAVIOR_CLASS, BORROWS_BACKGROUND, CREATE_BEHAVIOR } from "./members.js";
import { roleOf, type RoleEntry, provideRole } from "../../xt/roles.js";
import { ON_PARENTS_BACKGROUND } from "../pixmaps.js";
import { NAVIGABLE } from "../traversal/navigable.js";
import { GADGET_HOST } from "./gadget-input.js";

/** A gadget on its parent's background has its parent's other colours too. */
function parentColor(
  className: string,
  name: "foreground" | `${"highlight" | "topShadow" | "bottomShadow"}Color`,
  role: keyof XmColors,
): Resource<Pixel> {
  return resource(className, pixel, (gadget: Visual) => {
    const parent = roleOf(gadget.parent, VISUAL);
    return parent?.background === gadget.background
      ? parent[name]
      : colorsFor(gadget.display, gadget.background)[role];
  });
}

const resources = {
  ...controlResources,
  background: resource("Background", pixel, (gadget: Widget) => {
    (gadget as Gadget)[BORROWS_BACKGROUND] = true;
    return roleOf(gadget.parent, VISUAL)?.background ?? DEFAULT_BACKGROUND;
  }),
  foreground: parentColor("Foreground", "foreground", "foreground"),
  highlightColor: parentColor("HighlightColor", "highlightColor", "foreground"),
  topShadowColor: parentColor("TopShadowColor", "topShadowColor", "topShadow"),
  bottomShadowColor: parentColor("BottomShadowColor", "bottomShadowColor", "bottomShadow"),
  highlightPixmap: visualResources.highlightPixmap,
  topShadowPixmap: visualResources.topShadowPixmap,
  bottomShadowPixmap: visualResources.bottomShadowPixmap,
};

export interface Gadget extends Resources<typeof resources> {}

/** A control without a window. It draws in its parent's, which must be a manager, and gets its input from there. */
export class Gadget extends RectObj {
  static override readonly className: string = "XmGadget";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(NAVIGABLE, (widget: Gadget) => widget),
    provideRole(VISUAL, (widget: Gadget) => widget),
    provideRole(ON_PARENTS_BACKGROUND, (gadget: Gadget) => gadget[BORROWS_BACKGROUND]),
    provideRole(CONTROL, (widget: Gadget) => widget),
  ];
  static override readonly resources: ResourceTable = resources;
  /** @internal */ static readonly [BEHAVIOR_CLASS]?: BehaviorClass;

  isHighlighted = false;
  /** @internal Whether it is being created with no background of its own. */ [BORROWS_BACKGROUND] = false;
  /** @internal */ [BEHAVIOR]: Behavior | undefined = undefined;

  get takesFocus(): boolean {
    return true;
  }

  /** A gadget has no border to draw, whatever room its parent leaves for one. */
  override get bounds(): Rect {
    return rect(this.x, this.y, this.width, this.height);
  }

  /** The rectangle of the parent's window that the shadow lies just within. */
  get shadowBox(): Rect {
    return inset(this.bounds, this.highlightThickness);
  }

  override initialize(given: Given): void {
    super.initialize(given);
    if (!roleOf(this.parent, GADGET_HOST))
      throw new TypeError(`The parent of the gadget "${this.name}" must be an XmManager`);

    this.borderWidth = 0;
    this[BORROWS_BACKGROUND] = false;
    this[BEHAVIOR] = this[CREATE_BEHAVIOR]();
    this[BEHAVIOR]?.initialize(given);
    navigationChanged(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (given.has("borderWidth")) this.borderWidth = old.borderWidth;
    return controlChanged<Gadget>(this, old, given) || redraw;
  }

  override resize(): void {
    this[BEHAVIOR]?.resize?.();
  }

  override queryGeometry(_intended: Partial<Geometry>): Partial<Geometry> {
    return this[BEHAVIOR]?.preferredSize() ?? {};
  }

  /** Draws the gadget within `bounds` of the window `drawnIn`. */
  expose(event: XEvent, _region: Region): void {
    if (this.background !== roleOf(this.parent, VISUAL)?.background)
      fill(this, inkOf(this.background), this.shadowBox);
    this[BEHAVIOR]?.draw(event);
    drawHighlight(this, undefined);
  }

  /** Runs when the parent has had input that is meant for this gadget. */
  handleInput(action: InputAction, event: XEvent): void {
    sendInput(this, action, event);
  }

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
  override [SHOW_MANAGED](): void {
    super[SHOW_MANAGED]();
    hideToolTip(this);
    recheckFocus(this);
  }

  /** @internal */
  protected [CREATE_BEHAVIOR](): Behavior | undefined {
    const { [BEHAVIOR_CLASS]: behaviorClass } = this.constructor as typeof Gadget;
    return behaviorClass && new behaviorClass(this as never);
  }
}

/** Whether a widget is a Gadget, or of a subclass. It narrows the type too. */
export const XmIsGadget = classTest(Gadget);
