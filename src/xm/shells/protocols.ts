import type { Atom } from "../../xlib/api/atoms.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmCR_PROTOCOLS } from "../constants.js";
import type { XmAnyCallbackStruct } from "../types.js";

export const WM_PROTOCOLS = "WM_PROTOCOLS";
export const WM_DELETE_WINDOW = "WM_DELETE_WINDOW";

/** Programs use plain numbers, too, for the messages of their own window-menu entries. */
export type ProtocolName = Atom | number;

export interface Protocol {
  isActive: boolean;
  before: XtCallbackList<XmAnyCallbackStruct>;
  callbacks: XtCallbackList<XmAnyCallbackStruct>;
  after: XtCallbackList<XmAnyCallbackStruct>;
}

function keyOf(property: Atom, name: ProtocolName | undefined): string {
  return `${property}\n${name}`;
}

/** The client messages that a shell has asked for. */
export class Protocols {
  private readonly all = new Map<string, Protocol>();

  constructor() {
    this.add(WM_PROTOCOLS, WM_DELETE_WINDOW);
  }

  find(property: Atom, name: ProtocolName | undefined): Protocol | undefined {
    return this.all.get(keyOf(property, name));
  }

  /** The protocol, which is new and active if it was not there. */
  add(property: Atom, name: ProtocolName): Protocol {
    const protocol = this.find(property, name) ?? {
      isActive: true,
      before: [],
      callbacks: [],
      after: [],
    };
    this.all.set(keyOf(property, name), protocol);
    return protocol;
  }

  remove(property: Atom, name: ProtocolName): void {
    this.all.delete(keyOf(property, name));
  }

  /** Calls back for a ClientMessage, and returns its protocol if that is active. */
  receive(shell: Widget, event: XEvent): Protocol | undefined {
    const name = (event.data as ProtocolMessage | undefined)?.l?.[0];
    const protocol = this.find(event.message_type, name);
    if (!protocol?.isActive) return undefined;
    const { before, callbacks, after } = protocol;
    callCallbacks(shell, [...before, ...callbacks, ...after], { reason: XmCR_PROTOCOLS, event });
    return protocol;
  }
}

/** The data of a ClientMessage in format 32. */
interface ProtocolMessage {
  readonly l?: readonly ProtocolName[];
}
