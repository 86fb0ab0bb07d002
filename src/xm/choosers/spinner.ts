import { XBell } from "../../xlib/api/display.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import { startTimer } from "../../xt/widget-timer.js";
import { complain } from "../complain.js";
import { XmCR_OK, XmCR_SPIN_NEXT, XmCR_SPIN_PRIOR } from "../constants.js";
import type { TextWidget } from "../text/text-widget.js";
import type { SpinBox } from "./spin-box.js";
import type { Ring, XmSpinBoxCallbackStruct } from "./spin-resources.js";
import { checkedPosition, stepFrom, valueAt } from "./spin-ring.js";
import { IS_ARROW_SENSITIVE, MARKS_START_OF_SPIN, SHOW_VALUE } from "./members.js";

/** Which arrow: 1 increments, and -1 decrements. */
export type Way = 1 | -1;

interface Spin {
  readonly way: Way;
  readonly text: TextWidget;
  readonly event: XEvent;
  hasStepped: boolean;
}

export function ringOf(text: TextWidget): Ring {
  return text.constraints as Ring;
}

function callData(
  widget: TextWidget,
  reason: number,
  event: XEvent | null,
  position: number,
  crossed_boundary: boolean,
): XmSpinBoxCallbackStruct {
  const value = valueAt(ringOf(widget), position);
  return { reason, event, widget, doit: true, position, value, crossed_boundary };
}

/** Spinning with a button or a key, from the press to the release. */
export class Spinner {
  private spin: Spin | undefined = undefined;
  private timer: XtIntervalId | undefined = undefined;

  constructor(private readonly box: SpinBox) {}

  /** The arrow that is being held. */
  get way(): Way | undefined {
    return this.spin?.way;
  }

  /** Holds an arrow down. A key's own repeats are passed over, as the timer sets the pace. */
  press(way: Way, text: TextWidget, event: XEvent): void {
    const { box } = this;
    if (way === this.way) return;
    this.stop();
    this.spin = { way, text, event, hasStepped: false };
    box.redraw();
    if (box.repeatDelay > 0) this.stepAfter(box.initialDelay || box.repeatDelay, this.spin);
  }

  /** Takes one step, unless the timer has taken some. */
  release(event: XEvent): void {
    const { spin } = this;
    if (!spin) return;
    this.stop();
    if (!spin.hasStepped) this.step(spin, event);
    this.finish(spin.text, event);
  }

  /** Goes straight to a position, as a spin of one step. Says whether the callbacks agreed. */
  jump(text: TextWidget, position: number, reason: number, event: XEvent | null): boolean {
    const proposal = callData(
      text,
      this.box[MARKS_START_OF_SPIN] ? XmCR_OK : reason,
      event,
      position,
      false,
    );
    const hasMoved = this.move(text, proposal);
    if (hasMoved) this.finish(text, event);
    return hasMoved;
  }

  /** Lets go without a callback. */
  stop(): void {
    XtRemoveTimeOut(this.timer);
    if (this.spin) this.box.redraw();
    this.spin = this.timer = undefined;
  }

  private stepAfter(delay: number, spin: Spin): void {
    this.timer = startTimer(this.box.app, delay, () => {
      const { box } = this;
      if (!spin.text.window?.isViewable || !box[IS_ARROW_SENSITIVE](spin.way)) return this.stop();
      if (box.repeatDelay > 0) this.stepAfter(box.repeatDelay, spin);
      this.step(spin, box[MARKS_START_OF_SPIN] && !spin.hasStepped ? spin.event : null);
    });
  }

  private step(spin: Spin, event: XEvent | null): void {
    const { way, text } = spin;
    const isMarked = this.box[MARKS_START_OF_SPIN] && !spin.hasStepped;
    const usualReason = way > 0 ? XmCR_SPIN_NEXT : XmCR_SPIN_PRIOR;
    const reason = isMarked ? XmCR_OK : usualReason;
    spin.hasStepped = true;
    const { position, isCrossing } = stepFrom(ringOf(text), way);
    if (isCrossing && !ringOf(text).wrap) XBell(this.box.display);
    else this.move(text, callData(text, reason, event, position, isCrossing));
  }

  /** Goes to the proposed position if the modify-verify callbacks agree, and says whether they did. */
  private move(text: TextWidget, proposal: XmSpinBoxCallbackStruct): boolean {
    const { box } = this;
    const ring = ringOf(text);
    callCallbacks(box, box.modifyVerifyCallback, proposal);
    if (!proposal.doit || text.beingDestroyed) return false;
    ring.position = checkedPosition(ring, proposal.position, (message) => complain(box, message));
    box[SHOW_VALUE](text);
    const { reason, event, crossed_boundary } = proposal;
    callCallbacks(
      box,
      box.valueChangedCallback,
      callData(text, reason, event, ring.position, crossed_boundary),
    );
    return true;
  }

  private finish(text: TextWidget, event: XEvent | null): void {
    const { box } = this;
    if (box[MARKS_START_OF_SPIN] || text.beingDestroyed) return;
    callCallbacks(
      box,
      box.valueChangedCallback,
      callData(text, XmCR_OK, event, ringOf(text).position, false),
    );
  }
}
