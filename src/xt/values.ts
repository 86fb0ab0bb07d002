import { quote } from "../render/data-error.js";
import { constraintParent, requireAlive, warnOfStrayArgs } from "./create.js";
import { differences, geometryOf, requestGeometry, XtGeometryYes } from "./geometry.js";
import { pathOf } from "./names.js";
import type { ArgMap } from "./resources/args.js";
import {
  convertOrWarn,
  REJECTED,
  type Fields,
  type ResourceSet,
} from "./resources/resource-set.js";
import { snapshotOf } from "./widgets/composite.js";
import { RectObj } from "./widgets/rect-obj.js";
import type { Widget } from "./widgets/widget.js";

/** A widget's own resources, and those that its parent gives it, each with where they are kept. */
function storesOf(widget: Widget): (readonly [ResourceSet, Fields])[] {
  const own = [widget.record.resources, widget as unknown as Fields] as const;
  const parent = constraintParent(widget);
  return parent && widget.constraints
    ? [own, [parent.record.constraints, widget.constraints as Fields]]
    : [own];
}

function store(widget: Widget, args: ArgMap): Set<string> {
  const given = new Set<string>();
  for (const [resources, fields] of storesOf(widget)) {
    for (const resource of resources.list) {
      if (!args.has(resource.name) || resource.isReadOnly) continue;
      const value = convertOrWarn(widget, resource, args.get(resource.name));
      if (value === REJECTED) continue;
      fields[resource.field] = value;
      given.add(resource.field);
      if (!widget.argNames.includes(resource.name))
        widget.argNames = [...widget.argNames, resource.name];
    }
  }
  return given;
}

/** The geometry that `setValues` left in the fields is only a wish until the parent agrees. */
function settleGeometry(widget: RectObj, old: RectObj): void {
  const request = differences(old, widget);
  if (!request) return;
  Object.assign(widget, geometryOf(old));
  let answer = requestGeometry(widget, request);
  if (typeof answer === "object")
    answer = requestGeometry(widget, widget.setValuesAlmost(request, answer));
  if (answer === XtGeometryYes && (widget.width !== old.width || widget.height !== old.height))
    widget.resize();
}

export function setValues(widget: Widget, args: ArgMap): void {
  requireAlive(widget, "XtSetValues");
  const old = snapshotOf(widget);
  let given: Set<string>;
  try {
    given = store(widget, args);
  } catch (error) {
    Object.assign(widget, old);
    throw error;
  }
  warnOfStrayArgs(widget, args);
  widget.app.holdDestruction(() => {
    const needs = [
      widget.setValues(old, given),
      constraintParent(widget)?.setConstraintValues(widget, old, given),
    ];
    if (!(widget instanceof RectObj)) return;
    settleGeometry(widget, old as RectObj);
    if (needs.includes(true)) widget.redraw();
    widget.display.ownerChanged(widget);
  });
}

export function getValue(widget: Widget, name: string): unknown {
  for (const [resources, fields] of storesOf(widget)) {
    const resource = resources.byName.get(name);
    if (resource)
      return resource.type.report
        ? resource.type.report(fields[resource.field], widget)
        : fields[resource.field];
  }
  throw new Error(`XtGetValues: ${pathOf(widget)} has no resource ${quote(name)}`);
}
