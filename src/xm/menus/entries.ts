import type { Menu } from "./menu.js";
import type { Pane } from "./pane.js";
import { type Control, type Behavior, behaviorOf } from "../core/behavior.js";
import { type Point, type Rect, moved, boundsOf, wrap } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XtTranslateCoords } from "../../xt/api/geometry.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { MenuEntry } from "../core/in-menu.js";
import type { BEHAVIOR } from "../core/members.js";
import { isRightToLeft } from "../direction.js";
import { inReadingOrder } from "../traversal/order.js";

/** A button that a menu can arm and choose. */
export type Entry = Control & { readonly [BEHAVIOR]: Behavior & { readonly entry: MenuEntry } };

/** A button that posts a pane. */
export interface Opener {
  readonly button: RectObj;
  readonly submenu: Pane | undefined;
  /** How long the pointer must rest on it first. */
  readonly delay: number;
  /** Tells the application that the pane is about to be posted. */
  announce(event: XEvent | null): void;
  /** Where on the screen the pane goes. */
  placeFor(pane: Pane): Point;
  /** The pane's entries have changed, or it has been posted, unposted or destroyed. */
  submenuChanged(): void;
}

/** A RowColumn's menu, with all that the other menus may do to it. */
export const MENU_SYSTEM = new RoleKey<Menu>("menu");

export function menuOf(widget: Widget | null | undefined): Menu | undefined {
  return roleOf(widget, MENU_SYSTEM);
}

export function isEntry(widget: Widget): widget is Entry {
  return behaviorOf(widget)?.entry !== undefined && !widget.beingDestroyed;
}

export function isUsable(widget: Widget): widget is Entry {
  return isEntry(widget) && widget.isManaged && widget.isSensitive;
}

export function boxOnScreen(widget: RectObj): Rect {
  const { x, y } = XtTranslateCoords(widget, 0, 0);
  return moved(boundsOf(widget), x, y);
}

/** The entry `step` places on from the current one, going round. With no current one, the first or the last. */
export function neighbour(menu: Menu, step: number, byColumn: boolean): Entry | undefined {
  const entries = inReadingOrder(
    menu.entries.filter((entry) => entry.traversalOn || entry === menu.current),
    isRightToLeft(menu.box),
    byColumn,
  );
  const at = entries.findIndex((entry) => entry === menu.current);
  if (at < 0) return entries.at(step > 0 ? 0 : -1);
  return entries[wrap(at + step, entries.length)];
}
