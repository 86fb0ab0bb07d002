import { containerOf, setStyle, type Cleanup } from "../dom.js";
import type { Pane } from "./pane.js";

/** Keeps the main pane's overlay on top of its canvas, without disturbing the page's layout. */
export class OverlayTracker {
  private transform = { x: 0, y: 0, scaleX: 1, scaleY: 1 };

  constructor(private readonly pane: Pane) {}

  align(): void {
    const { canvas, overlay, window, size } = this.pane;
    if (!canvas || !overlay) return;
    const style = getComputedStyle(canvas);
    if (!canvas.isConnected || !window?.isMapped || style.display === "none")
      return overlay.remove();
    if (overlay.parentNode !== canvas.parentNode) {
      canvas.after(overlay);
      // Whatever covers the canvas must cover the overlay too, or it would lose its clicks to it.
      if (style.position === "static")
        this.pane.cleanup.borrowStyle(canvas, { position: "relative" });
      this.anchorInScroller(canvas);
    }
    setStyle(overlay, {
      width: `${size.width}px`,
      height: `${size.height}px`,
      zIndex: style.zIndex,
      visibility: style.visibility,
    });

    // Whatever scaling the ancestors add shows in how far the overlay is from its own transform.
    const [wanted, actual, old] = [
      this.pane.viewportBox(),
      overlay.getBoundingClientRect(),
      this.transform,
    ];
    if (actual.width === 0 || actual.height === 0) return;
    const [outerX, outerY] = [
      actual.width / size.width / old.scaleX,
      actual.height / size.height / old.scaleY,
    ];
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
        return this.pane.cleanup.borrowStyle(outer, { position: "relative" });
    }
  }
}

/** Holds the panes of popups above the whole page, where nothing clips them. */
export class FloatingLayer {
  private readonly element: HTMLElement;

  constructor(
    private readonly main: Pane,
    cleanup: Cleanup,
  ) {
    this.element = main.canvas!.ownerDocument.createElement("div");
    this.element.popover = "manual";
    setStyle(this.element, {
      position: "fixed",
      inset: "0 auto auto 0",
      width: "0",
      height: "0",
      margin: "0",
      padding: "0",
      border: "0",
      overflow: "visible",
      background: "none",
      zIndex: "2147483647",
      transformOrigin: "0 0",
    });
    cleanup.add(() => this.element.remove());
  }

  /** `panes` are in stacking order, from the bottom up. */
  arrange(panes: readonly Pane[]): void {
    const { element, main } = this;
    if (panes.length === 0) return element.remove();
    if (!element.isConnected && main.canvas!.parentNode) {
      // Beside the canvas, popups share its shadow root or its modal dialog.
      (main.overlay!.parentNode ? main.overlay! : main.canvas!).after(element);
      if (element.isConnected) element.showPopover?.();
    }
    const [box, { width, height }] = [main.viewportBox(), main.size];
    // The browser draws the canvas on whole device pixels, but would not round a transform.
    const ratio = globalThis.devicePixelRatio || 1;
    const [x, y] = [box.x, box.y].map((offset) => Math.round(offset * ratio) / ratio);
    element.style.transform = `matrix(${box.width / width}, 0, 0, ${box.height / height}, ${x}, ${y})`;
    panes.forEach(({ canvas, overlay, window, size, surface }, level) => {
      const snapped = (offset: number): string =>
        `${surface.scale.edge(offset) / surface.scale.ratio}px`;
      const place = {
        position: "absolute",
        left: snapped(window!.x - (main.window?.x ?? 0)),
        top: snapped(window!.y - (main.window?.y ?? 0)),
        width: `${size.width}px`,
        height: `${size.height}px`,
        zIndex: String(level),
      };
      if (canvas!.parentNode !== element) element.append(canvas!, overlay!);
      // The page's rules for its own canvases are not meant for these.
      setStyle(canvas!, {
        ...place,
        margin: "0",
        padding: "0",
        border: "0",
        maxWidth: "none",
        maxHeight: "none",
        transform: "none",
      });
      setStyle(overlay!, { ...place, outline: "none" });
    });
  }
}
