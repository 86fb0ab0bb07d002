import type { XEvent } from "../../xlib/event.js";
import { XtUnused, type ActionTable, type XtActionProc } from "../../xt/translations/table.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { requestHelp } from "../core/common.js";
import { stepSideways, stepVertically } from "./keys.js";
import type { Menu } from "./menu.js";
import { isUsable, menuOf } from "./entries.js";

type MenuAction = (menu: Menu, event: XEvent, widget: Widget) => unknown;

/** One action under each of Motif's names for it. An entry finds these through its parent. */
function actionsNamed(names: string, act: MenuAction): Record<string, XtActionProc> {
  const action: XtActionProc = (widget, event) => {
    const menu = menuOf(widget) ?? menuOf(widget.parent);
    return menu ? act(menu, event, widget) : XtUnused;
  };
  return Object.fromEntries(names.split(" ").map((name) => [name, action]));
}

/** An action that first ends any drag, since the keys are taking over. */
function byKey(act: MenuAction): MenuAction {
  return (menu, event, widget) => {
    menu.tracker.pointer.stop();
    return act(menu, event, widget);
  };
}

function arrowActions(
  side: string,
  move: typeof stepSideways,
  step: number,
): Record<string, XtActionProc> {
  return actionsNamed(
    `MenuTraverse${side} MenuGadgetTraverse${side}`,
    byKey((menu, event) => move(menu, step, event)),
  );
}

export const menuActions: ActionTable = {
  ...arrowActions("Up", stepVertically, -1),
  ...arrowActions("Down", stepVertically, 1),
  ...arrowActions("Left", stepSideways, -1),
  ...arrowActions("Right", stepSideways, 1),
  ...actionsNamed("BtnDown MenuBtnDown MenuBarSelect StartDrag", (menu, event) =>
    menu.tracker.pointer.press(menu, event),
  ),
  ...actionsNamed(
    "BtnUp MenuBtnUp DoSelect MenuButtonTakeFocusUp MenuGadgetTraverseCurrentUp",
    (menu, event) => menu.tracker.pointer.release(event),
  ),
  ...actionsNamed("MenuEnter MenuBarEnter MenuBarLeave DelayedArm CheckDisarm", (menu, event) =>
    menu.tracker.pointer.follow(event),
  ),
  ...actionsNamed("MenuButtonTakeFocus MenuGadgetTraverseCurrent", (menu, event) =>
    menu.tracker.pointer.pointAt(menu, event),
  ),
  ...actionsNamed(
    "KeySelect MenuBarGadgetSelect",
    byKey((menu, event, widget) => {
      const entry = isUsable(widget) ? widget : menu.current;
      if (entry && isUsable(entry)) menu.tracker.select(menu, entry, event);
    }),
  ),
  ...actionsNamed(
    "MenuEscape MenuGadgetEscape CleanupMenuBar MenuShellPopdownOne",
    (menu, event) => {
      if (menu.tracker.top) menu.tracker.back(event);
      else menu.asPane?.tearOff.close(event);
    },
  ),
  ...actionsNamed("MenuShellPopdownDone", (menu, event) => menu.dismiss(event)),
  ...actionsNamed("MenuHelp", (menu, event, widget) => {
    const subject = menu.current ?? widget;
    menu.dismiss(event);
    return requestHelp(subject, event);
  }),
};
