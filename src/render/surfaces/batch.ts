import type { Pixel } from "../color.js";
import type { Rect } from "../rect.js";
import type { MemorySurface } from "./memory-surface.js";

/** A stored pixel as the bytes red, green, blue and alpha, read as one little-endian word. */
export function wordOf(pixel: number): number {
  return (~pixel & 0xff000000) | ((pixel & 0xff) << 16) | (pixel & 0xff00) | ((pixel >> 16) & 0xff);
}

/** Gathers drawing in an ImageData, which is transparent wherever nothing has been drawn. */
export class Batch {
  private readonly words: Int32Array;
  private readonly stride: number;

  constructor(readonly image: ImageData) {
    this.words = new Int32Array(image.data.buffer);
    this.stride = image.width;
  }

  get isOpaque(): boolean {
    return !this.words.includes(0);
  }

  holds({ x, y, width, height }: Rect): boolean {
    return x >= 0 && y >= 0 && x + width <= this.stride && y + height <= this.image.height;
  }

  fill({ x, y, width, height }: Rect, pixel: Pixel): void {
    const { words, stride } = this;
    const word = wordOf(pixel);
    for (let start = y * stride + x, rows = height; rows > 0; rows--, start += stride) {
      if (width === 1) words[start] = word;
      else words.fill(word, start, start + width);
    }
  }

  /** Copies an opaque image, whose corner lies at `x`, `y`; or, given a `tint`, paints that through it. */
  copy(area: Rect, source: MemorySurface, x: number, y: number, tint: Pixel | undefined): void {
    const { words, stride } = this;
    const { pixels } = source;
    const ink = wordOf(tint ?? 0);
    for (let row = area.y; row < area.y + area.height; row++) {
      const from = (row - y) * source.width + area.x - x;
      const to = row * stride + area.x;
      for (let at = 0; at < area.width; at++) {
        const pixel = pixels[from + at]!;
        if (tint === undefined) words[to + at] = wordOf(pixel);
        else if (pixel) words[to + at] = ink;
      }
    }
  }
}
