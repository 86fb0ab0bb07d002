import type { Point } from "../../render/rect.js";
import {
  XtGeometryAlmost,
  XtGeometryDone,
  XtGeometryNo,
  XtGeometryYes,
} from "../geometry-results.js";
import {
  configure,
  differences,
  GEOMETRY_FIELDS,
  requestGeometry,
  type Geometry,
} from "../geometry.js";
import { requireClass } from "../names.js";
import { RectObj } from "../widgets/rect-obj.js";
import { Shell } from "../widgets/shell.js";
import type { Widget } from "../widgets/widget.js";

export const XtCWQueryOnly = 0x80;

/** Without a `request_mode`, every field that is present counts. */
export interface XtWidgetGeometry {
  request_mode?: number;
  x?: number;
  y?: number;
  width?: number;
  height?: number;
  border_width?: number;
}

function fromC({
  request_mode: mode = ~0,
  border_width,
  ...rest
}: XtWidgetGeometry): Partial<Geometry> {
  const all: Partial<Geometry> = { ...rest, borderWidth: border_width };
  const chosen = GEOMETRY_FIELDS.filter(
    (field, bit) => mode & (1 << bit) && all[field] !== undefined,
  );
  return Object.fromEntries(chosen.map((field) => [field, all[field]! | 0]));
}

function toC(stated: Partial<Geometry>, others: Geometry): Required<XtWidgetGeometry> {
  const mode = GEOMETRY_FIELDS.reduce(
    (bits, field, bit) => (stated[field] === undefined ? bits : bits | (1 << bit)),
    0,
  );
  const { x, y, width, height, borderWidth } = { ...others, ...stated };
  return { request_mode: mode, x, y, width, height, border_width: borderWidth };
}

/** Asks the parent for a new geometry. With XtGeometryAlmost, `reply` is what it would grant. */
export function XtMakeGeometryRequest(
  widget: Widget,
  request: XtWidgetGeometry,
): { result: number; reply: Required<XtWidgetGeometry> } {
  const child = requireClass(widget, RectObj, "XtMakeGeometryRequest");
  const answer = requestGeometry(
    child,
    fromC(request),
    Boolean((request.request_mode ?? 0) & XtCWQueryOnly),
  );
  if (typeof answer === "object") return { result: XtGeometryAlmost, reply: toC(answer, child) };
  return { result: answer === XtGeometryDone ? XtGeometryYes : answer, reply: toC({}, child) };
}

/** Asks a widget's parent for a size. A compromise is returned with the result, where C stores it. */
export function XtMakeResizeRequest(
  widget: Widget,
  width: number,
  height: number,
): { result: number; width: number; height: number } {
  const { result, reply } = XtMakeGeometryRequest(widget, { width, height });
  return { result, width: reply.width, height: reply.height };
}

/** Asks a child what geometry it would like. */
export function XtQueryGeometry(
  widget: Widget,
  intended: XtWidgetGeometry | null = null,
): { result: number; preferred: Required<XtWidgetGeometry> } {
  const child = requireClass(widget, RectObj, "XtQueryGeometry");
  const plan = fromC(intended ?? {});
  const wish = child.queryGeometry(plan);
  const agrees = GEOMETRY_FIELDS.every(
    (field) => wish[field] === undefined || wish[field] === plan[field],
  );
  const disagreement = differences(child, wish) ? XtGeometryAlmost : XtGeometryNo;
  return {
    result: agrees ? XtGeometryYes : disagreement,
    preferred: toC(wish, child),
  };
}

/** For a parent: sets a child's geometry, without negotiation. */
export function XtConfigureWidget(
  widget: Widget,
  x: number,
  y: number,
  width: number,
  height: number,
  borderWidth: number,
): void {
  configure(
    requireClass(widget, RectObj, "XtConfigureWidget"),
    fromC({ x, y, width, height, border_width: borderWidth }),
  );
}

/** For a parent: moves a child, without negotiation. */
export function XtMoveWidget(widget: Widget, x: number, y: number): void {
  configure(requireClass(widget, RectObj, "XtMoveWidget"), fromC({ x, y }));
}

/** For a parent: sets a child's size and border, without negotiation. */
export function XtResizeWidget(
  widget: Widget,
  width: number,
  height: number,
  borderWidth: number,
): void {
  configure(
    requireClass(widget, RectObj, "XtResizeWidget"),
    fromC({ width, height, border_width: borderWidth }),
  );
}

/** A point of the widget in the root's coordinates. */
export function XtTranslateCoords(widget: Widget, x: number, y: number): Point {
  const child = requireClass(widget, RectObj, "XtTranslateCoords");
  if (child instanceof Shell && child.window) {
    const origin = child.window.rootOrigin();
    return { x: x + origin.x, y: y + origin.y };
  }
  const inParent = { x: x + child.x + child.borderWidth, y: y + child.y + child.borderWidth };
  return child instanceof Shell
    ? inParent
    : XtTranslateCoords(child.parent!, inParent.x, inParent.y);
}
