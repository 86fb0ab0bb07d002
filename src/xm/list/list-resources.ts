import { callbackList } from "../../xt/callbacks.js";
import { readOnly, resource, type ResourceType } from "../../xt/resources/resource.js";
import {
  enumeration,
  inRange,
  int,
  opaque,
  widgetReference,
  wholeNumber,
} from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmREVERSED_GROUND_COLORS } from "../buttons/constants.js";
import { selectColor } from "../buttons/select-color.js";
import { XmNONE, XmTAB_GROUP } from "../constants.js";
import { stringDirectionResource } from "../direction.js";
import { XmAS_NEEDED, XmCONSTANT, XmSTATIC, XmVARIABLE } from "../scrolling/constants.js";
import { FORMER_BOOLEAN } from "../scrolling/slider-resources.js";
import { fontResources } from "../strings/font-list.js";
import { arrayOf, stringTable } from "../strings/string-table.js";
import { XmString } from "../strings/xm-string.js";
import { navigationType, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Xm from "./constants.js";

export interface XmListCallbackStruct extends XmAnyCallbackStruct {
  readonly item: XmString;
  /** The length of the item's text. */
  readonly item_length: number;
  readonly item_position: number;
  readonly selected_items: readonly XmString[];
  readonly selected_item_count: number;
  readonly selected_item_positions: readonly number[];
  /** For XmCR_EXTENDED_SELECT: XmINITIAL, XmADDITION or XmMODIFICATION. */
  readonly selection_type: number;
  /** XmAUTO_UNSET, unless `automaticSelection` is on. */
  readonly auto_selection_type: number;
}

const positionTable: ResourceType<number[], readonly number[] | null> = {
  ...opaque<number[]>("Pointer"),
  accept: (value) => arrayOf(value).map(wholeNumber),
};

function intFrom(least: number, name: string = int.name): ResourceType<number> {
  const checked = (value: number): number => inRange(value, least, 2 ** 31 - 1);
  return {
    name,
    fromString: (text, conversion) => checked(int.fromString(text, conversion)),
    accept: (value) => checked(wholeNumber(value)),
  };
}

export const count = intFrom(0);
export const positiveCount = intFrom(1);

const selectionPolicy = enumeration("SelectionPolicy", {
  single_select: Xm.XmSINGLE_SELECT,
  multiple_select: Xm.XmMULTIPLE_SELECT,
  extended_select: Xm.XmEXTENDED_SELECT,
  browse_select: Xm.XmBROWSE_SELECT,
});

const selectionMode = enumeration("SelectionMode", {
  normal_mode: Xm.XmNORMAL_MODE,
  add_mode: Xm.XmADD_MODE,
});

// A program may give a Boolean too.
const automaticSelection = enumeration("AutomaticSelection", {
  no_auto_select: Xm.XmNO_AUTO_SELECT,
  auto_select: Xm.XmAUTO_SELECT,
  ...FORMER_BOOLEAN,
}) as ResourceType<number, unknown> as ResourceType<number, boolean>;

const listSizePolicy = enumeration("ListSizePolicy", {
  variable: XmVARIABLE,
  constant: XmCONSTANT,
  resize_if_possible: Xm.XmRESIZE_IF_POSSIBLE,
});

const barPolicy = enumeration("ScrollBarDisplayPolicy", {
  static: XmSTATIC,
  as_needed: XmAS_NEEDED,
});

export const matchBehavior = enumeration("MatchBehavior", {
  none: XmNONE,
  quick_navigate: Xm.XmQUICK_NAVIGATE,
});

const primaryOwnership = enumeration("PrimaryOwnership", {
  own_never: Xm.XmOWN_NEVER,
  own_always: Xm.XmOWN_ALWAYS,
  own_multiple: Xm.XmOWN_MULTIPLE,
  own_possible_multiple: Xm.XmOWN_POSSIBLE_MULTIPLE,
});

export const listResources = {
  ...fontResources("text"),
  navigationType: resource("NavigationType", navigationType, XmTAB_GROUP),
  automaticSelection: resource("AutomaticSelection", automaticSelection, Xm.XmNO_AUTO_SELECT),
  doubleClickInterval: resource(
    "DoubleClickInterval",
    count,
    ({ app }: Widget) => app.multiClickTime,
  ),
  horizontalScrollBar: readOnly(resource("HorizontalScrollBar", widgetReference, null)),
  verticalScrollBar: readOnly(resource("VerticalScrollBar", widgetReference, null)),
  items: resource("Items", stringTable, () => []),
  itemCount: resource("ItemCount", count, 0),
  listMarginHeight: resource("ListMarginHeight", verticalDimension, 0),
  listMarginWidth: resource("ListMarginWidth", horizontalDimension, 0),
  listSizePolicy: resource("ListSizePolicy", listSizePolicy, XmVARIABLE),
  listSpacing: resource("ListSpacing", verticalDimension, 0),
  matchBehavior: resource("MatchBehavior", matchBehavior, Xm.XmQUICK_NAVIGATE),
  primaryOwnership: resource("PrimaryOwnership", primaryOwnership, Xm.XmOWN_NEVER),
  scrollBarDisplayPolicy: resource("ScrollBarDisplayPolicy", barPolicy, XmAS_NEEDED),
  selectColor: resource("SelectColor", selectColor, XmREVERSED_GROUND_COLORS),
  selectedItems: resource("SelectedItems", stringTable, () => []),
  selectedItemCount: resource("SelectedItemCount", count, 0),
  selectedPositions: resource("SelectedPositions", positionTable, () => []),
  selectedPositionCount: resource("SelectedPositionCount", count, 0),
  selectionMode: resource("SelectionMode", selectionMode, Xm.XmNORMAL_MODE),
  selectionPolicy: resource("SelectionPolicy", selectionPolicy, Xm.XmBROWSE_SELECT),
  stringDirection: stringDirectionResource,
  topItemPosition: resource("TopItemPosition", intFrom(0, "TopItemPosition"), 1),
  visibleItemCount: resource("VisibleItemCount", positiveCount, 1),
  browseSelectionCallback: callbackList<XmListCallbackStruct>(),
  defaultActionCallback: callbackList<XmListCallbackStruct>(),
  extendedSelectionCallback: callbackList<XmListCallbackStruct>(),
  multipleSelectionCallback: callbackList<XmListCallbackStruct>(),
  singleSelectionCallback: callbackList<XmListCallbackStruct>(),
};
