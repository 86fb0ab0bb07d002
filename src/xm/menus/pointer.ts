import { ButtonPress, ButtonRelease } from "../../xlib/constants.js";
import { isButtonEvent, type XEvent } from "../../xlib/event.js";
import { deliverToWidget } from "../../xt/events/handlers.js";
import { wheelDirection } from "../../xt/events/scrolling.js";
import { XtUnused } from "../../xt/translations/table.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { Core } from "../../xt/widgets/core.js";
import { contains } from "../../render/rect.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { isWithin } from "../traversal/navigable.js";
import { traverse } from "../traversal/traverse.js";
import type { Menu } from "./menu.js";
import { boxOnScreen, isEntry, type Entry } from "./entries.js";
import { openerOf, requireOpener, submenuOf } from "./openers.js";
import type { Pane } from "./pane.js";
import type { MenuTracker } from "./tracker.js";

/** A release this soon after the press is a click. Any longer, and a quick drag would choose nothing. */
const LONGEST_CLICK = 250;

/** What the pointer does in menus. */
export class MenuPointer {
  /** Whether the current entry follows the pointer, rather than the keys. */
  isDragging = false;
  /** Whether the coming press is one that took the menus down, and is now repeated for the widgets. */
  isReplaying = false;
  private hovered: { menu: Menu; entry: Entry } | undefined;
  /** The cascade button that was open already when it was pressed, and that the release will close. */
  private buttonToClose: Entry | undefined;
  private clickDeadline = -Infinity;

  constructor(private readonly tracker: MenuTracker) {}

  /** A pane has come up by itself, not from another menu. */
  posted(pane: Pane, event: XEvent | null): void {
    const { multiClickTime } = pane.box.app;
    this.isDragging = true;
    if (event?.type === ButtonPress)
      this.clickDeadline = event.time + Math.min(multiClickTime, LONGEST_CLICK);
  }

  stop(): void {
    this.isDragging = false;
    this.hovered = this.buttonToClose = undefined;
    this.clickDeadline = -Infinity;
  }

  /** Posts the pane of an option button, or of another that is in no menu. */
  pressButton(button: RectObj, event: XEvent): void {
    const opener = requireOpener(button);
    traverse(button, XmTRAVERSE_CURRENT);
    opener.announce(event);
    if (opener.submenu) this.tracker.post(opener.submenu, button, event);
  }

  press(menu: Menu, event: XEvent): unknown {
    const { tracker } = this;
    const entry = menu.entryAt(event);
    const isPosting =
      event.button === 3 || menu.isPostedBy(event) || (event.button === 1 && !menu.box.menuPost);
    if (!tracker.levels.includes(menu) && !(entry && isPosting)) return XtUnused;
    if (menu.isOption && entry) return this.pressButton(entry, event);
    const tearOff = menu.asPane?.tearOff;
    if (event.button === 2 && entry && entry === tearOff?.control) return tearOff.drag(event);
    tracker.enter(menu, event);
    this.stop();
    this.isDragging = true;
    this.hovered = entry && { menu, entry };
    const submenu = tracker.openSubmenuOf(menu, entry);
    if (submenu) {
      this.buttonToClose = entry;
      return tracker.leave(submenu, event);
    }
    if (!entry || !openerOf(entry)) return tracker.moveTo(menu, entry, event);
    // A pane disarms its old entry before a gadget posts, and after a widget has.
    if (!menu.isBar && !(entry instanceof Core)) tracker.moveTo(menu, entry, event);
    return tracker.open(menu, entry, event);
  }

  release(event: XEvent): unknown {
    const { tracker } = this;
    if (!this.isDragging) return XtUnused;
    if (event.time <= this.clickDeadline) return tracker.handToKeys(event);
    const menu = this.menuAt(event);
    const entry = menu?.entryAt(event);
    if (!menu || !entry) return tracker.dismiss(event);
    if (entry !== this.buttonToClose) return tracker.select(menu, entry, event);
    this.stop();
    return menu.isBar ? tracker.dismiss(event) : tracker.leave(menu, event);
  }

  /** With Ctrl, a click only moves the keys to an entry. */
  pointAt(menu: Menu, event: XEvent): unknown {
    const entry = menu.entryAt(event);
    if (!entry || !this.tracker.levels.includes(menu)) return XtUnused;
    this.stop();
    return this.tracker.moveTo(menu, entry, event);
  }

  follow(event: XEvent): void {
    const { tracker, hovered: from } = this;
    const menu = this.isDragging ? this.menuAt(event) : undefined;
    const entry = menu?.entryAt(event);
    if (!this.isDragging || entry === from?.entry) return;
    this.hovered = menu && entry && { menu, entry };
    if (from && from.menu.current === from.entry) {
      const staysOpen = from.menu.isBar || menu === submenuOf(from.entry);
      if (!staysOpen || !tracker.openSubmenuOf(from.menu, from.entry))
        tracker.leave(from.menu, event);
    }
    if (!menu || !entry || !tracker.levels.includes(menu)) return;
    const submenu = tracker.openSubmenuOf(menu, entry);
    if (submenu) tracker.leave(submenu, event);
    else if (menu.isBar && openerOf(entry)) tracker.open(menu, entry, event);
    else tracker.openSoon(menu, entry, event);
  }

  /** While menus are in use, only they hear of the pointer. */
  filter(widget: Core, event: XEvent): boolean {
    const menu = this.tracker.levels.findLast(({ box }) => isWithin(widget, box));
    if (!isButtonEvent(event)) {
      this.follow(event);
      return menu !== undefined && widget.isSensitive && deliverToWidget(widget, event);
    }
    if (wheelDirection(event.button)) return true;
    const isOutside = !menu?.holds(event) || (menu.isBar && !menu.entryAt(event));
    if (event.type === ButtonPress && isOutside) return this.replay(event);
    if (menu && !isOutside) deliverToWidget(widget.isSensitive ? widget : menu.box, event);
    // Any other widget in a pane takes its own clicks.
    if (
      event.type === ButtonPress &&
      widget !== menu?.box &&
      !isEntry(widget) &&
      widget.isSensitive
    )
      this.stop();
    if (event.type === ButtonRelease) this.release(event);
    return true;
  }

  private menuAt(event: XEvent): Menu | undefined {
    return this.tracker.levels.findLast((menu) => menu.holds(event));
  }

  /** A press elsewhere takes the menus down, and then does what it would have done without them. */
  private replay(event: XEvent): boolean {
    const { pointer } = event.display;
    const opener = openerOf(this.tracker.levels[0]?.asPane?.postedFrom);
    const isOnOpener = opener && contains(boxOnScreen(opener.button), event.x_root, event.y_root);
    this.tracker.dismiss(event);
    if (isOnOpener || !pointer.buttons.delete(event.button)) return true;
    this.isReplaying = true;
    pointer.press(event.button);
    return true;
  }
}
