import type { Atom } from "../../xlib/api/atoms.js";
import type { XtCallbackList, XtCallbackProc } from "../../xt/callbacks.js";
import { requireClass } from "../../xt/names.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { WM_PROTOCOLS, type ProtocolName, type Protocols } from "./protocols.js";
import { VendorShell } from "./vendor-shell.js";
import { PROTOCOLS } from "./members.js";

type ProtocolProc<Client> = XtCallbackProc<XmAnyCallbackStruct, Widget, Client>;

function protocolsOf(shell: Widget, caller: string): Protocols {
  return requireClass(shell, VendorShell, caller)[PROTOCOLS];
}

function listOf<Client>(
  callback: ProtocolProc<Client> | null,
  closure: Client | undefined,
): XtCallbackList<XmAnyCallbackStruct> {
  return callback ? [{ callback, closure }] : [];
}

/** Has a shell listen for these protocols in client messages of one type. `count` may be left out. */
export function XmAddProtocols(
  shell: Widget,
  property: Atom,
  protocols: readonly ProtocolName[],
  count?: number,
): void {
  const all = protocolsOf(shell, "XmAddProtocols");
  for (const name of protocols.slice(0, count)) all.add(property, name);
}

/** Their callbacks and hooks go with them. */
export function XmRemoveProtocols(
  shell: Widget,
  property: Atom,
  protocols: readonly ProtocolName[],
  count?: number,
): void {
  const all = protocolsOf(shell, "XmRemoveProtocols");
  for (const name of protocols.slice(0, count)) all.remove(property, name);
}

/** Adds the protocol too, if the shell does not have it. */
export function XmAddProtocolCallback<Client = undefined>(
  shell: Widget,
  property: Atom,
  name: ProtocolName,
  callback: ProtocolProc<Client>,
  closure?: Client,
): void {
  if (typeof callback !== "function")
    throw new TypeError("XmAddProtocolCallback: the callback must be a function");
  const protocol = protocolsOf(shell, "XmAddProtocolCallback").add(property, name);
  protocol.callbacks = [...protocol.callbacks, ...listOf(callback, closure)];
}

/** Takes back a callback that was added with the same closure. An unknown one is ignored. */
export function XmRemoveProtocolCallback(
  shell: Widget,
  property: Atom,
  name: ProtocolName,
  callback: ProtocolProc<never>,
  closure?: unknown,
): void {
  const protocol = protocolsOf(shell, "XmRemoveProtocolCallback").find(property, name);
  if (!protocol) return;
  const at = protocol.callbacks.findIndex(
    (record) => record.callback === callback && (record.closure ?? null) === (closure ?? null),
  );
  if (at >= 0) protocol.callbacks = protocol.callbacks.toSpliced(at, 1);
}

/** Lets a protocol that was deactivated call its callbacks again. */
export function XmActivateProtocol(shell: Widget, property: Atom, name: ProtocolName): void {
  const protocol = protocolsOf(shell, "XmActivateProtocol").find(property, name);
  if (protocol) protocol.isActive = true;
}

/** The protocol keeps its callbacks, but is not sent until it is activated again. */
export function XmDeactivateProtocol(shell: Widget, property: Atom, name: ProtocolName): void {
  const protocol = protocolsOf(shell, "XmDeactivateProtocol").find(property, name);
  if (protocol) protocol.isActive = false;
}

/** Sets the procedures that run before and after all of the protocol's callbacks. */
export function XmSetProtocolHooks<Before, After>(
  shell: Widget,
  property: Atom,
  name: ProtocolName,
  preHook: ProtocolProc<Before> | null,
  preClosure: Before,
  postHook: ProtocolProc<After> | null,
  postClosure?: After,
): void {
  const protocol = protocolsOf(shell, "XmSetProtocolHooks").add(property, name);
  protocol.before = listOf(preHook, preClosure);
  protocol.after = listOf(postHook, postClosure);
}

/** XmAddProtocols for the window manager's messages. */
export function XmAddWMProtocols(
  shell: Widget,
  protocols: readonly ProtocolName[],
  count?: number,
): void {
  XmAddProtocols(shell, WM_PROTOCOLS, protocols, count);
}

/** XmRemoveProtocols for the window manager's messages. */
export function XmRemoveWMProtocols(
  shell: Widget,
  protocols: readonly ProtocolName[],
  count?: number,
): void {
  XmRemoveProtocols(shell, WM_PROTOCOLS, protocols, count);
}

/** Calls back for a message from the window manager, such as WM_DELETE_WINDOW when the user closes the window. */
export function XmAddWMProtocolCallback<Client = undefined>(
  shell: Widget,
  name: ProtocolName,
  callback: ProtocolProc<Client>,
  closure?: Client,
): void {
  XmAddProtocolCallback(shell, WM_PROTOCOLS, name, callback, closure);
}

/** Undoes XmAddWMProtocolCallback, given the same callback and closure. */
export function XmRemoveWMProtocolCallback(
  shell: Widget,
  name: ProtocolName,
  callback: ProtocolProc<never>,
  closure?: unknown,
): void {
  XmRemoveProtocolCallback(shell, WM_PROTOCOLS, name, callback, closure);
}

/** Undoes XmDeactivateWMProtocol. */
export function XmActivateWMProtocol(shell: Widget, name: ProtocolName): void {
  XmActivateProtocol(shell, WM_PROTOCOLS, name);
}

/** Silences one of the window manager's protocols, but keeps its callbacks. */
export function XmDeactivateWMProtocol(shell: Widget, name: ProtocolName): void {
  XmDeactivateProtocol(shell, WM_PROTOCOLS, name);
}

/** Sets what runs before and after the callbacks of one of the window manager's protocols. */
export function XmSetWMProtocolHooks<Before, After>(
  shell: Widget,
  name: ProtocolName,
  preHook: ProtocolProc<Before> | null,
  preClosure: Before,
  postHook: ProtocolProc<After> | null,
  postClosure?: After,
): void {
  XmSetProtocolHooks(shell, WM_PROTOCOLS, name, preHook, preClosure, postHook, postClosure);
}

/** Whether the library's window manager has been started on the shell's display. */
export function XmIsMotifWMRunning(shell: Widget): boolean {
  return shell.display.manager !== undefined;
}
