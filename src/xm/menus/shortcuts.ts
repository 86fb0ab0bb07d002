import { Mod1Mask, ShiftMask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { isReachable } from "../../xt/events/dispatch.js";
import { keyboardTarget } from "../../xt/events/focus.js";
import { nearest } from "../../xt/names.js";
import type { Core } from "../../xt/widgets/core.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import { isLabel } from "../layout/rows/entries.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { isInPane } from "../core/in-menu.js";
import { chordOf, isKeyTriggered, isMnemonicOf } from "../core/trigger.js";
import { focusOf } from "../traversal/focus.js";
import { isWithin } from "../traversal/navigable.js";
import { traverse } from "../traversal/traverse.js";
import { XmPOPUP_DISABLED } from "./constants.js";
import type { Menu } from "./menu.js";
import { boxOnScreen, menuOf, neighbour, type Entry } from "./entries.js";
import { openerOf, submenuOf } from "./openers.js";
import type { Pane } from "./pane.js";
import { offerPopup } from "./popup-buttons.js";
import type { MenuTracker } from "./tracker.js";

// The keys that reach a menu from anywhere in its window.

export function entryWithMnemonic(menu: Menu, event: XEvent): Entry | undefined {
  return menu.entries.find((entry) => isLabel(entry) && isMnemonicOf(entry.mnemonic, event));
}

function hasAccelerator(entry: Entry, event: XEvent): boolean {
  return isInPane(entry) && isLabel(entry) && isKeyTriggered(entry.app, entry.accelerator, event);
}

/** Activates the entry of the menu, or of a submenu, that has this key. Says whether there is one. */
export function runAccelerator(menu: Menu, event: XEvent, seen = new Set<Menu>()): boolean {
  const isDisabled = menu.isPopup && menu.box.popupEnabled === XmPOPUP_DISABLED;
  if (isDisabled || seen.has(menu)) return false;
  seen.add(menu);
  return menu.entries.some((entry) => {
    const submenu = submenuOf(entry);
    if (submenu) {
      const { postedFrom } = submenu;
      submenu.postedFrom = entry;
      if (runAccelerator(submenu, event, seen)) return true;
      submenu.postedFrom = postedFrom;
      return false;
    }
    if (!hasAccelerator(entry, event)) return false;
    menu.tracker.choose(menu, entry, event);
    return true;
  });
}

function runBarKey(bar: Menu, event: XEvent, isMnemonic: boolean): boolean {
  const { tracker, box } = bar;
  const isEntering =
    box.popupEnabled !== XmPOPUP_DISABLED && isKeyTriggered(box.app, box.menuAccelerator, event);
  const entry = isEntering ? neighbour(bar, 1, false) : isMnemonic && entryWithMnemonic(bar, event);
  if (!entry) return runAccelerator(bar, event);
  if (!isEntering) {
    tracker.select(bar, entry, event);
    return true;
  }
  tracker.enter(bar, event);
  tracker.moveTo(bar, entry, event);
  return true;
}

function runOptionKey(option: Menu, event: XEvent, isMnemonic: boolean): boolean {
  const [button] = option.entries;
  if (!button || !isMnemonic || !isMnemonicOf(option.box.mnemonic, event))
    return runAccelerator(option, event);
  traverse(button, XmTRAVERSE_CURRENT);
  option.tracker.select(option, button, event);
  return true;
}

function runPopupKey(popup: Pane, owner: RectObj, target: Widget, event: XEvent): boolean {
  const { box, tracker } = popup;
  if (!tracker.levels.includes(popup)) popup.postedFrom = owner;
  if (!isKeyTriggered(box.app, box.menuAccelerator, event)) return runAccelerator(popup, event);
  if (openerOf(owner)) {
    tracker.postByKey(owner, event);
    return true;
  }
  const { x, y } = boxOnScreen(owner);
  const chosen = offerPopup(popup, owner, target, event);
  if (!chosen) return true;
  chosen.place = { x, y };
  tracker.post(chosen, owner, event);
  tracker.handToKeys(event);
  return true;
}

/** In its own window a pane's mnemonics need no Alt, and a key moves the focus to its entry. */
function runTornOffKey(pane: Menu, event: XEvent): boolean {
  const isPlain = (chordOf(event) & ~ShiftMask) === 0;
  const entry =
    pane.entries.find((each) => !submenuOf(each) && hasAccelerator(each, event)) ??
    (isPlain ? entryWithMnemonic(pane, event) : undefined);
  if (!entry) return runAccelerator(pane, event);
  traverse(entry, XmTRAVERSE_CURRENT);
  pane.tracker.select(pane, entry, event);
  return true;
}

/** Offers a key to the popups around the focus, the nearest first, and then to the window's other menus. */
export function runShortcut(tracker: MenuTracker, widget: Core, event: XEvent): boolean {
  const { item, shell } = focusOf(widget);
  const target = item ?? keyboardTarget(widget);
  if (!isReachable(target)) return false;
  const tornOff = menuOf(shell.child);
  if (tornOff?.isTornOff) return runTornOffKey(tornOff, event);
  const takesKeys = ({ box }: Menu): boolean => box.isSensitive && !box.beingDestroyed;
  const popups = tracker.popups.filter(
    (popup) => takesKeys(popup) && popup.box.popupEnabled !== XmPOPUP_DISABLED,
  );
  const others = [...tracker.roots].filter((menu) => takesKeys(menu) && !menu.isPopup);
  // With nothing to have the focus, the keys belong to the shell's child.
  const start = target === shell ? (shell.child ?? shell) : target;
  for (
    let owner: Widget | null = start;
    owner instanceof RectObj && isWithin(owner, shell);
    owner = owner.parent
  ) {
    const own = popups.filter(({ box }) => box.postFromList.includes(owner));
    if (own.some((popup) => runPopupKey(popup, owner, target, event))) return true;
  }
  const isMnemonic = (chordOf(event) & ~ShiftMask) === Mod1Mask;
  return others.some(
    (menu) =>
      menu.isShowing &&
      nearest(menu.box, Shell) === shell &&
      (menu.isBar ? runBarKey : runOptionKey)(menu, event, isMnemonic),
  );
}
