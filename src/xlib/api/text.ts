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

/** The same as XLoadQueryFont: one object is both a Font and its XFontStruct. */
export const XLoadFont = XLoadQueryFont;

/** Does nothing: a font stays loaded for as long as its display. */
export function XFreeFont(_display: Display, _font: Font): void {}

/**
 * The names of the display's bitmap fonts that match a pattern with `*` and `?`, up to `most` of
 * them.
 */
export function XListFonts(display: Display, pattern: string, most?: number): string[] {
  return display.fonts.list(pattern).slice(0, most);
}

/** How many pixels the text, or its first `length` UTF-16 units, advances in a font. */
export function XTextWidth(font: Font, text: string, length?: number): number {
  return font.textWidth(text.slice(0, length));
}

/**
 * Returns the font's ascent and descent, and in `overall` the ink and the advance of the text, in
 * place of C's out-parameters.
 */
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

/**
 * Draws text in the GC's font, with its baseline starting at `x`, `y`. The length is optional, and
 * counts UTF-16 units.
 */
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

/**
 * Draws text on a box of the background colour. As in X, the function and fill style do not apply.
 */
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
