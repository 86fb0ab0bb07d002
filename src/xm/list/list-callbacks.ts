import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import * as Reason from "../constants.js";
import * as Xm from "./constants.js";
import { followsDrag, publishSelection } from "./list-contents.js";
import type { XmListCallbackStruct } from "./list-resources.js";
import type { List } from "./list.js";
import { SELECTION, UPDATE_VIEW, TRANSFER } from "./members.js";

const CALLBACKS = {
  [Xm.XmSINGLE_SELECT]: ["singleSelectionCallback", Reason.XmCR_SINGLE_SELECT],
  [Xm.XmMULTIPLE_SELECT]: ["multipleSelectionCallback", Reason.XmCR_MULTIPLE_SELECT],
  [Xm.XmEXTENDED_SELECT]: ["extendedSelectionCallback", Reason.XmCR_EXTENDED_SELECT],
  [Xm.XmBROWSE_SELECT]: ["browseSelectionCallback", Reason.XmCR_BROWSE_SELECT],
} as const;

/** Whether the callbacks hear of each change during a gesture, and not only of its end. */
export function isAutomatic(list: List): boolean {
  return followsDrag(list) && list.automaticSelection === Xm.XmAUTO_SELECT;
}

/** Shows the selection and makes the resources agree with it. Gives the call data, if there is such an item. */
function prepareReport(
  list: List,
  index: number,
): Omit<XmListCallbackStruct, "reason" | "event" | "auto_selection_type"> | undefined {
  publishSelection(list);
  list[UPDATE_VIEW]();
  list[TRANSFER].claim();
  const item = list.items[index];
  return (
    item && {
      item,
      item_length: String(item).length,
      item_position: index + 1,
      selected_items: list.selectedItems,
      selected_item_count: list.selectedItemCount,
      selected_item_positions: list.selectedPositions,
      selection_type: list[SELECTION].type,
    }
  );
}

/** Calls the callbacks of the selection policy about the item at `index`. */
export function reportSelection(
  list: List,
  index: number,
  event: XEvent | null,
  stage: number,
): void {
  const [name, reason] = CALLBACKS[list.selectionPolicy as keyof typeof CALLBACKS];
  const data = prepareReport(list, index);
  const auto_selection_type = isAutomatic(list) ? stage : Xm.XmAUTO_UNSET;
  if (data) callCallbacks(list, list[name], { reason, event, ...data, auto_selection_type });
}

export function reportDefaultAction(list: List, index: number, event: XEvent): void {
  const data = prepareReport(list, index);
  const head = { reason: Reason.XmCR_DEFAULT_ACTION, event, auto_selection_type: Xm.XmAUTO_UNSET };
  if (data) callCallbacks(list, list.defaultActionCallback, { ...head, ...data });
}
