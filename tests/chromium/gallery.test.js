import axe from "axe-core";
import { settle, useChromium } from "./harness.js";

const harness = useChromium(`${__dirname}/../../examples`);

async function openGallery() {
  const page = await harness.open({ viewport: { width: 1000, height: 1400 } });
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  await named("button", "Open...").waitFor();
  return { page, named };
}

test("its menus lead to dialogs, and to another look", async () => {
  const { page, named } = await openGallery();
  for (const entry of ["Dialogs", "Prompt..."]) await named("menuitem", entry).click();
  await named("textbox", "Your login name").waitFor();
  await page.keyboard.type("root\n");
  await page.getByText('The prompt dialog says "root".').waitFor();

  const picture = () => page.locator("#gallery").evaluate((canvas) => canvas.toDataURL());
  await named("menuitem", "Look").click();
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
  const before = await picture();
  await named("menuitemradio", "Motif").click();
  await page.getByText("Try anything.").waitFor();
  expect(await picture()).not.toBe(before);
});

test("the playground follows its resource file, and a warning leads to its line", async () => {
  const { page, named } = await openGallery();
  await named("textbox", "Playground.ad").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("*save.label: Keep\n*save.iconPlacement: askew");
  await named("button", "Keep").waitFor();
  await page.getByRole("option", { name: /^Line 21: iconPlacement: .*"askew"/ }).click();
  await named("textbox", "Playground.ad").focus();
  await settle(page);
  const selection = (field) => field.value.slice(field.selectionStart, field.selectionEnd);
  expect(await named("textbox", "Playground.ad").evaluate(selection)).toBe(
    "*save.iconPlacement: askew",
  );
});

test("the inspector picks a widget, names the line that set a resource, and changes it", async () => {
  const { page, named } = await openGallery();
  for (const entry of ["File", "Inspect..."]) await named("menuitem", entry).click();
  await named("button", "Pick a widget").click();
  await named("button", "DtMenuButton").click();
  await page.getByText("action  (DtMenuButton)").waitFor();
  await page.getByRole("option", { name: /^background +#aeb2c3 +CDE.ad:\d+$/ }).click();
  await page.getByRole("textbox", { name: /^background/ }).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type("gold\n");
  const row = page.getByRole("option", { name: /^background +#ffd700/ });
  expect(await row.getAttribute("aria-label")).toMatch(/the program, over CDE.ad:\d+$/);
});
