import type { Pixel } from "../../render/color.js";
import { XtSetValues } from "../../xt/api/resources.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { colorsFor } from "../colors.js";
import { RECORD } from "../../xt/widgets/members.js";

/** Gives a widget a new background, and all the colours that go with that. */
export function XmChangeColor(widget: Widget, background: Pixel): void {
  const { foreground, topShadow, bottomShadow, select } = colorsFor(widget.display, background);
  const colors = {
    background,
    foreground,
    highlightColor: foreground,
    topShadowColor: topShadow,
    bottomShadowColor: bottomShadow,
    armColor: select,
    selectColor: select,
    troughColor: select,
    unselectColor: background,
  };
  const own = Object.entries(colors).filter(([name]) => widget[RECORD].resources.byName.has(name));
  XtSetValues(widget, Object.fromEntries(own));
}
