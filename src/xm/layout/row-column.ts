import type { Size } from "../../render/rect.js";
import {
  configure,
  differences,
  geometryOf,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
  XtGeometryNo,
  XtGeometryDone,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, enumeration, short } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { Manager } from "../core/manager.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { orientation } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { packColumns, swapAxes, type Packed } from "./packing.js";

const packing = enumeration("Packing", {
  pack_tight: Xm.XmPACK_TIGHT,
  pack_column: Xm.XmPACK_COLUMN,
  pack_none: Xm.XmPACK_NONE,
});

const layoutResources = {
  adjustLast: resource("AdjustLast", boolean, true),
  entryBorder: resource("EntryBorder", horizontalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, 3),
  marginWidth: resource("MarginWidth", horizontalDimension, 3),
  numColumns: resource("NumColumns", short, 1),
  orientation: resource("Orientation", orientation, Xm.XmVERTICAL),
  packing: resource("Packing", packing, Xm.XmPACK_TIGHT),
  resizeHeight: resource("ResizeHeight", boolean, true),
  resizeWidth: resource("ResizeWidth", boolean, true),
  spacing: resource("Spacing", horizontalDimension, 3),
};

const resources = {
  ...layoutResources,
  width: resource("Dimension", horizontalDimension, 16),
  height: resource("Dimension", verticalDimension, 16),
  rowColumnType: resource(
    "RowColumnType",
    enumeration("RowColumnType", { work_area: Xm.XmWORK_AREA }),
    Xm.XmWORK_AREA,
  ),
};

const constraintResources = { positionIndex: resource("PositionIndex", short, Xm.XmLAST_POSITION) };

type RowColumnConstraints = typeof constraintResources;

declare module "../../xt/resources/resource.js" {
  interface ConstraintResources extends RowColumnConstraints {}
}

const LAYOUT_NAMES = [...Object.keys(layoutResources), "layoutDirection"] as (keyof RowColumn)[];

function placeOf(child: Widget): Partial<Resources<RowColumnConstraints>> {
  return child.constraints ?? {};
}

export interface RowColumn extends Resources<typeof resources> {}

/** A container that lines its children up in rows or columns. */
export class RowColumn extends Manager {
  static override readonly className: string = "XmRowColumn";
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = constraintResources;

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (!this.window || !hasChanged<RowColumn>(this, old, LAYOUT_NAMES)) return redraw;
    const { boxes, size } = this.pack(this.elasticRoom());
    Object.assign(this, size, differences(old, this));
    this.arrange(boxes);
    return true;
  }

  override insertChild(child: Widget): void {
    const { positionIndex = Xm.XmLAST_POSITION } = placeOf(child);
    const wanted = this.insertPosition?.(child) ?? positionIndex;
    const position = wanted < 0 ? this.children.length : Math.min(wanted, this.children.length);
    this.insertChildAt(child, position);
    this.renumberFrom(position);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this.renumberFrom(placeOf(child).positionIndex ?? 0);
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    const [from = 0, to = 0] = [placeOf(old).positionIndex, placeOf(child).positionIndex];
    if (from === to) return false;
    const last = this.children.length - 1;
    this.children.splice(to < 0 || to > last ? last : to, 0, ...this.children.splice(from, 1));
    this.renumberFrom(0);
    if (this.window) this.changeManaged();
    Object.assign(old, geometryOf(child as Widget as RectObj));
    return false;
  }

  override changeManaged(): void {
    negotiate(this, this.pack(this.elasticRoom()).size);
    this.resize();
  }

  override resize(): void {
    this.arrange(this.pack(this).boxes);
  }

  override queryGeometry(intended: Partial<Geometry>): Partial<Geometry> {
    const room = this.elasticRoom();
    return this.pack({
      width: intended.width ?? room.width,
      height: intended.height ?? room.height,
    }).size;
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const wanted = { ...geometryOf(child), ...request };
    const measure = (entry: RectObj): Geometry =>
      entry === child ? wanted : preferredGeometry(entry);
    const { size } = this.pack(this.elasticRoom(), measure);
    const fits = size.width <= this.width && size.height <= this.height;
    if (isQueryOnly)
      return fits || requestGeometry(this, size, true) === XtGeometryYes
        ? XtGeometryYes
        : XtGeometryNo;
    if (!negotiate(this, size) && !fits) return XtGeometryNo;
    this.arrange(this.pack(this, measure).boxes);
    return XtGeometryDone;
  }

  private renumberFrom(first: number): void {
    for (let at = first; at < this.children.length; at++)
      placeOf(this.children[at]!).positionIndex = at;
  }

  /** The present size, with 0 for whichever sides are free to change. */
  private elasticRoom(): Size {
    return {
      width: this.resizeWidth ? 0 : this.width,
      height: this.resizeHeight ? 0 : this.height,
    };
  }

  private pack(
    { width, height }: Size,
    measure: (child: RectObj) => Geometry = preferredGeometry,
  ): Packed {
    const { packing, numColumns, spacing, adjustLast, entryBorder } = this;
    const turn = this.orientation === Xm.XmVERTICAL ? <T>(box: T): T => box : swapAxes;
    const boxes = this.managedChildren.map((child) => {
      const box = measure(child);
      return turn({ ...box, borderWidth: entryBorder || box.borderWidth });
    });
    const margin = turn({
      width: this.marginWidth,
      height: this.marginHeight,
    });
    const packed = packColumns(
      boxes,
      {
        packing,
        numColumns,
        spacing,
        margin,
        adjustLast,
        trimsToFit: this.orientation === Xm.XmHORIZONTAL,
      },
      turn({ width, height }),
    );
    const size = turn(packed.size);
    return {
      boxes: packed.boxes.map(turn),
      size: { width: Math.max(1, size.width), height: Math.max(1, size.height) },
    };
  }

  private arrange(boxes: readonly Geometry[]): void {
    const isMirrored = isRightToLeft(this) && this.packing !== Xm.XmPACK_NONE;
    this.managedChildren.forEach((child, at) => {
      const box = boxes[at]!;
      configure(child, isMirrored ? { ...box, x: this.width - box.x - outerSize(box).width } : box);
    });
  }
}

export const [XmCreateRowColumn, XmVaCreateRowColumn, XmVaCreateManagedRowColumn] =
  creatorsOf(RowColumn);
export const XmIsRowColumn = classTest(RowColumn);
export { RowColumn as xmRowColumnWidgetClass, XmCreateRowColumn as XmCreateWorkArea };
