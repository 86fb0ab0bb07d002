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

function edgeOf(bar: BarValues): number {
  return bar.highlightThickness + bar.shadowThickness;
}

/** The room within the shadow: along the bar, and across it. */
function roomIn(bar: BarValues): { along: number; across: number } {
  const width = Math.max(1, bar.width - 2 * edgeOf(bar));
  const height = Math.max(1, bar.height - 2 * edgeOf(bar));
  return bar.orientation === XmHORIZONTAL
    ? { along: width, across: height }
    : { along: height, across: width };
}

export function boxOf(bar: BarValues, { start, length }: Span): Rect {
  const { across } = roomIn(bar);
  return bar.orientation === XmHORIZONTAL
    ? rect(start, edgeOf(bar), length, across)
    : rect(edgeOf(bar), start, across, length);
}

function areArrowsFirst(bar: BarValues): boolean {
  return (bar.showArrows === XmMIN_SIDE) !== isReversed(bar);
}

export function trackOf(bar: BarValues): Track {
  const { along, across } = roomIn(bar);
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
  const arrow = bar.showArrows === XmNONE ? 0 : roomIn(bar).across + 1;
  if (bar.showArrows === XmEACH_SIDE) return { before: arrow, after: arrow };
  return areArrowsFirst(bar) ? { before: 2 * arrow, after: 0 } : { before: 0, after: 2 * arrow };
}

/** How many values the slider can move through. */
export function travelOf({ minimum, maximum, sliderSize }: BarValues): number {
  return maximum - minimum - sliderSize;
}

/** Motif works in single precision, which decides where a slider goes that falls between two pixels. */
function toPixels(values: number, pixels: number, range: number): number {
  return range > 0 ? Math.round(Math.fround(Math.fround(values) * Math.fround(pixels / range))) : 0;
}

export function sliderOf(bar: BarValues): Span {
  const { trough } = trackOf(bar);
  const range = bar.maximum - bar.minimum;
  const steps = bar.value - bar.minimum;
  if (isThermometer(bar)) {
    const length = Math.max(1, toPixels(steps, trough.length, range));
    return { start: trough.start + (isReversed(bar) ? trough.length - length : 0), length };
  }
  const inProportion = toPixels(bar.sliderSize, trough.length, range);
  const length = Math.min(trough.length, Math.max(SHORTEST_SLIDER, inProportion));
  const ahead = isReversed(bar) ? travelOf(bar) - steps : steps;
  const offset =
    inProportion > SHORTEST_SLIDER
      ? toPixels(ahead, trough.length, range)
      : toPixels(ahead, trough.length - length, travelOf(bar));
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
