import type { Painter } from "../painter.js";
import { isEmpty, intersection, boundingBox, rect } from "../rect.js";
import { MemorySurface } from "../surfaces/memory-surface.js";
import type { CanvasContext, CanvasFactory } from "../surfaces/sprites.js";
import type { Font, XCharStruct } from "./font.js";
import type { FontStyle } from "./font-name.js";

function cssFont({ family, generic, bold, italic, size }: FontStyle): string {
  const named = family ? `"${family.replace(/[^\p{L}\p{N} _-]/gu, "")}", ` : "";
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${named}${generic}`;
}

/** One of the browser's own fonts. */
export class OutlineFont implements Font {
  readonly fid: Font = this;
  readonly ascent: number;
  readonly descent: number;
  readonly max_bounds: XCharStruct;
  private readonly css: string;
  private readonly ruler: CanvasContext;

  constructor(
    readonly name: string,
    style: FontStyle,
    private readonly createCanvas: CanvasFactory,
    /** The line height to keep, when this font stands in for a bitmap font. */
    line?: Pick<Font, "ascent" | "descent">,
  ) {
    this.css = cssFont(style);
    this.ruler = createCanvas(1, 1);
    this.ruler.font = this.css;
    const metrics = this.ruler.measureText("W");
    this.ascent = line?.ascent ?? Math.round(metrics.fontBoundingBoxAscent || 0.8 * style.size);
    this.descent = line?.descent ?? Math.round(metrics.fontBoundingBoxDescent || 0.2 * style.size);
    this.max_bounds = { ...this.extents("W"), ascent: this.ascent, descent: this.descent };
  }

  textWidth(text: string): number {
    return Math.ceil(this.ruler.measureText(text).width);
  }

  extents(text: string): XCharStruct {
    const metrics = this.ruler.measureText(text);
    return {
      lbearing: Math.floor(-metrics.actualBoundingBoxLeft),
      rbearing: Math.ceil(metrics.actualBoundingBoxRight),
      width: Math.ceil(metrics.width),
      ascent: Math.ceil(metrics.actualBoundingBoxAscent),
      descent: Math.ceil(metrics.actualBoundingBoxDescent),
    };
  }

  draw(painter: Painter, x: number, y: number, text: string): void {
    const { lbearing, rbearing, ascent, descent } = this.extents(text);
    const ink = rect(
      x + lbearing - 1,
      y - ascent - 1,
      rbearing - lbearing + 2,
      ascent + descent + 2,
    );
    const area = intersection(ink, boundingBox(painter.clip));
    if (isEmpty(area) || painter.text(area, text, this.css, x, y)) return;

    // Pixmaps, stipples and raster functions need the text as a bitmap.
    const context = this.createCanvas(area.width, area.height);
    context.font = this.css;
    context.fillText(text, x - area.x, y - area.y);
    const coverage = MemorySurface.fromRgba(context.getImageData(0, 0, area.width, area.height));
    const mask = coverage.map((pixel) => Number(pixel >>> 24 < 160));
    mask.isTemporary = true;
    painter.stencil(area, mask, area.x, area.y);
  }
}
