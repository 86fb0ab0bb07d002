import type { CanvasFactory } from "../surfaces/sprites.js";
import { BitmapFont } from "./bitmap-font.js";
import { fixed } from "./fixed.generated.js";
import type { Font, FontData, FontPack } from "./font.js";
import { matchesPattern, styleOf, type FontStyle } from "./font-name.js";
import { OutlineFont } from "./outline-font.js";

export interface FontOptions {
  /** Bitmap fonts to offer beside `fixed`. */
  readonly fonts?: readonly FontPack[];
  /** Draws all text in the browser's outline fonts instead of X's bitmaps. */
  readonly smoothFonts?: boolean;
}

const PATTERN_ALIASES = new Map([
  ["variable", "-*-helvetica-bold-r-normal-*-*-120-*-*-*-*-iso8859-1"],
  ["a14", "-misc-fixed-medium-r-normal--14-*-*-*-*-*-iso8859-1"],
]);

/** The server tries the misc folder first, and within a folder sorts numbers by value. */
function searchKey(name: string): string {
  return `${name.startsWith("-adobe") ? 1 : 0}${name.replace(/\d+/g, (digits) => digits.padStart(4, "0"))}`;
}

function distance(a: FontStyle, b: FontStyle): number {
  return (
    Math.abs(a.size - b.size) +
    (a.generic === b.generic ? 0 : 6) +
    (a.family === b.family ? 0 : 0.5) +
    (a.bold === b.bold ? 0 : 2.5) +
    (a.italic === b.italic ? 0 : 2.5)
  );
}

/** A monospaced outline font is 0.6 em wide; this keeps it on the bitmap font's columns. */
function standInStyle(bitmap: Font): FontStyle {
  const style = styleOf(bitmap.name);
  if (style.generic !== "monospace") return style;
  return { ...style, size: Math.floor((bitmap.textWidth("0") / 0.603) * 10) / 10 };
}

/** A display's fonts. Any name gives a font: the one it names, or else the nearest. */
export class FontCatalog {
  private readonly faces: readonly FontData[];
  private readonly names: readonly (readonly [string, FontData])[];
  private readonly loaded = new Map<string | FontData, Font>();

  constructor(
    private readonly options: FontOptions,
    /** Absent on a headless display, which has only bitmap fonts. */
    private readonly createCanvas?: CanvasFactory,
  ) {
    this.faces = [fixed, ...(options.fonts ?? [])].flat();
    this.names = this.faces
      .flatMap((face) =>
        [face.name, ...face.aliases].map((name) => [name, face, searchKey(name)] as const),
      )
      .sort((a, b) => (a[2] < b[2] ? -1 : 1))
      .map(([name, face]) => [name, face]);
  }

  list(pattern: string): string[] {
    return this.matches(pattern.toLowerCase()).map(([name]) => name);
  }

  load(name: string): Font {
    return this.cached(name, () => {
      const alias = name.trim().toLowerCase();
      const pattern = PATTERN_ALIASES.get(alias) ?? alias;
      const face = this.matches(pattern.replace(/iso(10646-1|8859-15)$/, "iso8859-1"))[0]?.[1];
      return face ? this.open(face) : this.nearest(name, styleOf(pattern));
    });
  }

  private matches(pattern: string): (readonly [string, FontData])[] {
    return this.names.filter(([name]) => matchesPattern(pattern, name));
  }

  private nearest(name: string, style: FontStyle): Font {
    if (this.createCanvas) return new OutlineFont(name, style, this.createCanvas);
    const distanceTo = (face: FontData): number => distance(style, styleOf(face.name));
    const isDescriptive =
      /[-*\d]/.test(name) || style.generic !== "sans-serif" || /helvetica|arial|sans/i.test(name);
    const candidates = isDescriptive ? this.faces : fixed;
    return this.open(
      candidates.reduce((best, face) => (distanceTo(face) < distanceTo(best) ? face : best)),
    );
  }

  private open(face: FontData): Font {
    return this.cached(face, () => {
      let standIn: Font | undefined;
      const outline = (): Font | undefined =>
        (standIn ??=
          this.createCanvas &&
          new OutlineFont(face.name, standInStyle(bitmap), this.createCanvas, face));
      const bitmap: Font = new BitmapFont(face, outline);
      return (this.options.smoothFonts && outline()) || bitmap;
    });
  }

  private cached(key: string | FontData, create: () => Font): Font {
    let font = this.loaded.get(key);
    if (!font) this.loaded.set(key, (font = create()));
    return font;
  }
}
