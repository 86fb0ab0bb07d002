import * as Xm from "xm-canvas";
import {
  createWorkBar,
  scrolledCreatorOf,
  scrolledWindowOf,
  showWorkBar,
  updateWorkBar,
} from "../../src/xm/scrolling/scrolled-work.js";
import { add, record, startApp } from "../support/app.js";

function showAutomatic(fill, args) {
  const started = startApp();
  const window = add(Xm.XmCreateScrolledWindow, started.top, "window", {
    scrollingPolicy: Xm.XmAUTOMATIC,
    width: 200,
    height: 131,
    ...args,
  });
  const work = fill(window);
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  return { ...started, window, work };
}

const largeArea = (window) =>
  add(Xm.XmCreateDrawingArea, window, "area", { width: 2000, height: 3000 });

function buttons(window) {
  const box = add(Xm.XmCreateRowColumn, window, "box");
  for (let at = 0; at < 12; at++) add(Xm.XmCreatePushButton, box, `b${at}`);
  return box;
}

test("scrolling exposes only the strip that comes into view", () => {
  const { window, work, display } = showAutomatic(largeArea);
  const exposures = record(work, Xm.XmNexposeCallback);
  Xm.XmScrollBarSetValues(window.verticalScrollBar, 7, 0, 0, 0, true);
  Xm.XSync(display);
  Xm.XmScrollBarSetValues(window.horizontalScrollBar, 5, 0, 0, 0, true);
  Xm.XSync(display);
  expect(exposures.map(({ event: { x, y, width, height } }) => [x, y, width, height])).toEqual([
    [0, 100, 169, 7],
    [169, 7, 5, 100],
  ]);
});

test("the wheel scrolls the window from anywhere within it, as far as there is room", () => {
  const { work, user, window } = showAutomatic(largeArea);
  const calls = record(window.verticalScrollBar, Xm.XmNvalueChangedCallback);
  user.moveTo(work, { x: 20, y: 20 });
  for (const button of [4, 5, 5, 7, 4]) user.click(button);
  expect([work.x, work.y]).toEqual([-48, -48]);
  expect(calls.map(({ value }) => value)).toEqual([48, 96, 48]);
});

test("paging keys that the focus has no use for scroll the window", () => {
  const { work, user } = showAutomatic(largeArea);
  const places = ["Next", "Control_L+Next", "Prior", "Control_L+End", "End"].map((key) => {
    user.key(key);
    return [work.x, work.y];
  });
  expect(places).toEqual([
    [0, -90],
    [-153, -90],
    [-153, 0],
    [-153, -2900],
    [-1831, -2900],
  ]);
});

test("the keyboard skips what is out of view, unless traverseObscuredCallback will show it", () => {
  const { window, work, user, top } = showAutomatic(buttons);
  const last = work.children.at(-1);
  expect(Xm.XmProcessTraversal(last, Xm.XmTRAVERSE_CURRENT)).toBe(false);

  const calls = record(window, Xm.XmNtraverseObscuredCallback);
  expect(Xm.XmProcessTraversal(last, Xm.XmTRAVERSE_CURRENT)).toBe(false);
  Xm.XtAddCallback(window, Xm.XmNtraverseObscuredCallback, (_window, _, data) =>
    Xm.XmScrollVisible(window, data.traversal_destination, 0, 0),
  );
  user.key("Up");
  expect(Xm.XmGetFocusWidget(top)).toBe(last);
  expect(Xm.XmGetVisibility(last)).toBe(Xm.XmVISIBILITY_UNOBSCURED);
  expect(calls.map(({ reason, direction }) => [reason, direction])).toEqual([
    [Xm.XmCR_OBSCURED_TRAVERSAL, Xm.XmTRAVERSE_CURRENT],
    [Xm.XmCR_OBSCURED_TRAVERSAL, Xm.XmTRAVERSE_UP],
  ]);
});

test("nested windows are asked to reveal a widget from the innermost out", () => {
  const asked = [];
  const traverseObscuredCallback = (window, _, { traversal_destination }) => {
    asked.push(window.name);
    Xm.XmScrollVisible(window, traversal_destination, 0, 0);
  };
  const { work } = showAutomatic(
    (outer) => {
      const board = add(Xm.XmCreateBulletinBoard, outer, "board");
      add(Xm.XmCreatePushButton, board, "first");
      const args = { scrollingPolicy: Xm.XmAUTOMATIC, y: 400, traverseObscuredCallback };
      return buttons(add(Xm.XmCreateScrolledWindow, board, "inner", args));
    },
    { traverseObscuredCallback },
  );
  expect(Xm.XmProcessTraversal(work.children[9], Xm.XmTRAVERSE_CURRENT)).toBe(true);
  expect(asked).toEqual(["inner", "window"]);
});

test("a work window that shrinks or is destroyed takes the scroll bars with it", () => {
  const { window, work, warnings } = showAutomatic(largeArea);
  Xm.XmScrollBarSetValues(window.verticalScrollBar, 2000, 0, 0, 0, true);
  Xm.XtSetValues(work, { width: 50, height: 50 });
  expect([work.y, window.verticalScrollBar.x]).toEqual([0, window.width]);
  Xm.XtDestroyWidget(work);
  expect([window.workWindow, warnings]).toEqual([null, []]);
});

test("mistakes warn", () => {
  const { window, top, warnings } = showAutomatic(largeArea);
  Xm.XtSetValues(window, { scrollingPolicy: Xm.XmAPPLICATION_DEFINED });
  Xm.XmScrollVisible(window, top, 0, 0);
  expect(window.scrollingPolicy).toBe(Xm.XmAUTOMATIC);
  expect(warnings).toEqual([
    expect.stringMatching(/scrollingPolicy cannot change/),
    expect.stringMatching(/not in the work area/),
  ]);
});

describe("a work widget that scrolls itself", () => {
  class Rows extends Xm.Primitive {
    initialize(given) {
      super.initialize(given);
      this.bar = createWorkBar(scrolledWindowOf(this), Xm.XmVERTICAL, (top) => (this.top = top));
      updateWorkBar(this.bar, { maximum: 100, sliderSize: 8, value: -4 });
      showWorkBar(this.bar, true);
    }
  }

  function showRows() {
    const started = startApp();
    const rows = add(scrolledCreatorOf(Rows), started.top, "rows", {
      width: 90,
      height: 80,
      spacing: 6,
    });
    Xm.XtRealizeWidget(started.top);
    return { ...started, rows, window: Xm.XtParent(rows) };
  }

  test("gets a window that takes its share of the arguments, and goes when the widget does", () => {
    const { rows, window, warnings } = showRows();
    expect([window.name, rows.bar.name, window.spacing]).toEqual(["rowsSW", "VertScrollBar", 6]);
    Xm.XtDestroyWidget(rows);
    expect([window.beingDestroyed, warnings]).toEqual([true, []]);
  });

  test("is scrolled in its own units by the wheel and by a finger", () => {
    const { rows, window, user } = showRows();
    user.clickOn(rows, 5);
    expect(rows.top).toBe(3);
    for (let step = 0; step < 5; step++) window.scroller().scrollByPixels({ x: 0, y: 5 });
    expect(rows.top).toBe(5);
  });
});
