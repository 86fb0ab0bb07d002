import axe from "axe-core";
import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

/** A scale above a scrolled window of buttons, on a page that can scroll too. */
async function openScrolling(contextOptions) {
  const page = await harness.open(contextOptions);
  await page.evaluate(() => {
    const { Xm } = window;
    document.body.style.height = "3000px";
    const display = Xm.XOpenDisplay(document.querySelector("canvas"));
    const top = Xm.XtAppInitialize("Demo", { display });
    const board = Xm.XtCreateManagedWidget("board", Xm.BulletinBoard, top);
    Xm.XtCreateManagedWidget("scale", Xm.Scale, board, {
      orientation: Xm.XmHORIZONTAL,
      titleString: "Volume",
      showValue: true,
      scaleWidth: 238,
    });
    const view = Xm.XtCreateManagedWidget("view", Xm.ScrolledWindow, board, {
      scrollingPolicy: Xm.XmAUTOMATIC,
      y: 80,
      width: 240,
      height: 300,
    });
    const box = Xm.XtCreateManagedWidget("box", Xm.RowColumn, view);
    for (let at = 0; at < 16; at++)
      Xm.XtCreateManagedWidget(`Button ${at}`, Xm.PushButton, box, {
        activateCallback: () => window.log.push(at),
      });
    Xm.XtRealizeWidget(top);
    window.box = box;
  });
  await settle(page);
  return page;
}

async function scrolled(page) {
  await settle(page);
  return page.evaluate(() => ({ view: 0 - window.box.y, page: window.scrollY }));
}

async function swipe(page, [x, y], [dx, dy]) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await touch("touchMove", { x: x + share * dx, y: y + share * dy });
    await settle(page);
  }
  await touch("touchEnd");
}

test("the wheel scrolls the window under the pointer, and the page once that is at its end", async () => {
  const page = await openScrolling();
  await page.mouse.move(...(await centreOf(page, "Button 5")));
  await page.mouse.wheel(0, 110);
  expect(await scrolled(page)).toEqual({ view: 48, page: 0 });
  await page.mouse.wheel(0, 1100);
  expect(await scrolled(page)).toEqual({ view: 159, page: 0 });
  expect(await page.getByRole("scrollbar").first().getAttribute("aria-valuenow")).toBe("159");
  await page.mouse.wheel(0, 110);
  await page.waitForFunction(() => window.scrollY > 0);
});

test("a finger drags the window without pressing a button, and the page where the window cannot go", async () => {
  const page = await openScrolling({ hasTouch: true });
  await swipe(page, await centreOf(page, "Button 8"), [0, -100]);
  expect(await scrolled(page)).toEqual({ view: 100, page: 0 });
  await page.touchscreen.tap(...(await centreOf(page, "Button 9")));
  expect(await takeLog(page)).toEqual([9]);
  await swipe(page, await centreOf(page, "Button 11"), [0, -100]);
  expect(await scrolled(page)).toEqual({ view: 159, page: 0 });
  await swipe(page, await centreOf(page, "Button 13"), [0, -100]);
  await page.waitForFunction(() => window.scrollY > 0);
});

test("a scale follows a finger and the keyboard, and says its value", async () => {
  const page = await openScrolling({ hasTouch: true });
  const slider = page.getByRole("slider", { name: "Volume" });
  const { x, y } = await slider.boundingBox();
  await swipe(page, [x + 19, y + 9], [80, 0]);
  await settle(page);
  expect(await slider.getAttribute("aria-valuenow")).toBe("40");
  await page.keyboard.press("ArrowRight");
  await settle(page);
  expect(await slider.getAttribute("aria-valuenow")).toBe("41");
});

test("axe-core has nothing to report", async () => {
  const page = await openScrolling();
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run("#holder"));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
