import { Mod1Mask, ShiftMask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { deliverToWidget } from "../../xt/events/handlers.js";
import { Core } from "../../xt/widgets/core.js";
import { chordOf, isKeyTriggered } from "../core/trigger.js";
import { isRightToLeft } from "../direction.js";
import type { Menu } from "./menu.js";
import { neighbour } from "./entries.js";
import { submenuOf } from "./openers.js";
import { entryWithMnemonic, runAccelerator } from "./shortcuts.js";
import type { MenuTracker } from "./tracker.js";

// What the keys do in a menu that is in use.

function stepAlongBar(bar: Menu, step: number, event: XEvent): void {
  const { tracker } = bar;
  const entry = neighbour(bar, step, false);
  if (entry && submenuOf(entry) && tracker.isBrowsingPanes) tracker.select(bar, entry, event);
  else tracker.moveTo(bar, entry, event);
}

export function stepVertically(menu: Menu, step: number, event: XEvent): void {
  const { tracker, current } = menu;
  if (!menu.isBar) tracker.moveTo(menu, neighbour(menu, step, true), event);
  else if (step > 0 && current && submenuOf(current)) tracker.select(menu, current, event);
}

/** `toRight` is 1 or -1. */
export function stepSideways(menu: Menu, toRight: number, event: XEvent): void {
  const { tracker, current } = menu;
  const step = isRightToLeft(menu.box) ? -toRight : toRight;
  if (menu.isBar) return stepAlongBar(menu, step, event);
  if (step > 0 && current && submenuOf(current)) return tracker.select(menu, current, event);
  const next = neighbour(menu, step, false);
  const isBeside =
    current &&
    next &&
    Math.sign(next.x - current.x) === toRight &&
    next.y < current.y + current.height &&
    current.y < next.y + next.height;
  const [first] = tracker.levels;
  const above = tracker.levels.at(-2);
  if (isBeside) tracker.moveTo(menu, next, event);
  else if (step < 0 && above && !above.isBar) tracker.back(event);
  else if (first?.isBar) stepAlongBar(first, step, event);
  else tracker.moveTo(menu, next, event);
}

/** A plain letter may be meant for any open menu, the deepest first; one with Alt, only for the first. */
function menusForMnemonic(levels: readonly Menu[], chord: number): Menu[] {
  if (chord === 0) return levels.toReversed();
  return chord === Mod1Mask ? levels.slice(0, 1) : [];
}

/** Takes every key, so that none reaches the widgets or the page behind the menus. */
export function keyWhilePosted(tracker: MenuTracker, event: XEvent): boolean {
  const { levels, top } = tracker;
  const [first] = levels;
  if (!first || !top) return false;
  const { app, display } = top.box;
  const isHeld = display.pointer.buttons.size > 0 && tracker.pointer.isDragging;
  if (isKeyTriggered(app, first.box.menuAccelerator ?? "<Key>osfMenuBar", event)) {
    tracker.dismiss(event);
    return true;
  }
  if (isHeld && !isKeyTriggered(app, "<Key>osfCancel", event)) return true;
  if (runAccelerator(first, event)) return true;
  const chord = chordOf(event) & ~ShiftMask;
  for (const menu of menusForMnemonic(levels, chord)) {
    const entry = entryWithMnemonic(menu, event);
    if (!entry) continue;
    tracker.select(menu, entry, event);
    return true;
  }
  const isUsed = deliverToWidget(top.current instanceof Core ? top.current : top.box, event);
  // The browser keeps its shortcuts, such as Ctrl+R.
  return isUsed || chord === 0;
}
