import * as Xm from "xm-canvas";
import { record, showOne, startApp, widgetPixels } from "../support/app.js";

/** A leaf and a constraint parent written as an application would, logging their methods. */
function classes(log) {
  class Dial extends Xm.Core {
    static className = "Dial";
    static resources = {
      turns: Xm.resource("Turns", Xm.XtRInt, 1),
      mood: Xm.resource("Mood", "Mood", null),
      turnCallback: Xm.callbackList(),
    };
    static actions = {
      Turn: (dial, _event, [by]) => Xm.XtSetValues(dial, { turns: dial.turns + Number(by) }),
    };
    static translations = "<Btn1Down>: Turn(2)";
    initialize(given) {
      super.initialize(given);
      log.push(`initialize ${this.name} ${[...given]}`);
      this.width = this.height = 10 * this.turns;
    }
    setValues(old, given) {
      const redraw = super.setValues(old, given);
      if (this.turns !== old.turns) this.width = 10 * this.turns;
      return redraw || this.turns !== old.turns;
    }
    resize() {
      log.push(`resize ${this.name} ${this.width}`);
    }
    expose() {
      log.push(`expose ${this.name}`);
    }
    queryGeometry() {
      return { width: 33 };
    }
    destroy() {
      log.push(`destroy ${this.name}`);
      super.destroy();
    }
  }
  class Shelf extends Xm.Constraint {
    static className = "Shelf";
    static constraintResources = { most: Xm.resource("Most", Xm.XtRDimension, 40) };
    changeManaged() {
      log.push(`changeManaged ${this.managedChildren.length}`);
    }
    geometryManager(child, { width }) {
      if (width === 13) return Xm.XtGeometryNo;
      return width > child.constraints.most ? { width: child.constraints.most } : Xm.XtGeometryYes;
    }
    destroyConstraints(child) {
      log.push(`destroyConstraints ${child.name}`);
    }
  }
  return { Dial, Shelf };
}

function shelfApp(options) {
  const log = [];
  const { Dial, Shelf } = classes(log);
  const started = startApp(options);
  const shelf = Xm.XtCreateManagedWidget("shelf", Shelf, started.top, { width: 200, height: 100 });
  const dial = Xm.XtCreateManagedWidget("dial", Dial, shelf);
  Xm.XtRealizeWidget(started.top);
  Xm.XSync(started.display);
  return { ...started, log, shelf, dial, Dial };
}

describe("an application's own classes", () => {
  test("get resources, constraints, actions and exposures", () => {
    const { log, dial, user } = shelfApp({ resources: "*Dial.Turns: 2\n*dial.most: 60" });
    user.clickOn(dial);
    expect(Xm.XtGetValues(dial, ["turns", "most", Xm.XmNwidth])).toEqual({
      turns: 4,
      most: 60,
      width: 40,
    });
    expect(log).toEqual([
      "initialize dial turns,most",
      "changeManaged 1",
      "expose dial",
      "resize dial 40",
      "expose dial",
    ]);
  });

  test("negotiate their geometry", () => {
    const { dial } = shelfApp();
    expect(Xm.XtMakeResizeRequest(dial, 99, 10)).toEqual({
      result: Xm.XtGeometryAlmost,
      width: 40,
      height: 10,
    });
    expect(Xm.XtMakeResizeRequest(dial, 13, 10).result).toBe(Xm.XtGeometryNo);
    expect(
      Xm.XtMakeGeometryRequest(dial, {
        request_mode: Xm.CWWidth | Xm.XtCWQueryOnly,
        width: 20,
        height: 77,
      }).result,
    ).toBe(Xm.XtGeometryYes);
    expect(dial.width).toBe(10);
    Xm.XtSetValues(dial, { turns: 9 });
    expect([dial.width, Xm.XtWindow(dial).width]).toEqual([40, 40]);
    expect(Xm.XtQueryGeometry(dial)).toMatchObject({
      result: Xm.XtGeometryAlmost,
      preferred: { request_mode: Xm.CWWidth, width: 33, height: 10 },
    });
    expect(Xm.XtQueryGeometry(dial, { width: 33 }).result).toBe(Xm.XtGeometryYes);
  });

  test("are laid out once when managed together", () => {
    const { log, shelf, Dial } = shelfApp();
    Xm.XtManageChildren(["a", "b", "c"].map((name) => Xm.XtCreateWidget(name, Dial, shelf)));
    expect(log.filter((line) => line.startsWith("changeManaged"))).toEqual([
      "changeManaged 1",
      "changeManaged 4",
    ]);
  });

  test("use the application's converters, whose results are cached", () => {
    const { app, shelf, Dial, warnings } = shelfApp();
    const convert = jest.fn((text) => (text === "glad" ? { smile: true } : undefined));
    Xm.XtAppSetTypeConverter(app, Xm.XtRString, "Mood", convert);
    const moods = ["glad", "glad", "odd"].map(
      (mood) => Xm.XtCreateWidget("d", Dial, shelf, { mood }).mood,
    );
    expect([moods, convert.mock.calls.length]).toEqual([
      [{ smile: true }, { smile: true }, null],
      2,
    ]);
    expect(warnings).toEqual(['demo.shelf.d: mood: cannot convert "odd" to Mood']);
    expect(Xm.XtConvertAndStore(shelf, Xm.XtRString, "red", Xm.XtRPixel)).toBe(0xff0000);
  });

  test("are destroyed in two phases, children first", () => {
    const { log, top, shelf, dial } = shelfApp();
    for (const widget of [shelf, dial])
      Xm.XtAddCallback(widget, Xm.XmNdestroyCallback, ({ name }) => log.push(`callback ${name}`));
    Xm.XtAddCallback(dial, "turnCallback", () => {
      Xm.XtDestroyWidget(shelf);
      Xm.XtDestroyWidget(dial);
      log.push(`marked ${dial.beingDestroyed} ${Xm.XtIsRealized(dial)}`);
    });
    log.length = 0;
    Xm.XtCallCallbacks(dial, "turnCallback");
    expect(log).toEqual([
      "marked true true",
      "callback dial",
      "callback shelf",
      "destroyConstraints dial",
      "destroy dial",
    ]);
    expect(top.children).toEqual([]);
    expect(() => Xm.XtSetValues(dial, { turns: 1 })).toThrow("demo.shelf.dial has been destroyed");
  });
});

describe("arguments", () => {
  test("come as objects, C lists and variable lists", () => {
    const { top } = startApp();
    const args = [{}];
    let n = 0;
    Xm.XtSetArg(args[n++], Xm.XmNlabel, "C");
    args[n++] = Xm.XtSetArg(Xm.XmNset, 1);
    Xm.XtSetArg(args, Xm.XmNhorizontalMargin, 50);
    expect(Xm.XmCreateIconButton(top, "a", args, n)).toMatchObject({
      label: "C",
      set: true,
      horizontalMargin: 2,
    });

    const nested = Xm.XtVaCreateArgsList(null, Xm.XmNx, 7.9, null);
    const b = Xm.XmVaCreateManagedIconButton(
      top,
      "b",
      Xm.XtVaTypedArg,
      Xm.XmNarmColor,
      Xm.XmRString,
      "red",
      4,
      Xm.XtVaNestedList,
      nested,
      null,
    );
    expect(Xm.XtVaGetValues(b, Xm.XmNarmColor, Xm.XmNx, null)).toEqual({
      armColor: 0xff0000,
      x: 7,
    });
    const wanted = [Xm.XtSetArg(Xm.XmNx)];
    Xm.XtGetValues(b, wanted, 1);
    expect(wanted[0].value).toBe(7);
  });

  test("of the wrong kind throw and change nothing; bad values and stray names warn", () => {
    const { widget, warnings } = showOne(Xm.XmCreateIconButton, { label: "Old" });
    expect(() => Xm.XtSetValues(widget, { label: "New", verticalMargin: {} })).toThrow(
      "demo.it: verticalMargin: expected a finite number, not object",
    );
    expect(widget.label).toBe("Old");
    Xm.XtSetValues(widget, { iconPlacement: 99, lable: "x", depth: 1, set: "yes" });
    expect([widget.iconPlacement, widget.set]).toEqual([Xm.XmIconTop, true]);
    expect(warnings).toEqual([
      expect.stringContaining("iconPlacement: expected one of"),
      'demo.it: XmIconButton has no resource "lable"',
      "demo.it: depth can only be read",
    ]);
    expect(() => Xm.XmVaCreateManagedIconButton(widget, "inner")).toThrow(
      "needs a Composite widget, but was given demo.it",
    );
  });
});

describe("callbacks", () => {
  test("can be added and removed while their list is being called", () => {
    const { widget } = showOne(Xm.XmCreateIconButton);
    const calls = [];
    const note = (_widget, tag) => calls.push(tag);
    const rearrange = () => {
      Xm.XtRemoveCallback(widget, Xm.XmNactivateCallback, rearrange);
      Xm.XtRemoveCallback(widget, Xm.XmNactivateCallback, note, "old");
      Xm.XtAddCallback(widget, Xm.XmNactivateCallback, note, "new");
    };
    Xm.XtAddCallbacks(widget, Xm.XmNactivateCallback, [
      { callback: rearrange },
      { callback: note, closure: "old" },
      { callback: null },
    ]);
    Xm.XtCallCallbacks(widget, Xm.XmNactivateCallback);
    Xm.XtCallCallbacks(widget, Xm.XmNactivateCallback);
    expect(calls).toEqual(["old", "new"]);
    expect(
      [Xm.XmNactivateCallback, Xm.XmNhelpCallback, "label"].map((name) =>
        Xm.XtHasCallbacks(widget, name),
      ),
    ).toEqual([2, 1, 0]);
  });

  test("that throw are reported, and leave no grab and no armed button", () => {
    const { app, widget, user, warnings, display } = showOne(Xm.XmCreateIconButton);
    const before = widgetPixels(widget);
    const fail = () => {
      throw new RangeError("oops");
    };
    Xm.XtAddCallback(widget, Xm.XmNactivateCallback, fail);
    const calls = record(widget, Xm.XmNactivateCallback);
    Xm.XtAppAddActions(app, { Fail: fail });
    Xm.XtOverrideTranslations(widget, "<Btn1Down>: Fail() XmToggle()");
    Xm.XtAppAddTimeOut(app, 5, fail);
    user.clickOn(widget);
    user.key("space");
    user.wait(200);
    expect(warnings.map((warning) => warning.replace(" threw RangeError: oops", ""))).toEqual([
      "demo.it: the action Fail",
      "demo.it: a callback",
      "demo.it: a callback",
      "a timeout",
    ]);
    expect([calls.length, widget.set, display.pointer.grab]).toEqual([2, false, undefined]);
    expect(widgetPixels(widget)).toEqual(before);
  });

  test.each([
    ["the widget", ({ widget }) => Xm.XtDestroyWidget(widget)],
    ["the application", ({ app }) => Xm.XtDestroyApplicationContext(app)],
  ])("may destroy %s", (_what, destroy) => {
    const started = showOne(Xm.XmCreateIconButton);
    const { widget, user, warnings, display } = started;
    Xm.XtAddCallback(widget, Xm.XmNactivateCallback, () => {
      destroy(started);
      Xm.XtSetValues(widget, { label: "Going" });
    });
    user.key("space");
    expect([Xm.XtWindow(widget), warnings, display.clock.pending]).toEqual([null, [], 0]);
  });
});

test("timeouts and work procedures run on the display's clock, and an idle application has none", () => {
  const { app, user, display } = showOne(Xm.XmCreateIconButton);
  const log = [];
  Xm.XtAppAddTimeOut(app, 20, (tag) => log.push(tag), "late");
  Xm.XtRemoveTimeOut(Xm.XtAppAddTimeOut(app, 10, () => log.push("removed")));
  Xm.XtAppAddWorkProc(app, () => log.push("work") === 3);
  user.wait(19);
  expect(log).toEqual(["work", "work", "work"]);
  user.wait(1);
  expect([log.at(-1), display.clock.pending]).toEqual(["late", 0]);
});

test("XtNameToWidget finds the shallowest match, popups included", () => {
  const { top } = startApp();
  const box = Xm.XmCreateRowColumn(top, "box");
  const deep = Xm.XmCreateIconButton(Xm.XmCreateRowColumn(box, "inner"), "ok");
  const shallow = Xm.XmCreateIconButton(box, "ok");
  const popup = Xm.XtCreatePopupShell("menu", Xm.overrideShellWidgetClass, deep);
  const found = ["*ok", "box.inner.ok", "*inner*menu", "ok", "box.ok.x"].map((path) =>
    Xm.XtNameToWidget(top, path),
  );
  expect(found.map((widget) => [shallow, deep, popup, null].indexOf(widget))).toEqual([
    0, 1, 2, 3, 3,
  ]);
});
