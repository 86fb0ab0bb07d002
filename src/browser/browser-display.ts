import type { Rect } from "../render/rect.js";
import type { CanvasContext } from "../render/surfaces/sprites.js";
import type { Display } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import type { Widget } from "../xt/widgets/widget.js";
import { WMShell } from "../xt/widgets/wm-shell.js";
import { createCanvas } from "./dom.js";
import {
  contextOf,
  PageDisplay,
  type CanvasTarget,
  type PageDisplayOptions,
} from "./page-display.js";
import { Pane } from "./windows/pane.js";
import { ALLOWED_SIZE } from "../xt/widgets/members.js";

export interface BrowserDisplayOptions extends PageDisplayOptions {
  /**
   * `"shell"`: the canvas takes the main shell's size. `"container"`: both take that of the
   * canvas's parent element. `"none"`: the canvas is left as it is, the default for a context.
   */
  readonly fit?: "shell" | "container" | "none";
}

/** A display in a page. The main shell is the canvas; other shells float above the page. */
class EmbeddedDisplay extends PageDisplay {
  private readonly popups = new Map<XWindow, Pane>();

  constructor(context: CanvasContext, options: BrowserDisplayOptions & { readonly fit: string }) {
    const screen = {
      width: globalThis.innerWidth || context.canvas.width,
      height: globalThis.innerHeight || context.canvas.height,
    };
    super(context, screen, options);
  }

  override visibleArea(): Rect {
    return this.main.viewport() ?? super.visibleArea();
  }

  override embeds(window: XWindow): boolean {
    const isPopup =
      window.overrideRedirect || Boolean((window.owner as Widget | undefined)?.parent);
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
      page?.addSheet(window, main.overlay!);
    } else if (!window.surface && page) {
      const pane = new Pane(createCanvas(1, 1), true);
      pane.cleanup.add(() => pane.canvas!.remove());
      pane.show(window);
      this.popups.set(window, pane);
      page.addPane(pane);
      page.addSheet(window, pane.overlay!);
    }
    this.fitPanes();
  }

  protected hideTopLevel(window: XWindow): void {
    const pane = window === this.main.window ? this.main : this.popups.get(window);
    this.page?.removeSheet(window);
    pane?.show(undefined);
    if (this.popups.delete(window)) pane!.cleanup.run();
  }
}

/**
 * Opens a display on a canvas, or on a 2D context of your own. A string is taken as a CSS selector.
 */
export function XOpenDisplay(target: CanvasTarget, options: BrowserDisplayOptions = {}): Display {
  const { context, isGiven } = contextOf(target, "XOpenDisplay");
  return new EmbeddedDisplay(context, {
    ...options,
    fit: options.fit ?? (isGiven ? "none" : "shell"),
  });
}
