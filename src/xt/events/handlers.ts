import {
  ControlMask,
  Mod1Mask,
  Mod4Mask,
  SubstructureNotifyMask,
  StructureNotifyMask,
} from "../../xlib/constants.js";
import { isKeyEvent, selectingMask, type XEvent } from "../../xlib/event.js";
import { IsFunctionKey } from "../../xlib/keysyms.js";
import { XK_Tab } from "../../xlib/keysyms.generated.js";
import { translateEvent } from "../translations/actions.js";
import type { Core } from "../widgets/core.js";
import type { Widget } from "../widgets/widget.js";
import { HANDLERS, NOTICE } from "../widgets/members.js";

/** Returning false keeps the event from later handlers and from the translations. */
export type XtEventHandler<W = Widget, Client = unknown> = (
  widget: W,
  clientData: Client,
  event: XEvent,
) => boolean | void;

export interface EventHandler {
  readonly proc: XtEventHandler<never, never>;
  readonly clientData: unknown;
  readonly mask: number;
  readonly wantsNonMaskable: boolean;
  /** A raw handler sees events that others have selected, but selects none. */
  readonly isRaw: boolean;
}

/**
 * Code that is shown every key cannot be asked which it wants. It is taken to want them all but
 * those that belong to the browser: Tab, the function keys and the shortcuts.
 */
export function isClaimedByListener(event: XEvent): boolean {
  if (!isKeyEvent(event)) return true;
  const [keysym] = event.display.keyboard.keymap.meaning(event.keycode);
  return !(
    event.state & (ControlMask | Mod1Mask | Mod4Mask) ||
    keysym === XK_Tab ||
    IsFunctionKey(keysym)
  );
}

function maskOfEvent(event: XEvent): number {
  const mask = selectingMask(event.type, event.state);
  return mask === StructureNotifyMask && event.subwindow ? SubstructureNotifyMask : mask;
}

/** Gives an event to a widget's handlers and then its translations. Says whether any used it. */
export function deliverToWidget(widget: Core, event: XEvent): boolean {
  const mask = maskOfEvent(event);
  let isUsed = false;
  widget[NOTICE](event);
  for (const { proc, clientData, mask: wanted, wantsNonMaskable } of widget[HANDLERS] ?? []) {
    if (!(mask ? wanted & mask : wantsNonMaskable)) continue;
    if (
      widget.app.guard("an event handler", widget, () =>
        proc(widget as never, clientData as never, event),
      ) === false
    )
      return true;
    isUsed ||= isClaimedByListener(event);
  }
  const isTranslated = mask
    ? (widget.translations?.eventMask ?? 0) & mask
    : isNonMaskableTranslated(widget, event);
  return (Boolean(isTranslated) && translateEvent(widget, event)) || isUsed;
}

function isNonMaskableTranslated({ translations }: Core, { type }: XEvent): boolean {
  return translations?.patterns.some(({ pattern }) => pattern.type === type) ?? false;
}
