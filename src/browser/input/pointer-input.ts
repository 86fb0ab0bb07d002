import { contains } from "../../render/rect.js";
import { ButtonPressMask, ControlMask } from "../../xlib/constants.js";
import { chainOf } from "../../xlib/crossing.js";
import type { Display } from "../../xlib/display.js";
import { propagate, type PassiveGrab } from "../../xlib/grabs.js";
import { NOWHERE } from "../../xlib/pointer.js";
import { isReachable } from "../../xt/events/dispatch.js";
import { scrollerAround, wheelDirection } from "../../xt/events/scrolling.js";
import { Core } from "../../xt/widgets/core.js";
import type { Cleanup } from "../dom.js";
import { modifiersOf } from "./keys.js";
import { LongPress } from "./long-press.js";
import type { ElementPane } from "../windows/element-pane.js";
import { blockStrayClicks, CLICK_DELAY } from "./stray-clicks.js";
import { TouchPan } from "./touch-pan.js";
import { WheelAccumulator } from "./wheel.js";

/** X's buttons by `MouseEvent.button`, with their bits in `MouseEvent.buttons`. */
const BUTTONS = [
  { button: 1, bit: 1 },
  { button: 2, bit: 4 },
  { button: 3, bit: 2 },
];

export interface PointerHost {
  /** Whether the element belongs to any of the display's panes. */
  owns(target: EventTarget | null): boolean;
  showCursor(): void;
  /** A button is about to go down where the pointer is. */
  beforePress(): void;
}

/** Passes mouse, pen, touch and wheel input to the display, leaving to the page what no widget uses. */
export class PointerInput {
  /** The latest release of the main button or a finger, until its click has come. */
  private release: PointerEvent | undefined;
  private readonly wheel = new WheelAccumulator();
  private handled: Event | undefined;
  private activePointer: number | undefined;
  private hasTakenButton3 = false;
  private pan: TouchPan | undefined;
  private longPress: LongPress | undefined;
  /** The finger that has stood for button 3, and does nothing more until it is lifted. */
  private longPressFinger: number | undefined;

  constructor(
    private readonly display: Display,
    /** Points are measured from this pane, since the others may be on the move. */
    private readonly main: ElementPane,
    private readonly host: PointerHost,
  ) {}

  attach(pane: ElementPane): void {
    const { cleanup } = pane;
    for (const element of [pane.canvas, pane.overlay]) {
      this.listenForPointer(element, pane, cleanup, () => true);
      cleanup.listen(element, "pointerleave", (event) => this.onLeave(event));
      cleanup.listen(element, "wheel", (event) => this.onWheel(event), { passive: false });
      cleanup.listen(element, "touchstart", (event) => this.onTouchStart(event), {
        passive: false,
      });
      cleanup.listen(element, "touchmove", (event) => this.onTouchMove(event), { passive: false });
      // The browser would move the focus, select text or start to autoscroll.
      cleanup.listen(element, "mousedown", (event) => event.preventDefault());
      cleanup.listen(element, "contextmenu", (event) => {
        if (event.defaultPrevented || this.isBound(3)) event.preventDefault();
        else this.cancel();
      });
    }
  }

  /** While a menu has grabbed the pointer, or a button is down, the whole page is the display's. */
  attachToPage(view: Window, cleanup: Cleanup): void {
    const { pointer } = this.display;
    blockStrayClicks(view, cleanup, (target) => this.host.owns(target));
    // These capture, since an element of the page may keep its events from bubbling.
    const early = { capture: true };
    cleanup.listen(view, "pointerdown", () => (this.hasTakenButton3 = false), early);
    cleanup.listen(view, "keydown", () => (this.hasTakenButton3 = false), early);
    const isWanted = (): boolean => pointer.grab !== undefined || pointer.buttons.size > 0;
    this.listenForPointer(view, this.main, cleanup, isWanted, early);
    // Windows asks for its menu after the release, when ours may have gone from under the pointer.
    cleanup.listen(
      view,
      "contextmenu",
      (event) => (this.hasTakenButton3 || pointer.grab) && event.preventDefault(),
      early,
    );
    cleanup.listen(view, "blur", (event) => event.target === view && this.cancel());
  }

  showCursor({ canvas, overlay }: ElementPane): void {
    const { pointer } = this.display;
    const cursor =
      chainOf(pointer.grab?.window ?? pointer.window).find((window) => window.cursor)?.cursor ??
      "default";
    for (const { style } of [canvas, overlay]) if (style.cursor !== cursor) style.cursor = cursor;
  }

  /** Whether a click only repeats a press and release that the display has had. A screen reader's does not. */
  repeatsRelease({ target, timeStamp }: MouseEvent): boolean {
    const { release } = this;
    this.release = undefined;
    if (!release || timeStamp - release.timeStamp > CLICK_DELAY) return false;
    return contains((target as Element).getBoundingClientRect(), release.clientX, release.clientY);
  }

  /** Ends any press without a click. */
  cancel(): void {
    this.longPress?.cancel();
    this.activePointer = this.pan = this.longPress = undefined;
    if (this.display.pointer.buttons.size > 0)
      this.display.deliver(() => this.display.pointer.cancel());
  }

  private listenForPointer(
    target: EventTarget,
    pane: ElementPane,
    cleanup: Cleanup,
    isWanted: () => boolean,
    options?: AddEventListenerOptions,
  ): void {
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
      cleanup.listen(
        target,
        type,
        (event) => {
          const isAnotherFinger =
            this.activePointer === undefined
              ? event.pointerType === "touch" && !event.isPrimary
              : event.pointerId !== this.activePointer;
          if (event === this.handled || isAnotherFinger || !isWanted()) return;
          this.handled = event;
          if (type === "pointerup" && event.button === 0) this.release = event;
          if (type === "pointercancel") this.cancel();
          else if (event.pointerType !== "touch" || !this.onFinger(event))
            this.onPointer(pane, event);
        },
        options,
      );
    }
  }

  /** Says whether the event belongs to a finger that scrolls, or that yet may, or that has been held. */
  private onFinger(event: PointerEvent): boolean {
    const { display } = this;
    const point = this.main.rootPoint(event.clientX, event.clientY);
    if (event.type === "pointerdown") {
      this.moveTo(event);
      const widget = this.recipient();
      const keepsDrag =
        display.pointer.grab !== undefined || (widget?.usesDrag() && !widget.scroller());
      this.pan = widget && !keepsDrag ? TouchPan.begin(widget, point) : undefined;
      if (this.pan) this.activePointer = event.pointerId;
      this.longPressFinger = undefined;
      if (widget && this.takesLongPress(widget))
        this.longPress = new LongPress(display, point, () => this.onHeld(event.pointerId));
    }
    if (event.pointerId === this.longPressFinger) return true;
    this.longPress?.moveTo(point);
    if (event.type === "pointerup") this.longPress?.cancel();
    const { pan } = this;
    pan?.moveTo(point);
    if (!pan || event.type !== "pointerup") return pan !== undefined;
    this.cancel();
    if (pan.hasMoved) return true;

    this.host.beforePress();
    this.click(1);
    display.flush();
    return true;
  }

  /** Whether there is a popup menu here. A scroll bar or a scale within its owner keeps a held finger. */
  private takesLongPress(widget: Core): boolean {
    const grab = this.passiveGrabOf(3);
    if (this.display.pointer.grab || !grab) return false;
    return grab.window === widget.window || !widget.usesDrag() || widget.scroller() !== undefined;
  }

  private onHeld(finger: number): void {
    const { display } = this;
    const { x, y } = display.pointer;
    this.cancel();
    this.longPressFinger = finger;
    this.hasTakenButton3 = true;
    this.host.beforePress();
    display.deliver(() => display.pointer.moveTo(x, y));
    this.click(3);
    display.flush();
  }

  private click(button: number): void {
    const { display } = this;
    display.deliver(() => display.pointer.press(button));
    display.deliver(() => display.pointer.release(button));
  }

  private onPointer(pane: ElementPane, event: PointerEvent): void {
    const { display } = this;
    const { pointer } = display;
    const changed = BUTTONS[event.button];
    const isDown =
      event.type === "pointerdown" ||
      (changed !== undefined && (event.buttons & changed.bit) !== 0);
    // A second button comes as a move; so does the news that a release happened out of sight.
    const isChange =
      changed &&
      (event.type !== "pointermove" ||
        (pointer.buttons.size > 0 && isDown !== pointer.buttons.has(changed.button)));
    if (!isChange && event.buttons === 0) this.cancel();
    this.moveTo(event);
    if (!isChange) return;

    if (!isDown) {
      display.deliver(() => pointer.release(changed.button));
    } else if (changed.button === 1 || this.isBound(changed.button)) {
      if (pane.holds(event.target)) this.capturePointer(pane, event);
      this.hasTakenButton3 ||= changed.button === 3;
      display.deliver(() => pointer.press(changed.button));
    }
    this.activePointer = pointer.buttons.size > 0 ? event.pointerId : undefined;
    display.flush();
  }

  private capturePointer(pane: ElementPane, { pointerId }: PointerEvent): void {
    this.host.beforePress();
    try {
      pane.canvas.setPointerCapture(pointerId);
    } catch {
      // A screen reader's made-up pointer cannot be captured, and need not be.
    }
  }

  private moveTo(event: MouseEvent): void {
    const { pointer, keyboard } = this.display;
    const { x, y } = this.main.rootPoint(event.clientX, event.clientY);
    keyboard.modifiers = modifiersOf(event);
    if (x !== pointer.x || y !== pointer.y) this.display.deliver(() => pointer.moveTo(x, y));
    this.host.showCursor();
  }

  /** A finger leaves after every tap, and a Leave event between two taps would spoil a double tap. */
  private onLeave({ pointerType, relatedTarget }: PointerEvent): void {
    const { pointer } = this.display;
    if (
      pointerType === "touch" ||
      pointerType === "pen" ||
      pointer.grab ||
      this.host.owns(relatedTarget)
    )
      return;
    this.display.deliver(() => pointer.moveTo(NOWHERE, NOWHERE));
  }

  private onWheel(event: WheelEvent): void {
    const button = WheelAccumulator.buttonOf(event);
    this.moveTo(event);
    // Browsers report a pinch as a wheel event with Ctrl, for zooming.
    const direction = event.ctrlKey ? undefined : wheelDirection(button);
    const scrolls = direction && scrollerAround(this.widgetUnderPointer(), direction);
    if (!scrolls && !this.isBound(button, event.ctrlKey ? ControlMask : 0)) return;
    event.preventDefault();
    for (let clicks = this.wheel.add(event); clicks > 0; clicks--) this.click(button);
  }

  /** `pointerdown` has come first, so the widget under the finger is known. */
  private onTouchStart(event: TouchEvent): void {
    const widget = this.recipient();
    if (event.touches.length === 1 && !this.pan && widget?.usesDrag() && !widget.scroller())
      event.preventDefault();
  }

  private onTouchMove(event: TouchEvent): void {
    if (this.pan?.scroller && event.cancelable) event.preventDefault();
  }

  private recipient(): Core | undefined {
    const widget = this.widgetUnderPointer();
    return widget?.isSensitive ? widget : undefined;
  }

  /** The widget that a press would go to, unless a modal cascade shuts it out. */
  private widgetUnderPointer(): Core | null {
    const { pointer } = this.display;
    const owner = (pointer.grab?.window ?? propagate(pointer.window, ButtonPressMask))?.owner;
    return owner instanceof Core && isReachable(owner) ? owner : null;
  }

  private passiveGrabOf(button: number): PassiveGrab | undefined {
    const { pointer } = this.display;
    return pointer.passiveGrabs.find(pointer.window, button, pointer.state);
  }

  private isBound(button: number, modifiers: number = 0): boolean {
    return (
      this.passiveGrabOf(button) !== undefined ||
      (button <= 3 && this.display.pointer.grab !== undefined) ||
      (this.recipient()?.usesButton(button, modifiers) ?? false)
    );
  }
}
