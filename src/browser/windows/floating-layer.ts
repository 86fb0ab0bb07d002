import type { XWindow } from "../../xlib/window.js";
import { setStyle, type Cleanup } from "../dom.js";
import type { ElementPane } from "./element-pane.js";

/** A window other than the main one, and the pane that shows it. */
export interface Popup {
  readonly window: XWindow;
  readonly pane: ElementPane;
}

/** Holds the panes of popups above the whole page, where nothing clips them. */
export class FloatingLayer {
  private readonly element: HTMLElement;

  constructor(
    private readonly main: ElementPane,
    cleanup: Cleanup,
  ) {
    this.element = main.canvas.ownerDocument.createElement("div");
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

  /** `popups` are in stacking order, from the bottom up. */
  arrange(popups: readonly Popup[]): void {
    const { element, main } = this;
    if (popups.length === 0) return element.remove();
    if (!element.isConnected && main.canvas.parentNode) {
      // Beside the canvas, popups share its shadow root or its modal dialog.
      (main.overlay.parentNode ? main.overlay : main.canvas).after(element);
      if (element.isConnected) element.showPopover?.();
    }
    const box = main.viewportBox();
    const { width, height } = main.size;
    // The browser draws the canvas on whole device pixels, but would not round a transform.
    const ratio = globalThis.devicePixelRatio || 1;
    const [x, y] = [box.x, box.y].map((offset) => Math.round(offset * ratio) / ratio);
    element.style.transform = `matrix(${box.width / width}, 0, 0, ${box.height / height}, ${x}, ${y})`;
    popups.forEach(({ window, pane }, level) => {
      const { canvas, overlay, size, surface } = pane;
      const snapped = (offset: number): string =>
        `${surface.scale.edge(offset) / surface.scale.ratio}px`;
      const place = {
        position: "absolute",
        left: snapped(window.x - (main.window?.x ?? 0)),
        top: snapped(window.y - (main.window?.y ?? 0)),
        width: `${size.width}px`,
        height: `${size.height}px`,
        zIndex: String(level),
      };
      if (canvas.parentNode !== element) element.append(canvas, overlay);
      // The page's rules for its own canvases are not meant for these.
      setStyle(canvas, {
        ...place,
        margin: "0",
        padding: "0",
        border: "0",
        maxWidth: "none",
        maxHeight: "none",
        transform: "none",
      });
      setStyle(overlay, { ...place, outline: "none" });
    });
  }
}
