import { WHITE, type Pixel } from "./color.js";
import { FillSolid, FillStippled, FillTiled, GXcopy, IncludeInferiors } from "./constants.js";
import { Pixmap, pixelsOf, type Drawable, type Target } from "./drawable.js";
import type { GC } from "./gc.js";
import { boundsOf, intersection, moved, rect, wrap, type Rect } from "./rect.js";
import { clip, intersect, translate, type ReadonlyRegion } from "./region.js";
import { MemorySurface, TRANSPARENT } from "./surfaces/memory-surface.js";
import type { Surface } from "./surfaces/surface.js";

/** The colour for a point of the drawable, or TRANSPARENT to leave it alone. */
type Shader = (x: number, y: number) => number;

/** Patterns are repeated to at least this size, so that a fill takes few blits. */
const SMALLEST_PATTERN = 64;

/** The four bits of a GX function are its truth table. */
function rasterOp(table: number, source: number, destination: number): number {
  return (
    (table & 1 ? source & destination : 0) |
    (table & 2 ? source & ~destination : 0) |
    (table & 4 ? ~source & destination : 0) |
    (table & 8 ? ~source & ~destination : 0)
  );
}

function patternOf({ fill_style: style, tile, stipple }: GC): MemorySurface | undefined {
  const pixmap = style !== FillSolid && (style === FillTiled ? tile : stipple);
  return pixmap ? pixelsOf(pixmap) : undefined;
}

/** Carries out one drawing request: applies a GC's clip, fill style and function to a drawable. */
export class Painter {
  /** Everything that the request may touch, in the drawable's coordinates. */
  readonly clip: ReadonlyRegion;
  private readonly allPlanes: number;
  private readonly clipMask: MemorySurface | undefined;
  /** The tile or stipple in force, if any. */
  private readonly pattern: MemorySurface | undefined;
  /** Whether pixels are simply replaced, which surfaces can do for themselves. */
  private readonly overwrites: boolean;
  /** The clip, in the usual case: one rectangle, to be overwritten with one colour. */
  private readonly plainClip: Rect | undefined;

  private constructor(
    private readonly target: Target,
    depth: number,
    readonly gc: GC,
  ) {
    const { clip_mask: mask, clip_x_origin: x, clip_y_origin: y } = gc;
    this.clipMask = mask instanceof Pixmap ? pixelsOf(mask) : undefined;
    this.pattern = patternOf(gc);
    const bounds = mask instanceof Pixmap ? [boundsOf(mask)] : mask;
    this.clip = bounds ? intersect(target.clip, translate(bounds, x, y)) : target.clip;
    this.allPlanes = depth === 1 ? 1 : WHITE;
    this.overwrites = gc.function === GXcopy && (~gc.plane_mask & this.allPlanes) === 0;
    const isPlain = this.clip.length === 1 && this.isDirect() && gc.fill_style === FillSolid;
    this.plainClip = isPlain ? this.clip[0] : undefined;
  }

  /** Undefined when there is nothing to draw on. */
  static for(drawable: Drawable, gc: GC): Painter | undefined {
    const target = drawable.target(gc.subwindow_mode === IncludeInferiors);
    return target?.clip.length ? new Painter(target, drawable.depth, gc) : undefined;
  }

  /** Fills in the GC's fill style. The gaps of a double dash swap the ink for the background. */
  fill(area: Rect, isGap: boolean = false): void {
    const ink = isGap ? this.gc.background : this.gc.foreground;
    if (this.plainClip) {
      const part = this.clippedOnSurface(area, this.plainClip);
      return part && this.target.surface.fillRect(part, ink & this.allPlanes);
    }
    const { pattern } = this;
    for (const part of clip(this.clip, area)) {
      if (!this.isDirect()) this.shade(part, this.fillShader(ink));
      else if (pattern) this.fillWithPattern(part, pattern, ink);
      else this.target.surface.fillRect(this.onSurface(part), ink & this.allPlanes);
    }
  }

  /** Fills, within `area`, where `mask` is set; its corner lies at `x`, `y`. */
  stencil(area: Rect, mask: MemorySurface, x: number, y: number): void {
    if (this.plainClip) {
      const { target } = this;
      const part = this.clippedOnSurface(area, this.plainClip);
      return (
        part &&
        target.surface.paintMask(
          part,
          mask,
          x + target.x,
          y + target.y,
          this.gc.foreground & this.allPlanes,
        )
      );
    }
    for (const part of clip(this.clip, area)) {
      if (this.isDirect() && !this.pattern) {
        this.paintMask(part, mask, x, y, this.gc.foreground);
      } else {
        const fill = this.fillShader(this.gc.foreground);
        this.shade(part, (atX, atY) => (mask.at(atX - x, atY - y) ? fill(atX, atY) : TRANSPARENT));
      }
    }
  }

  /** Lets the surface draw text in a CSS font. Returns false if the surface or this GC does not allow that. */
  text(area: Rect, text: string, font: string, x: number, y: number): boolean {
    const { surface, x: dx, y: dy } = this.target;
    if (!surface.drawText || !this.isDirect() || this.pattern) return false;
    for (const part of clip(this.clip, area)) {
      surface.drawText(this.onSurface(part), text, font, x + dx, y + dy, this.gc.foreground);
    }
    return true;
  }

  /** Copies `region` from `source`, whose corner lies at `x`, `y`. */
  copy(region: ReadonlyRegion, source: Surface, x: number, y: number): void {
    const parts = intersect(this.clip, region).slice();
    if (source === this.target.surface) {
      // Each part must be read before a neighbour overwrites it.
      const right = x + this.target.x > 0;
      const down = y + this.target.y > 0;
      parts.sort((a, b) => (down ? b.y - a.y : a.y - b.y) || (right ? b.x - a.x : a.x - b.x));
    }
    for (const part of parts) {
      if (this.isDirect()) {
        this.copyPart(part, source, x, y);
      } else {
        const pixels = source.read(moved(part, -x, -y));
        this.shade(part, (atX, atY) => pixels.at(atX - part.x, atY - part.y));
      }
    }
  }

  /** Paints the foreground where `bits` is set and the background elsewhere in `region`. */
  expand(region: ReadonlyRegion, bits: MemorySurface, x: number, y: number): void {
    const { foreground, background } = this.gc;
    for (const part of intersect(this.clip, region)) {
      if (this.isDirect()) {
        this.target.surface.fillRect(this.onSurface(part), background & this.allPlanes);
        this.paintMask(part, bits, x, y, foreground);
      } else {
        this.shade(
          part,
          (atX, atY) => (bits.at(atX - x, atY - y) ? foreground : background) & WHITE,
        );
      }
    }
  }

  /** Whether the surface can do the work itself, with no need to go a pixel at a time. */
  private isDirect(): boolean {
    return this.overwrites && !this.clipMask;
  }

  /** The part of an area within `bounds`, in the surface's coordinates; undefined if there is none. */
  private clippedOnSurface({ x, y, width, height }: Rect, bounds: Rect): Rect | undefined {
    const left = Math.max(x, bounds.x);
    const top = Math.max(y, bounds.y);
    const across = Math.min(x + width, bounds.x + bounds.width) - left;
    const down = Math.min(y + height, bounds.y + bounds.height) - top;
    if (!(across > 0 && down > 0)) return undefined;
    return { x: left + this.target.x, y: top + this.target.y, width: across, height: down };
  }

  private onSurface(area: Rect): Rect {
    return moved(area, this.target.x, this.target.y);
  }

  private copyPart(part: Rect, source: Surface, x: number, y: number): void {
    const { target } = this;
    target.surface.copyArea(this.onSurface(part), source, x + target.x, y + target.y);
  }

  private paintMask(part: Rect, mask: MemorySurface, x: number, y: number, ink: Pixel): void {
    const { target } = this;
    target.surface.paintMask(
      this.onSurface(part),
      mask,
      x + target.x,
      y + target.y,
      ink & this.allPlanes,
    );
  }

  private fillWithPattern(part: Rect, pattern: MemorySurface, ink: Pixel): void {
    const { fill_style: style, background, ts_x_origin: originX, ts_y_origin: originY } = this.gc;
    const sheet = pattern.repeatedTo(SMALLEST_PATTERN);
    const isOpaque = style !== FillTiled && style !== FillStippled;
    if (isOpaque) this.target.surface.fillRect(this.onSurface(part), background & this.allPlanes);
    const left = part.x - wrap(part.x - originX, pattern.width);
    const top = part.y - wrap(part.y - originY, pattern.height);
    for (let y = top; y < part.y + part.height; y += sheet.height) {
      for (let x = left; x < part.x + part.width; x += sheet.width) {
        const piece = intersection(part, rect(x, y, sheet.width, sheet.height));
        if (style === FillTiled) this.copyPart(piece, sheet, x, y);
        else this.paintMask(piece, sheet, x, y, isOpaque ? this.gc.foreground : ink);
      }
    }
  }

  private fillShader(ink: Pixel): Shader {
    const { fill_style: style, foreground, background, ts_x_origin, ts_y_origin } = this.gc;
    const { pattern } = this;
    if (!pattern) return () => ink & WHITE;
    const on = (style === FillStippled ? ink : foreground) & WHITE;
    const off = style === FillStippled ? TRANSPARENT : background & WHITE;
    return (x, y) => {
      const value = pattern.at(
        wrap(x - ts_x_origin, pattern.width),
        wrap(y - ts_y_origin, pattern.height),
      );
      if (style === FillTiled) return value;
      return value ? on : off;
    };
  }

  /** The general case, a pixel at a time. It reads the surface back only for a raster function. */
  private shade(part: Rect, shader: Shader): void {
    const { gc, clipMask, allPlanes } = this;
    const before = this.overwrites ? undefined : this.target.surface.read(this.onSurface(part));
    const after = MemorySurface.generate(part, (column, row) => {
      const x = part.x + column;
      const y = part.y + row;
      if (clipMask?.at(x - gc.clip_x_origin, y - gc.clip_y_origin) === 0) return TRANSPARENT;
      const source = shader(x, y);
      if (source >>> 24 === 255) return TRANSPARENT;
      if (!before) return source & (allPlanes | TRANSPARENT);
      const old = before.at(column, row);
      return (
        ((rasterOp(gc.function, source, old) & gc.plane_mask) | (old & ~gc.plane_mask)) & allPlanes
      );
    });
    after.isTemporary = true;
    this.copyPart(part, after, part.x, part.y);
  }
}
