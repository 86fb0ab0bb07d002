import fc from "fast-check";
import * as Xm from "xm-canvas";
import { add, startApp, widgetPixels } from "../support/app.js";

function paned(paneArgs, args = {}, options = {}) {
  const started = startApp(options);
  const window = add(Xm.XmCreatePanedWindow, started.top, "paned", args);
  const panes = paneArgs.map((own, at) =>
    add(Xm.XmCreatePushButton, window, `pane${at}`, { width: 60, height: 60, ...own }),
  );
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  const sashes = () =>
    window.managedChildren.filter(Xm.XmIsSash).sort((a, b) => a.y - b.y || a.x - b.x);
  const drag = (at, x, y) => {
    const sash = sashes()[at];
    started.user.moveTo(sash, { x: 5, y: 5 });
    started.user.press(1);
    started.user.moveTo(sash, { x: 5 + x, y: 5 + y });
    started.user.release(1);
  };
  const heights = () => panes.map(({ height }) => height);
  return { ...started, window, panes, sashes, drag, heights };
}

test("a drag goes on to the next pane when one is at its minimum", () => {
  const { drag, heights } = paned([{}, { paneMinimum: 40 }, {}]);
  drag(0, 0, 30);
  expect(heights()).toEqual([90, 40, 50]);
});

test("a horizontal window's sash moves sideways, under a cursor that says so", () => {
  const { drag, panes, sashes } = paned([{}, {}], { orientation: Xm.XmHORIZONTAL });
  drag(0, -15, 9);
  expect(panes.map(({ width }) => width)).toEqual([45, 75]);
  expect(sashes()[0].window.cursor).toBe("ew-resize");
  expect(paned([{}, {}]).sashes()[0].window.cursor).toBe("ns-resize");
});

test("a drag leaves no track lines behind", () => {
  const [dragged, made] = [paned([{}, {}, {}]), paned([{ height: 80 }, { height: 40 }, {}])];
  dragged.drag(0, 0, 20);
  made.user.moveTo(made.sashes()[0]);
  expect(widgetPixels(dragged.window)).toEqual(widgetPixels(made.window));
});

test("the keyboard moves a sash, which reports its value", () => {
  const { user, sashes, heights } = paned([{ paneMinimum: 20 }, {}]);
  user.key("Tab", "Control_L+Up", "Up");
  user.wait(200);
  expect(heights()).toEqual([49, 71]);
  expect(sashes()[0].accessible()).toEqual({
    role: "separator",
    name: "pane0",
    states: { orientation: "horizontal", valuemin: 20, valuenow: 49, valuemax: 119 },
  });
});

test("drags keep every pane within its limits, and their sum the same", () => {
  const limits = fc.record({
    paneMinimum: fc.integer({ min: 1, max: 59 }),
    paneMaximum: fc.integer({ min: 60, max: 150 }),
  });
  const moves = fc.array(fc.tuple(fc.nat(2), fc.integer({ min: -60, max: 150 })), { maxLength: 4 });
  const holds = (all, drags) => {
    const { drag, heights } = paned(all);
    for (const [at, distance] of drags) drag(at, 0, distance);
    expect(heights().reduce((a, b) => a + b)).toBe(240);
    heights().forEach((height, at) => {
      expect(height).toBeGreaterThanOrEqual(all[at].paneMinimum);
      expect(height).toBeLessThanOrEqual(all[at].paneMaximum);
    });
  };
  const all = fc.array(limits, { minLength: 4, maxLength: 4 });
  fc.assert(fc.property(all, moves, holds), { seed: 1, numRuns: 20 });
});

test("a pane of fixed size has no sash", () => {
  const { panes, sashes } = paned([{ paneMinimum: 60, paneMaximum: 60 }, {}, {}]);
  expect(sashes()).toHaveLength(1);
  Xm.XtSetValues(panes[0], { paneMaximum: 90 });
  expect(sashes()).toHaveLength(2);
});

test("only a pane with allowResize gets the size that it asks for", () => {
  const options = { resources: "*allowShellResize: true" };
  const { panes, heights } = paned([{ allowResize: true }, {}], {}, options);
  for (const pane of panes) Xm.XtSetValues(pane, { height: 99 });
  expect(heights()).toEqual([99, 60]);
});

test("nothing moves until refigureMode is true again", () => {
  const { window, panes } = paned([{}, {}, {}], {});
  Xm.XtSetValues(window, { refigureMode: false });
  Xm.XtUnmanageChild(panes[0]);
  expect(panes[1].y).toBe(71);
  Xm.XtSetValues(window, { refigureMode: true });
  expect(panes[1].y).toBe(3);
});

test("positionIndex reorders the panes, and ignores a value out of range", () => {
  const { panes } = paned([{}, {}, { positionIndex: 0 }]);
  Xm.XtSetValues(panes[0], { positionIndex: Xm.XmLAST_POSITION });
  Xm.XtSetValues(panes[1], { positionIndex: 9 });
  const indexOf = (pane) => Xm.XtGetValues(pane, [Xm.XmNpositionIndex]).positionIndex;
  expect(panes.map(indexOf)).toEqual([2, 1, 0]);
  expect(panes.map(({ y }) => y)).toEqual([139, 71, 3]);
});

test("a destroyed pane takes its sash and separator with it, even with a key pending", () => {
  const { window, panes, user, warnings } = paned([{}, {}]);
  user.key("Tab", "Down");
  Xm.XtDestroyWidget(panes[0]);
  user.wait(500);
  expect(window.children.map(({ name }) => name)).toEqual(["pane1", "Sash", "Separator"]);
  expect(warnings).toEqual([]);
});

test("limits that no size meets are reported", () => {
  const { panes, warnings } = paned([{ paneMinimum: 30 }, {}]);
  Xm.XtSetValues(panes[0], { paneMaximum: 10 });
  expect(warnings).toEqual([expect.stringMatching(/pane0.*paneMinimum must be from 1/)]);
  expect(Xm.XtGetValues(panes[0], [Xm.XmNpaneMaximum]).paneMaximum).toBe(1000);
});

test("a drag that the host cancels moves nothing", () => {
  const { display, user, sashes, heights } = paned([{}, {}]);
  user.moveTo(sashes()[0]);
  user.press(1);
  user.moveTo({ x: 30, y: 90 });
  display.deliver(() => display.pointer.cancel());
  expect(heights()).toEqual([60, 60]);
});
