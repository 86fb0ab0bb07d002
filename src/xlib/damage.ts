import type { Pixel } from "../render/color.js";
import { FillTiled } from "../render/constants.js";
import { SCREEN_DEPTH, type Pixmap, type Target } from "../render/drawable.js";
import { createGC } from "../render/gc.js";
import { Painter } from "../render/painter.js";
import {
  boundingBox,
  boundsOf,
  intersection,
  isEmpty,
  moved,
  type Point,
  type Rect,
} from "../render/rect.js";
import {
  clip,
  copyRegion,
  intersect,
  regionOf,
  subtract,
  translate,
  type ReadonlyRegion,
} from "../render/region.js";
import type { Surface } from "../render/surfaces/surface.js";
import { Expose, ExposureMask } from "./constants.js";
import { XEvent } from "./event.js";
import { ownPart, viewOf, type View } from "./visibility.js";
import type { XWindow } from "./window.js";

type Marks = Map<XWindow, Rect[]>;

/** With this many windows to repaint on one surface, it pays to draw them as a batch. */
const LEAST_BATCHED = 250;

const ORIGIN: Point = { x: 0, y: 0 };

function mark(marks: Marks, window: XWindow, area: Rect): void {
  if (!marks.get(window)?.push(area)) marks.set(window, [area]);
}

function paint(view: View, region: ReadonlyRegion, fill: Pixel | Pixmap, origin: Point): void {
  if (typeof fill === "number") {
    for (const area of region) view.surface.fillRect(moved(area, view.x, view.y), fill & 0xffffff);
    return;
  }
  const target: Target = { surface: view.surface, x: view.x, y: view.y, clip: region };
  const gc = createGC({
    fill_style: FillTiled,
    tile: fill,
    ts_x_origin: origin.x,
    ts_y_origin: origin.y,
  });
  const bounds = boundingBox(region);
  Painter.for({ ...bounds, depth: SCREEN_DEPTH, target: () => target }, gc)?.fill(bounds);
}

/** The colour or tile behind a window, and where the tile starts in the window's coordinates. */
export function backgroundOf(window: XWindow): [Pixel | Pixmap, Point] | undefined {
  const { background, parent, borderWidth } = window;
  if (background !== "parent") return background === "none" ? undefined : [background, ORIGIN];
  const inherited = parent && backgroundOf(parent);
  if (!inherited) return undefined;
  const [fill, { x, y }] = inherited;
  return [fill, { x: x - window.x - borderWidth, y: y - window.y - borderWidth }];
}

function paintBackground(window: XWindow, view: View, region: ReadonlyRegion): void {
  if (typeof window.background === "number") return paint(view, region, window.background, ORIGIN);
  const background = backgroundOf(window);
  if (background) paint(view, region, ...background);
}

/** Paints part of a window's background at once. */
export function clearArea(window: XWindow, area: Rect): void {
  const target = window.target(false);
  const view = viewOf(window);
  if (target && view) paintBackground(window, view, clip(target.clip, area));
}

function beginBatches(marked: Marks, batching: Surface[]): void {
  const counts = new Map<Surface, number>();
  for (const window of marked.size < LEAST_BATCHED ? [] : marked.keys()) {
    const view = viewOf(window);
    if (view) counts.set(view.surface, (counts.get(view.surface) ?? 0) + 1);
  }
  for (const [surface, count] of counts) {
    if (count < LEAST_BATCHED) continue;
    batching.push(surface);
    surface.beginBatch?.();
  }
}

/** What must be painted again. Backgrounds come first; then the windows' owners are asked to draw. */
export class Damage {
  /** Areas that need their background, and so do the children that lie there. */
  private uncovered: Marks = new Map();
  /** Areas of single windows that need their background. */
  private marked: Marks = new Map();
  /** Areas that have their background, and wait for an Expose event. */
  private exposed: Marks = new Map();
  private confinement: { readonly window: XWindow; readonly region: ReadonlyRegion } | undefined;

  constructor(private readonly requestFrame: () => void) {}

  get isPending(): boolean {
    return this.uncovered.size + this.marked.size + this.exposed.size > 0;
  }

  /** Marks part of one window. */
  add(window: XWindow, area: Rect): void {
    if (!window.isViewable) return;
    mark(this.marked, window, area);
    this.requestFrame();
  }

  /** Marks parts of a window together with whatever children lie there. */
  addUncovered(window: XWindow, areas: readonly Rect[]): void {
    if (areas.length === 0 || !window.isViewable) return;
    for (const area of areas) mark(this.uncovered, window, area);
    this.requestFrame();
  }

  /**
   * What shows of a window that is about to move, if those pixels are worth taking along: it has
   * to be large, or a layout that moves many small ones would copy each in turn.
   */
  viewWorthCopying(window: XWindow): View | undefined {
    const { width, height, parent } = window;
    if (
      !parent ||
      window.surface ||
      2 * width * height < parent.width * parent.height ||
      !window.isViewable
    )
      return undefined;
    // Exposures are kept by window, so they move with it; backgrounds that are still owed do not.
    this.paintBackgrounds();
    return viewOf(window);
  }

  /** Copies what showed of a window before it moved, and marks only the rest. */
  copyAfterMove(window: XWindow, before: View): void {
    const view = viewOf(window);
    if (!view) return;
    const isExact = view.surface.canShift?.(view.x - before.x, view.y - before.y) ?? true;
    const kept = isExact ? intersect(before.outside, view.outside) : [];
    const target: Target = { surface: view.surface, x: view.x, y: view.y, clip: kept };
    const drawable = {
      width: window.width,
      height: window.height,
      depth: SCREEN_DEPTH,
      target: () => target,
    };
    Painter.for(drawable, createGC({}))?.copy(kept, view.surface, -before.x, -before.y);
    this.addUncovered(window, subtract(view.outside, kept));
  }

  /** Moves the pixels within part of a window, and marks only what they cannot supply. */
  scroll(window: XWindow, area: Rect, { x, y }: Point): void {
    this.paintBackgrounds();
    const target = typeof window.background === "number" ? window.target(false) : undefined;
    const intact = subtract(clip(target?.clip ?? [], area), this.exposed.get(window) ?? []);
    const isExact = target?.surface.canShift?.(x, y) ?? true;
    const kept = isExact ? intersect(intact, translate(intact, x, y)) : [];
    if (target)
      Painter.for(window, createGC({}))?.copy(kept, target.surface, x - target.x, y - target.y);
    for (const part of subtract([area], kept)) this.add(window, part);
  }

  /**
   * Paints the backgrounds and borders of what is marked. Given `batching`, a surface with many
   * such windows begins a batch and is added to that list, for the caller to end.
   */
  paintBackgrounds(batching?: Surface[]): void {
    if (this.uncovered.size + this.marked.size === 0) return;
    const { uncovered, marked } = this;
    this.uncovered = new Map();
    this.marked = new Map();
    for (const [window, areas] of uncovered) {
      const visible = viewOf(window)?.outside ?? [];
      for (const area of intersect(regionOf(areas), visible))
        this.markWithChildren(marked, window, area);
    }
    if (batching) beginBatches(marked, batching);
    for (const [window, areas] of marked) {
      const view = viewOf(window);
      if (!view?.outside.length) continue;
      const region = regionOf(areas);
      if (window.borderWidth > 0) {
        paint(
          view,
          subtract(intersect(region, view.outside), [boundsOf(window)]),
          window.border,
          ORIGIN,
        );
      }
      const own = intersect(region, ownPart(window, view));
      paintBackground(window, view, own);
      if (window.eventMask & ExposureMask) for (const area of own) mark(this.exposed, window, area);
    }
  }

  /** Clears what is marked, and gives `expose` one event for each window that is then to be drawn. */
  repaint(expose: (event: XEvent) => void): void {
    const batching: Surface[] = [];
    try {
      this.paintBackgrounds(batching);
      const { exposed } = this;
      this.exposed = new Map();
      exposed.forEach((areas, window) => {
        const region = regionOf(areas);
        const { x, y, width, height } = boundingBox(region);
        expose(new XEvent(Expose, window, { x, y, width, height, region }));
      });
    } finally {
      for (const surface of batching) surface.endBatch?.();
    }
  }

  /** Keeps drawing within what was cleared: smooth text would darken if it were painted twice. */
  whileConfined(window: XWindow, region: ReadonlyRegion, draw: () => void): void {
    const outer = this.confinement;
    // The same region may go to a program's `expose`, which is free to change it.
    this.confinement = { window, region: copyRegion(region) };
    try {
      draw();
    } finally {
      this.confinement = outer;
    }
  }

  /** The part of `region` that may be drawn on during `whileConfined`. */
  confine(window: XWindow, region: ReadonlyRegion): ReadonlyRegion {
    const { confinement } = this;
    return confinement?.window === window ? intersect(region, confinement.region) : region;
  }

  private markWithChildren(marks: Marks, window: XWindow, area: Rect): void {
    mark(marks, window, area);
    const inside = intersection(area, boundsOf(window));
    if (window.children.length === 0 || isEmpty(inside)) return;
    for (const child of window.childrenWithin(inside)) {
      const part = intersection(inside, child.outerBounds());
      this.markWithChildren(
        marks,
        child,
        moved(part, 0 - child.x - child.borderWidth, 0 - child.y - child.borderWidth),
      );
    }
  }
}
