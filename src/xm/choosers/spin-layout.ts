import { clamp } from "../../render/numbers.js";
import { rect, type Point, type Rect, type Size } from "../../render/rect.js";
import * as Xm from "./constants.js";

export interface SpinStyle {
  readonly arrowLayout: number;
  readonly arrowSize: number;
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly shadowThickness: number;
  readonly spacing: number;
}

export interface SpinLayout<Child> {
  readonly children: ReadonlyMap<Child, Point>;
  readonly increment: Rect;
  readonly decrement: Rect;
}

/** The room between a shadow and the margin. */
const SHADOW_GAP = 2;

function isStacked({ arrowLayout }: SpinStyle): boolean {
  return arrowLayout === Xm.XmARROWS_END || arrowLayout === Xm.XmARROWS_BEGINNING;
}

function frameOf({ shadowThickness }: SpinStyle): number {
  return shadowThickness && shadowThickness + SHADOW_GAP;
}

export function spinBoxSize(style: SpinStyle, children: readonly Size[]): Size {
  const { arrowSize, spacing } = style;
  const stacked = isStacked(style);
  const arrows = stacked
    ? { width: arrowSize, height: 2 * arrowSize + spacing }
    : { width: 2 * arrowSize + spacing, height: arrowSize };
  const width = children.reduce((sum, child) => sum + child.width + spacing, arrows.width);
  const height = Math.max(
    arrows.height + 2 * style.marginHeight,
    ...children.map((child) => child.height),
  );
  return {
    width: width + 2 * (style.marginWidth + frameOf(style)),
    height: height + 2 * frameOf(style),
  };
}

/** How many columns of arrows come before the children. Right to left, only the arrows change sides. */
function columnsBefore(style: SpinStyle, isMirrored: boolean): number {
  const { arrowLayout } = style;
  if (arrowLayout === Xm.XmARROWS_SPLIT) return 1;
  const isAtEnd = arrowLayout === Xm.XmARROWS_END || arrowLayout === Xm.XmARROWS_FLAT_END;
  if (isAtEnd !== isMirrored) return 0;
  return isStacked(style) ? 1 : 2;
}

/** One row, from the left. In less room than was `wanted`, the margins go first and then the spacing. */
export function layOutSpinBox<Child extends Size>(
  style: SpinStyle,
  children: readonly Child[],
  { width, height }: Size,
  wanted: Size,
  isMirrored: boolean,
): SpinLayout<Child> {
  const { arrowSize, marginWidth } = style;
  const arrowColumns = isStacked(style) ? 1 : 2;
  const shortfall = wanted.width - width;
  const squeeze = Math.ceil((shortfall - 2 * marginWidth) / (children.length + arrowColumns));
  const spacing = clamp(style.spacing - squeeze, 0, style.spacing);
  const middle = (size: number): number => Math.trunc((height - size) / 2);
  let next = shortfall > 0 ? 0 : marginWidth + frameOf(style);
  const take = (length: number): number => {
    const start = next;
    next += length + spacing;
    return start;
  };
  const takeColumns = (length: number): number[] => Array.from({ length }, () => take(arrowSize));

  const before = takeColumns(columnsBefore(style, isMirrored));
  const places = new Map(
    children.map((child) => [child, { x: take(child.width), y: middle(child.height) }]),
  );
  const [left = 0, right = 0] = [...before, ...takeColumns(arrowColumns - before.length)];
  const arrowAt = (x: number, y: number): Rect => rect(x, y, arrowSize, arrowSize);
  const centred = middle(isStacked(style) ? 2 * arrowSize + style.spacing : arrowSize);
  const top = height < wanted.height ? Math.min(0, centred) : centred;
  if (isStacked(style)) {
    const below = top + arrowSize + style.spacing;
    return { children: places, increment: arrowAt(left, top), decrement: arrowAt(left, below) };
  }
  return {
    children: places,
    increment: arrowAt(isMirrored ? left : right, top),
    decrement: arrowAt(isMirrored ? right : left, top),
  };
}
