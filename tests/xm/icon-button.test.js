import * as Xm from "xm-canvas";
import { add, pixelsOf, record, showOne, startApp, widgetPixels } from "../support/app.js";

const TOGGLE = (prefix) =>
  `<Btn1Down>: ${prefix}Toggle() XmNotify()\n<Btn1Up>(2): ${prefix}DoubleNotify()\nNone<Key>space: ${prefix}Toggle() XmNotify()`;
const button = (args, options) => showOne(Xm.XmCreateIconButton, args, options);
const pictureOf = (args) => widgetPixels(button(args).widget);

function listen(widget) {
  const log = [];
  for (const list of ["activate", "doubleClick"]) {
    Xm.XtAddCallback(widget, `${list}Callback`, (_widget, _data, { state, event }) =>
      log.push(`${list} ${state} ${event.type === Xm.ButtonRelease ? "up" : "down"}`),
    );
  }
  return log;
}

describe("where the manual and the library disagree", () => {
  test.each(["Xm", "Xi"])("the toggle table works with the %s names", (prefix) => {
    const { widget, user, warnings } = button({ translations: TOGGLE(prefix) });
    const log = listen(widget);
    user.clickOn(widget);
    user.click();
    user.key("space");
    expect([log, warnings]).toEqual([
      ["activate true down", "doubleClick true up", "activate false down"],
      [],
    ]);
  });

  test.each(["XmArmAndActivate", "XmArmAndActivated", "XiArmAndActivate"])(
    "%s arms, activates and disarms",
    (action) => {
      const { widget, user } = button({ translations: `<Key>x: ${action}()` });
      const log = listen(widget);
      user.key("x");
      const armed = widget.set;
      user.wait(100);
      expect([log, armed, widget.set]).toEqual([["activate true down"], true, false]);
    },
  );

  test("the library's own table works too, with its double click on the release", () => {
    const { widget, user } = button({
      translations:
        "<Btn1Down>,<Btn1Up>: XiToggle() XmNotify() XiButtonUp()\n<Btn1Down>: XiGetFocus() XiToggle()",
    });
    const log = listen(widget);
    user.clickOn(widget);
    user.click();
    expect(log).toEqual(["activate true up", "doubleClick true up"]);
  });

  test("a push reports true, and a double click fires on the second press", () => {
    const { widget, user } = button();
    const log = listen(widget);
    user.clickOn(widget);
    user.press();
    expect(log).toEqual(["activate true up", "doubleClick true down"]);
    user.release();
    expect([log.length, widget.set]).toEqual([2, false]);
  });

  test.each([
    ["left", Xm.XmALIGNMENT_END],
    ["none", Xm.XmALIGNMENT_CENTER],
    ["right", Xm.XmALIGNMENT_BEGINNING],
  ])(
    "with no pixmap, placement %s justifies the label unless alignment is given",
    (iconPlacement, alignment) => {
      const size = { width: 70, height: 40 };
      expect(pictureOf({ ...size, iconPlacement })).toEqual(
        pictureOf({ ...size, iconPlacement: "none", alignment }),
      );
      expect(pictureOf({ ...size, iconPlacement, alignment: Xm.XmALIGNMENT_BEGINNING })).toEqual(
        pictureOf({ ...size, iconPlacement: "right" }),
      );
    },
  );

  test("label is ignored while there is a labelString", () => {
    const { widget } = button({ labelString: "Kept" });
    Xm.XtSetValues(widget, { label: "Plain" });
    expect(String(widget.labelString)).toBe("Kept");
    Xm.XtSetValues(widget, { labelString: null });
    expect(String(widget.labelString)).toBe("Plain");
  });

  test("stringDirection right to left reverses the text and its alignment", () => {
    const size = { width: 70, height: 40 };
    expect(
      pictureOf({ ...size, label: "abc", stringDirection: Xm.XmSTRING_DIRECTION_R_TO_L }),
    ).toEqual(pictureOf({ ...size, label: "cba", alignment: Xm.XmALIGNMENT_END }));
  });

  test.each([
    { pixmap: "ring.xbm" },
    { iconPlacement: "left" },
    { shadowThickness: 5 },
    { highlightThickness: 0 },
  ])("setting %j is the same as creating with it", (change) => {
    const { widget } = button({ pixmap: "flag.xbm" }, { args: { allowShellResize: true } });
    Xm.XtSetValues(widget, change);
    expect(widgetPixels(widget)).toEqual(pictureOf({ pixmap: "flag.xbm", ...change }));
  });

  test("each widget gets an XPM in its own colours", () => {
    const { top, display } = startApp();
    const corner = (background) =>
      pixelsOf(
        display,
        Xm.XmCreateIconButton(top, "b", { background, pixmap: "folder.xpm" }).pixmap,
      )[0].at(-1);
    const face = (background) =>
      pixelsOf(
        display,
        Xm.XmCreateIconButton(top, "b", { background, pixmap: "themed.xpm" }).pixmap,
      )[3][3];
    expect([corner("red"), corner("blue"), face("red"), face("blue")]).toEqual([
      0xff0000, 0x0000ff, 0xff0000, 0x0000ff,
    ]);
  });

  test("contents that do not fit are clipped inside the shadow", () => {
    const frame = (args) =>
      pictureOf({ width: 20, height: 20, ...args }).map((row, y) =>
        row.filter((_, x) => Math.min(x, y, 19 - x, 19 - y) < 4),
      );
    expect(frame({ pixmap: "ring.xbm", label: "Much too long" })).toEqual(frame({ label: "" }));
  });

  test("space works with NumLock and CapsLock on", () => {
    const { widget, user } = button();
    const log = listen(widget);
    user.key("Num_Lock", "space", "Caps_Lock", "space", "Control_L+space");
    expect(log).toHaveLength(2);
  });
});

test("a bitmap is drawn in the foreground and background, and follows them", () => {
  const { widget, display } = button(
    { iconPlacement: "iconOnly" },
    { args: { allowShellResize: true } },
  );
  Xm.XtSetValues(widget, {
    pixmap: Xm.XCreateBitmapFromData(display, display.root, [0b01], 2, 1),
    foreground: "red",
    background: "blue",
    set: true,
  });
  expect([widgetPixels(widget)[6].slice(6, 8), widget.pixmapDepth]).toEqual([
    [0xff0000, 0x0000ff],
    1,
  ]);
});

test("recomputeSize false keeps the size", () => {
  const { widget } = button({ recomputeSize: false }, { args: { allowShellResize: true } });
  Xm.XtSetValues(widget, { label: "A longer label" });
  expect(widget.width).toBe(24);
  Xm.XtSetValues(widget, { recomputeSize: true });
  expect(widget.width).toBe(96);
});

test.each([
  ["another button", ({ user }) => user.click(3)],
  ["a key that means something else", ({ user }) => user.key("x")],
  ["losing the focus", ({ user }) => user.blur()],
  ["becoming insensitive", ({ widget }) => Xm.XtSetSensitive(widget, false)],
  ["being unmanaged", ({ widget }) => Xm.XtUnmanageChild(widget)],
])("a press that is cut short by %s leaves the button unset", (_cause, interrupt) => {
  const started = button();
  const { widget, user } = started;
  const calls = record(widget, Xm.XmNactivateCallback);
  user.moveTo(widget);
  user.press();
  interrupt(started);
  user.release();
  expect([widget.set, calls]).toEqual([false, []]);
});

test("it describes itself as a button, or as a toggle", () => {
  const { top } = startApp();
  expect(
    add(Xm.XmCreateIconButton, top, "a", { label: "Open", iconPlacement: "iconOnly" }).accessible(),
  ).toMatchObject({ role: "button", name: "Open", states: { pressed: undefined } });
  expect(
    add(Xm.XmCreateIconButton, top, "bold", { translations: TOGGLE("Xm"), set: true }).accessible(),
  ).toMatchObject({ name: "bold", states: { pressed: true } });
});
