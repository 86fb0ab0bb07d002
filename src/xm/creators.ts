import { XtCreateWidget, XtVaCreateManagedWidget, XtVaCreateWidget } from "../xt/api/widgets.js";
import type { Args, VarArgs } from "../xt/resources/args.js";
import type { Widget, WidgetClass } from "../xt/widgets/widget.js";

/** An XmCreate function. The widget starts unmanaged. */
export type Creator<W> = (parent: Widget, name: string, args?: Args<W>, count?: number) => W;

/** An XmVaCreate function, which takes names and values in turn. */
export type VaCreator<W> = (parent: Widget, name: string, ...args: VarArgs) => W;

/** A class's XmCreate, XmVaCreate and XmVaCreateManaged functions. */
export function creatorsOf<W extends Widget>(
  widgetClass: WidgetClass<W>,
): [Creator<W>, VaCreator<W>, VaCreator<W>] {
  return [
    (parent, name, args, count) => XtCreateWidget(name, widgetClass, parent, args, count),
    (parent, name, ...args) => XtVaCreateWidget(name, widgetClass, parent, ...args),
    (parent, name, ...args) => XtVaCreateManagedWidget(name, widgetClass, parent, ...args),
  ];
}

/** A class's XmIs function. */
export function classTest<W extends Widget>(
  widgetClass: WidgetClass<W>,
): (widget: Widget) => widget is W {
  return (widget): widget is W => widget instanceof widgetClass;
}
