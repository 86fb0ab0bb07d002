// The other functions that make or show a second window, and so bring the window manager along.
import type { Display } from "../xlib/display.js";
import { createPopupMenu, createPulldownMenu } from "../xm/menus/api.js";
import {
  createSimpleOptionMenu,
  createSimplePopupMenu,
  createSimplePulldownMenu,
  createVaSimpleOptionMenu,
  createVaSimplePopupMenu,
  createVaSimplePulldownMenu,
} from "../xm/menus/simple.js";
import { createAppShell } from "../xt/api/application.js";
import { XtCreateWidget, XtVaCreateWidget } from "../xt/api/widgets.js";
import { popUpShell } from "../xt/popups.js";
import { type VarArgs, argsOfVarArgs } from "../xt/resources/args.js";
import type { Widget, WidgetClass } from "../xt/widgets/widget.js";
import { withFrames } from "./start.js";

/** Makes a shell with no parent. A null name stands for the application's. Only an ApplicationShell has `className` as its class in resource files. */
export const XtAppCreateShell = /* @__PURE__ */ withFrames(createAppShell);

/** XtAppCreateShell with names and values in turn. */
export function XtVaAppCreateShell<W extends Widget>(
  name: string | null,
  className: string,
  widgetClass: WidgetClass<W>,
  display: Display,
  ...args: VarArgs
): W {
  return XtAppCreateShell(name, className, widgetClass, display, argsOfVarArgs(args));
}

/** Makes a shell that belongs to `parent`, for XtPopup to show. */
export const XtCreatePopupShell = /* @__PURE__ */ withFrames(XtCreateWidget);
/** XtCreatePopupShell with names and values in turn. */
export const XtVaCreatePopupShell = /* @__PURE__ */ withFrames(XtVaCreateWidget);
/** Shows a popup shell, or only raises one that is up. A grab keeps input from the rest of the application. */
export const XtPopup = /* @__PURE__ */ withFrames(popUpShell);

// A resource file can let any pane be torn off, into a window of its own.

/** Makes a pane in a menu shell of its own. Place it with XmMenuPosition, and manage it to post it. */
export const XmCreatePopupMenu = /* @__PURE__ */ withFrames(createPopupMenu);
/** Makes a pane, with its menu shell, to be the `subMenuId` of a cascade button or an option menu. */
export const XmCreatePulldownMenu = /* @__PURE__ */ withFrames(createPulldownMenu);
/** Makes an option menu and its buttons, from `buttons`, `buttonType` and their kin. */
export const XmCreateSimpleOptionMenu = /* @__PURE__ */ withFrames(createSimpleOptionMenu);
/** Makes an option menu and its buttons, from a list of XmVaPUSHBUTTON and its kin. */
export const XmVaCreateSimpleOptionMenu = /* @__PURE__ */ withFrames(createVaSimpleOptionMenu);
/** Makes a popup menu and its buttons, from `buttons`, `buttonType` and their kin. */
export const XmCreateSimplePopupMenu = /* @__PURE__ */ withFrames(createSimplePopupMenu);
/** Makes a popup menu and its buttons, from a list of XmVaPUSHBUTTON and its kin. */
export const XmVaCreateSimplePopupMenu = /* @__PURE__ */ withFrames(createVaSimplePopupMenu);
/** Makes a pulldown menu and its buttons, from `buttons`, `buttonType` and their kin. */
export const XmCreateSimplePulldownMenu = /* @__PURE__ */ withFrames(createSimplePulldownMenu);
/** Makes a pulldown menu and its buttons, from a list of XmVaPUSHBUTTON and its kin. */
export const XmVaCreateSimplePulldownMenu = /* @__PURE__ */ withFrames(createVaSimplePulldownMenu);
