import { isEmpty } from "../render/rect.js";
import type { Display } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import { Core } from "../xt/widgets/core.js";
import { RectObj } from "../xt/widgets/rect-obj.js";
import { WMShell } from "../xt/widgets/wm-shell.js";
import { Cleanup, containerOf, contentSize } from "./dom.js";
import { FocusBridge, type FocusHost } from "./focus-bridge.js";
import { KeyboardInput } from "./keyboard-input.js";
import { Mirror } from "./mirror.js";
import type { Pane } from "./pane.js";
import { FloatingLayer, OverlayTracker } from "./placement.js";
import { PointerInput, type PointerHost } from "./pointer-input.js";
import { TextInput } from "./text-input.js";

export interface PageOptions {
  readonly isMirrored: boolean;
  readonly followsContainer: boolean;
}

/** Everything that ties a display to the page around its canvas: input, the focus and the mirror. */
export class Page implements FocusHost, PointerHost {
  readonly mirrors = new Map<Pane, Mirror>();
  private readonly cleanup = new Cleanup();
  private readonly ratioWatch = new Cleanup();
  private readonly containerWatch = new Cleanup();
  private container: Element | null | undefined;
  private readonly pointer: PointerInput;
  private readonly keyboard: KeyboardInput;
  private readonly text: TextInput;
  private readonly focus: FocusBridge;
  private readonly tracker: OverlayTracker;
  private readonly floating: FloatingLayer;
  private readonly changedOwners = new Set<object>();
  private mirroredVersion = -1;

  constructor(
    private readonly display: Display,
    private readonly main: Pane,
    private readonly options: PageOptions,
    private readonly onRatioChange: () => void,
  ) {
    const { cleanup } = this;
    const canvas = main.canvas!;
    const view = canvas.ownerDocument.defaultView!;
    this.pointer = new PointerInput(display, this);
    this.keyboard = new KeyboardInput(display);
    this.text = new TextInput(display, this.keyboard, view, cleanup);
    this.focus = new FocusBridge(display, this);
    this.tracker = new OverlayTracker(main);
    this.floating = new FloatingLayer(main, cleanup);
    this.add(main);
    this.pointer.attachToPage(main, cleanup);
    this.focus.attachToPage(view, cleanup);

    cleanup.observeSize([canvas, canvas.ownerDocument.body], () => this.align());
    cleanup.listen(view, "resize", () => this.relayout());
    this.watchContainer();
    cleanup.listen(view, "scroll", () => this.align(), { capture: true, passive: true });
    // Nothing reports a canvas that has merely moved, so check whenever the pointer arrives.
    for (const element of [canvas, main.overlay!])
      cleanup.listen(element, "pointerover", () => this.align());
    if (options.followsContainer)
      cleanup.borrowStyle(canvas, { display: "block", position: "absolute" });
    this.watchRatio(view);
  }

  add(pane: Pane): void {
    const mirror = new Mirror(pane.overlay!, this.text);
    this.mirrors.set(pane, mirror);
    this.pointer.attach(pane);
    this.keyboard.attach(pane);
    this.text.attach(pane);
    this.focus.attach(pane);
    pane.cleanup.add(() => this.mirrors.delete(pane));
    pane.cleanup.borrowAttribute(pane.canvas!, "aria-hidden", "true");
    for (const element of [pane.canvas!, pane.overlay!])
      pane.cleanup.listen(element, "click", (event) => this.onClick(mirror, event));
    if (pane !== this.main) this.focus.welcome(pane);
  }

  owns(target: EventTarget | null): boolean {
    return [...this.mirrors.keys()].some((pane) => pane.holds(target));
  }

  beforePress(pane: Pane): void {
    this.focus.give(pane);
  }

  focusLost(): void {
    this.pointer.cancel();
    this.keyboard.releaseAll();
  }

  ownerChanged(owner: object): void {
    this.changedOwners.add(owner);
  }

  /** Resizes the main window to the canvas's container, if it is to follow that. */
  fitToContainer(window: XWindow): void {
    const container = this.options.followsContainer && containerOf(this.main.canvas!);
    if (!container) return;
    // Out of the flow, the canvas cannot prop its container open. But a container that has no
    // size of its own on one side leaves that to the shell, and must then make room for it.
    const { style } = this.main.canvas!;
    style.position = "absolute";
    const room = contentSize(container);
    if (isEmpty(room)) style.position = "relative";
    const wanted = {
      width: Math.floor(room.width) || window.width,
      height: Math.floor(room.height) || window.height,
    };
    const size = window.owner instanceof WMShell ? window.owner.allowedSize(wanted) : wanted;
    window.configure(size);
  }

  /** Brings the page's elements up to date with the widgets. */
  update(): void {
    const isRearranged = this.mirroredVersion !== this.display.layoutVersion;
    this.mirroredVersion = this.display.layoutVersion;
    this.focus.follow(() => {
      if (isRearranged) this.align();
      for (const [{ window }, mirror] of this.mirrors) {
        if (!(window?.owner instanceof Core) || window.owner.isDestroyed) continue;
        if (isRearranged) mirror.rebuild(window.owner, this.options.isMirrored);
        else
          for (const owner of this.changedOwners)
            if (owner instanceof RectObj && mirror.elementOf(owner)) mirror.refresh(owner);
      }
    });
    this.changedOwners.clear();
    for (const pane of this.mirrors.keys()) this.pointer.showCursor(pane);
  }

  close(): void {
    this.cleanup.run();
    this.ratioWatch.run();
    this.containerWatch.run();
  }

  private relayout(): void {
    this.onRatioChange();
    this.display.flush();
    this.align();
  }

  /** The canvas may be put in the page, or moved within it, at any time. */
  private watchContainer(): void {
    const container = containerOf(this.main.canvas!);
    if (container === this.container) return;
    this.container = container;
    this.containerWatch.run();
    this.containerWatch.observeSize([container], () => this.relayout());
  }

  private align(): void {
    this.watchContainer();
    const { children } = this.display.root;
    const popups = [...this.mirrors.keys()].filter((pane) => pane !== this.main);
    this.tracker.align();
    this.floating.arrange(
      popups.sort((a, b) => children.indexOf(a.window!) - children.indexOf(b.window!)),
    );
  }

  private onClick(mirror: Mirror, event: MouseEvent): void {
    const widget = mirror.widgetOf(event.target);
    if (this.pointer.isEcho(event) || !widget) return;
    mirror.activate(widget, event.target as Node);
    this.display.flush();
  }

  /** A media query matches one ratio only, so each change needs a new one. */
  private watchRatio(view: Window): void {
    this.ratioWatch.run();
    const query = view.matchMedia?.(`(resolution: ${view.devicePixelRatio}dppx)`);
    if (!query) return;
    this.ratioWatch.listen(query, "change", () => {
      this.watchRatio(view);
      this.onRatioChange();
    });
  }
}
