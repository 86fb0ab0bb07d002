import axe from "axe-core";
import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

/** A labelled spin box and two combo boxes, on a canvas that is too small for their lists. */
async function openForm(contextOptions) {
  const page = await harness.open(contextOptions);
  await page.evaluate(() => {
    const { Xm, log } = window;
    const display = Xm.XOpenDisplay(document.querySelector("canvas"), {
      clock: new Xm.VirtualClock(),
    });
    const top = Xm.XtAppInitialize("Demo", { display });
    const column = Xm.XtCreateManagedWidget("column", Xm.RowColumn, top);
    const combo = {
      items: ["Red", "Orange", "Yellow", "Green", "Blue", "Indigo", "Violet"],
      visibleItemCount: 5,
      selectedItem: "Red",
      selectionCallback: (box, _client, data) => log.push(`${box.name} ${data.item_or_text}`),
    };
    Xm.XtCreateManagedWidget("Copies", Xm.Label, column);
    Xm.XtCreateManagedWidget("spin", Xm.DtSpinBox, column, {
      spinBoxChildType: Xm.DtNUMERIC,
      position: 3,
    });
    Xm.XtCreateManagedWidget("ink", Xm.DtComboBox, column, {
      ...combo,
      comboBoxType: Xm.DtDROP_DOWN_COMBO_BOX,
    });
    Xm.XtCreateManagedWidget("paper", Xm.DtComboBox, column, combo);
    Xm.XtRealizeWidget(top);
    window.showDialog = () => {
      const dialog = Xm.XmCreateFormDialog(top, "dialog", {
        dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL,
      });
      Xm.XtCreateManagedWidget("border", Xm.DtComboBox, dialog, combo);
      Xm.XtManageChild(dialog);
    };
  });
  await settle(page);
  return page;
}

async function arrowOf(page, name) {
  const { x, y, width, height } = await page.getByRole("combobox", { name }).boundingBox();
  return [x + width + 10, y + height / 2];
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  await settle(page);
}

/** The focused element's role and name, and those of its active descendant. */
async function focused(page) {
  await settle(page);
  return page.evaluate(() =>
    [document.activeElement, document.activeElement.ariaActiveDescendantElement]
      .filter(Boolean)
      .map((element) => element.id || `${element.role} ${element.ariaLabel}`),
  );
}

test("a spin box is a spinbutton, named by its label, that keys and typing change", async () => {
  const page = await openForm();
  const spin = page.getByRole("spinbutton", { name: "Copies" });
  await page.mouse.click(...(await centreOf(page, "Copies", "spinbutton")));
  await press(page, "ArrowUp", "ArrowUp");
  expect(await spin.getAttribute("aria-valuenow")).toBe("5");
  await press(page, "Control+a", "9", "Enter");
  expect(await spin.getAttribute("aria-valuenow")).toBe("9");
});

test("the list floats over the page, and the mouse chooses from it", async () => {
  const page = await openForm();
  await page.mouse.click(...(await arrowOf(page, "paper")));
  const [x, y] = await centreOf(page, "Green", "option");
  const canvas = await page.locator("#holder > canvas").first().boundingBox();
  expect(y).toBeGreaterThan(canvas.y + canvas.height);
  await page.mouse.click(x, y);
  expect(await focused(page)).toEqual(["combobox paper"]);
  expect([await takeLog(page), await page.getByRole("listbox").count()]).toEqual([
    ["paper Green"],
    0,
  ]);
});

test("the keyboard works the list, which a screen reader can follow", async () => {
  const page = await openForm();
  await page.focus("#before");
  await press(page, "Tab", "Tab", "Tab", "Alt+ArrowDown", "ArrowDown");
  expect(await focused(page)).toEqual(["listbox paper", "option Orange"]);
  const combo = page.getByRole("combobox", { name: "paper", expanded: true });
  expect(await combo.evaluate((element) => element.ariaControlsElements[0].role)).toBe("listbox");
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ exclude: ["#before", "#after"] }, { runOnly: ["wcag2a", "wcag2aa"] }),
  );
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  await press(page, "Escape");
  expect(await focused(page)).toEqual(["combobox paper"]);
  await press(page, "Tab");
  expect(await focused(page)).toEqual(["after"]);
});

test("typing goes on while the list is up, and Tab takes it down", async () => {
  const page = await openForm();
  await page.mouse.click(...(await arrowOf(page, "ink")));
  await press(page, "End", "d", "y", "Tab");
  expect([await takeLog(page), await focused(page)]).toEqual([["ink Reddy"], ["combobox paper"]]);
});

test("a click on the page takes the list down, and is the page's", async () => {
  const page = await openForm();
  await page.mouse.click(...(await arrowOf(page, "paper")));
  await page.getByRole("listbox").waitFor();
  await page.mouse.click(20, 10);
  expect([await focused(page), await page.getByRole("listbox").count()]).toEqual([["before"], 0]);
});

test("the list stays within a low window, and a finger can choose from it", async () => {
  const page = await openForm({ viewport: { width: 400, height: 190 }, hasTouch: true });
  await page.touchscreen.tap(...(await arrowOf(page, "paper")));
  const { y, height } = await page.getByRole("listbox").boundingBox();
  expect(y + height).toBeLessThanOrEqual(190);
  await page.touchscreen.tap(...(await centreOf(page, "Yellow", "option")));
  expect(await takeLog(page)).toEqual(["paper Yellow"]);
});

test("it works in a modal dialog", async () => {
  const page = await openForm();
  await page.evaluate(() => window.showDialog());
  await page.mouse.click(...(await arrowOf(page, "border")));
  await page.mouse.click(...(await centreOf(page, "Blue", "option")));
  await press(page, "ArrowDown");
  expect([await takeLog(page), await focused(page)]).toEqual([
    ["border Blue", "border Indigo"],
    ["combobox border"],
  ]);
});
