import { XmStartWindowManager } from "../mwm/start.js";
import { parseColor } from "../render/color.js";
import { quote } from "../render/data-error.js";
import type { CanvasContext } from "../render/surfaces/sprites.js";
import type { Display } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import { setStyle } from "./dom.js";
import {
  contextOf,
  PageDisplay,
  type CanvasTarget,
  type PageDisplayOptions,
} from "./page-display.js";

export interface DesktopOptions extends PageDisplayOptions {
  /**
   * `"screen"`: the screen has the canvas's `width` and `height`, in CSS pixels. `"container"`: both
   * follow the canvas's parent element. `"none"`: the canvas is left as it is, the default for a context.
   */
  readonly fit?: "screen" | "container" | "none";
  /** The colour of the root window, as a resource file would give it. */
  readonly background?: string;
}

const DEFAULT_BACKGROUND = "#46607a";

/** A display whose whole screen is one canvas, with a frame around every window. */
class DesktopDisplay extends PageDisplay {
  constructor(context: CanvasContext, options: DesktopOptions & { readonly fit: string }) {
    const { background = DEFAULT_BACKGROUND, fit, pixelRatio = 1 } = options;
    const color = parseColor(background);
    if (color === undefined)
      throw new TypeError(`XOpenDesktop: the background ${quote(background)} is not a colour`);
    const length = (pixels: number): number =>
      Math.max(1, Math.floor(fit === "none" ? pixels / pixelRatio : pixels));
    const { width, height } = context.canvas;
    super(context, { width: length(width), height: length(height) }, options);
    this.root.background = color;
    this.main.show(this.root);
    // Otherwise a desktop that is opened on the canvas later would take device pixels for its size.
    this.main.cleanup.add(() => fit === "none" || Object.assign(context.canvas, { width, height }));
    this.fitPanes();
    this.root.damageAll();
  }

  protected fitPanes(): void {
    this.resizeRoot(this.page?.roomFor(this.root) ?? this.root);
    this.main.fit(this.pixelRatio);
  }

  protected showTopLevel(window: XWindow): void {
    const { page } = this;
    if (!page) return;
    if (!page.sheets.some((sheet) => sheet.window === window)) {
      const { overlay } = page.main;
      const element = overlay.appendChild(overlay.ownerDocument.createElement("div"));
      page.addSheet(window, element, () => element.remove());
    }
    page.sheets.forEach(({ window: each, element }, level) => {
      const { x, y, width, height } = each.outerBounds();
      setStyle(element, {
        position: "absolute",
        left: `${x}px`,
        top: `${y}px`,
        width: `${width}px`,
        height: `${height}px`,
        margin: "0",
        zIndex: String(level),
        // So that what a window covers is covered for test tools too.
        pointerEvents: "auto",
        touchAction: "manipulation",
        outline: "none",
      });
    });
  }

  protected hideTopLevel(window: XWindow): void {
    this.page?.removeSheet(window);
  }
}

/** Opens a display whose screen is the canvas, and runs the window manager on it. */
export function XOpenDesktop(target: CanvasTarget, options: DesktopOptions = {}): Display {
  const { context, isGiven } = contextOf(target, "XOpenDesktop");
  const fit = options.fit ?? (isGiven ? "none" : "screen");
  const display = new DesktopDisplay(context, { ...options, fit });
  XmStartWindowManager(display);
  return display;
}
