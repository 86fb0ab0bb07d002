import * as Xm from "xm-canvas";
import { add, record, startApp } from "../support/app.js";
import {
  argList,
  GREEK,
  isDropped,
  pointAtArrow,
  pointAtItem,
  shownIn,
  valueOf,
} from "../support/choosers.js";

const compound = (words) => words.map((word) => Xm.XmStringCreateLocalized(word));
const EDITABLE = [Xm.DtNcomboBoxType, Xm.DtDROP_DOWN_COMBO_BOX];

/** Builds a combo box as a C program would. `prepare` runs before it is realized. */
function build(pairs, words = [], prepare = () => {}) {
  const started = startApp();
  const { top, user } = started;
  const column = add(Xm.XmCreateRowColumn, top, "column");
  const strings = compound(words);
  const items =
    words.length > 0
      ? [
          [Xm.DtNitems, strings],
          [Xm.DtNitemCount, Xm.XtNumber(strings)],
        ]
      : [];
  const box = Xm.DtCreateComboBox(column, "combo", ...argList(...items, ...pairs));
  Xm.XtManageChild(box);
  for (const string of strings.splice(0)) Xm.XmStringFree(string);
  const list = Xm.XtNameToWidget(box, "*List");
  prepare(box, list);
  Xm.XtRealizeWidget(top);
  user.focus(top);
  const calls = record(box, Xm.DtNselectionCallback);
  const latest = () => [String(calls.at(-1).item_or_text), calls.at(-1).item_position];
  const pick = (item) => {
    pointAtArrow(user, box, valueOf(box, Xm.DtNorientation) === Xm.DtLEFT);
    user.click(1);
    pointAtItem(user, box, item);
    user.click(1);
    return latest();
  };
  return { ...started, box, list, calls, latest, pick };
}

describe("the configurations of CDE's example", () => {
  test("an editable box of colours, whose list is given more items and more rows", () => {
    const colors = ["Red", "Yellow", "Green", "Brown", "Blue"];
    const { user, box, list, calls, latest, pick, warnings } = build(
      [EDITABLE, [Xm.DtNvisibleItemCount, 5], [Xm.DtNcolumns, 10]],
      colors,
      (_box, list) => {
        Xm.XmListAddItems(list, compound(GREEK), 10, 0);
        Xm.XtVaSetValues(list, Xm.XmNvisibleItemCount, 10, null);
      },
    );
    expect([shownIn(box), valueOf(box, Xm.DtNitemCount)]).toEqual(["Red", 15]);
    expect([pick("epsilon"), list.visibleItemCount]).toEqual([["epsilon", 10], 10]);
    user.key("Control_L+slash");
    user.type("Mauve\n");
    expect([latest(), calls.at(-1).reason, warnings]).toEqual([["Mauve", 0], Xm.XmCR_SELECT, []]);
  });

  test("an editable box that starts empty, with the arrow on the left and the third item selected", () => {
    const { user, box, list, latest, pick, warnings } = build(
      [EDITABLE, [Xm.DtNorientation, Xm.DtLEFT], [Xm.DtNcolumns, 10]],
      [],
      (box, list) => {
        Xm.XmListAddItems(list, compound(GREEK), 7, 0);
        Xm.XtVaSetValues(list, Xm.XmNvisibleItemCount, 7, null);
        Xm.XtVaSetValues(box, Xm.DtNselectedPosition, 3, null);
      },
    );
    expect([shownIn(box), pick("eta"), list.visibleItemCount]).toEqual(["gamma", ["eta", 7], 7]);
    user.key("Down");
    expect([latest(), warnings]).toEqual([["alpha", 1], []]);
  });

  test("a list with the arrow on the left, and an item selected by name", () => {
    const { user, box, latest, pick, warnings } = build(
      [
        [Xm.DtNorientation, Xm.DtLEFT],
        [Xm.DtNvisibleItemCount, 8],
      ],
      GREEK,
      (box) => Xm.XtVaSetValues(box, Xm.DtNselectedItem, Xm.XmStringCreateLocalized("gamma"), null),
    );
    user.type("x");
    expect([shownIn(box), valueOf(box, Xm.DtNselectedPosition)]).toEqual(["gamma", 3]);
    expect(pick("theta")).toEqual(["theta", 8]);
    user.key("Control_L+Down", "o", "o", "Return");
    expect([latest(), isDropped(box), warnings]).toEqual([["omega", 24], false, []]);
  });

  test("a list with the arrow on the right, filled an item at a time, with the fourth selected", () => {
    const { user, box, list, latest, pick, warnings } = build(
      [
        [Xm.DtNorientation, Xm.DtRIGHT],
        [Xm.DtNvisibleItemCount, 8],
      ],
      [],
      (box) => {
        for (const item of compound(GREEK)) Xm.DtComboBoxAddItem(box, item, 0, true);
        Xm.XtVaSetValues(box, Xm.DtNselectedPosition, 4, null);
      },
    );
    expect([shownIn(box), pick("beta"), list.visibleItemCount]).toEqual(["delta", ["beta", 2], 8]);
    user.key("Control_L+End", "Up");
    expect([latest(), warnings]).toEqual([["psi", 23], []]);
  });
});

test("the defaults and the class are CDE's", () => {
  const box = Xm.XtCreateWidget("combo", Xm.dtComboBoxWidgetClass, startApp().top);
  const defaults = {
    comboBoxType: Xm.DtDROP_DOWN_LIST,
    orientation: Xm.DtRIGHT,
    marginWidth: 2,
    marginHeight: 2,
    selectedPosition: 0,
  };
  expect(Xm.XtGetValues(box, Object.keys(defaults))).toEqual(defaults);
  expect([Xm.DtIsComboBox(box), Xm.XmIsManager(box)]).toEqual([true, true]);
});

test("the arrow can change sides", () => {
  const { box, pick } = build([], GREEK);
  const { x } = box.textField;
  Xm.XtSetValues(box, { orientation: "DtLEFT" });
  expect([box.textField.x - x, pick("beta")]).toEqual([
    box.arrowSize + box.arrowSpacing,
    ["beta", 2],
  ]);
});

test("a list that is always shown is not one of its types", () => {
  const { box, warnings } = build([[Xm.DtNcomboBoxType, Xm.XmCOMBO_BOX]]);
  expect(box.comboBoxType).toBe(Xm.DtDROP_DOWN_LIST);
  expect(warnings).toEqual([
    expect.stringMatching(/expected one of drop_down_combo_box, drop_down_list/),
  ]);
});

describe("the functions", () => {
  const itemsOf = (box) => valueOf(box, Xm.DtNitems).join(" ");

  test("DtComboBoxAddItem inserts before a position, and repeats an item only if allowed", () => {
    const { box } = build([], ["b", "c"]);
    Xm.DtComboBoxAddItem(box, "a", 1, true);
    Xm.DtComboBoxAddItem(box, "b", 0, true);
    Xm.DtComboBoxAddItem(box, "c", 0, false);
    expect([itemsOf(box), shownIn(box), valueOf(box, Xm.DtNselectedPosition)]).toEqual([
      "a b c c",
      "b",
      2,
    ]);
  });

  test("DtComboBoxDeletePos hands the selection on to the next item", () => {
    const { box, latest, warnings } = build([], ["a", "b", "c"]);
    for (const position of [1, 0, 5]) Xm.DtComboBoxDeletePos(box, position);
    expect([itemsOf(box), latest()]).toEqual(["b", ["b", 1]]);
    expect(warnings).toEqual([expect.stringMatching(/no position 5 among 1 items/)]);
  });

  test.each([
    ["DtComboBoxSetItem", 12],
    ["DtComboBoxSelectItem", 1],
  ])("%s selects an item without callbacks, and leaves position %i at the top", (name, top) => {
    const { user, box, list, calls, warnings } = build([[Xm.DtNvisibleItemCount, 4]], GREEK);
    Xm[name](box, Xm.XmStringCreateLocalized("mu"));
    Xm[name](box, "aleph");
    user.key("Control_L+Down");
    expect([shownIn(box), list.topItemPosition, calls]).toEqual(["mu", top, []]);
    expect(warnings).toEqual([expect.stringMatching(/no item "aleph"/)]);
  });
});
