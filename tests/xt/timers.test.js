import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

/** A work procedure that logs its name, and is done after so many calls. */
function worker(log, name, calls, step = () => {}) {
  return () => {
    log.push(name);
    step();
    return --calls === 0;
  };
}

test("the newest work procedure is called until it is done", () => {
  const { app, user } = startApp();
  const log = [];
  Xm.XtAppAddWorkProc(app, worker(log, "older", 1));
  Xm.XtAppAddWorkProc(app, worker(log, "newer", 2));
  user.wait(20);
  expect(log).toEqual(["newer", "newer", "older"]);
  expect(app.timers.size).toBe(0);
});

test("a work procedure that another adds waits for that one", () => {
  const { app, user } = startApp();
  const log = [];
  const addChild = () => log.length === 1 && Xm.XtAppAddWorkProc(app, worker(log, "child", 1));
  Xm.XtAppAddWorkProc(app, worker(log, "older", 1));
  Xm.XtAppAddWorkProc(app, worker(log, "parent", 2, addChild));
  user.wait(20);
  expect(log).toEqual(["parent", "parent", "child", "older"]);
});

test("a timeout is pending once it is due, and XtAppProcessEvent runs it once", () => {
  const { app, user } = startApp();
  const due = jest.fn();
  Xm.XtAppAddTimeOut(app, 50, () => {});
  expect(Xm.XtAppPending(app) & Xm.XtIMTimer).toBe(0);
  Xm.XtAppAddTimeOut(app, 0, due);
  expect(Xm.XtAppPending(app) & Xm.XtIMTimer).toBe(Xm.XtIMTimer);
  Xm.XtAppProcessEvent(app, Xm.XtIMXEvent);
  expect(due).not.toHaveBeenCalled();
  Xm.XtAppProcessEvent(app, Xm.XtIMAll);
  expect(due).toHaveBeenCalledTimes(1);
  user.wait(10);
  expect(due).toHaveBeenCalledTimes(1);
});

test.each([
  ["a timeout", (app, run) => Xm.XtAppAddTimeOut(app, 1, run)],
  ["a work procedure", (app, run) => Xm.XtAppAddWorkProc(app, () => run() ?? true)],
])("a widget that %s destroys goes at once", (_name, schedule) => {
  const { app, top, user } = startApp();
  const label = add(Xm.XmCreateLabel, top, "status");
  const found = [];
  schedule(app, () => {
    Xm.XtDestroyWidget(label);
    found.push(Xm.XtNameToWidget(top, "status"));
  });
  user.wait(5);
  expect(found).toEqual([null]);
});
