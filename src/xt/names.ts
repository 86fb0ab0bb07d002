import type { Search } from "./database/search.js";
import type { Widget, WidgetClass } from "./widgets/widget.js";
import { DEPENDENTS, RESOURCE_CLASS } from "./widgets/members.js";

/** The widget's full name, such as `demo.toolbar.open`. */
export function pathOf(widget: Widget): string {
  return widget.parent ? `${pathOf(widget.parent)}.${widget.name}` : widget.name;
}

/** How far the resource database matches the widget's full name and class. */
export function searchFor(widget: Widget): Search {
  const above = widget.parent ? searchFor(widget.parent) : widget.app.database.top;
  return above.below(widget.name, widget[RESOURCE_CLASS]);
}

/** The shallowest descendant that `path` names. Its parts are joined by `.`, or `*` for any depth. */
export function findByName(root: Widget, path: string): Widget | undefined {
  const parts = [...path.matchAll(/([.*]*)([^.*]+)/g)].map(([, binding, name]) => ({
    name,
    isLoose: binding!.includes("*"),
  }));
  // Each widget comes with the numbers of parts that the path down to it can have matched.
  let level: (readonly [Widget, ReadonlySet<number>])[] =
    parts.length > 0 ? [[root, new Set([0])]] : [];
  while (level.length > 0) {
    const below: typeof level = [];
    for (const [parent, counts] of level) {
      for (const child of parent[DEPENDENTS]()) {
        const reached = new Set<number>();
        for (const count of counts) {
          if (parts[count]!.isLoose) reached.add(count);
          if (parts[count]!.name === child.name) reached.add(count + 1);
        }
        if (reached.has(parts.length)) return child;
        if (reached.size > 0) below.push([child, reached]);
      }
    }
    level = below;
  }
  return undefined;
}

/** A class and its superclasses, from the most general down. */
export function lineageOf(widgetClass: WidgetClass): WidgetClass[] {
  const superclass = Object.getPrototypeOf(widgetClass) as WidgetClass;
  return superclass.className ? [...lineageOf(superclass), widgetClass] : [widgetClass];
}

/** The widget itself or its nearest ancestor of a class. */
export function nearest<W>(
  widget: Widget | null,
  widgetClass: abstract new (...args: never) => W,
): W | undefined {
  while (widget && !(widget instanceof widgetClass)) widget = widget.parent;
  return widget ?? undefined;
}

/** The widget's parent, which must be of this class. */
export function parentOf<W>(
  widget: Widget,
  parentClass: (abstract new (...args: never) => W) & { className: string },
): W {
  const { parent } = widget;
  if (parent instanceof parentClass) return parent;
  throw new TypeError(`The parent of ${pathOf(widget)} must be a ${parentClass.className} widget`);
}

/** Throws unless the widget is of the class that `caller` needs. */
export function requireClass<W>(
  widget: Widget,
  widgetClass: (abstract new (...args: never) => W) & { className: string },
  caller: string,
): W {
  if (widget instanceof widgetClass) return widget;
  // JavaScript can pass anything.
  const kind = widget === null ? "null" : typeof widget;
  const found = widget?.widgetClass ? `${pathOf(widget)}, a ${widget.widgetClass.className}` : kind;
  throw new TypeError(`${caller} needs a ${widgetClass.className} widget, but was given ${found}`);
}
