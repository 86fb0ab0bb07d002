import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

function load(files) {
  const started = startApp({
    files: typeof files === "string" || files instanceof Uint8Array ? { "Demo.ad": files } : files,
    resourceFile: "Demo.ad",
  });
  const value = (name) =>
    Xm.XrmGetResource(Xm.XtDatabase(started.display), `demo.${name}`, `Demo.${name}`)?.value;
  return { ...started, value };
}

describe("encodings and line ends", () => {
  const text = "! Größe\n*a: Größe “so” €\n*b: one \\\ntwo\n";
  const legacy = text.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80");
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
    ["Windows-1252", Buffer.from(legacy, "latin1")],
    ["mixed", Buffer.concat([Buffer.from("! Größe\n", "latin1"), Buffer.from(text)])],
    ["CR LF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
  ])("%s", (_name, content) => {
    const { value, warnings } = load(content);
    expect([value("a"), value("b"), warnings]).toEqual(["Größe “so” €", "one two", []]);
  });
});

test("octal escapes may spell UTF-8 or Latin-1", () => {
  const { value } = load("*a: caf\\303\\251\n*b: caf\\351");
  expect([value("a"), value("b")]).toEqual(["café", "café"]);
});

describe("the preprocessor", () => {
  test.each(["# define the labels here", "#if you like, change this"])(
    "is not woken by the remark %j",
    (remark) => {
      const { value, warnings } = load(`${remark}\n*a: Open the file`);
      expect([value("a"), warnings]).toEqual(["Open the file", []]);
    },
  );

  test.each([
    ["#define A hi // note", "A", "hi"],
    ["#define A http://host/", "A", "http://host/"],
    ["#define S(x) #x", "S(hi)", '"hi"'],
    ["#define F(x) [x]\n#define G F", "G(hi)", "[hi]"],
    ["#define V(a, ...) __VA_ARGS__ a", "V(1, 2, 3)", "2, 3 1"],
  ])("after %j, %s is %s", (definitions, use, expected) => {
    expect(load(`${definitions}\n*a: ${use}`).value("a")).toBe(expected);
  });

  test("a call with a great many arguments is a warning", () => {
    const { value, warnings } = load(`#define F(x) x\n*a: F(${",".repeat(200_000)})\n*b: kept`);
    expect([value("b"), warnings]).toEqual(["kept", [expect.stringContaining("not 200001")]]);
  });
  test("defines, conditionals, comments and xrdb's symbols", () => {
    const { value, warnings } = load(`
      /* A comment: over
         two lines */
      #define INK navy
      #define FONT(weight, size) -*-times-weight-r-*-*-size-*
      #if defined(COLOR) && PLANES >= 8 ? 1 : 0
      *a: INK/* a comment */ blue "INK" INKY
      # ifdef MISSING
      *b: wrong
      # elif WIDTH == 640
      *b: FONT(bold, 14)
      # else
      *b: wrong
      # endif
      #else
      *a: wrong
      #if 1
      *b: wrong
      #endif
      #endif
      #undef INK
      ! don't expand /usr/* here
      *c: INK`);
    expect([value("a"), value("b"), value("c"), warnings]).toEqual([
      'navy blue "INK" INKY',
      "-*-times-bold-r-*-*-14-*",
      "INK",
      [],
    ]);
  });

  test("leaves alone a file without directives", () => {
    const { value, warnings } = load({
      "Demo.ad": '#include "more"\n# if in doubt, leave this\n*a: /usr/* COLOR */',
      more: "*b: WIDTH",
    });
    expect([value("a"), value("b"), warnings]).toEqual(["/usr/* COLOR */", "WIDTH", []]);
  });

  test("lets an included file define names for its includer", () => {
    const { value } = load({
      "Demo.ad": '#include "sub/theme"\n*a: INK /* note */',
      "sub/theme": '#include "../colors"',
      colors: "#define INK navy",
    });
    expect(value("a")).toBe("navy ");
  });

  test.each([
    ["#ifdef X\n", "Demo.ad:1: this #if has no #endif"],
    ["\n#endif\n", "Demo.ad:2: this #endif has no #if"],
    ["#if 1 +\n#endif\n", 'Demo.ad:1: cannot work out the condition "1 +"'],
    ["#define F(a) a\n*b: F(1, 2)\n", 'Demo.ad:2: "F" takes 1 arguments, not 2'],
    ["#define X\n*b: /usr/*\n", "Demo.ad:2: a comment is never closed, so its /* is taken as text"],
  ])("complains of %j", (text, message) => {
    const { value, warnings } = load(`*a: kept\n${text}`);
    expect([value("a"), warnings]).toEqual([
      "kept",
      [message.replace(/:(\d)/, (_, line) => `:${Number(line) + 1}`)],
    ]);
  });
});

describe("limits", () => {
  const chain = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [`f${at}`, `#include "f${at + 1}"`]),
  );
  const fan = Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [
      `f${at}`,
      at < 29 ? `#include "f${at + 1}"\n`.repeat(2) : "",
    ]),
  );
  const doubling = Array.from({ length: 40 }, (_, at) => `#define M${at + 1} M${at} M${at}`).join(
    "\n",
  );
  test.each([
    [
      "an include cycle",
      { "Demo.ad": '#include "b"', b: '#include "./Demo.ad"' },
      "b:1: the includes form a cycle: Demo.ad -> b -> Demo.ad",
    ],
    ["deep includes", { "Demo.ad": '#include "f0"', ...chain }, "nested past the limit of 32"],
    [
      "includes that multiply",
      { "Demo.ad": '#include "f0"', ...fan },
      "past the limit of 4096 files",
    ],
    [
      "macros that multiply",
      { "Demo.ad": `${doubling}\n*b: M40` },
      "Demo.ad:42: macros expand past the limit",
    ],
    ["a long name", { "Demo.ad": `${"*a".repeat(101)}: x` }, "past the limit of 100 levels"],
    [
      "a missing include",
      { "Demo.ad": '#include "gone"' },
      'Demo.ad:2: cannot find the file "gone"',
    ],
    [
      "a huge include",
      { "Demo.ad": '#include "big"', big: new Uint8Array(2 ** 25 + 1) },
      "Demo.ad:2: the file is past the limit",
    ],
  ])("%s is refused with one warning", (_name, files, message) => {
    const { value, warnings } = load({ ...files, "Demo.ad": `*a: kept\n${files["Demo.ad"]}` });
    expect([value("a"), warnings]).toEqual(["kept", [expect.stringContaining(message)]]);
  });

  test("a specifier with many stars is not exponential", () => {
    const database = Xm.XrmGetStringDatabase(
      `${"*a".repeat(45)}*b: never\n${"*a".repeat(45)}*c: found`,
    );
    const path = `${"a.".repeat(90)}c`;
    expect(Xm.XrmGetResource(database, path, path).value).toBe("found");
  });

  test("__proto__ and its kin are ordinary names", () => {
    const { top, value, warnings } = load(
      "#define constructor built\n*__proto__.label: toString constructor\n*__proto__: 7\n*it.translations: <Key>a: __proto__()",
    );
    expect(String(Xm.XmCreateIconButton(top, "__proto__").labelString)).toBe("toString built");
    expect([value("__proto__"), value("hasOwnProperty")]).toEqual(["7", undefined]);
    const values = Xm.XtGetApplicationResources(top, [
      { resource_name: "__proto__", resource_class: "P", resource_type: Xm.XtRInt },
    ]);
    expect(Object.entries(values)).toEqual([["__proto__", 7]]);
    add(Xm.XmCreateIconButton, top, "it");
    Xm.XtRealizeWidget(top);
    expect(warnings).toEqual(['Demo.ad:4: demo.it: there is no action named "__proto__"']);
  });
});

test("a bad value, table line or image gives one warning with its place, and the rest applies", () => {
  const { top, warnings, user } = load({
    "Demo.ad": [
      "*iconPlacement: sideways",
      "*label: Fine",
      "*pixmap: bad.xpm",
      "*XmIconButton.translations: #override \\",
      "  <Btn2Down>: XmToggle()\\n\\",
      "  <Btn9Sideways>: XmToggle()\\n\\",
      "  <Btn3Down>: XmToggle()",
      "no colon \x1b[31m",
    ].join("\n"),
    "bad.xpm": '/* XPM */ static char *x[] = {\n"1 1 1 1",\n"a c blurple",\n"a" };',
  });
  const box = add(Xm.XmCreateRowColumn, top, "box");
  const [first] = ["a", "b", "c"].map((name) => add(Xm.XmCreateIconButton, box, name));
  Xm.XtRealizeWidget(top);
  expect(warnings).toEqual([
    'Demo.ad:8: expected a colon between a name and a value in "no colon \\u001b[31m"',
    'Demo.ad:6: demo.box.a: in the translation "<Btn9Sideways>: XmToggle()": "Btn9Sideways" is not a type of event',
    'Demo.ad:1: demo.box.a: iconPlacement: expected one of top, bottom, left, right, none, iconOnly, not "sideways"',
    'Demo.ad:3: demo.box.a: pixmap: bad.xpm:3: "blurple" is not a colour',
  ]);
  user.clickOn(first, 3);
  expect([String(first.labelString), first.iconPlacement, first.set]).toEqual([
    "Fine",
    Xm.XmIconTop,
    true,
  ]);
});

describe("sources", () => {
  const label = (options) => String(Xm.XmCreateIconButton(startApp(options).top, "b").labelString);
  const files = { "Demo.ad": "*label: file" };
  test.each([
    [{ fallbackResources: ["*label: fallback", null] }, "fallback"],
    [{ fallbackResources: "*b.label: fallback", resourceFile: "gone.ad" }, "fallback"],
    [{ fallbackResources: "*b.label: fallback", resourceFile: "Demo.ad", files }, "file"],
    [{ resourceFile: "Demo.ad", files, resources: "*label: text" }, "text"],
    [{ resources: "*label: text", argv: ["-xrm", "*label: option"] }, "option"],
    [{ resources: "other*label: named", argv: ["-name", "other"] }, "named"],
  ])("%j gives %s", (options, expected) => expect(label(options)).toBe(expected));

  test("options become application resources, and other words are left", () => {
    const options = [
      ["-verbose", ".verbose", Xm.XrmoptionNoArg, "on"],
      { option: "-O", specifier: ".level", argKind: Xm.XrmoptionStickyArg },
    ];
    const { top } = startApp({ options, argv: ["-verb", "a.txt", "-O3", "-backg", "red", "-z"] });
    const settings = Xm.XtGetApplicationResources(top, {
      verbose: Xm.resource("Verbose", Xm.XtRBoolean, false),
      level: Xm.resource("Level", Xm.XtRInt, 0),
      ink: Xm.resource("Ink", Xm.XtRPixel, "navy"),
    });
    expect([settings, top.argv, top.background]).toEqual([
      { verbose: true, level: 3, ink: 0x80 },
      ["a.txt", "-z"],
      0xff0000,
    ]);
  });

  test("a database survives being written out", () => {
    const database = Xm.XrmPutStringResource(null, "a*b.c", " two\nlines \\ \x01");
    expect(
      Xm.XrmGetResource(Xm.XrmGetStringDatabase(Xm.XrmDatabaseToString(database)), "a.b.c", "A.B.C")
        .value,
    ).toBe(" two\nlines \\ \x01");
  });
});
