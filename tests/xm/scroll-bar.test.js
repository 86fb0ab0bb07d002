import fc from "fast-check";
import * as Xm from "xm-canvas";
import { sliderOf, trackOf } from "../../src/xm/scrolling/scroll-bar-layout.js";
import { record, showOne } from "../support/app.js";

const showBar = (args) =>
  showOne(Xm.XmCreateScrollBar, {
    orientation: Xm.XmHORIZONTAL,
    width: 128,
    traversalOn: true,
    ...args,
  });
const valuesOf = (calls) => calls.map(({ value }) => value);

test("a step calls its own list, and valueChangedCallback only where that is empty", () => {
  const { widget, user } = showBar({ value: 50 });
  const [increments, changes] = [
    record(widget, Xm.XmNincrementCallback),
    record(widget, Xm.XmNvalueChangedCallback),
  ];
  user.key("Right", "Left", "Up");
  expect(increments).toMatchObject([{ reason: Xm.XmCR_INCREMENT, value: 51 }]);
  expect(changes).toMatchObject([{ reason: Xm.XmCR_VALUE_CHANGED, value: 50 }]);
});

test("right to left, the maximum is on the left", () => {
  const { widget, user } = showBar({ layoutDirection: Xm.XmRIGHT_TO_LEFT });
  user.key("Left", "Control_L+Left");
  expect(widget.value).toBe(11);
  user.key("End");
  expect(widget.value).toBe(90);
});

test("Ctrl and a click go to the end, and say where the click was", () => {
  const { widget, user } = showBar();
  const calls = record(widget, Xm.XmNtoBottomCallback);
  user.moveTo(widget, { x: 90, y: 7 });
  user.keyDown("Control_L");
  user.click(1);
  expect(calls).toMatchObject([{ value: 90, pixel: 90 }]);
});

test.each([
  ["released", ({ user }) => user.release(1)],
  ["made insensitive", ({ widget }) => Xm.XtSetSensitive(widget, false)],
  ["unmanaged", ({ widget }) => Xm.XtUnmanageChild(widget)],
  ["destroyed", ({ widget }) => Xm.XtDestroyWidget(widget)],
])("a held arrow repeats until it is %s", (_, end) => {
  const shown = showBar();
  const { widget, user } = shown;
  const calls = record(widget, Xm.XmNincrementCallback);
  user.moveTo(widget, { x: 120, y: 7 });
  user.press(1);
  user.wait(280);
  expect(valuesOf(calls)).toEqual([1]);
  user.wait(100);
  expect(valuesOf(calls)).toEqual([1, 2, 3]);
  end(shown);
  user.wait(1000);
  expect(calls).toHaveLength(3);
});

test("a drag snaps back while the pointer strays, and Escape abandons it", () => {
  const { widget, user } = showBar({ snapBackMultiple: 1 });
  const [drags, changes] = [
    record(widget, Xm.XmNdragCallback),
    record(widget, Xm.XmNvalueChangedCallback),
  ];
  user.moveTo(widget, { x: 18, y: 7 });
  user.press(1);
  for (const y of [7, 60, 20]) user.moveTo(widget, { x: 57, y });
  user.key("Escape");
  user.release(1);
  expect(valuesOf(drags)).toEqual([40, 0, 40]);
  expect(valuesOf(changes)).toEqual([0]);
});

test("a bar that is not editable ignores the user", () => {
  const { widget, user } = showBar({ editable: false, value: 20 });
  user.key("Right", "End");
  for (const button of [1, 2, 5]) user.clickOn(widget, button);
  expect(widget.value).toBe(20);
});

test("XmScrollBarSetValues keeps what is 0, and notifies only of a change", () => {
  const { widget } = showBar();
  const calls = record(widget, Xm.XmNvalueChangedCallback);
  Xm.XmScrollBarSetValues(widget, 30, 0, 5, 0, false);
  Xm.XmScrollBarSetValues(widget, 30, 20, 0, 0, true);
  Xm.XmScrollBarSetValues(widget, 40, 0, 0, 0, true);
  expect(valuesOf(calls)).toEqual([40]);
  expect(Xm.XmScrollBarGetValues(widget)).toEqual({
    value: 40,
    slider_size: 20,
    increment: 5,
    page_increment: 10,
  });
});

test.each([
  [{ minimum: 200 }, { minimum: 0, maximum: 100 }, /minimum \(200\) must be less/],
  [{ sliderSize: 0 }, { sliderSize: 10 }, /sliderSize must be from 1 to 100/],
  [{ value: 95 }, { value: 90 }, /value must be from 0 to 90, not 95/],
  [{ increment: 0 }, { increment: 1 }, /increment must be at least 1/],
  [{ processingDirection: Xm.XmMAX_ON_TOP }, { processingDirection: Xm.XmMAX_ON_RIGHT }, /left or/],
])("setting %j warns", (args, outcome, warning) => {
  const { widget, warnings } = showBar();
  Xm.XtSetValues(widget, args);
  expect(Xm.XtGetValues(widget, Object.keys(outcome))).toEqual(outcome);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("it tells a screen reader its range", () => {
  expect(showBar({ value: 7 }).widget.accessible()).toMatchObject({
    role: "scrollbar",
    states: { orientation: "horizontal", valuemin: 0, valuemax: 90, valuenow: 7 },
  });
});

test("the slider is always within the trough", () => {
  const size = fc.integer({ min: 1, max: 200 });
  const bars = fc.record({
    width: size,
    height: size,
    highlightThickness: fc.nat(3),
    shadowThickness: fc.nat(3),
    orientation: fc.constantFrom(Xm.XmHORIZONTAL, Xm.XmVERTICAL),
    processingDirection: fc.nat(3),
    showArrows: fc.nat(3),
    slidingMode: fc.nat(1),
    sliderSize: size,
    value: fc.nat(5000),
    rest: fc.nat(5000),
  });
  fc.assert(
    fc.property(bars, (values) => {
      const bar = {
        ...values,
        minimum: 0,
        maximum: values.value + values.sliderSize + values.rest,
      };
      const [{ trough }, { start, length }] = [trackOf(bar), sliderOf(bar)];
      expect(start).toBeGreaterThanOrEqual(trough.start);
      expect(start + length).toBeLessThanOrEqual(trough.start + trough.length);
    }),
    { seed: 1, numRuns: 300 },
  );
});
