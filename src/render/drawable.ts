import { boundsOf, type Size, type XRectangle } from "./rect.js";
import { LSBFirst, XYBitmap, ZPixmap } from "./constants.js";
import { ImageBytes } from "./images/image-bytes.js";
import type { XImage } from "./images/ximage.js";
import type { MemorySurface } from "./surfaces/memory-surface.js";
import type { Surface } from "./surfaces/surface.js";

export const SCREEN_DEPTH = 24;

/** Where a drawable's pixels are. */
export interface Target {
  readonly surface: Surface;
  /** The drawable's origin on the surface. */
  readonly x: number;
  readonly y: number;
  /** The drawable's own pixels, in its own coordinates. */
  readonly clip: readonly Readonly<XRectangle>[];
}

/** A window or a pixmap. */
export interface Drawable extends Size {
  readonly depth: number;
  /** Undefined while nothing of the drawable can be seen. */
  target(includeInferiors: boolean): Target | undefined;
}

/**
 * An off-screen picture, either a bitmap (depth 1) or as deep as the screen.
 * It is in the program's own memory, so it can stand wherever an XImage is wanted.
 */
export class Pixmap implements Drawable, XImage {
  format: number;
  xoffset = 0;
  byte_order: number = LSBFirst;
  bitmap_unit = 8;
  bitmap_bit_order: number = LSBFirst;
  bitmap_pad: number;
  bytes_per_line: number;
  bits_per_pixel: number;
  readonly red_mask: number;
  readonly green_mask: number;
  readonly blue_mask: number;
  /** @internal Absent until a program uses `data`. */
  bytes?: ImageBytes;

  constructor(
    readonly surface: MemorySurface,
    readonly depth: number = SCREEN_DEPTH,
  ) {
    const isBitmap = depth === 1;
    this.format = isBitmap ? XYBitmap : ZPixmap;
    this.bitmap_pad = isBitmap ? 8 : 32;
    this.bits_per_pixel = isBitmap ? 1 : 32;
    this.bytes_per_line = Math.ceil((surface.width * this.bits_per_pixel) / 8);
    this.blue_mask = isBitmap ? 0 : 0xff;
    this.green_mask = this.blue_mask << 8;
    this.red_mask = this.blue_mask << 16;
  }

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  get data(): Uint8Array {
    this.bytes ??= ImageBytes.of(this);
    if (this.bytes.isBehind) this.bytes.reconcile();
    return this.bytes.data;
  }

  set data(data: Uint8Array | null) {
    if (data && data.BYTES_PER_ELEMENT !== 1)
      throw new TypeError("An XImage's data must be a Uint8Array");
    if (!data) this.bytes?.reconcile();
    this.bytes = data ? new ImageBytes(this, data) : undefined;
  }

  target(): Target {
    return { surface: pixelsOf(this), x: 0, y: 0, clip: [boundsOf(this)] };
  }
}

/** A pixmap's surface, with whatever the program has written to its `data`. */
export function pixelsOf(pixmap: Pixmap): MemorySurface {
  pixmap.bytes?.reconcile();
  return pixmap.surface;
}
