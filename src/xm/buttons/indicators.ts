import type { Pixel } from "../../render/color.js";
import { FillOpaqueStippled, FillStippled } from "../../render/constants.js";
import type { GC } from "../../render/gc.js";
import { inset, rect, type Point, type Rect } from "../../render/rect.js";
import { intersect, subtract } from "../../render/region.js";
import { scanEllipse, scanPolygon } from "../../render/shapes/polygon.js";
import { strokeWideArc } from "../../render/shapes/arc.js";
import { XmSHADOW_OUT } from "../constants.js";
import { bottomShadowInk, topShadowInk } from "../core/visuals.js";
import { lookOf } from "../display.js";
import { fill, inkOf } from "../drawing/ink.js";
import { drawShadows } from "../drawing/shadows.js";
import { halfTone } from "../pixmaps.js";
import {
  XmINDETERMINATE,
  XmINDICATOR_BOX,
  XmINDICATOR_CHECK,
  XmINDICATOR_CROSS,
  XmINDICATOR_FILL,
  XmN_OF_MANY,
  XmONE_OF_MANY,
  XmONE_OF_MANY_ROUND,
  XmSET,
  XmUNSET,
} from "./constants.js";
import { hasBox, type ToggleControl } from "./toggle-resources.js";
import { strokeWideLines } from "../../render/shapes/wide-line.js";

/** The inks for an indicator's upper and lower edges and for its inside. */
interface Inks {
  readonly upper: GC;
  readonly lower: GC;
  readonly inside: GC | undefined;
  /** 1 if the inside would merge with an edge, and so keeps a pixel clear of it. */
  readonly gap: number;
}

/** A smaller square stays blank. */
const SMALLEST_MARK = 5;

/** The corners of a tick, in 32nds of its square, as measured in a recorded picture. */
const TICK = [
  [0, 15],
  [16, 31],
  [21, 17],
  [31, 3],
  [31, 0],
  [14, 17],
  [6, 9],
  [0, 15],
] as const;

function stippledInk(toggle: ToggleControl, color: Pixel, ground?: Pixel): GC {
  const fill_style = ground === undefined ? FillStippled : FillOpaqueStippled;
  return Object.assign(inkOf(color, undefined, ground), {
    fill_style,
    stipple: halfTone(toggle.display),
    ts_x_origin: 1,
  });
}

function inksFor(toggle: ToggleControl, state: number, selected: Pixel): Inks {
  const color = state === XmSET ? selected : toggle.unselectColor;
  const gap = Number(color === toggle.topShadowColor || color === toggle.bottomShadowColor);
  if (state === XmINDETERMINATE) {
    const edge = stippledInk(toggle, toggle.foreground, toggle.background);
    return {
      upper: edge,
      lower: edge,
      inside: toggle.fillOnSelect ? stippledInk(toggle, selected, color) : undefined,
      gap: 0,
    };
  }
  const light = topShadowInk(toggle);
  const dark = bottomShadowInk(toggle);
  return {
    upper: state === XmSET ? dark : light,
    lower: state === XmSET ? light : dark,
    inside: toggle.fillOnSelect ? inkOf(color) : undefined,
    gap,
  };
}

function drawDiamond(
  toggle: ToggleControl,
  { x, y, width }: Rect,
  { upper, lower, inside, gap }: Inks,
): void {
  const radius = (width - 1) >> 1;
  const rim = toggle.detailShadowThickness && Math.min(toggle.detailShadowThickness, 2) + 1;
  for (let row = -radius; row <= radius; row++) {
    const reach = radius - Math.abs(row);
    const span = (from: number, to: number): Rect =>
      rect(x + radius + from, y + radius + row, to - from + 1, 1);
    const core = reach - rim;
    fill(toggle, row <= 0 ? upper : lower, span(-reach, Math.min(0, -core - 1)));
    fill(toggle, row < 0 ? upper : lower, span(Math.max(1, core + 1), reach));
    if (inside) fill(toggle, inside, span(gap - core, core - gap));
  }
}

function drawCircle(
  toggle: ToggleControl,
  { x, y, width }: Rect,
  { upper, lower, inside, gap }: Inks,
): void {
  const radius = width / 2;
  const centre = { x: x + radius, y: y + radius };
  if (toggle.detailShadowThickness === 1) {
    const half = (ink: GC, degrees: number): void => {
      const arc = {
        x,
        y,
        width: width - 1,
        height: width - 1,
        angle1: 64 * degrees,
        angle2: 64 * 180,
      };
      fill(
        toggle,
        ink,
        ...strokeWideArc(arc, Object.assign(inkOf(0), { line_width: 1 })).flatMap(
          ({ areas }) => areas,
        ),
      );
    };
    if (inside) fill(toggle, inside, ...scanEllipse(centre, radius));
    half(upper, 45);
    return half(lower, 225);
  }
  const core = radius - toggle.detailShadowThickness;
  const rim = subtract(scanEllipse(centre, radius), scanEllipse(centre, core));
  const corner = (across: number, down: number): Point => ({
    x: centre.x + across * radius,
    y: centre.y + down * radius,
  });
  const lit = intersect(rim, scanPolygon([corner(-1, 1), corner(-1, -1), corner(1, -1)]));
  fill(toggle, upper, ...lit);
  fill(toggle, lower, ...subtract(rim, lit));
  if (inside) fill(toggle, inside, ...scanEllipse(centre, core - gap));
}

function markSpans(mark: number, { x, y, width }: Rect): Rect[] {
  if (mark === XmINDICATOR_CHECK) {
    const scaled = (share: number): number => Math.round((share * (width - 1)) / 32);
    const corners = TICK.map(([across, down]) => ({ x: x + scaled(across), y: y + scaled(down) }));
    return [
      ...scanPolygon(corners),
      ...strokeWideLines(corners, Object.assign(inkOf(0), { line_width: 1 })).flatMap(
        ({ areas }) => areas,
      ),
    ];
  }
  return Array.from({ length: width }, (_, row) => row).flatMap((row) =>
    [row, width - 1 - row].map((column) => {
      const from = Math.max(0, column - 1);
      const to = Math.min(width, column + 2);
      return rect(x + from, y + row, to - from, 1);
    }),
  );
}

function markOf(toggle: ToggleControl): number {
  const { indicatorOn } = toggle;
  if (indicatorOn === XmINDICATOR_FILL && lookOf(toggle).enableToggleVisual)
    return XmINDICATOR_CHECK;
  return indicatorOn === XmINDICATOR_BOX
    ? 0
    : indicatorOn & (XmINDICATOR_CHECK | XmINDICATOR_CROSS);
}

function isRound(toggle: ToggleControl): boolean {
  return (
    toggle.indicatorType === XmONE_OF_MANY_ROUND ||
    (toggle.indicatorType === XmONE_OF_MANY && lookOf(toggle).enableToggleVisual)
  );
}

function drawSquare(toggle: ToggleControl, room: Rect, state: number, inks: Inks): void {
  const { indicatorOn, detailShadowThickness } = toggle;
  // A square looks larger than a diamond of the same size, so it is drawn smaller.
  const side = room.width - 3 - Math.trunc((room.width - 10) / 10);
  const shift = (room.width - side) >> 1;
  const box = rect(room.x + shift, room.y + shift, side, side);
  const face = hasBox(indicatorOn) ? inset(box, detailShadowThickness) : box;
  if (hasBox(indicatorOn))
    drawShadows(toggle.drawnIn!, inks.upper, inks.lower, box, detailShadowThickness, XmSHADOW_OUT);
  if (inks.inside) fill(toggle, inks.inside, inset(face, inks.gap));
  const mark = markOf(toggle);
  if (!mark || state === XmUNSET || face.width < SMALLEST_MARK) return;
  const isFaint = state === XmINDETERMINATE || !toggle.isSensitive;
  fill(
    toggle,
    isFaint ? stippledInk(toggle, toggle.foreground) : inkOf(toggle.foreground),
    ...markSpans(mark, face),
  );
}

/** Draws a toggle's indicator in a square of its `indicatorSize`. */
export function drawIndicator(
  toggle: ToggleControl,
  room: Rect,
  state: number,
  selected: Pixel,
): void {
  if (state === XmUNSET && !toggle.visibleWhenOff) return;
  const inks = inksFor(toggle, state, selected);
  if (toggle.indicatorType === XmN_OF_MANY) drawSquare(toggle, room, state, inks);
  else if (isRound(toggle)) drawCircle(toggle, room, inks);
  else drawDiamond(toggle, room, inks);
}
