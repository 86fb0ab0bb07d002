import { EvenOddRule } from "../constants.js";
import type { Painter } from "../painter.js";
import type { Point } from "../rect.js";
import { fillArc, strokeWideArc, type XArc } from "./arc.js";
import type { Stroke } from "./dashes.js";
import { scanPolygon } from "./polygon.js";
import { strokeThinArc } from "./thin-arc.js";
import { strokeThinLines } from "./thin-line.js";
import { strokeWideLines } from "./wide-line.js";

function paintStroke(painter: Painter, stroke: Stroke): void {
  for (const { areas, isInk } of stroke) for (const area of areas) painter.fill(area, !isInk);
}

export function paintLines(painter: Painter, points: readonly Point[]): void {
  const { gc } = painter;
  paintStroke(painter, gc.line_width ? strokeWideLines(points, gc) : strokeThinLines(points, gc));
}

export function paintArc(painter: Painter, arc: XArc): void {
  const { gc } = painter;
  paintStroke(painter, gc.line_width ? strokeWideArc(arc, gc) : strokeThinArc(arc, gc));
}

export function paintFilledArc(painter: Painter, arc: XArc): void {
  for (const span of fillArc(arc, painter.gc)) painter.fill(span);
}

export function paintPolygon(painter: Painter, corners: readonly Point[]): void {
  for (const span of scanPolygon(corners, painter.gc.fill_rule === EvenOddRule)) painter.fill(span);
}
