import { quote } from "../render/data-error.js";
import type { XtAppContext } from "./app-context.js";
import { parentOf, pathOf, requireClass, searchFor } from "./names.js";
import type { ArgMap } from "./resources/args.js";
import type { Fields } from "./resources/resource-set.js";
import { Composite, Constraint } from "./widgets/composite.js";
import { Core } from "./widgets/core.js";
import { RectObj } from "./widgets/rect-obj.js";
import { Shell } from "./widgets/shell.js";
import { Widget, type WidgetClass } from "./widgets/widget.js";
import {
  APPLICATION_CLASS,
  ARG_NAMES,
  IS_DESTROYED,
  POPUPS,
  RECORD,
  SHARE_ARGS,
  STANDS_FOR_APPLICATION,
} from "./widgets/members.js";

/** The parent that gives this widget constraint resources, if it has one. */
export function constraintParent(widget: Widget): Constraint | undefined {
  return widget.parent instanceof Constraint && !(widget instanceof Shell)
    ? widget.parent
    : undefined;
}

export function requireAlive(widget: Widget, caller: string): void {
  if (requireClass(widget, Widget, caller)[IS_DESTROYED])
    throw new Error(`${caller}: ${pathOf(widget)} has been destroyed`);
}

/** C programs pass one list to widgets of several classes, so a stray name is only a warning. */
export function warnOfStrayArgs(widget: Widget, args: ArgMap): void {
  for (const name of args.keys()) {
    const found =
      widget[RECORD].resources.byName.get(name) ??
      constraintParent(widget)?.[RECORD].constraints.byName.get(name);
    if (found && !found.isReadOnly) continue;
    warnOfName(widget, name, found && `${name} can only be read`);
  }
}

/** Complains of a resource's name: by default, that the class lacks it. */
export function warnOfName(
  widget: Widget,
  name: string,
  message: string = `${widget.widgetClass.className} has no resource ${quote(name)}`,
): void {
  widget.app.warn({ name: "invalidResourceName", widgetPath: pathOf(widget), message });
}

/**
 * V8 turns an object into a hash table, several times the size, when many fields are added to it
 * by computed name; unless an object that is still alive has had the same fields defined.
 */
function layOutFields(widget: Widget): void {
  const record = widget[RECORD];
  if (record.layoutHolder?.deref()) return;
  for (const { field } of record.resources.list) {
    // A class may keep a resource in a field or an accessor of its own.
    if (field in widget) continue;
    Object.defineProperty(widget, field, {
      value: undefined,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
  record.layoutHolder = new WeakRef(widget);
}

function initialize(widget: Widget, allArgs: ArgMap): void {
  const args = widget[SHARE_ARGS](allArgs);
  const parent = constraintParent(widget);
  const search = searchFor(widget);
  const given = new Set<string>();
  layOutFields(widget);
  const names = (widget[ARG_NAMES] = widget[RECORD].namesOf(args));
  widget[RECORD].resources.fetch(widget, widget as unknown as Fields, search, args, given, names);
  if (parent?.[RECORD].constraints.list.length)
    parent[RECORD].constraints.fetch(widget, (widget.constraints = {}), search, args, given);
  warnOfStrayArgs(widget, args);
  widget.initialize(given);
  parent?.initializeConstraints(widget, given);
}

export function createWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  args: ArgMap,
): W {
  // The messages are costly to make, so the checks that need them come second.
  if (!(parent instanceof Widget) || parent[IS_DESTROYED])
    requireAlive(parent, `Creating ${quote(String(name))}`);
  const widget = new widgetClass(name, parent, parent.app);
  widget.beingDestroyed = parent.beingDestroyed;
  if (widget instanceof RectObj && !(parent instanceof Core))
    requireClass(parent, Core, `The parent of ${quote(name)}`);
  initialize(widget, args);
  if (widget instanceof Shell) (parentOf(widget, Core)[POPUPS] ??= []).push(widget);
  else if (parent instanceof Composite) parent.insertChild(widget);
  return widget;
}

/** An object that belongs to no tree. */
export function createRootObject<W extends Widget>(
  app: XtAppContext,
  name: string,
  widgetClass: WidgetClass<W>,
): W {
  const widget = new widgetClass(name, null, app);
  initialize(widget, new Map());
  return widget;
}

/** A shell at the top of a tree of its own. */
export function createRootShell<W extends Widget>(
  app: XtAppContext,
  name: string,
  className: string,
  widgetClass: WidgetClass<W>,
  args: ArgMap,
): W {
  const widget = new widgetClass(name, null, app);
  const shell = requireClass(widget, Shell, "XtAppCreateShell");
  if (shell[STANDS_FOR_APPLICATION]) shell[APPLICATION_CLASS] = className;
  initialize(widget, args);
  app.shells.add(widget);
  return widget;
}
