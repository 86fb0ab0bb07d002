import { rect, type Point, type Rect, type Size } from "../../render/rect.js";

// Worked out along the scale and across it. A vertical scale is a horizontal one transposed, except
// that its title stands beside it rather than lying along it.

/** The room for the value's text, with its gap. */
export interface ValueRoom extends Size {
  readonly ascent: number;
  readonly descent: number;
}

/** What the layout needs to know of a scale. */
export interface ScaleParts<Label extends Size = Size> {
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
  readonly value?: ValueRoom;
  /** What the arrows take up at each end of the bar. */
  readonly arrows: { readonly before: number; readonly after: number };
  readonly isValueOutermost: boolean;
  readonly areLabelsReversed: boolean;
  /** The tick marks or labels, from the top or the left; or if reversed, from the right. */
  readonly labels: readonly Label[];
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
const BAR_LENGTH = 100;
const BAR_BREADTH = 15;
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

function edgeOf(parts: ScaleParts): number {
  return parts.highlightThickness + parts.shadowThickness;
}

/** From an end of the bar to the middle of a slider that rests there. */
function reachOf(parts: ScaleParts): number {
  return edgeOf(parts) + ((parts.sliderLength + 1) >> 1);
}

/** The room before the bar and after it, for what sticks out beyond its ends. */
interface Overhangs {
  readonly before: number;
  readonly after: number;
  /** What the preferred size allows for `after`. If it is more, the bar takes the difference. */
  readonly wantedAfter: number;
}

function overhangsOf(parts: ScaleParts): Overhangs {
  const { labels, value, arrows } = parts;
  const edge = edgeOf(parts);
  const beyond = (length: number): number => (length >> 1) - reachOf(parts);
  const ofLabel = (label: Size | undefined): number =>
    labels.length > 1 ? beyond(along(parts, label)) - edge : 0;
  const first = ofLabel(parts.areLabelsReversed ? labels.at(-1) : labels[0]) - arrows.before;
  const last = ofLabel(parts.areLabelsReversed ? labels[0] : labels.at(-1)) - arrows.after;
  const text = value ? beyond(along(parts, value) - VALUE_GAP) : -edge;
  const head = text - arrows.before;
  const tail = text - arrows.after;
  // Beside a thermometer, the text's baseline is level with the end of the column.
  const standsOnColumn = value && !parts.isHorizontal && parts.sliderLength === 0;
  const textBefore = Math.max(
    0,
    standsOnColumn ? value.ascent - 2 * edge - arrows.before : head - edge,
  );
  const textAfter = standsOnColumn ? value.descent - arrows.after : tail + edge;
  // Negative when the bar gets back some of the room that was left before it.
  const textEnd = Math.max(0, head) + Math.max(0, tail) - textBefore;
  return {
    before: Math.max(first, textBefore),
    after: last > 0 ? Math.max(last, textEnd) : textEnd,
    wantedAfter: Math.max(0, last, textAfter),
  };
}

function naturalBarLength(parts: ScaleParts): number {
  const usual = BAR_LENGTH + 2 * parts.highlightThickness;
  const count = parts.labels.length;
  const longest = largest(parts.labels.map((label) => along(parts, label)));
  if (count < 2) return Math.max(usual, longest);
  return 2 * reachOf(parts) + Math.max(usual, count * longest) - 2 * (longest >> 1);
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
  const { before, wantedAfter } = overhangsOf(parts);
  const length = before + (along(parts, parts.bar) || naturalBarLength(parts)) + wantedAfter;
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

/** Where the bar begins across the scale, when `room` is left for all the rest. */
function barSideOf(parts: ScaleParts, room: number): number {
  const { labels, value, title } = stripsOf(parts);
  if (room >= labels + value + title) return room - title;
  // The gap beside the value goes first, and then the title is cut off.
  if (room >= labels + value) return labels + Math.max(0, value - VALUE_GAP);
  return Math.max(0, room);
}

/** The title and the bar keep to the bottom or the right; spare room goes to the other side. */
export function layOutScale(parts: ScaleParts, size: Size): ScaleLayout {
  const { isHorizontal, isRightToLeft, isValueOutermost } = parts;
  const { before, after, wantedAfter } = overhangsOf(parts);
  const strips = stripsOf(parts);
  const length = along(parts, size);
  const barSide = barSideOf(parts, across(parts, size) - strips.bar);
  const strip = (start: number, side: number, extent: number, breadth: number): Rect =>
    boxOf(
      parts,
      start,
      isRightToLeft && !isHorizontal ? size.width - side - breadth : side,
      extent,
      breadth,
    );
  const isCramped = length < along(parts, preferredScaleSize(parts));
  const given = isCramped ? 0 : along(parts, parts.bar);
  const barLength = given || Math.max(1, length - before - (isCramped ? wantedAfter : after));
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
export function placeLabels<Label extends Size>(
  parts: ScaleParts<Label>,
  strip: Rect,
  first: number,
  last: number,
): Map<Label, Point> {
  const { labels, isHorizontal, isRightToLeft } = parts;
  // Motif adds up the steps in single precision, so the last label can fall a pixel short.
  const step = Math.fround((last - first) / (labels.length - 1));
  const places = new Map<Label, Point>();
  let middle = first;
  for (const label of parts.areLabelsReversed ? labels.toReversed() : labels) {
    const length = along(parts, label);
    const start =
      labels.length > 1 ? Math.floor(middle) - (length >> 1) : (first + last - length) >> 1;
    const place = isHorizontal
      ? { x: start, y: strip.y + strip.height - label.height }
      : { x: strip.x + (isRightToLeft ? 0 : strip.width - label.width), y: start };
    places.set(label, place);
    middle = Math.fround(middle + step);
  }
  return places;
}
