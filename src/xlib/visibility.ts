import { boundingBox, boundsOf, inset } from "../render/rect.js";
import { clip, subtract, translate, type ReadonlyRegion } from "../render/region.js";
import type { Surface } from "../render/surfaces/surface.js";
import type { XWindow } from "./window.js";

/** What can be seen of a window. The regions are in the window's own coordinates. */
export interface View {
  /** The display's layout version when this was worked out. */
  readonly version: number;
  readonly surface: Surface;
  /** The window's origin on the surface. */
  readonly x: number;
  readonly y: number;
  /** The visible part, with the border and the children. */
  readonly outside: ReadonlyRegion;
  /** The same without the border. */
  readonly inside: ReadonlyRegion;
  /** The same without the children either; filled in when first needed. */
  own: ReadonlyRegion | undefined;
}

function unobscuredPart(window: XWindow, parent: XWindow, parentView: View): ReadonlyRegion {
  const bounds = window.outerBounds();
  const visible = clip(parentView.inside, bounds);
  if (visible.length === 0) return visible;
  const neighbours = parent.childrenWithin(bounds);
  const above = neighbours.slice(neighbours.indexOf(window) + 1);
  return subtract(
    visible,
    above.map((sibling) => sibling.outerBounds()),
  );
}

function computeView(window: XWindow, version: number): View | undefined {
  const { parent, surface, borderWidth: border } = window;
  if (surface) {
    const bounds = boundsOf(window);
    const outside = [inset(bounds, 0 - border)];
    return { version, surface, x: border, y: border, outside, inside: [bounds], own: undefined };
  }
  const parentView = parent && viewOf(parent);
  if (!parentView) return undefined;
  const dx = window.x + border;
  const dy = window.y + border;
  const outside = translate(unobscuredPart(window, parent, parentView), -dx, -dy);
  const inside = border ? clip(outside, boundsOf(window)) : outside;
  return {
    version,
    surface: parentView.surface,
    x: parentView.x + dx,
    y: parentView.y + dy,
    outside,
    inside,
    own: undefined,
  };
}

/** Undefined if the window is not viewable. */
export function viewOf(window: XWindow): View | undefined {
  if (!window.isMapped) return undefined;
  const version = window.display.layoutVersion;
  if (window.view?.version !== version) window.view = computeView(window, version);
  return window.view;
}

/** The visible part of a window that none of its children covers. */
export function ownPart(window: XWindow, view: View): ReadonlyRegion {
  if (window.children.length === 0) return view.inside;
  return (view.own ??= subtract(
    view.inside,
    window.childrenWithin(boundingBox(view.inside)).map((child) => child.outerBounds()),
  ));
}
