import fc from "fast-check";
import * as Xm from "xm-canvas";
import { add, startApp, widgetPixels } from "../support/app.js";

const items = Array.from({ length: 30 }, (_, at) => `gjpq ${at} ${"wide ".repeat(at % 5)}`);

/** With `isCovered`, another window lies over part of the list. */
function showList(args, isCovered = false) {
  const started = startApp();
  const board = add(Xm.XmCreateBulletinBoard, started.top, "board");
  if (isCovered) add(Xm.XmCreateLabel, board, "cover", { x: 30, y: 40 });
  const own = { items, visibleItemCount: 6, listSizePolicy: Xm.XmCONSTANT, width: 100, ...args };
  const list = add(Xm.XmCreateScrolledList, board, "list", own);
  Xm.XtRealizeWidget(started.top);
  started.user.focus(list);
  return { ...started, board, list };
}

test("whatever is done to a list, it shows what a full repaint would", () => {
  const style = fc.record({
    highlightThickness: fc.nat(3),
    listSpacing: fc.nat(2),
    listMarginHeight: fc.nat(3),
    selectionPolicy: fc.nat(3),
    layoutDirection: fc.constantFrom(Xm.XmLEFT_TO_RIGHT, Xm.XmRIGHT_TO_LEFT),
  });
  const changes = {
    scroll: (list, n) => Xm.XmListSetPos(list, Math.max(1, list.topItemPosition + (n % 7) - 3)),
    jump: (list, n) => Xm.XmListSetPos(list, n),
    slide: (list, n) => Xm.XmListSetHorizPos(list, 3 * n),
    select: (list, n) => Xm.XmListSelectPos(list, list.topItemPosition + (n % 7)),
    cursor: (list, n) => Xm.XmListSetKbdItemPos(list, list.topItemPosition + (n % 8)),
    insert: (list, n) => Xm.XmListAddItem(list, "new", n),
    remove: (list, n) => Xm.XmListDeletePos(list, Math.min(n, list.itemCount)),
    paint: (list) => Xm.XSync(list.display),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom("scroll", ...Object.keys(changes)), fc.nat(30)), {
    maxLength: 12,
    size: "max",
  });
  const holds = (args, isCovered, script) => {
    const { list } = showList(args, isCovered);
    for (const [name, n] of script) changes[name](list, n);
    const shown = String(widgetPixels(list));
    list.redraw();
    return shown === String(widgetPixels(list));
  };
  fc.assert(fc.property(style, fc.boolean(), steps, holds), {
    seed: 1,
    numRuns: 40,
  });
});

test("a scroll step paints the new row and the edges, and copies the rest", () => {
  const { list, display } = showList({ visibleItemCount: 20, topItemPosition: 3 });
  const expose = jest.spyOn(list, "expose");
  Xm.XmListSetPos(list, 4);
  Xm.XSync(display);
  const painted = expose.mock.calls
    .flatMap(([, region]) => region)
    .reduce((sum, { width, height }) => sum + width * height, 0);
  expect(painted).toBeGreaterThan(0);
  expect(painted).toBeLessThan((list.width * list.height) / 10);
});

test("the wheel scrolls three rows, and stops at the end", () => {
  const { list, user } = showList();
  user.moveTo(list);
  user.click(5);
  expect(list.topItemPosition).toBe(4);
  for (let turn = 0; turn < 9; turn++) user.click(5);
  expect([list.topItemPosition, list.verticalScrollBar.value]).toEqual([25, 24]);
  expect(list.scroller().canScroll({ x: 0, y: 1 })).toBe(false);
});

test("a finger's small movements add up to rows", () => {
  const { list } = showList();
  for (let step = 0; step < 9; step++) list.scroller().scrollByPixels({ x: 0, y: 4 });
  expect(list.topItemPosition).toBe(3);
});
