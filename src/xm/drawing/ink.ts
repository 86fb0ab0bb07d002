import type { Pixel } from "../../render/color.js";
import { FillOpaqueStippled, FillTiled } from "../../render/constants.js";
import { pixelsOf, Pixmap } from "../../render/drawable.js";
import { GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { isEmpty, rect, type Point, type Rect } from "../../render/rect.js";

import type { OptionalPixmap } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";

/** A GC that paints with the pixmap if there is one, and otherwise with the colour. */
export function inkOf(color: Pixel, pixmap?: OptionalPixmap, background: Pixel = 0): GC {
  const gc = new GC();
  gc.foreground = color;
  gc.background = background;
  gc.graphics_exposures = false;
  if (pixmap instanceof Pixmap) {
    gc.fill_style = pixmap.depth === 1 ? FillOpaqueStippled : FillTiled;
    gc.tile = gc.stipple = pixmap;
  }
  return gc;
}

/** The GC, from now on drawing within `area` only. */
export function clipped(gc: GC, area: Rect): GC {
  gc.clip_mask = isEmpty(area) ? [] : [area];
  return gc;
}

/** Undefined if nothing of the widget can be seen. */
export function painterOf(widget: RectObj, gc: GC): Painter | undefined {
  const window = widget.drawnIn;
  return window ? Painter.for(window, gc) : undefined;
}

/** A bitmap is drawn in the GC's two colours, and any other pixmap in its own. */
export function drawPixmap(widget: RectObj, pixmap: Pixmap, { x, y }: Point, gc: GC): void {
  const painter = painterOf(widget, gc);
  const area = [rect(x, y, pixmap.width, pixmap.height)];
  if (pixmap.depth === 1) painter?.expand(area, pixelsOf(pixmap), x, y);
  else painter?.copy(area, pixelsOf(pixmap), x, y);
}

export function fill(widget: RectObj, gc: GC, ...areas: readonly Rect[]): void {
  const painter = painterOf(widget, gc);
  for (const area of areas) painter?.fill(area);
}
