// The functions that make or show a second window, as the public API has them.

import * as dialogs from "../xm/dialogs/index.js";
import * as menus from "../xm/menus/index.js";
import * as application from "../xt/api/application.js";
import * as widgets from "../xt/api/widgets.js";
import * as popups from "../xt/popups.js";
import { withFrames } from "./start.js";

export const XtAppCreateShell = /* @__PURE__ */ withFrames(application.XtAppCreateShell);
export const XtVaAppCreateShell = /* @__PURE__ */ withFrames(application.XtVaAppCreateShell);
export const XtCreatePopupShell = /* @__PURE__ */ withFrames(widgets.XtCreatePopupShell);
export const XtVaCreatePopupShell = /* @__PURE__ */ withFrames(widgets.XtVaCreatePopupShell);
export const XtPopup = /* @__PURE__ */ withFrames(popups.XtPopup);

export const XmCreateBulletinBoardDialog = /* @__PURE__ */ withFrames(
  dialogs.XmCreateBulletinBoardDialog,
);
export const XmCreateCommandDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateCommandDialog);
export const XmCreateDialogShell = /* @__PURE__ */ withFrames(dialogs.XmCreateDialogShell);
export const XmCreateErrorDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateErrorDialog);
export const XmCreateFileSelectionDialog = /* @__PURE__ */ withFrames(
  dialogs.XmCreateFileSelectionDialog,
);
export const XmCreateFormDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateFormDialog);
export const XmCreateInformationDialog = /* @__PURE__ */ withFrames(
  dialogs.XmCreateInformationDialog,
);
export const XmCreateMessageDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateMessageDialog);
export const XmCreatePromptDialog = /* @__PURE__ */ withFrames(dialogs.XmCreatePromptDialog);
export const XmCreateQuestionDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateQuestionDialog);
export const XmCreateSelectionDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateSelectionDialog);
export const XmCreateTemplateDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateTemplateDialog);
export const XmCreateWarningDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateWarningDialog);
export const XmCreateWorkingDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateWorkingDialog);

// A resource file can let any pane be torn off, into a window of its own.
export const XmCreatePopupMenu = /* @__PURE__ */ withFrames(menus.XmCreatePopupMenu);
export const XmCreatePulldownMenu = /* @__PURE__ */ withFrames(menus.XmCreatePulldownMenu);
export const XmCreateSimpleOptionMenu = /* @__PURE__ */ withFrames(menus.XmCreateSimpleOptionMenu);
export const XmCreateSimplePopupMenu = /* @__PURE__ */ withFrames(menus.XmCreateSimplePopupMenu);
export const XmCreateSimplePulldownMenu = /* @__PURE__ */ withFrames(
  menus.XmCreateSimplePulldownMenu,
);
export const XmVaCreateSimpleOptionMenu = /* @__PURE__ */ withFrames(
  menus.XmVaCreateSimpleOptionMenu,
);
export const XmVaCreateSimplePopupMenu = /* @__PURE__ */ withFrames(
  menus.XmVaCreateSimplePopupMenu,
);
export const XmVaCreateSimplePulldownMenu = /* @__PURE__ */ withFrames(
  menus.XmVaCreateSimplePulldownMenu,
);
