import type { Display } from "../../xlib/display.js";
import type { XWindow } from "../../xlib/window.js";
import { createWidget, requireAlive } from "../create.js";
import { destroy } from "../destroy.js";
import { findByName, nearest, requireClass } from "../names.js";
import { changeManaged, realize, unrealize } from "../realize.js";
import { argMapOf, argsOfVarArgs, type Args, type VarArgs } from "../resources/args.js";
import { setValues } from "../values.js";
import { Composite, Constraint } from "../widgets/composite.js";
import { Core } from "../widgets/core.js";
import { RectObj } from "../widgets/rect-obj.js";
import { OverrideShell, Shell } from "../widgets/shell.js";
import { Widget, type WidgetClass } from "../widgets/widget.js";
import { WMShell } from "../widgets/wm-shell.js";
import { DEPENDENTS } from "../widgets/members.js";

export function XtCreateWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  args?: Args<NoInfer<W>>,
  count?: number,
): W {
  return createWidget(name, widgetClass, parent, argMapOf(args, count));
}

export function XtCreateManagedWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  args?: Args<NoInfer<W>>,
  count?: number,
): W {
  const widget = XtCreateWidget(name, widgetClass, parent, args, count);
  XtManageChild(widget);
  return widget;
}

export function XtVaCreateWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  ...args: VarArgs
): W {
  return XtCreateWidget(name, widgetClass, parent, argsOfVarArgs(args));
}

export function XtVaCreateManagedWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  ...args: VarArgs
): W {
  return XtCreateManagedWidget(name, widgetClass, parent, argsOfVarArgs(args));
}

/** From within a callback, an action or an event handler, the widget lasts until that has returned. */
export function XtDestroyWidget(widget: Widget): void {
  destroy(requireClass(widget, Widget, "XtDestroyWidget"));
}

export function XtRealizeWidget(widget: Widget): void {
  realize(requireClass(widget, Core, "XtRealizeWidget"));
}

export function XtUnrealizeWidget(widget: Widget): void {
  unrealize(requireClass(widget, Core, "XtUnrealizeWidget"));
}

export function XtManageChild(child: Widget): void {
  requireAlive(child, "XtManageChild");
  changeManaged([], [child]);
}

export function XtUnmanageChild(child: Widget): void {
  changeManaged([requireClass(child, Widget, "XtUnmanageChild")], []);
}

/** The children must share a parent, which lays them out once. */
export function XtManageChildren(children: readonly Widget[], count?: number): void {
  changeManaged([], children.slice(0, count));
}

export function XtUnmanageChildren(children: readonly Widget[], count?: number): void {
  changeManaged(children.slice(0, count), []);
}

/** Unmanages some children, calls `between`, and manages others, with one layout. */
export function XtChangeManagedSet<Client>(
  unmanage: readonly Widget[] | null,
  unmanageCount: number,
  between:
    | ((
        parent: Widget,
        unmanage: readonly Widget[],
        manage: readonly Widget[],
        clientData: Client,
      ) => void)
    | null,
  clientData: Client,
  manage: readonly Widget[] | null,
  manageCount?: number,
): void {
  const leaving = unmanage?.slice(0, unmanageCount) ?? [];
  const arriving = manage?.slice(0, manageCount) ?? [];
  changeManaged(leaving, arriving, () =>
    between?.((leaving[0] ?? arriving[0])!.parent!, leaving, arriving, clientData),
  );
}

export function XtMapWidget(widget: Widget): void {
  XtWindow(widget)?.map();
}

export function XtUnmapWidget(widget: Widget): void {
  XtWindow(widget)?.unmap();
}

export function XtSetMappedWhenManaged(widget: Widget, mappedWhenManaged: boolean): void {
  setValues(widget, argMapOf({ mappedWhenManaged }));
}

export function XtSetSensitive(widget: Widget, sensitive: boolean): void {
  if (requireClass(widget, Widget, "XtSetSensitive") instanceof RectObj)
    setValues(widget, argMapOf({ sensitive }));
}

/** The descendant that a path such as `toolbar.open` or `*open` names; the shallowest, if several. */
export function XtNameToWidget(reference: Widget, path: string): Widget | null {
  return findByName(reference, path) ?? null;
}

export function XtName(widget: Widget): string {
  return widget.name;
}

export function XtParent(widget: Widget): Widget | null {
  return widget.parent;
}

export function XtClass(widget: Widget): WidgetClass {
  return widget.widgetClass;
}

export function XtSuperclass(widget: Widget): WidgetClass | null {
  return widget.widgetClass === Widget
    ? null
    : (Object.getPrototypeOf(widget.widgetClass) as WidgetClass);
}

export function XtDisplay(widget: Widget): Display {
  return widget.display;
}

export { XtDisplay as XtDisplayOfObject, XtDisplay as XtScreen, XtDisplay as XtScreenOfObject };

/** The widget's window, or that of the nearest ancestor that can have one. Null until realized. */
export function XtWindow(widget: Widget): XWindow | null {
  return nearest(widget, Core)?.window ?? null;
}

export { XtWindow as XtWindowOfObject };

export function XtWindowToWidget(_display: Display, window: XWindow): Widget | null {
  return window.owner instanceof Widget && !window.isDestroyed ? window.owner : null;
}

/** The shells that were created with this widget as their parent. */
export function XtPopupList(widget: Widget): Widget[] {
  return widget[DEPENDENTS]().filter((dependent) => dependent instanceof Shell);
}

export function XtIsRealized(widget: Widget): boolean {
  return XtWindow(widget) !== null;
}

export function XtIsManaged(widget: Widget): boolean {
  return widget instanceof RectObj && widget.isManaged;
}

export function XtIsSensitive(widget: Widget): boolean {
  return widget.isSensitive;
}

export function XtIsSubclass<W extends Widget>(
  widget: Widget,
  widgetClass: WidgetClass<W>,
): widget is W {
  return widget instanceof widgetClass;
}

export function XtIsRectObj(widget: Widget): widget is RectObj {
  return widget instanceof RectObj;
}

export function XtIsWidget(widget: Widget): widget is Core {
  return widget instanceof Core;
}

export function XtIsComposite(widget: Widget): widget is Composite {
  return widget instanceof Composite;
}

export function XtIsConstraint(widget: Widget): widget is Constraint {
  return widget instanceof Constraint;
}

export function XtIsShell(widget: Widget): widget is Shell {
  return widget instanceof Shell;
}

export function XtIsOverrideShell(widget: Widget): widget is OverrideShell {
  return widget instanceof OverrideShell;
}

export function XtIsWMShell(widget: Widget): widget is WMShell {
  return widget instanceof WMShell;
}
