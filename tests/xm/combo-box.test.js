import * as Xm from "xm-canvas";
import { add, record, startApp } from "../support/app.js";
import {
  GREEK,
  isDropped,
  pointAtArrow,
  pointAtItem,
  shownIn,
  valueOf,
} from "../support/choosers.js";

const DROP_DOWNS = [
  ["XmCreateDropDownList", Xm.XmCreateDropDownList],
  ["XmCreateDropDownComboBox", Xm.XmCreateDropDownComboBox],
];

/** A combo box with the focus, and a button beside it. */
function show(create, args) {
  const started = startApp({ resources: "*blinkRate: 0" });
  const board = add(Xm.XmCreateBulletinBoard, started.top, "board");
  const box = add(create, board, "letter", { items: GREEK.slice(0, 6), ...args });
  const button = add(Xm.XmCreatePushButton, board, "button", { x: 300 });
  Xm.XtRealizeWidget(started.top);
  started.user.focus(started.top);
  Xm.XmProcessTraversal(box, Xm.XmTRAVERSE_CURRENT);
  return { ...started, board, box, button, calls: record(box, "selectionCallback") };
}

const choices = (calls) => calls.map((call) => [String(call.item_or_text), call.item_position]);

function expectNoGrab({ app, display }) {
  expect([app.modalGrabs, display.pointer.grab, app.timers.size]).toEqual([[], undefined, 0]);
}

describe.each(DROP_DOWNS)("%s", (_name, create) => {
  test("a click on the arrow and one on an item choose it, again and again", () => {
    const shown = show(create, { positionMode: Xm.XmONE_BASED });
    const { user, box, calls } = shown;
    for (const item of ["gamma", "beta"]) {
      pointAtArrow(user, box);
      user.click(1);
      pointAtItem(user, box, item);
      user.click(1);
    }
    expect(choices(calls)).toEqual([
      ["gamma", 3],
      ["beta", 2],
    ]);
    expect([isDropped(box), shownIn(box)]).toEqual([false, "beta"]);
    expectNoGrab(shown);
  });

  test("a drag from the arrow chooses where it ends, or nothing if that is outside", () => {
    const { user, box } = show(create);
    for (const item of ["delta", "beta"]) {
      pointAtArrow(user, box);
      user.press(1);
      pointAtItem(user, box, item);
      user.wait(500);
      if (item === "beta") user.moveTo({ x: 500, y: 400 });
      user.release(1);
    }
    expect([isDropped(box), shownIn(box), valueOf(box, "selectedPosition")]).toEqual([
      false,
      "delta",
      3,
    ]);
  });

  test("the scroll bar can be dragged beyond the list, which stays up", () => {
    const { user, box } = show(create, { items: GREEK, visibleItemCount: 4 });
    user.key("Control_L+Down");
    user.wait(500);
    user.moveTo(Xm.XtNameToWidget(box, "*VertScrollBar"), { x: 7, y: 15 });
    user.press(1);
    user.moveTo({ x: 300, y: 300 });
    user.release(1);
    expect([isDropped(box), box.list.topItemPosition]).toEqual([true, 21]);
  });

  test("a click elsewhere takes the list down, and still counts", () => {
    const shown = show(create);
    const presses = record(shown.button, "activateCallback");
    shown.user.key("Alt_L+Down");
    expect(isDropped(shown.box)).toBe(true);
    shown.user.clickOn(shown.button);
    expect([isDropped(shown.box), presses.length]).toEqual([false, 1]);
    expectNoGrab(shown);
  });

  test.each([
    ["the box is destroyed", ({ box }) => Xm.XtDestroyWidget(box)],
    ["the box is unmanaged", ({ box }) => Xm.XtUnmanageChild(box)],
    ["the box is unrealized", ({ box }) => Xm.XtUnrealizeWidget(box)],
    ["the box is made insensitive", ({ box }) => Xm.XtSetSensitive(box, false)],
    ["its parent is unmanaged", ({ board }) => Xm.XtUnmanageChild(board)],
    ["its parent is made insensitive", ({ board }) => Xm.XtSetSensitive(board, false)],
    [
      "the program pops the shell down",
      ({ box }) => Xm.XtPopdown(Xm.XtNameToWidget(box, "GrabShell")),
    ],
  ])("if %s while the list is up, the grabs end and the keyboard comes back", (_, upset) => {
    const shown = show(create);
    const { user, box, display, top } = shown;
    user.key("Control_L+Down");
    const window = Xm.XtWindow(Xm.XtNameToWidget(box, "GrabShell"));
    upset(shown);
    user.wait(1);
    expect(window.isViewable).toBe(false);
    expect(display.keyboard.focus).toBe(Xm.XtWindow(top));
    expectNoGrab(shown);
  });

  test("a callback may destroy the box", () => {
    const shown = show(create, { selectionCallback: (box) => Xm.XtDestroyWidget(box) });
    shown.user.key("Control_L+Down");
    pointAtItem(shown.user, shown.box, "beta");
    shown.user.click(1);
    expect([shown.calls.length, shown.warnings]).toEqual([1, []]);
    expectNoGrab(shown);
  });

  test("the list goes when the application loses the keyboard", () => {
    const { user, box, display } = show(create);
    user.key("Control_L+Down");
    user.blur();
    expect([isDropped(box), display.keyboard.focus]).toEqual([false, null]);
  });

  test("the list keeps within what can be seen, and gets its rows back", () => {
    const { user, box, display } = show(create, { items: GREEK, visibleItemCount: 20 });
    display.visibleArea = () => ({ x: 30, y: 5, width: 400, height: 100 });
    user.key("Control_L+Down");
    const { x, y, height } = Xm.XtNameToWidget(box, "GrabShell");
    expect([x, y, height]).toEqual([30, 5, 100]);
    user.key("Escape");
    expect(valueOf(box, "visibleItemCount")).toBe(20);
  });

  test("in a modal dialog, Return and Escape take the list down before they reach the buttons", () => {
    const { user, top, app } = show(create);
    const dialog = Xm.XmCreateFormDialog(top, "dialog", {
      dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL,
      autoUnmanage: false,
    });
    const box = add(create, dialog, "inner", { items: GREEK });
    const button = add(Xm.XmCreatePushButton, dialog, "done", { y: 50 });
    Xm.XtSetValues(dialog, { defaultButton: button, cancelButton: button, initialFocus: box });
    const presses = record(button, "activateCallback");
    Xm.XtManageChild(dialog);
    user.focus(dialog);
    pointAtArrow(user, box);
    user.click(1);
    pointAtItem(user, box, "gamma");
    user.click(1);
    user.key("Control_L+Down", "Down", "Return", "Control_L+Down", "Escape");
    expect([shownIn(box), presses.length, app.modalGrabs.length]).toEqual(["delta", 0, 1]);
    user.key("Return", "Escape");
    expect(presses).toHaveLength(2);
  });

  test("a modal dialog that a callback puts up stays modal", () => {
    const { user, top, box, app } = show(create);
    const dialog = Xm.XmCreateFormDialog(top, "dialog", {
      dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL,
      width: 50,
      height: 50,
    });
    Xm.XtAddCallback(box, "selectionCallback", () => Xm.XtManageChild(dialog));
    user.key("Control_L+Down", "Down");
    expect(isDropped(box)).toBe(false);
    expect(app.modalGrabs.map(({ widget }) => widget)).toEqual([Xm.XtParent(dialog)]);
  });

  test("it is a combobox that says whether its listbox is up", () => {
    const { user, box } = show(create);
    expect(box.textField.accessible()).toMatchObject({
      role: "combobox",
      name: "letter",
      states: { expanded: false },
    });
    box.textField.accessible().activate();
    user.key("Down");
    const { role, name, parts } = box.list.accessible();
    expect([box.textField.accessible().states.expanded, role, name]).toEqual([
      true,
      "listbox",
      "letter",
    ]);
    expect(parts.find((part) => part.isCurrent).name).toBe("beta");
    parts[3].activate();
    expect([shownIn(box), isDropped(box)]).toEqual(["delta", false]);
  });

  test("an empty list drops down, and has nothing to choose", () => {
    const { user, box, calls, warnings } = show(create, { items: [] });
    user.key("Down", "Control_L+Down", "Down", "Next", "Control_L+End");
    user.clickOn(box.list);
    expect([isDropped(box), shownIn(box), calls, warnings]).toEqual([false, "", [], []]);
  });
});

test("typing goes on while the list is up, and Return selects the item that it spells", () => {
  const { user, box, calls } = show(Xm.XmCreateDropDownComboBox, { selectedItem: "" });
  user.type("ze");
  user.key("Control_L+Down");
  user.type("ta\n");
  expect(choices(calls).at(-1)).toEqual(["zeta", 5]);
  expect(Xm.XmListGetSelectedPos(box.list)).toEqual([6]);
});

test.each([
  [Xm.XmQUICK_NAVIGATE, "gamma"],
  [Xm.XmNONE, "alpha"],
])("with matchBehavior %i, g in a drop-down list leads to %s", (matchBehavior, shown) => {
  const { user, box } = show(Xm.XmCreateDropDownList, { matchBehavior });
  user.key("Control_L+Down", "g");
  expect(shownIn(box)).toBe(shown);
});

test("the arguments go on to the text and the list, and a misspelt one warns", () => {
  const args = { background: 0x123456, maxLength: 4, listSpacing: 3, colums: 3 };
  const { box, warnings } = show(Xm.XmCreateDropDownComboBox, args);
  expect([box.textField.maxLength, box.list.listSpacing]).toEqual([4, 3]);
  expect([box.textField.background, box.list.background]).toEqual([0x123456, 0x123456]);
  expect(warnings).toEqual([expect.stringMatching(/no resource "colums"/)]);
});

test("the resources follow what is done to the list itself, and XmComboBoxUpdate has the text follow", () => {
  const { box, calls } = show(Xm.XmCreateComboBox);
  Xm.XmListAddItem(box.list, "last", 0);
  Xm.XmListSelectPos(box.list, 0, false);
  expect(Xm.XtGetValues(box, ["itemCount", "selectedPosition"])).toEqual({
    itemCount: 7,
    selectedPosition: 6,
  });
  Xm.XmComboBoxUpdate(box);
  expect([String(valueOf(box, "selectedItem")), calls]).toEqual(["last", []]);
});

test.each([
  [{ selectedPosition: 40 }, /selectedPosition: there is no position 40 among 6 items/],
  [{ itemCount: 9 }, /itemCount is 9, but items has only 6/],
  [{ comboBoxType: Xm.XmDROP_DOWN_LIST }, /comboBoxType cannot change/],
  [{ matchBehavior: Xm.XmQUICK_NAVIGATE }, /matchBehavior must be none/],
  [{ list: null }, /list can only be read/],
])("setting %j warns, and changes nothing", (args, warning) => {
  const { box, warnings } = show(Xm.XmCreateComboBox, { selectedItem: "beta" });
  Xm.XtSetValues(box, args);
  expect([shownIn(box), valueOf(box, "itemCount")]).toEqual(["beta", 6]);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("an XmGrabShell of a program's own frames its child, and goes at a click elsewhere", () => {
  const shown = show(Xm.XmCreateComboBox);
  const shell = Xm.XmCreateGrabShell(shown.board, "palette", {
    x: 400,
    y: 300,
    shadowThickness: 3,
  });
  const button = add(Xm.XmCreatePushButton, shell, "red", { width: 40, height: 30 });
  const presses = record(button, "activateCallback");
  Xm.XtPopup(shell, Xm.XtGrabNone);
  shown.user.clickOn(button);
  expect([shell.width, shell.height, button.x, presses.length]).toEqual([46, 36, 3, 1]);
  shown.user.moveTo({ x: 600, y: 20 });
  shown.user.click(1);
  expect(Xm.XtWindow(shell).isViewable).toBe(false);
  expectNoGrab(shown);
});

test("the fields for the items and the selection follow the list and the text", () => {
  const { box, user } = show(Xm.XmCreateDropDownList, { items: ["one", "two"] });
  Xm.XmComboBoxAddItem(box, "three", 0, false);
  user.key("Down");
  expect(box.items.map(String)).toEqual(["one", "two", "three"]);
  expect(box.selectedPosition).toBe(1);
  expect(String(box.selectedItem)).toBe("two");

  Xm.XtSetValues(box, { items: ["four"] });
  Xm.XmListAddItem(box.list, "five", 0);
  expect(box.itemCount).toBe(2);
});
