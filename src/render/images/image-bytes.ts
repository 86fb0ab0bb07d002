import { WHITE, type Pixel } from "../color.js";
import { LSBFirst, ZPixmap } from "../constants.js";
import { boundsOf, rect, type Rect } from "../rect.js";
import type { XImage } from "./ximage.js";

function checkLayout(image: XImage, data: Uint8Array): void {
  const { depth, bits_per_pixel: bits, bytes_per_line: stride } = image;
  const isKnown =
    depth === 1 ? bits === 1 : image.format === ZPixmap && (bits === 24 || bits === 32);
  if (!isKnown) throw new RangeError("An XImage must be a bitmap, or a ZPixmap of 24 or 32 bits");
  const row = Math.ceil(((image.xoffset + image.width) * bits) / 8);
  if (!(stride >= row && data.length >= stride * image.height))
    throw new RangeError(`An XImage's data must hold ${image.height} rows of ${row} bytes`);
}

/**
 * Keeps an image's `data` and its surface in step. Writes to an array cannot be watched, so the
 * side that has changed is found by comparing with the pixels on which the two last agreed.
 */
export class ImageBytes {
  private readonly agreed: Uint32Array;
  /** The version of the surface that `data` is known to hold all of. */
  private version: number;

  /** The pixels in `data` will replace the image's. */
  constructor(
    private readonly image: XImage,
    readonly data: Uint8Array,
  ) {
    this.agreed = image.surface.pixels.slice();
    this.version = image.surface.version;
  }

  /** New bytes that hold the image's pixels. */
  static of(image: XImage): ImageBytes {
    const bytes = new ImageBytes(image, new Uint8Array(image.bytes_per_line * image.height));
    checkLayout(image, bytes.data);
    bytes.agreed.forEach((pixel, at) =>
      bytes.write(at % image.width, Math.floor(at / image.width), pixel),
    );
    return bytes;
  }

  /** Whether something has been drawn on the surface that `data` may lack. */
  get isBehind(): boolean {
    return this.version !== this.image.surface.version;
  }

  /** Carries the changes on each side to the other, in the whole image or in part of it. */
  reconcile(part?: Rect): void {
    const { agreed, image } = this;
    const { surface } = image;
    const { pixels } = surface;
    const area = part ?? boundsOf(image);
    const willBeLevel = !part || !this.isBehind;
    checkLayout(image, this.data);
    for (let y = area.y; y < area.y + area.height; y++) {
      for (let x = area.x, at = y * surface.width + x; x < area.x + area.width; x++, at++) {
        let pixel = surface.at(x, y);
        if (pixel !== agreed[at]) {
          this.write(x, y, pixel);
        } else {
          const written = this.read(x, y);
          // The bytes have no room for transparency, so a pixel that they leave alone keeps its own.
          if (written === (pixel & WHITE)) continue;
          pixels[at] = pixel = written;
          surface.version++;
        }
        agreed[at] = pixel;
      }
    }
    if (willBeLevel) this.version = surface.version;
  }

  /** Sets a pixel on both sides. */
  put(x: number, y: number, pixel: Pixel): void {
    const { surface } = this.image;
    const wasLevel = !this.isBehind;
    checkLayout(this.image, this.data);
    surface.fillRect(rect(x, y, 1, 1), pixel);
    this.agreed[y * surface.width + x] = pixel;
    this.write(x, y, pixel);
    if (wasLevel) this.version = surface.version;
  }

  private read(x: number, y: number): Pixel {
    const { data, image } = this;
    const at = this.lowestByte(x, y);
    if (image.depth === 1) return Number((data[at]! & this.bitOf(x)) !== 0);
    const step = image.byte_order === LSBFirst ? 1 : -1;
    return data[at]! | (data[at + step]! << 8) | (data[at + 2 * step]! << 16);
  }

  private write(x: number, y: number, pixel: Pixel): void {
    const { data, image } = this;
    const at = this.lowestByte(x, y);
    if (image.depth === 1) {
      data[at] = (data[at]! & ~this.bitOf(x)) | (pixel ? this.bitOf(x) : 0);
      return;
    }
    const step = image.byte_order === LSBFirst ? 1 : -1;
    data[at] = pixel;
    data[at + step] = pixel >> 8;
    data[at + 2 * step] = pixel >> 16;
  }

  /** Where in `data` a pixel's least significant byte is. */
  private lowestByte(x: number, y: number): number {
    const { image } = this;
    const row = y * image.bytes_per_line;
    const first = ((image.xoffset + x) * image.bits_per_pixel) >> 3;
    if (image.depth !== 1)
      return row + first + (image.byte_order === LSBFirst ? 0 : (image.bits_per_pixel >> 3) - 1);
    // Where the two orders differ, the bytes of each unit run from right to left.
    const isReversed = image.byte_order !== image.bitmap_bit_order;
    return row + (isReversed ? first ^ ((image.bitmap_unit >> 3) - 1) : first);
  }

  private bitOf(x: number): number {
    const place = (this.image.xoffset + x) & 7;
    return this.image.bitmap_bit_order === LSBFirst ? 1 << place : 0x80 >> place;
  }
}
