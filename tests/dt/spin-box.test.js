import * as Xm from "xm-canvas";
import { add, record, startApp } from "../support/app.js";
import { argList, GREEK, pointAtSpinArrow, shownIn, valueOf } from "../support/choosers.js";

/** Builds a spin box as a C program would, and frees the strings that it was given. */
function build(pairs, words = []) {
  const started = startApp({ resources: "*blinkRate: 0" });
  const column = add(Xm.XmCreateRowColumn, started.top, "column");
  const strings = words.map((word) => Xm.XmStringCreateLocalized(word));
  const values =
    words.length > 0
      ? [
          [Xm.DtNvalues, strings],
          [Xm.DtNnumValues, Xm.XtNumber(strings)],
        ]
      : [];
  const box = Xm.DtCreateSpinBox(
    column,
    "spin",
    ...argList(...values, ...pairs, [Xm.DtNcolumns, 10]),
  );
  Xm.XtManageChild(box);
  for (const string of strings.splice(0)) Xm.XmStringFree(string);
  add(Xm.XmCreateTextField, column, "next");
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  const click = (way) => {
    pointAtSpinArrow(started.user, box, way);
    started.user.click(1);
    return shownIn(box);
  };
  return { ...started, box, click, calls: record(box, Xm.DtNvalueChangedCallback) };
}

const numbers = (minimum, maximum, increment, decimalPoints, position) => [
  [Xm.DtNspinBoxChildType, Xm.DtNUMERIC],
  [Xm.DtNminimumValue, minimum],
  [Xm.DtNmaximumValue, maximum],
  [Xm.DtNincrementValue, increment],
  [Xm.DtNdecimalPoints, decimalPoints],
  [Xm.DtNposition, position],
];

const THOUSANDTHS = numbers(1000, 100000, 1000, 3, 1000);
const layout = (arrowLayout) => [Xm.DtNarrowLayout, arrowLayout];

describe("the configurations of CDE's example", () => {
  test.each([
    ["words, with the default arrows", [], GREEK, ["alpha", "beta", "omega"]],
    [
      "words, with the arrows before them",
      [layout(Xm.DtARROWS_BEGINNING)],
      GREEK,
      ["alpha", "beta", "omega"],
    ],
    [
      "thousandths between the arrows",
      [...THOUSANDTHS, layout(Xm.DtARROWS_SPLIT)],
      [],
      ["1.000", "2.000", "100.000"],
    ],
    [
      "thousandths before flat arrows",
      [...THOUSANDTHS, layout(Xm.DtARROWS_FLAT_END)],
      [],
      ["1.000", "2.000", "100.000"],
    ],
  ])("%s", (_, pairs, words, [first, second, last]) => {
    const { user, box, click, calls, warnings } = build(pairs, words);
    expect([shownIn(box), click(1), click(-1), click(-1)]).toEqual([first, second, first, last]);
    user.key("Up", "Right", "Left", "Down");
    expect(calls.map(({ value }) => String(value)).slice(3)).toEqual([first, second, first, last]);
    expect(calls.map((call) => Number(call.crossed_boundary))).toEqual([0, 0, 1, 1, 0, 0, 1]);
    expect([valueOf(box.textField, "columns"), warnings]).toEqual([10, []]);
  });

  test("hundredths after flat arrows, of which a callback refuses every other change", () => {
    const { user, box, click, calls } = build([
      ...numbers(1500, 60500, 1500, 2, 7500),
      layout(Xm.DtARROWS_FLAT_BEGINNING),
    ]);
    let turn = 0;
    Xm.XtAddCallback(box, Xm.DtNmodifyVerifyCallback, (widget, _client, data) => {
      data.doit = turn++ % 2 === 0;
      if (!data.doit) Xm.XBell(Xm.XtDisplay(widget), 0);
    });
    expect([shownIn(box), click(1), click(1), click(-1), click(-1)]).toEqual([
      "75.00",
      "90.00",
      "90.00",
      "75.00",
      "75.00",
    ]);
    user.key("Down", "Down");
    expect(calls.map(({ position }) => position)).toEqual([9000, 7500, 6000]);
  });
});

test("the defaults and the class are CDE's", () => {
  const box = Xm.XtCreateWidget("spin", Xm.dtSpinBoxWidgetClass, startApp().top);
  const defaults = {
    arrowLayout: Xm.DtARROWS_END,
    arrowSensitivity: Xm.DtARROWS_SENSITIVE,
    spinBoxChildType: Xm.DtSTRING,
    decimalPoints: 0,
    incrementValue: 1,
    initialDelay: 250,
    repeatDelay: 200,
    numValues: 0,
    maximumValue: 10,
    minimumValue: 0,
    position: 0,
  };
  expect(Xm.XtGetValues(box, Object.keys(defaults))).toEqual(defaults);
  expect([Xm.DtIsSpinBox(box), Xm.DtIsComboBox(box)]).toEqual([true, false]);
});

test("a resource file may use CDE's names", () => {
  const { top, warnings } = startApp({
    resources: "*DtSpinBox.arrowLayout: DtARROWS_SPLIT\n*spinBoxChildType: DtNUMERIC",
  });
  const { arrowLayout, spinBoxChildType } = Xm.DtCreateSpinBox(top, "spin");
  expect([arrowLayout, spinBoxChildType, warnings]).toEqual([Xm.DtARROWS_SPLIT, Xm.DtNUMERIC, []]);
});

test("a spin's first step has the reason DtCR_OK and an event, and later ones their direction", () => {
  const { user, box, calls, app } = build(
    [
      [Xm.DtNinitialDelay, 100],
      [Xm.DtNrepeatDelay, 30],
    ],
    GREEK,
  );
  const questions = record(box, Xm.DtNmodifyVerifyCallback);
  for (const way of [1, -1]) {
    pointAtSpinArrow(user, box, way);
    user.press(1);
    user.wait(145);
    user.release(1);
  }
  const summary = ({ reason, position, event, widget }) => [
    reason,
    position,
    event !== null,
    widget,
  ];
  expect(calls.map(summary)).toEqual([
    [Xm.DtCR_OK, 1, true, box.textField],
    [Xm.DtCR_SPIN_NEXT, 2, false, box.textField],
    [Xm.DtCR_OK, 1, true, box.textField],
    [Xm.DtCR_SPIN_PRIOR, 0, false, box.textField],
  ]);
  expect([questions.map(summary), app.timers.size]).toEqual([calls.map(summary), 0]);
});

test.each([
  [Xm.DtARROWS_SENSITIVE, ["beta", "alpha"]],
  [Xm.DtARROWS_INCREMENT_SENSITIVE, ["beta", "beta"]],
  [Xm.DtARROWS_DECREMENT_SENSITIVE, ["alpha", "omega"]],
  [Xm.DtARROWS_INSENSITIVE, ["alpha", "alpha"]],
])("with sensitivity %i, up and then down show %j", (sensitivity, shown) => {
  const { click } = build([[Xm.DtNarrowSensitivity, sensitivity]], GREEK);
  expect([click(1), click(-1)]).toEqual(shown);
});

describe("typing", () => {
  function retype({ user }, text, ...keys) {
    user.key("Control_L+slash");
    user.type(text);
    user.key(...keys);
  }

  test.each([
    ["Return", "42.000"],
    ["Tab", "42.000"],
    ["Up", "43.000"],
  ])("a number is taken at %s", (key, shown) => {
    const built = build(THOUSANDTHS);
    retype(built, "42", key);
    expect([built.calls[0].position, shownIn(built.box), built.warnings]).toEqual([
      42000,
      shown,
      [],
    ]);
  });

  test("a word among the values is taken", () => {
    const built = build([], GREEK);
    retype(built, "pi", "Return");
    expect(valueOf(built.box, Xm.DtNposition)).toBe(15);
  });

  test.each([
    [THOUSANDTHS, [], "lots", /"lots" is not a number/, "1.000"],
    [THOUSANDTHS, [], "500", /"500" is not one of the values/, "100.000"],
    [[], GREEK, "7", /"7" is not one of the values/, "alpha"],
  ])(
    "text that is no value warns, and gives way to one (%#)",
    (pairs, words, text, warning, shown) => {
      const built = build(pairs, words);
      retype(built, text, "Return");
      expect([built.warnings, shownIn(built.box)]).toEqual([
        [expect.stringMatching(warning)],
        shown,
      ]);
    },
  );

  test("a callback can refuse what has been typed", () => {
    const built = build([
      ...THOUSANDTHS,
      [Xm.DtNmodifyVerifyCallback, (_box, _client, data) => (data.doit = false)],
    ]);
    retype(built, "42", "Return");
    expect([shownIn(built.box), built.calls]).toEqual(["1.000", []]);
  });
});

describe("the functions", () => {
  const itemsOf = (box) => valueOf(box, Xm.DtNvalues).join(" ");

  test("DtSpinBoxAddItem inserts before a position, or last", () => {
    const { box, click } = build([]);
    for (const [word, position] of [
      ["b", 0],
      ["c", 0],
      ["a", 1],
      ["d", 99],
    ])
      Xm.DtSpinBoxAddItem(box, Xm.XmStringCreateLocalized(word), position);
    expect([itemsOf(box), valueOf(box, Xm.DtNnumValues), click(-1)]).toEqual(["a b c d", 4, "d"]);
  });

  test("DtSpinBoxDeletePos deletes at a position, or the last, down to none", () => {
    const { box, warnings } = build([[Xm.DtNposition, 2]], ["a", "b", "c"]);
    const after = (position) => {
      Xm.DtSpinBoxDeletePos(box, position);
      return [itemsOf(box), shownIn(box)];
    };
    expect([after(7), after(1), after(0), after(1)]).toEqual([
      ["a b c", "c"],
      ["b c", "c"],
      ["b", "b"],
      ["", ""],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/no position 7 among 3 items/)]);
  });

  test("DtSpinBoxSetItem shows an item, without callbacks", () => {
    const { box, calls, warnings } = build([], GREEK);
    Xm.DtSpinBoxSetItem(box, Xm.XmStringCreateLocalized("mu"));
    Xm.DtSpinBoxSetItem(box, "aleph");
    expect([shownIn(box), valueOf(box, Xm.DtNposition), calls]).toEqual(["mu", 11, []]);
    expect(warnings).toEqual([expect.stringMatching(/no item "aleph"/)]);
  });

  test("a numeric box has no items, and another widget is a mistake", () => {
    const { box, top, warnings } = build(THOUSANDTHS);
    Xm.DtSpinBoxAddItem(box, "a", 0);
    expect(warnings).toEqual([expect.stringMatching(/a numeric spin box has no items/)]);
    expect(() => Xm.DtSpinBoxAddItem(top, "a", 0)).toThrow(TypeError);
  });
});
