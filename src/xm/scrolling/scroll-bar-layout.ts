import { clamp } from "../../render/numbers.js";
import { rect, type Rect } from "../../render/rect.js";
import { XmHORIZONTAL, XmNONE } from "../constants.js";
import { XmEACH_SIDE, XmMIN_SIDE } from "./constants.js";
import { isReversed, isThermometer } from "./slider-resources.js";

/** A stretch along the length of a scroll bar, in pixels from its left or top. */
export interface Span {
  readonly start: number;
  readonly length: number;
}

/** The resources that decide where a scroll bar's parts are. */
export interface BarValues {
  readonly width: number;
  readonly height: number;
  readonly highlightThickness: number;
  readonly shadowThickness: number;
  readonly orientation: number;
  readonly processingDirection: number;
  readonly showArrows: number;
  readonly slidingMode: number;
  readonly minimum: number;
  readonly maximum: number;
  readonly sliderSize: number;
  readonly value: number;
}

export interface Track {
  /** Where the slider travels. */
  readonly trough: Span;
  /** The arrow that points left or up, and the other. Empty if there are none. */
  readonly arrows: readonly Span[];
}

const SHORTEST_SLIDER = 6;
/** Keeps an exact half pixel from being rounded down by the error in the arithmetic. */
const TIE_BREAK = 1e-6;

function edgeOf(bar: BarValues): number {
  return bar.highlightThickness + bar.shadowThickness;
}

/** The room within the shadow: along the bar, and across it. */
function roomIn(bar: BarValues): [along: number, across: number] {
  const [width, height] = [bar.width, bar.height].map((size) =>
    Math.max(1, size - 2 * edgeOf(bar)),
  );
  return bar.orientation === XmHORIZONTAL ? [width!, height!] : [height!, width!];
}

export function boxOf(bar: BarValues, { start, length }: Span): Rect {
  const [, across] = roomIn(bar);
  return bar.orientation === XmHORIZONTAL
    ? rect(start, edgeOf(bar), length, across)
    : rect(edgeOf(bar), start, across, length);
}

function areArrowsFirst(bar: BarValues): boolean {
  return (bar.showArrows === XmMIN_SIDE) !== isReversed(bar);
}

export function trackOf(bar: BarValues): Track {
  const [along, across] = roomIn(bar);
  const edge = edgeOf(bar);
  if (bar.showArrows === XmNONE) return { trough: { start: edge, length: along }, arrows: [] };
  const size = clamp((along - SHORTEST_SLIDER - 2) >> 1, 0, across);
  const length = Math.max(1, along - 2 * (size + 1));
  const parts = (trough: number, ...arrows: number[]): Track => ({
    trough: { start: edge + trough, length },
    arrows: arrows.map((start) => ({ start: edge + start, length: size })),
  });
  if (bar.showArrows === XmEACH_SIDE) return parts(size + 1, 0, along - size);
  return areArrowsFirst(bar)
    ? parts(2 * size + 2, 0, size)
    : parts(0, along - 2 * size, along - size);
}

/** What the arrows take up at each end of a bar that is long enough for them. */
export function arrowRoomOf(bar: BarValues): { before: number; after: number } {
  const arrow = bar.showArrows === XmNONE ? 0 : roomIn(bar)[1] + 1;
  if (bar.showArrows === XmEACH_SIDE) return { before: arrow, after: arrow };
  return areArrowsFirst(bar) ? { before: 2 * arrow, after: 0 } : { before: 0, after: 2 * arrow };
}

/** How many values the slider can move through. */
export function travelOf({ minimum, maximum, sliderSize }: BarValues): number {
  return maximum - minimum - sliderSize;
}

/** The slider's length before rounding. */
function exactLength(bar: BarValues, trough: Span): number {
  const share = (bar.sliderSize * trough.length) / (bar.maximum - bar.minimum);
  const length = Math.round(share) > SHORTEST_SLIDER ? share : SHORTEST_SLIDER;
  return isThermometer(bar) ? 0 : Math.min(trough.length, length);
}

export function sliderOf(bar: BarValues): Span {
  const { trough } = trackOf(bar);
  const [travel, exact] = [travelOf(bar), exactLength(bar, trough)];
  const pixelsFor = (steps: number): number =>
    travel > 0 ? Math.round((steps * (trough.length - exact)) / travel + TIE_BREAK) : 0;
  const steps = bar.value - bar.minimum;
  if (isThermometer(bar)) {
    const length = Math.max(1, pixelsFor(steps));
    return { start: trough.start + (isReversed(bar) ? trough.length - length : 0), length };
  }
  const length = Math.round(exact);
  const offset = pixelsFor(isReversed(bar) ? travel - steps : steps);
  return { start: trough.start + Math.min(offset, trough.length - length), length };
}

/** The value that puts the start of the slider, or the free end of a thermometer, at `position`. */
export function valueAt(bar: BarValues, position: number): number {
  const { trough } = trackOf(bar);
  const travel = travelOf(bar);
  const room = trough.length - (isThermometer(bar) ? 0 : sliderOf(bar).length);

  const steps =
    room > 0 ? clamp(Math.round(((position - trough.start) * travel) / room), 0, travel) : 0;
  return bar.minimum + (isReversed(bar) ? travel - steps : steps);
}
