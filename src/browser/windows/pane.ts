import type { Point, Rect, Size } from "../../render/rect.js";
import { CanvasSurface } from "../../render/surfaces/canvas-surface.js";
import type { CanvasContext } from "../../render/surfaces/sprites.js";
import type { XWindow } from "../../xlib/window.js";
import { Cleanup, contentBox, createCanvas, isNode, setStyle } from "../dom.js";

/** A canvas that shows one top-level window, with a transparent element over it for the focus and the mirror. */
export class Pane {
  readonly surface: CanvasSurface;
  /** Both are absent if the context is not that of a canvas element. */
  readonly canvas: HTMLCanvasElement | undefined;
  readonly overlay: HTMLElement | undefined;
  readonly cleanup = new Cleanup();
  window: XWindow | undefined;
  private pixelRatio = 1;

  constructor(
    context: CanvasContext,
    /** Whether the canvas is ours to resize. */
    private readonly isResizable: boolean,
  ) {
    this.surface = new CanvasSurface(context, createCanvas, !isResizable);
    if (!("style" in context.canvas)) return;
    const canvas = (this.canvas = context.canvas);
    const overlay = (this.overlay = canvas.ownerDocument.createElement("div"));
    setStyle(overlay, {
      position: "absolute",
      overflow: "clip",
      pointerEvents: "none",
      transformOrigin: "0 0",
      margin: "0",
      padding: "0",
      border: "0",
    });
    this.cleanup.add(() => overlay.remove());
    this.cleanup.borrowAttribute(canvas, "tabindex", "-1");
    this.cleanup.borrowStyle(canvas, {
      "touch-action": "manipulation",
      outline: "none",
      cursor: "default",
    });
    if (isResizable)
      this.cleanup.borrowStyle(canvas, {
        contain: "size",
        "contain-intrinsic-size": "0 0",
        "image-rendering": "pixelated",
      });
    this.cleanup.listen(canvas, "contextrestored", () => {
      this.surface.reset(this.pixelRatio);
      this.window?.damageAll();
    });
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
    const { surface, window, canvas } = this;
    const isNewRatio = pixelRatio !== this.pixelRatio;
    if (isNewRatio) surface.reset((this.pixelRatio = pixelRatio));
    if (!window) return;
    const bounds = window.outerBounds();
    const [width, height] = [surface.scale.edge(bounds.width), surface.scale.edge(bounds.height)];
    const pixels = surface.context.canvas;
    const isNewSize = this.isResizable && (pixels.width !== width || pixels.height !== height);
    if (isNewSize) Object.assign(pixels, { width, height });
    if (canvas && this.isResizable) {
      // This is only the natural size, so the page's own CSS for the canvas still wins.
      const { ratio } = surface.scale;
      canvas.style.setProperty("contain-intrinsic-size", `${width / ratio}px ${height / ratio}px`);
      canvas.style.setProperty("image-rendering", pixelRatio < 1 ? "auto" : "pixelated");
    }
    if (!isNewSize && !isNewRatio) return;
    surface.forgetContextState();
    window.damageAll();
  }

  /** Where the canvas's pixels are in the viewport. */
  viewportBox(): Rect {
    const box = contentBox(this.canvas!);
    return box.width > 0 ? box : { ...box, ...this.size };
  }

  /** The point of the root window that is under a point of the viewport. */
  rootPoint(clientX: number, clientY: number): Point {
    const [box, { width, height }] = [this.viewportBox(), this.size];
    const { x = 0, y = 0 } = this.window ?? {};
    return {
      x: x + Math.floor(((clientX - box.x) * width) / box.width + 1e-3),
      y: y + Math.floor(((clientY - box.y) * height) / box.height + 1e-3),
    };
  }

  /** The viewport without its scroll bars, in the root's coordinates. Undefined if the canvas is not in a page. */
  viewport(): Rect | undefined {
    if (!this.canvas?.isConnected) return undefined;
    const { compatMode, body, documentElement } = this.canvas.ownerDocument;
    const { clientWidth, clientHeight } = compatMode === "BackCompat" ? body : documentElement;
    // A pixel that the top or the left edge cuts through is not wholly in view.
    const [from, to] = [this.rootPoint(0.99, 0.99), this.rootPoint(clientWidth, clientHeight)];
    const area = { ...from, width: to.x - from.x, height: to.y - from.y };
    return area.width > 0 && area.height > 0 ? area : undefined;
  }

  holds(target: EventTarget | null): boolean {
    return isNode(target) && (target === this.canvas || Boolean(this.overlay?.contains(target)));
  }
}
