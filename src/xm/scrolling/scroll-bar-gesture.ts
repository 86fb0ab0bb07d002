import { clamp } from "../../render/numbers.js";
import { contains, inset, type Point } from "../../render/rect.js";
import { Button2 } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";
import { XmCR_DRAG, XmCR_VALUE_CHANGED, XmHORIZONTAL } from "../constants.js";
import { XmEACH_SIDE } from "./constants.js";
import { sliderOf, trackOf, valueAt, type Span } from "./scroll-bar-layout.js";
import type { ScrollBar, Stride } from "./scroll-bar.js";
import { isReversed, isThermometer } from "./slider-resources.js";
import { MOVE_TO, STEP } from "./members.js";

/** How far from its free end a thermometer can be taken hold of. */
const THERMOMETER_HANDLE = 10;

/** What a pointer button that is held down in a scroll bar is doing to it. */
export class ScrollBarGesture {
  /** The index of the arrow that is held down. */
  pressedArrow: number | undefined;
  /** During a drag, how far along the slider it is held. */
  private grip: number | undefined;
  /** Where a drag has put the slider, which may be between two values. It stays there until the value changes. */
  private dragged: { readonly start: number; readonly value: number } | undefined;
  /** The value when the button went down; undefined while none is down. */
  private firstValue: number | undefined;
  private timer: XtIntervalId | undefined;

  constructor(private readonly bar: ScrollBar) {}

  get slider(): Span {
    const { bar, dragged } = this;
    const resting = sliderOf(bar);
    return dragged?.value === bar.value && !isThermometer(bar)
      ? { ...resting, start: dragged.start }
      : resting;
  }

  /** Puts the slider exactly where its value says. */
  snapToValue(): void {
    this.dragged = undefined;
  }

  /** Starts what a press starts. With `goesToEnd`, an arrow or the trough takes the slider all the way. */
  press(event: XEvent, goesToEnd: boolean): void {
    const { bar } = this;
    this.stop();
    const trough = inset(bar.shadowBox, bar.shadowThickness);
    if (
      !contains({ ...trough, width: trough.width + 1, height: trough.height + 1 }, event.x, event.y)
    )
      return;
    const arrow = trackOf(bar).arrows.findIndex((span) => this.holds(span, event));
    const side = this.sideOfSlider(event);
    const { slider } = this;
    this.firstValue = bar.value;
    if (arrow >= 0) {
      this.pressedArrow = arrow;
      bar.redraw();
      this.step(goesToEnd ? "end" : "increment", arrow === 0 ? -1 : 1, event);
    } else if (event.button === Button2 || (side === 0 && isThermometer(bar) && !goesToEnd)) {
      this.grip = isThermometer(bar) ? 0 : slider.length >> 1;
      this.move(event);
    } else if (side !== 0) {
      this.step(goesToEnd ? "end" : "page", side, event);
    } else if (!goesToEnd) {
      this.grip = this.along(event) - slider.start;
    }
  }

  move(event: XEvent): void {
    const { bar, grip, firstValue = bar.value } = this;
    if (grip === undefined) return;
    const position = this.along(event) - grip;
    const { trough } = trackOf(bar);
    const start = clamp(position, trough.start, trough.start + trough.length - this.slider.length);
    const hasStrayed = this.hasStrayed(event);
    // Between two arrows, Motif takes the value from a pixel ahead of the slider.
    const lead = Number(bar.showArrows === XmEACH_SIDE && !isThermometer(bar));
    const value = hasStrayed ? firstValue : valueAt(bar, position + lead);
    this.dragged = hasStrayed ? undefined : { start, value };
    bar.redraw();
    if (value !== bar.value) bar[MOVE_TO](value, XmCR_DRAG, event);
  }

  release(event: XEvent): void {
    const { bar, grip } = this;
    this.stop();
    if (grip !== undefined) bar[MOVE_TO](bar.value, XmCR_VALUE_CHANGED, event);
  }

  /** Puts the slider back where the press found it. Says false if no button is down. */
  cancel(event: XEvent): boolean {
    const { bar, firstValue } = this;
    if (firstValue === undefined) return false;
    this.snapToValue();
    this.stop();
    bar[MOVE_TO](firstValue, XmCR_VALUE_CHANGED, event);
    return true;
  }

  stop(): void {
    XtRemoveTimeOut(this.timer);
    if (this.pressedArrow !== undefined) this.bar.redraw();
    this.timer = this.grip = this.pressedArrow = this.firstValue = undefined;
  }

  /** Steps once, and again and again while the button stays down. */
  private step(stride: Stride, side: number, event: XEvent, isRepeat: boolean = false): void {
    const { bar } = this;

    // Motif lets an arrow wait for one more interval than the trough.
    const firstDelay = bar.initialDelay + (stride === "increment" ? bar.repeatDelay : 0);
    // The timer comes first, so that a callback that ends the gesture also stops it.
    const timer = startTimer(bar.app, isRepeat ? bar.repeatDelay : firstDelay, () =>
      this.step(stride, side, event, true),
    );
    this.timer = timer;
    if (!bar[STEP](stride, side, event) || stride === "end") XtRemoveTimeOut(timer);
  }

  private along({ x, y }: Point): number {
    return this.bar.orientation === XmHORIZONTAL ? x : y;
  }

  private holds({ start, length }: Span, point: Point): boolean {
    return this.along(point) >= start && this.along(point) <= start + length;
  }

  /** -1 if the point is left of the slider or above it, 1 if it is past it, and 0 if on it. */
  private sideOfSlider(point: Point): number {
    const { slider, bar } = this;
    if (isThermometer(bar)) {
      const end = slider.start + (isReversed(bar) ? 0 : slider.length);
      const handle = {
        start: end - (isReversed(bar) ? 0 : THERMOMETER_HANDLE),
        length: THERMOMETER_HANDLE,
      };
      return this.holds(handle, point) ? 0 : Math.sign(this.along(point) - end);
    }
    return this.holds(slider, point) ? 0 : Math.sign(this.along(point) - slider.start);
  }

  /** Whether the pointer is so far from the bar that the slider snaps back. */
  private hasStrayed({ x, y }: Point): boolean {
    const { bar } = this;
    if (bar.snapBackMultiple < 0) return false;
    const isHorizontal = bar.orientation === XmHORIZONTAL;
    const across = isHorizontal ? y : x;
    const size = isHorizontal ? bar.height : bar.width;
    const reach = bar.snapBackMultiple * size;
    return across < -reach || across > size + reach;
  }
}
