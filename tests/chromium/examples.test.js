import axe from "axe-core";
import { readdirSync } from "node:fs";
import { centreOf, settle, useChromium } from "./harness.js";

const EXAMPLES = `${__dirname}/../../examples`;
const harness = useChromium(EXAMPLES);

test("the toolbar works by mouse and keyboard, under a strict Content-Security-Policy", async () => {
  const page = await harness.open({}, "toolbar.html");
  const status = () => page.locator("output").textContent();
  const undo = page.getByRole("button", { name: "Undo" });
  expect(await undo.isDisabled()).toBe(true);

  await page.getByRole("button", { name: "Open" }).click();
  expect([await status(), await undo.isDisabled()]).toEqual(["Opened the saved sketch.", false]);
  for (const key of ["ArrowLeft", "ArrowLeft", "Space"]) await page.keyboard.press(key);
  expect([await status(), await page.getByRole("button", { pressed: true }).count()]).toEqual([
    "Thick pen.",
    2,
  ]);

  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const [before, [x, y]] = [await picture(), await centreOf(page, "paper", "group")];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 30, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  expect([await status(), (await picture()) === before]).toEqual(["Drawing.", false]);
});

test("the preferences panel works by keyboard alone, and has the right roles", async () => {
  const page = await harness.open({}, "preferences.html");
  const panel = page.getByRole("group", { name: "Preferences" });
  await page.getByRole("checkbox", { name: "Rulers" }).waitFor();
  await page.getByRole("link", { name: "Editor" }).focus();
  for (const key of ["Tab", "Space", "ArrowDown", "Space", "Tab", "ArrowDown", "Space", "Enter"])
    await page.keyboard.press(key);
  expect(await page.locator("output").textContent()).toBe("Applied: Rulers, Millimetres");
  for (const key of ["ArrowDown", "Space", "Escape"]) await page.keyboard.press(key);
  await settle(page);
  expect((await panel.ariaSnapshot()).replace(/^ *- /gm, "").split("\n")).toEqual([
    'group "Preferences":',
    'group "View":',
    "paragraph: View",
    'checkbox "Grid"',
    'checkbox "Rulers" [checked]',
    'checkbox "Snap to grid"',
    'checkbox "Tool tips"',
    'group "Units":',
    "paragraph: Units",
    'radiogroup "Units":',
    'radio "Pixels"',
    'radio "Millimetres" [checked]',
    'radio "Inches"',
    'paragraph: "Back to: Rulers, Millimetres"',
    "separator",
    'button "Apply"',
    'button "Revert"',
  ]);
});

test("the preferences panel follows its grip", async () => {
  const page = await harness.open({ viewport: { width: 800, height: 700 } }, "preferences.html");
  const [, before] = await centreOf(page, "Apply");
  const { x, y, width, height } = await page.locator(".resizable").boundingBox();
  await page.mouse.move(x + width - 4, y + height - 4);
  await page.mouse.down();
  await page.mouse.move(x + width + 76, y + height + 56, { steps: 2 });
  await page.mouse.up();
  await settle(page);
  expect((await centreOf(page, "Apply"))[1] - before).toBe(60);
});

test.each(readdirSync(EXAMPLES, { recursive: true }).filter((file) => file.endsWith(".html")))(
  "axe-core has nothing to report on %s",
  async (file) => {
    const page = await harness.open({}, file);
    await page.getByRole("button").first().focus();
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  },
);
