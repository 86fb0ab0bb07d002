import * as Xm from "xm-canvas";
import { addCanvas, COLUMNS, iconCanvas, ICON_SIZE, labelOf, VIEW } from "./grid.js";

export interface Grid {
  readonly top: Xm.Widget;
  readonly box: Xm.RowColumn;
}

export function fill(box: Xm.Widget, count: number): Xm.Widget[] {
  const buttons = Array.from({ length: count }, (_, at) =>
    Xm.XmCreateIconButton(box, "button", { label: labelOf(at), pixmap: "icon" }),
  );
  Xm.XtManageChildren(buttons);
  return buttons;
}

/** The time includes opening the display and starting the application, but not reading `text`. */
export function ours(text: string = ""): (count: number) => Grid {
  const canvas = addCanvas();
  const files = { icon: iconCanvas().getContext("2d")!.getImageData(0, 0, ICON_SIZE, ICON_SIZE) };
  const resources = Xm.XrmGetStringDatabase(text);
  return (count) => {
    const display = Xm.XOpenDisplay(canvas);
    const top = Xm.XtAppInitialize("Ddd", {
      display,
      files,
      resources,
      args: VIEW,
      warningHandler: () => {},
    });
    const box = Xm.XtCreateManagedWidget("box", Xm.RowColumn, top, {
      orientation: Xm.XmHORIZONTAL,
      packing: Xm.XmPACK_COLUMN,
      numColumns: Math.ceil(count / COLUMNS),
      adjustLast: false,
      spacing: 0,
      marginWidth: 0,
      marginHeight: 0,
    });
    fill(box, count);
    Xm.XtRealizeWidget(top);
    return { top, box };
  };
}
