import type { Rect } from "../render/rect.js";
import type { CanvasContext } from "../render/surfaces/sprites.js";
import { systemClock } from "../xlib/clock.js";
import { Display, type DisplayOptions } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import type { Widget } from "../xt/widgets/widget.js";
import { createCanvas } from "./dom.js";
import { Page } from "./page.js";
import { Pane } from "./pane.js";

export interface BrowserDisplayOptions extends DisplayOptions {
  /**
   * `"shell"`: the canvas takes the main shell's size. `"container"`: both take that of the
   * canvas's parent element. `"none"`: the canvas is left as it is, the default for a context.
   */
  readonly fit?: "shell" | "container" | "none";
  /** Canvas pixels to an X pixel. By default the device's ratio, or 1 if `fit` is `"none"`. */
  readonly pixelRatio?: number;
  /** Set to false to do without the elements that describe each widget to screen readers. */
  readonly accessibility?: boolean;
}

const FRAME_TIME = 16;

/** A display in a page. The main shell is the canvas; other shells float above the page. */
class BrowserDisplay extends Display {
  private readonly main: Pane;
  private readonly popups = new Map<XWindow, Pane>();
  private readonly page: Page | undefined;
  private cancelFrame: (() => void) | undefined;

  constructor(
    context: CanvasContext,
    private readonly options: BrowserDisplayOptions & { readonly fit: string },
  ) {
    const screen = {
      width: globalThis.innerWidth || context.canvas.width,
      height: globalThis.innerHeight || context.canvas.height,
    };
    super(
      { screen, clock: systemClock, multiClickTime: 500, tabLeaves: true, createCanvas },
      options,
    );
    this.main = new Pane(context, options.fit !== "none");
    const pageOptions = {
      isMirrored: options.accessibility !== false,
      followsContainer: options.fit === "container",
    };
    this.page = this.main.canvas && new Page(this, this.main, pageOptions, () => this.fitPanes());
  }

  override requestFrame(): void {
    if (this.cancelFrame || this.isClosed) return;
    if (typeof requestAnimationFrame === "undefined") {
      this.cancelFrame = systemClock.schedule(() => this.flush(), FRAME_TIME);
    } else {
      const frame = requestAnimationFrame(() => this.flush());
      this.cancelFrame = () => cancelAnimationFrame(frame);
    }
  }

  override flush(): void {
    if (this.isClosed) return;
    // A context that the caller gave may have been used for other things meanwhile.
    this.main.surface.forgetContextState();
    super.flush();
    if (!this.isClosed) this.page?.update();
    this.dropFrame();
    if (this.hasWork) this.requestFrame();
  }

  override layoutChanged(window: XWindow): void {
    super.layoutChanged(window);
    if (window.isViewable || window.parent?.isViewable) this.requestFrame();
    if (window.parent !== this.root) return;
    if (window.isMapped) this.showTopLevel(window);
    else this.hideTopLevel(window);
  }

  override visibleArea(): Rect {
    return this.main.viewport() ?? super.visibleArea();
  }

  override ownerChanged(owner: object): void {
    if (!this.page || !this.main.window) return;
    this.page.ownerChanged(owner);
    this.requestFrame();
  }

  override close(): void {
    this.page?.close();
    super.close();
    this.dropFrame();
    this.main.cleanup.run();
  }

  private get pixelRatio(): number {
    return (
      this.options.pixelRatio ??
      (this.options.fit === "none" ? 1 : globalThis.devicePixelRatio || 1)
    );
  }

  private dropFrame(): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
  }

  private fitPanes(): void {
    this.root.width = globalThis.innerWidth || this.root.width;
    this.root.height = globalThis.innerHeight || this.root.height;
    if (this.main.window) this.page?.fitToContainer(this.main.window);
    for (const pane of [this.main, ...this.popups.values()]) pane.fit(this.pixelRatio);
  }

  private showTopLevel(window: XWindow): void {
    const isPopup =
      window.overrideRedirect || Boolean((window.owner as Widget | undefined)?.parent);
    if (!window.surface && !this.main.window && !isPopup) {
      this.main.show(window);
    } else if (!window.surface && this.page) {
      const pane = new Pane(createCanvas(1, 1), true);
      pane.cleanup.add(() => pane.canvas!.remove());
      pane.show(window);
      this.popups.set(window, pane);
      this.page.add(pane);
    }
    this.fitPanes();
  }

  private hideTopLevel(window: XWindow): void {
    const pane = window === this.main.window ? this.main : this.popups.get(window);
    pane?.show(undefined);
    if (this.popups.delete(window)) pane!.cleanup.run();
  }
}

/**
 * Opens a display on a canvas, or on a 2D context of your own. A string is taken as a CSS selector.
 */
export function XOpenDisplay(
  target: HTMLCanvasElement | CanvasContext | string | null,
  options: BrowserDisplayOptions = {},
): Display {
  const given =
    typeof target === "string" ? document.querySelector<HTMLCanvasElement>(target) : target;
  const context = given && "getContext" in given ? given.getContext("2d") : given;
  if (!context?.canvas) {
    throw new TypeError(
      `XOpenDisplay needs a canvas that can give a 2D context, or such a context; it got ${given ? "neither" : "null"}`,
    );
  }
  return new BrowserDisplay(context, {
    ...options,
    fit: options.fit ?? (context === given ? "none" : "shell"),
  });
}
