import { build } from "esbuild";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as Xm from "xm-canvas";
import { openHeadlessDisplay, screenshot } from "xm-canvas/node";
import { settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();

test("the mirror follows names, states and visibility, and keeps labels as text", async () => {
  const page = await harness.open();
  await page.evaluate(() => {
    const { Xm } = window;
    const { Open, Save, Cut, Copy } = window.toolbar({ args: { allowShellResize: true } });
    Xm.XtSetValues(Open, { iconPlacement: "iconOnly" });
    Xm.XtSetSensitive(Save, false);
    Xm.XtUnmanageChild(Cut);
    Xm.XtSetValues(Copy, {
      label: "<img src=x>",
      translations: "<Btn1Down>: XmToggle() XmNotify()",
      set: true,
    });
  });
  await settle(page);
  expect(
    (await page.locator("#holder").ariaSnapshot()).split("\n").map((line) => line.trim()),
  ).toEqual([
    '- group "demo":',
    '- button "Open"',
    '- button "Save" [disabled]',
    '- button "<img src=x>" [pressed]',
    '- group "pad"',
  ]);
  expect(await page.locator("img").count()).toBe(0);
});

test("a screen reader can focus and press a button, but not an insensitive one", async () => {
  const page = await harness.open();
  await page.evaluate(() => window.Xm.XtSetSensitive(window.toolbar().Save, false));
  await page.getByRole("button", { name: "Copy" }).focus();
  for (const name of ["Open", "Save"])
    await page.getByRole("button", { name }).evaluate((element) => element.click());
  expect([
    await takeLog(page),
    await page.evaluate(() => window.Xm.XmGetFocusWidget(window.ui.top).name),
  ]).toEqual([["Open"], "Copy"]);
});

test("a popup floats outside the canvas and its clipping container", async () => {
  const page = await harness.open();
  await page.evaluate(() => {
    const { Xm } = window;
    Object.assign(document.querySelector("#holder").style, {
      width: "100px",
      overflow: "hidden",
      transform: "translateX(10px)",
    });
    const shell = Xm.XtCreatePopupShell("tip", Xm.OverrideShell, window.toolbar().Open, {
      x: 300,
      y: 250,
      borderWidth: 0,
    });
    Xm.XtCreateManagedWidget("Far", Xm.IconButton, shell, {
      activateCallback: () => Xm.XtPopdown(shell),
    });
    Xm.XtPopup(shell);
  });
  const far = page.getByRole("button", { name: "Far" });
  expect(await far.boundingBox()).toMatchObject({ x: 310, y: 270 });
  await far.click();
  expect(await page.locator("canvas").count()).toBe(1);
});

test("two applications share a page", async () => {
  const page = await harness.open();
  await page.evaluate(() => {
    window.toolbar({ name: "first" });
    window.toolbar({
      name: "second",
      resources: "*Open.label: Other",
      canvas: document.body.appendChild(document.createElement("canvas")),
    });
  });
  await page.getByRole("group", { name: "first" }).getByRole("button", { name: "Save" }).click();
  await page.getByRole("button", { name: "Other" }).click();
  await page.keyboard.press("Enter");
  expect(await takeLog(page)).toEqual(["Save", "Open", "Open"]);
});

test("an idle application asks for no frames, and a destroyed one leaves nothing behind", async () => {
  const page = await harness.open();
  const outcome = await page.evaluate(async () => {
    const { Xm } = window;
    const nextFrame = window.requestAnimationFrame.bind(window);
    const frames = () => new Promise((resolve) => nextFrame(() => nextFrame(resolve)));
    const counts = { listeners: 0, frames: 0 };
    const count = (owner, method, name, step) => {
      const original = owner[method];
      owner[method] = function (...args) {
        counts[name] += step;
        return original.apply(this, args);
      };
    };
    count(EventTarget.prototype, "addEventListener", "listeners", 1);
    count(EventTarget.prototype, "removeEventListener", "listeners", -1);
    count(window, "requestAnimationFrame", "frames", 1);
    const describePage = () =>
      document.body.innerHTML.replace(/ (width|height)="\d+"| style=""/g, "");
    const before = describePage();

    const { top, display } = window.toolbar();
    Xm.XtPopup(Xm.XtCreatePopupShell("popup", Xm.TransientShell, top, { width: 9, height: 9 }));
    await frames();
    await frames();
    counts.frames = 0;
    await frames();
    const idleFrames = counts.frames;
    Xm.XtAppAddTimeOut(top.app, 1000, () => {});
    Xm.XtDestroyApplicationContext(top.app);
    return {
      idleFrames,
      listeners: counts.listeners,
      timers: display.clock.pending,
      page: describePage() === before || describePage(),
    };
  });
  expect(outcome).toEqual({ idleFrames: 0, listeners: 0, timers: 0, page: true });
});

test("one call fetches a resource file, its includes and its images; a failure names its URL", async () => {
  const display = openHeadlessDisplay({ width: 3, height: 2 });
  Xm.XFillRectangle(
    display,
    display.root,
    Xm.XCreateGC(display, display.root, { foreground: 0x123456 }),
    0,
    0,
    3,
    2,
  );
  const files = {
    "App.ad":
      '#include "theme/colors"\n#ifdef DARK\n#include "never"\n#endif\n#include "gone"\n*a.pixmap: ../page.xbm\n*d.pixmap: lost.xpm',
    "theme/colors": Buffer.from(
      "\ufeff#define LIGHT\n*b.pixmap: dot #1.png\n*c.pixmap: dot.svg",
      "utf16le",
    ),
    "theme/dot #1.png": screenshot(display),
    "theme/dot.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="#abcdef"/></svg>',
  };
  mkdirSync(join(harness.folder, "app/theme"), { recursive: true });
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(harness.folder, "app", name), content);

  const page = await harness.open();
  const { icons, warnings, failures } = await page.evaluate(async () => {
    const { Xm } = window;
    const [fetched, warnings] = [
      await Xm.fetchResources("app/App.ad?v=2", { images: ["../flag.xbm"] }),
      [],
    ];
    const top = Xm.XtAppInitialize("App", {
      display: Xm.XOpenDisplay("canvas"),
      warningHandler: (message) => warnings.push(message),
      ...fetched,
    });
    const buttons = [["a"], ["b"], ["c"], ["d"], ["e", { pixmap: "../flag.xbm" }]].map(
      ([name, args]) => Xm.XmCreateIconButton(top, name, args),
    );
    return {
      warnings,
      failures: fetched.failures,
      icons: buttons.map(({ pixmap }) => pixmap && [pixmap.width, Xm.XGetPixel(pixmap, 0, 0)]),
    };
  });
  const app = `${harness.address}app`;
  expect(icons).toEqual([[16, 0xc4c4c4], [3, 0x123456], [4, 0xabcdef], 0, [13, 0]]);
  expect(failures).toEqual([
    `cannot load ${app}/gone: 404 Not Found`,
    `cannot load ${app}/lost.xpm: 404 Not Found`,
  ]);
  expect(warnings).toEqual([
    `${app}/App.ad:5: ${failures[0]}`,
    expect.stringMatching(/App.ad:7: app.d: pixmap: .*cannot load .*lost.xpm: 404/),
  ]);
});

test("the README's program runs", async () => {
  const [, program] = /^```ts\n(.*?)^```/ms.exec(
    readFileSync(`${__dirname}/../../README.md`, "utf8"),
  );
  const { outputFiles } = await build({
    stdin: { contents: program, loader: "ts", resolveDir: __dirname },
    alias: { "xm-canvas": `${__dirname}/../../src/index.ts` },
    bundle: true,
    write: false,
  });
  const page = await harness.open();
  await page.evaluate(outputFiles[0].text);
  const [message] = await Promise.all([
    page.waitForEvent("console"),
    page.getByRole("button", { name: "Open" }).click(),
  ]);
  expect(message.text()).toBe("Opened");
});
