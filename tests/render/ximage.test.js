import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { MSBFirst } from "../../src/render/constants.js";

const display = openHeadlessDisplay();
const gc = (values) => Xm.XCreateGC(display, display.root, values);
const colorImage = (...pixels) =>
  Xm.XCreateImage(display, null, 24, Xm.ZPixmap, 0, pixels, pixels.length, 1);
const bitmapImage = (bytes, width) =>
  Xm.XCreateImage(display, null, 1, Xm.XYBitmap, 0, bytes, width, 1);
const rowOf = (image) => Array.from({ length: image.width }, (_, x) => Xm.XGetPixel(image, x, 0));

function put(image) {
  const pixmap = Xm.XCreatePixmap(display, display.root, image.width, 1);
  Xm.XPutImage(display, pixmap, gc(), image, 0, 0, 0, 0, image.width, 1);
  return rowOf(pixmap);
}

test("the fields describe the data", () => {
  const image = colorImage(0x123456, 0xabcdef);
  expect(image).toMatchObject({
    format: Xm.ZPixmap,
    bits_per_pixel: 32,
    bytes_per_line: 8,
    red_mask: 0xff0000,
  });
  expect([...image.data]).toEqual([0x56, 0x34, 0x12, 0, 0xef, 0xcd, 0xab, 0]);
  expect(bitmapImage([1, 2], 10)).toMatchObject({ bits_per_pixel: 1, bytes_per_line: 2 });
});

test("what is written to the data is read and drawn, whatever the fourth byte holds", () => {
  const image = colorImage(0, 0);
  const { data } = image;
  data.set([1, 2, 3, 0xff]);
  expect(put(image)).toEqual([0x030201, 0]);
  data[4] = 9;
  expect(Xm.XGetPixel(image, 1, 0)).toBe(9);
});

test("XPutPixel writes to the data, even a value that the pixel had before", () => {
  const image = colorImage(5);
  const { data } = image;
  data[0] = 6;
  Xm.XPutPixel(image, 0, 0, 5);
  expect(data[0]).toBe(5);
});

test("drawing on an image and writing to its data both count", () => {
  const image = colorImage(0, 0);
  const { data } = image;
  Xm.XDrawPoint(display, image, gc({ foreground: 7 }), 0, 0);
  data[4] = 8;
  expect(image.data[0]).toBe(7);
  expect(rowOf(image)).toEqual([7, 8]);
});

test("a tile shows what was written to its data", () => {
  const tile = colorImage(0);
  tile.data[0] = 3;
  const filled = colorImage(0, 0);
  Xm.XFillRectangle(display, filled, gc({ tile, fill_style: Xm.FillTiled }), 0, 0, 2, 1);
  expect(rowOf(filled)).toEqual([3, 3]);
});

test("an assigned array is shared, in the layout that the fields give, until null replaces it", () => {
  const image = colorImage(0, 0);
  const data = Uint8Array.of(0, 0, 0, 1, 2, 3, 4, 5, 6);
  Object.assign(image, { data, byte_order: MSBFirst, bits_per_pixel: 24 });
  Object.assign(image, { xoffset: 1, bytes_per_line: 9 });
  expect(put(image)).toEqual([0x010203, 0x040506]);
  data[8] = 7;
  image.data = null;
  data[8] = 8;
  expect(rowOf(image)).toEqual([0x010203, 0x040507]);
});

test.each([
  ["low bit first", {}, 0],
  ["high bit first", { bitmap_bit_order: MSBFirst }, 7],
  ["swapped within 16-bit units", { byte_order: MSBFirst, bitmap_unit: 16 }, 8],
])("a bitmap's bits can be %s", (_name, fields, setPixel) => {
  const image = Object.assign(bitmapImage([1, 0], 16), fields);
  expect(rowOf(image).indexOf(1)).toBe(setPixel);
  Xm.XPutPixel(image, setPixel, 0, 0);
  expect([...image.data]).toEqual([0, 0]);
});

test("reading the data of a pixmap leaves it its transparency", () => {
  const rgba = { width: 1, height: 1, data: Uint8Array.of(9, 9, 9, 0) };
  const pixmap = Xm.XCreatePixmapFromImageSource(display, rgba);
  expect(pixmap.data).toHaveLength(4);
  expect(put(pixmap)).toEqual([0]);
});

test("data that cannot be the image's is refused", () => {
  const changed = (fields) => () => put(Object.assign(colorImage(0, 0), fields));
  expect(changed({ data: new Uint8Array(7) })).toThrow("1 rows of 8 bytes");
  expect(changed({ data: new Uint8Array(8), bits_per_pixel: 16 })).toThrow("24 or 32 bits");
  expect(changed({ data: [0, 0] })).toThrow("must be a Uint8Array");
  expect(() => Xm.XCreatePixmapFromImageSource(display, colorImage(0))).toThrow("not RGBA");
});
