import { containerOf, setStyle } from "../dom.js";
import type { ElementPane } from "./element-pane.js";

/** Keeps the main pane's overlay on top of its canvas, without disturbing the page's layout. */
export class OverlayTracker {
  private transform = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

  constructor(private readonly pane: ElementPane) {}

  align(): void {
    const { canvas, overlay, window, size } = this.pane;
    const style = getComputedStyle(canvas);
    if (!canvas.isConnected || !window?.isMapped || style.display === "none")
      return overlay.remove();
    if (overlay.parentNode !== canvas.parentNode) {
      canvas.after(overlay);
      // Whatever covers the canvas must cover the overlay too, or it would lose its clicks to it.
      if (style.position === "static")
        this.pane.cleanup.overrideStyle(canvas, { position: "relative" });
      this.anchorInScroller(canvas);
    }
    setStyle(overlay, {
      width: `${size.width}px`,
      height: `${size.height}px`,
      zIndex: style.zIndex,
      visibility: style.visibility,
    });

    // Whatever scaling the ancestors add shows in how far the overlay is from its own transform.
    const wanted = this.pane.viewportBox();
    const actual = overlay.getBoundingClientRect();
    const old = this.transform;
    if (actual.width === 0 || actual.height === 0) return;
    const outerX = actual.width / size.width / old.scaleX;
    const outerY = actual.height / size.height / old.scaleY;
    const { x, y, scaleX, scaleY } = (this.transform = {
      x: old.x + (wanted.x - actual.x) / outerX,
      y: old.y + (wanted.y - actual.y) / outerY,
      scaleX: wanted.width / size.width / outerX,
      scaleY: wanted.height / size.height / outerY,
    });
    overlay.style.transform = `matrix(${scaleX}, 0, 0, ${scaleY}, ${x}, ${y})`;
  }

  /** A scroller that is not positioned would neither move nor clip the overlay. */
  private anchorInScroller(canvas: HTMLElement): void {
    for (
      let outer = containerOf(canvas);
      outer && outer !== canvas.ownerDocument.body;
      outer = containerOf(outer)
    ) {
      const { position, overflow } = getComputedStyle(outer);
      if (position !== "static") return;
      if (overflow !== "visible")
        return this.pane.cleanup.overrideStyle(outer, { position: "relative" });
    }
  }
}
