import { clamp } from "../../render/numbers.js";
import { rect, type Point, type Rect, type Size } from "../../render/rect.js";

// Worked out along the scale and across it. A vertical scale is a horizontal one transposed, except
// that its title stands beside it rather than lying along it.

/** What the layout needs to know of a scale. */
export interface ScaleParts {
  readonly isHorizontal: boolean;
  readonly isRightToLeft: boolean;
  /** The scroll bar's size where the program has given it, and otherwise 0. */
  readonly bar: Size;
  readonly highlightThickness: number;
  readonly shadowThickness: number;
  /** In pixels; 0 for a thermometer. */
  readonly sliderLength: number;
  readonly title?: Size;
  /** The room that the value's text needs, if it is shown. */
  readonly value?: Size;
  readonly isValueOutermost: boolean;
  readonly areLabelsReversed: boolean;
  /** The tick marks or labels, from the top or the left; or if reversed, from the right. */
  readonly labels: readonly Size[];
}

export interface ScaleLayout {
  readonly bar: Rect;
  readonly title: Point;
  /** The strip that the value's text moves in. */
  readonly value: Rect;
  /** The strip that the labels lie in. */
  readonly labels: Rect;
}

/** The scroll bar's default size within its highlight. */
const [BAR_LENGTH, BAR_BREADTH] = [100, 15];
/** Between the value's text and what lies beside it. */
export const VALUE_GAP = 3;

function along(parts: ScaleParts, size: Size | undefined): number {
  return (parts.isHorizontal ? size?.width : size?.height) ?? 0;
}

function across(parts: ScaleParts, size: Size | undefined): number {
  return (parts.isHorizontal ? size?.height : size?.width) ?? 0;
}

function boxOf(
  parts: ScaleParts,
  start: number,
  side: number,
  length: number,
  breadth: number,
): Rect {
  return parts.isHorizontal
    ? rect(start, side, length, breadth)
    : rect(side, start, breadth, length);
}

function largest(sizes: readonly number[]): number {
  return sizes.reduce((most, size) => Math.max(most, size), 0);
}

/** From an end of the bar to the middle of a slider that rests there. */
function reachOf(parts: ScaleParts): number {
  return parts.highlightThickness + parts.shadowThickness + (parts.sliderLength >> 1);
}

/** How far the outermost labels, or the value, stick out before the bar and after it. */
function overhangsOf(parts: ScaleParts): [number, number] {
  const { labels, value, isHorizontal } = parts;
  const edge = parts.highlightThickness + parts.shadowThickness;
  const beyond = (length: number): number => (length >> 1) - reachOf(parts);
  const [first, last] = [labels[0], labels.at(-1)].map((label) =>
    labels.length > 1 ? Math.max(0, beyond(along(parts, label)) - edge) : 0,
  );
  const text = value ? beyond(along(parts, value) - VALUE_GAP) : 0;
  const [before, after] =
    text <= 0 ? [0, 0] : isHorizontal ? [text - edge, text + edge] : [text + 1, text];
  const ends: [number, number] = [Math.max(first!, before), Math.max(last!, after)];
  return parts.areLabelsReversed ? [ends[1], ends[0]] : ends;
}

function naturalBarLength(parts: ScaleParts): number {
  const usual = BAR_LENGTH + 2 * parts.highlightThickness;
  const count = parts.labels.length;
  const longest = largest(parts.labels.map((label) => along(parts, label)));
  if (count < 2) return Math.max(usual, longest);
  return 2 * reachOf(parts) + Math.max(usual - 2 * (longest >> 1), (count - 1) * longest);
}

/** The breadths of the strips that lie side by side. */
function stripsOf(parts: ScaleParts): Record<"labels" | "value" | "bar" | "title", number> {
  const { title } = parts;
  return {
    labels: largest(parts.labels.map((label) => across(parts, label))),
    value: across(parts, parts.value),
    bar: across(parts, parts.bar) || BAR_BREADTH + 2 * parts.highlightThickness,
    title: title ? across(parts, title) + (title.height >> 2) : 0,
  };
}

export function preferredScaleSize(parts: ScaleParts): Size {
  const [before, after] = overhangsOf(parts);
  const length = before + (along(parts, parts.bar) || naturalBarLength(parts)) + after;
  const { labels, value, bar, title } = stripsOf(parts);
  const { width, height } = boxOf(
    parts,
    0,
    0,
    Math.max(length, along(parts, parts.title)),
    labels + value + bar + title,
  );
  return { width, height };
}

/** The title and the bar keep to the bottom or the right; spare room goes to the other side. */
export function layOutScale(parts: ScaleParts, size: Size): ScaleLayout {
  const { isHorizontal, isRightToLeft, isValueOutermost } = parts;
  const [before, after] = overhangsOf(parts);
  const strips = stripsOf(parts);
  const length = along(parts, size);
  const room = across(parts, size) - strips.bar;
  // When there is too little room, the title is the first to be cut off.
  const barSide = clamp(
    strips.labels + strips.value,
    Math.max(0, room - strips.title),
    Math.max(0, room),
  );
  const strip = (start: number, side: number, extent: number, breadth: number): Rect =>
    boxOf(
      parts,
      start,
      isRightToLeft && !isHorizontal ? size.width - side - breadth : side,
      extent,
      breadth,
    );
  const isCramped = length < along(parts, preferredScaleSize(parts));
  const barLength = (!isCramped && along(parts, parts.bar)) || Math.max(1, length - before - after);
  const title = strip(0, barSide + strips.bar, 0, strips.title);
  return {
    bar: strip(before, barSide, barLength, strips.bar),
    title: {
      x: isRightToLeft && isHorizontal ? length - along(parts, parts.title) : title.x,
      y: title.y,
    },
    value: strip(
      0,
      barSide - strips.value - (isValueOutermost ? strips.labels : 0),
      length,
      strips.value,
    ),
    labels: strip(0, isValueOutermost ? barSide - strips.labels : 0, length, strips.labels),
  };
}

/** Spreads the labels evenly from `first` to `last`, each against the bar's side of the strip. */
export function placeLabels(parts: ScaleParts, strip: Rect, first: number, last: number): Point[] {
  const { labels, isHorizontal, isRightToLeft } = parts;
  return labels.map((label, at) => {
    const rank = parts.areLabelsReversed ? labels.length - 1 - at : at;
    const length = along(parts, label);
    const start =
      labels.length > 1
        ? first + Math.floor((rank * (last - first)) / (labels.length - 1)) - (length >> 1)
        : (first + last - length) >> 1;
    if (isHorizontal) return { x: start, y: strip.y + strip.height - label.height };
    return { x: strip.x + (isRightToLeft ? 0 : strip.width - label.width), y: start };
  });
}
