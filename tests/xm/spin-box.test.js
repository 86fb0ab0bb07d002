import fc from "fast-check";
import * as Xm from "xm-canvas";
import { add, record, showOne, startApp, widgetPixels } from "../support/app.js";
import { pointAtSpinArrow, shownIn, valueOf } from "../support/choosers.js";

const NUMERIC = { spinBoxChildType: Xm.XmNUMERIC, columns: 6 };
const showSimple = (args) => showOne(Xm.XmCreateSimpleSpinBox, args);
const steps = (calls) => calls.map(({ reason, position }) => [reason, position]);

function showDate() {
  const started = startApp();
  const box = add(Xm.XmCreateSpinBox, started.top, "date");
  const month = add(Xm.XmCreateTextField, box, "month", {
    values: ["Jan", "Feb", "Mar"],
    columns: 3,
  });
  add(Xm.XmCreateLabelGadget, box, "/");
  const day = add(Xm.XmCreateText, box, "day", { ...NUMERIC, minimumValue: 1, maximumValue: 31 });
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, box, month, day };
}

describe("XmSpinBox", () => {
  test("the arrows spin the text that last had the focus", () => {
    const { user, box, month, day, warnings } = showDate();
    const calls = record(box, "valueChangedCallback");
    for (const text of [month, day]) {
      user.clickOn(text);
      user.moveTo(box, { x: box.width - 10, y: 8 });
      user.click(1);
    }
    expect([month.value, day.value]).toEqual(["Feb", "2"]);
    expect(calls.map(({ widget }) => widget.name)).toEqual(["month", "month", "day", "day"]);
    expect(warnings).toEqual([]);
  });

  test("destroying the text that is being spun ends the spin, and the arrows go to another", () => {
    const { app, user, box, month, day } = showDate();
    user.clickOn(day);
    user.keyDown("Up");
    Xm.XtDestroyWidget(day);
    user.wait(1000);
    user.keyUp("Up");
    expect(month.value).toBe("Jan");
    user.key("Up");
    expect(month.value).toBe("Feb");
    Xm.XtDestroyWidget(box);
    expect(app.timers.size).toBe(0);
  });

  test("a text is a spinbutton with its range and its value", () => {
    const { month, day } = showDate();
    Xm.XtSetValues(day, { decimalPoints: 1, position: 25 });
    expect(day.accessible()).toMatchObject({
      role: "spinbutton",
      states: { valuemin: 0.1, valuemax: 3.1, valuenow: 2.5, valuetext: "2.5" },
    });
    expect(month.accessible().states).toEqual({
      valuemin: 0,
      valuemax: 2,
      valuenow: 0,
      valuetext: "Jan",
    });
  });
});

describe("spinning", () => {
  test("holding an arrow repeats after the initial delay, and ends with XmCR_OK", () => {
    const { user, widget } = showSimple({ ...NUMERIC, initialDelay: 300, repeatDelay: 50 });
    const calls = record(widget, "valueChangedCallback");
    pointAtSpinArrow(user, widget, 1);
    user.press(1);
    user.wait(290);
    expect(calls).toEqual([]);
    user.wait(80);
    user.release(1);
    user.wait(1000);
    expect(steps(calls)).toEqual([
      [Xm.XmCR_SPIN_NEXT, 1],
      [Xm.XmCR_SPIN_NEXT, 2],
      [Xm.XmCR_OK, 2],
    ]);
  });

  test.each([
    [{ initialDelay: 0, repeatDelay: 100 }, "4"],
    [{ repeatDelay: 0 }, "1"],
  ])("with %j, a key held for 450 ms leads to %s", (delays, shown) => {
    const { user, widget } = showSimple({ ...NUMERIC, ...delays });
    user.keyDown("Up");
    user.wait(450);
    user.keyUp("Up");
    expect(shownIn(widget)).toBe(shown);
  });

  test("a callback can refuse a step, or send it elsewhere", () => {
    const modifyVerifyCallback = (_box, _client, data) => {
      if (data.reason === Xm.XmCR_SPIN_PRIOR) data.doit = false;
      else data.position += 4;
    };
    const { user, widget } = showSimple({ ...NUMERIC, modifyVerifyCallback });
    const calls = record(widget, "valueChangedCallback");
    user.key("Up", "Down");
    expect(steps(calls)).toEqual([
      [Xm.XmCR_SPIN_NEXT, 5],
      [Xm.XmCR_OK, 5],
      [Xm.XmCR_OK, 5],
    ]);
    expect(String(calls[0].value)).toBe("5");
  });

  test.each([
    ["destroyed", Xm.XtDestroyWidget],
    ["unmanaged", Xm.XtUnmanageChild],
    ["made insensitive", (box) => Xm.XtSetSensitive(box, false)],
  ])("a box that is %s while it spins leaves no timer", (_, upset) => {
    const { app, user, widget } = showOne(Xm.XmCreateSimpleSpinBox, NUMERIC, {
      resources: "*blinkRate: 0",
    });
    const calls = record(widget, "valueChangedCallback");
    pointAtSpinArrow(user, widget, 1);
    user.press(1);
    upset(widget);
    user.wait(1000);
    expect([calls, app.timers.size]).toEqual([[], 0]);
  });

  test("as many steps as there are values come back to the start, across one boundary", () => {
    const ring = fc.record({
      minimumValue: fc.integer({ min: -50, max: 50 }),
      incrementValue: fc.integer({ min: 1, max: 9 }),
      decimalPoints: fc.nat(3),
      positionType: fc.constantFrom(Xm.XmPOSITION_INDEX, Xm.XmPOSITION_VALUE),
    });
    const property = fc.property(
      ring,
      fc.nat(5),
      fc.constantFrom("Up", "Down"),
      (args, last, key) => {
        const maximumValue = args.minimumValue + last * args.incrementValue;
        const position = args.positionType === Xm.XmPOSITION_VALUE ? args.minimumValue : 0;
        const { user, widget, warnings } = showSimple({
          ...NUMERIC,
          ...args,
          maximumValue,
          position,
        });
        const [start, calls] = [shownIn(widget), record(widget, "modifyVerifyCallback")];
        for (let step = 0; step <= last; step++) {
          user.key(key);
          expect(Xm.XmSpinBoxValidatePosition(widget.textField)).toEqual({
            status: Xm.XmVALID_VALUE,
            position: widget.position,
          });
        }
        expect([shownIn(widget), warnings]).toEqual([start, []]);
        expect(calls.filter((call) => call.crossed_boundary)).toHaveLength(1);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 25 });
  });
});

describe("XmSimpleSpinBox", () => {
  test("setting another resource keeps the position that the user has spun to", () => {
    const { user, widget } = showSimple(NUMERIC);
    user.key("Up", "Up");
    Xm.XtSetValues(widget, { columns: 3, editable: false });
    expect([shownIn(widget), valueOf(widget, "position")]).toEqual(["2", 2]);
    expect(Xm.XtGetValues(widget.textField, ["columns", "editable"])).toEqual({
      columns: 3,
      editable: false,
    });
  });

  test("the text's constraints and the box's resources are the same thing", () => {
    const { widget } = showSimple(NUMERIC);
    Xm.XtSetValues(widget.textField, { position: 7, wrap: false });
    expect(Xm.XtGetValues(widget, ["position", "wrap"])).toEqual({ position: 7, wrap: false });
  });

  test("the shadow goes round a box of a given size", () => {
    const { widget } = showSimple({ width: 200, height: 60 });
    expect(widgetPixels(widget)[59][199]).toBe(widget.bottomShadowColor);
  });

  test("items can be added, deleted and chosen", () => {
    const { widget, warnings } = showSimple({ values: ["a", "b"], position: 1 });
    Xm.XmSimpleSpinBoxAddItem(widget, "first", 1);
    Xm.XmSimpleSpinBoxAddItem(widget, "last", 0);
    Xm.XmSimpleSpinBoxDeletePos(widget, 2);
    expect([valueOf(widget, "values").map(String), shownIn(widget)]).toEqual([
      ["first", "b", "last"],
      "b",
    ]);
    Xm.XmSimpleSpinBoxSetItem(widget, "last");
    expect([valueOf(widget, "position"), shownIn(widget), warnings]).toEqual([2, "last", []]);
  });
});

test.each([
  ["0.29", Xm.XmINCREMENT_VALUE, 25],
  [" .35 ", Xm.XmVALID_VALUE, 35],
  ["0.359", Xm.XmVALID_VALUE, 35],
  ["5e-1", Xm.XmVALID_VALUE, 50],
  ["-4", Xm.XmMINIMUM_VALUE, 10],
  ["1.01", Xm.XmMAXIMUM_VALUE, 100],
  ["many", Xm.XmCURRENT_VALUE, 20],
  ["", Xm.XmCURRENT_VALUE, 20],
])("XmSpinBoxValidatePosition of %j gives status %i and position %i", (text, status, position) => {
  const range = { minimumValue: 10, maximumValue: 100, incrementValue: 5, decimalPoints: 2 };
  const { widget } = showSimple({ ...NUMERIC, ...range, position: 20 });
  Xm.XmTextFieldSetString(widget.textField, text);
  expect(Xm.XmSpinBoxValidatePosition(widget.textField)).toEqual({ status, position });
});

describe("bad data", () => {
  test.each([
    [
      { ...NUMERIC, minimumValue: 9, maximumValue: 2, position: 5 },
      /minimumValue 9 is over maximumValue 2/,
      "4",
    ],
    [{ ...NUMERIC, incrementValue: 0 }, /incrementValue cannot be 0/, "1"],
    [{ ...NUMERIC, incrementValue: -2 }, /incrementValue -2 leads away/, "2"],
    [{ ...NUMERIC, position: -3 }, /position -3 is not from 0 to 10, so it will be 0/, "1"],
    [{ ...NUMERIC, decimalPoints: -1 }, /decimalPoints -1/, "1"],
    [{ values: ["a", "b"], numValues: 5 }, /numValues is 5, but values has only 2/, "b"],
  ])("%j warns once, and the box still spins", (args, warning, shown) => {
    const { user, widget, warnings } = showSimple(args);
    user.key("Up");
    expect([warnings, shownIn(widget)]).toEqual([[expect.stringMatching(warning)], shown]);
  });

  test("a count that is lowered and raised again loses no values", () => {
    const { user, widget } = showSimple({ values: ["a", "b", "c"], numValues: 2 });
    user.key("End");
    expect(shownIn(widget)).toBe("b");
    Xm.XtSetValues(widget, { numValues: 3 });
    user.key("End");
    expect(shownIn(widget)).toBe("c");
  });

  test("a box without values spins to nothing", () => {
    const { user, widget, warnings } = showSimple({ values: [] });
    user.key("Up", "Down", "End");
    expect([shownIn(widget), widget.position, warnings]).toEqual(["", 0, []]);
  });

  test("the kind of values can change", () => {
    const { widget, warnings } = showSimple({ values: ["a"] });
    Xm.XtSetValues(widget, { spinBoxChildType: Xm.XmNUMERIC });
    expect(shownIn(widget)).toBe("0");
    expect(warnings).toEqual([]);
  });
});
