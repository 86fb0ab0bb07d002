import type { Point, Size } from "../../render/rect.js";
import {
  configure,
  differences,
  outerSize,
  XtGeometryDone,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { resource, type ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { Manager } from "../core/manager.js";
import { isRightToLeft } from "../direction.js";
import { DrawingArea } from "../layout/drawing-area.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { childTypeResources, scrolledConstraints } from "./child-type.js";
import { XmNO_SCROLL, XmSCROLL_HOR, XmSCROLL_VERT } from "./constants.js";
import type { ScrolledWindow } from "./scrolled-window.js";

/** 1 on each axis along which the child moves with the scroll bars, and otherwise 0. */
function freedomOf(child: Widget): Point {
  const { scrolledWindowChildType: type } = scrolledConstraints(child);
  return {
    x: Number(type !== XmSCROLL_VERT && type !== XmNO_SCROLL),
    y: Number(type !== XmSCROLL_HOR && type !== XmNO_SCROLL),
  };
}

/** The view of an automatic scrolled window, behind which its children move. */
export class ClipWindow extends DrawingArea {
  static override readonly className: string = "XmClipWindow";
  static override readonly resources: ResourceTable = {
    marginWidth: resource("MarginWidth", horizontalDimension, 0),
    marginHeight: resource("MarginHeight", verticalDimension, 0),
  };
  static override readonly constraintResources: ResourceTable = childTypeResources;
  static override readonly translations: string = Manager.translations;
  static override readonly traversalTranslations: string = Manager.traversalTranslations;

  declare readonly parent: ScrolledWindow;
  /** How far the view has been scrolled. */
  offset: Point = { x: 0, y: 0 };
  /** Where each child would be with nothing scrolled. Right to left, `x` counts from the right. */
  private readonly homes = new Map<Widget, Point>();

  override get takesFocus(): boolean {
    return false;
  }

  /** The size of all that can be scrolled through. */
  get extent(): Size {
    let [width, height] = [0, 0];
    for (const child of this.managedChildren) {
      const [home, size] = [this.homeOf(child), outerSize(child)];
      width = Math.max(width, home.x + size.width);
      height = Math.max(height, home.y + size.height);
    }
    return { width, height };
  }

  /** Takes over a child that a program has created in the scrolled window. */
  adopt(child: Widget): void {
    Object.assign(child, { parent: this });
    this.insertChild(child);
  }

  /** Places the children for a view that starts `offset` into them. */
  scrollTo(offset: Point): void {
    this.offset = offset;
    for (const child of this.managedChildren) {
      const [home, freedom] = [this.homeOf(child), freedomOf(child)];
      const x = home.x - freedom.x * offset.x;
      configure(child, {
        x: isRightToLeft(this) ? this.width - outerSize(child).width - x : x,
        y: home.y - freedom.y * offset.y,
      });
    }
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this.homes.delete(child);
    this.parent.forget(child);
  }

  override changeManaged(): void {
    // Until then, the scrolled window has yet to choose its size.
    if (this.window) this.parent.layOut();
  }

  override setConstraintValues(child: Widget, old: Widget): boolean {
    const [now, before] = [child, old].map((it) => scrolledConstraints(it).scrolledWindowChildType);
    if (now !== before) this.parent.layOut();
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
    this.parent.layOut();
    return XtGeometryDone;
  }

  override queryGeometry(): Partial<Geometry> {
    return {};
  }

  override accessible(): Accessible {
    return { role: "group", name: this.parent.name };
  }

  private homeOf(child: RectObj): Point {
    if (!this.homes.has(child)) this.homes.set(child, { x: child.x, y: child.y });
    return this.homes.get(child)!;
  }
}
