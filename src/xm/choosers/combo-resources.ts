import { callbackList } from "../../xt/callbacks.js";
import { readOnly, resource } from "../../xt/resources/resource.js";
import { enumeration, int, opaque } from "../../xt/resources/types.js";
import { acceleratorTable } from "../../xt/translations/types.js";
import { XmNONE, XmSTICKY_TAB_GROUP } from "../constants.js";
import { XmQUICK_NAVIGATE } from "../list/constants.js";
import { listResources, matchBehavior, positiveCount } from "../list/list-resources.js";
import type { List } from "../list/list.js";
import { fontResources } from "../strings/font-list.js";
import { XmString, xmString } from "../strings/xm-string.js";
import { extent } from "../text/resources.js";
import type { TextField } from "../text/text-field.js";
import { navigationType, type XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import * as Xm from "./constants.js";
import { delegated } from "./delegation.js";

export interface XmComboBoxCallbackStruct extends XmAnyCallbackStruct {
  readonly item_or_text: XmString;
  /** Counted as `positionMode` says, and 0 for text that is not in the list. */
  readonly item_position: number;
}

interface Parts {
  readonly list: List;
  readonly textField: TextField;
  readonly positionMode: number;
}

/** Motif's mark for an arrow size that has not been settled, as that of a box without an arrow never is. */
export const UNSPECIFIED_SIZE = 65535;

export const DROP_DOWN_TYPES = {
  drop_down_combo_box: Xm.XmDROP_DOWN_COMBO_BOX,
  drop_down_list: Xm.XmDROP_DOWN_LIST,
};

const comboBoxType = enumeration("ComboBoxType", { combo_box: Xm.XmCOMBO_BOX, ...DROP_DOWN_TYPES });

export const positionMode = enumeration("PositionMode", {
  zero_based: Xm.XmZERO_BASED,
  one_based: Xm.XmONE_BASED,
});

/** Alt with an arrow is not in Motif, but it is what users of the web try first. */
const ACCELERATORS = `#override
    Alt <Key>osfUp:       CBDropDownList()
    Alt <Key>osfDown:     CBDropDownList()
    :c <Key>osfUp:        CBDropDownList()
    :<Key>osfUp:          CBListAction(Up)
    :c <Key>osfDown:      CBDropDownList()
    :<Key>osfDown:        CBListAction(Down)
    :c <Key>osfBeginLine: CBListAction(ListBeginData)
    :c <Key>osfEndLine:   CBListAction(ListEndData)
    :<Key>osfPageUp:      CBListAction(ListPrevPage)
    :<Key>osfPageDown:    CBListAction(ListNextPage)`;

export function selectedPositionOf({ list, positionMode }: Parts): number {
  const [position = 0] = list.selectedPositions;
  return positionMode === Xm.XmZERO_BASED ? Math.max(0, position - 1) : position;
}

/** Those that belong to the list or the text. */
export const delegatedResources = {
  columns: delegated(resource("Columns", extent, 20), ({ textField }: Parts) => textField.columns),
  items: delegated(listResources.items, ({ list }: Parts) => [...list.items]),
  itemCount: delegated(listResources.itemCount, ({ list }: Parts) => list.itemCount),
  visibleItemCount: delegated(
    resource("VisibleItemCount", positiveCount, 10),
    ({ list }: Parts) => list.visibleItemCount,
  ),
  selectedItem: delegated(resource("SelectedItem", xmString, null), ({ textField }: Parts) =>
    XmString.parse(textField.value),
  ),
  selectedPosition: delegated(resource("SelectedPosition", int, 0), selectedPositionOf),
};

export const comboBoxResources = {
  ...fontResources("text"),
  accelerators: resource("Accelerators", acceleratorTable, ACCELERATORS),
  comboBoxType: resource("ComboBoxType", comboBoxType, Xm.XmCOMBO_BOX),
  highlightThickness: resource("HighlightThickness", horizontalDimension, 2),
  shadowThickness: resource("ShadowThickness", horizontalDimension, 2),
  marginWidth: resource("MarginWidth", horizontalDimension, 2),
  marginHeight: resource("MarginHeight", verticalDimension, 2),
  arrowSize: resource("ArrowSize", horizontalDimension, UNSPECIFIED_SIZE),
  arrowSpacing: resource(
    "ArrowSpacing",
    horizontalDimension,
    (box: { marginWidth: number }) => box.marginWidth,
  ),
  matchBehavior: resource("MatchBehavior", matchBehavior, (box: { comboBoxType: number }) =>
    box.comboBoxType === Xm.XmDROP_DOWN_LIST ? XmQUICK_NAVIGATE : XmNONE,
  ),
  navigationType: resource("NavigationType", navigationType, XmSTICKY_TAB_GROUP),
  positionMode: resource("PositionMode", positionMode, Xm.XmZERO_BASED),
  selectionCallback: callbackList<XmComboBoxCallbackStruct>(),
  list: readOnly(resource("List", opaque<List>("Widget"), null as never)),
  textField: readOnly(resource("TextField", opaque<TextField>("Widget"), null as never)),
  ...delegatedResources,
};
