import { callbackList } from "../../xt/callbacks.js";
import { resource } from "../../xt/resources/resource.js";
import { boolean, enumeration } from "../../xt/resources/types.js";
import { acceleratorTable } from "../../xt/translations/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmDIALOG_WORK_AREA } from "../constants.js";
import { listResources } from "../list/list-resources.js";
import { xmString, type XmString } from "../strings/xm-string.js";
import { sharedResources as textResources } from "../text/resources.js";
import type { XmAnyCallbackStruct } from "../types.js";
import * as Xm from "./constants.js";
import { dialogShellOf } from "../layout/dialog-hints.js";
import { captionOf, ofPart, reportedBy } from "./part-resources.js";
import type { Forwarding } from "./parts.js";
import type { SelectionBox } from "./selection-box.js";
import { SELECTION_VALUE } from "./members.js";

export interface XmSelectionBoxCallbackStruct extends XmAnyCallbackStruct {
  readonly value: XmString;
  /** The length of the value's text. */
  readonly length: number;
}

export const selectionType = enumeration("SelectionType", {
  dialog_work_area: XmDIALOG_WORK_AREA,
  dialog_prompt: Xm.XmDIALOG_PROMPT,
  dialog_selection: Xm.XmDIALOG_SELECTION,
  dialog_command: Xm.XmDIALOG_COMMAND,
  dialog_file_selection: Xm.XmDIALOG_FILE_SELECTION,
});

const childPlacement = enumeration("ChildPlacement", {
  place_top: Xm.XmPLACE_TOP,
  place_above_selection: Xm.XmPLACE_ABOVE_SELECTION,
  place_below_selection: Xm.XmPLACE_BELOW_SELECTION,
});

const TEXT_ACCELERATORS = `#override
    :<Key>osfUp:          SelectionBoxUpOrDown(Previous)
    :<Key>osfDown:        SelectionBoxUpOrDown(Next)
    :<Key>osfBeginLine:   SelectionBoxUpOrDown(First)
    :<Key>osfEndLine:     SelectionBoxUpOrDown(Last)
    :<Key>osfRestore:     SelectionBoxRestore()
    s c ~m ~a <Key>space: SelectionBoxRestore()`;

export const FORWARDED = {
  okLabelString: ["OK", "labelString"],
  applyLabelString: ["Apply", "labelString"],
  cancelLabelString: ["Cancel", "labelString"],
  helpLabelString: ["Help", "labelString"],
  listLabelString: ["Items", "labelString"],
  selectionLabelString: ["Selection", "labelString"],
  listItems: ["ItemsList", "items"],
  listItemCount: ["ItemsList", "itemCount"],
  listVisibleItemCount: ["ItemsList", "visibleItemCount"],
  textColumns: ["Text", "columns"],
} as const satisfies Forwarding;

export const selectionResources = {
  applyCallback: callbackList<XmSelectionBoxCallbackStruct>(),
  applyLabelString: captionOf("Apply", "ApplyLabelString"),
  cancelCallback: callbackList<XmSelectionBoxCallbackStruct>(),
  cancelLabelString: captionOf("Cancel", "CancelLabelString"),
  childPlacement: resource("ChildPlacement", childPlacement, Xm.XmPLACE_ABOVE_SELECTION),
  dialogType: resource("DialogType", selectionType, (box: Widget) =>
    dialogShellOf(box) ? Xm.XmDIALOG_SELECTION : XmDIALOG_WORK_AREA,
  ),
  helpLabelString: captionOf("Help", "HelpLabelString"),
  listItemCount: ofPart(listResources.itemCount, FORWARDED.listItemCount, 0),
  listItems: ofPart(listResources.items, FORWARDED.listItems, []),
  listLabelString: captionOf("Items", "ListLabelString"),
  listVisibleItemCount: ofPart(
    { ...listResources.visibleItemCount, fallback: 8 },
    FORWARDED.listVisibleItemCount,
    0,
  ),
  minimizeButtons: resource("MinimizeButtons", boolean, false),
  mustMatch: resource("MustMatch", boolean, false),
  noMatchCallback: callbackList<XmSelectionBoxCallbackStruct>(),
  okCallback: callbackList<XmSelectionBoxCallbackStruct>(),
  okLabelString: captionOf("OK", "OkLabelString"),
  selectionLabelString: captionOf("Selection", "SelectionLabelString"),
  textAccelerators: resource("Accelerators", acceleratorTable, TEXT_ACCELERATORS),
  textColumns: ofPart(textResources.columns, FORWARDED.textColumns, 0),
  textString: reportedBy(resource("TextString", xmString, null), (box: SelectionBox): XmString =>
    box[SELECTION_VALUE](),
  ),
};
