import type { Rect } from "../render/rect.js";
import type { CanvasContext } from "../render/surfaces/sprites.js";
import type { Display } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import { Widget } from "../xt/widgets/widget.js";
import { WMShell } from "../xt/widgets/wm-shell.js";
import { createCanvasElement } from "./dom.js";
import {
  contextOf,
  PageDisplay,
  type CanvasTarget,
  type PageDisplayOptions,
} from "./page-display.js";
import { ALLOWED_SIZE } from "../xt/widgets/members.js";
import { ElementPane } from "./windows/element-pane.js";

export interface BrowserDisplayOptions extends PageDisplayOptions {
  /**
   * `"shell"`: the canvas takes the main shell's size. `"container"`: both take that of the
   * canvas's parent element. `"none"`: the canvas is left as it is, the default for a context.
   */
  readonly fit?: "shell" | "container" | "none";
}

/** A display in a page. The main shell is the canvas; other shells float above the page. */
class EmbeddedDisplay extends PageDisplay {
  private readonly popups = new Map<XWindow, ElementPane>();

  constructor(context: CanvasContext, options: BrowserDisplayOptions & { readonly fit: string }) {
    const screen = {
      width: globalThis.innerWidth || context.canvas.width,
      height: globalThis.innerHeight || context.canvas.height,
    };
    super(context, screen, options);
  }

  override visibleArea(): Rect {
    return this.page?.main.viewport() ?? super.visibleArea();
  }

  override embeds(window: XWindow): boolean {
    const { owner, overrideRedirect } = window;
    const isPopup = overrideRedirect || (owner instanceof Widget && Boolean(owner.parent));
    return !isPopup && (this.main.window ?? window) === window;
  }

  protected fitPanes(): void {
    const { root, main } = this;
    this.resizeRoot({
      width: globalThis.innerWidth || root.width,
      height: globalThis.innerHeight || root.height,
    });
    const { window } = main;
    const room = window && this.page?.roomFor(window);
    if (room)
      window.configure(window.owner instanceof WMShell ? window.owner[ALLOWED_SIZE](room) : room);
    for (const pane of [main, ...this.popups.values()]) pane.fit(this.pixelRatio);
  }

  protected showTopLevel(window: XWindow): void {
    const { main, page } = this;
    if (!window.surface && this.embeds(window)) {
      main.show(window);
      page?.addSheet(window, page.main.overlay);
    } else if (!window.surface && page) {
      const pane = new ElementPane(createCanvasElement(1, 1), true);
      pane.cleanup.add(() => pane.canvas.remove());
      pane.show(window);
      this.popups.set(window, pane);
      page.addPane(pane);
      page.addSheet(window, pane.overlay);
    }
    this.fitPanes();
  }

  protected hideTopLevel(window: XWindow): void {
    const popup = this.popups.get(window);
    const pane = window === this.main.window ? this.main : popup;
    this.page?.removeSheet(window);
    pane?.show(undefined);
    this.popups.delete(window);
    popup?.cleanup.run();
  }
}

/**
 * Opens a display on a canvas, or on a 2D context of your own. The main shell is drawn there, and
 * other windows float above the page. Unlike in C, a string is a CSS selector, and a failure throws.
 */
export function XOpenDisplay(target: CanvasTarget, options: BrowserDisplayOptions = {}): Display {
  const { context, isGiven } = contextOf(target, "XOpenDisplay");
  return new EmbeddedDisplay(context, {
    ...options,
    fit: options.fit ?? (isGiven ? "none" : "shell"),
  });
}
