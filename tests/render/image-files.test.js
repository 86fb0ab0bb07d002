import * as Xm from "xm-canvas";
import { openHeadlessDisplay } from "xm-canvas/node";
import { pixelsOf, sketchOf } from "../support/app.js";

function read(reader, content, ...more) {
  const display = openHeadlessDisplay({ files: { image: content } });
  return { display, ...reader(display, display.root, "image", ...more) };
}
const xpm = (...strings) =>
  `/* XPM */\nstatic char *image[] = {\n${strings.map((text) => `"${text}"`).join(",\n")}\n};\n`;

describe("XBM", () => {
  test.each([
    ["X11", "static unsigned char a_bits[] = { 0x01, 0x02, /* row two */ 0xfe, 0x01, };"],
    ["X10", "static short a_bits[] = {\r\n 0x0201, 0X01FE};"],
  ])("in the %s form, with a hot spot", (_form, array) => {
    const { display, bitmap, x_hot, y_hot } = read(
      Xm.XReadBitmapFile,
      `#define a_width 10\n#define a_height 2\n#define a_x_hot 3\n#define a_y_hot 1\n${array}`,
    );
    expect(sketchOf(display, bitmap, { "#": 1 })).toEqual(["#........#", ".########."]);
    expect([x_hot, y_hot]).toEqual([3, 1]);
  });

  test.each([
    [
      "#define a_width 8\n#define a_height 2\nchar a[] = {\n0x01 };",
      "image:4: a 8x2 bitmap needs 2 values, but has 1",
    ],
    [
      "#define a_width 8\n#define a_height 1\nchar a[] = {\n\nzz };",
      'image:5: expected a number of 8 bits, not "zz"',
    ],
    ["#define a_width 99999\n#define a_height 99999\nchar a[] = {};", "past the limit"],
    ["hello", "image:1: expected an XBM or XPM image"],
  ])("%j is refused", (text, message) =>
    expect(() => read(Xm.XReadBitmapFile, text)).toThrow(message),
  );
});

describe("XPM", () => {
  test("with comments, wide pixels, every kind of key, a hot spot and extensions", () => {
    const text = xpm(
      "6 1 6 2 4 0 XPMEXT",
      "   c None",
      ".a\tm white g4 gray c #FFFF00000000",
      "/* g gray50 m black",
      "mm m white",
      "s1 s iconGray1",
      "s2 s accent c light blue",
      "  .a/*mms1s2",
      "XPMEXT note",
      "a line",
      "XPMENDEXT",
    ).replace("{", '{ /* "columns" rows */ // "more"');
    const { display, pixmap, shapemask, x_hotspot, extensions } = read(
      Xm.XpmReadFileToPixmap,
      text,
    );
    expect(pixelsOf(display, pixmap)).toEqual([
      [0, 0xff0000, 0x7f7f7f, 0xffffff, 0xdedede, 0xadd8e6],
    ]);
    expect(pixelsOf(display, shapemask)).toEqual([[0, 1, 1, 1, 1, 1]]);
    expect([x_hotspot, extensions]).toEqual([4, [{ name: "note", lines: ["a line"] }]]);
    const themed = read(Xm.XpmReadFileToPixmap, text, {
      colorsymbols: [{ name: "Accent", pixel: 7 }],
    });
    expect(Xm.XGetPixel(themed.pixmap, 5, 0)).toBe(7);
  });

  test("as an array in a program", () => {
    const display = openHeadlessDisplay();
    const { pixmap, shapemask } = Xm.XpmCreatePixmapFromData(display, display.root, [
      "2 1 2 1",
      "a c red",
      "\\ c blue",
      "a\\",
    ]);
    expect([pixelsOf(display, pixmap), shapemask]).toEqual([[[0xff0000, 0x0000ff]], null]);
  });

  test.each([
    [xpm("1 1 1 1", "a c blurple", "a"), 'image:4: "blurple" is not a colour'],
    [xpm("2 1 1 1", "a c red", "ab"), 'image:5: the pixel "b" has no colour'],
    [xpm("2 1 1 1", "a c red", "a"), "image:5: a row needs 2 characters, but has 1"],
    [xpm("1 3 1 1", "a c red", "a"), "expected 1 colours and 3 rows"],
    [xpm("1 1 1 1", "a s mystery", "a"), 'image:4: the symbol "mystery" has no colour'],
    [xpm("20000 20000 1 1"), "past the limit"],
  ])("%j is refused", (text, message) =>
    expect(() => read(Xm.XpmReadFileToPixmap, text)).toThrow(message),
  );
});
