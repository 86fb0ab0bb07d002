import {
  CapProjecting,
  CapRound,
  GXcopy,
  JoinMiter,
  JoinRound,
  LineDoubleDash,
  LineOnOffDash,
} from "../constants.js";
import type { GC } from "../gc.js";
import { itemAt, neighbours } from "../lists.js";
import { isSamePoint, type Point, type Rect } from "../rect.js";
import { regionOf, subtract } from "../region.js";
import { DashCursor, type Dash, type Stroke } from "./dashes.js";
import { scanEllipse, scanPolygon } from "./polygon.js";

/** A place on a path, and the unit vector along which the path runs there. */
export interface Heading extends Point {
  readonly dx: number;
  readonly dy: number;
}

/** X bevels a corner that is sharper than this. */
const SHARPEST_MITER = Math.cos((11 * Math.PI) / 180);

/** The point that lies `ahead` along the heading and `aside` to its right. */
export function offset({ x, y, dx, dy }: Heading, ahead: number, aside: number): Point {
  return { x: x + dx * ahead - dy * aside, y: y + dy * ahead + dx * aside };
}

function band(at: Heading, from: number, to: number, half: number): Rect[] {
  return scanPolygon([
    offset(at, from, -half),
    offset(at, to, -half),
    offset(at, to, half),
    offset(at, from, half),
  ]);
}

/** What a GC's cap style adds at the start (-1) or the end (1) of a line. */
export function cap(at: Heading, side: -1 | 1, gc: GC): Rect[] {
  const half = gc.line_width / 2;
  if (gc.cap_style === CapRound) return scanEllipse(at, half);
  return gc.cap_style === CapProjecting ? band(at, 0, side * half, half) : [];
}

/** The wedge that fills the outside of a corner. */
function join(arriving: Heading, leaving: Heading, gc: GC): Rect[] {
  const half = gc.line_width / 2;
  if (gc.join_style === JoinRound) return scanEllipse(leaving, half);
  const turn = arriving.dx * leaving.dy - arriving.dy * leaving.dx;
  const cosine = arriving.dx * leaving.dx + arriving.dy * leaving.dy;
  const outside = turn > 0 ? -half : half;
  const isMitered = gc.join_style === JoinMiter && -cosine < SHARPEST_MITER;
  const tip = isMitered ? [offset(arriving, (half * Math.abs(turn)) / (1 + cosine), outside)] : [];
  return scanPolygon([leaving, offset(arriving, 0, outside), ...tip, offset(leaving, 0, outside)]);
}

/** Gathers the pieces of one wide path, so that no pixel of it is drawn twice. */
export class WideStroke {
  readonly dash: DashCursor;
  private readonly pieces: Dash[] = [];

  constructor(private readonly gc: GC) {
    this.dash = new DashCursor(gc);
  }

  /** Adds to the dash or the gap that the path has reached. */
  add(spans: Rect[], isInk: boolean = this.dash.isInk): void {
    if (isInk || this.gc.line_style !== LineOnOffDash) this.pieces.push({ isInk, areas: spans });
  }

  /** Dashes a stretch of the path. Says whether it ended in ink. */
  addDashes(
    length: number,
    headingAt: (distance: number) => Heading,
    body: (from: number, to: number) => Rect[],
  ): boolean {
    let endsInInk = this.dash.isInk;
    for (let from = 0; from < length - 1e-9;) {
      const to = Math.min(length, from + this.dash.remaining);
      endsInInk = this.dash.isInk;
      if (this.dash.isDrawn) this.add(body(from, to));
      if (this.gc.line_style === LineOnOffDash && endsInInk) {
        if (from > 0) this.add(cap(headingAt(from), -1, this.gc));
        if (to < length) this.add(cap(headingAt(to), 1, this.gc));
      }
      this.dash.advance(to - from);
      from = to;
    }
    return endsInInk;
  }

  finish(): Stroke {
    if (this.gc.function === GXcopy && this.gc.line_style === LineDoubleDash) return this.pieces;
    const ink = regionOf(this.pieces.flatMap(({ isInk, areas }) => (isInk ? areas : [])));
    const gaps = regionOf(this.pieces.flatMap(({ isInk, areas }) => (isInk ? [] : areas)));
    return [
      { isInk: false, areas: subtract(gaps, ink) },
      { isInk: true, areas: ink },
    ];
  }
}

/** A path with a width, which X defines as a polygon. */
export function strokeWideLines(points: readonly Point[], gc: GC): Stroke {
  const stroke = new WideStroke(gc);
  const path = points.filter((point, index) => !isSamePoint(point, points[index - 1]));
  if (path.length === 1) {
    for (const side of [-1, 1] as const)
      stroke.add(cap({ ...itemAt(path, 0), dx: 1, dy: 0 }, side, gc));
  }

  type End = readonly [Heading, isInk: boolean];
  const connect = ([arriving, wasInk]: End, [leaving, isInk]: End): void => {
    if (gc.line_style !== LineOnOffDash || (wasInk && isInk))
      stroke.add(join(arriving, leaving, gc), isInk);
    else if (wasInk) stroke.add(cap(arriving, 1, gc), true);
    else if (isInk) stroke.add(cap(leaving, -1, gc), true);
  };
  let first: End | undefined;
  let last: End | undefined;
  for (const [from, to] of neighbours(path)) {
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const heading = { ...from, dx: (to.x - from.x) / length, dy: (to.y - from.y) / length };
    const start: End = [heading, stroke.dash.isInk];
    first ??= start;
    const endsInInk = stroke.addDashes(
      length,
      (distance) => ({ ...heading, ...offset(heading, distance, 0) }),
      (near, far) => band(heading, near, far, gc.line_width / 2),
    );
    if (last) connect(last, start);
    // The server keeps its place in the pattern in whole pixels.
    stroke.dash.advance(stroke.dash.remaining % 1 || 0);
    last = [{ ...heading, ...to }, endsInInk];
  }

  if (first && last && isSamePoint(first[0], last[0])) {
    connect(last, first);
  } else if (first && last) {
    stroke.add(cap(first[0], -1, gc), first[1]);
    stroke.add(cap(last[0], 1, gc), last[1]);
  }
  return stroke.finish();
}
