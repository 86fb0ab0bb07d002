// A scene in which something throws must not pass for one that went well.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { playScene } from "../../tools/scenes/player.js";

function fail() {
  throw new Error("broken");
}

/** Plays `line` on a realized button, after `sabotage` has had the button. */
function playWith(sabotage, line) {
  const lines = [];
  const stage = {
    display: openHeadlessDisplay(),
    resolve: (file) => file,
    print: (printed) => lines.push(printed),
    snap: (top) => sabotage(Xm.XtNameToWidget(top, "button")),
  };
  const scene = `add button XmCreatePushButton top\nrealize\nmove button\nsnap\n${line}\nmark end`;
  try {
    playScene(scene, stage);
    return { lines };
  } catch (error) {
    return { lines, error };
  }
}

test.each([
  ["a callback", (button) => Xm.XtAddCallback(button, Xm.XmNactivateCallback, fail), "click 1"],
  [
    "an action",
    (button) => {
      Xm.XtAppAddActions(button.app, { Fail: fail });
      Xm.XtOverrideTranslations(button, Xm.XtParseTranslationTable("<Btn3Down>: Fail()"));
    },
    "click 3",
  ],
  [
    "an event handler",
    (button) => Xm.XtAddEventHandler(button, Xm.ButtonPressMask, false, fail),
    "click 1",
  ],
  ["a timeout", (button) => Xm.XtAppAddTimeOut(button.app, 10, fail), "wait 20"],
  ["expose", (button) => (button.expose = fail), ""],
  ["resize", (button) => (button.resize = fail), "resize top 90 90"],
  ["setValues", (button) => (button.setValues = fail), "set button marginWidth=9"],
])("an exception in %s fails the scene, with a line that is compared", (_where, sabotage, line) => {
  const { lines, error } = playWith(sabotage, line);
  expect(String(error)).toContain("broken");
  expect(lines).toContainEqual(expect.stringMatching(/^exception ".*broken/));
});

test("a warning does not fail the scene", () => {
  const { lines, error } = playWith(() => {}, "set button background=nonesuch");
  expect(error).toBeUndefined();
  expect(lines).toContainEqual(expect.stringMatching(/^# warning .*nonesuch/));
});

test("the command fails, records the exception, and goes on to the next scene", () => {
  const folder = mkdtempSync(join(tmpdir(), "xm-canvas-scenes-"));
  const inFolder = (name) => join(folder, name);
  try {
    writeFileSync(inFolder("bad.scene"), "call XtManageChild @nobody\n");
    writeFileSync(inFolder("good.scene"), "mark played\n");
    const paths = [folder, inFolder("bad.scene"), inFolder("good.scene")];
    const { status } = spawnSync(
      process.execPath,
      ["tools/run.js", "tools/scenes/main.ts", ...paths],
      { cwd: join(__dirname, "../..") },
    );
    expect(status).toBe(1);
    expect(readFileSync(inFolder("bad.txt"), "utf8")).toMatch(/^exception .*no such widget/);
    expect(readFileSync(inFolder("good.txt"), "utf8")).toBe("mark played\n");
  } finally {
    rmSync(folder, { recursive: true });
  }
});
