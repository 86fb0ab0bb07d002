import axe from "axe-core";
import { centreOf, settle, useChromium } from "./harness.js";

const harness = useChromium(`${__dirname}/../../examples`);

async function openFiles(query) {
  const page = await harness.open({ viewport: { width: 900, height: 760 } }, `files.html${query}`);
  const named = (role, name) => page.getByRole(role, { name, exact: true });
  await named("option", "src/").waitFor();
  await page.evaluate(() => {
    window.unused = [];
    for (const type of ["keydown", "contextmenu"])
      addEventListener(type, (event) => {
        if (!event.defaultPrevented && !/^(Alt|Shift|Control)$/.test(event.key))
          window.unused.push(event.key ?? type);
      });
  });
  return {
    page,
    named,
    status: () => page.locator("output").textContent(),
    menus: () => page.getByRole("menu").count(),
    leftToBrowser: () => page.evaluate(() => window.unused.splice(0)),
    focused: () =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async drag([x, y], [toX, toY], button = "left") {
      await page.mouse.move(x, y);
      await page.mouse.down({ button });
      await page.mouse.move(toX, toY, { steps: 4 });
      await page.mouse.up({ button });
      await settle(page);
    },
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
    },
  };
}

describe.each([
  ["embedded", ""],
  ["on the desktop", "?desktop"],
])("the file browser, %s", (_, query) => {
  test("works by mouse", async () => {
    const { page, named, status, drag, leftToBrowser } = await openFiles(query);
    await named("option", "pictures/").dblclick();
    expect(await status()).toBe("2 entries in /home/pictures/");

    await named("button", "New folder").click();
    await page.keyboard.insertText("größer");
    await named("button", "OK").click();
    expect(await status()).toBe("Made größer/");

    await page.mouse.move(...(await centreOf(page, "File", "menuitem")));
    await page.mouse.down();
    await page.mouse.move(...(await centreOf(page, "Delete", "menuitem")), { steps: 4 });
    await page.mouse.up();
    await named("alertdialog", "Delete")
      .getByRole("button", { name: "Delete", exact: true })
      .click();
    expect(await status()).toBe("Deleted größer/");

    await named("option", "cat.xbm").click({ button: "right" });
    await named("menuitem", "Properties").click();
    const dialog = named("dialog", "Properties");
    expect(await dialog.textContent()).toMatch(/cat\.xbm.*6120/s);
    expect(await leftToBrowser()).toEqual([]);

    const before = await dialog.boundingBox();
    await drag([before.x + 60, before.y + 15], [before.x + 260, before.y + 55]);
    await drag([before.x + 202, before.y + 42], [before.x + 182, before.y + 32]);
    expect(await dialog.boundingBox()).toEqual({
      x: before.x + 180,
      y: before.y + 30,
      width: before.width + 20,
      height: before.height + 10,
    });
    await dialog.getByRole("button", { name: "Window menu" }).click();
    await named("menuitem", "Close").click();
    expect(await dialog.count()).toBe(0);
  });

  test("works by keyboard, and the focus comes back each time", async () => {
    const { page, named, status, keys, focused, leftToBrowser } = await openFiles(query);
    await named("link", "on a desktop").focus();
    await keys("Tab", "Tab", "ArrowDown");
    await leftToBrowser();
    await keys("F10");
    expect(await focused()).toBe("File");
    await keys("ArrowRight", "ArrowDown");
    expect(await focused()).toBe("Hidden files");
    await keys("Space");
    expect([await status(), await focused()]).toEqual(["7 entries in /home/", "/home/"]);

    await keys("Alt+f", "r");
    expect(await focused()).toBe("New name");
    await page.keyboard.type("src\n");
    expect(await named("alertdialog", "Bad name").textContent()).toMatch(/already/);
    await keys("Enter");
    expect(await focused()).toBe("New name");
    await page.keyboard.type("2\n");
    expect([await status(), await focused()]).toEqual(["Renamed to src2/", "/home/"]);

    await keys("Shift+F10");
    expect(await focused()).toBe("Open");
    await keys("Escape", "Control+i", "Control+F6");
    expect(await focused()).toBe("/home/");
    await keys("Control+F6", "Shift+Escape", "c");
    expect([await page.getByRole("dialog").count(), await focused()]).toEqual([0, "/home/"]);
    // Only the keys that type, which must reach the text element to give their characters.
    expect(await leftToBrowser()).toEqual([..."src2"]);
    await keys("Tab");
    expect(await focused()).toBe("the resource file");
  });

  test("keeps the user in a modal dialog", async () => {
    const { page, named, status, keys, focused, violations } = await openFiles(query);
    const folder = await centreOf(page, "letters/", "option");
    await named("button", "Rename").click();
    const visited = [];
    for (const key of ["Tab", "Tab", "Shift+Tab", "Shift+Tab", "Shift+Tab", "Tab"]) {
      await keys(key);
      visited.push(
        await page.evaluate(() => document.activeElement.closest("[role=dialog]")?.ariaLabel),
      );
    }
    expect(new Set(visited)).toEqual(new Set(["Rename"]));
    expect(await page.locator("[inert] [role=listbox]").count()).toBe(1);
    await page.mouse.dblclick(folder[0] - 190, folder[1]);
    expect(await status()).toBe("5 entries in /home/");
    expect(await violations()).toEqual([]);
    await keys("Escape");
    expect([await page.locator("[inert]").count(), await focused()]).toEqual([0, "Rename"]);
  });

  test("closes a menu when the user goes elsewhere in the page", async () => {
    const { page, named, menus, focused, violations } = await openFiles(query);
    await page.evaluate(() =>
      document
        .querySelector("h1")
        .addEventListener("pointerdown", (event) => event.stopPropagation()),
    );
    await named("menuitem", "File").click();
    expect([await menus(), await violations()]).toEqual([1, []]);
    await page.getByRole("heading").click();
    expect(await menus()).toBe(0);
    await named("menuitem", "View").click();
    await named("link", "Gallery").focus();
    await settle(page);
    expect([await menus(), await focused()]).toEqual([0, "Gallery"]);
  });

  test("has a menu that can be torn off into a framed window", async () => {
    const { named, status } = await openFiles(query);
    await named("menuitem", "File").click();
    await named("menuitem", "Tear off").click();
    await named("dialog", "File").getByRole("menuitem", { name: "Open" }).click();
    expect(await status()).toBe("2 entries in /home/letters/");
    await named("dialog", "File").getByRole("button", { name: "Window menu" }).dblclick();
    expect(await named("dialog", "File").count()).toBe(0);
  });

  test("keeps a torn-off menu's picture, window and keys", async () => {
    const { page, named, drag, keys, focused, leftToBrowser } = await openFiles(query);
    const torn = named("dialog", "File");
    await named("menuitem", "File").click();
    await named("menuitem", "Tear off").click();
    const { x, y } = await torn.boundingBox();
    await drag([x + 70, y + 15], [x + 270, y + 75]);
    await named("option", "notes.txt").click({ position: { x: 10, y: 5 } });
    const clip = await torn.boundingBox();
    const before = await page.screenshot({ clip });
    await named("menuitem", "File").click();
    await settle(page);
    expect((await page.screenshot({ clip })).equals(before)).toBe(true);

    await named("menuitem", "Tear off").click();
    await settle(page);
    expect(await torn.count()).toBe(1);
    await keys("Control+d");
    expect(await named("alertdialog", "Delete").count()).toBe(1);
    await keys("Escape");
    expect(await focused()).toBe("Delete");
    await keys("p");
    expect(await named("dialog", "Properties").count()).toBe(1);
    expect(await leftToBrowser()).toEqual([]);
  });
});

test("an embedded dialog can be dragged anywhere in the viewport, and works there", async () => {
  const { page, named, drag } = await openFiles("");
  await named("button", "Properties").click();
  const { x, y } = await named("dialog", "Properties").boundingBox();
  await drag([x + 60, y + 15], [65, 2]);
  expect(await named("dialog", "Properties").boundingBox()).toMatchObject({ x: 5, y: 0 });
  await named("button", "OK").click();
  expect(await page.getByRole("dialog").count()).toBe(0);
});

test("the desktop's main window is maximized, minimized and closed", async () => {
  const { page, named, keys, focused, status, violations } = await openFiles("?desktop");
  await named("button", "Maximize").click();
  expect(await named("group", "Files: /home/").boundingBox()).toEqual(
    await page.locator("canvas").boundingBox(),
  );
  await named("button", "Minimize").click();
  expect([await focused(), await page.getByRole("listbox").count()]).toEqual(["Files", 0]);
  expect(await violations()).toEqual([]);
  await keys("Enter", "Alt+F4", "Enter");
  expect([await status(), await page.getByRole("group").count()]).toEqual([
    expect.stringMatching(/^Closed/),
    0,
  ]);
});
