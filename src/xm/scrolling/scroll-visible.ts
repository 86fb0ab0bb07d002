import { outerSize } from "../../xt/geometry.js";
import { parentOf, pathOf, requireClass } from "../../xt/names.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { isWithin } from "../traversal/navigable.js";
import { ScrolledWindow } from "./scrolled-window.js";
import { MOVE_BY } from "./members.js";
import { BARS } from "./members.js";
import { clipOf } from "./scrolled-area.js";

/** How far to scroll so that a stretch shows in a view that starts at 0. If it cannot fit, its start shows. */
function distanceTo(start: number, length: number, view: number, margin: number): number {
  const end = start + length;
  if (start >= 0 && end <= view) return 0;
  return start < 0 || length > view ? start - margin : Math.min(start, end + margin - view);
}

/** Scrolls an automatic window until a widget in its work area shows, this far from the edges that it came in by. */
export function XmScrollVisible(
  scrolledWindow: Widget,
  widget: Widget,
  leftRightMargin: number,
  topBottomMargin: number,
): void {
  const window = requireClass(scrolledWindow, ScrolledWindow, "XmScrollVisible");
  const target = requireClass(widget, RectObj, "XmScrollVisible");
  const clip = clipOf(window);
  if (!clip) return complain(window, "XmScrollVisible needs the scrollingPolicy automatic");
  if (!isWithin(target.parent, clip))
    return complain(window, `XmScrollVisible: ${pathOf(target)} is not in the work area`);
  let { x, y } = target;
  for (let outer = parentOf(target, RectObj); outer !== clip; outer = parentOf(outer, RectObj)) {
    x += outer.x + outer.borderWidth;
    y += outer.y + outer.borderWidth;
  }
  const { width, height } = outerSize(target);
  const { horizontal, vertical } = window[BARS];
  vertical?.[MOVE_BY](distanceTo(y, height, clip.height, topBottomMargin), null);
  horizontal?.[MOVE_BY](distanceTo(x, width, clip.width, leftRightMargin), null);
}
