import type { Pixel } from "../../render/color.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { IS_AUTOMATIC } from "./members.js";

/** What a scroll bar needs to know of a scrolled window that it lies in. */
export interface BarHolder {
  readonly background: Pixel;
  readonly [IS_AUTOMATIC]: boolean;
}

// A table, since a scrolled window's module needs the scroll bar's, and so cannot be imported by it.
const holders = new WeakMap<Widget, BarHolder>();

/** Lets the scroll bars among a window's children take their defaults from it. */
export function holdBars(window: Widget & BarHolder): void {
  holders.set(window, window);
}

/** The bar's parent, if that is a scrolled window. */
export function holderOf({ parent }: Widget): BarHolder | undefined {
  return parent ? holders.get(parent) : undefined;
}
