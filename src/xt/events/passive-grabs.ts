import { isCovered, isSetOffBy, type PassiveGrab } from "../../xlib/grabs.js";
import type { XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import type { Core } from "../widgets/core.js";

type Device = "pointer" | "keyboard";
type Request = Omit<PassiveGrab, "window">;

/** What XtGrabKey and XtGrabButton have asked for on one widget. Each window that it gets has the same grabs. */
export class WidgetGrabs {
  private requests: Record<Device, readonly Request[]> = { pointer: [], keyboard: [] };

  constructor(private readonly widget: Core) {}

  add(device: Device, request: Request): void {
    const { window, display } = this.widget;
    this.requests[device] = [...this.requests[device], request];
    if (window) display[device].passiveGrabs.add({ ...request, window });
  }

  remove(device: Device, detail: number, modifiers: number): void {
    const { window, display } = this.widget;
    this.requests[device] = this.requests[device].filter(
      (request) => !isCovered(request, detail, modifiers),
    );
    if (window) display[device].passiveGrabs.remove(window, detail, modifiers);
  }

  installOn(window: XWindow): void {
    for (const device of ["pointer", "keyboard"] as const) {
      for (const request of this.requests[device])
        window.display[device].passiveGrabs.add({ ...request, window });
    }
  }

  /** The latest grab that a key press sets off. */
  ofKey({ keycode, state }: XEvent): Request | undefined {
    return this.requests.keyboard.findLast((request) => isSetOffBy(request, keycode, state));
  }
}
