import type { XEvent } from "../../xlib/event.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { TextWidget } from "./text-widget.js";

const adjust = ({ pointer }: TextWidget, event: XEvent): void => pointer.adjust(event);
const end = ({ pointer }: TextWidget, event: XEvent): void => pointer.end(event);
const startSecondary = ({ pointer }: TextWidget, event: XEvent): void =>
  pointer.startSecondary(event);
const copyTo = ({ pointer }: TextWidget, event: XEvent): void => pointer.drop(event, false);

function placeCursor({ editor }: TextWidget, event: XEvent): void {
  if (editor.moveTo(editor.view.positionAt(event), event) && !editor.source.selection)
    editor.anchor = undefined;
}

/** The actions that follow the pointer. */
export const pointerActions: ActionTable = {
  "grab-focus"({ pointer }: TextWidget, event) {
    pointer.takeFocus();
    pointer.start(event);
  },
  "extend-start"({ pointer }: TextWidget, event) {
    pointer.takeFocus();
    pointer.startExtending(event);
  },
  "move-destination"(widget: TextWidget, event) {
    widget.pointer.takeFocus();
    placeCursor(widget, event);
  },
  "set-insertion-point": placeCursor,
  "select-start": ({ pointer }: TextWidget, event) => pointer.start(event),
  "select-adjust": adjust,
  "select-end": end,
  "extend-adjust": adjust,
  "extend-end": end,
  "process-bdrag": startSecondary,
  "secondary-start": startSecondary,
  "secondary-adjust": adjust,
  "secondary-notify": copyTo,
  "copy-to": copyTo,
  "move-to": ({ pointer }: TextWidget, event) => pointer.drop(event, true),
};
