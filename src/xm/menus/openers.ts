import { pathOf } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { behaviorOf } from "../core/behavior.js";
import { OpenerBehavior } from "./cascade-behavior.js";
import type { Opener } from "./entries.js";
import type { Pane } from "./pane.js";

/** Undefined unless the widget is a button of a kind that posts panes, whether or not it has one. */
export function openerOf(widget: Widget | undefined): Opener | undefined {
  const behavior = behaviorOf(widget);
  return behavior instanceof OpenerBehavior ? behavior : undefined;
}

export function requireOpener(widget: Widget): Opener {
  const opener = openerOf(widget);
  if (!opener) throw new TypeError(`${pathOf(widget)} is not a button that posts a menu`);
  return opener;
}

export function submenuOf(widget: Widget | undefined): Pane | undefined {
  return openerOf(widget)?.submenu;
}
