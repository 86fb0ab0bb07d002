import type { Pixel } from "../color.js";
import { DataError } from "../data-error.js";
import { MAX_IMAGE_PIXELS, MAX_IMAGE_SIDE } from "../limits.js";
import { boundsOf, moved, type Rect, type Size } from "../rect.js";
import type { Surface } from "./surface.js";

/** The top byte of a stored pixel is its transparency, so that plain colours are opaque. */
export const TRANSPARENT = 0xff000000;

/** A typed array's own methods cost more to call than a loop over this many pixels. */
const SHORTEST_BULK_ROW = 64;

/** Pixels as the bytes red, green, blue and alpha, like a canvas's ImageData. */
export interface RgbaImage extends Size {
  readonly data: Uint8ClampedArray | Uint8Array;
}

/** Any record with these fields is one, so there is no class to test for. */
export function isRgbaImage(source: string | object): source is RgbaImage {
  return typeof source === "object" && "data" in source;
}

export function checkImageSize(width: number, height: number): void {
  const size = `${width}x${height}`;
  if (!(width >= 1 && height >= 1)) throw new DataError(`an image cannot be ${size}`);
  if (Math.max(width, height) > MAX_IMAGE_SIDE || width * height > MAX_IMAGE_PIXELS) {
    throw new DataError(
      `an image of ${size} is past the limit of ${MAX_IMAGE_SIDE} a side and ${MAX_IMAGE_PIXELS} pixels`,
    );
  }
}

export function blend(over: number, under: Pixel): Pixel {
  const transparency = over >>> 24;
  if (transparency === 0) return over;
  if (transparency === 255) return under;
  const mix = (shift: number): number => {
    const above = (over >> shift) & 0xff;
    const below = (under >> shift) & 0xff;
    return Math.round((above * (255 - transparency) + below * transparency) / 255) << shift;
  };
  return mix(16) | mix(8) | mix(0);
}

/** A surface in a typed array: the headless screen, and every pixmap. */
export class MemorySurface implements Surface {
  readonly pixels: Uint32Array;
  /** Counts changes, so that a canvas can tell when its copy is stale. */
  version = 0;
  /** Whether any pixel may be less than opaque. */
  translucent = false;
  /** Whether it is drawn only once, and so not worth caching. */
  isTemporary = false;
  private repeated: { readonly version: number; readonly sheet: MemorySurface } | undefined;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Uint32Array(width * height);
  }

  static generate(size: Size, pixelAt: (x: number, y: number) => number): MemorySurface {
    const surface = new MemorySurface(size.width, size.height);
    let allBits = 0;
    for (let y = 0, at = 0; y < size.height; y++) {
      for (let x = 0; x < size.width; x++) allBits |= surface.pixels[at++] = pixelAt(x, y);
    }
    surface.translucent = allBits >>> 24 !== 0;
    return surface;
  }

  static fromRgba(image: RgbaImage): MemorySurface {
    const { data, width } = image;
    return MemorySurface.generate(image, (x, y) => {
      const at = 4 * (y * width + x);
      return (~data[at + 3]! << 24) | (data[at]! << 16) | (data[at + 1]! << 8) | data[at + 2]!;
    });
  }

  at(x: number, y: number): number {
    return this.pixels[y * this.width + x]!;
  }

  map(convert: (pixel: number) => number): MemorySurface {
    return MemorySurface.generate(this, (x, y) => convert(this.at(x, y)));
  }

  /** This surface as a tile, repeated until each side is at least `side` long. */
  repeatedTo(side: number): MemorySurface {
    const { width, height, version } = this;
    if (width >= side && height >= side) return this;
    if (this.repeated?.version !== version) {
      const size = {
        width: Math.ceil(side / width) * width,
        height: Math.ceil(side / height) * height,
      };
      this.repeated = {
        version,
        sheet: MemorySurface.generate(size, (x, y) => this.at(x % width, y % height)),
      };
    }
    return this.repeated.sheet;
  }

  fillRect({ x, y, width, height }: Rect, pixel: Pixel): void {
    const { pixels, width: stride } = this;
    this.version++;
    for (let start = y * stride + x, rows = height; rows > 0; rows--, start += stride) {
      if (width > SHORTEST_BULK_ROW) pixels.fill(pixel, start, start + width);
      else for (let at = start; at < start + width; at++) pixels[at] = pixel;
    }
  }

  copyArea(area: Rect, source: Surface, x: number, y: number): void {
    if (source === this || !(source instanceof MemorySurface)) {
      this.copyArea(area, source.read(moved(area, -x, -y)), area.x, area.y);
      return;
    }
    this.version++;
    const { pixels } = this;
    const isBulk = area.width > SHORTEST_BULK_ROW && !source.translucent;
    for (let row = area.y; row < area.y + area.height; row++) {
      const from = (row - y) * source.width + area.x - x;
      const to = row * this.width + area.x;
      if (isBulk) pixels.set(source.pixels.subarray(from, from + area.width), to);
      else
        for (let at = 0; at < area.width; at++)
          pixels[to + at] = blend(source.pixels[from + at]!, pixels[to + at]!);
    }
  }

  paintMask(area: Rect, mask: MemorySurface, x: number, y: number, pixel: Pixel): void {
    this.version++;
    const { pixels } = this;
    for (let row = area.y; row < area.y + area.height; row++) {
      const from = (row - y) * mask.width + area.x - x;
      const to = row * this.width + area.x;
      for (let at = 0; at < area.width; at++) if (mask.pixels[from + at]) pixels[to + at] = pixel;
    }
  }

  read(area: Rect = boundsOf(this)): MemorySurface {
    const copy = new MemorySurface(area.width, area.height);
    copy.translucent = this.translucent;
    for (let row = 0; row < area.height; row++) {
      const from = (area.y + row) * this.width + area.x;
      copy.pixels.set(this.pixels.subarray(from, from + area.width), row * area.width);
    }
    return copy;
  }
}
