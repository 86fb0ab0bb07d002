import axe from "axe-core";
import { readFileSync } from "node:fs";
import { settle, useChromium } from "./harness.js";

const harness = useChromium(`${__dirname}/../../examples`);

async function openEditor() {
  const page = await harness.open({ viewport: { width: 800, height: 760 } }, "editor.html");
  await page.getByText("Opened welcome.txt").waitFor();
  const named = (role, name, within = page) => within.getByRole(role, { name, exact: true });
  const dialog = (title) => page.locator(`[role$=dialog][aria-label="Editor - ${title}"]`);
  const text = named("textbox", "text");
  await text.click();
  return {
    page,
    named,
    dialog,
    click: (name, title) => named("button", name, title ? dialog(title) : page).click(),
    async choose(menu, item) {
      await named("menuitem", menu).click();
      await page
        .locator("[role^=menuitem]")
        .and(page.getByLabel(item, { exact: true }))
        .click();
    },
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
      await settle(page);
    },
    async retype(words) {
      await page.keyboard.press("Control+a");
      await page.keyboard.type(words);
    },
    contents: () => settle(page).then(() => text.inputValue()),
    message: () => settle(page).then(() => page.getByRole("status").textContent()),
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  };
}

test("the keyboard alone edits, finds, changes and saves", async () => {
  const { page, dialog, keys, retype, contents, message, violations } = await openEditor();
  expect(await violations()).toEqual([]);
  await retype("one cat\ntwo cats");
  await keys("Control+f");
  await dialog("Find/Change").waitFor();
  await page.keyboard.type("cat");
  await keys("Enter", "Tab");
  await page.keyboard.type("dog");
  expect(await violations()).toEqual([]);
  await keys("Tab", "ArrowRight", "ArrowRight", "Space", "Escape");
  expect(await contents()).toBe("one dog\ntwo dogs");

  await keys("Control+z", "Control+l", "2", "Enter", "Insert", "T", "Alt+f", "s");
  expect([await contents(), await message()]).toEqual(["one cat\nTwo cats", "Saved welcome.txt"]);
  await page.reload();
  await page.getByText("Opened welcome.txt").waitFor();
  expect(await contents()).toBe("one cat\nTwo cats");
});

test("the mouse checks spelling, formats, and cuts and undoes", async () => {
  const { named, click, choose, keys, retype, contents, violations } = await openEditor();
  await retype("teh end wich came");
  await click("Spell");
  await named("option", "wich").click();
  await named("textbox", "Change To:").click();
  await retype("which");
  expect(await violations()).toEqual([]);
  await click("Change All", "Spell");
  await click("Close", "Spell");

  await choose("Tools", "Format...");
  await named("textbox", "Right Margin:").click();
  await retype("x");
  await click("All", "Format Settings");
  await named("button", "OK").waitFor();
  expect(await violations()).toEqual([]);
  await click("OK", "Information");
  await named("textbox", "Right Margin:").click();
  await retype("11");
  await named("radio", "Right Align").click();
  await click("All", "Format Settings");
  expect(await violations()).toEqual([]);
  await click("Close", "Format Settings");
  expect(await contents()).toBe("    teh end\n which came");

  expect(await named("button", "Cut").isDisabled()).toBe(true);
  await choose("Edit", "Select All");
  await click("Cut");
  expect(await contents()).toBe("");
  await click("Undo");
  await keys("!");
  expect(await contents()).toBe("    teh end\n which came!");
});

test("the file box opens and saves, and no change is lost without a question", async () => {
  const { page, dialog, click, choose, keys, retype, contents, message, violations } =
    await openEditor();
  await retype("draft");
  await click("New");
  await dialog("Unsaved Changes").waitFor();
  expect(await violations()).toEqual([]);
  await keys("Escape");
  expect(await contents()).toBe("draft");

  await choose("File", "Save As...");
  await dialog("Save As").waitFor();
  await page.keyboard.type("notes.txt\n");
  await click("Cancel", "File Exists");
  await keys("Control+Shift+s");
  await dialog("Save As").waitFor();
  await page.keyboard.type("draft.txt\n");
  expect(await message()).toBe("Saved draft.txt");

  await keys("s", "Control+o");
  await click("Discard", "Unsaved Changes");
  await page.getByRole("option", { name: "draft.txt" }).waitFor();
  expect(await violations()).toEqual([]);
  await page.getByRole("option", { name: "notes.txt" }).dblclick();
  expect([await message(), await contents()]).toEqual([
    "Opened notes.txt",
    expect.stringMatching(/^To do/),
  ]);

  await keys("x");
  const leaving = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await leaving).type()).toBe("beforeunload");
  await (await leaving).dismiss();
});

test("a key pressed between a dialog's closing and the next frame is not lost", async () => {
  const { page, dialog, click, retype } = await openEditor();
  await retype("draft");
  await click("New");
  await dialog("Unsaved Changes").waitFor();
  await page.evaluate(() => {
    window.requestAnimationFrame = () => 0;
  });
  await click("Cancel", "Unsaved Changes");
  expect(await page.evaluate(() => document.activeElement.tagName)).not.toBe("BODY");
});

test("a file from the user's disk goes back to it in its own encoding", async () => {
  const { page, click, choose, keys, contents, message } = await openEditor();
  const bytesOf = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  await keys("x");
  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    choose("File", "Import..."),
  ]);
  await picker.setFiles({ name: "old.txt", mimeType: "text/plain", buffer: bytesOf("é 😀\r\n") });
  await click("Discard", "Unsaved Changes");
  expect([await message(), await contents()]).toEqual(["Imported old.txt", "é 😀\n"]);

  await keys("a", "Enter");
  const [download] = await Promise.all([page.waitForEvent("download"), choose("File", "Download")]);
  expect(download.suggestedFilename()).toBe("old.txt");
  expect(readFileSync(await download.path())).toEqual(bytesOf("a\r\né 😀\r\n"));
});

test("a save that the browser's storage cannot hold is reported, and the text stays unsaved", async () => {
  const { page, dialog, click, keys } = await openEditor();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await keys("x", "Control+s");
  await click("OK", "Error");
  await click("New");
  expect(await settle(page).then(() => dialog("Unsaved Changes").count())).toBe(1);
});

test("Ctrl+S saves while the Find dialog has the keyboard", async () => {
  const { dialog, keys, retype, message } = await openEditor();
  await retype("kept");
  await keys("Control+f");
  await dialog("Find/Change").waitFor();
  await keys("Control+s");
  expect(await message()).toBe("Saved welcome.txt");
});
