// What libXt lets pass, and programs have come to lean on.
import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

function startBoard(options) {
  const started = startApp(options);
  const board = add(Xm.XmCreateBulletinBoard, started.top, "board", { width: 200, height: 200 });
  Xm.XtRealizeWidget(started.top);
  return { ...started, board };
}

const mapStateOf = (widget) =>
  Xm.XGetWindowAttributes(Xm.XtDisplay(widget), Xm.XtWindow(widget)).map_state;

const popupOf = (parent) =>
  Xm.XtCreatePopupShell("popup", Xm.TopLevelShell, parent, { width: 20, height: 20 });

test("managing a popup shell maps it, even one whose parent is not composite", () => {
  const { board } = startBoard();
  for (const parent of [board, add(Xm.XmCreatePushButton, board, "button")]) {
    const popup = popupOf(parent);
    Xm.XtManageChild(popup);
    expect(mapStateOf(popup)).toBe(Xm.IsViewable);
    Xm.XtUnmanageChild(popup);
    expect(mapStateOf(popup)).toBe(Xm.IsUnmapped);
  }
});

test("XtPopup of a shell that is up does not map it again", () => {
  const popup = popupOf(startBoard().board);
  Xm.XtPopup(popup, Xm.XtGrabNone);
  Xm.XtUnmapWidget(popup);
  Xm.XtPopup(popup, Xm.XtGrabNone);
  expect(mapStateOf(popup)).toBe(Xm.IsUnmapped);
});

test("a popup made while its parent is insensitive takes input", () => {
  const { board } = startBoard();
  Xm.XtSetSensitive(board, false);
  expect(Xm.XtIsSensitive(Xm.XmCreateInformationDialog(board, "note"))).toBe(true);
});

test("a resource file can set ancestorSensitive", () => {
  const { board } = startBoard({ resources: "*popup.ancestorSensitive: false" });
  expect(Xm.XtIsSensitive(popupOf(board))).toBe(false);
});

test("a primitive widget can have a child, but cannot manage it", () => {
  const button = add(Xm.XmCreatePushButton, startBoard().board, "button");
  const child = Xm.XmCreateLabel(button, "child");
  expect(Xm.XtParent(child)).toBe(button);
  expect(() => Xm.XtManageChild(child)).toThrow(/Managing "child" needs a Composite/);
});

test("a child of another parent is passed over, with a warning", () => {
  const { top, board, warnings } = startBoard();
  const own = Xm.XmCreateLabel(board, "own");
  const stray = Xm.XmCreateLabel(top, "stray");
  Xm.XtManageChildren([own, stray]);
  expect(Xm.XtIsManaged(own)).toBe(true);
  expect(Xm.XtIsManaged(stray)).toBe(false);
  expect(warnings).toEqual([expect.stringMatching(/^demo.stray: .*same parent/)]);
});

test("XtGetValues leaves out a name that the class lacks, with a warning", () => {
  const { board, warnings } = startBoard();
  const args = [{ name: "value", value: 7 }, { name: "marginWidth" }];
  expect(Xm.XtGetValues(board, args)).toEqual({ marginWidth: 10 });
  expect(args[0].value).toBe(7);
  expect(warnings).toEqual(['demo.board: XmBulletinBoard has no resource "value"']);
});

test("a callback list that the class lacks is a warning", () => {
  const { board, warnings } = startBoard();
  const callback = jest.fn();
  Xm.XtAddCallback(board, "armCallback", callback);
  Xm.XtCallCallbacks(board, "armCallback");
  expect(callback).not.toHaveBeenCalled();
  expect(warnings).toEqual([
    'demo.board: XtAddCallback: XmBulletinBoard has no callback list "armCallback"',
    'demo.board: XtCallCallbacks: XmBulletinBoard has no callback list "armCallback"',
  ]);
});

test("only an application shell has the class that XtAppCreateShell is given", () => {
  const { display } = startApp({ resources: "Other.width: 33\nTopLevelShell.height: 44" });
  const sizeOf = (shellClass) =>
    Xm.XtGetValues(Xm.XtAppCreateShell("second", "Other", shellClass, display), [
      "width",
      "height",
    ]);
  expect(sizeOf(Xm.TopLevelShell)).toEqual({ width: 0, height: 44 });
  expect(sizeOf(Xm.ApplicationShell)).toEqual({ width: 33, height: 0 });
});

test("size hints alone leave a shell the size of its child", () => {
  const { top } = startApp({ args: { baseWidth: 10, baseHeight: 10, widthInc: 7, heightInc: 7 } });
  add(Xm.XmCreateDrawingArea, top, "area", { width: 120, height: 60 });
  Xm.XtRealizeWidget(top);
  expect(top).toMatchObject({ width: 120, height: 60 });
});

test("an exception in an async callback becomes a warning", async () => {
  const { board, warnings } = startBoard();
  const late = Promise.reject(new Error("late"));
  Xm.XtAddCallback(board, Xm.XmNhelpCallback, () => late);
  Xm.XtCallCallbacks(board, Xm.XmNhelpCallback);
  await late.catch(() => {});
  expect(warnings).toEqual(["demo.board: a callback threw Error: late"]);
});

test("a class with an unrealizeCallback hears of it while it has its window", () => {
  class Plot extends Xm.Core {
    static className = "Plot";
    static resources = { unrealizeCallback: Xm.callbackList() };
  }
  const { board } = startBoard();
  const hadWindow = [];
  const unrealizeCallback = (plot) => hadWindow.push(Xm.XtIsRealized(plot));
  Xm.XtCreateManagedWidget("plot", Plot, board, { width: 5, height: 5, unrealizeCallback });
  Xm.XtUnrealizeWidget(board);
  expect(hadWindow).toEqual([true]);
});

test("XtSetValues takes one compromise after another", () => {
  class Haggler extends Xm.Composite {
    static className = "Haggler";
    geometryManager(_child, { width }) {
      return width > 40 ? { width: width - 10 } : Xm.XtGeometryYes;
    }
  }
  const parent = Xm.XtCreateManagedWidget("parent", Haggler, startBoard().board, {
    width: 9,
    height: 9,
  });
  const child = Xm.XtCreateManagedWidget("child", Xm.Core, parent, { width: 5, height: 5 });
  Xm.XtSetValues(child, { width: 70 });
  expect(child.width).toBe(40);
});

test("making a container insensitive leaves a stretched pixmap button its size", () => {
  const column = add(Xm.XmCreateRowColumn, startBoard().board, "column");
  const wide = add(Xm.XmCreatePushButton, column, "a rather wide button");
  const icon = add(Xm.XmCreatePushButton, column, "icon", {
    labelType: "pixmap",
    labelPixmap: "flag.xbm",
  });
  Xm.XtSetSensitive(column, false);
  expect(icon.width).toBe(wide.width);
});
