import { XtGeometryNo } from "../geometry-results.js";
import type { Geometry, GeometryAnswer } from "../geometry.js";
import { readOnly, resource, type Resources, type ResourceTable } from "../resources/resource.js";
import { cardinal, opaque } from "../resources/types.js";
import { Core } from "./core.js";
import { RectObj } from "./rect-obj.js";
import type { Given, Widget } from "./widget.js";
import { DEPENDENTS, POPUPS, SENSITIVITY_CHANGED } from "./members.js";

/** Says how many of the parent's children a new one goes after. */
export type XtOrderProc = (child: Widget) => number;

const resources = {
  children: readOnly(
    resource(
      "ReadOnly",
      { ...opaque<Widget[]>("WidgetList"), report: (list) => [...list] },
      () => [],
    ),
  ),
  numChildren: readOnly(resource("ReadOnly", cardinal, 0)),
  insertPosition: resource("InsertPosition", opaque<XtOrderProc | null>("Function"), null),
};

export interface Composite extends Resources<typeof resources> {}

/** A widget with children, whose geometry it decides. */
export class Composite extends Core {
  static override readonly className: string = "Composite";
  static override readonly resources: ResourceTable = resources;

  get managedChildren(): RectObj[] {
    return this.children.filter(
      (child): child is RectObj => child instanceof RectObj && child.isManaged,
    );
  }

  /** The managed children, in the order in which a screen reader should come to them. */
  readingOrder(): readonly RectObj[] {
    return this.managedChildren;
  }

  /** @internal */
  override [DEPENDENTS](): readonly Widget[] {
    return this[POPUPS] ? [...this.children, ...this[POPUPS]] : this.children;
  }

  insertChild(child: Widget): void {
    this.insertChildAt(child, this.insertPosition?.(child) ?? this.children.length);
  }

  deleteChild(child: Widget): void {
    const at = this.children.lastIndexOf(child);
    if (at >= 0) this.children.splice(at, 1);
    this.numChildren = this.children.length;
  }

  /** Lays out the managed children, after that set has changed or just before realizing. */
  changeManaged(): void {}

  /**
   * Answers a child that asks for a new geometry: XtGeometryYes, after which the toolkit applies
   * the request; XtGeometryDone, if this method has; XtGeometryNo; or a compromise.
   */
  geometryManager(
    _child: RectObj,
    _request: Partial<Geometry>,
    _isQueryOnly: boolean,
  ): GeometryAnswer {
    return XtGeometryNo;
  }

  protected insertChildAt(child: Widget, position: number): void {
    if (position >= this.children.length) this.children.push(child);
    else this.children.splice(position, 0, child);
    this.numChildren = this.children.length;
  }

  /** @internal */
  override [SENSITIVITY_CHANGED](): void {
    for (const child of this.children) {
      if (!(child instanceof RectObj) || child.ancestorSensitive === this.isSensitive) continue;
      const old = snapshotOf(child);
      child.ancestorSensitive = this.isSensitive;
      if (child.setValues(old, new Set(["ancestorSensitive"]))) child.redraw();
      this.display.ownerChanged(child);
    }
  }
}

/** A copy of a widget's fields, for `setValues` to compare with. */
export function snapshotOf<W extends Widget>(widget: W): W {
  const copy = Object.assign(Object.create(Object.getPrototypeOf(widget) as object) as W, widget);
  copy.constraints &&= { ...copy.constraints };
  return copy;
}

/** A composite that gives its children resources: those in its `constraintResources`. */
export class Constraint extends Composite {
  static override readonly className: string = "Constraint";

  /** Runs after a child's own `initialize`. The values are in `child.constraints`. */
  initializeConstraints(_child: Widget, _given: Given): void {}

  /** Runs after a child's own `setValues`. Returns whether the child must be drawn again. */
  setConstraintValues<W extends Widget>(_child: W, _old: W, _given: Given): boolean {
    return false;
  }

  /** Runs before a child's own `destroy`. */
  destroyConstraints(_child: Widget): void {}
}
