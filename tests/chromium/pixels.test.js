import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { recordScene } from "../../tools/scenes/headless.js";
import { countDifferences, surfaceOfPng } from "../support/pictures.js";
import { settle, takeLog, useChromium } from "./harness.js";

const harness = useChromium();
const SCENES = `${__dirname}/../scenes`;
const files = Object.fromEntries(
  readdirSync(`${SCENES}/images`).map((name) => [
    name,
    readFileSync(`${SCENES}/images/${name}`, "latin1"),
  ]),
);
const RATIOS = [1, 1.25, 1.5, 2, 3];

/** How many pixels of `actual` are not those of `logical`, enlarged without blur. */
function countWrong(actual, logical, ratio) {
  const sources = (length) => {
    const all = [];
    for (let at = 0; all.length < length; at++)
      while (all.length < Math.round((at + 1) * ratio)) all.push(at);
    return all;
  };
  const [columns, rows] = [sources(actual.width), sources(actual.height)];
  let wrong = 0;
  for (let y = 0; y < actual.height; y++) {
    for (let x = 0; x < actual.width; x++)
      if (actual.at(x, y) !== logical.at(columns[x], rows[y])) wrong++;
  }
  return wrong;
}

async function wrongPixelsOf(page, name, ratio) {
  const file = resolve(SCENES, name);
  const shown = await page.evaluate(
    (args) => window.play(...args),
    [readFileSync(file, "latin1"), files, ratio],
  );
  const { pictures } = recordScene(file, [`${SCENES}/images`]);
  expect(shown).toHaveLength(pictures.length);
  return shown.reduce(
    (sum, png, at) =>
      sum + countWrong(surfaceOfPng(Buffer.from(png, "base64")), surfaceOfPng(pictures[at]), ratio),
    0,
  );
}

test("the icon scenes give the same pixels on a canvas as in memory", async () => {
  const page = await harness.open();
  const wrong = {};
  const names = readdirSync(SCENES).filter(
    (name) => /^icon-.*\.scene$/.test(name) && !name.includes("highlight-on-enter"),
  );
  for (const name of names) wrong[name] = await wrongPixelsOf(page, name, 1);
  expect(wrong).toEqual(Object.fromEntries(names.map((name) => [name, 0])));
});

test.each(RATIOS)("at a pixel ratio of %d there is no blur, seam or leftover", async (ratio) => {
  const page = await harness.open();
  for (const name of [
    "icon-seed1.scene",
    "icon-push.scene",
    "icon-insensitive.scene",
    "icon-changes-seed1.scene",
    "icon-odd-contents.scene",
  ]) {
    expect([name, await wrongPixelsOf(page, name, ratio)]).toEqual([name, 0]);
  }
});

test("the screen shows the canvas pixel for pixel, also when the ratio changes", async () => {
  const page = await harness.open();
  const session = await page.context().newCDPSession(page);
  const canvasPixels = async () =>
    surfaceOfPng(
      Buffer.from(
        await page.evaluate(() => document.querySelector("canvas").toDataURL().split(",")[1]),
        "base64",
      ),
    );
  await page.evaluate(() => void window.toolbar());
  const logical = await canvasPixels();
  for (const [step, ratio] of [1.25, 2, 1.5, 3, 1].entries()) {
    await session.send("Emulation.setDeviceMetricsOverride", {
      width: 704 + 4 * step,
      height: 560,
      deviceScaleFactor: ratio,
      mobile: false,
    });
    await page.waitForFunction(
      (width) => document.querySelector("canvas").width === width,
      Math.round(logical.width * ratio),
    );
    await settle(page);
    const canvas = await canvasPixels();
    const screen = surfaceOfPng(
      Buffer.from((await session.send("Page.captureScreenshot")).data, "base64"),
    );
    const shown = screen.read({ x: 0, y: 20 * ratio, width: canvas.width, height: canvas.height });
    expect([
      ratio,
      countWrong(canvas, logical, ratio),
      countDifferences(shown.pixels, canvas.pixels),
    ]).toEqual([ratio, 0, 0]);
  }
});

test.each([1, 1.5])(
  "raster functions, masks and overlapping copies agree with memory at ratio %d",
  async (pixelRatio) => {
    const page = await harness.open();
    const wrong = await page.evaluate((pixelRatio) => {
      const { Xm } = window;
      const { display, pad } = window.toolbar({ display: { pixelRatio } });
      const checks = Xm.XCreateBitmapFromData(display, pad.window, [0x0f, 0x33, 0x55, 0xff], 8, 4);
      const images = [pad.window, Xm.XCreatePixmap(display, pad.window, 90, 60)].map((drawable) => {
        const gc = (values) =>
          Xm.XCreateGC(display, drawable, {
            foreground: 0x2080f0,
            background: 0xf0e010,
            ...values,
          });
        Xm.XFillRectangle(
          display,
          drawable,
          gc({ fill_style: Xm.FillOpaqueStippled, stipple: checks }),
          0,
          0,
          90,
          60,
        );
        Xm.XFillArc(display, drawable, gc({ function: Xm.GXxor }), 5, 5, 50, 40, 0, 300 * 64);
        Xm.XDrawString(display, drawable, gc({ function: Xm.GXinvert }), 20, 50, "Invert");
        Xm.XFillRectangle(
          display,
          drawable,
          gc({ foreground: 0, clip_mask: checks, clip_x_origin: 70 }),
          0,
          0,
          90,
          60,
        );
        for (const [x, y] of [
          [4, 2],
          [3, 7],
          [-5, -1],
        ])
          Xm.XCopyArea(display, drawable, drawable, gc(), 10, 10, 60, 40, 10 + x, 10 + y);
        return Xm.XGetImage(display, drawable, 0, 0, 90, 60).surface.pixels;
      });
      return images[0].filter((pixel, at) => pixel !== images[1][at]).length;
    }, pixelRatio);
    expect(wrong).toBe(0);
  },
);

test("outline fonts stand in for unknown fonts and missing characters, or for all on request", async () => {
  const page = await harness.open();
  const shades = await page.evaluate(() =>
    [
      [{}, {}],
      [{}, { label: "Жук" }],
      [{}, { fontList: "-*-palatino-bold-r-*-*-20-*" }],
      [{ smoothFonts: true }, {}],
    ].map(([display, args]) => {
      const canvas = document.createElement("canvas");
      const { Open } = window.toolbar({ canvas, display, args: { allowShellResize: true } });
      window.Xm.XtSetValues(Open, args);
      window.Xm.XSync(Open.display);
      const count = () =>
        new Set(
          new Uint32Array(
            canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
          ),
        ).size;
      return count();
    }),
  );
  expect(shades[0]).toBe(4);
  for (const count of shades.slice(1)) expect(count).toBeGreaterThan(12);
});

test("any canvas image source makes a pixmap", async () => {
  const page = await harness.open();
  const pixels = await page.evaluate(async () => {
    const { Xm } = window;
    const { display } = window.toolbar();
    const source = new OffscreenCanvas(2, 2);
    Object.assign(source.getContext("2d"), { fillStyle: "#123456" }).fillRect(0, 0, 2, 2);
    return [source, await createImageBitmap(source)].map((image) =>
      Xm.XGetPixel(Xm.XCreatePixmapFromImageSource(display, image), 1, 1),
    );
  });
  expect(pixels).toEqual([0x123456, 0x123456]);
});

test("a lost context is painted again when it is restored", async () => {
  const page = await harness.open();
  const picture = () => page.evaluate(() => document.querySelector("canvas").toDataURL());
  await page.evaluate(() => void window.toolbar());
  const before = await picture();
  await page.evaluate(() => {
    const canvas = document.querySelector("canvas");
    canvas.dispatchEvent(new Event("contextlost"));
    canvas.getContext("2d").reset();
    canvas.dispatchEvent(new Event("contextrestored"));
  });
  await settle(page);
  expect(await picture()).toBe(before);
});

test.each([1, 1.5, 2])(
  "a crowd, painted as one batch, agrees with memory at ratio %d",
  async (ratio) => {
    const kinds = [
      "XmCreateIconButton box label=ab pixmap=menu_cascade iconPlacement=left",
      "XmCreatePushButton box labelString=c sensitive=false",
      "XmCreateToggleButton box labelString=d set=true background=wheat",
      "XmCreateArrowButton box borderWidth=1 backgroundPixmap=25_foreground",
    ];
    const file = `${harness.folder}/crowd.scene`;
    const lines = [
      "add box XmCreateRowColumn top packing=pack_column numColumns=16 spacing=0 marginHeight=0",
      ...Array.from({ length: 256 }, (_, at) => `add w${at} ${kinds[at % 4]}`),
      "realize",
      "snap",
    ];
    writeFileSync(
      file,
      `resource *highlightThickness: 0\nresource *marginWidth: 0\n${lines.join("\n")}`,
    );
    const page = await harness.open();
    await page.evaluate(() => {
      const { prototype } = CanvasRenderingContext2D;
      const { createImageData } = prototype;
      prototype.createImageData = function (width, height) {
        if (width === 640) window.log.push("batch");
        return createImageData.call(this, width, height);
      };
    });
    expect(await wrongPixelsOf(page, file, ratio)).toBe(0);
    expect((await takeLog(page)).includes("batch")).toBe(Number.isInteger(ratio));
  },
);
