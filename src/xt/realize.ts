import { quote } from "../render/data-error.js";
import { callCallbacks, type XtCallbackList } from "./callbacks.js";
import { requireAlive } from "./create.js";
import { nearest, pathOf, requireClass } from "./names.js";
import { Composite } from "./widgets/composite.js";
import { Core } from "./widgets/core.js";
import { RectObj } from "./widgets/rect-obj.js";
import { Shell } from "./widgets/shell.js";
import type { Widget } from "./widgets/widget.js";
import { RECORD, SHOW_MANAGED } from "./widgets/members.js";

/** Sizes flow upward, so the deepest composites are laid out first; and, as in Xt, the last. */
function layOut(widget: Widget): void {
  if (!(widget instanceof Composite)) return;
  widget.children.toReversed().forEach(layOut);
  if (widget.managedChildren.length > 0) widget.changeManaged();
}

function createWindows(widget: Core): void {
  if (widget.window) return;
  widget.realize();
  if (!(widget instanceof Composite)) return;
  // Each new window goes on top, and Xt leaves the first child there.
  const children = widget.children.filter((child) => child instanceof Core).reverse();
  children.forEach(createWindows);
  for (const child of children) if (child.isManaged) child[SHOW_MANAGED]();
}

export function realize(widget: Core): void {
  if (widget.window) return;
  requireAlive(widget, "XtRealizeWidget");
  if (!(widget instanceof Shell) && !nearest(widget.parent, Core)?.window) {
    throw new Error(`XtRealizeWidget: the parent of ${pathOf(widget)} is not realized yet`);
  }
  layOut(widget);
  createWindows(widget);
  if (!widget.parent && widget.mappedWhenManaged) widget.window!.map();
}

/** A class that declares a list of this name hears when it loses its window. */
const UNREALIZE_CALLBACK = "unrealizeCallback";

export function unrealize(widget: Core): void {
  const { window } = widget;
  if (!window) return;
  if (widget.isManaged) changeManaged([widget], []);
  const forget = (inner: Widget): void => {
    if (!(inner instanceof Core) || !inner.window) return;
    if (inner instanceof Composite) [...inner.children].forEach(forget);
    if (inner[RECORD].resources.byName.has(UNREALIZE_CALLBACK))
      callCallbacks(inner, Reflect.get(inner, UNREALIZE_CALLBACK) as XtCallbackList, null);
    inner.window = null;
  };
  widget.app.holdDestruction(() => forget(widget));
  window.destroy();
}

/** The children that belong to `parent`. Xt passes over the others, with a warning. */
function childrenAmong(widgets: readonly Widget[], parent: Widget | null): RectObj[] {
  return widgets
    .map((widget) => requireClass(widget, RectObj, "Managing a child"))
    .filter((child) => {
      if (child.parent === parent) return true;
      const message = "children that are managed or unmanaged together must have the same parent";
      child.app.warn({ name: "ambiguousParent", widgetPath: pathOf(child), message });
      return false;
    });
}

/**
 * Unmanages some children of one parent and manages others, with a single layout. A popup shell
 * takes no part in its parent's layout, but is mapped and unmapped like any child.
 */
export function changeManaged(
  toUnmanage: readonly Widget[],
  toManage: readonly Widget[],
  between?: () => void,
): void {
  const first = toUnmanage[0] ?? toManage[0];
  if (!first) return;
  const { parent } = first;
  const leaving = childrenAmong(toUnmanage, parent);
  const arriving = childrenAmong(toManage, parent);
  if (!(parent instanceof Core) || parent.beingDestroyed) return;
  const stray = arriving.find((child) => !(parent instanceof Composite || child instanceof Shell));
  if (stray) requireClass(parent, Composite, `Managing ${quote(stray.name)}`);

  const left = leaving.filter((child) => child.isManaged);
  for (const child of left) {
    child.isManaged = false;
    child[SHOW_MANAGED]();
  }
  between?.();
  const arrived = arriving.filter((child) => !child.isManaged && !child.beingDestroyed);
  for (const child of arrived) child.isManaged = true;
  if (!parent.window || left.length + arrived.length === 0) return;
  if (parent instanceof Composite) parent.changeManaged();
  for (const child of arrived) {
    if (child instanceof Core) realize(child);
    child[SHOW_MANAGED]();
  }
}
