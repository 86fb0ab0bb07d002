import { isEmpty, type Size } from "../render/rect.js";
import type { Display } from "../xlib/display.js";
import type { XWindow } from "../xlib/window.js";
import { Bell } from "../xlib/bell.js";
import { RectObj } from "../xt/widgets/rect-obj.js";
import { Cleanup, containerOf, contentSize } from "./dom.js";
import { FocusBridge, type FocusHost } from "./input/focus-bridge.js";
import { KeyboardInput } from "./input/keyboard-input.js";
import type { ElementPane } from "./windows/element-pane.js";
import { FloatingLayer } from "./windows/floating-layer.js";
import { OverlayTracker } from "./windows/overlay-tracker.js";
import { PointerInput, type PointerHost } from "./input/pointer-input.js";
import { Sheet } from "./windows/sheet.js";
import { TextInput } from "./text/text-input.js";
import { PageBell } from "./bell.js";

export interface PageOptions {
  readonly isMirrored: boolean;
  readonly followsContainer: boolean;
}

/** Everything that ties a display to the page around its canvas: input, the focus and the mirror. */
export class Page implements FocusHost, PointerHost {
  private readonly panes = new Set<ElementPane>();
  private readonly sheetsByWindow = new Map<XWindow, Sheet>();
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
    readonly main: ElementPane,
    private readonly options: PageOptions,
    private readonly onRatioChange: () => void,
  ) {
    const { cleanup } = this;
    const { canvas } = main;
    const view = canvas.ownerDocument.defaultView;
    if (!view) throw new TypeError("The canvas is in a document that has no window");
    const bell = new PageBell();
    display.extension(Bell).sound = () => bell.ring();
    cleanup.add(() => bell.close());
    this.pointer = new PointerInput(display, main, this);
    this.keyboard = new KeyboardInput(display);
    this.text = new TextInput(display, this.keyboard, view);
    this.focus = new FocusBridge(display, this);
    this.tracker = new OverlayTracker(main);
    this.floating = new FloatingLayer(main, cleanup);
    this.addPane(main);
    this.pointer.attachToPage(view, cleanup);
    this.focus.attachToPage(main, view, cleanup);

    cleanup.observeSize([canvas, canvas.ownerDocument.body], () => this.align());
    cleanup.listen(view, "resize", () => this.relayout());
    this.watchContainer();
    cleanup.listen(view, "scroll", () => this.align(), { capture: true, passive: true });
    // Nothing reports a canvas that has merely moved, so check whenever the pointer arrives.
    for (const element of [canvas, main.overlay])
      cleanup.listen(element, "pointerover", () => this.align());
    if (options.followsContainer)
      cleanup.overrideStyle(canvas, { display: "block", position: "absolute" });
    this.watchRatio(view);
  }

  get sheets(): Sheet[] {
    return this.display.root.children.flatMap((window) => this.sheetsByWindow.get(window) ?? []);
  }

  addPane(pane: ElementPane): void {
    this.panes.add(pane);
    this.pointer.attach(pane);
    this.keyboard.attach(pane);
    this.text.attach(pane);
    pane.cleanup.add(() => this.panes.delete(pane));
    pane.cleanup.overrideAttribute(pane.canvas, "aria-hidden", "true");
    pane.cleanup.listen(pane.canvas, "click", (event) => this.pointer.repeatsRelease(event));
  }

  /** `onRemoval` runs once the listeners are off, so that removing the element is not taken for a loss of focus. */
  addSheet(window: XWindow, element: HTMLElement, onRemoval?: () => void): void {
    const sheet = new Sheet(window, element, this.text);
    if (onRemoval) sheet.cleanup.add(onRemoval);
    this.sheetsByWindow.set(window, sheet);
    this.focus.attach(sheet);
    sheet.cleanup.listen(element, "click", (event) => this.onClick(sheet, event));
  }

  removeSheet(window: XWindow): void {
    this.sheetsByWindow.get(window)?.cleanup.run();
    this.sheetsByWindow.delete(window);
  }

  owns(target: EventTarget | null): boolean {
    return [...this.panes].some((pane) => pane.holds(target));
  }

  /** A window manager, if there is one, sees to the focus itself. */
  beforePress(): void {
    const { manager, pointer } = this.display;
    if (!manager && !pointer.grab)
      this.focus.give(this.sheets.find(({ window }) => window.encloses(pointer.window)));
  }

  focusLost(): void {
    this.pointer.cancel();
    this.keyboard.releaseAll();
  }

  ownerChanged(owner: object): void {
    this.changedOwners.add(owner);
  }

  /** The size that the canvas's container leaves for the window, if the canvas is to follow that. */
  roomFor(window: XWindow): Size | undefined {
    const container = this.options.followsContainer && containerOf(this.main.canvas);
    if (!container) return undefined;
    // Out of the flow, the canvas cannot prop its container open. But a container that has no
    // size of its own on one side leaves that to the shell, and must then make room for it.
    const { style } = this.main.canvas;
    style.position = "absolute";
    const room = contentSize(container);
    if (isEmpty(room)) style.position = "relative";
    return {
      width: Math.floor(room.width) || window.width,
      height: Math.floor(room.height) || window.height,
    };
  }

  /** Brings the page's elements up to date with the widgets. */
  update(): void {
    const isRearranged = this.mirroredVersion !== this.display.layoutVersion;
    this.mirroredVersion = this.display.layoutVersion;
    this.focus.follow(() => {
      if (isRearranged) this.align();
      for (const sheet of this.sheets) {
        if (isRearranged) sheet.rebuild(this.options.isMirrored);
        else
          for (const owner of this.changedOwners)
            if (owner instanceof RectObj && sheet.mirror.elementOf(owner))
              sheet.mirror.refresh(owner);
      }
      const mirrors = this.sheets.map(({ mirror }) => mirror);
      for (const mirror of mirrors)
        mirror.link((widget) => mirrors.map((each) => each.elementOf(widget)).find(Boolean));
    });
    this.changedOwners.clear();
    this.showCursor();
  }

  showCursor(): void {
    for (const pane of this.panes) this.pointer.showCursor(pane);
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
    const container = containerOf(this.main.canvas);
    if (container === this.container) return;
    this.container = container;
    this.containerWatch.run();
    this.containerWatch.observeSize([container], () => this.relayout());
  }

  private align(): void {
    this.watchContainer();
    const { children } = this.display.root;
    const popups = [...this.panes].flatMap((pane) =>
      pane !== this.main && pane.window ? [{ pane, window: pane.window }] : [],
    );
    this.tracker.align();
    this.floating.arrange(
      popups.sort((a, b) => children.indexOf(a.window) - children.indexOf(b.window)),
    );
  }

  private onClick({ mirror }: Sheet, event: MouseEvent): void {
    const widget = mirror.widgetOf(event.target);
    if (this.pointer.repeatsRelease(event) || !widget) return;
    mirror.activate(widget, event.target as Node);
    this.display.requestFrame();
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
