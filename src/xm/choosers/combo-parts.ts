import type { Size } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget, XtCreateWidget, XtManageChild } from "../../xt/api/widgets.js";
import { preferredGeometry } from "../../xt/geometry.js";
import type { ArgMap } from "../../xt/resources/args.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, WidgetClass } from "../../xt/widgets/widget.js";
import { XmNONE } from "../constants.js";
import { XmBROWSE_SELECT } from "../list/constants.js";
import { List, XmCreateScrolledList } from "../list/list.js";
import { XmVARIABLE } from "../scrolling/constants.js";
import { TextField } from "../text/text-field.js";
import type { ComboBox } from "./combo-box.js";
import { XmDROP_DOWN_LIST } from "./constants.js";
import { givenAmong } from "./delegation.js";
import { GrabShell } from "./grab-shell.js";
import { ACCESSIBLE_NAME } from "../list/members.js";

// A combo box's children. Each is given those of the box's arguments that it has a use for.

type ArgObject = Record<string, unknown>;

/** The arguments that are meant for the box as a whole. */
const KEPT =
  /^(x|y|width|height|borderWidth|sensitive|traversalOn|mappedWhenManaged|translations|accelerators|(destroy|help)Callback|items|itemCount)$/;

export function isResourceOfPart(box: ComboBox, name: string): boolean {
  return [TextField, List].some((part) => box.app.recordOf(part).resources.byName.has(name));
}

function argsFor(box: ComboBox, part: WidgetClass, args: ArgMap): ArgObject {
  const { byName } = box.app.recordOf(part).resources;
  return Object.fromEntries([...args].filter(([name]) => byName.has(name) && !KEPT.test(name)));
}

export function createText(box: ComboBox, args: ArgMap, given: Given): TextField {
  const editable = box.comboBoxType !== XmDROP_DOWN_LIST;
  return XtCreateManagedWidget("Text", TextField, box, {
    ...argsFor(box, TextField, args),
    ...givenAmong(box, given, ["columns"]),
    ...(editable ? {} : { shadowThickness: 0 }),
    editable,
    cursorPositionVisible: editable,
    navigationType: XmNONE,
    highlightThickness: 0,
    borderWidth: 0,
  });
}

export function createShell(box: ComboBox, args: ArgMap): GrabShell {
  return XtCreateWidget("GrabShell", GrabShell, box, argsFor(box, GrabShell, args));
}

export function createList(
  box: ComboBox,
  shell: GrabShell | undefined,
  args: ArgMap,
  given: Given,
): List {
  const isAlone = box.comboBoxType === XmDROP_DOWN_LIST;
  const list = XmCreateScrolledList(shell ?? box, "List", {
    ...argsFor(box, List, args),
    ...givenAmong(box, given, ["items", "itemCount", "visibleItemCount"]),
    ...(isAlone ? { matchBehavior: box.matchBehavior } : {}),
    traversalOn: shell !== undefined,
    highlightThickness: isAlone ? "2pixels" : 0,
    borderWidth: 0,
    navigationType: XmNONE,
    selectionPolicy: XmBROWSE_SELECT,
    listSizePolicy: XmVARIABLE,
    spacing: 0,
    visibleItemCount: box.visibleItemCount,
  });
  XtSetValues(list, { shadowThickness: 0 });
  list[ACCESSIBLE_NAME] = box.name;
  XtManageChild(list);
  return list;
}

/** What the list would like with its scroll bar. */
export function preferredListSize(list: List): Size {
  const { width, height } = preferredGeometry(list.parent instanceof RectObj ? list.parent : list);
  return { width, height };
}
