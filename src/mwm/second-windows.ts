// The functions that make or show a second window, as the public API has them.

import * as dialogs from "../xm/dialogs/index.js";
import * as application from "../xt/api/application.js";
import * as widgets from "../xt/api/widgets.js";
import * as popups from "../xt/popups.js";
import { withFrames } from "./start.js";

export const XtAppCreateShell = /* @__PURE__ */ withFrames(application.XtAppCreateShell);
export const XtVaAppCreateShell = /* @__PURE__ */ withFrames(application.XtVaAppCreateShell);
export const XtCreatePopupShell = /* @__PURE__ */ withFrames(widgets.XtCreatePopupShell);
export const XtVaCreatePopupShell = /* @__PURE__ */ withFrames(widgets.XtVaCreatePopupShell);
export const XtPopup = /* @__PURE__ */ withFrames(popups.XtPopup);

export const XmCreateDialogShell = /* @__PURE__ */ withFrames(dialogs.XmCreateDialogShell);
export const XmCreateBulletinBoardDialog = /* @__PURE__ */ withFrames(
  dialogs.XmCreateBulletinBoardDialog,
);
export const XmCreateFormDialog = /* @__PURE__ */ withFrames(dialogs.XmCreateFormDialog);
