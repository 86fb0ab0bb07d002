import { ButtonPress, FocusOut, KeyPress, KeyRelease } from "../../xlib/constants.js";
import type { Display } from "../../xlib/display.js";
import { isDeviceEvent, type XEvent } from "../../xlib/event.js";
import { appOfDisplay } from "../../xt/app-context.js";
import { isReachable } from "../../xt/events/dispatch.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../xt/timers.js";
import type { Core } from "../../xt/widgets/core.js";
import { Widget } from "../../xt/widgets/widget.js";
import { outerSize } from "../../xt/geometry.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { isWithin } from "../traversal/navigable.js";
import { traverse } from "../traversal/traverse.js";
import { MenuGrab } from "./grab.js";
import { keyWhilePosted } from "./keys.js";
import type { Menu } from "./menu.js";
import type { Entry } from "./entries.js";
import type { MenuShell } from "./menu-shell.js";
import { openerOf, requireOpener, submenuOf } from "./openers.js";
import type { Pane } from "./pane.js";
import { withinScreen } from "./placement.js";
import { MenuPointer } from "./pointer.js";
import { runShortcut } from "./shortcuts.js";
import { postAutomatically } from "./popup-buttons.js";
import { startTimer } from "../../xt/widget-timer.js";
import { BEHAVIOR } from "../core/members.js";
import { parentOf } from "../../xt/names.js";

function isPosted(menu: Menu | undefined): menu is Pane {
  return menu?.asPane?.isPosted === true;
}

function activate({ [BEHAVIOR]: { entry } }: Entry, wasCurrent: boolean, event: XEvent): void {
  if (!wasCurrent && entry.armAndActivate) return entry.armAndActivate(event);
  entry.choose(event);
  entry.showCurrent(false, event);
}

/** Which of a display's menus are open, and the ways in which they open and close. */
export class MenuTracker {
  /** The menu bars, popups and option menus: all that has accelerators. */
  readonly roots = new Set<Menu>();
  /** From the first menu to the deepest submenu. Empty while no menu is in use. */
  readonly levels: Menu[] = [];
  readonly pointer: MenuPointer = new MenuPointer(this);
  /** Whether coming to a button of the menu bar with the keys posts its pane. */
  isBrowsingPanes = false;
  /** Whether the menus are going down because an entry has been chosen. */
  isChoosing = false;
  private readonly grab: MenuGrab;
  private openTimer: XtIntervalId | undefined;
  private lastPress: XEvent | null = null;

  constructor(private readonly display: Display) {
    this.grab = new MenuGrab(display);
    appOfDisplay(display).eventFilters.add((widget, event) => this.filter(widget, event));
  }

  get top(): Menu | undefined {
    return this.levels.at(-1);
  }

  get popups(): Pane[] {
    return [...this.roots].flatMap(({ asPane }) => (asPane?.isPopup ? [asPane] : []));
  }

  /** Starts to use a menu that is on the screen already: a bar, or a pane that is torn off. */
  enter(menu: Menu, event: XEvent | null): void {
    if (this.levels.includes(menu)) return;
    this.dismiss(event);
    this.levels.push(menu);
    this.grab.begin(menu.box);
  }

  /** Posts a pane as the first level, from a button that is in no menu, or as a popup. */
  post(pane: Pane, from: Widget, event: XEvent | null): void {
    const opener = openerOf(from);
    this.dismiss(event);
    if (pane.box.beingDestroyed) return;
    pane.postedFrom = from;
    this.levels.push(pane);
    this.pointer.posted(pane, event);
    pane.post(
      () =>
        opener?.placeFor(pane) ??
        withinScreen(pane.place, outerSize(pane.box), this.display.visibleArea()),
      event,
    );
    if (this.top !== pane) return;
    this.grab.begin(from);
    this.updateGrab();
  }

  /** The program has managed a popup pane. If it did so for a press, a quick release leaves it posted. */
  popUp(pane: Pane, shell: MenuShell): void {
    const { pointer, isDispatching } = this.display;
    const press = pointer.buttons.has(this.lastPress?.button ?? 0) ? this.lastPress : null;
    const event = press ?? (isDispatching ? pane.box.app.lastEvent : null);
    const source = event?.window.owner;
    const owner =
      source instanceof Widget
        ? pane.box.postFromList.findLast((each) => isWithin(source, each))
        : undefined;
    this.post(pane, owner ?? pane.postedFrom ?? parentOf(shell, Widget), event);
    if (event?.type === KeyPress || event?.type === KeyRelease) this.handToKeys(event);
  }

  /** Posts a button's pane, as a key or a screen reader does. */
  postByKey(button: Widget, event: XEvent): void {
    const opener = requireOpener(button);
    opener.announce(event);
    if (!opener.submenu) return;
    this.post(opener.submenu, button, event);
    this.handToKeys(event);
  }

  /** Makes an entry the current one, and closes whatever was open beyond its menu. */
  moveTo(menu: Menu, entry: Entry | undefined, event: XEvent | null): void {
    this.closeAfter(menu, event);
    menu.arm(entry, event);
    if (entry && !this.levels.includes(menu)) traverse(entry, XmTRAVERSE_CURRENT);
    this.updateGrab();
  }

  /** Leaves a menu without a current entry. */
  leave(menu: Menu, event: XEvent | null): void {
    this.moveTo(menu, undefined, event);
  }

  /** Makes a cascade button the current entry, and posts its pane if it has one. */
  open(menu: Menu, entry: Entry, event: XEvent | null): void {
    const opener = requireOpener(entry);
    XtRemoveTimeOut(this.openTimer);
    if (this.openSubmenuOf(menu, entry)) return;
    opener.announce(event);
    const { submenu } = opener;
    const depth = this.levels.indexOf(menu);
    if (depth < 0) return;
    if (!submenu || this.levels.lastIndexOf(submenu, depth) >= 0)
      return this.moveTo(menu, entry, event);
    // Motif disarms the old pane's current entry only once the new pane is up.
    const replaced = this.levels[depth + 1];
    const entryToDisarm = replaced?.current;
    if (replaced) this.closeAfter(replaced, event);
    if (replaced) replaced.current = undefined;
    this.closeAfter(menu, event);
    if (this.top === menu) {
      submenu.postedFrom = entry;
      this.levels.push(submenu);
      submenu.post(() => opener.placeFor(submenu), event);
    }
    entryToDisarm?.[BEHAVIOR].entry.showCurrent(false, event);
    if (this.levels.includes(menu)) menu.arm(entry, event);
    this.updateGrab();
  }

  /** Opens it if the pointer is still there after the button's delay. */
  openSoon(menu: Menu, entry: Entry, event: XEvent): void {
    this.moveTo(menu, entry, event);
    const opener = openerOf(entry);
    if (opener?.submenu && menu.current === entry)
      this.openTimer = startTimer(entry.app, opener.delay, () => this.open(menu, entry, event));
  }

  /** The entry's pane, if the entry is the current one and has that pane posted. */
  openSubmenuOf(menu: Menu, entry: Entry | undefined): Menu | undefined {
    const next = this.levels[this.levels.indexOf(menu) + 1];
    return menu.current === entry && submenuOf(entry) === next ? next : undefined;
  }

  /** What a click or Return does to an entry. */
  select(menu: Menu, entry: Entry, event: XEvent): void {
    if (menu.isOption) return this.postByKey(entry, event);
    const opener = openerOf(entry);
    if (opener) {
      this.enter(menu, event);
      if (opener.submenu || menu.current !== entry || event.button === 0)
        this.open(menu, entry, event);
      if (opener.submenu) return this.handToKeys(event);
    }
    this.choose(menu, entry, event);
  }

  /** Takes the menus down, and then activates the entry. */
  choose(menu: Menu, entry: Entry, event: XEvent): void {
    const wasCurrent = menu.current === entry;
    if (wasCurrent) menu.current = undefined;
    // A pane may destroy itself as it unmaps, and its entry is activated all the same.
    const { beingDestroyed } = entry;
    const used = new Set([menu, ...this.levels]);
    try {
      this.dismissForChoice(event);
      if (!beingDestroyed) activate(entry, wasCurrent, event);
    } finally {
      for (const each of used) each.choiceMade(event);
    }
  }

  /** Ends a drag. The deepest menu stays, and the keys start from its first entry. */
  handToKeys(event: XEvent): void {
    const { top } = this;
    this.pointer.stop();
    this.isBrowsingPanes = true;
    if (isPosted(top)) this.moveTo(top, top.startEntry, event);
  }

  /** Closes the deepest pane. The last one takes the menu bar with it. */
  back(event: XEvent): void {
    const previous = this.levels.at(-2);
    if (!isPosted(previous)) return this.dismiss(event);
    this.closeAfter(previous, event);
    this.updateGrab();
  }

  dismiss(event: XEvent | null): void {
    if (this.levels.length === 0) return;
    this.pointer.stop();
    this.isBrowsingPanes = false;
    this.grab.release();
    this.close(this.levels.splice(0), event);
    if (this.levels.length === 0) this.grab.returnFocus();
  }

  forget(menu: Menu): void {
    this.roots.delete(menu);
    if (this.levels.includes(menu)) this.dismiss(null);
  }

  closeAfter(menu: Menu, event: XEvent | null): void {
    XtRemoveTimeOut(this.openTimer);
    const depth = this.levels.indexOf(menu);
    if (depth < 0 || menu === this.top) return;
    const closing = this.levels.splice(depth + 1);
    this.grab.moveKeysTo(menu);
    this.close(closing, event);
  }

  private dismissForChoice(event: XEvent): void {
    this.isChoosing = true;
    try {
      this.dismiss(event);
    } finally {
      this.isChoosing = false;
    }
  }

  private close(menus: readonly Menu[], event: XEvent | null): void {
    XtRemoveTimeOut(this.openTimer);
    for (const menu of menus.toReversed()) {
      menu.arm(undefined, event);
      if (isPosted(menu)) menu.unpost(event);
    }
  }

  private updateGrab(): void {
    this.grab.follow(this.levels);
  }

  /** Whether the open menus can no longer be used: one is hidden, a modal dialog is up, or the focus has left. */
  private isInterrupted(event: XEvent): boolean {
    const { origin, hasKeys } = this.grab;
    return (
      !this.levels.every((menu) => menu.isShowing) ||
      (origin !== undefined && !isReachable(origin)) ||
      (event.type === FocusOut && !hasKeys)
    );
  }

  /** Takes from the widgets the events that are the menus' business. Undefined lets one through. */
  private filter(widget: Core, event: XEvent): boolean | undefined {
    if (this.top && this.isInterrupted(event)) this.dismiss(event);
    if (event.type === ButtonPress) this.lastPress = event;
    if (event.type === KeyPress)
      return this.top ? keyWhilePosted(this, event) : runShortcut(this, widget, event) || undefined;
    if (event.type === KeyRelease) return this.top ? true : undefined;
    if (this.top && isDeviceEvent(event)) return this.pointer.filter(widget, event);
    return (event.type === ButtonPress && postAutomatically(this, event)) || undefined;
  }
}
