import { opaque, wrongKind } from "./resources/types.js";
import { resource, type CheckedType, type Resource } from "./resources/resource.js";
import type { Widget } from "./widgets/widget.js";

export type XtCallbackProc<Data = unknown, W = Widget, Client = unknown> = (
  widget: W,
  clientData: Client,
  callData: Data,
) => void;

export interface XtCallbackRec<Data = unknown> {
  /** Written as a method so that it may name a narrower widget or client data. */
  callback(this: void, widget: Widget, clientData: unknown, callData: Data): void;
  readonly closure?: unknown;
}

/** A list is replaced, never changed, so it is safe to add and remove while it is being called. */
export type XtCallbackList<Data = unknown> = readonly XtCallbackRec<Data>[];

// Exported so that the built declarations name it: written out, a callback loses its variance.
export type CallbackInput<Data> =
  | XtCallbackRec<Data>["callback"]
  | readonly (XtCallbackRec<Data> | { callback: null } | null)[]
  | null;

export const NO_CALLBACKS: XtCallbackList<never> = [];

export const callbackType: CheckedType<XtCallbackList, CallbackInput<unknown>> = {
  ...opaque<XtCallbackList>("Callback"),
  accept(value) {
    if (typeof value === "function") return [{ callback: value }];
    if (typeof value !== "object") wrongKind("a function or a list of callbacks", value);
    return (value ?? []).filter(
      (record): record is XtCallbackRec => typeof record?.callback === "function",
    );
  },
};

/** Declares a callback list whose procedures get `Data` as their call data. */
export function callbackList<Data>(): Resource<XtCallbackList<Data>, CallbackInput<Data>> {
  return resource("Callback", callbackType, NO_CALLBACKS);
}

/** Calls each procedure in turn. One that throws is reported, and does not stop the rest. */
export function callCallbacks<Data>(
  widget: Widget,
  list: XtCallbackList<Data> | null,
  callData: Data,
): void {
  if (!list?.length) return;
  widget.app.holdDestruction(() => {
    for (const { callback, closure } of list)
      widget.app.guard("a callback", widget, () => callback(widget, closure, callData));
  });
}
