import type { XEvent } from "../../xlib/event.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { TextWidget } from "./text-widget.js";
import { EDITOR, POINTER } from "./members.js";

const adjust = ({ [POINTER]: pointer }: TextWidget, event: XEvent): void => pointer.adjust(event);
const end = ({ [POINTER]: pointer }: TextWidget, event: XEvent): void => pointer.end(event);
const startSecondary = ({ [POINTER]: pointer }: TextWidget, event: XEvent): void =>
  pointer.startSecondary(event);
const copyTo = ({ [POINTER]: pointer }: TextWidget, event: XEvent): void =>
  pointer.drop(event, false);

function placeCursor({ [EDITOR]: editor }: TextWidget, event: XEvent): void {
  if (editor.moveTo(editor.view.positionAt(event), event) && !editor.source.selection)
    editor.anchor = undefined;
}

/** The actions that follow the pointer. */
export const pointerActions: ActionTable = {
  "grab-focus"({ [POINTER]: pointer }: TextWidget, event) {
    pointer.takeFocus();
    pointer.start(event);
  },
  "extend-start"({ [POINTER]: pointer }: TextWidget, event) {
    pointer.takeFocus();
    pointer.startExtending(event);
  },
  "move-destination"(widget: TextWidget, event) {
    widget[POINTER].takeFocus();
    placeCursor(widget, event);
  },
  "set-insertion-point": placeCursor,
  "select-start": ({ [POINTER]: pointer }: TextWidget, event) => pointer.start(event),
  "select-adjust": adjust,
  "select-end": end,
  "extend-adjust": adjust,
  "extend-end": end,
  "process-bdrag": startSecondary,
  "secondary-start": startSecondary,
  "secondary-adjust": adjust,
  "secondary-notify": copyTo,
  "copy-to": copyTo,
  "move-to": ({ [POINTER]: pointer }: TextWidget, event) => pointer.drop(event, true),
};
