import { clamp } from "../../render/numbers.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateWidget } from "../../xt/api/widgets.js";
import { createWidget } from "../../xt/create.js";
import { changeManaged } from "../../xt/realize.js";
import { argMapOf, type Args } from "../../xt/resources/args.js";
import { Constraint } from "../../xt/widgets/composite.js";
import { destroy } from "../../xt/destroy.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { XmHORIZONTAL } from "../constants.js";
import type { Creator } from "../creators.js";
import { XmAPPLICATION_DEFINED } from "./constants.js";
import { ScrollBar } from "./scroll-bar.js";
import { ScrolledWindow } from "./scrolled-window.js";
import { RECORD } from "../../xt/widgets/members.js";
import { IS_AUTOMATIC, OWNER } from "./members.js";

// For work widgets that do their own scrolling, such as a list or a text:
//
//   export const XmCreateScrolledList = scrolledCreatorOf(List);
//
//   // In `initialize`, so that the bars come before the widget among the children, as in Motif:
//   const window = scrolledWindowOf(this);
//   this.bar = window && createWorkBar(window, XmVERTICAL, (value) => this.setTop(value));
//
//   // Whenever the contents, the size or the position change:
//   updateWorkBar(this.bar, { maximum: rows, sliderSize: visibleRows, value: top });
//   showWorkBar(this.bar, rows > visibleRows);
//
// The window sizes itself from the widget's `queryGeometry`, passes on its geometry requests, and
// works the bars for the wheel and a finger unless the widget has a `scroller` of its own.

/** What a scroll bar stands for, in the work widget's own units. */
export interface BarRange {
  readonly minimum?: number;
  readonly maximum: number;
  readonly sliderSize: number;
  readonly value: number;
  readonly increment?: number;
  readonly pageIncrement?: number;
}

/** Only the work widget may have these, though the window has resources of the same names. */
const WORK_ONLY = ["shadowThickness", "scrollBarDisplayPolicy", "destroyCallback", "translations"];

/** It takes the window's resources as well as the widget's. */
export type ScrolledCreator<W extends Widget> = Creator<
  W & Pick<ScrolledWindow, Extract<keyof ScrolledWindow, `resource:${string}`>>
>;

/** The XmCreateScrolled function of a class: it makes the widget in a managed window named NAMESW. */
export function scrolledCreatorOf<W extends Widget>(
  widgetClass: WidgetClass<W>,
): ScrolledCreator<W> {
  return (parent, name, args, count) => {
    const all = [...argMapOf(args, count)];
    const isOf = (owner: WidgetClass, resource: string): boolean =>
      parent.app.recordOf(owner).resources.byName.has(resource);
    const isWindows = (resource: string): boolean =>
      isOf(ScrolledWindow, resource) ||
      (parent instanceof Constraint && parent[RECORD].constraints.byName.has(resource));
    const windowArgs = new Map(all.filter(([key]) => isWindows(key) && !WORK_ONLY.includes(key)));
    windowArgs.set("scrollingPolicy", XmAPPLICATION_DEFINED).set("shadowThickness", 0);
    const window = createWidget(`${name}SW`, ScrolledWindow, parent, windowArgs);
    changeManaged([], [window]);
    const workArgs = new Map(all.filter(([key]) => isOf(widgetClass, key) || !isWindows(key)));
    const work = createWidget(name, widgetClass, window, workArgs);
    work.destroyCallback = [...work.destroyCallback, { callback: () => destroy(window) }];
    return work;
  };
}

/** The widget's parent, if that is a scrolled window that leaves the scrolling to it. */
export function scrolledWindowOf({ parent }: Widget): ScrolledWindow | undefined {
  return parent instanceof ScrolledWindow && !parent[IS_AUTOMATIC] ? parent : undefined;
}

/** Makes the window's VertScrollBar or HorScrollBar, unmanaged. `onScroll` hears of each move by the user. */
export function createWorkBar(
  window: ScrolledWindow,
  orientation: number,
  onScroll: (value: number) => void,
  args?: Args<ScrollBar>,
): ScrollBar {
  const name = orientation === XmHORIZONTAL ? "HorScrollBar" : "VertScrollBar";
  const bar = XtCreateWidget(name, ScrollBar, window, { ...args, orientation });
  bar[OWNER] = { barMoved: ({ value }) => onScroll(value) };
  return bar;
}

/** Sets a bar without callbacks. Whatever is out of range, as for an empty list, is quietly brought within it. */
export function updateWorkBar(bar: ScrollBar | undefined, range: BarRange): void {
  if (!bar || bar.beingDestroyed) return;
  const { minimum = 0, increment = bar.increment, pageIncrement = bar.pageIncrement } = range;
  const maximum = Math.max(minimum + 1, range.maximum);
  const sliderSize = clamp(range.sliderSize, 1, maximum - minimum);
  XtSetValues(bar, {
    minimum,
    maximum,
    sliderSize,
    value: clamp(range.value, minimum, maximum - sliderSize),
    increment: Math.max(1, increment),
    pageIncrement: Math.max(1, pageIncrement),
  });
}

/** Manages or unmanages a bar. The window lays itself out again, and may resize the work widget. */
export function showWorkBar(bar: ScrollBar | undefined, isShown: boolean): void {
  if (bar && !bar.beingDestroyed) changeManaged(isShown ? [] : [bar], isShown ? [bar] : []);
}
