import type { Size } from "../../render/rect.js";
import { CanvasSurface } from "../../render/surfaces/canvas-surface.js";
import type { CanvasContext } from "../../render/surfaces/sprites.js";
import type { XWindow } from "../../xlib/window.js";
import { Cleanup, createCanvas } from "../dom.js";

/** A canvas that shows one top-level window. It may be an off-screen one, of which the page knows nothing. */
export class Pane {
  readonly surface: CanvasSurface;
  readonly cleanup = new Cleanup();
  window: XWindow | undefined;
  protected pixelRatio = 1;

  constructor(
    context: CanvasContext,
    /** Whether the canvas is ours to resize. */
    protected readonly isResizable: boolean,
  ) {
    this.surface = new CanvasSurface(context, createCanvas, !isResizable);
  }

  /** The size of the canvas in X pixels. */
  get size(): Size {
    const { scale, context } = this.surface;
    return {
      width: context.canvas.width / scale.ratio,
      height: context.canvas.height / scale.ratio,
    };
  }

  show(window: XWindow | undefined): void {
    if (this.window) this.window.surface = undefined;
    this.window = window;
    if (window) window.surface = this.surface;
    const { context } = this.surface;
    if (!window) context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  }

  /** Gives the canvas one pixel for each device pixel under the window. */
  fit(pixelRatio: number): void {
    const { surface, window } = this;
    const isNewRatio = pixelRatio !== this.pixelRatio;
    if (isNewRatio) surface.reset((this.pixelRatio = pixelRatio));
    if (!window) return;
    const bounds = window.outerBounds();
    const width = surface.scale.edge(bounds.width);
    const height = surface.scale.edge(bounds.height);
    const pixels = surface.context.canvas;
    const isNewSize = this.isResizable && (pixels.width !== width || pixels.height !== height);
    if (isNewSize) Object.assign(pixels, { width, height });
    if (!isNewSize && !isNewRatio) return;
    surface.forgetContextState();
    window.damageAll();
  }
}
