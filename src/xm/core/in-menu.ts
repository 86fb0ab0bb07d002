import type { XEvent } from "../../xlib/event.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmMENU_BAR, XmMENU_POPUP, XmMENU_PULLDOWN, XmWORK_AREA } from "../constants.js";
import type { InputAction } from "./behavior.js";

// What a button needs to know of the menu that it is in. It imports none of the menus' code.

/** The side of a menu that its entries see. */
export interface MenuHolder {
  /** These take the place of a button's two usual tables. */
  readonly entryTranslations: string;
  readonly entryTraversal: string;
  /** Takes the input that a button outside a menu would act on itself. */
  takeInput(entry: Widget, action: InputAction, event: XEvent): void;
  /** An entry has a new label, or can no longer be chosen. */
  entriesChanged(): void;
}

/** The side of a button that a menu sees. */
export interface MenuEntry {
  /** The pointer or the keys have come to it, or left it. */
  showCurrent(isCurrent: boolean, event: XEvent | null): void;
  /** It has been chosen, and the menu has gone. */
  choose(event: XEvent): void;
  /** The same for one that was not the current entry, if that makes a difference. */
  armAndActivate?(event: XEvent): void;
}

/** The buttons of a parent with this role are a menu's entries. */
export const MENU_HOLDER = new RoleKey<MenuHolder>("menuHolder");

/** A RowColumn, which says what kind of menu it is even before it is initialized. */
export const ROW_COLUMN = new RoleKey<{ readonly rowColumnType: number }>("rowColumn");

export function menuAround({ parent }: Widget): MenuHolder | undefined {
  return roleOf(parent, MENU_HOLDER);
}

function menuTypeOf(widget: Widget | null): number {
  return roleOf(widget, ROW_COLUMN)?.rowColumnType ?? XmWORK_AREA;
}

export function menuTypeAround({ parent }: Widget): number {
  return menuTypeOf(parent);
}

export function isMenuBar(widget: Widget | null): boolean {
  return menuTypeOf(widget) === XmMENU_BAR;
}

export function isPaneType(type: number): boolean {
  return type === XmMENU_PULLDOWN || type === XmMENU_POPUP;
}

export function isInPane(widget: Widget): boolean {
  return isPaneType(menuTypeAround(widget));
}

/** Whether it is in a pane or a menu bar, where only the current entry has a shadow. */
export function isInMenu(widget: Widget): boolean {
  return isInPane(widget) || isMenuBar(widget.parent);
}
