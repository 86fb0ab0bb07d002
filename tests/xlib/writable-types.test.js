import { spawnSync } from "node:child_process";
import { join } from "node:path";
import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { run as runReadOnlyUse } from "./samples/read-only-use.js";
import { run as runWritingUse } from "./samples/writing-use.js";

test("programs compile whether they freeze Xlib's records or write to them", () => {
  const tsc = join(__dirname, "../../node_modules/typescript/bin/tsc");
  const { stdout, status } = spawnSync(process.execPath, [tsc], {
    cwd: join(__dirname, "samples"),
    encoding: "utf8",
  });
  expect(stdout).toBe("");
  expect(status).toBe(0);
}, 180_000);

test("a program that freezes them runs", () => {
  expect(runReadOnlyUse(openHeadlessDisplay())).toEqual([1, 1, 0, 7]);
});

test("a program that writes to them runs", () => {
  expect(runWritingUse(openHeadlessDisplay())).toEqual([0, 9, 7, 0]);
});

test("a widget that changes the region of an exposure can still draw all of it, then and later", () => {
  const display = openHeadlessDisplay();
  const given = [];
  class Meddler extends Xm.Primitive {
    expose(_event, region) {
      given.push(region.map((part) => ({ ...part })));
      for (const part of region) part.width = 1;
      region.length = 0;
      const gc = Xm.XCreateGC(display, this.window, { foreground: given.length });
      Xm.XFillRectangle(display, this.window, gc, 0, 0, 8, 8);
    }
  }
  const top = Xm.XtAppInitialize("Demo", { display });
  const widget = Xm.XtCreateManagedWidget("meddler", Meddler, top, { width: 8, height: 8 });
  Xm.XtRealizeWidget(top);
  const { window } = widget;
  const corner = () => Xm.XGetPixel(Xm.XGetImage(display, window, 7, 7, 1, 1), 0, 0);
  Xm.XSync(display);
  expect(corner()).toBe(1);

  Xm.XClearArea(display, window, 0, 0, 0, 0, true);
  Xm.XSync(display);
  expect(given[1]).toEqual([{ x: 0, y: 0, width: 8, height: 8 }]);
  expect(corner()).toBe(2);
});
