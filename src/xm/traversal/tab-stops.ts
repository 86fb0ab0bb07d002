import { Composite } from "../../xt/widgets/composite.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmEXCLUSIVE_TAB_GROUP, XmNONE, XmTAB_GROUP } from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { admitsFocus, isInReach, isNavigable, isWithin, type Navigable } from "./navigable.js";
import { inReadingOrder } from "./order.js";

/** What Tab moves between. The arrow keys move among its items. */
export interface TabStop {
  readonly group: RectObj;
  /** In the order of their parents' lists of children. */
  readonly items: readonly Navigable[];
}

/** The stops of a shell, in the order in which Tab visits them. */
export class TabStops {
  readonly list: readonly TabStop[];
  private readonly isExclusive: boolean;

  constructor(
    shell: Shell,
    /** The exclusive and sticky tab groups, in the order in which they became so. */
    registered: readonly Navigable[],
    /** Counts even if it can no longer have the focus, so that its neighbours can be found. */
    private readonly current: Navigable | null,
  ) {
    this.isExclusive = registered.some(
      ({ navigationType }) => navigationType === XmEXCLUSIVE_TAB_GROUP,
    );
    const stops = this.stopsWithin(shell);
    const rank = ({ group }: TabStop): number => registered.indexOf(group as Navigable);
    this.list = this.isExclusive ? stops.sort((a, b) => rank(a) - rank(b)) : stops;
  }

  /** The stop's items in the order of the left and right keys, or of up and down. */
  static arranged({ group, items }: TabStop, byColumn: boolean = false): readonly Navigable[] {
    const keepsListOrder = isNavigable(group) && group.navigationType === XmEXCLUSIVE_TAB_GROUP;
    return keepsListOrder ? items : inReadingOrder(items, isRightToLeft(group), byColumn);
  }

  /** The item that gets the focus when Tab comes to the stop. */
  static home(stop: TabStop): Navigable {
    let candidates = TabStops.arranged(stop);
    for (let wish = preferredChild(stop.group); wish; wish = preferredChild(wish)) {
      const within = candidates.filter((item) => isWithin(item, wish));
      if (within.length > 0) candidates = within;
    }
    return candidates[0]!;
  }

  isTabGroup(widget: Widget): boolean {
    return (
      isNavigable(widget) &&
      widget.navigationType !== XmNONE &&
      !(this.isExclusive && widget.navigationType === XmTAB_GROUP)
    );
  }

  /** Gathers the items and the tab groups below `parent`, without going into those groups. */
  private collect(parent: Widget, items: Navigable[], groups: RectObj[]): void {
    for (const child of parent instanceof Composite ? parent.children : []) {
      if (!isWithin(this.current, child) && (!admitsFocus(child) || !isInReach(child))) continue;
      const before = items.length + groups.length;
      if (this.isTabGroup(child)) groups.push(child as RectObj);
      else this.collect(child, items, groups);
      if (items.length + groups.length === before && isNavigable(child) && child.takesFocus)
        items.push(child);
    }
  }

  private stopsWithin(group: RectObj): TabStop[] {
    const items: Navigable[] = [];
    const groups: RectObj[] = [];
    this.collect(group, items, groups);
    const stops = inReadingOrder(groups, isRightToLeft(group)).flatMap((inner) =>
      this.stopsWithin(inner),
    );
    if (items.length > 0) stops.unshift({ group, items });
    if (stops.length === 0)
      return isNavigable(group) && group.takesFocus ? [{ group, items: [group] }] : [];

    const wish = preferredChild(group);
    let first = wish
      ? stops.findIndex((stop) => stop.items.some((item) => isWithin(item, wish)))
      : 0;
    // In place of a tab group that cannot take the focus, another is preferred to loose controls.
    if (wish && first < 0 && items.length > 0 && this.isTabGroup(wish)) first = 1;
    return first > 0 ? [...stops.slice(first), ...stops.slice(0, first)] : stops;
  }
}

/** The widget that a manager's `initialFocus` names, if it is within the manager. */
function preferredChild(widget: Widget): Widget | undefined {
  const wish = isNavigable(widget) ? widget.initialFocus : undefined;
  return wish && wish !== widget && isWithin(wish, widget) ? wish : undefined;
}
