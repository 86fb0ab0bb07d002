import { clamp } from "../../render/numbers.js";
import { rect, type Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget, XtCreateWidget } from "../../xt/api/widgets.js";
import { callCallbacks } from "../../xt/callbacks.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  differences,
  negotiate,
  outerSize,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { requireClass } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { LabelGadget } from "../buttons/label.js";
import { complain } from "../complain.js";
import {
  XmCR_DECREMENT,
  XmCR_DRAG,
  XmCR_INCREMENT,
  XmCR_PAGE_DECREMENT,
  XmCR_PAGE_INCREMENT,
  XmCR_VALUE_CHANGED,
  XmHORIZONTAL,
  XmNONE,
  XmPIXELS,
} from "../constants.js";
import { Manager } from "../core/manager.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { isRightToLeft } from "../direction.js";
import { withGivenSize } from "../layout/frames/given-size.js";
import { XmMAX_ON_LEFT, XmMAX_ON_TOP, XmNEAR_BORDER } from "./constants.js";
import { layOutScale, placeLabels, preferredScaleSize, type ScaleParts } from "./scale-layout.js";
import { scaleResources as resources } from "./scale-resources.js";
import { drawValue, valueRoom, valueText } from "./scale-value.js";
import { arrowRoomOf, trackOf, travelOf } from "./scroll-bar-layout.js";
import { ScrollBar } from "./scroll-bar.js";
import {
  checkDirection,
  checkRange,
  checkValue,
  isReversed,
  isThermometer,
} from "./slider-resources.js";
import { GESTURE, OWNER } from "./members.js";

/** The scroll bar's range, which is fine enough to stand for any scale's. */
const BAR_RANGE = 1_000_000_000;

/** What the scale hands on to its scroll bar. */
const BAR_LOOK = [
  "orientation",
  "processingDirection",
  "slidingMode",
  "editable",
  "sliderVisual",
  "sliderMark",
  "showArrows",
  "highlightThickness",
  "highlightOnEnter",
  "shadowThickness",
  "traversalOn",
] as const;

const BAR_COLORS = ["background", "highlightColor", "topShadowColor", "bottomShadowColor"] as const;

const SHAPE = [
  "orientation",
  "slidingMode",
  "showArrows",
  "scaleWidth",
  "scaleHeight",
  "sliderSize",
  "highlightThickness",
  "shadowThickness",
  "titleString",
  "fontList",
] as const;

const VALUES = [
  "minimum",
  "maximum",
  "value",
  "decimalPoints",
  "scaleMultiple",
  "processingDirection",
] as const;

export interface Scale extends Resources<typeof resources> {}

/** A slider for choosing a number from a range. Any children that it is given are its tick marks. */
export class Scale extends Manager {
  static override readonly className: string = "XmScale";
  static override readonly resources: ResourceTable = resources;

  #title!: LabelGadget;
  #bar!: ScrollBar;
  #valueStrip = rect(0, 0, 0, 0);
  /** Set while the scale changes its own parts, which are then laid out once. */
  #isChanging = false;

  override initialize(given: Given): void {
    super.initialize(given);
    this.#check(given);
    const { fontList, titleString } = this;
    this.#title = XtCreateWidget("Title", LabelGadget, this, {
      fontList,
      labelString: titleString ?? undefined,
    });
    if (titleString) changeManaged([], [this.#title]);
    this.#bar = XtCreateManagedWidget("Scrollbar", ScrollBar, this, {
      ...this.#pick([...BAR_LOOK, ...BAR_COLORS]),
      unitType: XmPIXELS,
      minimum: 0,
      maximum: BAR_RANGE,
    });
    this.#bar[OWNER] = {
      barMoved: (_bar, reason, event) => this.#followBar(reason, event),
      describeBar: () => this.#describe(),
    };
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    this.#check(given, old);
    this.#isChanging = true;
    this.#updateTitle(old);
    XtSetValues(
      this.#bar,
      this.#pick([...BAR_LOOK, ...BAR_COLORS].filter((name) => this[name] !== old[name])),
    );
    this.#isChanging = false;
    const isReshaped =
      hasChanged(this, old, SHAPE) || (this.showValue === XmNONE) !== (old.showValue === XmNONE);
    if (isReshaped && this.window) {
      const wish = { ...preferredScaleSize(this.#parts()), ...differences(old, this) };
      this.#layOut(old);
      Object.assign(this, wish);
    } else if (this.window && this.showValue !== old.showValue) {
      this.#layOut(old);
    } else if (hasChanged(this, old, VALUES)) {
      this.#setBar();
    }
    return redraw || isReshaped;
  }

  override changeManaged(): void {
    if (this.#isChanging || this.beingDestroyed) return;
    negotiate(this, withGivenSize(this, preferredScaleSize(this.#parts())));
    this.#layOut(this);
  }

  /** A child may have any size, but the scale says where. */
  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const { x, y, ...size } = differences(child, request) ?? {};
    if (x !== undefined || y !== undefined) return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    configure(child, size);
    this.changeManaged();
    return XtGeometryDone;
  }

  override queryGeometry(): Partial<Geometry> {
    return withGivenSize(this, preferredScaleSize(this.#parts()));
  }

  override resize(): void {
    this.#layOut(this);
  }

  override expose(event: XEvent, region: Region): void {
    super.expose(event, region);
    if (this.showValue === XmNONE) return;
    const { start, length } = this.#bar[GESTURE].slider;
    const freeEnd = isReversed(this) ? start : start + length;
    const beside = isThermometer(this) ? { start: freeEnd, length: 0 } : { start, length };
    drawValue(this, this.#valueStrip, { ...beside, start: this.#barStart + beside.start });
  }

  /** Where the scroll bar begins, along the scale. */
  get #barStart(): number {
    return this.orientation === XmHORIZONTAL ? this.#bar.x : this.#bar.y;
  }

  get #labels(): RectObj[] {
    return this.managedChildren.filter((child) => child !== this.#title && child !== this.#bar);
  }

  #pick(names: readonly (typeof BAR_LOOK | typeof BAR_COLORS)[number][]): object {
    return Object.fromEntries(names.map((name) => [name, this[name]]));
  }

  #parts(): ScaleParts<Size & { readonly child: RectObj }> {
    return {
      isHorizontal: this.orientation === XmHORIZONTAL,
      isRightToLeft: isRightToLeft(this),
      bar: { width: this.scaleWidth, height: this.scaleHeight },
      highlightThickness: this.highlightThickness,
      shadowThickness: this.shadowThickness,
      sliderLength: isThermometer(this) ? 0 : this.sliderSize,
      title: this.#title.isManaged ? outerSize(this.#title) : undefined,
      value: this.showValue === XmNONE ? undefined : valueRoom(this),
      arrows: arrowRoomOf(this.#bar),
      isValueOutermost: this.showValue === XmNEAR_BORDER,
      areLabelsReversed: isRightToLeft(this) && this.processingDirection === XmMAX_ON_LEFT,
      labels: this.#labels.map((child) => ({ child, ...outerSize(child) })),
    };
  }

  #layOut(size: Size): void {
    const parts = this.#parts();
    const layout = layOutScale(parts, size);
    configure(this.#bar, layout.bar);
    configure(this.#title, layout.title);
    this.#redrawValue();
    this.#valueStrip = layout.value;
    this.#setBar();
    const { start, length } = trackOf(this.#bar).trough;
    const from = this.#barStart + start;
    const half = (parts.sliderLength + 1) >> 1;
    const places = placeLabels(parts, layout.labels, from + half, from + length - half);
    for (const [{ child }, place] of places) configure(child, place);
  }

  /** Gives the scroll bar the slider's length and the scale's value, in its own terms. */
  #setBar(): void {
    const perPixel = Math.floor(BAR_RANGE / trackOf(this.#bar).trough.length);
    // A slider that fills the trough must still have values to move through.
    const sliderSize = isThermometer(this)
      ? 0
      : clamp(this.sliderSize * perPixel, 1, BAR_RANGE * 0.999);
    const travel = BAR_RANGE - sliderSize;
    const { minimum, maximum, value } = this;
    const range = maximum - minimum;
    // In single precision, as in Motif, so that the slider falls on the same pixel.
    const place = Math.fround(Math.fround((value - minimum) / range) * Math.fround(travel));
    const increment = Math.max(1, Math.round(Math.fround(Math.fround(travel) / range)));
    XtSetValues(this.#bar, {
      sliderSize,
      value:
        value < maximum ? clamp(Math.floor(place), Number(value > minimum), travel - 1) : travel,
      increment,
      pageIncrement: Math.min(travel, this.scaleMultiple * increment),
    });
    this.#redrawValue();
  }

  #followBar(reason: number, event: XEvent | null): void {
    const { minimum, maximum } = this;
    const bar = this.#bar;
    const shown = minimum + Math.round((bar.value * (maximum - minimum)) / travelOf(bar));
    const step = {
      [XmCR_INCREMENT]: 1,
      [XmCR_DECREMENT]: -1,
      [XmCR_PAGE_INCREMENT]: this.scaleMultiple,
      [XmCR_PAGE_DECREMENT]: -this.scaleMultiple,
    }[reason];
    // Steps are counted here, since the bar's are not exact when the range is very large.
    this.value = step ? clamp(this.value + step, minimum, maximum) : shown;
    // The steps of the bar can also stop just short of its end.
    if (step) this.#setBar();
    this.#redrawValue();
    const { value } = this;
    if (reason === XmCR_DRAG) callCallbacks(this, this.dragCallback, { reason, event, value });
    else
      callCallbacks(this, this.valueChangedCallback, { reason: XmCR_VALUE_CHANGED, event, value });
  }

  #redrawValue(): void {
    if (this.window) this.display.damage.add(this.window, this.#valueStrip);
    this.display.ownerChanged(this.#bar);
  }

  #updateTitle(old: this): void {
    const { titleString, fontList } = this;
    const title = this.#title;
    if (fontList !== old.fontList) XtSetValues(title, { fontList });
    if (titleString === old.titleString) return;
    if (titleString) XtSetValues(title, { labelString: titleString });
    changeManaged(titleString ? [] : [title], titleString ? [title] : []);
  }

  #describe(): Accessible {
    const states = {
      valuemin: this.minimum,
      valuemax: this.maximum,
      valuenow: this.value,
      valuetext: this.decimalPoints > 0 ? valueText(this.value, this.decimalPoints) : undefined,
    };
    const name = String(this.titleString ?? this.name);
    if (!this.editable) return { role: "meter", name, states };
    const orientation = this.orientation === XmHORIZONTAL ? "horizontal" : "vertical";
    return { role: "slider", name, states: { ...states, orientation } };
  }

  /** Replaces values that make no sense, with a warning. `old` is absent at creation. */
  #check(given: Given, old?: this): void {
    checkRange(this, old);
    checkValue(this, this.maximum, given, old);
    checkDirection(this, XmMAX_ON_TOP, given, old);
    if (this.decimalPoints < 0) {
      complain(this, `decimalPoints must not be negative, as ${this.decimalPoints} is`);
      this.decimalPoints = old?.decimalPoints ?? 0;
    }
    const range = this.maximum - this.minimum;
    if (given.has("scaleMultiple") && (this.scaleMultiple < 0 || this.scaleMultiple > range)) {
      complain(this, `scaleMultiple must be from 1 to ${range}, not ${this.scaleMultiple}`);
      this.scaleMultiple = 0;
    }
    this.scaleMultiple ||= Math.max(1, Math.floor(range / 10));
  }
}

/** The scale's value, without regard to `decimalPoints`. C passes it out through a pointer. */
export function XmScaleGetValue(widget: Widget): number {
  return requireClass(widget, Scale, "XmScaleGetValue").value;
}

/** Moves the slider, without callbacks. A value outside the range is refused, with a warning. */
export function XmScaleSetValue(widget: Widget, value: number): void {
  const scale = requireClass(widget, Scale, "XmScaleSetValue");
  const { minimum, maximum } = scale;
  if (value < minimum || value > maximum)
    complain(scale, `value must be from ${minimum} to ${maximum}, not ${value}`);
  else XtSetValues(scale, { value });
}

export const [
  /** Makes a Scale, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateScale,
  /** Makes a Scale, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateScale,
  /** Makes and manages a Scale, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedScale,
] = creatorsOf(Scale);

/** Whether a widget is a Scale, or of a subclass. It narrows the type too. */
export const XmIsScale = classTest(Scale);
export { Scale as xmScaleWidgetClass };
