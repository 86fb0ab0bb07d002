import { configure, preferredGeometry, type Geometry } from "../../xt/geometry.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";

/** Configures a child as Motif's managers do: one with no size at all gets its preferred size, and no side is 0. */
export function placeChild(child: RectObj, box: Partial<Geometry>): void {
  const { width = child.width, height = child.height } = box;
  if (width > 0 && height > 0) return configure(child, box);
  const size = width || height ? { width, height } : preferredGeometry(child);
  configure(child, { ...box, width: Math.max(1, size.width), height: Math.max(1, size.height) });
}
