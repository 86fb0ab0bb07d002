import { FillSolid, GXcopy } from "../../render/constants.js";
import type { Drawable } from "../../render/drawable.js";
import type { Font, XCharStruct } from "../../render/fonts/font.js";
import { createGC, type GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { rect } from "../../render/rect.js";
import type { Display } from "../display.js";

/** The font for an alias, an XLFD or a pattern. If there is none, the nearest: it never fails. */
export function XLoadQueryFont(display: Display, name: string): Font {
  return display.fonts.load(name);
}

export { XLoadQueryFont as XLoadFont };

export function XFreeFont(_display: Display, _font: Font): void {}

/** The names of the bitmap fonts that match a pattern. */
export function XListFonts(display: Display, pattern: string, most?: number): string[] {
  return display.fonts.list(pattern).slice(0, most);
}

export function XTextWidth(font: Font, text: string, length?: number): number {
  return font.textWidth(text.slice(0, length));
}

export function XTextExtents(
  font: Font,
  text: string,
  length?: number,
): { direction: number; font_ascent: number; font_descent: number; overall: XCharStruct } {
  return {
    direction: 0,
    font_ascent: font.ascent,
    font_descent: font.descent,
    overall: font.extents(text.slice(0, length)),
  };
}

/** `y` is the baseline. */
export function XDrawString(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  text: string,
  length?: number,
): void {
  const painter = Painter.for(drawable, gc);
  if (painter)
    (gc.font || display.fonts.load("fixed")).draw(painter, x | 0, y | 0, text.slice(0, length));
}

/** Draws on a box of the background colour. As in X, the function and fill style do not apply. */
export function XDrawImageString(
  display: Display,
  drawable: Drawable,
  gc: GC,
  x: number,
  y: number,
  text: string,
  length?: number,
): void {
  const font = gc.font || display.fonts.load("fixed");
  const plain = createGC({ ...gc, function: GXcopy, fill_style: FillSolid });
  const box = rect(
    x | 0,
    (y | 0) - font.ascent,
    XTextWidth(font, text, length),
    font.ascent + font.descent,
  );
  Painter.for(drawable, plain)?.fill(box, true);
  XDrawString(display, drawable, plain, x, y, text, length);
}
