import { inset, isEmpty, rect, type Rect, type Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { deliverToWidget } from "../../xt/events/handlers.js";
import { KEY_FALLBACK, type Scroller } from "../../xt/events/scrolling.js";
import {
  configure,
  differences,
  geometryOf,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
  XtGeometryDone,
  XtGeometryNo,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { requireClass } from "../../xt/names.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmHORIZONTAL, XmSHADOW_IN, XmWORK_AREA } from "../constants.js";
import { Manager } from "../core/manager.js";
import { Primitive } from "../core/primitive.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { withGivenSize } from "../layout/frames/given-size.js";
import { holdBars } from "./bar-holder.js";
import { BarScroller } from "./bar-scroller.js";
import { childTypeResources, scrolledConstraints } from "./child-type.js";
import { ClipWindow } from "./clip-window.js";
import * as Xm from "./constants.js";
import { ScrollBar } from "./scroll-bar.js";
import {
  highlightsOf,
  layOutAsNeeded,
  layOutScrolled,
  sizeAroundView,
  type Bars,
  type BarShape,
  type ScrolledLayout,
} from "./scrolled-layout.js";
import { createAutomaticParts, placeBars } from "./scrolled-parts.js";
import { isPagingKey, PAGING_TRANSLATIONS, pagingActions } from "./scrolled-window-actions.js";
import { scrolledWindowResources as resources } from "./scrolled-window-resources.js";
import { BARS } from "./members.js";
import {
  ASSIGN_ROLE,
  CLIP,
  FORGET,
  HAS_LAYOUT_CHANGED,
  IS_AUTOMATIC,
  LAY_OUT,
  LAY_OUT_WITHIN,
  MARGINS,
  NATURAL_SIZE,
  NEEDS_NEW_SIZE,
  PREFERRED_SIZE,
  SCROLLED_SIZE,
  SHOWN,
  SIZE_TO_SUIT,
  SPARE_EDGES,
  TYPE_FOR,
  VIEW_SIZE,
  WITH_MARGINS,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";

/** The size of a scrolled window that has nothing to go by. */
const DEFAULT_SIZE = 100;

const ROLES = ["horizontalScrollBar", "verticalScrollBar", "workWindow"] as const;

const LAYOUT = [
  ...ROLES,
  "scrollBarDisplayPolicy",
  "scrollBarPlacement",
  "scrolledWindowMarginWidth",
  "scrolledWindowMarginHeight",
  "spacing",
  "shadowThickness",
] as const;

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

export interface ScrolledWindow extends Resources<typeof resources> {}

/** A view with scroll bars. Either it moves its work window itself, or the program does the scrolling. */
export class ScrolledWindow extends Manager {
  static override readonly className: string = "XmScrolledWindow";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(KEY_FALLBACK, (window: ScrolledWindow) => ({
      takeUnusedKey: (event) => window.#takeUnusedKey(event),
    })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = childTypeResources;
  static override readonly traversalTranslations: string =
    PAGING_TRANSLATIONS + Manager.traversalTranslations;
  static override readonly actions: ActionTable = pagingActions;

  #view: Rect = rect(0, 0, 0, 0);
  /** What the view and the scroll bars were last laid out in. */
  #scrolledArea: Rect | undefined = undefined;
  #isLayingOut = false;
  readonly #barScroller = new BarScroller(this);

  /** @internal */
  get [IS_AUTOMATIC](): boolean {
    return this.scrollingPolicy === Xm.XmAUTOMATIC;
  }

  /** @internal The scroll bars that are managed. */
  get [BARS](): Bars<ScrollBar> {
    const [horizontal, vertical] = [this.horizontalScrollBar, this.verticalScrollBar].map((bar) =>
      bar instanceof ScrollBar && bar.isManaged ? bar : undefined,
    );
    return { horizontal, vertical };
  }

  /** @internal */
  get [VIEW_SIZE](): Size {
    return this.#view;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    holdBars(this);
    this.visualPolicy = this[IS_AUTOMATIC] ? Xm.XmCONSTANT : Xm.XmVARIABLE;
    if (!this[IS_AUTOMATIC]) {
      this.scrollBarDisplayPolicy = Xm.XmSTATIC;
      return;
    }
    if (!given.has("shadowThickness")) this.shadowThickness = 2;
    this.width ||= DEFAULT_SIZE;
    this.height ||= DEFAULT_SIZE;
    createAutomaticParts(this);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    for (const name of ["scrollingPolicy", "visualPolicy"] as const) {
      if (this[name] !== old[name]) complain(this, `${name} cannot change after creation`);
      this[name] = old[name];
    }
    if (!this[IS_AUTOMATIC]) this.scrollBarDisplayPolicy = Xm.XmSTATIC;
    if (!this[HAS_LAYOUT_CHANGED](old) || !this.window) return redraw;
    // Measured first, since the layout stretches the children.
    const wanted = this[NEEDS_NEW_SIZE](old) && this[NATURAL_SIZE]();
    layOutWhileSetting(this, old, () => this[LAY_OUT]());
    if (wanted) Object.assign(this, { ...wanted, ...differences(old, this) });
    return true;
  }

  override initializeConstraints(child: Widget, given: Given): void {
    if (!given.has("scrolledWindowChildType"))
      scrolledConstraints(child).scrolledWindowChildType = this[TYPE_FOR](child);
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    const [type, before] = [child, old].map(
      (it) => scrolledConstraints(it).scrolledWindowChildType,
    );
    if (type === before || !(child instanceof RectObj) || child === this.clipWindow) return false;
    this[FORGET](child);
    this[ASSIGN_ROLE](child, type!);
    if (this.window) layOutWhileSetting(child, old as typeof child, () => this.changeManaged());
    return false;
  }

  override insertChild(child: Widget): void {
    if (!(child instanceof RectObj)) return super.insertChild(child);
    const { scrolledWindowChildType: type } = scrolledConstraints(child);
    this[ASSIGN_ROLE](child, type);
    const isScrolled = [XmWORK_AREA, Xm.XmSCROLL_HOR, Xm.XmSCROLL_VERT, Xm.XmNO_SCROLL].includes(
      type,
    );
    if (this[CLIP] && isScrolled) this[CLIP].adopt(child);
    else super.insertChild(child);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this[FORGET](child);
  }

  override changeManaged(): void {
    // A list shows or hides its bars as it is resized. `layOut` fits them into the present size.
    if (this.#isLayingOut) return;
    negotiate(this, withGivenSize(this, this[NATURAL_SIZE]()));
    this[LAY_OUT]();
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const { x, y, ...size } = differences(child, request) ?? {};
    if (x !== undefined || y !== undefined) return XtGeometryNo;
    const wished = { ...geometryOf(child), ...size };
    const answer = requestGeometry(this, this[SIZE_TO_SUIT](child, wished), isQueryOnly);
    if (answer !== XtGeometryYes && answer !== XtGeometryDone) return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    // The work window gets its size from the layout, so that a list fits its bars into that size.
    configure(child, child === this.workWindow ? { borderWidth: size.borderWidth } : size);
    this[LAY_OUT]();
    return XtGeometryDone;
  }

  override queryGeometry(): Partial<Geometry> {
    const work = this[SHOWN](this.workWindow);
    if (this[IS_AUTOMATIC] || !work) return {};
    const view = outerSize(preferredGeometry(work));
    return this[WITH_MARGINS](sizeAroundView(view, this.#barShapes(geometryOf), this));
  }

  override resize(): void {
    this[LAY_OUT]();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    if (!isEmpty(this.#view))
      drawShadow(this, inset(this.#view, -this.shadowThickness), XmSHADOW_IN);
  }

  override scroller(): Scroller {
    return this.#barScroller;
  }

  /** @internal Places the children within the present size. */
  [LAY_OUT](): void {
    if (this.#isLayingOut) return;
    this.#isLayingOut = true;
    try {
      for (let pass = 0; pass < 3; pass++) {
        const before = this[BARS];
        this[LAY_OUT_WITHIN](inset(this.bounds, this[MARGINS].width, this[MARGINS].height));
        if (!hasChanged(this[BARS], before, ["horizontal", "vertical"])) break;
      }
    } finally {
      this.#isLayingOut = false;
    }
    this[CLIP]?.fitBars();
  }

  /** Takes a paging key that the widget with the focus, within this one, has no use for. */
  #takeUnusedKey(event: XEvent): boolean {
    return isPagingKey(event, this) && deliverToWidget(this, event);
  }

  /** @internal Drops every reference to a child that is being destroyed. */
  [FORGET](child: Widget): void {
    for (const role of [...ROLES, "clipWindow"] as const)
      if (this[role] === child) this[role] = null;
  }

  /** @internal */
  protected get [MARGINS](): Size {
    return { width: this.scrolledWindowMarginWidth, height: this.scrolledWindowMarginHeight };
  }

  /** @internal */
  protected [HAS_LAYOUT_CHANGED](old: this): boolean {
    return hasChanged(this, old, LAYOUT);
  }

  /** @internal Whether a change of resources makes the window ask for the size that suits its children. */
  protected [NEEDS_NEW_SIZE](old: this): boolean {
    return !this[IS_AUTOMATIC] && hasChanged(this, old, ROLES);
  }

  /** @internal The child type of a child that does not give one. */
  protected [TYPE_FOR](child: Widget): number {
    if (!(child instanceof ScrollBar)) return XmWORK_AREA;
    return child.orientation === XmHORIZONTAL ? Xm.XmHOR_SCROLLBAR : Xm.XmVERT_SCROLLBAR;
  }

  /** @internal */
  protected [ASSIGN_ROLE](child: RectObj, type: number): void {
    if (type === XmWORK_AREA && (this[IS_AUTOMATIC] || !this.workWindow)) this.workWindow = child;
    if (type === Xm.XmHOR_SCROLLBAR) this.horizontalScrollBar = child;
    if (type === Xm.XmVERT_SCROLLBAR) this.verticalScrollBar = child;
  }

  /** @internal The child, if it is one of this window's own and is managed. */
  protected [SHOWN](child: Widget | null): RectObj | undefined {
    return child instanceof RectObj && child.isManaged && child.parent === this ? child : undefined;
  }

  /** @internal The size that suits the children. */
  protected [NATURAL_SIZE](): Size {
    return this[PREFERRED_SIZE](geometryOf);
  }

  /** @internal */
  protected [PREFERRED_SIZE](sizeOf: SizeOf): Size {
    const size = this[SCROLLED_SIZE](sizeOf);
    if (!size) return { width: this.width || DEFAULT_SIZE, height: this.height || DEFAULT_SIZE };
    const { width, height } = this[WITH_MARGINS](size);
    return { width: width || DEFAULT_SIZE, height: height || DEFAULT_SIZE };
  }

  /** @internal */
  protected [WITH_MARGINS]({ width, height }: Size): Size {
    return { width: width + 2 * this[MARGINS].width, height: height + 2 * this[MARGINS].height };
  }

  /** @internal The size of the view with its scroll bars; undefined if there is nothing to view. */
  protected [SCROLLED_SIZE](sizeOf: SizeOf): Size | undefined {
    if (this[IS_AUTOMATIC] && this.#scrolledArea) return this.#scrolledArea;
    const work = this[CLIP] ?? this[SHOWN](this.workWindow);
    return work && sizeAroundView(outerSize(sizeOf(work)), this.#barShapes(sizeOf), this);
  }

  /** @internal The size that would let `child` have the geometry that it wishes for. */
  protected [SIZE_TO_SUIT](child: RectObj, wished: Geometry): Size {
    const needed = this[PREFERRED_SIZE]((other) => (other === child ? wished : other));
    if (child === this.workWindow) {
      const spare = this[SPARE_EDGES](child);
      return { width: needed.width - spare, height: needed.height - spare };
    }
    const present = this[PREFERRED_SIZE](geometryOf);
    return {
      width: this.width + needed.width - present.width,
      height: this.height + needed.height - present.height,
    };
  }

  /** @internal What the preferred size allows for the bars' highlights, and a primitive does not need. */
  protected [SPARE_EDGES](work: RectObj): number {
    return work instanceof Primitive ? highlightsOf(this.#barShapes(geometryOf)) : 0;
  }

  /** @internal Lays out the view and the scroll bars. */
  protected [LAY_OUT_WITHIN](area: Rect): void {
    this.#scrolledArea = area;
    const clip = this[CLIP];
    const work = clip ?? this[SHOWN](this.workWindow);
    const isIdle = !work || clip?.managedChildren.length === 0;
    const layout = isIdle ? this.#idleLayout(area) : this.#layoutFor(work, area);
    const bars = {
      horizontal: this[SHOWN](this.horizontalScrollBar),
      vertical: this[SHOWN](this.verticalScrollBar),
    };
    const idlePlace = clip ? {} : { x: 0, y: 0 };
    placeBars(bars, layout, this, isIdle ? idlePlace : area);
    if (this.shadowThickness > 0 && differences({ ...this.#view, borderWidth: 0 }, layout.view))
      this.redraw();
    this.#view = layout.view;
    if (work) placeOuter(work, layout.view);
  }

  /** @internal */
  protected get [CLIP](): ClipWindow | undefined {
    return this.clipWindow instanceof ClipWindow ? this.clipWindow : undefined;
  }

  #layoutFor(work: RectObj, area: Rect): ScrolledLayout {
    const shapes = this.#barShapes(geometryOf);
    if (!(work instanceof ClipWindow))
      return layOutScrolled(
        area,
        shapes,
        this,
        work instanceof Primitive ? "primitive" : "manager",
      );
    return this.scrollBarDisplayPolicy === Xm.XmAS_NEEDED
      ? layOutAsNeeded(area, shapes, this, work.extent)
      : layOutScrolled(area, shapes, this, "clip");
  }

  /** With nothing in it, Motif's clip window is too large by whatever lies above it and to its left. */
  #idleLayout(area: Rect): ScrolledLayout {
    const { x, y, width, height } = area;
    return layOutScrolled(this[CLIP] ? rect(x, y, x + width, y + height) : area, {}, this, "clip");
  }

  #barShapes(sizeOf: SizeOf): Bars<BarShape> {
    const shapeOf = (widget: Widget | null, across: keyof Size): BarShape | undefined => {
      const bar = this[SHOWN](widget);
      const highlight = bar instanceof ScrollBar ? bar.highlightThickness : 0;
      return bar && { breadth: sizeOf(bar)[across], highlight };
    };
    return {
      horizontal: shapeOf(this.horizontalScrollBar, "height"),
      vertical: shapeOf(this.verticalScrollBar, "width"),
    };
  }
}

/** Names the scroll bars and the work window. One that is null stays as it is. */
export function XmScrolledWindowSetAreas(
  widget: Widget,
  horizontalScrollBar: Widget | null,
  verticalScrollBar: Widget | null,
  workWindow: Widget | null,
): void {
  XtSetValues(requireClass(widget, ScrolledWindow, "XmScrolledWindowSetAreas"), {
    horizontalScrollBar: horizontalScrollBar || undefined,
    verticalScrollBar: verticalScrollBar || undefined,
    workWindow: workWindow || undefined,
  });
}

export const [XmCreateScrolledWindow, XmVaCreateScrolledWindow, XmVaCreateManagedScrolledWindow] =
  creatorsOf(ScrolledWindow);
export const XmIsScrolledWindow = classTest(ScrolledWindow);
export { ScrolledWindow as xmScrolledWindowWidgetClass };
