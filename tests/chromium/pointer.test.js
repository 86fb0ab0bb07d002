import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

async function openToolbar(options, contextOptions) {
  const page = await harness.open(contextOptions);
  await page.evaluate((options) => {
    document.body.style.height = "3000px";
    window.toolbar(options);
  }, options);
  return page;
}

describe("hit-testing and the mirror follow the canvas", () => {
  const layouts = {
    "borders and padding": ({ style }) =>
      Object.assign(style, { border: "7px solid", padding: "11px 23px", boxSizing: "border-box" }),
    "a CSS width": ({ style }) => Object.assign(style, { width: "250px", padding: "9px" }),
    "a scaled ancestor": ({ parentNode, style }) =>
      Object.assign(parentNode.style, { transform: "scale(1.7, 2)", transformOrigin: "0 0" }) &&
      (style.border = "5px solid"),
    "a scrolled container": ({ parentNode, style }) => {
      Object.assign(parentNode.style, { height: "120px", overflow: "auto" });
      style.margin = "300px 40px";
      parentNode.scrollTop = 290;
    },
    "a shadow root": (canvas) => canvas.parentNode.attachShadow({ mode: "open" }).append(canvas),
  };

  test.each(Object.keys(layouts))("under %s", async (layout) => {
    const page = await harness.open();
    await page.evaluate(
      `window.canvas = document.querySelector("canvas"); (${layouts[layout]})(canvas); void toolbar({ canvas })`,
    );
    await settle(page);
    const { x, y, width, height } = await page.getByRole("button", { name: "Save" }).boundingBox();
    // Just inside two opposite corners, and then just outside one.
    for (const [atX, atY] of [
      [x + 1, y + 1],
      [x + width - 1, y + height - 1],
      [x + width + 2, y + height - 1],
    ]) {
      await page.mouse.click(atX, atY);
      await page.evaluate(() => window.ui.display.clock.advance(600));
    }
    expect(await takeLog(page)).toEqual(["Save", "Save"]);
  });
});

test("a tap activates one button, though another then takes its place", async () => {
  const page = await openToolbar({}, { hasTouch: true });
  await page.evaluate(() =>
    window.Xm.XtAddCallback(window.ui.Open, "activateCallback", window.Xm.XtUnmanageChild),
  );
  await page.touchscreen.tap(...(await centreOf(page, "Open")));
  await settle(page);
  expect(await takeLog(page)).toEqual(["Open"]);
  await page.getByRole("button", { name: "Save" }).evaluate((button) => button.click());
  expect(await takeLog(page)).toEqual(["Save"]);
});

test("a canvas that is put in the page later follows its container", async () => {
  const page = await harness.open();
  await page.evaluate(() => {
    const canvas = document.createElement("canvas");
    window.toolbar({ canvas, display: { fit: "container" } });
    const holder = document.querySelector("#holder");
    Object.assign(holder.style, { width: "400px", height: "300px" });
    holder.replaceChildren(canvas);
  });
  await settle(page);
  await settle(page);
  expect(await page.locator("canvas").boundingBox()).toMatchObject({ width: 400, height: 300 });
});

test("a popup shell takes the keyboard, and gives it back", async () => {
  const page = await openToolbar();
  await page.evaluate(() => {
    const { Xm, ui } = window;
    const popup = Xm.XtCreatePopupShell("popup", Xm.TransientShell, ui.top);
    Xm.XtCreateManagedWidget(
      "Close",
      Xm.PushButton,
      Xm.XtCreateManagedWidget("box", Xm.RowColumn, popup),
      {
        activateCallback: () => window.log.push("Close") && Xm.XtPopdown(popup),
      },
    );
    Xm.XtAddCallback(ui.Open, "activateCallback", () => Xm.XtPopup(popup, Xm.XtGrabExclusive));
  });
  await page.locator("#before").focus();
  for (const key of ["Tab", "Space", "Space", "Space"]) {
    await page.keyboard.press(key);
    await settle(page);
  }
  expect(await takeLog(page)).toEqual(["Open", "Close", "Open"]);
});

test("the shell can follow its container, growing and shrinking", async () => {
  const page = await harness.open();
  await page.evaluate(
    () => void window.toolbar({ display: { fit: "container" }, args: { minWidth: 150 } }),
  );
  for (const [width, height, expected] of [
    [400, 300, [400, 300]],
    [200, 250, [200, 250]],
    [100, 250, [150, 250]],
  ]) {
    await page.evaluate(
      ([width, height]) =>
        void Object.assign(document.querySelector("#holder").style, {
          width: `${width}px`,
          height: `${height}px`,
        }),
      [width, height],
    );
    await settle(page);
    const box = await page.locator("canvas").boundingBox();
    expect([
      await page.evaluate(() => [window.ui.box.width, window.ui.box.height]),
      [box.width, box.height],
    ]).toEqual([expected, expected]);
  }
});

test.each([
  ["a release outside the canvas", (page) => page.mouse.move(600, 500)],
  ["a release outside the window", (page) => page.mouse.move(-40, -40)],
  [
    "a cancelled pointer",
    (page) => page.locator("canvas").dispatchEvent("pointercancel", { pointerId: 1 }),
  ],
  ["the focus going elsewhere", (page) => page.locator("#after").focus()],
  [
    "the window losing the focus",
    (page) => page.evaluate(() => window.dispatchEvent(new Event("blur"))),
  ],
])("%s ends a press cleanly", async (_name, interrupt) => {
  const page = await openToolbar();
  const state = () =>
    page.evaluate(() => [window.ui.Open.set, Boolean(window.ui.display.pointer.grab)]);
  await page.mouse.move(...(await centreOf(page, "Open")));
  await page.mouse.down();
  expect(await state()).toEqual([true, true]);
  await interrupt(page);
  await page.mouse.up();
  expect([await state(), await takeLog(page)]).toEqual([[false, false], []]);
  await page.getByRole("button", { name: "Save" }).click();
  expect(await takeLog(page)).toEqual(["Save"]);
});

test("a double click has 500 ms", async () => {
  const page = await openToolbar();
  for (const pause of [450, 600, 550, 0]) {
    await page.getByRole("button", { name: "Open" }).click();
    await page.evaluate((pause) => window.ui.display.clock.advance(pause), pause);
  }
  expect(await takeLog(page)).toEqual(["Open", "Open twice", "Open", "Open"]);
});

describe("touch and pen", () => {
  async function swipe(page, [x, y]) {
    const session = await page.context().newCDPSession(page);
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    for (let step = 1; step <= 6; step++)
      await session.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: [{ x, y: y - 10 * step }],
      });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await settle(page);
    return page.evaluate(() => window.scrollY);
  }

  test("a tap activates, and a second is a double click", async () => {
    const page = await openToolbar({}, { hasTouch: true });
    const [x, y] = await centreOf(page, "Cut");
    await page.touchscreen.tap(x, y);
    await page.touchscreen.tap(x + 2, y - 1);
    expect(await takeLog(page)).toEqual(["Cut", "Cut twice"]);
  });

  test("a held finger posts a popup menu, and activates nothing", async () => {
    const page = await openToolbar({}, { hasTouch: true });
    await page.evaluate(() => {
      const { Xm, ui } = window;
      const popupEnabled = Xm.XmPOPUP_AUTOMATIC;
      Xm.XtCreateManagedWidget(
        "Rename",
        Xm.PushButton,
        Xm.XmCreatePopupMenu(ui.Open, "popup", { popupEnabled }),
        {
          activateCallback: () => window.log.push("Rename"),
        },
      );
    });
    const session = await page.context().newCDPSession(page);
    const [x, y] = await centreOf(page, "Open");
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
    await settle(page);
    await page.evaluate(() => window.ui.display.clock.advance(500));
    const entry = await centreOf(page, "Rename", "menuitem");
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await settle(page);
    expect(await takeLog(page)).toEqual([]);
    await page.touchscreen.tap(...entry);
    expect(await takeLog(page)).toEqual(["Rename"]);
  });

  test("a pen activates", async () => {
    const page = await openToolbar();
    const session = await page.context().newCDPSession(page);
    const [x, y] = await centreOf(page, "Cut");
    for (const type of ["mousePressed", "mouseReleased"])
      await session.send("Input.dispatchMouseEvent", {
        type,
        x,
        y,
        button: "left",
        clickCount: 1,
        pointerType: "pen",
      });
    expect(await takeLog(page)).toEqual(["Cut"]);
  });

  test("a swipe scrolls the page, unless the widget follows drags", async () => {
    const page = await openToolbar(
      { resources: "*pad.translations: <Btn1Motion>: Log(drag)\\n<Btn1Down>: Log(down)" },
      { hasTouch: true },
    );
    expect(await swipe(page, await centreOf(page, "pad", "group"))).toBe(0);
    expect(await takeLog(page)).toContain("drag");
    expect(await swipe(page, await centreOf(page, "Cut"))).toBeGreaterThan(0);
    expect([await takeLog(page), await page.evaluate(() => window.ui.Cut.set)]).toEqual([
      [],
      false,
    ]);
  });
});

test("the wheel clicks buttons 4 to 7 where they are bound, and scrolls the page elsewhere", async () => {
  const page = await openToolbar({
    resources:
      "*pad.translations: <Btn4Down>: Log(up)\\n<Btn5Down>: Log(down)\\n<BtnDown>7: Log(right)",
  });
  const turn = async (deltas) => {
    for (const [x, y] of deltas) await page.mouse.wheel(x, y);
    await settle(page);
    return takeLog(page);
  };
  await page.mouse.move(...(await centreOf(page, "pad", "group")));
  expect(
    await turn([
      [0, 100],
      [0, -120],
      [240, 0],
    ]),
  ).toEqual(["down", "up", "right", "right"]);
  expect(await turn(Array(12).fill([0, 10]))).toEqual(["down", "down"]);
  expect(await page.evaluate(() => window.scrollY)).toBe(0);
  await page.mouse.move(...(await centreOf(page, "Open")));
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => window.scrollY > 0);
});

test("the context menu is suppressed only where button 3 is bound", async () => {
  const page = await openToolbar({
    resources: "*Save.translations: #override <Btn3Down>: Log(three)",
  });
  await page.evaluate(() =>
    window.addEventListener("contextmenu", (event) =>
      window.log.push(event.defaultPrevented ? "no menu" : "menu"),
    ),
  );
  for (const name of ["Save", "Open"])
    await page.getByRole("button", { name }).click({ button: "right" });
  expect(await takeLog(page)).toEqual(["three", "no menu", "menu"]);
});
