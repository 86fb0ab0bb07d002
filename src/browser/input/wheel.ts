/** A mouse wheel's notch is 100 to 120 pixels, or three lines, in one event. */
const NOTCH = 110;
/** A trackpad sends many small deltas. A click scrolls about three lines, so this keeps pace with the fingers. */
const STEP = 50;
const PIXELS_PER_UNIT = [1, NOTCH / 3, 3 * NOTCH];
const MOST_CLICKS = 20;

/** Adds up wheel deltas into clicks of buttons 4 to 7. */
export class WheelAccumulator {
  private button = 0;
  private distance = 0;

  /** Up, down, left and right are 4, 5, 6 and 7. */
  static buttonOf({ deltaX, deltaY }: WheelEvent): number {
    if (Math.abs(deltaX) > Math.abs(deltaY)) return deltaX < 0 ? 6 : 7;
    return deltaY < 0 ? 4 : 5;
  }

  /** How many clicks the event completes. */
  add(event: WheelEvent): number {
    const button = WheelAccumulator.buttonOf(event);
    const pixels =
      Math.max(Math.abs(event.deltaX), Math.abs(event.deltaY)) *
      (PIXELS_PER_UNIT[event.deltaMode] ?? 1);
    if (button !== this.button || pixels >= STEP) this.distance = 0;
    this.button = button;
    if (pixels >= STEP) return Math.min(MOST_CLICKS, Math.max(1, Math.round(pixels / NOTCH)));
    this.distance += pixels;
    const clicks = Math.floor(this.distance / STEP);
    this.distance %= STEP;
    return clicks;
  }
}
