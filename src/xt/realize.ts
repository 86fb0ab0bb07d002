import { requireAlive } from "./create.js";
import { pathOf, requireClass } from "./names.js";
import { Composite } from "./widgets/composite.js";
import { Core } from "./widgets/core.js";
import { RectObj } from "./widgets/rect-obj.js";
import { Shell } from "./widgets/shell.js";
import type { Widget } from "./widgets/widget.js";

/** Sizes flow upward, so the deepest composites are laid out first. */
function layOut(widget: Widget): void {
  if (!(widget instanceof Composite)) return;
  widget.children.forEach(layOut);
  if (widget.managedChildren.length > 0) widget.changeManaged();
}

function createWindows(widget: Core): void {
  if (widget.window) return;
  widget.realize();
  if (!(widget instanceof Composite)) return;
  // Each new window goes on top, and Xt leaves the first child there.
  const children = widget.children.filter((child) => child instanceof Core).reverse();
  children.forEach(createWindows);
  for (const child of children) if (child.isManaged) child.showManaged();
}

export function realize(widget: Core): void {
  if (widget.window) return;
  requireAlive(widget, "XtRealizeWidget");
  if (!(widget instanceof Shell) && !(widget.parent as Core).window) {
    throw new Error(`XtRealizeWidget: the parent of ${pathOf(widget)} is not realized yet`);
  }
  layOut(widget);
  createWindows(widget);
  if (!widget.parent && widget.mappedWhenManaged) widget.window!.map();
}

export function unrealize(widget: Core): void {
  const { window } = widget;
  if (!window) return;
  if (widget.isManaged) changeManaged([widget], []);
  const forget = (inner: Widget): void => {
    if (!(inner instanceof Core)) return;
    if (inner instanceof Composite) inner.children.forEach(forget);
    inner.window = null;
  };
  forget(widget);
  window.destroy();
}

/** Unmanages some children of one parent and manages others, with a single layout. */
export function changeManaged(
  toUnmanage: readonly Widget[],
  toManage: readonly Widget[],
  between?: () => void,
): void {
  const first = toUnmanage[0] ?? toManage[0];
  if (!first) return;
  const children = (widgets: readonly Widget[]): RectObj[] =>
    widgets.map((widget) => {
      const child = requireClass(widget, RectObj, "Managing a child");
      if (child.parent !== first.parent)
        throw new Error(`${pathOf(child)} and ${pathOf(first)} must have the same parent`);
      return child;
    });
  const [leaving, arriving] = [children(toUnmanage), children(toManage)];
  const parent = first.parent as Composite;
  if (parent.beingDestroyed) return;

  const left = leaving.filter((child) => child.isManaged);
  for (const child of left) {
    child.isManaged = false;
    child.showManaged();
  }
  between?.();
  const arrived = arriving.filter((child) => !child.isManaged && !child.beingDestroyed);
  for (const child of arrived) child.isManaged = true;
  if (!parent.window || left.length + arrived.length === 0) return;

  parent.changeManaged();
  for (const child of arrived) {
    if (child instanceof Core) realize(child);
    child.showManaged();
  }
}
