import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

/** A bulletin board of the application's own that has one role. */
function boardWith(key, role) {
  class Board extends Xm.BulletinBoard {
    static className = "Board";
    static roles = [Xm.provideRole(key, () => role)];
  }
  const started = startApp();
  return { ...started, Board, board: Xm.XtCreateManagedWidget("board", Board, started.top) };
}

describe("a role", () => {
  const GREETER = new Xm.RoleKey("greeter");

  test("is found on a class that provides it, and on no other", () => {
    const { board, top } = boardWith(GREETER, "hello");
    expect(Xm.roleOf(board, GREETER)).toBe("hello");
    expect(Xm.roleOf(top, GREETER)).toBeUndefined();
    expect(Xm.roleOf(null, GREETER)).toBeUndefined();
  });

  test("is inherited, unless the subclass gives it up", () => {
    const { Board, board } = boardWith(GREETER, "hello");
    class Heir extends Board {}
    class Silent extends Board {
      static roles = [Xm.provideRole(GREETER, () => undefined)];
    }
    expect(Xm.roleOf(Xm.XtCreateWidget("heir", Heir, board), GREETER)).toBe("hello");
    expect(Xm.roleOf(Xm.XtCreateWidget("silent", Silent, board), GREETER)).toBeUndefined();
  });
});

describe("an application's widget", () => {
  test("hears of its buttons as an ENTRY_LISTENER", () => {
    const fired = [];
    const entryFired = (entry, _list, { reason }) => fired.push([entry.name, reason]) > 0;
    const { board, top, user } = boardWith(Xm.ENTRY_LISTENER, { entryFired });
    const activateCallback = jest.fn();
    const button = add(Xm.XmCreatePushButton, board, "go", { activateCallback });
    Xm.XtRealizeWidget(top);
    user.clickOn(button);
    expect(fired).toEqual([["go", Xm.XmCR_ACTIVATE]]);
    expect(activateCallback).not.toHaveBeenCalled();
  });

  test("makes its toggles radio buttons as a RADIO_GROUP", () => {
    const { board } = boardWith(Xm.RADIO_GROUP, { radioAlwaysOne: true });
    expect(add(Xm.XmCreateToggleButton, board, "one").indicatorType).toBe(Xm.XmONE_OF_MANY);
  });

  test("follows the focus as a FOCUS_OBSERVER", () => {
    const seen = [];
    const focusMovedTo = (item) => seen.push(item?.name);
    const { board, top, user } = boardWith(Xm.FOCUS_OBSERVER, { focusMovedTo });
    add(Xm.XmCreatePushButton, board, "first");
    const second = add(Xm.XmCreatePushButton, board, "second", { y: 60 });
    Xm.XtRealizeWidget(top);
    user.focus(top);
    Xm.XmProcessTraversal(second, Xm.XmTRAVERSE_CURRENT);
    expect(seen.at(-1)).toBe("second");
  });

  test("joins a message box's row of buttons as an ACTIVATABLE", () => {
    class Knob extends Xm.Primitive {
      static className = "Knob";
      static resources = { activateCallback: Xm.callbackList() };
      static roles = [Xm.provideRole(Xm.ACTIVATABLE, () => ({ dismissesDialog: false }))];
    }
    const { top } = startApp();
    const box = add(Xm.XmCreateMessageBox, top, "box");
    const knob = Xm.XtCreateManagedWidget("knob", Knob, box, { width: 30, height: 20 });
    Xm.XtRealizeWidget(top);
    expect(knob.y).toBe(Xm.XtNameToWidget(box, "OK").y);
  });
});
