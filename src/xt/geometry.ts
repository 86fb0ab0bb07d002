import type { Size } from "../render/rect.js";
import { Composite } from "./widgets/composite.js";
import type { RectObj } from "./widgets/rect-obj.js";
import { SHOW_GEOMETRY } from "./widgets/members.js";
import { XtGeometryYes, XtGeometryNo, XtGeometryDone } from "./geometry-results.js";

export interface Geometry {
  x: number;
  y: number;
  width: number;
  height: number;
  borderWidth: number;
}

/** A parent's answer to a request. A geometry is a compromise that it would grant instead. */
export type GeometryAnswer =
  typeof XtGeometryYes | typeof XtGeometryNo | typeof XtGeometryDone | Partial<Geometry>;

export const GEOMETRY_FIELDS = ["x", "y", "width", "height", "borderWidth"] as const;

export function geometryOf({ x, y, width, height, borderWidth }: Geometry): Geometry {
  return { x, y, width, height, borderWidth };
}

/** The size with the border on both sides. */
export function outerSize({
  width,
  height,
  borderWidth,
}: Pick<Geometry, "width" | "height" | "borderWidth">): Size {
  return { width: width + 2 * borderWidth, height: height + 2 * borderWidth };
}

/** The parts of `wanted` that are not so already. */
export function differences(
  current: Geometry,
  wanted: Partial<Geometry>,
): Partial<Geometry> | undefined {
  const {
    x = current.x,
    y = current.y,
    width = current.width,
    height = current.height,
    borderWidth = current.borderWidth,
  } = wanted;
  // Most layouts leave most children as they are.
  const isSameSize =
    width === current.width && height === current.height && borderWidth === current.borderWidth;
  if (isSameSize && x === current.x && y === current.y) return undefined;
  let changes: Partial<Geometry> | undefined;
  for (const field of GEOMETRY_FIELDS) {
    if (wanted[field] !== undefined && wanted[field] !== current[field])
      (changes ??= {})[field] = wanted[field];
  }
  return changes;
}

/** A parent's order: it takes effect at once, and the child's `resize` runs if the size is new. */
export function configure(widget: RectObj, geometry: Partial<Geometry>): void {
  const changes = differences(widget, geometry);
  if (!changes) return;
  const before = widget.bounds;
  Object.assign(widget, changes);
  widget[SHOW_GEOMETRY](before);
  if (changes.width !== undefined || changes.height !== undefined) widget.resize();
}

/** A child's plea to its parent. If it is granted, the child's `resize` does not run: it knows. */
export function requestGeometry(
  widget: RectObj,
  request: Partial<Geometry>,
  isQueryOnly: boolean = false,
): GeometryAnswer {
  if (widget.beingDestroyed) return XtGeometryNo;
  if (!differences(widget, request)) return XtGeometryYes;
  const before = widget.bounds;
  const { parent } = widget;
  const needsConsent = widget.isManaged && parent instanceof Composite && parent.window;
  const answer = needsConsent
    ? parent.geometryManager(widget, request, isQueryOnly)
    : XtGeometryYes;
  if (answer === XtGeometryYes && !isQueryOnly) {
    Object.assign(widget, differences(widget, request));
    widget[SHOW_GEOMETRY](before);
  }
  return answer;
}

/** Asks, and takes a compromise if one is offered. Says whether the parent agreed to either. */
export function negotiate(widget: RectObj, request: Partial<Geometry>): boolean {
  const first = requestGeometry(widget, request);
  const answer = typeof first === "object" ? requestGeometry(widget, first) : first;
  return answer === XtGeometryYes || answer === XtGeometryDone;
}

/** The geometry that a child would like, with its present one for whatever it does not mind. */
export function preferredGeometry(widget: RectObj, intended: Partial<Geometry> = {}): Geometry {
  const wish = widget.queryGeometry(intended);
  return {
    x: wish.x ?? widget.x,
    y: wish.y ?? widget.y,
    width: wish.width ?? widget.width,
    height: wish.height ?? widget.height,
    borderWidth: wish.borderWidth ?? widget.borderWidth,
  };
}
