import * as Xm from "xm-canvas";
import { miscFixed } from "xm-canvas/fonts/misc-fixed";
import { pixelsOf, startApp } from "../support/app.js";

const { top, display } = startApp({}, { fonts: [miscFixed] });
const fonts = Xm.XtConvertAndStore(top, Xm.XmRString, "fixed, 9x15=big", Xm.XmRFontList);
const concat = (...parts) => parts.reduce(Xm.XmStringConcat);

function drawn(draw, string, ...rest) {
  const pixmap = Xm.XCreatePixmap(display, display.root, 40, 30);
  const gc = Xm.XCreateGC(display, pixmap, { foreground: 1, background: 2 });
  draw(
    display,
    pixmap,
    fonts,
    string,
    gc,
    0,
    0,
    40,
    Xm.XmALIGNMENT_BEGINNING,
    Xm.XmSTRING_DIRECTION_L_TO_R,
    null,
    ...rest,
  );
  return pixelsOf(display, pixmap);
}

test("lines are as tall as their tallest font", () => {
  const string = concat(
    "ab",
    Xm.XmStringCreate("c", "big"),
    Xm.XmStringSeparatorCreate(),
    Xm.XmStringCreate("d", "unknown"),
  );
  expect([Xm.XmStringExtent(fonts, string), Xm.XmStringBaseline(fonts, string)]).toEqual([
    { width: 21, height: 28 },
    12,
  ]);
  expect([
    Xm.XmStringLineCount(string),
    Xm.XmStringUnparse(string),
    Xm.XmStringGetLtoR(string, "big"),
  ]).toEqual([2, "abc\nd", "c\n"]);
});

test("a segment can have a direction of its own", () => {
  const mixed = concat(
    "a",
    Xm.XmStringSegmentCreate("bc", "", Xm.XmSTRING_DIRECTION_R_TO_L, false),
  );
  expect(drawn(Xm.XmStringDraw, mixed)).toEqual(drawn(Xm.XmStringDraw, "acb"));
});

test("the image and underline forms add a box and a line", () => {
  expect(drawn(Xm.XmStringDrawImage, "a")[0].slice(0, 7)).toEqual([2, 2, 2, 2, 2, 2, 0]);
  expect(drawn(Xm.XmStringDrawUnderline, "abc", "b")[13].slice(5, 14)).toEqual([
    0, 1, 1, 1, 1, 1, 1, 1, 0,
  ]);
});

test("strings are compared and taken apart", () => {
  const string = Xm.XmStringGenerate("a\tb", "big");
  const context = Xm.XmStringInitContext(string);
  expect(Array.from({ length: 6 }, () => Xm.XmStringGetNextTriple(context).type)).toEqual([
    1,
    2,
    12,
    1,
    2,
    Xm.XmSTRING_COMPONENT_END,
  ]);
  expect([
    Xm.XmStringCompare(string, "a\tb"),
    Xm.XmStringEmpty("\n"),
    Xm.XmStringHasSubstring(string, "b"),
    Xm.XmStringHasSubstring(string, "ab"),
  ]).toEqual([true, true, true, false]);
});

test("font lists are built and read entry by entry", () => {
  const entry = Xm.XmFontListEntryLoad(display, "10x20", Xm.XmFONT_IS_FONT, "huge");
  const list = Xm.XmFontListAppendEntry(fonts, entry);
  expect(Xm.XmStringWidth(list, Xm.XmStringCreate("x", "huge"))).toBe(10);
  expect(
    [...Xm.XmFontListInitFontContext(Xm.XmFontListRemoveEntry(list, entry))].map(
      Xm.XmFontListEntryGetTag,
    ),
  ).toEqual([Xm.XmFONTLIST_DEFAULT_TAG, "big"]);
});

test("XmGetPixmap caches by colour, knows installed images, and warns of missing ones", () => {
  const { display, warnings } = startApp();
  const get = (name, foreground) => Xm.XmGetPixmap(display, name, foreground, 2);
  expect(get("flag.xbm", 1)).toBe(get("flag.xbm", 1));
  expect(
    Xm.XmInstallImage(Xm.XCreateBitmapFromData(display, display.root, [1], 2, 1), "dot", display),
  ).toBe(true);
  expect([pixelsOf(display, get("dot", 5)), get("gone.xpm", 1)]).toEqual([
    [[5, 2]],
    Xm.XmUNSPECIFIED_PIXMAP,
  ]);
  expect(warnings).toEqual(['cannot find the image "gone.xpm"']);
});
