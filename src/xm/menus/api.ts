import type { XEvent } from "../../xlib/event.js";
import { pathOf } from "../../xt/names.js";
import { argMapOf, type Args } from "../../xt/resources/args.js";
import { createWidget } from "../../xt/create.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { LabelGadget } from "../buttons/label.js";
import { XmMENU_BAR, XmMENU_OPTION, XmMENU_POPUP, XmMENU_PULLDOWN } from "../constants.js";

import { classTest, creatorsOf, type Creator } from "../creators.js";
import { RowColumn } from "./row-column.js";
import type { CascadeButtonGadget } from "./cascade-button.js";
import { menuOf } from "./entries.js";
import { MenuShell } from "./menu-shell.js";
import { OptionMenu } from "./option-menu.js";
import { paneOf, type Pane } from "./pane.js";
import { DEPENDENTS } from "../../xt/widgets/members.js";
import { IMPLICIT_FOR, IS_IMPLICIT } from "./members.js";

/** The panes that cascade from one level of a menu are never up together, so they share a shell. */
function shellFor(name: string, parent: Widget, type: number): MenuShell {
  const isCascading =
    type === XmMENU_PULLDOWN && menuOf(parent) && !(menuOf(parent) instanceof OptionMenu);
  const holder = isCascading && parent.parent instanceof MenuShell ? parent.parent : parent;
  const isShareable = (shell: Widget): shell is MenuShell =>
    shell instanceof MenuShell &&
    shell[IS_IMPLICIT] &&
    !shell.beingDestroyed &&
    !paneOf(shell.children[0])?.isPopup;
  return (
    (isCascading && holder[DEPENDENTS]().find(isShareable)) || MenuShell[IMPLICIT_FOR](name, holder)
  );
}

function menuCreator(type: number): Creator<RowColumn> {
  return (parent, name, args: Args<RowColumn> | undefined, count) => {
    const hasShell = type === XmMENU_PULLDOWN || type === XmMENU_POPUP;
    const all = argMapOf(args, count).set("rowColumnType", type);
    return createWidget(name, RowColumn, hasShell ? shellFor(name, parent, type) : parent, all);
  };
}

export const XmCreateMenuBar = menuCreator(XmMENU_BAR);
export const XmCreateOptionMenu = menuCreator(XmMENU_OPTION);
/** The pane is posted by the cascade button or option menu whose `subMenuId` it is. */
export const createPulldownMenu = menuCreator(XmMENU_PULLDOWN);
/** To post the pane, place it with XmMenuPosition and manage it. */
export const createPopupMenu = menuCreator(XmMENU_POPUP);

export const [XmCreateMenuShell] = creatorsOf(MenuShell);
export const XmIsMenuShell = classTest(MenuShell);

function requirePane(menu: Widget, caller: string): Pane {
  const pane = paneOf(menu);
  if (!pane) throw new TypeError(`${caller}: ${pathOf(menu)} is not a pulldown or popup menu`);
  return pane;
}

/** Has a popup menu posted where the pointer was in `event`. */
export function XmMenuPosition(menu: Widget, event: Pick<XEvent, "x_root" | "y_root">): void {
  requirePane(menu, "XmMenuPosition").placeAt(event);
}

/** The widget that a popup was posted over; for a pulldown, that of its popup, or its menu bar or option menu. */
export function XmGetPostedFromWidget(menu: Widget): Widget | null {
  let from = menu;
  for (const seen = new Set<Widget>(); paneOf(from) && !seen.has(from);) {
    seen.add(from);
    const { postedFrom, isPopup } = paneOf(from)!;
    if (isPopup || !postedFrom) return postedFrom ?? null;
    from = postedFrom.parent!;
  }
  return from;
}

/** Lets one more widget post the menu. For a pulldown, that is a cascade button. */
export function XmAddToPostFromList(menu: Widget, widget: Widget): void {
  requirePane(menu, "XmAddToPostFromList").addPoster(widget);
}

export function XmRemoveFromPostFromList(menu: Widget, widget: Widget): void {
  requirePane(menu, "XmRemoveFromPostFromList").removePoster(widget);
}

export function XmGetTearOffControl(menu: Widget): Widget | null {
  return paneOf(menu)?.tearOff.control ?? null;
}

export function XmOptionButtonGadget(optionMenu: Widget): CascadeButtonGadget | null {
  const menu = menuOf(optionMenu);
  return (menu instanceof OptionMenu && menu.button) || null;
}

export function XmOptionLabelGadget(optionMenu: Widget): LabelGadget | null {
  const menu = menuOf(optionMenu);
  return (menu instanceof OptionMenu && menu.label) || null;
}

/** `tearOffModel` can always be set in a resource file, so there is nothing left for this to do. */
export function XmRepTypeInstallTearOffModelConverter(): void {}
