import type { Pixmap } from "../../render/drawable.js";
import { createGC } from "../../render/gc.js";
import { XCopyArea } from "../../xlib/api/copying.js";
import { XCreatePixmap } from "../../xlib/api/images.js";
import type { XWindow } from "../../xlib/window.js";

/**
 * A picture of a window and its children, without the border. They are drawn into it, since a copy from the screen
 * would lack whatever is covered, off the screen or not yet repainted.
 */
export function pictureOf(window: XWindow, depth: number): Pixmap {
  const { display, width, height, borderWidth, surface } = window;
  const frame = 2 * borderWidth;
  const whole = XCreatePixmap(display, window, width + frame, height + frame, depth);
  const drawOn = (next: XWindow["surface"]): void => {
    window.surface = next;
    display.layoutChanged(window);
    window.damageAll();
  };
  drawOn(whole.surface);
  try {
    display.damage.repaint((exposure) => display.dispatcher?.(exposure));
  } finally {
    drawOn(surface);
  }
  const inside = XCreatePixmap(display, window, width, height, depth);
  XCopyArea(display, whole, inside, createGC({}), borderWidth, borderWidth, width, height, 0, 0);
  return inside;
}
