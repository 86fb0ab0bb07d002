import { build } from "esbuild";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { launchOptions } from "../../tools/chromium.js";
import { addressOf, serve } from "../../tools/server.js";

const PAGE = `<!doctype html><html lang="en"><title>Test</title><link rel="stylesheet" href="reset.css">
<body><input id="before" aria-label="before"><div id="holder"><canvas></canvas></div><input id="after" aria-label="after"><script src="library.js"></script>`;

/** Serves a folder, under the examples' strict policy, and opens its pages. Call it at the top of a test file. */
export function useChromium(folder) {
  const harness = { problems: [] };
  const contexts = [];
  let browser, server;

  beforeAll(async () => {
    harness.folder = folder ?? mkdtempSync(join(tmpdir(), "xm-canvas-"));
    if (!folder) {
      cpSync(`${__dirname}/../scenes/images`, harness.folder, { recursive: true });
      writeFileSync(join(harness.folder, "index.html"), PAGE);
      writeFileSync(
        join(harness.folder, "reset.css"),
        "body { margin: 0 } input { display: block; height: 20px; box-sizing: border-box } canvas { display: block }",
      );
      await build({
        entryPoints: [`${__dirname}/in-page.js`],
        bundle: true,
        outfile: join(harness.folder, "library.js"),
      });
    }
    [browser, server] = await Promise.all([
      chromium.launch(launchOptions()),
      serve(harness.folder, 0),
    ]);
    harness.address = addressOf(server);
  });

  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(harness.problems.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
    if (!folder) rmSync(harness.folder, { recursive: true });
  });

  harness.open = async (options = {}, path = "") => {
    const context = await browser.newContext({ viewport: { width: 700, height: 560 }, ...options });
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(15_000);
    page.on("pageerror", (error) => harness.problems.push(error.message));
    page.on("console", (message) => {
      if (
        ["error", "warning"].includes(message.type()) &&
        !/404|willReadFrequently/.test(message.text())
      )
        harness.problems.push(message.text());
    });
    await page.goto(harness.address + path);
    return page;
  };
  return harness;
}

/** Waits until what has happened so far is on the screen. */
export function settle(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

/** The centre of a widget's element in the mirror. */
export async function centreOf(page, name, role = "button") {
  const { x, y, width, height } = await page.getByRole(role, { name, exact: true }).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** What the page's callbacks have logged since the last call. */
export function takeLog(page) {
  return page.evaluate(() => window.log.splice(0));
}
