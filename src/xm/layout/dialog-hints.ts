import type { ResourceType } from "../../xt/resources/resource.js";
import type { Widget } from "../../xt/widgets/widget.js";
import * as Mwm from "../shells/constants.js";
import * as Xm from "../constants.js";
import { roleOf } from "../../xt/roles.js";
import { type DialogHost, DIALOG_HOST } from "../roles.js";

export function dialogShellOf({ parent }: Widget): DialogHost | undefined {
  return roleOf(parent, DIALOG_HOST);
}

/** XtGetValues gives a dialog's place as that of its shell. */
export function dialogPosition(type: ResourceType<number>, axis: "x" | "y"): ResourceType<number> {
  return {
    ...type,
    report: (value, widget) => type.report!(dialogShellOf(widget)?.[axis] ?? value, widget),
  };
}

export function inputModeFor(dialogStyle: number): number {
  if (dialogStyle === Xm.XmDIALOG_MODELESS) return Mwm.MWM_INPUT_MODELESS;
  if (dialogStyle === Xm.XmDIALOG_SYSTEM_MODAL) return Mwm.MWM_INPUT_SYSTEM_MODAL;
  return dialogStyle === Xm.XmDIALOG_FULL_APPLICATION_MODAL
    ? Mwm.MWM_INPUT_FULL_APPLICATION_MODAL
    : Mwm.MWM_INPUT_PRIMARY_APPLICATION_MODAL;
}

/** A shell's `mwmFunctions`, with resizing allowed or not and the rest as they were. */
export function withResizing(mwmFunctions: number, isAllowed: boolean): number {
  const functions = mwmFunctions < 0 ? Mwm.MWM_FUNC_ALL : mwmFunctions;
  const namesForbidden = (functions & Mwm.MWM_FUNC_ALL) !== 0;
  return namesForbidden === isAllowed
    ? functions & ~Mwm.MWM_FUNC_RESIZE
    : functions | Mwm.MWM_FUNC_RESIZE;
}
