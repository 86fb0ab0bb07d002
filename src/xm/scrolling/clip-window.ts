import { clamp } from "../../render/numbers.js";
import type { Point, Size } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtGeometryDone, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  differences,
  outerSize,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { changeManaged, unrealize } from "../../xt/realize.js";
import { resource, type ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Core } from "../../xt/widgets/core.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmCR_OBSCURED_TRAVERSAL, XmTRAVERSE_CURRENT } from "../constants.js";
import { Manager } from "../core/manager.js";
import { isRightToLeft } from "../direction.js";
import { DrawingArea } from "../layout/drawing-area.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { focusOf } from "../traversal/focus.js";
import { reveal } from "../traversal/navigable.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { childTypeResources, scrolledConstraints } from "./child-type.js";
import { XmNO_SCROLL, XmSCROLL_HOR, XmSCROLL_VERT } from "./constants.js";
import { ScrollBar, type BarOwner } from "./scroll-bar.js";
import type { Bars } from "./scrolled-layout.js";
import type { ScrolledWindow } from "./scrolled-window.js";
import { FORGET_CHILD, LAY_OUT, OWNER } from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { VIEWPORT } from "../roles.js";

/** 1 on each axis along which the child moves with the scroll bars, and otherwise 0. */
function freedomOf(child: Widget): Point {
  const { scrolledWindowChildType: type } = scrolledConstraints(child);
  return {
    x: Number(type !== XmSCROLL_VERT && type !== XmNO_SCROLL),
    y: Number(type !== XmSCROLL_HOR && type !== XmNO_SCROLL),
  };
}

/** Makes a bar stand for `extent` pixels, of which `shown` are in view from `offset` on. */
function fitBar(bar: ScrollBar, offset: number, extent: number, shown: number): void {
  const maximum = Math.max(1, extent);
  const sliderSize = Math.min(shown, maximum);
  XtSetValues(bar, {
    minimum: 0,
    maximum,
    sliderSize,
    value: clamp(offset, 0, maximum - sliderSize),
    increment: Math.max(1, Math.floor(maximum / 10)),
    pageIncrement: shown - Math.floor(shown / 10),
  });
}

/** The view of an automatic scrolled window, behind which its children move. */
export class ClipWindow extends DrawingArea implements BarOwner {
  static override readonly className: string = "XmClipWindow";
  static override readonly roles: readonly RoleEntry[] = [
    // The keyboard may go to what is out of view only if the program will scroll to it.
    provideRole(VIEWPORT, (clip: ClipWindow) =>
      clip.parent.traverseObscuredCallback.length > 0 ? clip : undefined,
    ),
  ];
  static override readonly resources: ResourceTable = {
    marginWidth: resource("MarginWidth", horizontalDimension, 0),
    marginHeight: resource("MarginHeight", verticalDimension, 0),
  };
  static override readonly constraintResources: ResourceTable = childTypeResources;
  static override readonly translations: string = Manager.translations;
  static override readonly traversalTranslations: string = Manager.traversalTranslations;

  declare readonly parent: ScrolledWindow;
  /** How far the view has been scrolled. */
  private offset: Point = { x: 0, y: 0 };
  private hasHadFocus = false;
  /** Where each child would be with nothing scrolled. Right to left, `x` counts from the right. */
  private readonly homes = new Map<Widget, Point>();

  override get takesFocus(): boolean {
    return false;
  }

  /** The size of all that can be scrolled through. */
  get extent(): Size {
    let width = 0;
    let height = 0;
    for (const child of this.managedChildren) {
      const home = this.homeOf(child);
      const size = outerSize(child);
      width = Math.max(width, home.x + size.width);
      height = Math.max(height, home.y + size.height);
    }
    return { width, height };
  }

  /** Takes over a child that a program has created in the scrolled window. */
  takeChild(child: Widget): void {
    Object.assign(child, { parent: this });
    this.insertChild(child);
  }

  /** Gives a child back to the scrolled window, as it is not to be scrolled after all. */
  giveBackChild(child: RectObj): void {
    const wasManaged = child.isManaged;
    if (child instanceof Core) unrealize(child);
    changeManaged([child], []);
    super.deleteChild(child);
    this.homes.delete(child);
    Object.assign(child, { parent: this.parent });
    this.parent.insertChild(child);
    if (wasManaged) changeManaged([], [child]);
  }

  /** Makes the scroll bars agree with the children, and the children with the bars. */
  fitBars(): void {
    if (this.managedChildren.length === 0) return;
    const { horizontal, vertical } = this.bars;
    const { extent, offset } = this;
    for (const bar of [horizontal, vertical]) if (bar) bar[OWNER] = this;
    if (horizontal) fitBar(horizontal, offset.x, extent.width, this.width);
    if (vertical) fitBar(vertical, offset.y, extent.height, this.height);
    this.barMoved();
  }

  /** Moves the children to where the scroll bars say. */
  barMoved(): void {
    const { horizontal, vertical } = this.bars;
    const offset = { x: horizontal?.value ?? 0, y: vertical?.value ?? 0 };
    this.offset = offset;
    for (const child of this.managedChildren) {
      const home = this.homeOf(child);
      const freedom = freedomOf(child);
      const x = home.x - freedom.x * offset.x;
      configure(child, {
        x: isRightToLeft(this) ? this.width - outerSize(child).width - x : x,
        y: home.y - freedom.y * offset.y,
      });
    }
  }

  /** Asks the program to scroll to a widget that is about to get the focus. */
  reveal(destination: Widget, direction: number): void {
    this.hasHadFocus = true;
    callCallbacks(this.parent, this.parent.traverseObscuredCallback, {
      reason: XmCR_OBSCURED_TRAVERSAL,
      event: this.app.lastEvent,
      traversal_destination: destination,
      direction,
    });
  }

  /** The shell chooses its first focus without traversing, so that widget has not been revealed yet. */
  override focusEntered(): void {
    const { item } = focusOf(this);
    if (item && !this.hasHadFocus) reveal(item, XmTRAVERSE_CURRENT);
    this.hasHadFocus = true;
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this.homes.delete(child);
    this.parent[FORGET_CHILD](child);
  }

  override changeManaged(): void {
    // Until then, the scrolled window has yet to choose its size.
    if (this.window) this.parent[LAY_OUT]();
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    const now = scrolledConstraints(child).scrolledWindowChildType;
    const before = scrolledConstraints(old).scrolledWindowChildType;
    if (now !== before && child instanceof RectObj)
      layOutWhileSetting(child, old as typeof child, () => this.fitBars());
    return false;
  }

  /** A child may have any size and any place. */
  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (isQueryOnly) return XtGeometryYes;
    const { x, y, ...size } = differences(child, request) ?? {};
    const home = this.homeOf(child);
    const sign = isRightToLeft(this) ? -1 : 1;
    this.homes.set(child, {
      x: home.x + sign * ((x ?? child.x) - child.x),
      y: home.y + (y ?? child.y) - child.y,
    });
    configure(child, size);
    this.parent[LAY_OUT]();
    return XtGeometryDone;
  }

  override queryGeometry(): Partial<Geometry> {
    return {};
  }

  override accessible(): Accessible {
    return { role: "group", name: this.parent.name };
  }

  /** Even those that are not managed: a program may hide a bar, and still scroll by it. */
  private get bars(): Bars<ScrollBar> {
    const { horizontalScrollBar: horizontal, verticalScrollBar: vertical } = this.parent;
    return {
      horizontal: horizontal instanceof ScrollBar ? horizontal : undefined,
      vertical: vertical instanceof ScrollBar ? vertical : undefined,
    };
  }

  private homeOf(child: RectObj): Point {
    const home = this.homes.get(child) ?? { x: child.x, y: child.y };
    this.homes.set(child, home);
    return home;
  }
}
