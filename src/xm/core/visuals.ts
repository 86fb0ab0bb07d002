import type { Pixel } from "../../render/color.js";
import type { GC } from "../../render/gc.js";
import type { Rect } from "../../render/rect.js";
import { resource, type Resource, type Resources } from "../../xt/resources/resource.js";
import { pixel, type OptionalPixmap } from "../../xt/resources/types.js";
import { RoleKey } from "../../xt/roles.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { colorsFor, DEFAULT_BACKGROUND, type XmColors } from "../colors.js";
import { XmUNSPECIFIED_PIXMAP } from "../constants.js";
import { inkOf } from "../drawing/ink.js";
import { drawShadows } from "../drawing/shadows.js";
import { builtInImage, dynamicPixmap } from "../pixmaps.js";

type ColorName = "background" | "foreground" | "topShadowColor" | "highlightColor";
type Colored = Widget & Readonly<Record<ColorName, Pixel>>;

/** A default that goes with the widget's background. */
export function derivedColor(role: keyof XmColors): (widget: Colored) => Pixel {
  return (widget) => colorsFor(widget.display, widget.background)[role];
}

/** A colour that would vanish against the background is mixed with the foreground instead. */
function contrastPixmapResource(
  className: string,
  color: ColorName,
): Resource<OptionalPixmap, null> {
  return resource(className, dynamicPixmap, (widget: Colored) =>
    widget[color] === widget.background
      ? builtInImage(widget.display, "50_foreground", widget[color], widget.foreground)
      : XmUNSPECIFIED_PIXMAP,
  );
}

/** The colours of any Motif widget. */
export const visualResources = {
  background: resource("Background", pixel, DEFAULT_BACKGROUND),
  foreground: resource("Foreground", pixel, derivedColor("foreground")),
  highlightColor: resource("HighlightColor", pixel, derivedColor("foreground")),
  topShadowColor: resource("TopShadowColor", pixel, derivedColor("topShadow")),
  bottomShadowColor: resource("BottomShadowColor", pixel, derivedColor("bottomShadow")),
  highlightPixmap: contrastPixmapResource("HighlightPixmap", "highlightColor"),
  topShadowPixmap: contrastPixmapResource("TopShadowPixmap", "topShadowColor"),
  bottomShadowPixmap: resource("BottomShadowPixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
};

/** The same for a widget with a window. */
export const windowedVisualResources = {
  ...visualResources,
  backgroundPixmap: resource("Pixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
  borderPixmap: resource("Pixmap", dynamicPixmap, XmUNSPECIFIED_PIXMAP),
};

export type Visual = RectObj &
  Resources<typeof visualResources> & { readonly shadowThickness: number };

const VISUAL_NAMES = [...Object.keys(visualResources), "shadowThickness"] as (keyof Visual)[];

export function hasChanged<W>(widget: W, old: W, names: readonly (keyof W)[]): boolean {
  return names.some((name) => widget[name] !== old[name]);
}

export function haveVisualsChanged(widget: Visual, old: Visual): boolean {
  return hasChanged(widget, old, VISUAL_NAMES);
}

export function topShadowInk(widget: Visual): GC {
  return inkOf(widget.topShadowColor, widget.topShadowPixmap, widget.foreground);
}

export function bottomShadowInk(widget: Visual): GC {
  return inkOf(widget.bottomShadowColor, widget.bottomShadowPixmap, widget.foreground);
}

/** Draws a shadow inside `area`, in the widget's own colours. */
export function drawShadow(
  widget: Visual,
  area: Rect,
  type: number,
  thickness: number = widget.shadowThickness,
): void {
  const window = widget.drawnIn;
  if (window && thickness > 0)
    drawShadows(window, topShadowInk(widget), bottomShadowInk(widget), area, thickness, type);
}

/** A widget with Motif's colours: a primitive, a gadget or a manager. */
export const VISUAL = new RoleKey<Visual>("visual");
