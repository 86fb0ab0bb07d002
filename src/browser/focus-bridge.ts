import { XmTRAVERSE_CURRENT } from "../xm/constants.js";
import { focusOf } from "../xm/traversal/focus.js";
import { enterFromEnd, traverse } from "../xm/traversal/traverse.js";
import type { Display } from "../xlib/display.js";
import { Shell } from "../xt/widgets/shell.js";
import { setAttribute, type Cleanup } from "./dom.js";
import type { Mirror } from "./mirror.js";
import type { Pane } from "./pane.js";

export interface FocusHost {
  readonly mirrors: ReadonlyMap<Pane, Mirror>;
  owns(target: EventTarget | null): boolean;
  /** The page's focus has gone elsewhere. */
  focusLost(): void;
}

/** Keeps the page's focus and X's in step. To the page's Tab order, a whole pane is one stop. */
export class FocusBridge {
  /** True while this class is moving the page's focus, or rebuilding the elements that hold it. */
  private isMoving = false;
  /** The Tab key press that is moving the focus, if one is. */
  private tab: KeyboardEvent | undefined;
  /** The pane that was last given the keyboard, unless the user has since left the display. */
  private holder: Pane | undefined;

  constructor(
    private readonly display: Display,
    private readonly host: FocusHost,
  ) {}

  attach(pane: Pane): void {
    for (const element of [pane.canvas!, pane.overlay!]) {
      pane.cleanup.listen(element, "focusin", (event) => this.onFocusIn(pane, event));
      pane.cleanup.listen(element, "focusout", (event) => this.onFocusOut(event));
    }
  }

  attachToPage(view: Window, cleanup: Cleanup): void {
    cleanup.listen(
      view,
      "keydown",
      (event) => (this.tab = event.key === "Tab" ? event : undefined),
      { capture: true },
    );
    for (const type of ["keyup", "pointerdown"] as const)
      cleanup.listen(view, type, () => (this.tab = undefined), { capture: true });
  }

  /** Gives the pane's window the keyboard, as a window manager does on a click. */
  give(pane: Pane): void {
    const { window } = pane;
    const { keyboard } = this.display;
    const refuses =
      window?.overrideRedirect ||
      (window?.owner as { input?: boolean } | undefined)?.input === false;
    if (!window?.isViewable || refuses) return;
    this.holder = pane;
    if (!window.encloses(keyboard.focus)) this.display.deliver(() => keyboard.setFocus(window));
  }

  /** If the display has the keyboard, a new shell takes it, and gives it back when it goes. */
  welcome(pane: Pane): void {
    const { display } = this;
    const previous = [...this.host.mirrors.keys()].find(({ window }) =>
      window?.encloses(display.keyboard.focus),
    );
    if (!previous) return;
    // Panes come and go in the middle of a frame, which is no time for events.
    const giveSoon = (next: Pane): void =>
      queueMicrotask(() => {
        if (!this.host.mirrors.has(next)) return;
        this.give(next);
        display.requestFrame();
        display.flush();
      });
    giveSoon(pane);
    pane.cleanup.add(() => {
      if (this.holder === pane) giveSoon(previous);
    });
  }

  /** Runs `updateElements`, and then puts the page's focus where X's is. */
  follow(updateElements: () => void): void {
    this.isMoving = true;
    try {
      updateElements();
      const { focus } = this.display.keyboard;
      for (const [{ window, overlay }, mirror] of this.host.mirrors) {
        const hasFocus = window?.encloses(focus) ?? false;
        // With the focus inside, the overlay must not be a stop, or Shift+Tab could not get out.
        const element =
          (hasFocus &&
            window?.owner instanceof Shell &&
            mirror.focusElementOf(focusOf(window.owner).item)) ||
          overlay!;
        setAttribute(
          overlay!,
          "tabindex",
          element === overlay && !window?.overrideRedirect ? 0 : -1,
        );
        if (hasFocus && (overlay!.getRootNode() as Document).activeElement !== element)
          element.focus({ preventScroll: true });
      }
    } finally {
      this.isMoving = false;
    }
  }

  private onFocusIn(pane: Pane, { target, relatedTarget }: FocusEvent): void {
    const shell = pane.window?.owner;
    if (this.isMoving) return;
    const widget = this.host.mirrors.get(pane)?.widgetOf(target);
    if (widget) traverse(widget, XmTRAVERSE_CURRENT);
    else if (shell instanceof Shell && this.tab && !pane.holds(relatedTarget))
      enterFromEnd(shell, this.tab.shiftKey);
    this.give(pane);
    this.display.requestFrame();
    this.display.flush();
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    if (this.isMoving || this.host.owns(relatedTarget)) return;
    if (this.holder?.window?.isViewable) this.holder = undefined;
    this.display.deliver(() => {
      this.host.focusLost();
      this.display.keyboard.setFocus(null);
    });
    this.display.requestFrame();
    this.display.flush();
  }
}
