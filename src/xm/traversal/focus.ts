import { hasKeyboard, setKeyboardFocus } from "../../xt/events/focus.js";
import { nearest } from "../../xt/names.js";
import { resourceOf } from "../../xt/resources/lookup.js";
import { enumeration } from "../../xt/resources/types.js";
import { roleOf } from "../../xt/roles.js";
import { Core } from "../../xt/widgets/core.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmEXPLICIT, XmPOINTER, XmSTICKY_TAB_GROUP } from "../constants.js";
import { FOCUS_OBSERVER } from "../roles.js";
import { isNavigable, isOpenToFocus, isWithin, type Navigable } from "./navigable.js";
import { TabStops } from "./tab-stops.js";

export const focusPolicy = enumeration("KeyboardFocusPolicy", {
  explicit: XmEXPLICIT,
  pointer: XmPOINTER,
});

/** Where the keyboard focus is within one shell. */
export class ShellFocus {
  /** The widget that has the focus whenever the shell has it. */
  item: Navigable | null = null;
  /** The widget that has been told that it has the focus. */
  private shown: Navigable | null = null;
  private registered: Navigable[] = [];
  /** While menus have the focus: the item that is to get it back. */
  private itemBeforeMenus: Navigable | null | undefined;

  constructor(readonly shell: Shell) {}

  get isExplicit(): boolean {
    return resourceOf(this.shell, "keyboardFocusPolicy", focusPolicy) !== XmPOINTER;
  }

  get hasFocus(): boolean {
    return this.shown !== null;
  }

  stops(): TabStops {
    this.registered = this.registered.filter((group) => !group.beingDestroyed);
    return new TabStops(this.shell, this.registered, this.item);
  }

  register(group: Navigable, isRegistered: boolean): void {
    this.registered = this.registered
      .filter((other) => other !== group)
      .concat(isRegistered ? [group] : []);
  }

  moveTo(item: Navigable | null): void {
    this.item = item;
    this.shell.app.holdDestruction(() => {
      setKeyboardFocus(this.shell, nearest(item, Core) ?? null, true);
      this.show();
    });
  }

  /** Gives the focus to an entry of a menu, or to nothing, until `returnFromMenus`. */
  moveIntoMenus(entry: Navigable | null): void {
    if (this.itemBeforeMenus === undefined) this.itemBeforeMenus = this.item;
    if (entry !== this.item) this.moveTo(entry);
  }

  returnFromMenus(): void {
    const { itemBeforeMenus = this.item } = this;
    this.itemBeforeMenus = undefined;
    if (this.shell.beingDestroyed) return;
    this.moveTo(itemBeforeMenus?.beingDestroyed ? null : itemBeforeMenus);
    this.settle();
  }

  /** Tells the widgets concerned if the focus has moved, come to the shell or left it. */
  show(): void {
    const from = this.shown;
    const to = this.isExplicit && hasKeyboard(this.shell) ? this.item : null;
    if (from === to) return;
    this.shown = to;
    from?.focusChanged?.(false);
    const entered: Widget[] = [];
    for (
      let outer: Widget | null = to;
      outer && outer !== this.shell && !isWithin(from, outer);
      outer = outer.parent
    )
      entered.push(outer);
    for (const outer of entered)
      if (isNavigable(outer)) outer.focusEntered?.(this.shell.app.lastEvent);
    if (this.shown !== to) return;
    to?.focusChanged?.(true);
    for (let outer of [from, to] as (Widget | null)[]) {
      for (; outer && outer !== this.shell; outer = outer.parent)
        roleOf(outer, FOCUS_OBSERVER)?.focusMovedTo(to);
    }
    this.shell.display.ownerChanged(this.shell);
  }

  /** Finds the focus a home if it has none, or if its widget can no longer keep it. */
  settle(): void {
    const { item } = this;
    if (this.itemBeforeMenus !== undefined) return this.show();
    if (!this.isExplicit) return item ? this.moveTo(null) : undefined;
    if (item ? canHaveFocus(item) : !hasKeyboard(this.shell)) return this.show();
    const { list } = this.stops();
    const at = Math.max(
      0,
      list.findIndex((stop) => stop.items.includes(item!)),
    );
    const own = item && list[at] ? TabStops.arranged(list[at]) : [];
    const position = own.indexOf(item!);
    const later = [...list.slice(at), ...list.slice(0, at)].map((stop) => ({
      ...stop,
      items: stop.items.filter(canHaveFocus),
    }));
    const stop = later.find(({ items }) => items.length > 0);
    this.moveTo(
      [...own.slice(position), ...own.slice(0, position)].find(canHaveFocus) ??
        (stop ? TabStops.home(stop) : null),
    );
  }
}

class ShellFocuses extends WeakMap<Shell, ShellFocus> {
  constructor() {
    super();
  }
}

export function canHaveFocus(widget: Widget): boolean {
  return isNavigable(widget) && widget.takesFocus && isOpenToFocus(widget);
}

export function focusOf(widget: Widget): ShellFocus {
  const shell = nearest(widget, Shell)!;
  const all = widget.display.extension(ShellFocuses);
  if (!all.has(shell)) all.set(shell, new ShellFocus(shell));
  return all.get(shell)!;
}

/** Whether keys go to the widget under the pointer, rather than to one that has been chosen. */
export function followsPointer(widget: Widget): boolean {
  return !focusOf(widget).isExplicit;
}

export function showFocus(widget: Widget): void {
  focusOf(widget).show();
}

/** To be called when `widget` may have become able, or unable, to hold the focus. */
export function recheckFocus(widget: Widget): void {
  if (!nearest(widget, Shell)?.window?.isMapped) return;
  const focus = focusOf(widget);
  if (focus.item ? isWithin(focus.item, widget) : hasKeyboard(focus.shell) && isOpenToFocus(widget))
    focus.settle();
}

/** To be called when a widget has been created, or has been changed from `old`. */
export function navigationChanged(widget: Navigable, old?: Navigable): void {
  const is = widget.navigationType >= XmSTICKY_TAB_GROUP;
  const was = (old?.navigationType ?? 0) >= XmSTICKY_TAB_GROUP;
  if ((is || was) && widget.navigationType !== old?.navigationType)
    focusOf(widget).register(widget, is);
  if (old && (widget.traversalOn !== old.traversalOn || widget.isSensitive !== old.isSensitive))
    recheckFocus(widget);
}
