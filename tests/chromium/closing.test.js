import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel);

/** A small application whose dialog lies outside it, over a large button of the page. */
async function openDialog({ dialogStyle = "dialog_modeless", from = "application", hasTouch }) {
  const page = await harness.open({ hasTouch });
  await page.evaluate(() => {
    const { Xm, log } = window;
    const beneath = document.body.appendChild(document.createElement("button"));
    beneath.ariaLabel = "beneath";
    Object.assign(beneath.style, { display: "block", width: "600px", height: "400px" });
    for (const type of ["mousedown", "click", "dblclick"])
      beneath.addEventListener(type, () => log.push(`${type} beneath`));
    // On a busy machine, the two clicks can come far apart.
    const resources = "Mwm*doubleClickTime: 10000";
    const top = Xm.XtAppInitialize("Demo", { display: Xm.XOpenDisplay("canvas"), resources });
    Xm.XtCreateManagedWidget("field", Xm.TextField, top);
    Xm.XtRealizeWidget(top);
    window.ui = { top };
  });
  await settle(page);
  if (from === "page") await page.locator("#after").focus();
  else await page.getByRole("textbox", { name: "field" }).focus();
  await page.evaluate((dialogStyle) => {
    const { Xm, ui } = window;
    const args = { dialogStyle, defaultPosition: false, x: 200, y: 200 };
    ui.dialog = Xm.XmCreateMessageDialog(ui.top, "message", args);
    Xm.XtManageChild(ui.dialog);
  }, dialogStyle);
  await settle(page);
  return page;
}

async function expectClosed(page, holder) {
  await settle(page);
  expect(await page.getByRole("button", { name: "OK" }).count()).toBe(0);
  expect(await focused(page)).toBe(holder);
  expect(await takeLog(page)).toEqual([]);
}

describe.each([
  ["the application", "field", {}],
  ["the page", "after", { from: "page", dialogStyle: "dialog_full_application_modal" }],
])("the focus returns to %s, and nothing beneath the dialog is pressed", (_, holder, options) => {
  test("after Close in the window menu", async () => {
    const page = await openDialog(options);
    await page.mouse.click(...(await centreOf(page, "Window menu")));
    await page.mouse.click(...(await centreOf(page, "Close", "menuitem")));
    await expectClosed(page, holder);
  });

  test("after a double click on the window menu's button", async () => {
    const page = await openDialog(options);
    await page.mouse.dblclick(...(await centreOf(page, "Window menu")));
    await expectClosed(page, holder);
  });

  test("after a press that the program answers by closing it", async () => {
    const page = await openDialog(options);
    await page.evaluate(() => {
      const { Xm, ui } = window;
      const help = Xm.XtNameToWidget(ui.dialog, "Help");
      Xm.XtAddCallback(help, "armCallback", () => Xm.XtUnmanageChild(ui.dialog));
    });
    await page.mouse.click(...(await centreOf(page, "Help")));
    await expectClosed(page, holder);
  });

  test("after a finger's tap on Cancel", async () => {
    const page = await openDialog({ ...options, hasTouch: true });
    await page.touchscreen.tap(...(await centreOf(page, "Cancel")));
    await expectClosed(page, holder);
  });
});

test("the next click, where the dialog was, is the page's", async () => {
  const page = await openDialog({});
  const point = await centreOf(page, "Window menu");
  await page.mouse.dblclick(...point);
  await page.mouse.click(...point);
  expect(await takeLog(page)).toEqual(["mousedown beneath", "click beneath"]);
  expect(await focused(page)).toBe("beneath");
});
