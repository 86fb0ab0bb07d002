import type { Painter } from "../painter.js";
import { rect } from "../rect.js";
import { MemorySurface } from "../surfaces/memory-surface.js";
import type { Font, FontData, XCharStruct } from "./font.js";

interface Glyph extends XCharStruct {
  /** Where the glyph's ink starts on the sheet. */
  readonly sheetX: number;
}

/** A stretch of text that one font draws. */
type Run = readonly [text: string, font: Font | undefined];

/**
 * Each glyph is six bytes (code, advance, left bearing, ascent, ink width, ink height) and then
 * its ink, row after row, low bit first. All the ink goes side by side on one sheet.
 */
function decodeGlyphs(encoded: string): [glyphs: Glyph[], sheet: MemorySurface] {
  const bytes = Int8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const glyphs: Glyph[] = [];
  const ink: [x: number, y: number][] = [];
  let [sheetX, sheetHeight] = [0, 1];
  for (let at = 0; at < bytes.length;) {
    const [code = 0, width = 0, lbearing = 0, ascent = 0, columns = 0, rows = 0] = bytes.subarray(
      at,
      (at += 6),
    );
    glyphs[code & 0xff] = {
      lbearing,
      rbearing: lbearing + columns,
      width,
      ascent,
      descent: rows - ascent,
      sheetX,
    };
    for (let bit = 0; bit < columns * rows; bit++) {
      if ((bytes[at + (bit >> 3)]! >> (bit & 7)) & 1)
        ink.push([sheetX + (bit % columns), Math.floor(bit / columns)]);
    }
    at += Math.ceil((columns * rows) / 8);
    sheetX += columns;
    sheetHeight = Math.max(sheetHeight, rows);
  }
  const sheet = new MemorySurface(sheetX, sheetHeight);
  for (const [x, y] of ink) sheet.pixels[y * sheet.width + x] = 1;
  return [glyphs, sheet];
}

function followedBy(first: XCharStruct | undefined, next: XCharStruct): XCharStruct {
  const { lbearing, rbearing, width, ascent, descent } = next;
  if (!first) return { lbearing, rbearing, width, ascent, descent };
  return {
    lbearing: Math.min(first.lbearing, first.width + lbearing),
    rbearing: Math.max(first.rbearing, first.width + rbearing),
    width: first.width + width,
    ascent: Math.max(first.ascent, ascent),
    descent: Math.max(first.descent, descent),
  };
}

/** One of the X server's Latin-1 fonts, pixel for pixel. */
export class BitmapFont implements Font {
  readonly name: string;
  readonly fid: Font = this;
  readonly ascent: number;
  readonly descent: number;
  readonly max_bounds: XCharStruct;
  private readonly glyphs: readonly (Glyph | undefined)[];
  private readonly defaultGlyph: Glyph | undefined;
  private readonly sheet: MemorySurface;

  constructor(
    data: FontData,
    /** Draws the characters beyond Latin-1. Without it they show as the default glyph. */
    private readonly fallback: () => Font | undefined,
  ) {
    ({ name: this.name, ascent: this.ascent, descent: this.descent } = data);
    const [glyphs, sheet] = decodeGlyphs(data.glyphs);
    [this.glyphs, this.sheet, this.defaultGlyph] = [glyphs, sheet, glyphs[data.defaultChar]];
    const most = (field: keyof XCharStruct): number =>
      glyphs.reduce((largest, glyph) => Math.max(largest, glyph[field]), 0);
    this.max_bounds = {
      lbearing: most("lbearing"),
      rbearing: most("rbearing"),
      width: most("width"),
      ascent: most("ascent"),
      descent: most("descent"),
    };
  }

  textWidth(text: string): number {
    let width = 0;
    for (const [run, font] of this.runsOf(text)) {
      if (font) width += font.textWidth(run);
      else for (const character of run) width += this.glyphOf(character)?.width ?? 0;
    }
    return width;
  }

  extents(text: string): XCharStruct {
    let overall: XCharStruct | undefined;
    for (const [run, font] of this.runsOf(text)) {
      const parts = font
        ? [font.extents(run)]
        : Array.from(run, (character) => this.glyphOf(character));
      for (const part of parts) if (part) overall = followedBy(overall, part);
    }
    return overall ?? { lbearing: 0, rbearing: 0, width: 0, ascent: 0, descent: 0 };
  }

  draw(painter: Painter, x: number, y: number, text: string): void {
    for (const [run, font] of this.runsOf(text)) {
      if (font) {
        font.draw(painter, x, y, run);
        x += font.textWidth(run);
      } else {
        for (const character of run) x += this.drawGlyph(painter, x, y, character);
      }
    }
  }

  private drawGlyph(painter: Painter, x: number, y: number, character: string): number {
    const glyph = this.glyphOf(character);
    if (!glyph) return 0;
    const { lbearing, rbearing, ascent, descent, sheetX } = glyph;
    const ink = rect(x + lbearing, y - ascent, rbearing - lbearing, ascent + descent);
    painter.stencil(ink, this.sheet, ink.x - sheetX, ink.y);
    return glyph.width;
  }

  private glyphOf(character: string): Glyph | undefined {
    return this.glyphs[character.charCodeAt(0)] ?? this.defaultGlyph;
  }

  private runsOf(text: string): Run[] {
    if (!/[\u0100-\uffff]/.test(text)) return [[text, undefined]];
    const fallback = this.fallback();
    // A combining mark takes its letter along, so that the canvas can join the two.
    const runs = text.normalize().split(/((?:.\p{M}+|[\u{100}-\u{10ffff}])+)/u);
    return runs.map((run, index) => [run, index % 2 ? fallback : undefined]);
  }
}
