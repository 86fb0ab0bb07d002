import { AnyModifier, ButtonPressMask, ButtonReleaseMask } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import type { PassiveGrab } from "../../xlib/grabs.js";
import { callbackType, callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { isReachable } from "../../xt/events/dispatch.js";
import { Core } from "../../xt/widgets/core.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmCR_POST, XmCR_REPOST } from "../constants.js";
import type { XmPopupHandlerCallbackStruct } from "../core/common.js";
import { Manager } from "../core/manager.js";
import { patternsOf } from "../core/trigger.js";
import { XmPOPUP_AUTOMATIC, XmPOPUP_AUTOMATIC_RECURSIVE } from "./constants.js";
import { menuOf } from "./entries.js";
import type { Pane } from "./pane.js";
import type { MenuTracker } from "./tracker.js";
import { WITH_WINDOW } from "../../xt/widgets/members.js";
import { GADGETS } from "../core/members.js";
import { resourceOf } from "../../xt/resources/lookup.js";

/** Claims a popup's button for the widgets that it is posted from, even over their children. */
export class PopupButtons {
  private grabs: PassiveGrab[] = [];
  /** Counts the updates, so that one that waited for a window knows if it has been superseded. */
  private version = 0;

  constructor(private readonly pane: Pane) {}

  update(): void {
    const { box, isPopup } = this.pane;
    const { passiveGrabs } = box.display.pointer;
    const version = ++this.version;
    for (const grab of this.grabs.splice(0)) passiveGrabs.delete(grab);
    if (!isPopup) return;
    const [{ detail = box.whichButton, required = 0 } = {}] = patternsOf(box.menuPost);
    for (const owner of box.postFromList.filter((widget) => widget instanceof Core)) {
      owner[WITH_WINDOW]((window) => {
        if (version !== this.version) return;
        const grab = {
          window,
          detail: Number(detail),
          modifiers: required || AnyModifier,
          ownerEvents: true,
          eventMask: ButtonPressMask | ButtonReleaseMask,
        };
        this.grabs.push(grab);
        passiveGrabs.add(grab);
      });
    }
  }
}

function popupHandlersOf(widget: Widget): XtCallbackList<XmPopupHandlerCallbackStruct> {
  return resourceOf<XtCallbackList>(widget, "popupHandlerCallback", callbackType) ?? [];
}

/** Lets the program choose another popup, or none, in the nearest `popupHandlerCallback`. */
export function offerPopup(
  popup: Pane,
  owner: Widget,
  target: Widget,
  event: XEvent,
  isReplay: boolean = false,
): Pane | undefined {
  if (popup.box.popupEnabled < XmPOPUP_AUTOMATIC) return popup;
  let handler = target;
  while (handler !== owner && popupHandlersOf(handler).length === 0)
    handler = handler.parent ?? owner;
  const reason = isReplay ? XmCR_REPOST : XmCR_POST;
  const data = { reason, event, menuToPost: popup.box as Widget | null, postIt: true, target };
  callCallbacks(handler, popupHandlersOf(handler), data);
  const chosen = menuOf(data.menuToPost);
  return data.postIt && chosen?.isPopup ? chosen.asPane : undefined;
}

/** Posts the automatic popup, if any, of the widget under the pointer. */
export function postAutomatically(tracker: MenuTracker, event: XEvent): boolean {
  const { isReplaying } = tracker.pointer;
  tracker.pointer.isReplaying = false;
  const { window } = event.display.pointer;
  const widget = window.owner;
  if (!(widget instanceof Core) || !widget.isSensitive || !isReachable(widget)) return false;
  const origin = window.rootOrigin();
  const point = { x: event.x_root - origin.x, y: event.y_root - origin.y };
  const gadget = widget instanceof Manager ? widget[GADGETS].at(point) : undefined;
  const target = gadget ?? widget;
  const popups = tracker.popups.filter((popup) => popup.isPostedBy(event));
  for (
    let owner: Widget | null = target;
    owner;
    owner = owner instanceof Shell ? null : owner.parent
  ) {
    const least =
      owner === target || owner === widget ? XmPOPUP_AUTOMATIC : XmPOPUP_AUTOMATIC_RECURSIVE;
    const popup = popups.find(
      ({ box }) => box.popupEnabled >= least && box.postFromList.includes(owner),
    );
    if (!popup) continue;
    const chosen = offerPopup(popup, owner, target, event, isReplaying);
    if (!chosen) return false;
    chosen.placeAt(event);
    tracker.post(chosen, owner, event);
    return true;
  }
  return false;
}
