import { quote } from "../../render/data-error.js";
import {
  callbackType,
  callCallbacks,
  NO_CALLBACKS,
  type XtCallbackList,
  type XtCallbackProc,
} from "../callbacks.js";
import { pathOf, requireClass } from "../names.js";
import {
  XtGrabExclusive,
  XtGrabNone,
  XtGrabNonexclusive,
  XtPopdown,
  popUpShell,
} from "../popups.js";
import type { TableOf, ValueOf } from "../resources/resource.js";
import { Widget } from "../widgets/widget.js";
import { XtSetSensitive } from "./widgets.js";
import { RECORD } from "../widgets/members.js";

export const XtCallbackNoList = 0;
export const XtCallbackHasNone = 1;
export const XtCallbackHasSome = 2;

/** The names of a class's callback lists. For a plain `Widget`, any name. */
export type CallbackName<W> = Widget extends W
  ? string
  : {
      [Name in keyof TableOf<W>]: ValueOf<TableOf<W>[Name]> extends XtCallbackList<never>
        ? Name
        : never;
    }[keyof TableOf<W>] &
      string;

/** The call data of a list; for a plain `Widget`, whatever the procedure says that it is. */
export type CallData<W, Name, Otherwise = unknown> = Name extends keyof TableOf<W>
  ? ValueOf<TableOf<W>[Name]> extends XtCallbackList<infer Data>
    ? Data
    : never
  : Otherwise;

function hasList(widget: Widget, name: string): boolean {
  return widget[RECORD].resources.byName.get(name)?.type.name === callbackType.name;
}

/** One of the widget's lists. If it lacks that one, an empty list, after a warning. */
function listOf(widget: Widget, name: string, caller: string): XtCallbackList {
  if (hasList(requireClass(widget, Widget, caller), name))
    return Reflect.get(widget, name) as XtCallbackList;
  const message = `${caller}: ${widget.widgetClass.className} has no callback list ${quote(String(name))}`;
  widget.app.warn({ name: "invalidCallbackList", widgetPath: pathOf(widget), message });
  return NO_CALLBACKS;
}

function changeList(
  widget: Widget,
  name: string,
  caller: string,
  change: (list: XtCallbackList) => XtCallbackList,
): void {
  const changed = change(listOf(widget, name, caller));
  if (hasList(widget, name)) Reflect.set(widget, name, changed);
}

/**
 * Adds a function to the end of a callback list. `clientData` may be left out, and the list's name
 * gives the call data its type.
 */
export function XtAddCallback<
  W extends Widget,
  Name extends CallbackName<W>,
  Client = undefined,
  Data = unknown,
>(
  widget: W,
  name: Name,
  callback: XtCallbackProc<CallData<W, Name, Data>, W, Client>,
  clientData?: Client,
): void {
  if (typeof callback !== "function")
    throw new TypeError("XtAddCallback: the callback must be a function");
  XtAddCallbacks(widget, name, [{ callback, closure: clientData }]);
}

/** Adds several records to the end of a callback list. No closing null is needed. */
export function XtAddCallbacks(
  widget: Widget,
  name: string,
  callbacks: XtCallbackList<never>,
): void {
  changeList(widget, name, "XtAddCallback", (list) => [
    ...list,
    ...callbackType.accept(callbacks, widget),
  ]);
}

/** Removes the first entry with this procedure and this client data. */
export function XtRemoveCallback(
  widget: Widget,
  name: string,
  callback: XtCallbackProc<never, never, never>,
  clientData?: unknown,
): void {
  changeList(widget, name, "XtRemoveCallback", (list) => {
    const at = list.findIndex(
      (record) => record.callback === callback && (record.closure ?? null) === (clientData ?? null),
    );
    return at < 0 ? list : list.toSpliced(at, 1);
  });
}

/** XtRemoveCallback for each of several records. */
export function XtRemoveCallbacks(
  widget: Widget,
  name: string,
  callbacks: XtCallbackList<never>,
): void {
  for (const { callback, closure } of callbacks) XtRemoveCallback(widget, name, callback, closure);
}

/** Empties a callback list. */
export function XtRemoveAllCallbacks(widget: Widget, name: string): void {
  changeList(widget, name, "XtRemoveAllCallbacks", () => NO_CALLBACKS);
}

/** Calls the functions of the named list in order, each with `callData`. */
export function XtCallCallbacks(widget: Widget, name: string, callData: unknown = null): void {
  callCallbacks(widget, listOf(widget, name, "XtCallCallbacks"), callData);
}

export { callCallbacks as XtCallCallbackList };

/** XtCallbackHasSome, XtCallbackHasNone, or XtCallbackNoList if the widget has no list of that name. */
export function XtHasCallbacks(widget: Widget, name: string): number {
  if (!hasList(widget, name)) return XtCallbackNoList;
  return listOf(widget, name, "XtHasCallbacks").length > 0 ? XtCallbackHasSome : XtCallbackHasNone;
}

function popUpFrom(widget: Widget, shell: Widget, grabKind: number): void {
  popUpShell(shell, grabKind);
  XtSetSensitive(widget, false);
}

/** A callback that pops up the shell given as its client data, and makes its own widget insensitive. */
export function XtCallbackNone(widget: Widget, shell: Widget): void {
  popUpFrom(widget, shell, XtGrabNone);
}

/** A callback that pops up the shell in its client data with a nonexclusive grab, and makes the caller insensitive. */
export function XtCallbackNonexclusive(widget: Widget, shell: Widget): void {
  popUpFrom(widget, shell, XtGrabNonexclusive);
}

/** A callback that pops up the shell in its client data with an exclusive grab, and makes the caller insensitive. */
export function XtCallbackExclusive(widget: Widget, shell: Widget): void {
  popUpFrom(widget, shell, XtGrabExclusive);
}

/** A callback that undoes one of those. */
export function XtCallbackPopdown(
  _widget: Widget,
  id: { shell_widget: Widget; enable_widget?: Widget | null },
): void {
  XtPopdown(id.shell_widget);
  if (id.enable_widget) XtSetSensitive(id.enable_widget, true);
}
