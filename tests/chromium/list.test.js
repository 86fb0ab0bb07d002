import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

async function openList(count, contextOptions) {
  const page = await harness.open(contextOptions);
  await page.evaluate((count) => {
    const { Xm, log } = window;
    document.body.style.height = "3000px";
    const display = Xm.XOpenDisplay(document.querySelector("canvas"), {
      clock: new Xm.VirtualClock(),
    });
    const top = Xm.XtAppInitialize("Demo", { display });
    window.list = Xm.XmCreateScrolledList(top, "files", {
      items: Array.from({ length: count }, (_, at) => `file ${at + 1}`),
      visibleItemCount: 10,
      browseSelectionCallback: (_list, _clientData, { item }) => log.push(String(item)),
    });
    Xm.XtManageChild(window.list);
    Xm.XtRealizeWidget(top);
  }, count);
  await settle(page);
  return page;
}

/** The list's top position, and whether the page has moved. */
async function scrolled(page) {
  await settle(page);
  return page.evaluate(() => [window.list.topItemPosition, window.scrollY > 0]);
}

async function swipeUp(page, name) {
  const [x, y] = await centreOf(page, name, "option");
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (let step = 1; step <= 5; step++) await touch("touchMove", { x, y: y - 16 * step });
  await touch("touchEnd");
}

test("the mirror has the rows in view, and follows the keyboard", async () => {
  const page = await openList(5000);
  await page.mouse.click(...(await centreOf(page, "file 2", "option")));
  await page.keyboard.press("Control+End");
  await settle(page);
  expect(await takeLog(page)).toEqual(["file 2", "file 5000"]);
  expect(await page.getByRole("listbox", { name: "files" }).getByRole("option").count()).toBe(10);
  const current = await page.evaluate(() => {
    const { ariaPosInSet, ariaSetSize, ariaSelected } =
      document.activeElement.ariaActiveDescendantElement;
    return [ariaPosInSet, ariaSetSize, ariaSelected];
  });
  expect(current).toEqual(["5000", "5000", "true"]);
});

test("the wheel scrolls the list, and the page once the list is at its end", async () => {
  const page = await openList(13);
  await page.mouse.move(...(await centreOf(page, "file 5", "option")));
  await page.mouse.wheel(0, 120);
  expect(await scrolled(page)).toEqual([4, false]);
  await page.mouse.wheel(0, 120);
  await page.waitForFunction(() => window.scrollY > 0);
  expect(await scrolled(page)).toEqual([4, true]);
});

test("a finger scrolls the list without selecting, and a tap selects", async () => {
  const page = await openList(100, { hasTouch: true });
  await swipeUp(page, "file 9");
  expect(await scrolled(page)).toEqual([6, false]);
  await page.touchscreen.tap(...(await centreOf(page, "file 8", "option")));
  expect(await takeLog(page)).toEqual(["file 8"]);
});

test.each([
  ["has nothing more to show", 9, 1],
  ["is at its end", 12, 3],
])("a finger scrolls the page if the list %s", async (_why, count, top) => {
  const page = await openList(count, { hasTouch: true });
  await page.evaluate(() => window.Xm.XmListSetBottomPos(window.list, 0));
  await settle(page);
  await swipeUp(page, "file 9");
  expect(await scrolled(page)).toEqual([top, true]);
  expect(await takeLog(page)).toEqual([]);
});

test.each([1, 1.25, 2])(
  "scrolling at a pixel ratio of %d leaves what a repaint would",
  async (ratio) => {
    const page = await openList(100, { deviceScaleFactor: ratio });
    const [copied, repainted] = await page.evaluate(() => {
      const { Xm, list } = window;
      const picture = () => {
        Xm.XSync(list.display);
        return document.querySelector("canvas").toDataURL();
      };
      Xm.XtSetValues(list, { listSpacing: 1, selectedPositions: [8] });
      for (const top of [1, 2, 4, 3]) {
        Xm.XmListSetPos(list, top);
        picture();
      }
      const first = picture();
      list.redraw();
      return [first, picture()];
    });
    expect(copied === repainted).toBe(true);
  },
);
