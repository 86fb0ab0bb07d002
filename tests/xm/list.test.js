import * as Xm from "xm-canvas";
import { Selections } from "../../src/xlib/selections.js";
import { add, record, showOne, startApp } from "../support/app.js";

const letters = [..."abcdefghijkl"];

function showList(args, options) {
  const shown = showOne(
    Xm.XmCreateScrolledList,
    { items: letters, visibleItemCount: 5, ...args },
    options,
  );
  const { widget: list, user } = shown;
  const pointAt = (position) =>
    user.moveTo(list, { x: 6, y: Xm.XmListPosToBounds(list, position).y + 9 });
  const click = (position) => {
    pointAt(position);
    user.click(1);
    user.wait(300);
  };
  return { ...shown, list, pointAt, click };
}

const textsOf = (list, name = "items") => Xm.XtGetValues(list, [name])[name].join("");

describe("selecting", () => {
  test("an extended selection says how it came about", () => {
    const { list, user, click } = showList({ selectionPolicy: Xm.XmEXTENDED_SELECT });
    const calls = record(list, Xm.XmNextendedSelectionCallback);
    click(1);
    user.keyDown("Shift_L");
    click(2);
    user.keyUp("Shift_L");
    user.keyDown("Control_L");
    click(5);
    expect(calls.map((call) => [call.selection_type, call.selected_item_positions])).toEqual([
      [Xm.XmINITIAL, [1]],
      [Xm.XmMODIFICATION, [1, 2]],
      [Xm.XmADDITION, [1, 2, 5]],
    ]);
    expect(calls[2].selected_items.join("")).toBe("abe");
  });

  test("automatic selection reports each stage", () => {
    const { list, user, pointAt, click } = showList({ automaticSelection: true });
    const calls = record(list, Xm.XmNbrowseSelectionCallback);
    pointAt(1);
    user.press(1);
    pointAt(2);
    user.release(1);
    click(2);
    user.press(1);
    user.key("Escape");
    user.release(1);
    const stages = ["BEGIN", "MOTION", "CHANGE", "BEGIN", "NO_CHANGE", "BEGIN", "CANCEL"];
    expect(calls.map((call) => call.auto_selection_type)).toEqual(
      stages.map((stage) => Xm[`XmAUTO_${stage}`]),
    );
  });

  test("a drag beyond the edge scrolls a row each tenth of a second, until the release", () => {
    const { list, user, pointAt } = showList({ selectionPolicy: Xm.XmEXTENDED_SELECT });
    pointAt(4);
    user.press(1);
    user.moveTo(list, { x: 6, y: list.height + 20 });
    user.wait(350);
    user.release(1);
    user.wait(1000);
    expect([list.topItemPosition, textsOf(list, "selectedItems")]).toEqual([4, "defgh"]);
  });

  test("a held space bar toggles once", () => {
    const { list, user } = showList({ selectionPolicy: Xm.XmMULTIPLE_SELECT });
    user.keyDown("space");
    user.keyDown("space");
    user.keyUp("space");
    expect(Xm.XmListGetSelectedPos(list)).toEqual([1]);
  });

  test("doubleClickInterval decides what a double click is", () => {
    const { list, click } = showList();
    const calls = record(list, Xm.XmNdefaultActionCallback);
    click(2);
    click(2);
    expect(calls).toEqual([]);
    Xm.XtSetValues(list, { doubleClickInterval: 1000 });
    click(2);
    expect(calls).toMatchObject([{ reason: Xm.XmCR_DEFAULT_ACTION, item_position: 2 }]);
  });

  test.each([
    [Xm.XmQUICK_NAVIGATE, 10],
    [Xm.XmNONE, 1],
  ])("with matchBehavior %d, typing j goes to position %d", (matchBehavior, position) => {
    const { list, user } = showList({ matchBehavior });
    user.type("j");
    expect(Xm.XmListGetKbdItemPos(list)).toBe(position);
  });

  test.each([
    ["empties", Xm.XmListDeleteAllItems],
    ["destroys", Xm.XtDestroyWidget],
  ])("a callback that %s the list in the middle of a drag does no harm", (_what, remove) => {
    const { list, user, pointAt, warnings } = showList({ automaticSelection: true });
    pointAt(1);
    user.press(1);
    Xm.XtAddCallback(list, Xm.XmNbrowseSelectionCallback, () => remove(list));
    user.moveTo({ x: 6, y: 200 });
    user.wait(500);
    user.release(1);
    expect(warnings).toEqual([]);
    expect(list.beingDestroyed || list.itemCount === 0).toBe(true);
  });

  test("a list that owns the primary selection is cleared when another takes it", () => {
    const { top } = startApp();
    const box = add(Xm.XmCreateRowColumn, top, "box");
    const [first, second, shy] = ["always", "always", "multiple"].map((when) =>
      add(Xm.XmCreateList, box, "list", { items: letters, primaryOwnership: `own_${when}` }),
    );
    for (const list of [first, second, shy]) Xm.XmListSelectPos(list, 1, true);
    expect([first, second, shy].map(Xm.XmListGetSelectedPos)).toEqual([null, [1], [1]]);
  });
});

describe("resources", () => {
  test("items come from a resource file, and a count cuts them short", () => {
    const { list } = showList(
      { items: undefined },
      { resources: "*items: a, b\\\\,c, d, e\n*itemCount: 3" },
    );
    expect(list.items.map(String)).toEqual(["a", "b,c", "d"]);
  });

  test("selectedItems that match nothing wait for an item that does", () => {
    const { list } = showList({ selectionPolicy: Xm.XmMULTIPLE_SELECT, selectedItems: ["b", "z"] });
    Xm.XmListAddItemUnselected(list, "z", 0);
    Xm.XmListAddItem(list, "z", 1);
    expect(list.selectedPositions).toEqual([1, 3]);
    Xm.XmListUpdateSelectedList(list);
    expect(textsOf(list, "selectedItems")).toBe("zb");
  });

  test("selectedPositions and topItemPosition take 0 for the last", () => {
    const { list } = showList();
    Xm.XtSetValues(list, { selectedPositions: [0], topItemPosition: 0 });
    expect([textsOf(list, "selectedItems"), list.topItemPosition]).toEqual(["l", 12]);
  });

  test("the mode suits the policy", () => {
    const { list } = showList({ selectionMode: Xm.XmADD_MODE });
    expect(list.selectionMode).toBe(Xm.XmNORMAL_MODE);
    Xm.XtSetValues(list, { selectionPolicy: Xm.XmSINGLE_SELECT });
    expect(list.selectionMode).toBe(Xm.XmADD_MODE);
  });

  test.each([
    [{ visibleItemCount: 0 }, /visibleItemCount: expected a number from 1/],
    [{ itemCount: 99 }, /itemCount is 99, but items has only 12/],
    [{ listSizePolicy: Xm.XmCONSTANT }, /cannot change/],
  ])("%j warns and changes nothing", (args, message) => {
    const { list, warnings } = showList();
    const before = Xm.XtGetValues(list, Object.keys(args));
    Xm.XtSetValues(list, args);
    expect(warnings).toEqual([expect.stringMatching(message)]);
    expect(Xm.XtGetValues(list, Object.keys(args))).toEqual(before);
  });
});

describe("functions", () => {
  test.each([
    ["XmListAddItems", [["x", "y", "z"], 2, 2], "axybab"],
    ["XmListAddItemsUnselected", [["x", "y"], 0], "ababxy"],
    ["XmListDeleteItem", ["b"], "aab"],
    ["XmListDeleteItems", [["a", "a", "b"], 2], "bb"],
    ["XmListDeleteItemsPos", [9, 2], "a"],
    ["XmListDeletePos", [0], "aba"],
    ["XmListDeletePositions", [[4, 1]], "ba"],
    ["XmListDeleteAllItems", [], ""],
    ["XmListReplaceItems", [["a"], 1, ["x"]], "xbxb"],
    [
      "XmListReplaceItemsUnselected",
      [
        ["q", "b"],
        ["x", "y"],
      ],
      "ayay",
    ],
    ["XmListReplaceItemsPos", [["x", "y", "z"], 3], "abxy"],
    ["XmListReplaceItemsPosUnselected", [["x", "y"], 1, 2], "axab"],
    [
      "XmListReplacePositions",
      [
        [4, 1],
        ["x", "y"],
      ],
      "ybax",
    ],
  ])("%s%j turns abab into %s", (name, args, expected) => {
    const { list, warnings } = showList({ items: [..."abab"] });
    Xm[name](list, ...args);
    expect([textsOf(list), list.itemCount, warnings]).toEqual([expected, expected.length, []]);
  });

  test("what is not there is reported", () => {
    const { list, warnings } = showList();
    Xm.XmListDeleteItem(list, "z");
    Xm.XmListDeletePos(list, 13);
    expect(warnings).toEqual([
      expect.stringMatching(/XmListDeleteItem: there is no item "z"/),
      expect.stringMatching(/XmListDeletePos: there is no position 13/),
    ]);
    expect(() => Xm.XmListAddItem(Xm.XtParent(list), "a", 0)).toThrow(/XmListAddItem/);
  });

  test("items are found by their text and by their place", () => {
    const { list } = showList({ items: [..."abacdefg"] });
    expect([Xm.XmListGetMatchPos(list, "a"), Xm.XmListGetMatchPos(list, "z")]).toEqual([
      [1, 3],
      null,
    ]);
    expect([Xm.XmListItemPos(list, "c"), Xm.XmListItemExists(list, "z")]).toEqual([4, false]);
    Xm.XmListSetBottomItem(list, "f");
    expect([Xm.XmListYToPos(list, 30), Xm.XmListYToPos(list, 500)]).toEqual([4, 0]);
    Xm.XmListSetItem(list, "b");
    expect(Xm.XmListPosToBounds(list, 1)).toBeNull();
    Xm.XmListSelectItem(list, "g", false);
    expect(Xm.XmListPosSelected(list, 0)).toBe(true);
    Xm.XmListDeselectItem(list, "g");
    expect(Xm.XmListGetSelectedPos(list)).toBeNull();
  });

  test.each([
    [0, 7],
    [50, 5],
    [100, 3],
  ])("ListScrollCursorVertically(%d) puts item %d at the top", (percentage, top) => {
    const { list, user } = showList({
      translations: `#override <Key>F2: ListScrollCursorVertically(${percentage})`,
    });
    Xm.XmListSetKbdItemPos(list, 7);
    user.key("F2");
    expect(list.topItemPosition).toBe(top);
  });
});

test("only the rows in view are described, each with its place in the whole", () => {
  const { list } = showList({ selectionPolicy: Xm.XmMULTIPLE_SELECT, topItemPosition: 4 });
  list.accessible().parts[1].activate();
  const { role, states, parts } = list.accessible();
  expect([role, states, parts.length]).toEqual(["listbox", { multiselectable: true }, 5]);
  expect(parts[1]).toMatchObject({
    role: "option",
    name: "e",
    isCurrent: true,
    states: { selected: true, setsize: 12, posinset: 5 },
  });
});

test("Ctrl+C copies the selected items, one to a line", () => {
  const args = { selectionPolicy: Xm.XmMULTIPLE_SELECT, selectedPositions: [4, 2] };
  const { display, user } = showList(args);
  const take = jest.fn();
  user.key("Control_L+c");
  display.extension(Selections).readClipboard(take);
  expect(take).toHaveBeenCalledWith("b\nd");
});

test("a selected item stays selected when it is replaced", () => {
  const { list } = showList();
  Xm.XmListSelectPos(list, 2);
  Xm.XmListReplaceItemsPos(list, ["z"], 1, 2);
  expect([Xm.XmListPosSelected(list, 2), textsOf(list, "selectedItems")]).toEqual([true, "z"]);
});
