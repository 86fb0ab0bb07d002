import { XGetImage } from "../xlib/api/images.js";
import type { Pixmap } from "../render/drawable.js";
import { Display } from "../xlib/display.js";
import { requireClass } from "../xt/names.js";
import { RectObj } from "../xt/widgets/rect-obj.js";
import type { Widget } from "../xt/widgets/widget.js";
import { encodePng } from "./png.js";

function imageOf(subject: Display | Widget): Pixmap {
  const display = subject instanceof Display ? subject : subject.display;
  display.flush();
  if (subject instanceof Display)
    return XGetImage(display, display.root, 0, 0, display.root.width, display.root.height);
  const { drawnIn, bounds } = requireClass(subject, RectObj, "screenshot");
  if (!drawnIn) throw new Error("screenshot: the widget is not realized");
  return XGetImage(display, drawnIn, bounds.x, bounds.y, bounds.width, bounds.height);
}

/** The whole screen, or one realized widget, as the bytes of a PNG file. Pending painting is done first. */
export function screenshot(subject: Display | Widget): Uint8Array {
  return encodePng(imageOf(subject).surface);
}
