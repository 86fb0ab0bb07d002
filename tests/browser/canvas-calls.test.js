/** @jest-environment jsdom */
import "jest-canvas-mock";
import * as Xm from "xm-canvas";

/** Shows a button on the caller's context. Returns the images drawn to it, as the RGBA rows uploaded for each. */
function imagesDrawnFor(makePixmap, args) {
  const context = document.createElement("canvas").getContext("2d");
  const display = Xm.XOpenDisplay(context, { clock: new Xm.VirtualClock() });
  const top = Xm.XtAppInitialize("Demo", { display });
  Xm.XtManageChild(
    Xm.XmCreateIconButton(top, "b", {
      pixmap: makePixmap(display),
      iconPlacement: "iconOnly",
      foreground: "red",
      background: "blue",
      ...args,
    }),
  );
  Xm.XtRealizeWidget(top);
  Xm.XSync(display);
  const images = context.drawImage.mock.calls.map(([source, ...place]) => {
    const [{ data }] = source.getContext("2d").putImageData.mock.calls.at(-1);
    return { place, start: Array.from(data.slice(0, 8)) };
  });
  Xm.XtDestroyApplicationContext(top.app);
  return { context, images };
}

const bitmap = (display) => Xm.XCreateBitmapFromData(display, display.root, [0b01], 2, 1);
const colored = (display) =>
  Xm.XCreatePixmapFromBitmapData(display, display.root, [0b01], 2, 1, 0x00ff00, 0x102030);

test("XCopyPlane fills the background and draws a mask tinted with the foreground", () => {
  const { context, images } = imagesDrawnFor(bitmap);
  expect(context.fillRect).toHaveBeenCalledWith(6, 6, 2, 1);
  expect(images).toEqual([
    { place: [0, 0, 2, 1, 6, 6, 2, 1], start: [255, 0, 0, 255, 0, 0, 0, 0] },
  ]);
});

test("XCopyArea draws the pixmap's own colours", () => {
  const { context, images } = imagesDrawnFor(colored);
  expect(context.fillRect).not.toHaveBeenCalledWith(6, 6, 2, 1);
  expect(images).toEqual([
    { place: [0, 0, 2, 1, 6, 6, 2, 1], start: [0, 255, 0, 255, 16, 32, 48, 255] },
  ]);
});

test("an insensitive icon gets a stipple of the background on top", () => {
  const { images } = imagesDrawnFor(colored, { sensitive: false });
  expect(images.map(({ start }) => start)).toEqual([
    [0, 255, 0, 255, 16, 32, 48, 255],
    [0, 0, 255, 255, 0, 0, 0, 0],
  ]);
  expect(images[1].place.slice(4)).toEqual([6, 6, 2, 1]);
});
