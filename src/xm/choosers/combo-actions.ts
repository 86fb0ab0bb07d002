import { wrap } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { XK_Tab } from "../../xlib/keysyms.generated.js";
import { XtOverrideTranslations, XtInstallAccelerators } from "../../xt/api/translations.js";
import { translateEvent } from "../../xt/translations/actions.js";
import { XtTranslations, XtUnused, type ActionTable } from "../../xt/translations/table.js";
import { complain } from "../complain.js";
import { XmTRAVERSE_CURRENT } from "../constants.js";
import { offerDialogKey } from "../core/common.js";
import { listActions } from "../list/list-actions.js";
import { traverse } from "../traversal/traverse.js";
import type { ComboBox } from "./combo-box.js";
import { XmDROP_DOWN_COMBO_BOX } from "./constants.js";
import { RECORD } from "../../xt/widgets/members.js";
import { CHOICE, DROP_DOWN, IS_ON_ARROW, TOGGLE_LIST } from "./members.js";

export const COMBO_TRANSLATIONS = `
    <Btn1Down>: CBArmAndDropDownList()
    <Btn1Up>:   CBDisarm()`;

const KEYS_OF_DROPPED_LIST = `
    :<Key>osfCancel:      CBCancel()
    :<Key>osfActivate:    CBActivate()
    ~s ~m ~a <Key>Return: CBActivate()`;

/** While the list is up it has the focus, but the user goes on typing. */
const KEYS_FOR_TEXT = "<Key>: CBTextKey()";

/** Makes keys in the text and the list run the box's actions. */
export function installKeys(box: ComboBox): void {
  const { list, textField } = box;
  XtInstallAccelerators(textField, box);
  XtInstallAccelerators(list, box);
  if (!box[DROP_DOWN]) return;
  const source = box.comboBoxType === XmDROP_DOWN_COMBO_BOX ? KEYS_FOR_TEXT : KEYS_OF_DROPPED_LIST;
  const { productions } = box[RECORD].table(source);
  XtOverrideTranslations(
    list,
    new XtTranslations(productions.map((production) => ({ ...production, target: box }))),
  );
}

/** Unlike the list's own keys, these go round from one end to the other. */
function step({ list, [CHOICE]: choice }: ComboBox, rows: number): void {
  const index = choice.index === undefined ? 0 : wrap(choice.index + rows, list.itemCount);
  choice.select(index, true);
}

function listAction(box: ComboBox, event: XEvent, [name = ""]: readonly string[]): unknown {
  const isStep = name === "Up" || name === "Down";
  const action = Object.hasOwn(listActions, name) ? listActions[name] : undefined;
  if (!isStep && !action)
    return complain(
      box,
      `CBListAction: expected Up, Down or the name of a list's action, not "${name}"`,
    );
  const isHidden = box[DROP_DOWN] && !box[DROP_DOWN].isPosted;
  if (box.list.itemCount === 0 || (isHidden && name.endsWith("Page"))) return XtUnused;
  return action ? action(box.list, event, []) : step(box, name === "Up" ? -1 : 1);
}

function armAndDropDown(box: ComboBox, event: XEvent): void {
  traverse(box, XmTRAVERSE_CURRENT);
  const dropDown = box[DROP_DOWN];
  if (!dropDown || !box[IS_ON_ARROW](event)) return;
  dropDown.post();
  dropDown.setArmed(dropDown.isPosted);
}

function passToText(box: ComboBox, event: XEvent): unknown {
  const isUsed = translateEvent(box.textField, event);
  if (box.display.keyboard.keymap.meaning(event.keycode)[0] === XK_Tab) box[DROP_DOWN]?.unpost();
  return isUsed ? undefined : XtUnused;
}

export const comboActions: ActionTable = {
  CBArmAndDropDownList: armAndDropDown,
  CBDisarm: (box: ComboBox) => box[DROP_DOWN]?.setArmed(false),
  CBDropDownList: (box: ComboBox) => (box[DROP_DOWN] ? box[TOGGLE_LIST]() : XtUnused),
  CBListAction: listAction,
  CBActivate: (box: ComboBox, event) => offerDialogKey(box, "activate", event),
  CBCancel: (box: ComboBox, event) => offerDialogKey(box, "cancel", event),
  CBTextKey: passToText,
};
