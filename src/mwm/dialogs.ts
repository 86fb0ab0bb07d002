// The ready-made dialogs. They are defined above the window manager, so that each can bring it along.
import { type Creator, creatorsOf } from "../xm/creators.js";
import { Command } from "../xm/dialogs/command.js";
import * as Dialog from "../xm/dialogs/constants.js";
import { type DialogCreator, dialogCreatorOf } from "../xm/dialogs/dialog-creator.js";
import { DialogShell } from "../xm/dialogs/dialog-shell.js";
import { FileSelectionBox } from "../xm/dialogs/file-selection-box.js";
import { MessageBox } from "../xm/dialogs/message-box.js";
import { SelectionBox } from "../xm/dialogs/selection-box.js";
import { BulletinBoard } from "../xm/layout/bulletin-board.js";
import { Form } from "../xm/layout/form/form.js";
import type { Widget, WidgetClass } from "../xt/widgets/widget.js";
import { withFrames } from "./start.js";

function framedDialog<W extends Widget>(
  widgetClass: WidgetClass<W>,
  dialogType?: number,
): DialogCreator<W> {
  return withFrames(dialogCreatorOf(widgetClass, dialogType));
}

/** Makes a bare dialog shell, which is on the screen for as long as its one child is managed. */
export const XmCreateDialogShell: Creator<DialogShell> = /* @__PURE__ */ withFrames(
  /* @__PURE__ */ creatorsOf(DialogShell)[0],
);
/** Makes a dialog shell with an empty bulletin board. Manage the result to show it. */
export const XmCreateBulletinBoardDialog = /* @__PURE__ */ framedDialog(BulletinBoard);
/** Makes a dialog shell with an empty form. Manage the result to show it. */
export const XmCreateFormDialog = /* @__PURE__ */ framedDialog(Form);
/** Makes a dialog shell with a message box without a symbol. Manage the result to show it. */
export const XmCreateMessageDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_MESSAGE,
);
/** Makes a dialog shell with a message box with the error symbol. Manage the result to show it. */
export const XmCreateErrorDialog = /* @__PURE__ */ framedDialog(MessageBox, Dialog.XmDIALOG_ERROR);
/** Makes a dialog shell with a message box with the information symbol. Manage the result to show it. */
export const XmCreateInformationDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_INFORMATION,
);
/** Makes a dialog shell with a message box with the question symbol. Manage the result to show it. */
export const XmCreateQuestionDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_QUESTION,
);
/** Makes a dialog shell with a message box with the warning symbol. Manage the result to show it. */
export const XmCreateWarningDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_WARNING,
);
/** Makes a dialog shell with a message box with the symbol for work in progress. Manage the result to show it. */
export const XmCreateWorkingDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_WORKING,
);
/** Makes a dialog shell with a message box with only the parts whose resources are given. Manage the result to show it. */
export const XmCreateTemplateDialog = /* @__PURE__ */ framedDialog(
  MessageBox,
  Dialog.XmDIALOG_TEMPLATE,
);
/** Makes a dialog shell with a list, a text field and buttons. Manage the result to show it. */
export const XmCreateSelectionDialog = /* @__PURE__ */ framedDialog(
  SelectionBox,
  Dialog.XmDIALOG_SELECTION,
);
/** Makes a dialog shell with a text field and buttons. Manage the result to show it. */
export const XmCreatePromptDialog = /* @__PURE__ */ framedDialog(
  SelectionBox,
  Dialog.XmDIALOG_PROMPT,
);
/** Makes a dialog shell with a command line and its history. Manage the result to show it. */
export const XmCreateCommandDialog = /* @__PURE__ */ framedDialog(Command);
/** Makes a dialog shell with a chooser for the display's files. Manage the result to show it. */
export const XmCreateFileSelectionDialog = /* @__PURE__ */ framedDialog(FileSelectionBox);
