import { quote } from "../../render/data-error.js";
import { clamp } from "../../render/numbers.js";
import { XtUnused, type ActionTable } from "../../xt/translations/table.js";
import { complain } from "../complain.js";
import type { List } from "../list/list.js";
import { XmListSelectPos } from "../list/selection-api.js";
import type { SelectionBox } from "./selection-box.js";
import { REVEAL } from "../list/members.js";
import { IS_HISTORY, RESTORE_TEXT, LIST_FOR_ARROW_KEYS } from "./members.js";

const WAYS = ["previous", "next", "first", "last"];

/** The position to go to, given the one that is selected, or 0 if none is. */
function destination(list: List, way: string, from: number, startsAtEnd: boolean): number {
  const { itemCount } = list;
  if (way === "first" || way === "last") return way === "first" ? 1 : itemCount;
  if (from === 0) return startsAtEnd ? itemCount : 1;
  return clamp(way === "next" ? from + 1 : from - 1, 1, itemCount);
}

export const selectionActions: ActionTable = {
  SelectionBoxUpOrDown(box: SelectionBox, _event, [word = ""]) {
    const way = WAYS.find((name, at) => word.toLowerCase() === name || word === String(at));
    if (!way)
      return complain(
        box,
        `SelectionBoxUpOrDown: ${quote(word)} is not Previous, Next, First or Last`,
      );
    const list = box[LIST_FOR_ARROW_KEYS]();
    if (!list?.itemCount) return XtUnused;
    const from = list.selectedPositions[0] ?? 0;
    const to = destination(list, way, from, box[IS_HISTORY]);
    if (to === from) return undefined;
    list[REVEAL](to - 1);
    return XmListSelectPos(list, to, true);
  },
  SelectionBoxRestore: (box: SelectionBox) => box[RESTORE_TEXT](),
};
