import type { Pixel } from "../color.js";
import { boundsOf, type Point, type Rect, type Size } from "../rect.js";
import { wordOf } from "./batch.js";
import { TRANSPARENT, type MemorySurface } from "./memory-surface.js";
import type { PixelScale } from "./pixel-scale.js";

export type CanvasContext = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Makes an off-screen canvas. */
export type CanvasFactory = (width: number, height: number) => CanvasContext;

interface Sprite {
  readonly version: number;
  readonly context: CanvasContext;
}

const CACHED_PIXELS = 4 * 1024 * 1024;
/** A canvas costs this much however small it is, which also bounds their number. */
const PIXELS_OF_OVERHEAD = 1024;

/** Browsers copy a canvas that is rewritten while in use, so an oversized one is slow. */
function isReusable(canvas: Size, width: number, height: number): boolean {
  const fits = canvas.width >= width && canvas.height >= height;
  return fits && canvas.width * canvas.height <= 16 * (width * height + PIXELS_OF_OVERHEAD);
}

/** Images and tinted masks as canvases at device resolution, ready for `drawImage`. */
export class Sprites {
  private cache = new WeakMap<MemorySurface, Map<number, Sprite>>();
  private cachedPixels = 0;
  private scratch: CanvasContext | undefined;

  constructor(
    private readonly createCanvas: CanvasFactory,
    private readonly scale: PixelScale,
  ) {}

  /** The whole of `source` as it looks with its corner at `at`. */
  cached(source: MemorySurface, at: Point, tint?: Pixel): CanvasImageSource {
    const key = ((tint ?? -1) * 16 + this.scale.phase(at.x)) * 16 + this.scale.phase(at.y);
    const known = this.cache.get(source)?.get(key);
    if (known?.version === source.version) return known.context.canvas;

    const { width, height } = this.scale.toDevice({ ...boundsOf(source), ...at });
    if (!known) this.reserve(width * height + PIXELS_OF_OVERHEAD);
    const context = known?.context ?? this.createCanvas(width, height);
    this.upload(context, source, boundsOf(source), at, tint);
    const variants = this.cache.get(source) ?? new Map<number, Sprite>();
    this.cache.set(source, variants.set(key, { version: source.version, context }));
    return context.canvas;
  }

  /** Just `part` of `source`, in the corner of a canvas that the next call overwrites. */
  temporary(source: MemorySurface, part: Rect, at: Point, tint?: Pixel): CanvasImageSource {
    const { width, height } = this.scale.toDevice({ ...part, ...at });
    if (!this.scratch || !isReusable(this.scratch.canvas, width, height))
      this.scratch = this.createCanvas(width, height);
    this.upload(this.scratch, source, part, at, tint);
    return this.scratch.canvas;
  }

  /** Counts a new sprite, and empties the cache if that takes it past its bound. */
  private reserve(pixels: number): void {
    this.cachedPixels += pixels;
    if (this.cachedPixels <= CACHED_PIXELS) return;
    this.cache = new WeakMap();
    this.cachedPixels = pixels;
  }

  private upload(
    to: CanvasContext,
    source: MemorySurface,
    part: Rect,
    at: Point,
    tint?: Pixel,
  ): void {
    const columns = this.scale.sources(at.x, part.width);
    const rows = this.scale.sources(at.y, part.height);
    const image = to.createImageData(columns.length, rows.length);
    const words = new Int32Array(image.data.buffer);
    let out = 0;
    for (const row of rows) {
      const start = (part.y + row) * source.width + part.x;
      for (const column of columns) {
        const stored = source.pixels[start + column]!;
        if (tint === undefined) words[out++] = wordOf(stored);
        else words[out++] = wordOf(stored ? tint : TRANSPARENT);
      }
    }
    to.putImageData(image, 0, 0);
  }
}
