import type { Point, Rect } from "../../render/rect.js";
import { contentBox, isNode, setStyle } from "../dom.js";
import { Pane } from "./pane.js";

/** A pane on a canvas element, with a transparent element over it for the focus and the mirror. */
export class ElementPane extends Pane {
  readonly canvas: HTMLCanvasElement;
  readonly overlay: HTMLElement;

  constructor(context: CanvasRenderingContext2D, isResizable: boolean) {
    super(context, isResizable);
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
    this.cleanup.overrideAttribute(canvas, "tabindex", "-1");
    this.cleanup.overrideStyle(canvas, {
      "touch-action": "manipulation",
      outline: "none",
      cursor: "default",
    });
    if (isResizable)
      this.cleanup.overrideStyle(canvas, {
        contain: "size",
        "contain-intrinsic-size": "0 0",
        "image-rendering": "pixelated",
      });
    this.cleanup.listen(canvas, "contextrestored", () => {
      this.surface.reset(this.pixelRatio);
      this.window?.damageAll();
    });
  }

  override fit(pixelRatio: number): void {
    super.fit(pixelRatio);
    if (!this.window || !this.isResizable) return;
    const { style } = this.canvas;
    const { width, height } = this.size;
    // This is only the natural size, so the page's own CSS for the canvas still wins.
    style.setProperty("contain-intrinsic-size", `${width}px ${height}px`);
    style.setProperty("image-rendering", pixelRatio < 1 ? "auto" : "pixelated");
  }

  /** Where the canvas's pixels are in the viewport. */
  viewportBox(): Rect {
    const box = contentBox(this.canvas);
    return box.width > 0 ? box : { ...box, ...this.size };
  }

  /** The point of the root window that is under a point of the viewport. */
  rootPoint(clientX: number, clientY: number): Point {
    const box = this.viewportBox();
    const { width, height } = this.size;
    const { x = 0, y = 0 } = this.window ?? {};
    return {
      x: x + Math.floor(((clientX - box.x) * width) / box.width + 1e-3),
      y: y + Math.floor(((clientY - box.y) * height) / box.height + 1e-3),
    };
  }

  /** The viewport without its scroll bars, in the root's coordinates. Undefined if the canvas is not in a page. */
  viewport(): Rect | undefined {
    if (!this.canvas.isConnected) return undefined;
    const { compatMode, body, documentElement } = this.canvas.ownerDocument;
    const { clientWidth, clientHeight } = compatMode === "BackCompat" ? body : documentElement;
    // A pixel that the top or the left edge cuts through is not wholly in view.
    const from = this.rootPoint(0.99, 0.99);
    const to = this.rootPoint(clientWidth, clientHeight);
    const area = { ...from, width: to.x - from.x, height: to.y - from.y };
    return area.width > 0 && area.height > 0 ? area : undefined;
  }

  holds(target: EventTarget | null): boolean {
    return isNode(target) && (target === this.canvas || this.overlay.contains(target));
  }
}
