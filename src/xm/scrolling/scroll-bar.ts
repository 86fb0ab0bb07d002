import { clamp } from "../../render/numbers.js";
import type { Region } from "../../render/region.js";
import { isButtonEvent, type XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import { wheelDirection } from "../../xt/events/scrolling.js";
import { requireClass } from "../../xt/names.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean, int, pixel, short } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { DEFAULT_BACKGROUND } from "../colors.js";
import { complain } from "../complain.js";
import * as Xm from "../constants.js";
import { Primitive } from "../core/primitive.js";
import { derivedColor, hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { navigationType } from "../types.js";
import { horizontalDimension } from "../units.js";
import { XmEACH_SIDE, XmMAX_ON_BOTTOM } from "./constants.js";
import { SCROLL_BAR_TRANSLATIONS, scrollBarActions } from "./scroll-bar-actions.js";
import { drawScrollBar } from "./scroll-bar-drawing.js";
import { ScrollBarGesture } from "./scroll-bar-gesture.js";
import {
  checkDirection,
  checkRange,
  checkValue,
  isReversed,
  isThermometer,
  markFor,
  showArrows,
  sliderMark,
  sliderResources,
  type XmScaleCallbackStruct,
} from "./slider-resources.js";
import { SHOW_MANAGED } from "../../xt/widgets/members.js";
import { CAN_MOVE, GESTURE, IS_TROUGH_TILED, MOVE_BY, MOVE_TO, OWNER, STEP } from "./members.js";
import { roleOf } from "../../xt/roles.js";
import { type BarHolder, BAR_HOLDER } from "./roles.js";

export interface XmScrollBarCallbackStruct extends XmScaleCallbackStruct {
  /** For XmCR_TO_TOP and XmCR_TO_BOTTOM, how far along the bar the button was pressed. */
  readonly pixel: number;
}

/** How far one step takes the slider. */
export type Stride = "increment" | "page" | "end";

/** A widget that a scroll bar is a part of. It hears of each move before the callbacks do. */
export interface BarOwner {
  barMoved(bar: ScrollBar, reason: number, event: XEvent | null): void;

  /** How the bar presents itself, if it stands for its owner. */
  describeBar?(): Accessible;
}

function holderOf({ parent }: Widget): BarHolder | undefined {
  return roleOf(parent, BAR_HOLDER);
}

const resources = {
  ...sliderResources,
  background: resource(
    "Background",
    pixel,
    (bar: Widget) => holderOf(bar)?.background ?? DEFAULT_BACKGROUND,
  ),
  traversalOn: resource("TraversalOn", boolean, (bar: Widget) => !!holderOf(bar)?.isAutomatic),
  highlightThickness: resource("HighlightThickness", horizontalDimension, (bar: Widget) =>
    holderOf(bar)?.isAutomatic ? 2 : 0,
  ),
  navigationType: resource("NavigationType", navigationType, Xm.XmSTICKY_TAB_GROUP),
  troughColor: resource("TroughColor", pixel, derivedColor("select")),
  sliderSize: resource("SliderSize", int, 1),
  sliderMark: resource("SliderMark", sliderMark, markFor(Xm.XmNONE)),
  showArrows: resource("ShowArrows", showArrows, XmEACH_SIDE),
  increment: resource("Increment", int, 1),
  pageIncrement: resource("PageIncrement", int, 10),
  initialDelay: resource("InitialDelay", int, 250),
  repeatDelay: resource("RepeatDelay", int, 50),
  snapBackMultiple: resource("SnapBackMultiple", short, -1),
  valueChangedCallback: callbackList<XmScrollBarCallbackStruct>(),
  dragCallback: callbackList<XmScrollBarCallbackStruct>(),
  incrementCallback: callbackList<XmScrollBarCallbackStruct>(),
  decrementCallback: callbackList<XmScrollBarCallbackStruct>(),
  pageIncrementCallback: callbackList<XmScrollBarCallbackStruct>(),
  pageDecrementCallback: callbackList<XmScrollBarCallbackStruct>(),
  toTopCallback: callbackList<XmScrollBarCallbackStruct>(),
  toBottomCallback: callbackList<XmScrollBarCallbackStruct>(),
};

const POSITIVE = ["increment", "pageIncrement", "initialDelay", "repeatDelay"] as const;

const LOOK = [
  "minimum",
  "maximum",
  "value",
  "sliderSize",
  "orientation",
  "processingDirection",
  "slidingMode",
  "sliderVisual",
  "sliderMark",
  "showArrows",
  "troughColor",
  "backgroundPixmap",
] as const;

/** The reasons for a step toward the minimum, and toward the maximum. */
const REASONS = {
  increment: [Xm.XmCR_DECREMENT, Xm.XmCR_INCREMENT],
  page: [Xm.XmCR_PAGE_DECREMENT, Xm.XmCR_PAGE_INCREMENT],
  end: [Xm.XmCR_TO_TOP, Xm.XmCR_TO_BOTTOM],
} as const;

const LISTS = {
  [Xm.XmCR_VALUE_CHANGED]: "valueChangedCallback",
  [Xm.XmCR_DRAG]: "dragCallback",
  [Xm.XmCR_INCREMENT]: "incrementCallback",
  [Xm.XmCR_DECREMENT]: "decrementCallback",
  [Xm.XmCR_PAGE_INCREMENT]: "pageIncrementCallback",
  [Xm.XmCR_PAGE_DECREMENT]: "pageDecrementCallback",
  [Xm.XmCR_TO_TOP]: "toTopCallback",
  [Xm.XmCR_TO_BOTTOM]: "toBottomCallback",
} as const;

type Reason = keyof typeof LISTS;

/** The default size within the shadow. */
const LENGTH = 100;
const BREADTH = 11;

export interface ScrollBar extends Resources<typeof resources> {}

/** A slider in a trough between two arrows, which says what part of something large is in view. */
export class ScrollBar extends Primitive {
  static override readonly className: string = "XmScrollBar";
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = SCROLL_BAR_TRANSLATIONS;
  /** The arrow keys move the slider, not the focus. */
  static override readonly traversalTranslations: string = "";
  static override readonly actions: ActionTable = scrollBarActions;

  /** @internal */ readonly [GESTURE] = new ScrollBarGesture(this);
  /** @internal */ [OWNER]: BarOwner | undefined = undefined;
  /** @internal As in Motif, a pixmap covers the trough only if it is newer than the window and the colours. */
  [IS_TROUGH_TILED] = false;

  override initialize(given: Given): void {
    super.initialize(given);
    this.#check(given);
    const edges = 2 * (this.highlightThickness + this.shadowThickness);
    const isHorizontal = this.orientation === Xm.XmHORIZONTAL;
    this.width ||= edges + (isHorizontal ? LENGTH : BREADTH);
    this.height ||= edges + (isHorizontal ? BREADTH : LENGTH);
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    this.#check(given, old);
    if (!this.isSensitive || !this.editable) this[GESTURE].stop();
    if (hasChanged(this, old, ["troughColor", "background", "sliderVisual"]))
      this[IS_TROUGH_TILED] = false;
    else if (this.window && this.backgroundPixmap !== old.backgroundPixmap)
      this[IS_TROUGH_TILED] = true;
    if (!hasChanged(this, old, LOOK)) return redraw;
    this[GESTURE].snapToValue();
    return true;
  }

  override resize(): void {
    this[GESTURE].snapToValue();
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    drawScrollBar(this);
  }

  override destroy(): void {
    this[GESTURE].stop();
    super.destroy();
  }

  override accessible(): Accessible {
    const states = {
      orientation: this.orientation === Xm.XmHORIZONTAL ? "horizontal" : "vertical",
      valuemin: this.minimum,
      valuemax: this.maximum - this.sliderSize,
      valuenow: this.value,
    };
    return this[OWNER]?.describeBar?.() ?? { role: "scrollbar", name: this.name, states };
  }

  /** A wheel that cannot move the slider is left to what lies around the bar. */
  override usesButton(button: number, modifiers?: number): boolean {
    const side = wheelDirection(button)?.y;
    return (!side || this[CAN_MOVE](side)) && super.usesButton(button, modifiers);
  }

  override usesDrag(): boolean {
    return this.editable && super.usesDrag();
  }

  /** @internal Whether a user can move the slider left or up (a negative side), or right or down. */
  [CAN_MOVE](side: number): boolean {
    return this.editable && this.isSensitive && this.#valueAfter(side) !== this.value;
  }

  /** @internal Moves the slider this many values right or down, as far as there is room. */
  [MOVE_BY](distance: number, event: XEvent | null): void {
    const value = this.#valueAfter(distance);
    if (value === this.value) return;
    this[GESTURE].snapToValue();
    this[MOVE_TO](value, Xm.XmCR_VALUE_CHANGED, event);
  }

  /** @internal Takes one step toward a side, and says whether there was room to. */
  [STEP](stride: Stride, side: number, event: XEvent | null): boolean {
    const size = { increment: this.increment, page: this.pageIncrement, end: Infinity }[stride];
    const value = this.#valueAfter(side * size);
    const hasRoom = value !== this.value;
    if (hasRoom) this[GESTURE].snapToValue();
    const isTowardMaximum = side > 0 !== isReversed(this);
    if (hasRoom || stride === "end")
      this[MOVE_TO](value, REASONS[stride][isTowardMaximum ? 1 : 0], event);
    return hasRoom;
  }

  /** @internal Moves the slider for the user, and calls the callbacks for `reason`. */
  [MOVE_TO](value: number, reason: Reason, event: XEvent | null): void {
    // A program may have narrowed the range since a drag began.
    this.value = value = clamp(value, this.minimum, this.maximum - this.sliderSize);
    this.redraw();
    this[OWNER]?.barMoved(this, reason, event);
    const hasOwnList = reason === Xm.XmCR_DRAG || this[LISTS[reason]].length > 0;
    const told = hasOwnList ? reason : Xm.XmCR_VALUE_CHANGED;
    const at = event && isButtonEvent(event) ? event : { x: 0, y: 0 };
    const pixel = this.orientation === Xm.XmHORIZONTAL ? at.x : at.y;
    callCallbacks(this, this[LISTS[told]], { reason: told, event, value, pixel });
  }

  /** @internal */
  override [SHOW_MANAGED](): void {
    super[SHOW_MANAGED]();
    if (!this.isManaged) this[GESTURE].stop();
  }

  #valueAfter(distance: number): number {
    const value = this.value + (isReversed(this) ? -distance : distance);
    return clamp(value, this.minimum, this.maximum - this.sliderSize);
  }

  /** Replaces values that make no sense, with a warning. `old` is absent at creation. */
  #check(given: Given, old?: this): void {
    checkRange(this, old);
    this.#checkSliderSize(given, old);
    checkValue(this, this.maximum - this.sliderSize, given, old);
    checkDirection(this, XmMAX_ON_BOTTOM, given, old);
    for (const name of POSITIVE) {
      if (this[name] > 0) continue;
      complain(this, `${name} must be at least 1, not ${this[name]}`);
      this[name] = old?.[name] ?? (resources[name].fallback as number);
    }
  }

  #checkSliderSize(given: Given, old?: this): void {
    const { sliderSize } = this;
    const range = this.maximum - this.minimum;
    if (isThermometer(this)) {
      this.sliderSize = 0;
    } else if (!given.has("sliderSize") && (!old || isThermometer(old))) {
      this.sliderSize = Math.max(1, Math.floor(range / 10));
    } else if (sliderSize < 1 || sliderSize > range) {
      complain(this, `sliderSize must be from 1 to ${range}, not ${sliderSize}`);
      this.sliderSize = clamp(old?.sliderSize ?? sliderSize, 1, range);
    }
  }
}

/** The bar's value, slider size and two increments, which C passes out through pointers. */
export function XmScrollBarGetValues(widget: Widget): {
  value: number;
  slider_size: number;
  increment: number;
  page_increment: number;
} {
  const bar = requireClass(widget, ScrollBar, "XmScrollBarGetValues");
  const { value, increment } = bar;
  return { value, slider_size: bar.sliderSize, increment, page_increment: bar.pageIncrement };
}

/**
 * Sets the value, the slider's size and the increments at once. A size or an increment of 0 stays
 * as it is. With `notify`, a new value calls `valueChangedCallback`.
 */
export function XmScrollBarSetValues(
  widget: Widget,
  value: number,
  sliderSize: number,
  increment: number,
  pageIncrement: number,
  notify: boolean,
): void {
  const bar = requireClass(widget, ScrollBar, "XmScrollBarSetValues");
  const before = bar.value;
  XtSetValues(bar, {
    value,
    sliderSize: sliderSize || undefined,
    increment: increment || undefined,
    pageIncrement: pageIncrement || undefined,
  });
  if (notify && bar.value !== before) bar[MOVE_TO](bar.value, Xm.XmCR_VALUE_CHANGED, null);
}

export const [
  /** Makes a ScrollBar, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateScrollBar,
  /** Makes a ScrollBar, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateScrollBar,
  /** Makes and manages a ScrollBar, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedScrollBar,
] = creatorsOf(ScrollBar);

/** Whether a widget is a ScrollBar, or of a subclass. It narrows the type too. */
export const XmIsScrollBar = classTest(ScrollBar);
export { ScrollBar as xmScrollBarWidgetClass };
