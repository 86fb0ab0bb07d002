import { boundsOf, contains, inset, rect } from "../render/rect.js";
import type { Point, Rect, Size } from "../render/rect.js";
import * as Mwm from "../xm/shells/constants.js";

/** What the shape of a frame depends on, besides its size. */
export interface FrameStyle {
  readonly decorations: number;
  readonly border: number;
  /** The height that a title bar has, if there is one. */
  readonly barHeight: number;
}

/** How far a frame reaches beyond its client: `top` above it, and `side` on the other three sides. */
export interface Extents {
  readonly top: number;
  readonly side: number;
}

export type TitlePart = "menu" | "title" | "minimize" | "maximize";

/** The sides that a resize moves: -1 for the left or top, 1 for the right or bottom, 0 for neither. */
export type Edges = Point;

export function extentsOf({ decorations, border, barHeight }: FrameStyle): Extents {
  return { top: border + (decorations & Mwm.MWM_DECOR_TITLE ? barHeight : 0), side: border };
}

export function framed({ x, y, width, height }: Rect, { top, side }: Extents): Rect {
  return rect(x - side, y - top, width + 2 * side, height + top + side);
}

export function unframed(frame: Rect, { top, side }: Extents): Rect {
  return framed(frame, { top: -top, side: -side });
}

/** The parts of the title bar that the frame has, from left to right. */
export function titleParts(size: Size, style: FrameStyle): [TitlePart, Rect][] {
  const { decorations, border, barHeight } = style;
  if (!(decorations & Mwm.MWM_DECOR_TITLE)) return [];
  const widthOf = (button: number): number => (decorations & button ? barHeight : 0);
  const menu = widthOf(Mwm.MWM_DECOR_MENU);
  const minimize = widthOf(Mwm.MWM_DECOR_MINIMIZE);
  const maximize = widthOf(Mwm.MWM_DECOR_MAXIMIZE);
  const title = size.width - 2 * border - menu - minimize - maximize;
  const parts: [TitlePart, Rect][] = [];
  let x = border;
  for (const [part, width] of Object.entries({ menu, title, minimize, maximize })) {
    if (width <= 0 || x + width > size.width - border) continue;
    parts.push([part as TitlePart, rect(x, border, width, barHeight)]);
    x += width;
  }
  return parts;
}

/** How far the corner handles reach along each side. */
export function cornerSize({ width, height }: Size, { border, barHeight }: FrameStyle): Size {
  const along = (length: number): number => Math.min(border + barHeight, Math.floor(length / 3));
  return { width: along(width), height: along(height) };
}

/** What the resize handle at a point of the frame moves, if there is one there. */
export function handleAt(size: Size, style: FrameStyle, { x, y }: Point): Edges | undefined {
  const whole = boundsOf(size);
  const isOnBorder = contains(whole, x, y) && !contains(inset(whole, style.border), x, y);
  if (!isOnBorder || !(style.decorations & Mwm.MWM_DECOR_RESIZEH)) return undefined;
  const corner = cornerSize(size, style);
  const end = (at: number, length: number, reach: number): number =>
    at < reach ? -1 : Number(at >= length - reach);
  return { x: end(x, size.width, corner.width), y: end(y, size.height, corner.height) };
}
