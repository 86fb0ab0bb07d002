import type { Point } from "../../render/rect.js";
import type { Display } from "../../xlib/display.js";
import { hasStrayed } from "./touch-pan.js";

const HOLD_TIME = 500;

/** Waits to see whether a finger stays where it came down. Not every browser sends `contextmenu` for that. */
export class LongPress {
  readonly cancel: () => void;

  constructor(
    display: Display,
    private readonly start: Point,
    onHeld: () => void,
  ) {
    this.cancel = display.clock.schedule(onHeld, HOLD_TIME);
  }

  moveTo(point: Point): void {
    if (hasStrayed(this.start, point)) this.cancel();
  }
}
