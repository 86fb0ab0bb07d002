import type { Point } from "../render/rect.js";
import type { Display } from "../xlib/display.js";
import { SLOP } from "./touch-pan.js";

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

  moveTo({ x, y }: Point): void {
    if (Math.hypot(x - this.start.x, y - this.start.y) >= SLOP) this.cancel();
  }
}
