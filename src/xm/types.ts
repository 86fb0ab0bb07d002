import type { XEvent } from "../xlib/event.js";
import type { ResourceType } from "../xt/resources/resource.js";
import { boolean, enumeration } from "../xt/resources/types.js";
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

/** A choice that was a Boolean in older releases, and still takes one. */
export function booleanOr(
  name: string,
  values: Readonly<Record<string, number>>,
): ResourceType<number, boolean> {
  const choice = enumeration(name, values);
  const isBoolean = (text: string): boolean => /^\s*(true|false|yes|no|on|off|0|1)\s*$/i.test(text);
  return {
    ...choice,
    fromString: (text, conversion) =>
      isBoolean(text)
        ? Number(boolean.fromString(text, conversion))
        : choice.fromString(text, conversion),
  };
}
