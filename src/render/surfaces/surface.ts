import type { Pixel } from "../color.js";
import type { Rect } from "../rect.js";
import type { MemorySurface } from "./memory-surface.js";

/**
 * What all drawing comes down to. Callers have clipped `area` to the surface. Where there is a
 * source, `x` and `y` say where its top left corner lies on this surface.
 */
export interface Surface {
  fillRect(area: Rect, pixel: Pixel): void;
  /** Copies from another surface, or from this one, with any overlap. */
  copyArea(area: Rect, source: Surface, x: number, y: number): void;
  /** Paints `pixel` wherever `mask` is not zero. */
  paintMask(area: Rect, mask: MemorySurface, x: number, y: number, pixel: Pixel): void;
  /** Draws text in a CSS font, with its baseline starting at `x`, `y`. Only a canvas can. */
  drawText?(area: Rect, text: string, font: string, x: number, y: number, pixel: Pixel): void;
  /** Whether a copy by this distance keeps what is finer than a pixel, such as smooth text. */
  canShift?(x: number, y: number): boolean;
  read(area: Rect): MemorySurface;
  /** A great many small things are about to be drawn. They need not show until `endBatch`. */
  beginBatch?(): void;
  endBatch?(): void;
}
