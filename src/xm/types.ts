import type { XEvent } from "../xlib/event.js";
import { enumeration } from "../xt/resources/types.js";
import * as Xm from "./constants.js";

/** What every Motif callback's data starts with. */
export interface XmAnyCallbackStruct {
  readonly reason: number;
  readonly event: XEvent | null;
}

export const alignment = enumeration("Alignment", {
  alignment_beginning: Xm.XmALIGNMENT_BEGINNING,
  alignment_center: Xm.XmALIGNMENT_CENTER,
  alignment_end: Xm.XmALIGNMENT_END,
});

export const orientation = enumeration("Orientation", {
  vertical: Xm.XmVERTICAL,
  horizontal: Xm.XmHORIZONTAL,
});

export const navigationType = enumeration("NavigationType", {
  none: Xm.XmNONE,
  tab_group: Xm.XmTAB_GROUP,
  sticky_tab_group: Xm.XmSTICKY_TAB_GROUP,
  exclusive_tab_group: Xm.XmEXCLUSIVE_TAB_GROUP,
});

export const shadowType = enumeration("ShadowType", {
  shadow_etched_in: Xm.XmSHADOW_ETCHED_IN,
  shadow_etched_out: Xm.XmSHADOW_ETCHED_OUT,
  shadow_in: Xm.XmSHADOW_IN,
  shadow_out: Xm.XmSHADOW_OUT,
});
