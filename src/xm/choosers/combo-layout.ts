import { clamp } from "../../render/numbers.js";
import { boundsOf, inset, rect, type Rect, type Size } from "../../render/rect.js";

export interface ComboStyle {
  readonly arrowSize: number;
  readonly arrowSpacing: number;
  readonly highlightThickness: number;
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly shadowThickness: number;
}

export interface ArrowLayout {
  readonly text: Rect;
  readonly arrow: Rect;
  /** Where a press counts as one on the arrow. */
  readonly target: Rect;
}

/** The share of the arrow's square that the triangle takes. The bar under it has the rest. */
const TRIANGLE_SHARE = Math.sqrt(3) / 2;

function frameOf(style: ComboStyle): Size {
  const edge = style.highlightThickness + style.shadowThickness;
  return { width: edge + style.marginWidth, height: edge + style.marginHeight };
}

/** The size of a box whose contents have this size. */
export function framed(style: ComboStyle, width: number, height: number): Size {
  const frame = frameOf(style);
  return { width: width + 2 * frame.width, height: height + 2 * frame.height };
}

function contentOf(style: ComboStyle, size: Size): Rect {
  const frame = frameOf(style);
  return inset(boundsOf(size), frame.width, frame.height);
}

/** A window cannot be empty. */
function windowBox(x: number, y: number, width: number, height: number): Rect {
  return rect(x, y, Math.max(1, width), Math.max(1, height));
}

export function defaultArrowSize(text: Size): number {
  return Math.floor(0.75 * text.height);
}

export function sizeWithList(style: ComboStyle, text: Size, list: Size): Size {
  return framed(style, Math.max(text.width, list.width), text.height + list.height);
}

export function sizeWithArrow(style: ComboStyle, text: Size, list: Size): Size {
  const width = Math.max(text.width, list.width) + style.arrowSpacing + style.arrowSize;
  return framed(style, width, Math.max(text.height, style.arrowSize));
}

export function layOutWithList(
  style: ComboStyle,
  size: Size,
  textHeight: number,
): { text: Rect; list: Rect } {
  const { x, y, width, height } = contentOf(style, size);
  return {
    text: windowBox(x, y, width, textHeight),
    list: windowBox(x, y + textHeight, width, height - textHeight),
  };
}

export function layOutWithArrow(style: ComboStyle, size: Size, isArrowFirst: boolean): ArrowLayout {
  const { x, y, width, height } = contentOf(style, size);
  const { arrowSize } = style;
  const taken = arrowSize + style.arrowSpacing;
  const side = clamp(height, 0, arrowSize);

  const left = isArrowFirst ? x : x + width - arrowSize;
  const top = y + Math.trunc((height - side - 1) / 2);
  return {
    text: windowBox(isArrowFirst ? x + taken : x, y, width - taken, height),
    arrow: rect(left, top, arrowSize, side),
    target: rect(left, y, arrowSize + 1, height + 1),
  };
}

export function glyphWithin({ x, y, width, height }: Rect): { triangle: Rect; bar: Rect } {
  const side = Math.floor(height * TRIANGLE_SHARE);
  const left = x + ((width - side) >> 1);
  return { triangle: rect(left, y, side, side), bar: rect(left, y + side, side, height - side) };
}

/** Where a list drops down from `anchor`, so that all of it is within `screen`. */
export function placeDropDown(anchor: Rect, wantedHeight: number, screen: Rect): Rect {
  const width = Math.min(anchor.width, screen.width);
  const height = Math.min(wantedHeight, screen.height);
  const x = clamp(anchor.x, screen.x, screen.x + screen.width - width);
  const y = clamp(anchor.y + anchor.height, screen.y, screen.y + screen.height - height);
  return rect(x, y, width, height);
}
