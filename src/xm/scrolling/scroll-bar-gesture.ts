import type { Point } from "../../render/rect.js";
import { Button2 } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtAppAddTimeOut, XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { XmCR_DRAG, XmCR_VALUE_CHANGED, XmHORIZONTAL } from "../constants.js";
import { sliderOf, trackOf, valueAt, type Span } from "./scroll-bar-layout.js";
import type { ScrollBar, Stride } from "./scroll-bar.js";
import { clamp, isThermometer } from "./slider-resources.js";

interface Drag {
  /** How far along the slider it is held. */
  readonly grip: number;
  readonly firstValue: number;
  /** Where the pointer has put the slider, which may be between two values. */
  position?: number;
}

/** What a pointer button that is held down in a scroll bar is doing to it. */
export class ScrollBarGesture {
  /** The index of the arrow that is held down. */
  pressedArrow: number | undefined;
  private drag: Drag | undefined;
  private timer: XtIntervalId | undefined;

  constructor(private readonly bar: ScrollBar) {}

  /** Where the slider is shown: during a drag it follows the pointer pixel by pixel. */
  get slider(): Span {
    const resting = sliderOf(this.bar);
    const start = this.drag?.position;
    return start === undefined || isThermometer(this.bar) ? resting : { ...resting, start };
  }

  get isDragging(): boolean {
    return this.drag !== undefined;
  }

  /** Starts what a press starts. With `goesToEnd`, an arrow or the trough takes the slider all the way. */
  press(event: XEvent, goesToEnd: boolean): void {
    const { bar } = this;
    this.stop();
    const arrow = trackOf(bar).arrows.findIndex((span) => this.holds(span, event));
    const side = this.sideOfSlider(event);
    const { slider } = this;
    if (arrow >= 0) {
      this.pressedArrow = arrow;
      bar.redraw();
      this.step(goesToEnd ? "end" : "increment", arrow === 0 ? -1 : 1, event);
    } else if (side === 0) {
      const grip = isThermometer(bar) ? 0 : this.along(event) - slider.start;
      this.drag = { grip, firstValue: bar.value };
    } else if (event.button === Button2) {
      this.drag = { grip: isThermometer(bar) ? 0 : slider.length >> 1, firstValue: bar.value };
      this.move(event);
    } else {
      this.step(goesToEnd ? "end" : "page", side, event);
    }
  }

  move(event: XEvent): void {
    const { bar, drag } = this;
    if (!drag) return;
    const { trough } = trackOf(bar);
    const last = trough.start + trough.length - (isThermometer(bar) ? 0 : this.slider.length);
    const position = clamp(this.along(event) - drag.grip, trough.start, last);
    if (position === (drag.position ?? (isThermometer(bar) ? NaN : this.slider.start)) && !this.hasStrayed(event)) return;
    drag.position = this.hasStrayed(event) ? undefined : position;
    bar.redraw();
    const value = drag.position === undefined ? drag.firstValue : valueAt(bar, position);
    if (value !== bar.value) bar.moveTo(value, XmCR_DRAG, event);
  }

  release(event: XEvent): void {
    const { bar, drag } = this;
    this.stop();
    if (drag && bar.value !== drag.firstValue) bar.moveTo(bar.value, XmCR_VALUE_CHANGED, event);
  }

  /** Puts the slider back where the drag found it. Says false if there is no drag. */
  cancel(event: XEvent): boolean {
    const { bar, drag } = this;
    if (!drag) return false;
    this.stop();
    bar.moveTo(drag.firstValue, XmCR_VALUE_CHANGED, event);
    return true;
  }

  stop(): void {
    XtRemoveTimeOut(this.timer);
    if (this.drag || this.pressedArrow !== undefined) this.bar.redraw();
    this.timer = this.drag = this.pressedArrow = undefined;
  }

  /** Steps once, and again and again while the button stays down. */
  private step(stride: Stride, side: number, event: XEvent, isRepeat: boolean = false): void {
    const { bar } = this;
    if (stride === "page" && this.sideOfSlider(event) !== side) return;
    // The timer comes first, so that a callback that ends the gesture also stops it.
    const timer = XtAppAddTimeOut(bar.app, isRepeat ? bar.repeatDelay : bar.initialDelay, () =>
      this.step(stride, side, event, true),
    );
    this.timer = timer;
    if (!bar.step(stride, side, isRepeat ? null : event) || stride === "end") XtRemoveTimeOut(timer);
  }

  private along({ x, y }: Point): number {
    return this.bar.orientation === XmHORIZONTAL ? x : y;
  }

  private holds({ start, length }: Span, point: Point): boolean {
    return this.along(point) >= start && this.along(point) <= start + length;
  }

  /** -1 if the point is left of the slider or above it, 1 if it is past it, and 0 if on it. */
  private sideOfSlider(point: Point): number {
    const { slider } = this;
    return this.holds(slider, point) ? 0 : Math.sign(this.along(point) - slider.start);
  }

  /** Whether the pointer is so far from the bar that the slider snaps back. */
  private hasStrayed({ x, y }: Point): boolean {
    const { bar } = this;
    if (bar.snapBackMultiple < 0) return false;
    const [across, size] = bar.orientation === XmHORIZONTAL ? [y, bar.height] : [x, bar.width];
    const reach = bar.snapBackMultiple * size;
    return across < -reach || across > size + reach;
  }
}
