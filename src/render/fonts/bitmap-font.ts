import type { Painter } from "../painter.js";
import { rect } from "../rect.js";
import { MemorySurface } from "../surfaces/memory-surface.js";
import type { Font, FontData, XCharStruct } from "./font.js";

interface Glyph extends XCharStruct {
  /** Where the glyph's ink starts on the sheet. */
  readonly sheetX: number;
}

/** A stretch of text that one font draws. */
interface Run {
  readonly run: string;
  /** The fallback font, or undefined if the bitmap font has the glyphs. */
  readonly font?: Font;
}

/**
 * Each glyph is six bytes (code, advance, left bearing, ascent, ink width, ink height) and then
 * its ink, row after row, low bit first. All the ink goes side by side on one sheet.
 */
function decodeGlyphs(encoded: string): [glyphs: Glyph[], sheet: MemorySurface] {
  const bytes = Int8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const glyphs: Glyph[] = [];
  const ink: [x: number, y: number][] = [];
  let sheetX = 0;
  let sheetHeight = 1;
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

type Extents = { -readonly [Field in keyof XCharStruct]: number };

/** Adds `next` to the end of what has been measured so far. */
function appendExtents(
  total: Extents | undefined,
  next: XCharStruct | undefined,
): Extents | undefined {
  if (!next) return total;
  const { lbearing, rbearing, width, ascent, descent } = next;
  if (!total) return { lbearing, rbearing, width, ascent, descent };
  total.lbearing = Math.min(total.lbearing, total.width + lbearing);
  total.rbearing = Math.max(total.rbearing, total.width + rbearing);
  total.width += width;
  total.ascent = Math.max(total.ascent, ascent);
  total.descent = Math.max(total.descent, descent);
  return total;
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
    this.glyphs = glyphs;
    this.sheet = sheet;
    this.defaultGlyph = glyphs[data.defaultChar];
    const largestOf = (field: keyof XCharStruct): number =>
      glyphs.reduce((largest, glyph) => Math.max(largest, glyph[field]), 0);
    this.max_bounds = {
      lbearing: largestOf("lbearing"),
      rbearing: largestOf("rbearing"),
      width: largestOf("width"),
      ascent: largestOf("ascent"),
      descent: largestOf("descent"),
    };
  }

  textWidth(text: string): number {
    let width = 0;
    for (const { run, font } of this.runsOf(text)) {
      if (font) width += font.textWidth(run);
      else for (const character of run) width += this.glyphOf(character)?.width ?? 0;
    }
    return width;
  }

  extents(text: string): XCharStruct {
    let overall: Extents | undefined;
    for (const { run, font } of this.runsOf(text)) {
      if (font) overall = appendExtents(overall, font.extents(run));
      else for (const character of run) overall = appendExtents(overall, this.glyphOf(character));
    }
    return overall ?? { lbearing: 0, rbearing: 0, width: 0, ascent: 0, descent: 0 };
  }

  draw(painter: Painter, x: number, y: number, text: string): void {
    for (const { run, font } of this.runsOf(text)) {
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
    if (!/[\u0100-\uffff]/.test(text)) return [{ run: text }];
    const fallback = this.fallback();
    // A combining mark takes its letter along, so that the canvas can join the two.
    const runs = text.normalize().split(/((?:.\p{M}+|[\u{100}-\u{10ffff}])+)/u);
    return runs.map((run, index) => ({ run, font: index % 2 ? fallback : undefined }));
  }
}
