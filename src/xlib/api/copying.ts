import { IncludeInferiors } from "../../render/constants.js";
import type { Drawable } from "../../render/drawable.js";
import type { GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { boundingBox, moved, rect, type Rect } from "../../render/rect.js";
import { clip, subtract, translate, type ReadonlyRegion } from "../../render/region.js";
import { MemorySurface } from "../../render/surfaces/memory-surface.js";
import type { Surface } from "../../render/surfaces/surface.js";
import { GraphicsExpose, NoExpose } from "../constants.js";
import { clearArea } from "../damage.js";
import type { Display } from "../display.js";
import { XEvent } from "../event.js";
import { XWindow } from "../window.js";

/** Paints `region` of the destination from a surface whose corner lies at `x`, `y`. */
type Blitter = (
  painter: Painter,
  region: ReadonlyRegion,
  surface: Surface,
  x: number,
  y: number,
) => void;

/** What the source cannot supply is cleared in a window, and its owner is asked to draw it. */
function reportMissing(window: XWindow, gc: GC, missing: ReadonlyRegion): void {
  for (const area of missing) clearArea(window, area);
  if (!gc.graphics_exposures) return;
  const events = missing.map(
    (area, at) => new XEvent(GraphicsExpose, window, { ...area, count: missing.length - 1 - at }),
  );
  for (const event of events.length > 0 ? events : [new XEvent(NoExpose, window)])
    window.display.enqueue(event);
}

function blit(
  source: Drawable,
  destination: Drawable,
  gc: GC,
  area: Rect,
  toX: number,
  toY: number,
  blitter: Blitter,
): void {
  const from = source.target(gc.subwindow_mode === IncludeInferiors);
  const painter = Painter.for(destination, gc);
  const dx = (toX | 0) - area.x;
  const dy = (toY | 0) - area.y;
  const available = translate(clip(from?.clip ?? [], area), dx, dy);
  if (painter && from) blitter(painter, available, from.surface, dx - from.x, dy - from.y);
  if (destination instanceof XWindow) {
    reportMissing(
      destination,
      gc,
      subtract(clip(painter?.clip ?? [], moved(area, dx, dy)), available),
    );
  }
}

/** Copies between drawables of one depth. The two areas may overlap. */
export function XCopyArea(
  _display: Display,
  source: Drawable,
  destination: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  toX: number,
  toY: number,
): void {
  if (source.depth !== destination.depth) {
    throw new Error(
      `XCopyArea: the depths differ (${source.depth} and ${destination.depth}); use XCopyPlane`,
    );
  }
  const area = rect(x | 0, y | 0, width | 0, height | 0);
  blit(source, destination, gc, area, toX, toY, (painter, ...rest) => painter.copy(...rest));
}

/** Paints the foreground where the source has the bit `plane`, and the background elsewhere. */
export function XCopyPlane(
  _display: Display,
  source: Drawable,
  destination: Drawable,
  gc: GC,
  x: number,
  y: number,
  width: number,
  height: number,
  toX: number,
  toY: number,
  plane: number = 1,
): void {
  if (plane <= 0 || plane & (plane - 1) || plane >= 2 ** source.depth) {
    throw new RangeError(
      `XCopyPlane: ${plane} is not one plane of a drawable of depth ${source.depth}`,
    );
  }
  const area = rect(x | 0, y | 0, width | 0, height | 0);
  blit(source, destination, gc, area, toX, toY, (painter, region, surface, left, top) => {
    if (source.depth === 1 && surface instanceof MemorySurface && source !== destination) {
      return painter.expand(region, surface, left, top);
    }
    if (region.length === 0) return;
    const bounds = boundingBox(region);
    const bits = surface
      .read(moved(bounds, -left, -top))
      .map((pixel) => Number((pixel & plane) !== 0));
    bits.isTemporary = true;
    painter.expand(region, bits, bounds.x, bounds.y);
  });
}
