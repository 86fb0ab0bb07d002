import * as Xm from "xm-canvas";
import { widgetClasses } from "../../tools/classes.js";
import { add, startApp } from "../support/app.js";

describe("an application's subclass", () => {
  test("has its constructor run once for each widget", () => {
    const built = [];
    class Logged extends Xm.Label {
      static className = "Logged";
      noted = built.push(this.name);
    }
    const { top } = startApp();
    Xm.XtCreateWidget("a", Logged, top);
    Xm.XtCreateWidget("b", Logged, top);
    expect(built).toEqual(["a", "b"]);
  });

  test.each(["menu", "record", "handlers", "behavior", "popups", "grabs"])(
    "may have a field named %s",
    (field) => {
      const withField = (Base) =>
        class extends Base {
          [field] = "mine";
        };
      const { top, user, warnings } = startApp();
      const activateCallback = jest.fn();
      const row = Xm.XtCreateManagedWidget("row", withField(Xm.RowColumn), top);
      const go = Xm.XtCreateManagedWidget("go", withField(Xm.PushButton), row, {
        activateCallback,
      });
      Xm.XtRealizeWidget(top);
      user.clickOn(go);
      expect(activateCallback).toHaveBeenCalledTimes(1);
      expect(row[field]).toBe("mine");
      expect(go[field]).toBe("mine");
      expect(warnings).toEqual([]);
    },
  );

  test.each(["name", "parent", "window", "resize", "display"])(
    "is refused a resource named %s",
    (name) => {
      class Tag extends Xm.Primitive {
        static className = "Tag";
        static resources = { [name]: Xm.resource("Any", Xm.XmRString, "") };
      }
      expect(() => Xm.XtCreateWidget("tag", Tag, startApp().top)).toThrow(
        `Tag cannot have a resource named "${name}"`,
      );
    },
  );

  test("keeps its values when its setValues throws", () => {
    class Strict extends Xm.Primitive {
      static className = "Strict";
      setValues() {
        throw new RangeError("refused");
      }
    }
    const strict = Xm.XtCreateWidget("it", Strict, startApp().top, { height: 12, userData: "old" });
    expect(() => Xm.XtSetValues(strict, { height: 50, userData: "new" })).toThrow("refused");
    expect(Xm.XtGetValues(strict, ["height", "userData"])).toEqual({ height: 12, userData: "old" });
  });

  test.each([
    [Xm.XmRArrowDirection, "arrow_left", Xm.XmARROW_LEFT],
    [Xm.XmROrientation, "horizontal", Xm.XmHORIZONTAL],
    [Xm.XmRPacking, "pack_column", Xm.XmPACK_COLUMN],
  ])("can use the type %s before any widget has", (type, text, value) => {
    class Early extends Xm.Primitive {
      static className = "Early";
      static resources = { choice: Xm.resource("Choice", type, text) };
    }
    expect(Xm.XtCreateWidget("early", Early, startApp().top).choice).toBe(value);
  });

  const controls = widgetClasses().filter(
    ({ prototype }) => prototype instanceof Xm.Primitive || prototype instanceof Xm.Manager,
  );
  test.each(controls.map((Base) => [Base.className, Base]))(
    "of %s can read every getter of the old widget in setValues",
    (_name, Base) => {
      const unreadable = [];
      let isCalled = false;
      class Curious extends Base {
        setValues(old, given) {
          isCalled = true;
          for (let at = Base.prototype; at !== Object.prototype; at = Object.getPrototypeOf(at)) {
            for (const name of Object.getOwnPropertyNames(at)) {
              try {
                void old[name];
              } catch {
                unreadable.push(name);
              }
            }
          }
          return super.setValues(old, given);
        }
      }
      const board = add(Xm.XmCreateBulletinBoard, startApp().top, "board");
      Xm.XtSetValues(Xm.XtCreateWidget("it", Curious, board), { userData: 1 });
      expect(isCalled).toBe(true);
      expect(unreadable).toEqual([]);
    },
  );
});
