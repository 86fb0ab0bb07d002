import { cssColor, WHITE, type Pixel } from "../color.js";
import { moved, rect, type Rect } from "../rect.js";
import { Batch } from "./batch.js";
import { MemorySurface } from "./memory-surface.js";
import { PixelScale } from "./pixel-scale.js";
import { Sprites, type CanvasContext, type CanvasFactory } from "./sprites.js";
import type { Surface } from "./surface.js";

/** Larger sources are usually back buffers, which change too often to be worth caching. */
const LARGEST_CACHED_IMAGE = 128 * 128;
const LARGEST_CACHED_MASK = 512 * 512;
const LARGEST_BATCH = 4096 * 2560;

/** A surface that paints straight to a 2D context, at the resolution of the device. */
export class CanvasSurface implements Surface {
  scale = new PixelScale(1);
  private sprites: Sprites;
  private fillPixel: Pixel | undefined;
  private batch: Batch | undefined;

  constructor(
    readonly context: CanvasContext,
    private readonly createCanvas: CanvasFactory,
    /** Whether other code draws with the context too. */
    private readonly isShared: boolean = false,
  ) {
    this.sprites = new Sprites(createCanvas, this.scale);
  }

  /** Forgets all that was cached, after a change of pixel ratio or a lost context. */
  reset(pixelRatio: number): void {
    this.scale = new PixelScale(pixelRatio);
    this.sprites = new Sprites(this.createCanvas, this.scale);
    this.forgetContextState();
  }

  /** To be called when anything else may have touched the context; resizing its canvas does. */
  forgetContextState(): void {
    this.fillPixel = undefined;
  }

  /** Thousands of calls to a context cost several times as much as one large image. */
  beginBatch(): void {
    const { context, scale } = this;
    const width = context.canvas.width / scale.ratio;
    const height = context.canvas.height / scale.ratio;
    if (!this.isShared && scale.period === 1 && width * height <= LARGEST_BATCH)
      this.batch ??= new Batch(context.createImageData(Math.ceil(width), Math.ceil(height)));
  }

  endBatch(): void {
    const { batch, context, scale } = this;
    this.batch = undefined;
    if (!batch) return;
    const { width, height } = batch.image;
    if (scale.ratio === 1 && batch.isOpaque) return context.putImageData(batch.image, 0, 0);
    const layer = this.createCanvas(width, height);
    layer.putImageData(batch.image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(layer.canvas, 0, 0, scale.edge(width), scale.edge(height));
  }

  fillRect(area: Rect, pixel: Pixel): void {
    if (this.batch?.holds(area)) return this.batch.fill(area, pixel);
    this.endBatch();
    const { x, y, width, height } = this.scale.toDevice(area);
    this.setFill(pixel);
    this.context.fillRect(x, y, width, height);
  }

  copyArea(area: Rect, source: Surface, x: number, y: number): void {
    if (source instanceof MemorySurface) {
      this.blit(area, source, x, y, LARGEST_CACHED_IMAGE);
    } else if (source === this && this.canShift(x, y)) {
      this.endBatch();
      this.drawImage(area, this.context.canvas, x, y);
    } else {
      this.blit(area, source.read(moved(area, -x, -y)), area.x, area.y, 0);
    }
  }

  canShift(x: number, y: number): boolean {
    return this.scale.phase(x) === 0 && this.scale.phase(y) === 0;
  }

  paintMask(area: Rect, mask: MemorySurface, x: number, y: number, pixel: Pixel): void {
    this.blit(area, mask, x, y, LARGEST_CACHED_MASK, pixel);
  }

  drawText(area: Rect, text: string, font: string, x: number, y: number, pixel: Pixel): void {
    this.endBatch();
    const { context, scale } = this;
    const clip = scale.toDevice(area);
    this.setFill(pixel);
    context.save();
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
    context.translate(scale.edge(x), scale.edge(y));
    context.scale(scale.ratio, scale.ratio);
    context.font = font;
    context.textAlign = "left";
    context.textBaseline = "alphabetic";
    context.fillText(text, 0, 0);
    context.restore();
  }

  read(area: Rect): MemorySurface {
    this.endBatch();
    const { scale } = this;
    const { x, y, width, height } = scale.toDevice(area);
    const device = MemorySurface.fromRgba(this.context.getImageData(x, y, width, height));
    return MemorySurface.generate(
      area,
      (column, row) =>
        device.at(scale.edge(area.x + column) - x, scale.edge(area.y + row) - y) & WHITE,
    );
  }

  private setFill(pixel: Pixel): void {
    if (this.isShared || pixel !== this.fillPixel)
      this.context.fillStyle = cssColor((this.fillPixel = pixel));
  }

  private blit(
    area: Rect,
    source: MemorySurface,
    x: number,
    y: number,
    cacheLimit: number,
    tint?: Pixel,
  ): void {
    if (this.batch?.holds(area) && (tint !== undefined || !source.translucent))
      return this.batch.copy(area, source, x, y, tint);
    this.endBatch();
    if (source.pixels.length <= cacheLimit && !source.isTemporary) {
      this.drawImage(area, this.sprites.cached(source, { x, y }, tint), x, y);
    } else {
      const corner = { x: area.x, y: area.y };
      const image = this.sprites.temporary(source, moved(area, -x, -y), corner, tint);
      this.drawImage(area, image, area.x, area.y);
    }
  }

  /** Copies device pixels one to one from an image whose corner lies at `x`, `y`. */
  private drawImage(area: Rect, image: CanvasImageSource, x: number, y: number): void {
    const to = this.scale.toDevice(area);
    const from = rect(to.x - this.scale.edge(x), to.y - this.scale.edge(y), to.width, to.height);
    this.context.drawImage(
      image,
      from.x,
      from.y,
      from.width,
      from.height,
      to.x,
      to.y,
      to.width,
      to.height,
    );
  }
}
