import { XtCreateManagedWidget as add, XtManageChild } from "../xt/api/widgets.js";
import type { Widget } from "../xt/widgets/widget.js";
import { Label } from "../xm/buttons/label.js";
import { PushButton } from "../xm/buttons/push-button.js";
import { XmALIGNMENT_BEGINNING, XmHORIZONTAL } from "../xm/constants.js";
import { RowColumn } from "../xm/menus/row-column.js";
import { XmCONSTANT } from "../xm/scrolling/constants.js";
import {
  XmATTACH_FORM,
  XmATTACH_WIDGET,
  XmATTACH_POSITION,
} from "../xm/layout/form/constraints.js";
import { Form } from "../xm/layout/form/form.js";
import { List, XmCreateScrolledList } from "../xm/list/list.js";
import { TextField } from "../xm/text/text-field.js";

/** The inspector's widgets. */
export interface Panel {
  readonly pick: PushButton;
  readonly refresh: PushButton;
  readonly path: Label;
  readonly tree: List;
  readonly table: List;
  readonly caption: Label;
  readonly value: TextField;
  readonly note: Label;
}

const ACROSS = { leftAttachment: XmATTACH_FORM, rightAttachment: XmATTACH_FORM };
const LINE = { alignment: XmALIGNMENT_BEGINNING, labelString: " ", recomputeSize: false };
/** The share of the width that the tree has, in percent. */
const TREE_SHARE = 33;

function above(bottomWidget: Widget): { bottomAttachment: number; bottomWidget: Widget } {
  return { bottomAttachment: XmATTACH_WIDGET, bottomWidget };
}

/** The table's columns are padded with spaces, so the lists keep to a font of one width. */
function addList(form: Form, name: string, attachments: object): List {
  const list = XmCreateScrolledList(form, name, {
    fontList: "fixed",
    listSizePolicy: XmCONSTANT,
    ...attachments,
  });
  XtManageChild(list);
  return list;
}

export function createPanel(shell: Widget): Panel {
  const form = add("form", Form, shell, {
    width: 720,
    height: 400,
    horizontalSpacing: 6,
    verticalSpacing: 6,
  });
  const tools = add("tools", RowColumn, form, {
    orientation: XmHORIZONTAL,
    topAttachment: XmATTACH_FORM,
    leftAttachment: XmATTACH_FORM,
  });
  const pick = add("pick", PushButton, tools, { labelString: "Pick a widget" });
  const refresh = add("refresh", PushButton, tools, { labelString: "Refresh" });
  const path = add("path", Label, form, {
    ...LINE,
    ...ACROSS,
    topAttachment: XmATTACH_WIDGET,
    topWidget: tools,
  });
  const note = add("note", Label, form, { ...LINE, ...ACROSS, bottomAttachment: XmATTACH_FORM });
  const value = add("value", TextField, form, { ...ACROSS, ...above(note), editable: false });
  const caption = add("caption", Label, form, { ...LINE, ...ACROSS, ...above(value) });
  const between = { ...ACROSS, ...above(caption), topAttachment: XmATTACH_WIDGET, topWidget: path };
  const tree = addList(form, "widgets", {
    ...between,
    rightAttachment: XmATTACH_POSITION,
    rightPosition: TREE_SHARE,
  });
  const table = addList(form, "resources", {
    ...between,
    leftAttachment: XmATTACH_WIDGET,
    leftWidget: tree.parent,
  });
  return { pick, refresh, path, tree, table, caption, value, note };
}
