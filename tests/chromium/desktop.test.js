import { settle, useChromium } from "./harness.js";

const harness = useChromium();

const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);

/** A desktop with a text field in each of two windows. */
function openDesktop(options) {
  const { Xm } = window;
  const display = Xm.XOpenDesktop("canvas", options);
  const top = Xm.XtAppInitialize("Demo", { display });
  const other = Xm.XtCreatePopupShell("other", Xm.TopLevelShell, top, { x: 100, y: 100 });
  const [first, second] = Object.entries({ first: top, second: other }).map(([name, shell]) =>
    Xm.XtCreateManagedWidget(name, Xm.TextField, shell),
  );
  Xm.XtRealizeWidget(top);
  Xm.XtPopup(other);
  Xm.XSync(display);
  window.ui = { display, top, other, first, second };
}

test.each([true, false])(
  "each window of a desktop takes text, with accessibility %s",
  async (accessibility) => {
    const page = await harness.open({ deviceScaleFactor: 2 });
    await page.evaluate(openDesktop, { accessibility });
    const { x, y, width } = await page.locator("canvas").boundingBox();
    expect([width, await page.evaluate(() => document.querySelector("canvas").width)]).toEqual([
      300, 600,
    ]);
    await page.mouse.click(x + 150, y + 115);
    const session = await page.context().newCDPSession(page);
    await session.send("Input.imeSetComposition", {
      text: "に",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.keyboard.insertText("日");
    expect(await page.getByRole("textbox", { name: "second" }).boundingBox()).toMatchObject({
      x: x + 100,
      y: y + 100,
    });
    await page.keyboard.press("Control+F6");
    await page.keyboard.type("one");
    expect(
      await page.evaluate(() => [window.ui.first, window.ui.second].map(window.Xm.XmTextGetString)),
    ).toEqual(["one", "日"]);
  },
);

test("a desktop follows its container, keeps its windows in reach, and leaves nothing behind", async () => {
  const page = await harness.open();
  const resize = (size) =>
    page.evaluate((style) => Object.assign(document.getElementById("holder").style, style), size);
  await resize({ width: "500px", height: "400px" });
  await page.evaluate(openDesktop, { fit: "container", background: "red" });
  await resize({ width: "100px", height: "90px" });
  await settle(page);
  expect(
    await page.evaluate(() => {
      const { display, other } = window.ui;
      const corner = [
        ...document.querySelector("canvas").getContext("2d").getImageData(0, 0, 1, 1).data,
      ];
      return [display.root.width, display.root.height, other.x, other.y, corner];
    }),
  ).toEqual([100, 90, 75, 82, [255, 0, 0, 255]]);
  await page.evaluate(() => window.Xm.XtDestroyApplicationContext(window.ui.top.app));
  expect(await page.locator("#holder *").count()).toBe(1);
});

test("a title is kept up to date in the mirror", async () => {
  const page = await harness.open();
  await page.evaluate(openDesktop, {});
  await page.evaluate(() => window.Xm.XtSetValues(window.ui.other, { title: "Renamed" }));
  await settle(page);
  expect(
    await page
      .getByRole("dialog", { name: "Renamed" })
      .getByRole("group", { name: "Frame of Renamed" })
      .count(),
  ).toBe(1);
});

test("only a modal dialog takes the focus from the page, and it gives it back", async () => {
  const page = await harness.open();
  const show = (dialogStyle) =>
    page.evaluate((dialogStyle) => {
      const { Xm, toolbar } = window;
      const { top } = window.ui ?? toolbar();
      Xm.XtManageChild(Xm.XmCreateMessageDialog(top, "message", { dialogStyle }));
      Xm.XSync(top.display);
    }, dialogStyle);
  await page.locator("#after").focus();
  await show("dialog_modeless");
  expect(await focused(page)).toBe("after");
  await show("dialog_full_application_modal");
  expect(await focused(page)).toBe("OK");
  await page.keyboard.press("Escape");
  expect(await focused(page)).toBe("after");
});

test("a screen reader's clicks work a frame and an icon", async () => {
  const page = await harness.open();
  await page.evaluate(openDesktop, {});
  const other = page.getByRole("dialog", { name: "other" });
  await other.getByRole("button", { name: "Minimize" }).dispatchEvent("click");
  expect(await other.count()).toBe(0);
  await page.getByRole("button", { name: "other" }).dispatchEvent("click");
  await other.getByRole("button", { name: "Window menu" }).dispatchEvent("click");
  await page.getByRole("menuitem", { name: "Close" }).dispatchEvent("click");
  expect(await page.evaluate(() => window.ui.other.beingDestroyed)).toBe(true);
});

test("a finger drags a frame, and taps its way through the window menu", async () => {
  const page = await harness.open({ hasTouch: true });
  await page.evaluate(openDesktop, {});
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: 150, y: 112 });
  for (const x of [160, 180]) await touch("touchMove", { x, y: 112 });
  await touch("touchEnd");
  expect(await page.evaluate(() => window.ui.other.x)).toBe(130);
  await page.getByRole("dialog").getByRole("button", { name: "Window menu" }).tap();
  await page.getByRole("menuitem", { name: "Minimize" }).tap();
  expect(await page.evaluate(() => window.ui.other.iconic)).toBe(true);
});
