import { boundsOf, type Size } from "./rect.js";
import type { Region } from "./region.js";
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
  readonly clip: Region;
}

/** A window or a pixmap. */
export interface Drawable extends Size {
  readonly depth: number;
  /** Undefined while nothing of the drawable can be seen. */
  target(includeInferiors: boolean): Target | undefined;
}

/** An off-screen picture, either a bitmap (depth 1) or as deep as the screen. */
export class Pixmap implements Drawable {
  constructor(
    readonly surface: MemorySurface,
    readonly depth: number = SCREEN_DEPTH,
  ) {}

  get width(): number {
    return this.surface.width;
  }

  get height(): number {
    return this.surface.height;
  }

  target(): Target {
    return { surface: this.surface, x: 0, y: 0, clip: [boundsOf(this)] };
  }
}
