import type { Point } from "../render/rect.js";
import { Injector } from "../xlib/injector.js";
import { XtTranslateCoords } from "./api/geometry.js";
import { nearest, pathOf, requireClass } from "./names.js";
import { RectObj } from "./widgets/rect-obj.js";
import { Shell } from "./widgets/shell.js";
import { Widget } from "./widgets/widget.js";
import type { XWindow } from "../xlib/window.js";

function shellWindowOf(widget: Widget): XWindow {
  const window = nearest(widget, Shell)?.window;
  if (!window?.isViewable) throw new Error(`The shell of ${pathOf(widget)} is not on the screen`);
  return window;
}

/** A stand-in for the user and the window manager, to drive a program in its tests. */
export class TestUser extends Injector {
  /** Moves the pointer to a point of the screen, or of a widget: by default its centre. */
  override moveTo(target: Point | Widget, within?: Point): void {
    if (!(target instanceof Widget)) return super.moveTo(target);
    this.display.flush();
    const { width, height } = requireClass(target, RectObj, "moveTo");
    super.moveTo(XtTranslateCoords(target, within?.x ?? width >> 1, within?.y ?? height >> 1));
  }

  /** Moves to the widget's centre and clicks there. */
  clickOn(widget: Widget, button: number = 1): void {
    this.moveTo(widget);
    this.click(button);
  }

  /** Gives the keyboard to the widget's shell. */
  focus(widget: Widget): void {
    this.step(() => this.display.keyboard.setFocus(shellWindowOf(widget)));
  }

  /** Takes the keyboard away from the application. */
  blur(): void {
    this.step(() => this.display.keyboard.setFocus(null));
  }

  /** Resizes the widget's shell. */
  resize(widget: Widget, width: number, height: number): void {
    this.step(() => shellWindowOf(widget).configure({ width, height }));
  }
}
