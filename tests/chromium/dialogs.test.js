import { centreOf, settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

/** A page whose one button opens a modal dialog. */
async function openDialog(creator, args) {
  const page = await harness.open();
  await page.evaluate(
    ([creator, args]) => {
      const { Xm, log } = window;
      const display = Xm.XOpenDisplay(document.querySelector("canvas"));
      const files = { "notes.txt": "", "src/main.c": "", "src/two words.c": "" };
      const top = Xm.XtAppInitialize("Demo", { display, files });
      const open = Xm.XmCreatePushButton(top, "Open", { width: 500, height: 450, alignment: 0 });
      const dialog = Xm[creator](open, "dialog", {
        ...args,
        dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL,
        okCallback: (_dialog, _clientData, { value }) => log.push(`ok ${value}`),
        cancelCallback: () => log.push("cancel"),
      });
      Xm.XtAddCallback(open, "activateCallback", () => {
        log.push("open");
        Xm.XtManageChild(dialog);
      });
      Xm.XtManageChild(open);
      Xm.XtRealizeWidget(top);
    },
    [creator, args],
  );
  await settle(page);
  await page.mouse.click(20, 40);
  await settle(page);
  return page;
}

test("a question is announced, shuts out its window, and goes with Escape", async () => {
  const args = { dialogTitle: "Quit", messageString: "Save first?" };
  const page = await openDialog("XmCreateQuestionDialog", args);
  const dialog = page.getByRole("alertdialog", { name: "Quit" });
  expect(await dialog.getAttribute("aria-modal")).toBe("true");
  expect(await dialog.getAttribute("aria-description")).toBe("Save first?");
  await page.mouse.click(20, 60);
  await page.keyboard.press("Escape");
  await settle(page);
  expect(await takeLog(page)).toEqual(["open", "cancel"]);
  expect(await dialog.count()).toBe(0);
});

test("a file is picked with the mouse, from lists and fields that have names", async () => {
  const page = await openDialog("XmCreateFileSelectionDialog", { pathMode: "path_mode_relative" });
  await page.mouse.dblclick(...(await centreOf(page, "src", "option")));
  await settle(page);
  for (const [role, name] of [
    ["textbox", "Directory"],
    ["textbox", "Filter"],
    ["textbox", "Selection"],
    ["listbox", "Directories"],
    ["listbox", "Files"],
  ])
    expect([name, await page.getByRole(role, { name, exact: true }).count()]).toEqual([name, 1]);
  await page.mouse.dblclick(...(await centreOf(page, "two words.c", "option")));
  await settle(page);
  expect(await takeLog(page)).toEqual(["open", "ok /src/two words.c"]);
});
