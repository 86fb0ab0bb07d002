import type { Painter } from "../painter.js";

/** A bitmap font as a font pack stores it. The fields are private to xm-canvas. */
export interface FontData {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly ascent: number;
  readonly descent: number;
  readonly defaultChar: number;
  readonly glyphs: string;
}

/** Bitmap fonts for a display's `fonts` option. Import them from `xm-canvas/fonts/*`. */
export type FontPack = readonly FontData[];

/** The ink and the advance of a character or a string. */
export interface XCharStruct {
  readonly lbearing: number;
  readonly rbearing: number;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

/** A loaded font. It stands for both of Xlib's Font and XFontStruct. */
export interface Font {
  readonly name: string;
  /** The font itself, for programs that set a GC's font to `font.fid`. */
  readonly fid: Font;
  readonly ascent: number;
  readonly descent: number;
  readonly max_bounds: XCharStruct;
  textWidth(text: string): number;
  extents(text: string): XCharStruct;
  /** Draws with the baseline starting at `x`, `y`. */
  draw(painter: Painter, x: number, y: number, text: string): void;
}
