import * as Xm from "xm-canvas";
import { valueText } from "../../src/xm/scrolling/scale-value.js";
import { record, showOne, widgetPixels } from "../support/app.js";

const showScale = (args) => showOne(Xm.XmCreateScale, { orientation: Xm.XmHORIZONTAL, ...args });
const barOf = (scale) => Xm.XtNameToWidget(scale, "Scrollbar");

test.each([
  [2350, 2, "23.50"],
  [-5, 2, "-0.05"],
  [7, 0, "7"],
])("%i with %i decimal points reads %s", (value, points, text) => {
  expect(valueText(value, points)).toBe(text);
});

test.each([7, 255, 100_000, 2_000_000_000])(
  "each key moves by exactly one of %i values",
  (maximum) => {
    const { widget, user, warnings } = showScale({ maximum, value: maximum - 3 });
    const calls = record(widget, Xm.XmNvalueChangedCallback);
    user.key("Right", "Right", "Right", "Right", "Left", "Home");
    expect(calls.map(({ value }) => value)).toEqual([
      maximum - 2,
      maximum - 1,
      maximum,
      maximum - 1,
      0,
    ]);
    expect(warnings).toEqual([]);
  },
);

test("XmScaleSetValue calls nothing, and refuses what is out of range", () => {
  const { widget, warnings } = showScale();
  const calls = record(widget, Xm.XmNvalueChangedCallback);
  Xm.XmScaleSetValue(widget, 40);
  Xm.XmScaleSetValue(widget, 140);
  expect([Xm.XmScaleGetValue(widget), calls]).toEqual([40, []]);
  expect(warnings).toEqual([expect.stringMatching(/value must be from 0 to 100, not 140/)]);
});

test("a callback may put the value where it likes", () => {
  const { widget, user } = showScale({ showValue: true });
  Xm.XtAddCallback(widget, Xm.XmNvalueChangedCallback, () => Xm.XmScaleSetValue(widget, 25));
  user.key("Right");
  const other = showScale({ showValue: true, value: 25 }).widget;
  expect(widgetPixels(barOf(widget))).toEqual(widgetPixels(barOf(other)));
  expect(widgetPixels(widget)).toEqual(widgetPixels(other));
});

test("the title comes and goes with titleString", () => {
  const { widget } = showOne(Xm.XmCreateScale, {}, { resources: "*allowShellResize: true" });
  const widths = [null, "Volume", null].map((titleString) => {
    Xm.XtSetValues(widget, { titleString });
    return widget.width;
  });
  expect(widths).toEqual([19, 63, 19]);
});

test("XmScaleSetTicks makes big, medium and small ticks", () => {
  const { widget } = showScale();
  Xm.XmScaleSetTicks(widget, 100, 1, 2, 12, 8, 4);
  expect(widget.children.slice(2).map(({ height }) => height)).toEqual([12, 4, 4, 8, 4, 4, 12]);
  expect(() => Xm.XmScaleSetTicks(widget, 0, 0, 0, 1, 1, 1)).toThrow(/big_every/);
  Xm.XtDestroyWidget(widget);
});

test("it is a slider with the scale's own values, or a meter if it is only for show", () => {
  const args = { titleString: "Gain", minimum: -10, maximum: 50, value: 15, decimalPoints: 1 };
  expect(barOf(showScale(args).widget).accessible()).toEqual({
    role: "slider",
    name: "Gain",
    states: {
      valuemin: -10,
      valuemax: 50,
      valuenow: 15,
      valuetext: "1.5",
      orientation: "horizontal",
    },
  });
  const thermometer = showScale({ slidingMode: Xm.XmTHERMOMETER }).widget;
  expect(barOf(thermometer).accessible().role).toBe("meter");
});
