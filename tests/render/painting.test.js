import * as Xm from "xm-canvas";
import { helvetica } from "xm-canvas/fonts/helvetica";
import { miscFixed } from "xm-canvas/fonts/misc-fixed";
import { openHeadlessDisplay } from "xm-canvas/node";
import { sketchOf } from "../support/app.js";

const [R, G, B] = [0xff0000, 0x00ff00, 0x0000ff];
const display = openHeadlessDisplay({ fonts: [miscFixed, helvetica] });
const { root } = display;
const checks = Xm.XCreateBitmapFromData(display, root, [0b01, 0b10], 2, 2);
const gcWith = (values) => Xm.XCreateGC(display, root, { foreground: R, background: G, ...values });
const sketch = (pixmap) =>
  sketchOf(display, pixmap, { r: R, g: G, b: B, m: R | B, w: 0xffffff, c: G | B, 1: 1 });

function filled(values, base = 0) {
  const pixmap = Xm.XCreatePixmap(display, root, 4, 2);
  Xm.XFillRectangle(display, pixmap, gcWith({ foreground: base }), 0, 0, 4, 2);
  Xm.XFillRectangle(display, pixmap, gcWith(values), 0, 0, 4, 2);
  return pixmap;
}

describe("fills", () => {
  const tile = Xm.XCreatePixmapFromBitmapData(display, root, [0b001], 3, 1, B, G);
  test.each([
    ["solid", {}, ["rrrr", "rrrr"]],
    ["stippled", { fill_style: Xm.FillStippled, stipple: checks }, ["r.r.", ".r.r"]],
    [
      "opaque stippled",
      { fill_style: Xm.FillOpaqueStippled, stipple: checks, ts_x_origin: -1 },
      ["grgr", "rgrg"],
    ],
    ["tiled", { fill_style: Xm.FillTiled, tile, ts_x_origin: 1 }, ["gbgg", "gbgg"]],
    ["clipped by a mask", { clip_mask: checks, clip_x_origin: 1 }, [".r..", "..r."]],
    [
      "clipped by rectangles",
      { clip_mask: [{ x: 0, y: 1, width: 2, height: 1 }], clip_x_origin: 1 },
      ["....", ".rr."],
    ],
    [
      "stippled by xor",
      { function: Xm.GXxor, fill_style: Xm.FillOpaqueStippled, stipple: checks },
      ["rgrg", "grgr"],
    ],
  ])("%s", (_name, values, expected) => expect(sketch(filled(values))).toEqual(expected));

  test.each([
    [Xm.GXxor, "m"],
    [Xm.GXinvert, "?"],
    [Xm.GXand, "."],
    [Xm.GXor, "m"],
    [Xm.GXset, "w"],
    [Xm.GXnoop, "b"],
    [Xm.GXcopyInverted, "c"],
    [Xm.GXnor, "g"],
  ])("function %d puts red on blue as %s", (rasterFunction, letter) => {
    expect(sketch(filled({ function: rasterFunction }, B))[0]).toBe(letter.repeat(4));
  });

  test("invert and the plane mask touch only their bits", () => {
    expect(Xm.XGetPixel(filled({ function: Xm.GXinvert }, B), 0, 0)).toBe(R | G);
    expect(Xm.XGetPixel(filled({ foreground: 0xffffff, plane_mask: G }, B), 0, 0)).toBe(G | B);
  });

  test("a value mask selects the fields of a GC", () => {
    const gc = Xm.XCreateGC(display, root, Xm.GCLineWidth | Xm.GCArcMode, {
      line_width: 3,
      foreground: R,
      arc_mode: Xm.ArcChord,
    });
    expect(gc).toMatchObject({ line_width: 3, foreground: 0, arc_mode: Xm.ArcChord });
  });
});

describe("copies", () => {
  const row = () => Xm.XCreateImage(display, null, 24, Xm.ZPixmap, 0, [R, G, B, 0, 0], 5, 1);

  test.each([
    [0, 1, "rrgb."],
    [1, 0, "gb..."],
  ])("overlapping, from %d to %d", (from, to, expected) => {
    const pixmap = row();
    Xm.XCopyArea(display, pixmap, pixmap, gcWith(), from, 0, 3, 1, to, 0);
    expect(sketch(pixmap)).toEqual([expected]);
  });

  test("overlapping, through several clip rectangles", () => {
    const pixmap = row();
    const gc = gcWith();
    Xm.XSetClipRectangles(display, gc, 0, 0, [
      { x: 2, y: 0, width: 1, height: 1 },
      { x: 4, y: 0, width: 1, height: 1 },
    ]);
    Xm.XCopyArea(display, pixmap, pixmap, gc, 0, 0, 3, 1, 2, 0);
    expect(sketch(pixmap)).toEqual(["rgr.b"]);
  });

  test("XCopyPlane takes one plane of any depth", () => {
    const pixmap = Xm.XCreatePixmap(display, root, 5, 2);
    Xm.XCopyPlane(display, checks, pixmap, gcWith(), 0, 0, 9, 9, 3, 0, 1);
    Xm.XCopyPlane(display, row(), pixmap, gcWith(), 0, 0, 3, 1, 0, 1, 0x100);
    expect(sketch(pixmap)).toEqual(["...rg", "grggr"]);
  });

  test("XPutImage writes what XGetImage read", () => {
    const pixmap = row();
    const image = Xm.XGetImage(display, pixmap, 1, 0, 2, 1);
    Xm.XPutPixel(image, 0, 0, 0xffffff);
    Xm.XPutImage(display, pixmap, gcWith(), image, 0, 0, 3, 0, 2, 1);
    expect(sketch(pixmap)).toEqual(["rgbwb"]);
  });

  test("an image with transparency is blended", () => {
    const veil = Xm.XCreatePixmapFromImageSource(display, {
      width: 2,
      height: 1,
      data: Uint8Array.of(0, 0, 255, 0, 0, 0, 255, 128),
    });
    const pixmap = row();
    Xm.XCopyArea(display, veil, pixmap, gcWith(), 0, 0, 2, 1, 0, 0);
    expect([Xm.XGetPixel(pixmap, 0, 0), Xm.XGetPixel(pixmap, 1, 0)]).toEqual([R, 0x007f80]);
  });

  test("a programmer's mistakes throw", () => {
    expect(() => Xm.XCopyArea(display, checks, row(), gcWith(), 0, 0, 1, 1, 0, 0)).toThrow(
      "use XCopyPlane",
    );
    expect(() => Xm.XGetImage(display, row(), 3, 0, 3, 1)).toThrow("not within");
    expect(() => Xm.XCreatePixmap(display, root, 1, 1, 8)).toThrow("depth");
  });
});

test.each([
  ["Light Steel BLUE", 0xb0c4de],
  ["grey50", 0x7f7f7f],
  ["#f80", 0xf08000],
  ["#12345678abcd", 0x1256ab],
  ["RGB:f/80/c0c", 0xff80c0],
  [" teal ", 0x008080],
  ["#12345", undefined],
  ["rgb:1/2", undefined],
  ["constructor", undefined],
  ["", undefined],
])("the colour %j is %s", (name, pixel) =>
  expect(Xm.XParseColor(display, 0, name)?.pixel).toBe(pixel),
);

describe("fonts", () => {
  test.each([
    ["fixed", "semicondensed--13-"],
    ["9X15bold", "-bold-r-normal--15-"],
    ["-*-helvetica-bold-o-*-*-*-180-*", "-adobe-helvetica-bold-o-normal--18-"],
    ["variable", "-adobe-helvetica-bold-r-normal--12-"],
    ["-*-lucida-bold-r-*-*-14-*", "-adobe-helvetica-bold-r-normal--14-"],
    ["-*-courier-medium-r-*-*-20-*", "-misc-fixed-medium-r-normal--20-"],
    ["no such font", "semicondensed--13-"],
  ])("%s loads as %s", (name, part) =>
    expect(Xm.XLoadQueryFont(display, name).name).toContain(part),
  );

  test("text is measured and drawn glyph by glyph", () => {
    const font = Xm.XLoadQueryFont(display, "5x7");
    const pixmap = Xm.XCreatePixmap(display, root, 6, 7);
    Xm.XDrawImageString(display, pixmap, gcWith({ font: font.fid }), 0, font.ascent, "Lost", 1);
    expect(sketch(pixmap)).toEqual([
      "rgggg.",
      "rgggg.",
      "rgggg.",
      "rgggg.",
      "rgggg.",
      "rrrrg.",
      "ggggg.",
    ]);
    expect(Xm.XTextExtents(font, "LL").overall).toEqual({
      lbearing: 0,
      rbearing: 9,
      width: 10,
      ascent: 6,
      descent: 0,
    });
  });

  test("without a canvas, a missing character takes one cell", () => {
    expect(Xm.XTextWidth(Xm.XLoadQueryFont(display, "fixed"), "a😀Ж")).toBe(18);
  });
});
