import * as Xm from "xm-canvas";
import { add, startApp, widgetPixels } from "../support/app.js";

const RED = 0xff0000;
const AREA = { width: 120, height: 60, resizePolicy: Xm.XmRESIZE_NONE };

test("gadgets are drawn over what the exposeCallback paints", () => {
  const { top, display } = startApp();
  const area = add(Xm.XmCreateDrawingArea, top, "area", AREA);
  const button = add(Xm.XmCreatePushButtonGadget, area, "button", { x: 20, y: 15 });
  Xm.XtAddCallback(area, Xm.XmNexposeCallback, () =>
    Xm.XFillRectangle(display, area.window, Xm.XtGetGC(area, { foreground: RED }), 0, 0, 120, 60),
  );
  Xm.XtRealizeWidget(top);
  const pixels = widgetPixels(area);
  expect(pixels[1][1]).toBe(RED);
  expect(pixels[17][22]).toBe(button.topShadowColor);
});

test.each([
  ["stays where it was, if the area has a button", true, "field"],
  ["comes to an empty area", false, "area"],
])("after a click on the background the focus %s", (_name, hasButton, focused) => {
  const { top, user } = startApp();
  const column = add(Xm.XmCreateRowColumn, top, "column");
  add(Xm.XmCreateTextField, column, "field");
  const area = add(Xm.XmCreateDrawingArea, column, "area", AREA);
  if (hasButton) add(Xm.XmCreatePushButton, area, "button");
  Xm.XtRealizeWidget(top);
  user.focus(top);
  user.moveTo(area, { x: 100, y: 50 });
  user.click();
  expect(Xm.XtName(Xm.XmGetFocusWidget(top))).toBe(focused);
});
