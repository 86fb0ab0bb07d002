import type { XEvent } from "../../xlib/event.js";
import { parentOf, pathOf } from "../../xt/names.js";
import { argMapOf, type Args } from "../../xt/resources/args.js";
import { createWidget } from "../../xt/create.js";
import { Widget } from "../../xt/widgets/widget.js";
import type { LabelGadget } from "../buttons/label.js";
import { XmMENU_BAR, XmMENU_OPTION, XmMENU_POPUP, XmMENU_PULLDOWN } from "../constants.js";
import { classTest, creatorsOf, type Creator } from "../creators.js";
import { RowColumn } from "./row-column.js";
import type { CascadeButtonGadget } from "./cascade-button.js";
import { menuOf } from "./entries.js";
import { createImplicitShell, MenuShell } from "./menu-shell.js";
import { paneOf, type Pane } from "./pane.js";
import { DEPENDENTS } from "../../xt/widgets/members.js";
import { IS_IMPLICIT } from "./members.js";

/** The panes that cascade from one level of a menu are never up together, so they share a shell. */
function shellFor(name: string, parent: Widget, type: number): MenuShell {
  const above = menuOf(parent);
  const isCascading = type === XmMENU_PULLDOWN && above !== undefined && !above.isOption;
  const holder = isCascading && parent.parent instanceof MenuShell ? parent.parent : parent;
  const isShareable = (shell: Widget): shell is MenuShell =>
    shell instanceof MenuShell &&
    shell[IS_IMPLICIT] &&
    !shell.beingDestroyed &&
    !paneOf(shell.children[0])?.isPopup;
  return (
    (isCascading && holder[DEPENDENTS]().find(isShareable)) || createImplicitShell(name, holder)
  );
}

function menuCreator(type: number): Creator<RowColumn> {
  return (parent, name, args: Args<RowColumn> | undefined, count) => {
    const hasShell = type === XmMENU_PULLDOWN || type === XmMENU_POPUP;
    const all = argMapOf(args, count).set("rowColumnType", type);
    return createWidget(name, RowColumn, hasShell ? shellFor(name, parent, type) : parent, all);
  };
}

/** Makes an unmanaged RowColumn that is a menu bar. Its children should be cascade buttons. */
export const XmCreateMenuBar = menuCreator(XmMENU_BAR);
/**
 * Makes an unmanaged RowColumn with a label, and a button that shows the choice. Give it a pulldown
 * pane as its `subMenuId`; `menuHistory` is the choice.
 */
export const XmCreateOptionMenu = menuCreator(XmMENU_OPTION);
/** The pane is posted by the cascade button or option menu whose `subMenuId` it is. */
export const createPulldownMenu = menuCreator(XmMENU_PULLDOWN);
/** To post the pane, place it with XmMenuPosition and manage it. */
export const createPopupMenu = menuCreator(XmMENU_POPUP);

/** Makes a MenuShell, not yet managed. `args` may be an object, and `count` left out. */
export const XmCreateMenuShell = creatorsOf(MenuShell)[0];

/** Whether a widget is a MenuShell, or of a subclass. It narrows the type too. */
export const XmIsMenuShell = classTest(MenuShell);

export function requirePane(menu: Widget, caller: string): Pane {
  const pane = paneOf(menu);
  if (!pane) throw new TypeError(`${caller}: ${pathOf(menu)} is not a pulldown or popup menu`);
  return pane;
}

/**
 * Has a popup menu posted where the pointer was in `event`. Any object with `x_root` and `y_root` will
 * do for the event. Throws if `menu` is not a pane.
 */
export function XmMenuPosition(menu: Widget, event: Pick<XEvent, "x_root" | "y_root">): void {
  requirePane(menu, "XmMenuPosition").placeAt(event);
}

/** The widget that a popup was posted over; for a pulldown, that of its popup, or its menu bar or option menu. */
export function XmGetPostedFromWidget(menu: Widget): Widget | null {
  let from = menu;
  const seen = new Set<Pane>();
  for (let pane = paneOf(from); pane && !seen.has(pane); pane = paneOf(from)) {
    seen.add(pane);
    const { postedFrom, isPopup } = pane;
    if (isPopup || !postedFrom) return postedFrom ?? null;
    from = parentOf(postedFrom, Widget);
  }
  return from;
}

/** Lets one more widget post the menu. For a pulldown, that is a cascade button. */
export function XmAddToPostFromList(menu: Widget, widget: Widget): void {
  requirePane(menu, "XmAddToPostFromList").addPoster(widget);
}

/** Stops a widget from posting the menu. A cascade button loses it as its `subMenuId`. */
export function XmRemoveFromPostFromList(menu: Widget, widget: Widget): void {
  requirePane(menu, "XmRemoveFromPostFromList").removePoster(widget);
}

/** The dashed line at the top of a pane, or null if its `tearOffModel` has never been enabled. */
export function XmGetTearOffControl(menu: Widget): Widget | null {
  return paneOf(menu)?.tearOff.control ?? null;
}

/** The button that shows an option menu's choice; null for any other widget. */
export function XmOptionButtonGadget(optionMenu: Widget): CascadeButtonGadget | null {
  return menuOf(optionMenu)?.asOption?.button ?? null;
}

/** The label before an option menu's button; null for any other widget. */
export function XmOptionLabelGadget(optionMenu: Widget): LabelGadget | null {
  return menuOf(optionMenu)?.asOption?.label ?? null;
}

/** `tearOffModel` can always be set in a resource file, so there is nothing left for this to do. */
export function XmRepTypeInstallTearOffModelConverter(): void {}
