import { inset, isEmpty, type Rect, type Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { deliverToWidget } from "../../xt/events/handlers.js";
import { KEY_FALLBACK, type Scroller } from "../../xt/events/scrolling.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  differences,
  geometryOf,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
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
import { drawShadow, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { withGivenSize } from "../layout/frames/given-size.js";
import { BarScroller } from "./bar-scroller.js";
import { childTypeResources, scrolledConstraints } from "./child-type.js";
import * as Xm from "./constants.js";
import { ScrollBar } from "./scroll-bar.js";
import type { Bars } from "./scrolled-layout.js";
import { createAutomaticParts } from "./scrolled-parts.js";
import { isPagingKey, PAGING_TRANSLATIONS, pagingActions } from "./scrolled-window-actions.js";
import { scrolledWindowResources as resources } from "./scrolled-window-resources.js";
import { BARS, SCROLLED_AREA } from "./members.js";
import {
  ASSIGN_AREA,
  FORGET_CHILD,
  HAS_LAYOUT_CHANGED,
  IS_AUTOMATIC,
  LAY_OUT,
  LAY_OUT_WITHIN,
  MARGINS,
  NATURAL_SIZE,
  NEEDS_NEW_SIZE,
  PREFERRED_SIZE,
  SIZE_TO_SUIT,
  DEFAULT_CHILD_TYPE,
  WITH_MARGINS,
} from "./members.js";
import { type RoleEntry, provideRole } from "../../xt/roles.js";
import { BAR_HOLDER } from "./roles.js";
import { ScrolledArea, clipOf, shownIn, type SizeOf } from "./scrolled-area.js";

/** The size of a scrolled window that has nothing to go by. */
const DEFAULT_SIZE = 100;

const AREAS = ["horizontalScrollBar", "verticalScrollBar", "workWindow"] as const;

const LAYOUT = [
  ...AREAS,
  "scrollBarDisplayPolicy",
  "scrollBarPlacement",
  "scrolledWindowMarginWidth",
  "scrolledWindowMarginHeight",
  "spacing",
  "shadowThickness",
] as const;

/** The child types that an automatic window puts in its clip window. */
const CLIPPED_TYPES = [XmWORK_AREA, Xm.XmSCROLL_HOR, Xm.XmSCROLL_VERT, Xm.XmNO_SCROLL];

export interface ScrolledWindow extends Resources<typeof resources> {}

/** A view with scroll bars. Either it moves its work window itself, or the program does the scrolling. */
export class ScrolledWindow extends Manager {
  static override readonly className: string = "XmScrolledWindow";
  static override readonly roles: readonly RoleEntry[] = [
    provideRole(KEY_FALLBACK, (window: ScrolledWindow) => ({
      takeUnusedKey: (event) => window.#takeUnusedKey(event),
    })),
    provideRole(BAR_HOLDER, (window: ScrolledWindow) => ({
      background: window.background,
      isAutomatic: window[IS_AUTOMATIC],
    })),
  ];
  static override readonly resources: ResourceTable = resources;
  static override readonly constraintResources: ResourceTable = childTypeResources;
  static override readonly traversalTranslations: string =
    PAGING_TRANSLATIONS + Manager.traversalTranslations;
  static override readonly actions: ActionTable = pagingActions;

  /** @internal */ readonly [SCROLLED_AREA] = new ScrolledArea(this);
  #isLayingOut = false;
  readonly #barScroller = new BarScroller(this);

  /** @internal */
  get [IS_AUTOMATIC](): boolean {
    return this.scrollingPolicy === Xm.XmAUTOMATIC;
  }

  /** @internal The scroll bars that are managed. */
  get [BARS](): Bars<ScrollBar> {
    const managed = (bar: Widget | null): ScrollBar | undefined =>
      bar instanceof ScrollBar && bar.isManaged ? bar : undefined;
    return {
      horizontal: managed(this.horizontalScrollBar),
      vertical: managed(this.verticalScrollBar),
    };
  }

  override initialize(given: Given): void {
    super.initialize(given);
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
      scrolledConstraints(child).scrolledWindowChildType = this[DEFAULT_CHILD_TYPE](child);
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    const type = scrolledConstraints(child).scrolledWindowChildType;
    const before = scrolledConstraints(old).scrolledWindowChildType;
    if (type === before || !(child instanceof RectObj) || child === this.clipWindow) return false;
    this[FORGET_CHILD](child);
    this[ASSIGN_AREA](child, type);
    if (this.window) layOutWhileSetting(child, old as typeof child, () => this.changeManaged());
    return false;
  }

  override insertChild(child: Widget): void {
    if (!(child instanceof RectObj)) return super.insertChild(child);
    const { scrolledWindowChildType: type } = scrolledConstraints(child);
    this[ASSIGN_AREA](child, type);
    const clip = clipOf(this);
    if (clip && CLIPPED_TYPES.includes(type)) clip.takeChild(child);
    else super.insertChild(child);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this[FORGET_CHILD](child);
  }

  override changeManaged(): void {
    // A list shows or hides its bars as it is resized. The layout under way fits them into the present size.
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
    const work = shownIn(this, this.workWindow);
    if (this[IS_AUTOMATIC] || !work) return {};
    const view = outerSize(preferredGeometry(work));
    return this[WITH_MARGINS](this[SCROLLED_AREA].sizeAround(view, geometryOf));
  }

  override resize(): void {
    this[LAY_OUT]();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    const { view } = this[SCROLLED_AREA];
    if (!isEmpty(view)) drawShadow(this, inset(view, -this.shadowThickness), XmSHADOW_IN);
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
    clipOf(this)?.fitBars();
  }

  /** Takes a paging key that the widget with the focus, within this one, has no use for. */
  #takeUnusedKey(event: XEvent): boolean {
    return isPagingKey(event, this) && deliverToWidget(this, event);
  }

  /** @internal Drops every reference to a child that is being destroyed. */
  [FORGET_CHILD](child: Widget): void {
    for (const area of [...AREAS, "clipWindow"] as const)
      if (this[area] === child) this[area] = null;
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
    return !this[IS_AUTOMATIC] && hasChanged(this, old, AREAS);
  }

  /** @internal The child type of a child that does not give one. */
  protected [DEFAULT_CHILD_TYPE](child: Widget): number {
    if (!(child instanceof ScrollBar)) return XmWORK_AREA;
    return child.orientation === XmHORIZONTAL ? Xm.XmHOR_SCROLLBAR : Xm.XmVERT_SCROLLBAR;
  }

  /** @internal Makes the resource that goes with a child type refer to the child. */
  protected [ASSIGN_AREA](child: RectObj, type: number): void {
    if (type === XmWORK_AREA && (this[IS_AUTOMATIC] || !this.workWindow)) this.workWindow = child;
    if (type === Xm.XmHOR_SCROLLBAR) this.horizontalScrollBar = child;
    if (type === Xm.XmVERT_SCROLLBAR) this.verticalScrollBar = child;
  }

  /** @internal The size that suits the children. */
  protected [NATURAL_SIZE](): Size {
    return this[PREFERRED_SIZE](geometryOf);
  }

  /** @internal */
  protected [PREFERRED_SIZE](sizeOf: SizeOf): Size {
    const size = this[SCROLLED_AREA].preferredSize(sizeOf);
    if (!size) return { width: this.width || DEFAULT_SIZE, height: this.height || DEFAULT_SIZE };
    const { width, height } = this[WITH_MARGINS](size);
    return { width: width || DEFAULT_SIZE, height: height || DEFAULT_SIZE };
  }

  /** @internal */
  protected [WITH_MARGINS]({ width, height }: Size): Size {
    return { width: width + 2 * this[MARGINS].width, height: height + 2 * this[MARGINS].height };
  }

  /** @internal The size that would let `child` have the geometry that it wishes for. */
  protected [SIZE_TO_SUIT](child: RectObj, wished: Geometry): Size {
    const needed = this[PREFERRED_SIZE]((other) => (other === child ? wished : other));
    if (child === this.workWindow) {
      const spare = this[SCROLLED_AREA].spareEdges(child);
      return { width: needed.width - spare, height: needed.height - spare };
    }
    const present = this[PREFERRED_SIZE](geometryOf);
    return {
      width: this.width + needed.width - present.width,
      height: this.height + needed.height - present.height,
    };
  }

  /** @internal Places the children in what the margins leave. */
  protected [LAY_OUT_WITHIN](area: Rect): void {
    this[SCROLLED_AREA].layOut(area);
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

export const [
  /** Makes a ScrolledWindow, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateScrolledWindow,
  /** Makes a ScrolledWindow, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateScrolledWindow,
  /** Makes and manages a ScrolledWindow, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedScrolledWindow,
] = creatorsOf(ScrolledWindow);

/** Whether a widget is a ScrolledWindow, or of a subclass. It narrows the type too. */
export const XmIsScrolledWindow = classTest(ScrolledWindow);
export { ScrolledWindow as xmScrolledWindowWidgetClass };
