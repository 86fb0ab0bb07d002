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

/** Makes a widget, not yet managed. `args` may be an object, and `count` left out. */
export function XtCreateWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  args?: Args<NoInfer<W>>,
  count?: number,
): W {
  return createWidget(name, widgetClass, parent, argMapOf(args, count));
}

/** Makes a widget and manages it. `args` may be an object, and `count` left out. */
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

/** XtCreateWidget with names and values in turn. No closing null is needed. */
export function XtVaCreateWidget<W extends Widget>(
  name: string,
  widgetClass: WidgetClass<W>,
  parent: Widget,
  ...args: VarArgs
): W {
  return XtCreateWidget(name, widgetClass, parent, argsOfVarArgs(args));
}

/** XtCreateManagedWidget with names and values in turn. No closing null is needed. */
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

/**
 * Lays out a widget and its managed descendants and gives them windows. Throws if it is no shell
 * and its parent has no window.
 */
export function XtRealizeWidget(widget: Widget): void {
  realize(requireClass(widget, Core, "XtRealizeWidget"));
}

/** Takes the windows from a widget and its descendants. The widgets stay, and can be realized again. */
export function XtUnrealizeWidget(widget: Widget): void {
  unrealize(requireClass(widget, Core, "XtUnrealizeWidget"));
}

/** Gives a child a place in its parent's layout, and shows it once the parent is realized. */
export function XtManageChild(child: Widget): void {
  requireAlive(child, "XtManageChild");
  changeManaged([], [child]);
}

/** Hides a child and takes it out of its parent's layout. It is not destroyed. */
export function XtUnmanageChild(child: Widget): void {
  changeManaged([requireClass(child, Widget, "XtUnmanageChild")], []);
}

/** The children must share a parent, which lays them out once. */
export function XtManageChildren(children: readonly Widget[], count?: number): void {
  changeManaged([], children.slice(0, count));
}

/** Unmanages several children of one parent, with one new layout. `count` may be left out. */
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

/** Shows a widget's window, without a new layout. Nothing happens before it is realized. */
export function XtMapWidget(widget: Widget): void {
  XtWindow(widget)?.map();
}

/** Hides a widget's window, but leaves its place in the layout. Nothing happens before it is realized. */
export function XtUnmapWidget(widget: Widget): void {
  XtWindow(widget)?.unmap();
}

/** Sets whether a widget is shown while it is managed. It keeps its place in the layout either way. */
export function XtSetMappedWhenManaged(widget: Widget, mappedWhenManaged: boolean): void {
  setValues(widget, argMapOf({ mappedWhenManaged }));
}

/** Lets a widget and its descendants take input, or stops them. */
export function XtSetSensitive(widget: Widget, sensitive: boolean): void {
  if (requireClass(widget, Widget, "XtSetSensitive") instanceof RectObj)
    setValues(widget, argMapOf({ sensitive }));
}

/** The descendant that a path such as `toolbar.open` or `*open` names; the shallowest, if several. */
export function XtNameToWidget(reference: Widget, path: string): Widget | null {
  return findByName(reference, path) ?? null;
}

/** The name that a widget was created with. */
export function XtName(widget: Widget): string {
  return widget.name;
}

/** A widget's parent, or null for an application's shell. */
export function XtParent(widget: Widget): Widget | null {
  return widget.parent;
}

/** A widget's class, which here is its constructor. */
export function XtClass(widget: Widget): WidgetClass {
  return widget.widgetClass;
}

/** The class that a widget's class extends, or null if it extends none. */
export function XtSuperclass(widget: Widget): WidgetClass | null {
  return widget.widgetClass === Widget
    ? null
    : (Object.getPrototypeOf(widget.widgetClass) as WidgetClass);
}

/** The display that a widget or a gadget is on. It is also the screen, as a display has only one. */
export function XtDisplay(widget: Widget): Display {
  return widget.display;
}

export { XtDisplay as XtDisplayOfObject, XtDisplay as XtScreen, XtDisplay as XtScreenOfObject };

/** The widget's window, or that of the nearest ancestor that can have one. Null until realized. */
export function XtWindow(widget: Widget): XWindow | null {
  return nearest(widget, Core)?.window ?? null;
}

export { XtWindow as XtWindowOfObject };

/** The widget that a window belongs to, or null. */
export function XtWindowToWidget(_display: Display, window: XWindow): Widget | null {
  return window.owner instanceof Widget && !window.isDestroyed ? window.owner : null;
}

/** The shells that were created with this widget as their parent. */
export function XtPopupList(widget: Widget): Widget[] {
  return widget[DEPENDENTS]().filter((dependent) => dependent instanceof Shell);
}

/** Whether a widget has a window, or a gadget's parent has. */
export function XtIsRealized(widget: Widget): boolean {
  return XtWindow(widget) !== null;
}

/** Whether a child has a place in its parent's layout. */
export function XtIsManaged(widget: Widget): boolean {
  return widget instanceof RectObj && widget.isManaged;
}

/** Whether a widget takes input: it and its ancestors are all sensitive. */
export function XtIsSensitive(widget: Widget): boolean {
  return widget.isSensitive;
}

/** Whether a widget is of this class, or of a subclass. It narrows the type too. */
export function XtIsSubclass<W extends Widget>(
  widget: Widget,
  widgetClass: WidgetClass<W>,
): widget is W {
  return widget instanceof widgetClass;
}

/** Whether an object has a place and a size, as widgets and gadgets do. */
export function XtIsRectObj(widget: Widget): widget is RectObj {
  return widget instanceof RectObj;
}

/** Whether an object is of a class that has a window of its own, as gadgets do not. */
export function XtIsWidget(widget: Widget): widget is Core {
  return widget instanceof Core;
}

/** Whether a widget can manage children. */
export function XtIsComposite(widget: Widget): widget is Composite {
  return widget instanceof Composite;
}

/** Whether a widget can give its children constraint resources. */
export function XtIsConstraint(widget: Widget): widget is Constraint {
  return widget instanceof Constraint;
}

/** Whether a widget is a shell of any kind. */
export function XtIsShell(widget: Widget): widget is Shell {
  return widget instanceof Shell;
}

/** Whether a widget is a shell that the window manager leaves alone, such as a menu's. */
export function XtIsOverrideShell(widget: Widget): widget is OverrideShell {
  return widget instanceof OverrideShell;
}

/** Whether a widget is a shell that deals with the window manager. */
export function XtIsWMShell(widget: Widget): widget is WMShell {
  return widget instanceof WMShell;
}
