import { callCallbacks } from "./callbacks.js";
import { constraintParent } from "./create.js";
import { forgetFocus } from "./events/focus.js";
import { changeManaged } from "./realize.js";
import { Composite } from "./widgets/composite.js";
import { Core } from "./widgets/core.js";
import { RectObj } from "./widgets/rect-obj.js";
import { Shell } from "./widgets/shell.js";
import type { Widget } from "./widgets/widget.js";
import { DEPENDENTS, IS_DESTROYED, POPUPS } from "./widgets/members.js";

function childrenFirst(widget: Widget, visit: (widget: Widget) => void): void {
  for (const dependent of [...widget[DEPENDENTS]()]) childrenFirst(dependent, visit);
  visit(widget);
}

function leaveParent(widget: Widget): void {
  const { parent } = widget;
  if (!parent) {
    widget.app.shells.delete(widget);
  } else if (widget instanceof Shell) {
    if (parent instanceof Core)
      parent[POPUPS] = parent[POPUPS]?.filter((popup) => popup !== widget);
  } else if (parent instanceof Composite) {
    if (widget instanceof RectObj) changeManaged([widget], []);
    parent.deleteChild(widget);
  }
}

function finishDestroying(root: Widget): void {
  if (root[IS_DESTROYED]) return;
  const { app } = root;
  leaveParent(root);
  childrenFirst(root, (widget) => callCallbacks(widget, widget.destroyCallback, null));
  childrenFirst(root, (widget) => {
    app.guard("destroy", widget, () => {
      constraintParent(widget)?.destroyConstraints(widget);
      widget.destroy();
    });
    widget[IS_DESTROYED] = true;
    if (!(widget instanceof Core)) return;
    // The windows within these go with them.
    if (widget === root || widget instanceof Shell) widget.window?.destroy();
    widget.window = null;
  });
  const firstLost = app.modalGrabs.find(({ widget }) => widget[IS_DESTROYED]);
  if (firstLost) {
    app.modalGrabs = app.modalGrabs.slice(0, app.modalGrabs.indexOf(firstLost));
    root.display.layoutChanged(root.display.root);
  }
  forgetFocus(root);
}

/** Marks the widget and all within it now; the rest waits until no handler can be using them. */
export function destroy(widget: Widget): void {
  if (widget.beingDestroyed) return;
  childrenFirst(widget, (doomed) => (doomed.beingDestroyed = true));
  widget.app.whenSafe(() => finishDestroying(widget));
}
