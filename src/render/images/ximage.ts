import type { Drawable, Target } from "../drawable.js";
import type { MemorySurface } from "../surfaces/memory-surface.js";

/**
 * Pixels in the program's hands, with the fields that say how C finds them in `data`.
 * Unlike in C, an image can be used as a pixmap, and a pixmap as an image.
 */
export interface XImage extends Drawable {
  readonly surface: MemorySurface;
  /** ZPixmap; at depth 1, where all three formats have one layout, any of them. */
  format: number;
  /** How many pixels to skip at the start of each row. */
  xoffset: number;
  /** LSBFirst, which is blue first, or MSBFirst. */
  byte_order: number;
  /** At depth 1, how many bits `byte_order` applies to: 8, 16 or 32. */
  bitmap_unit: number;
  /** At depth 1, whether the leftmost pixel is a unit's low bit (LSBFirst) or its high bit. */
  bitmap_bit_order: number;
  /** The bits to a multiple of which rows were padded. Only `bytes_per_line` places them. */
  bitmap_pad: number;
  bytes_per_line: number;
  /** 1 at depth 1; else 32, or 24. */
  bits_per_pixel: number;
  readonly red_mask: number;
  readonly green_mask: number;
  readonly blue_mask: number;
  /**
   * The pixels as bytes. What is written here is what XGetPixel reads and XPutImage draws.
   * An array that is assigned is shared, not copied; null lets go of it and keeps the pixels.
   */
  get data(): Uint8Array;
  set data(bytes: Uint8Array | null);
  target(): Target;
}
