import { wrap } from "../../render/rect.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { canHaveFocus, focusOf } from "./focus.js";
import { isOpenToFocus, isWithin, reveal, type Navigable } from "./navigable.js";
import { TabStops, type TabStop } from "./tab-stops.js";
import { Composite } from "../../xt/widgets/composite.js";

function neighbour<T>(list: readonly T[], at: number, step: number): T {
  return list[wrap(at + step, list.length)]!;
}

function withinStop(stop: TabStop, from: Navigable, direction: number): Navigable | undefined {
  if (stop.group === from) return undefined;
  if (direction === Xm.XmTRAVERSE_HOME) return TabStops.home(stop);
  const isVertical = direction === Xm.XmTRAVERSE_UP || direction === Xm.XmTRAVERSE_DOWN;
  const isByList = direction === Xm.XmTRAVERSE_NEXT || direction === Xm.XmTRAVERSE_PREV;
  const items = isByList ? stop.items : TabStops.arranged(stop, isVertical);
  const backward = isRightToLeft(stop.group) ? Xm.XmTRAVERSE_RIGHT : Xm.XmTRAVERSE_LEFT;
  return neighbour(
    items,
    items.indexOf(from),
    [backward, Xm.XmTRAVERSE_UP, Xm.XmTRAVERSE_PREV].includes(direction) ? -1 : 1,
  );
}

function destination(widget: Widget, direction: number, goesRound: boolean): Navigable | undefined {
  const focus = focusOf(widget);
  if (direction === Xm.XmTRAVERSE_CURRENT && !(widget instanceof Composite)) {
    return canHaveFocus(widget) ? (widget as Navigable) : undefined;
  }
  const { list } = focus.stops();
  if (direction === Xm.XmTRAVERSE_CURRENT) {
    const inner = list.map((stop) => ({
      ...stop,
      items: stop.items.filter((item) => isWithin(item, widget)),
    }));
    const stop = isOpenToFocus(widget) && inner.find(({ items }) => items.length > 0);
    return stop ? TabStops.home(stop) : undefined;
  }

  const from = focus.item ?? (list[0] && TabStops.home(list[0]));
  const at = list.findIndex((stop) => stop.items.includes(from!));
  if (!from || at < 0) return undefined;
  if (
    direction === Xm.XmTRAVERSE_GLOBALLY_FORWARD ||
    direction === Xm.XmTRAVERSE_GLOBALLY_BACKWARD
  ) {
    const items = list.flatMap((stop) => TabStops.arranged(stop));
    return neighbour(
      items,
      items.indexOf(from),
      direction === Xm.XmTRAVERSE_GLOBALLY_FORWARD ? 1 : -1,
    );
  }
  if (direction !== Xm.XmTRAVERSE_NEXT_TAB_GROUP && direction !== Xm.XmTRAVERSE_PREV_TAB_GROUP)
    return withinStop(list[at]!, from, direction);
  const step = direction === Xm.XmTRAVERSE_NEXT_TAB_GROUP ? 1 : -1;
  return goesRound || list[at + step] ? TabStops.home(neighbour(list, at, step)) : undefined;
}

/** Moves the focus within the widget's shell, and says whether it could. */
export function traverse(widget: Widget, direction: number, goesRound: boolean = true): boolean {
  const focus = focusOf(widget);
  const item = focus.isExplicit ? destination(widget, direction, goesRound) : undefined;
  if (!item || !reveal(item, direction)) return false;
  focus.moveTo(item);
  return true;
}

/** Puts the focus on the shell's first or last tab group, as Tab does on its way in from the page. */
export function enterFromEnd(shell: Widget, isBackward: boolean): void {
  const focus = focusOf(shell);
  const stop = focus.isExplicit ? focus.stops().list.at(isBackward ? -1 : 0) : undefined;
  if (!stop || (focus.item && stop.items.includes(focus.item))) return;
  const home = TabStops.home(stop);
  if (reveal(home, isBackward ? Xm.XmTRAVERSE_PREV_TAB_GROUP : Xm.XmTRAVERSE_NEXT_TAB_GROUP))
    focus.moveTo(home);
}
