import { XmTRAVERSE_CURRENT } from "../../xm/constants.js";
import { focusOf } from "../../xm/traversal/focus.js";
import { enterFromEnd, traverse } from "../../xm/traversal/traverse.js";
import type { Display } from "../../xlib/display.js";
import { isNode, setAttribute, type Cleanup } from "../dom.js";
import type { ElementPane } from "../windows/element-pane.js";
import type { Sheet } from "../windows/sheet.js";

export interface FocusHost {
  /** From the bottom of the stack to the top. */
  readonly sheets: readonly Sheet[];
  owns(target: EventTarget | null): boolean;
  /** The page's focus has gone elsewhere. */
  focusLost(): void;
}

function activeElementBeside(element: Element): Element | null {
  return (element.getRootNode() as Document).activeElement ?? element.ownerDocument.activeElement;
}

/** Keeps the page's focus and X's in step. To the page's Tab order, the whole display is one stop. */
export class FocusBridge {
  /** True while this class is moving the page's focus, or rebuilding the elements that hold it. */
  private isMoving = false;
  /** The Tab key press that is moving the focus, if one is. */
  private tab: KeyboardEvent | undefined;
  /** The sheet that was last given the keyboard, unless the user has since left the display. */
  private lastGiven: Sheet | undefined;
  /** The element of the page's own that had the focus when the display took it. */
  private formerPageFocus: HTMLElement | undefined;

  constructor(
    private readonly display: Display,
    private readonly host: FocusHost,
  ) {}

  attach(sheet: Sheet): void {
    const { element, cleanup } = sheet;
    cleanup.listen(element, "focusin", (event) => this.onFocusIn(sheet, event));
    cleanup.listen(element, "focusout", (event) => this.onFocusOut(event));
    // A dialog keeps Tab even if nothing in it has a use for the key.
    cleanup.listen(element, "keydown", (event) => {
      const isPlain = !event.ctrlKey && !event.altKey && !event.metaKey;
      if (event.key === "Tab" && isPlain && sheet.keepsTab) event.preventDefault();
    });
    if (!this.display.manager) this.focusWhileShown(sheet);
    cleanup.add(() => queueMicrotask(() => this.catchDroppedFocus(element.ownerDocument)));
  }

  /** An element that is removed drops the focus on the body, where keys would be lost until the next frame. */
  private catchDroppedFocus({ activeElement, body }: Document): void {
    if (activeElement !== body || !this.focusedSheet()) return;
    this.display.requestFrame();
    this.display.flush();
  }

  attachToPage({ canvas }: ElementPane, view: Window, cleanup: Cleanup): void {
    cleanup.listen(canvas, "focusin", (event) => this.onFocusIn(this.tabStop(), event));
    cleanup.listen(canvas, "focusout", (event) => this.onFocusOut(event));
    cleanup.listen(
      view,
      "keydown",
      (event) => (this.tab = event.key === "Tab" ? event : undefined),
      { capture: true },
    );
    for (const type of ["keyup", "pointerdown"] as const)
      cleanup.listen(view, type, () => (this.tab = undefined), { capture: true });
  }

  /** Gives the sheet's window the keyboard. */
  give(sheet: Sheet | undefined): void {
    const { keyboard } = this.display;
    if (!sheet?.takesFocus) return;
    const { content } = (this.lastGiven = sheet);
    if (!content.encloses(keyboard.focus)) this.display.deliver(() => keyboard.setFocus(content));
  }

  /** Runs `updateElements`, and then puts the page's focus where X's is. */
  follow(updateElements: () => void): void {
    this.isMoving = true;
    try {
      updateElements();
      const focused = this.focusedSheet();
      // With the focus inside, no sheet may be a stop, or Shift+Tab could not get out.
      const stop = focused ? undefined : this.tabStop();
      for (const sheet of this.host.sheets) {
        setAttribute(sheet.element, "tabindex", sheet === stop ? 0 : -1);
        sheet.element.toggleAttribute("inert", sheet.isBlocked);
      }
      if (focused) this.movePageFocusTo(focused);
      else this.restorePageFocus();
    } finally {
      this.isMoving = false;
    }
  }

  private focusedSheet(): Sheet | undefined {
    return this.host.sheets.find(({ window }) => window.encloses(this.display.keyboard.focus));
  }

  /** Where Tab comes in from the page: if it can, somewhere that it will also leave. */
  private tabStop(): Sheet | undefined {
    const open = this.host.sheets.filter(({ takesFocus }) => takesFocus);
    const main = open.findLast(({ shell }) => !shell?.parent);
    return main ?? open.at(-1);
  }

  private movePageFocusTo({ shell, mirror, element: root }: Sheet): void {
    const element = (shell && mirror.focusElementOf(focusOf(shell).item)) ?? root;
    const active = activeElementBeside(root);
    if (active === element) return;
    if (active !== root.ownerDocument.body && !this.host.owns(active))
      this.formerPageFocus = (active as HTMLElement | null) ?? undefined;
    element.focus({ preventScroll: true });
  }

  private restorePageFocus(): void {
    this.formerPageFocus?.focus?.({ preventScroll: true });
    this.formerPageFocus = undefined;
  }

  /** Does a window manager's part: if the display has the keyboard, a new shell takes it, and gives it back when it goes. */
  private focusWhileShown(sheet: Sheet): void {
    const { display } = this;
    const previous = this.focusedSheet();
    if (!previous || sheet.window.overrideRedirect) return;
    // Sheets come and go in the middle of a frame, which is no time for events.
    const giveSoon = (next: Sheet): void =>
      queueMicrotask(() => {
        if (!this.host.sheets.includes(next)) return;
        this.give(next);
        display.requestFrame();
        display.flush();
      });
    giveSoon(sheet);
    sheet.cleanup.add(() => {
      if (this.lastGiven === sheet) giveSoon(previous);
    });
  }

  private onFocusIn(sheet: Sheet | undefined, { target, relatedTarget }: FocusEvent): void {
    if (this.isMoving || !sheet) return;
    const { shell, mirror, element } = sheet;
    const widget = mirror.widgetOf(target);
    const isFromWithin = isNode(relatedTarget) && element.contains(relatedTarget);
    if (widget && widget !== shell) traverse(widget, XmTRAVERSE_CURRENT);
    else if (shell && this.tab && !isFromWithin) enterFromEnd(shell, this.tab.shiftKey);
    this.give(sheet);
    this.display.requestFrame();
    this.display.flush();
  }

  private onFocusOut({ relatedTarget }: FocusEvent): void {
    const { display } = this;
    if (this.isMoving || this.host.owns(relatedTarget)) return;
    if (this.lastGiven?.window.isViewable) this.lastGiven = undefined;
    this.formerPageFocus = undefined;
    display.deliver(() => {
      this.host.focusLost();
      display.keyboard.setFocus(null);
    });
    // Losing the focus closes any menu, which hands the keyboard back to its window; so take it again.
    if (display.keyboard.focus) display.deliver(() => display.keyboard.setFocus(null));
    display.requestFrame();
    display.flush();
  }
}
