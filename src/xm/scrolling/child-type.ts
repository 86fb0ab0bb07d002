import { resource, type Resources } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmWORK_AREA } from "../constants.js";
import * as Xm from "./constants.js";

const childType = enumeration("ScrolledWindowChildType", {
  work_area: XmWORK_AREA,
  menu_bar: Xm.XmMENU_BAR,
  hor_scrollbar: Xm.XmHOR_SCROLLBAR,
  vert_scrollbar: Xm.XmVERT_SCROLLBAR,
  command_window: Xm.XmCOMMAND_WINDOW,
  separator: Xm.XmSEPARATOR,
  message_window: Xm.XmMESSAGE_WINDOW,
  scroll_hor: Xm.XmSCROLL_HOR,
  scroll_vert: Xm.XmSCROLL_VERT,
  no_scroll: Xm.XmNO_SCROLL,
  clip_window: Xm.XmCLIP_WINDOW,
  generic_child: Xm.XmGENERIC_CHILD,
});

export const childTypeResources = {
  scrolledWindowChildType: resource("ScrolledWindowChildType", childType, XmWORK_AREA),
};

type ChildTypeResources = typeof childTypeResources;

declare module "../../xt/resources/resource.js" {
  interface ConstraintResources extends ChildTypeResources {}
}

/** The constraints of a child of a scrolled window or of its clip window. */
export function scrolledConstraints(child: Widget): Resources<ChildTypeResources> {
  return child.constraints as Resources<ChildTypeResources>;
}
