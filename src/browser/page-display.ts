import type { Size } from "../render/rect.js";
import type { CanvasContext } from "../render/surfaces/sprites.js";
import { systemClock } from "../xlib/clock.js";
import { Display, type DisplayOptions } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import { createCanvas, isElementContext } from "./dom.js";
import { Page } from "./page.js";
import { ElementPane } from "./windows/element-pane.js";
import { Pane } from "./windows/pane.js";

export interface PageDisplayOptions extends DisplayOptions {
  /** Canvas pixels to an X pixel. By default the device's ratio, or 1 if `fit` is `"none"`. */
  readonly pixelRatio?: number;
  /** Set to false to do without the elements that describe each widget to screen readers. */
  readonly accessibility?: boolean;
}

export type CanvasTarget = HTMLCanvasElement | CanvasContext | string | null;

const FRAME_TIME = 16;

/** The context to draw in, and whether the caller gave that rather than a canvas. */
export function contextOf(
  target: CanvasTarget,
  caller: string,
): { context: CanvasContext; isGiven: boolean } {
  const given =
    typeof target === "string" ? document.querySelector<HTMLCanvasElement>(target) : target;
  const context = given && "getContext" in given ? given.getContext("2d") : given;
  if (!context?.canvas) {
    throw new TypeError(
      `${caller} needs a canvas that can give a 2D context, or such a context; it got ${given ? "neither" : "null"}`,
    );
  }
  return { context, isGiven: context === given };
}

/** What the two ways of running in a page share: the canvas, its ties to the page, and the frames. */
export abstract class PageDisplay extends Display {
  protected readonly main: Pane;
  /** Undefined if the context is not that of a canvas element. */
  protected readonly page: Page | undefined;
  private cancelFrame: (() => void) | undefined;

  protected constructor(
    context: CanvasContext,
    screen: Size,
    private readonly options: PageDisplayOptions & { readonly fit: string },
  ) {
    super(
      {
        screen,
        clock: systemClock,
        multiClickTime: 500,
        tabLeaves: true,
        wantsFrames: isElementContext(context),
        createCanvas,
      },
      options,
    );
    const isResizable = options.fit !== "none";
    const inPage = isElementContext(context) ? new ElementPane(context, isResizable) : undefined;
    this.main = inPage ?? new Pane(context, isResizable);
    const pageOptions = {
      isMirrored: options.accessibility !== false,
      followsContainer: options.fit === "container",
    };
    this.page = inPage && new Page(this, inPage, pageOptions, () => this.fitPanes());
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

  override ownerChanged(owner: object): void {
    if (!this.page?.sheets.length) return;
    this.page.ownerChanged(owner);
    this.requestFrame();
  }

  override close(): void {
    this.page?.close();
    super.close();
    this.dropFrame();
    if (this.main.window) this.main.show(undefined);
    this.main.cleanup.run();
  }

  protected get pixelRatio(): number {
    return (
      this.options.pixelRatio ??
      (this.options.fit === "none" ? 1 : globalThis.devicePixelRatio || 1)
    );
  }

  protected resizeRoot({ width, height }: Size): void {
    const { root } = this;
    if (width === root.width && height === root.height) return;
    Object.assign(root, { width, height });
    this.layoutChanged(root);
    this.manager?.screenChanged();
  }

  /** Follows a change in the page's sizes or in its pixel ratio. */
  protected abstract fitPanes(): void;

  /** A child of the root has been mapped, or has changed while mapped. */
  protected abstract showTopLevel(window: XWindow): void;

  protected abstract hideTopLevel(window: XWindow): void;

  private dropFrame(): void {
    this.cancelFrame?.();
    this.cancelFrame = undefined;
  }
}
