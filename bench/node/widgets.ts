import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import type { Workload } from "./growth.js";

/** Creates children in a parent that is on the screen, manages them at once and paints. */
function managing(
  name: string,
  parentClass: Xm.WidgetClass,
  argsFor: (at: number, previous: Xm.Widget | null) => Record<string, unknown>,
): Workload {
  return {
    name: `Create icon buttons in ${name}, and manage them at once`,
    size: 1000,
    prepare(count) {
      const display = openHeadlessDisplay();
      const top = Xm.XtAppInitialize("Bench", { display, args: { width: 600, height: 400 } });
      const parent = Xm.XtCreateManagedWidget("parent", parentClass, top);
      Xm.XtRealizeWidget(top);
      return () => {
        const children: Xm.Widget[] = [];
        for (let at = 0; at < count; at++)
          children.push(
            Xm.XmCreateIconButton(parent, `b${at}`, argsFor(at, children.at(-1) ?? null)),
          );
        Xm.XtManageChildren(children);
        Xm.XSync(display);
        return top;
      };
    },
  };
}

export const WIDGET_WORKLOADS: readonly Workload[] = [
  managing("a RowColumn", Xm.RowColumn, () => ({})),
  managing("a BulletinBoard", Xm.BulletinBoard, (at) => ({
    x: (at % 40) * 48,
    y: Math.floor(at / 40) * 30,
  })),
  managing("a Form", Xm.Form, (_, topWidget) => ({ topAttachment: Xm.XmATTACH_WIDGET, topWidget })),
];
