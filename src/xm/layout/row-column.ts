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
import {
  resource,
  type Resource,
  type Resources,
  type ResourceTable,
} from "../../xt/resources/resource.js";
import { boolean, enumeration, opaque, short, widgetReference } from "../../xt/resources/types.js";
import { callbackList, callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { lineageOf, pathOf } from "../../xt/names.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget, WidgetClass } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { Manager } from "../core/manager.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { orientation, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { alignEntry, entryResources, harmonizeEntries } from "./entries.js";
import { packColumns, swapAxes, type Packed } from "./packing.js";

const packing = enumeration("Packing", {
  pack_tight: Xm.XmPACK_TIGHT,
  pack_column: Xm.XmPACK_COLUMN,
  pack_none: Xm.XmPACK_NONE,
});

export interface XmRowColumnCallbackStruct extends XmAnyCallbackStruct {
  /** The entry that was activated. */
  readonly widget: Widget;
  /** The client data of the entry's own callback, and the data that it would have been called with. */
  readonly data: unknown;
  readonly callbackstruct: XmAnyCallbackStruct;
}

const layoutResources = {
  ...entryResources,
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
  entryCallback: callbackList<XmRowColumnCallbackStruct>(),
  entryClass: resource("EntryClass", opaque<WidgetClass | null>("WidgetClass"), null),
  isHomogeneous: resource("IsHomogeneous", boolean, false),
  menuHistory: resource("MenuWidget", { ...widgetReference, name: "MenuWidget" }, null),
  radioAlwaysOne: resource("RadioAlwaysOne", boolean, true),
  radioBehavior: resource("RadioBehavior", boolean, false),
  width: resource("Dimension", horizontalDimension, 16),
  height: resource("Dimension", verticalDimension, 16),
  rowColumnType: resource(
    "RowColumnType",
    enumeration("RowColumnType", { work_area: Xm.XmWORK_AREA }),
    Xm.XmWORK_AREA,
  ),
};

const constraintResources: { positionIndex: Resource<number> } = {
  positionIndex: resource("PositionIndex", short, Xm.XmLAST_POSITION),
};

type RowColumnConstraints = typeof constraintResources;

declare module "../../xt/resources/resource.js" {
  interface ConstraintResources extends RowColumnConstraints {}
}

const LAYOUT_NAMES = [...Object.keys(layoutResources), "layoutDirection"] as (keyof RowColumn)[];

function placeOf(child: Widget): Partial<Resources<RowColumnConstraints>> {
  return child.constraints ?? {};
}

/** A widget class and its gadget twin count as one. */
function isOfKind({ widgetClass }: Widget, { className }: WidgetClass): boolean {
  const kind = (name: string): string => name.replace(/Gadget$/, "");
  return lineageOf(widgetClass).some((ancestor) => kind(ancestor.className) === kind(className));
}

export interface RowColumn extends Resources<typeof resources> {}

/** A container that lines its children up in rows or columns. */
export class RowColumn extends Manager {
  static override readonly className: string = "XmRowColumn";
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = constraintResources;

  override initialize(given: Given): void {
    super.initialize(given);
    if (this.radioBehavior && !given.has("packing")) this.packing = Xm.XmPACK_COLUMN;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (hasChanged(this, old, ["isAligned", "entryAlignment"]))
      for (const child of this.children) alignEntry(this, child);
    if (!this.window || !hasChanged<RowColumn>(this, old, LAYOUT_NAMES)) return redraw;
    const { boxes, size } = this.pack(this.elasticRoom());
    Object.assign(this, size, differences(old, this));
    this.arrange(boxes);
    return true;
  }

  override insertChild(child: Widget): void {
    if (this.isHomogeneous && this.entryClass && !isOfKind(child, this.entryClass)) {
      const message = `its parent is homogeneous, and takes only children of the class ${this.entryClass.className}`;
      this.app.warn({ name: "wrongChildClass", widgetPath: pathOf(child), message });
    }
    alignEntry(this, child);
    const { positionIndex = Xm.XmLAST_POSITION } = placeOf(child);
    const wanted = this.insertPosition?.(child) ?? positionIndex;
    const position = wanted < 0 ? this.children.length : Math.min(wanted, this.children.length);
    this.insertChildAt(child, position);
    this.renumberFrom(position);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child === this.menuHistory) this.menuHistory = null;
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

  override accessible(): Accessible | undefined {
    return this.radioBehavior ? { role: "radiogroup", name: this.name } : undefined;
  }

  /** @internal Says true if `entryCallback` has taken the place of the entry's own callbacks. */
  entryFired(
    widget: Widget,
    list: XtCallbackList<never>,
    callbackstruct: XmAnyCallbackStruct,
  ): boolean {
    if (!this.radioBehavior || (callbackstruct as { set?: number }).set) this.menuHistory = widget;
    if (this.entryCallback.length === 0) return false;
    for (const { closure: data = null } of list.length > 0 ? list : [{ closure: null }]) {
      callCallbacks(this, this.entryCallback, {
        reason: Xm.XmCR_ACTIVATE,
        event: callbackstruct.event,
        widget,
        data,
        callbackstruct,
      });
    }
    return true;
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
    const entries = this.managedChildren;
    harmonizeEntries(this, entries);
    const boxes = entries.map((child) => {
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
