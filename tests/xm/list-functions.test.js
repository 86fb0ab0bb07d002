import * as Xm from "xm-canvas";
import { add, showOne, startApp } from "../support/app.js";

// The expected values are those of the same calls in C, on Motif 2.3.8.

const showList = (letters, args) =>
  showOne(Xm.XmCreateList, { items: [...letters], ...args }).widget;

test.each([
  ["single", Xm.XmSINGLE_SELECT, [4]],
  ["browse", Xm.XmBROWSE_SELECT, [4]],
  ["multiple", Xm.XmMULTIPLE_SELECT, [2, 4]],
  ["extended", Xm.XmEXTENDED_SELECT, [2, 4]],
])("adding a copy of the selected item under the %s policy", (_name, selectionPolicy, expected) => {
  const list = showList("abc", { selectionPolicy });
  Xm.XmListSelectPos(list, 2);
  Xm.XmListAddItem(list, "b", 0);
  expect(Xm.XmListGetSelectedPos(list)).toEqual(expected);
});

test("XmListReplaceItems applies its pairs in turn", () => {
  const list = showList("eeceb");
  Xm.XmListReplaceItems(list, ["c", "b"], 2, ["b", "e"]);
  expect(list.items.join("")).toBe("eeeee");
});

test("new items put the location cursor on the first", () => {
  const list = showList("da");
  Xm.XmListSelectPos(list, 2);
  Xm.XtSetValues(list, { items: [..."dacbe"] });
  expect(Xm.XmListGetKbdItemPos(list)).toBe(1);
  expect(Xm.XmListGetSelectedPos(list)).toEqual([2]);
});

test("a huge visibleItemCount gives a size that a parent can work with", () => {
  const { top } = startApp();
  const board = add(Xm.XmCreateBulletinBoard, top, "board");
  const list = add(Xm.XmCreateList, board, "list", { visibleItemCount: 1e9 });
  Xm.XtRealizeWidget(top);
  expect(list.width).toBeGreaterThan(0);
  expect(list.height).toBeLessThan(2 ** 27);
});

test("a list without scroll bars scrolls back over empty rows when it is resized", () => {
  const {
    widget: list,
    user,
    top,
  } = showOne(Xm.XmCreateList, {
    items: [..."abcdef"],
    visibleItemCount: 3,
  });
  Xm.XmListSetPos(list, 6);
  user.resize(top, 50, list.height);
  expect(list.topItemPosition).toBe(4);
});
