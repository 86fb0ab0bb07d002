import * as Xm from "./constants.js";
import type { ScrolledWindow } from "./scrolled-window.js";
import { placeBars } from "./scrolled-parts.js";
import { type Rect, rect, type Size } from "../../render/rect.js";
import { type Geometry, configure, outerSize, geometryOf, differences } from "../../xt/geometry.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { Primitive } from "../core/primitive.js";
import { ClipWindow } from "./clip-window.js";
import { IS_AUTOMATIC } from "./members.js";
import { ScrollBar } from "./scroll-bar.js";
import {
  sizeAroundView,
  highlightsOf,
  type ScrolledLayout,
  layOutScrolled,
  layOutAsNeeded,
  type Bars,
  type BarShape,
} from "./scrolled-layout.js";

/** The size that a child is taken to have while a layout is worked out. */
export type SizeOf = (child: RectObj) => Geometry;

/** Gives a child a box that includes its border. */
export function placeOuter(child: RectObj, { x, y, width, height }: Rect): void {
  const border = 2 * child.borderWidth;
  configure(child, {
    x,
    y,
    width: Math.max(1, width - border),
    height: Math.max(1, height - border),
  });
}

/** The child, if it is one of the window's own and is managed. */
export function shownIn(window: ScrolledWindow, child: Widget | null): RectObj | undefined {
  return child instanceof RectObj && child.isManaged && child.parent === window ? child : undefined;
}

/** Only an automatic window has one. */
export function clipOf({ clipWindow }: ScrolledWindow): ClipWindow | undefined {
  return clipWindow instanceof ClipWindow ? clipWindow : undefined;
}

/** Measures and places a scrolled window's view and scroll bars. In a main window, other children lie around them. */
export class ScrolledArea {
  /** Where the work window or the clip window is. The shadow goes round it. */
  view: Rect = rect(0, 0, 0, 0);
  /** What the view and the scroll bars were last laid out in. */
  private box: Rect | undefined = undefined;

  constructor(private readonly window: ScrolledWindow) {}

  /** The size of the view with its scroll bars; undefined if there is nothing to view. */
  preferredSize(sizeOf: SizeOf): Size | undefined {
    if (this.window[IS_AUTOMATIC] && this.box) return this.box;
    const { work } = this;
    return work && this.sizeAround(outerSize(sizeOf(work)), sizeOf);
  }

  /** The size that leaves exactly `view` for the work window. */
  sizeAround(view: Size, sizeOf: SizeOf): Size {
    return sizeAroundView(view, this.barShapes(sizeOf), this.window);
  }

  /** What the preferred size allows for the bars' highlights, and a primitive does not need. */
  spareEdges(work: RectObj): number {
    return work instanceof Primitive ? highlightsOf(this.barShapes(geometryOf)) : 0;
  }

  layOut(box: Rect): void {
    const { window, work } = this;
    this.box = box;
    const clip = clipOf(window);
    const isEmpty = !work || clip?.managedChildren.length === 0;
    const layout = isEmpty ? this.emptyLayout(box) : this.layoutFor(work, box);
    const bars = {
      horizontal: shownIn(window, window.horizontalScrollBar),
      vertical: shownIn(window, window.verticalScrollBar),
    };
    const placeIfEmpty = clip ? {} : { x: 0, y: 0 };
    placeBars(bars, layout, window, isEmpty ? placeIfEmpty : box);
    if (window.shadowThickness > 0 && differences({ ...this.view, borderWidth: 0 }, layout.view))
      window.redraw();
    this.view = layout.view;
    if (work) placeOuter(work, layout.view);
  }

  /** The child that fills the view. */
  private get work(): RectObj | undefined {
    return clipOf(this.window) ?? shownIn(this.window, this.window.workWindow);
  }

  private layoutFor(work: RectObj, box: Rect): ScrolledLayout {
    const { window } = this;
    const shapes = this.barShapes(geometryOf);
    if (work instanceof Primitive) return layOutScrolled(box, shapes, window, "primitive");
    if (!(work instanceof ClipWindow)) return layOutScrolled(box, shapes, window, "manager");
    return window.scrollBarDisplayPolicy === Xm.XmAS_NEEDED
      ? layOutAsNeeded(box, shapes, window, work.extent)
      : layOutScrolled(box, shapes, window, "clip");
  }

  /** With nothing in it, Motif's clip window is too large by whatever lies above it and to its left. */
  private emptyLayout(box: Rect): ScrolledLayout {
    const { x, y, width, height } = box;
    const room = clipOf(this.window) ? rect(x, y, x + width, y + height) : box;
    return layOutScrolled(room, {}, this.window, "clip");
  }

  private barShapes(sizeOf: SizeOf): Bars<BarShape> {
    const { window } = this;
    const shapeOf = (widget: Widget | null, across: keyof Size): BarShape | undefined => {
      const bar = shownIn(window, widget);
      const highlight = bar instanceof ScrollBar ? bar.highlightThickness : 0;
      return bar && { breadth: sizeOf(bar)[across], highlight };
    };
    return {
      horizontal: shapeOf(window.horizontalScrollBar, "height"),
      vertical: shapeOf(window.verticalScrollBar, "width"),
    };
  }
}
