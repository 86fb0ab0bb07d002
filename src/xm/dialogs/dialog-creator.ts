import { createWidget } from "../../xt/create.js";
import { destroy } from "../../xt/destroy.js";
import { argMapOf, type Args } from "../../xt/resources/args.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { DialogShell } from "./dialog-shell.js";

type ShellOnly<W> = Omit<
  Pick<DialogShell, Extract<keyof DialogShell, `resource:${string}`>>,
  keyof W
>;

/** An XmCreate function for a dialog. It takes the shell's resources too, and returns the shell's child, unmanaged. */
export type DialogCreator<W> = (
  parent: Widget,
  name: string,
  args?: Args<W & ShellOnly<W>>,
  count?: number,
) => W;

/** Makes the widget in a shell named NAME_popup, which is destroyed with it. */
export function dialogCreatorOf<W extends Widget>(
  widgetClass: WidgetClass<W>,
  dialogType?: number,
): DialogCreator<W> {
  return (parent, name, args, count) => {
    const own = argMapOf(args, count);
    const has = (owner: WidgetClass, resource: string): boolean =>
      parent.app.recordOf(owner).resources.byName.has(resource);
    const shells = new Map(
      [...own].filter(([key]) => has(DialogShell, key) && !has(widgetClass, key)),
    );
    for (const key of shells.keys()) own.delete(key);
    if (dialogType !== undefined) own.set("dialogType", dialogType);
    const shell = createWidget(
      `${name}_popup`,
      DialogShell,
      parent,
      shells.set("allowShellResize", true),
    );
    const child = createWidget(name, widgetClass, shell, own);
    child.destroyCallback = [...child.destroyCallback, { callback: () => destroy(shell) }];
    return child;
  };
}
