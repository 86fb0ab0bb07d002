import type { Region } from "../render/region.js";
import * as X from "./constants.js";
import type { Display } from "./display.js";
import type { XWindow } from "./window.js";

export const ALL_BUTTONS_MASK = 0x1f00;

/** Any X event. Each type fills in its own fields; `xbutton` and its kin are the event itself. */
export class XEvent {
  send_event = false;
  time: number;
  /** The child of `window` that holds the pointer; in a substructure event, the child concerned. */
  subwindow: XWindow | null = null;
  x = 0;
  y = 0;
  x_root = 0;
  y_root = 0;
  width = 0;
  height = 0;
  border_width = 0;
  /** How many more exposures follow. */
  count = 0;
  /** The modifiers and buttons that were down just before the event. */
  state = 0;
  button = 0;
  keycode = 0;
  mode: number = X.NotifyNormal;
  detail = 0;
  /** In a crossing event, whether the window is within the focus window. */
  focus = false;
  message_type = "";
  data: unknown = undefined;
  /** @internal All of an exposure, of which `x`, `y`, `width` and `height` are the bounds. */
  region: Region | undefined = undefined;

  constructor(
    readonly type: number,
    public window: XWindow,
    fields: Partial<XEvent> = {},
  ) {
    this.time = fields.time ?? Math.floor(window.display.clock.now());
    Object.assign(this, fields);
  }

  get display(): Display {
    return this.window.display;
  }
  get xany(): this {
    return this;
  }
  get xbutton(): this {
    return this;
  }
  get xclient(): this {
    return this;
  }
  get xconfigure(): this {
    return this;
  }
  get xcrossing(): this {
    return this;
  }
  get xexpose(): this {
    return this;
  }
  get xfocus(): this {
    return this;
  }
  get xkey(): this {
    return this;
  }
  get xmotion(): this {
    return this;
  }
}

export function isKeyEvent({ type }: { readonly type: number }): boolean {
  return type === X.KeyPress || type === X.KeyRelease;
}

export function isButtonEvent({ type }: { readonly type: number }): boolean {
  return type === X.ButtonPress || type === X.ButtonRelease;
}

/** Whether the event comes from the keyboard or the pointer, and so has a `state`. */
export function isDeviceEvent({ type }: { readonly type: number }): boolean {
  return type >= X.KeyPress && type <= X.LeaveNotify;
}

/** The bit of `state` for a pointer button. Only the first five have one. */
export function buttonMask(button: number): number {
  return button >= 1 && button <= 5 ? X.Button1Mask << (button - 1) : 0;
}

/** The mask bits that select an event of this type, or 0 if it cannot be selected. */
export function selectingMask(type: number, state: number = 0): number {
  if (type === X.MotionNotify) {
    // Button1Mask and Button1MotionMask are the same bit, and so on.
    const buttons = state & ALL_BUTTONS_MASK;
    return X.PointerMotionMask | (buttons && buttons | X.ButtonMotionMask);
  }
  if (type >= X.KeyPress && type <= X.ButtonRelease) return X.KeyPressMask << (type - X.KeyPress);
  if (type === X.EnterNotify) return X.EnterWindowMask;
  if (type === X.LeaveNotify) return X.LeaveWindowMask;
  if (type === X.FocusIn || type === X.FocusOut) return X.FocusChangeMask;
  if (type === X.Expose) return X.ExposureMask;
  const isStructure =
    (type >= X.DestroyNotify && type <= X.MapNotify) || type === X.ConfigureNotify;
  return isStructure ? X.StructureNotifyMask : 0;
}
