import axe from "axe-core";
import { readdirSync } from "node:fs";
import { centreOf, settle, useChromium } from "./harness.js";

const EXAMPLES = `${__dirname}/../../examples`;
const harness = useChromium(EXAMPLES);

test("the toolbar works by mouse and keyboard, under a strict Content-Security-Policy", async () => {
  const page = await harness.open();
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
