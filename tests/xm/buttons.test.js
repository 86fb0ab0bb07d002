import * as Xm from "xm-canvas";
import { add, record, showOne, startApp, widgetPixels } from "../support/app.js";

/** An application that shows whatever `fill` puts in a RowColumn. */
function showBox(fill, boxArgs, options) {
  const started = startApp(options);
  const box = add(Xm.XmCreateRowColumn, started.top, "box", boxArgs);
  const children = fill(box);
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, box, children };
}

describe.each(["Label", "PushButton", "ToggleButton", "ArrowButton", "Separator"])(
  "Xm%s",
  (kind) => {
    test("looks the same as a widget and as a gadget", () => {
      const [widget, gadget] = ["", "Gadget"].map(
        (suffix) => showBox((box) => add(Xm[`XmCreate${kind}${suffix}`], box, "it")).children,
      );
      expect(widgetPixels(gadget)).toEqual(widgetPixels(widget));
    });
  },
);

describe.each([
  "PushButton",
  "PushButtonGadget",
  "ArrowButton",
  "ArrowButtonGadget",
  "DrawnButton",
])("Xm%s", (kind) => {
  function showButton(args) {
    const shown = showBox((box) => add(Xm[`XmCreate${kind}`], box, "it", args));
    return {
      ...shown,
      button: shown.children,
      calls: record(shown.children, Xm.XmNactivateCallback),
    };
  }

  test.each([
    [Xm.XmMULTICLICK_KEEP, [1, 2, 3]],
    [Xm.XmMULTICLICK_DISCARD, [1]],
  ])("with multiClick %i, three quick clicks count %j", (multiClick, counts) => {
    const { user, button, calls } = showButton({ multiClick });
    for (let click = 0; click < 3; click++) user.clickOn(button);
    expect(calls.map(({ click_count }) => click_count)).toEqual(counts);
  });

  test("is activated by Space and by a screen reader, but not while insensitive", () => {
    const { user, button, calls } = showButton();
    user.key("space");
    button.accessible().activate();
    Xm.XtSetSensitive(button, false);
    user.clickOn(button);
    user.key("space");
    expect(calls).toHaveLength(2);
  });

  test("may be destroyed by its own callback", () => {
    const { user, box, button, warnings } = showButton();
    Xm.XtAddCallback(button, Xm.XmNactivateCallback, Xm.XtDestroyWidget);
    user.key("space");
    user.wait(500);
    expect([box.children, warnings]).toEqual([[], []]);
  });
});

test("a gadget needs a manager", () => {
  expect(() => Xm.XmCreateLabelGadget(startApp().top, "stray")).toThrow(
    /"stray" must be an XmManager/,
  );
});

test("a label follows its text unless recomputeSize is false", () => {
  const widths = [true, false].map((recomputeSize) => {
    const { children } = showBox(
      (box) => add(Xm.XmCreateLabel, box, "it", { recomputeSize }),
      {},
      { args: { allowShellResize: true } },
    );
    Xm.XtSetValues(children, { labelString: "longer" });
    return children.width;
  });
  expect(widths).toEqual([6 * 6 + 4, 2 * 6 + 4]);
});

test("an insensitive black icon turns grey", () => {
  const { widget } = showOne(Xm.XmCreateLabel, {
    labelType: Xm.XmPIXMAP,
    labelPixmap: "page.xbm",
    sensitive: false,
  });
  expect(new Set(widgetPixels(widget).flat())).toEqual(new Set([0xc4c4c4, 0x7f7f7f]));
});

test("a three-state toggle goes round, and tells a screen reader that it is mixed", () => {
  const { user, widget } = showOne(Xm.XmCreateToggleButton, {
    toggleMode: Xm.XmTOGGLE_INDETERMINATE,
  });
  const states = [1, 2, 3].map(() => {
    user.key("space");
    return widget.accessible().states.checked;
  });
  expect(states).toEqual([true, "mixed", false]);
});

test("every kind of indicator shows each state differently", () => {
  const kinds = [
    ...["CHECK", "CHECK_BOX", "CROSS", "CROSS_BOX", "FILL"].map((name) => ({
      indicatorOn: Xm[`XmINDICATOR_${name}`],
    })),
    ...["ROUND", "DIAMOND"].map((name) => ({ indicatorType: Xm[`XmONE_OF_MANY_${name}`] })),
  ];
  for (const kind of kinds) {
    const looks = [Xm.XmUNSET, Xm.XmSET, Xm.XmINDETERMINATE].map((set) =>
      String(
        widgetPixels(
          showOne(Xm.XmCreateToggleButton, { ...kind, set, toggleMode: Xm.XmTOGGLE_INDETERMINATE })
            .widget,
        ),
      ),
    );
    expect(new Set(looks).size).toBe(3);
  }
});

describe("simple boxes", () => {
  function showSimple(create) {
    const chosen = [];
    const shown = showBox((box) =>
      add(create, box, "simple", (_widget, number, { set }) => chosen.push([number, set])),
    );
    return { ...shown, chosen, buttons: shown.children.children };
  }

  test("a radio box keeps one button set", () => {
    const { user, buttons, chosen } = showSimple((parent, name, simpleCallback) =>
      Xm.XmCreateSimpleRadioBox(parent, name, {
        buttons: ["A", "B", "C"],
        buttonSet: 1,
        simpleCallback,
      }),
    );
    user.clickOn(buttons[2]);
    expect(chosen).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(buttons.map((button) => button.accessible().role)).toEqual(["radio", "radio", "radio"]);
  });

  test("the Va form takes buttons and resources in one list", () => {
    const { user, children, buttons, chosen } = showSimple((parent, name, callback) =>
      Xm.XmVaCreateSimpleCheckBox(
        parent,
        name,
        callback,
        Xm.XmVaCHECKBUTTON,
        "A",
        0,
        null,
        null,
        Xm.XmNspacing,
        9,
        Xm.XmVaCHECKBUTTON,
        "B",
        0,
        null,
        null,
        null,
      ),
    );
    buttons.forEach((button) => user.clickOn(button));
    expect([chosen, children.spacing]).toEqual([
      [
        [0, 1],
        [1, 1],
      ],
      9,
    ]);
  });
});

test("entryCallback takes the place of the entries' own callbacks", () => {
  const { user, box, children } = showBox((box) => add(Xm.XmCreatePushButtonGadget, box, "it"));
  const [own, entries] = [
    record(children, Xm.XmNactivateCallback),
    record(box, Xm.XmNentryCallback),
  ];
  user.key("space");
  expect([own.length, entries.map(({ widget }) => widget.name)]).toEqual([0, ["it"]]);
});

test("XmChangeColor gives the colours that the background would have given at creation", () => {
  const [changed, created] = [{}, { background: "navy" }].map(
    (args) => showOne(Xm.XmCreatePushButton, args).widget,
  );
  Xm.XmChangeColor(changed, created.background);
  expect([widgetPixels(changed), changed.armColor]).toEqual([
    widgetPixels(created),
    created.armColor,
  ]);
});

test.each([Xm.XmCreateIconButton, Xm.XmCreatePushButtonGadget])(
  "a tool tip comes after its delay and goes at a press (%#)",
  (create) => {
    const args = { toolTipEnable: true, toolTipPostDelay: 300 };
    const { user, top, children } = showBox(
      (box) => add(create, box, "it", { toolTipString: "Saves it" }),
      {},
      { args },
    );
    const tip = () => {
      const label = Xm.XtNameToWidget(top, "*TipLabel");
      return label?.window?.isViewable ? String(label.labelString) : null;
    };
    const seen = [() => user.moveTo(children), () => user.wait(300), () => user.press(1)].map(
      (step) => {
        step();
        return tip();
      },
    );
    expect(seen).toEqual([null, "Saves it", null]);
  },
);

test("a manager keeps the direction that it was created with", () => {
  const { box, warnings } = showBox((box) => add(Xm.XmCreateLabel, box, "it"));
  Xm.XtSetValues(box, { layoutDirection: Xm.XmRIGHT_TO_LEFT });
  expect([box.layoutDirection, warnings]).toEqual([
    Xm.XmLEFT_TO_RIGHT,
    [expect.stringContaining("cannot change")],
  ]);
});

test("a gadget draws nothing outside its bounds", () => {
  const { widget: board } = showOne(Xm.XmCreateBulletinBoard, {
    width: 60,
    height: 40,
    resizePolicy: Xm.XmRESIZE_NONE,
  });
  const before = widgetPixels(board);
  const gadget = add(Xm.XmCreateToggleButtonGadget, board, "it", {
    x: 10,
    y: 15,
    height: 5,
    set: true,
  });
  expect(widgetPixels(board)).not.toEqual(before);
  Xm.XtUnmanageChild(gadget);
  expect(widgetPixels(board)).toEqual(before);
});
