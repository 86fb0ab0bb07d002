import { constraintParent, requireAlive, warnOfName, warnOfStrayArgs } from "./create.js";
import { XtGeometryYes } from "./geometry-results.js";
import { differences, GEOMETRY_FIELDS, geometryOf, requestGeometry } from "./geometry.js";
import type { ArgMap } from "./resources/args.js";
import {
  convertOrWarn,
  REJECTED,
  type Fields,
  type ResourceSet,
} from "./resources/resource-set.js";
import { snapshotOf } from "./widgets/composite.js";
import { RectObj } from "./widgets/rect-obj.js";
import type { Given, Widget } from "./widgets/widget.js";
import { ARG_NAMES, RECORD } from "./widgets/members.js";

/** A widget's own resources, and those that its parent gives it, each with where they are kept. */
function storesOf(widget: Widget): (readonly [ResourceSet, Fields])[] {
  const own = [widget[RECORD].resources, widget as unknown as Fields] as const;
  const parent = constraintParent(widget);
  return parent && widget.constraints
    ? [own, [parent[RECORD].constraints, widget.constraints as Fields]]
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
      if (!widget[ARG_NAMES].includes(resource.name))
        widget[ARG_NAMES] = [...widget[ARG_NAMES], resource.name];
    }
  }
  return given;
}

/** A class and its parent that keep answering each other with new compromises are cut short. */
const MOST_COMPROMISES = 10;

/** The geometry that `setValues` left in the fields is only a wish until the parent agrees. */
function settleGeometry(widget: RectObj, old: RectObj, given: Given): void {
  let request = differences(old, widget);
  if (!request) return;
  // What the program named is part of the request even if it is so already, and so must stay.
  for (const field of GEOMETRY_FIELDS) if (given.has(field)) request[field] = widget[field];
  Object.assign(widget, geometryOf(old));
  let answer = requestGeometry(widget, request);
  for (let round = 0; typeof answer === "object" && round < MOST_COMPROMISES; round++) {
    request = widget.setValuesAlmost(request, answer);
    answer = requestGeometry(widget, request);
  }
  if (answer === XtGeometryYes && (widget.width !== old.width || widget.height !== old.height))
    widget.resize();
}

/** Puts back the resources that `args` names, and the geometry. */
function restore(widget: Widget, old: Widget, args: ArgMap): void {
  const before = storesOf(old);
  storesOf(widget).forEach(([resources, fields], at) => {
    for (const { name, field } of resources.list)
      if (args.has(name) && Object.hasOwn(fields, field)) fields[field] = before[at]?.[1][field];
  });
  widget[ARG_NAMES] = old[ARG_NAMES];
  if (widget instanceof RectObj && old instanceof RectObj) Object.assign(widget, geometryOf(old));
}

/** If a value is of the wrong kind, or a class's method throws, the resources stay as they were. */
export function setValues(widget: Widget, args: ArgMap): void {
  requireAlive(widget, "XtSetValues");
  const old = snapshotOf(widget);
  widget.app.holdDestruction(() => {
    let given: Given;
    let needsRedraw: boolean;
    try {
      given = store(widget, args);
      warnOfStrayArgs(widget, args);
      needsRedraw = widget.setValues(old, given);
      if (constraintParent(widget)?.setConstraintValues(widget, old, given)) needsRedraw = true;
    } catch (error) {
      restore(widget, old, args);
      throw error;
    }
    if (!(widget instanceof RectObj && old instanceof RectObj)) return;
    settleGeometry(widget, old, given);
    if (needsRedraw) widget.redraw();
    widget.display.ownerChanged(widget);
  });
}

/** Undefined, after a warning, for a name that the widget lacks. */
export function getValue(widget: Widget, name: string): unknown {
  for (const [resources, fields] of storesOf(widget)) {
    const resource = resources.byName.get(name);
    if (resource)
      return resource.type.report
        ? resource.type.report(fields[resource.field], widget)
        : fields[resource.field];
  }
  warnOfName(widget, name);
  return undefined;
}
