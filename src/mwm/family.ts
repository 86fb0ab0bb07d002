// Which windows belong to which, which are shut out by which, and so how they are stacked.

import * as Mwm from "../xm/shells/constants.js";
import { TransientShell } from "../xm/shells/top-level-shell.js";
import type { ModalGrab } from "../xt/app-context.js";
import type { Widget } from "../xt/widgets/widget.js";
import type { Client } from "./client.js";

function lineage(widget: Widget | null): Widget[] {
  return widget ? [widget, ...lineage(widget.parent)] : [];
}

function ownerOf({ shell, manager }: Client): Client | undefined {
  if (!shell.transient) return undefined;
  const given = shell instanceof TransientShell ? shell.transientFor : null;
  return lineage(given ?? shell.parent)
    .map((widget) => manager.clients.find((client) => client.shell === widget))
    .find(Boolean);
}

/** The window that it is transient for, the one that that is for, and so on. */
export function ownersOf(client: Client): Client[] {
  const chain = [client];
  for (let next = ownerOf(client); next && !chain.includes(next); next = ownerOf(next))
    chain.push(next);
  return chain.slice(1);
}

function grabOf({ shell }: Client): ModalGrab | undefined {
  return shell.app.modalGrabs.findLast((grab) => grab.widget === shell);
}

/** The toolkit's modal cascade says more than the hint can, so the hint counts only without it. */
function hasModalHint(client: Client): boolean {
  return (client.hints.mwmInputMode ?? -1) > Mwm.MWM_INPUT_MODELESS && !grabOf(client);
}

export function isModal(client: Client): boolean {
  return hasModalHint(client) || (grabOf(client)?.isExclusive ?? false);
}

/** The dialog whose Xt grab shuts this window out. The grabs of menus are ignored, or a menu would block its own window. */
function blockerByGrab(client: Client, shown: readonly Client[]): Client | undefined {
  const holders = client.shell.app.modalGrabs.flatMap(({ widget }) =>
    shown.filter(({ shell }) => shell === widget),
  );
  const latestExclusive = holders.findLastIndex((holder) => grabOf(holder)?.isExclusive);
  const open = holders.slice(Math.max(0, latestExclusive));
  const ancestors = lineage(client.shell);
  return open.some(({ shell }) => ancestors.includes(shell)) ? undefined : open[0];
}

function blocksByHint(modal: Client, client: Client): boolean {
  if (modal === client || !hasModalHint(modal) || ownersOf(client).includes(modal)) return false;
  if (isModal(client) && client.mappedAt > modal.mappedAt) return false;
  const isPrimary = modal.hints.mwmInputMode === Mwm.MWM_INPUT_PRIMARY_APPLICATION_MODAL;
  return !isPrimary || ownersOf(modal).includes(client);
}

/** The modal dialog that keeps the user from this window. */
export function blockerOf(client: Client): Client | undefined {
  const shown = client.manager.clients.filter(({ isShown }) => isShown);
  // A hint counts only while the cascade lets its dialog be answered, or two could block each other.
  const blocks = (modal: Client): boolean =>
    blocksByHint(modal, client) && !blockerByGrab(modal, shown);
  return blockerByGrab(client, shown) ?? shown.findLast(blocks);
}

/** The window itself, or else the dialog that the user must answer first. */
export function unblockedWindowFor(client: Client): Client {
  const seen = new Set([client]);
  let open = client;
  for (let next = blockerOf(open); next && !seen.has(next); next = blockerOf(open)) {
    seen.add(next);
    open = next;
  }
  return open;
}

/** The embedded window is at the bottom, then come the blocked ones, and then the rest. */
function layerOf(client: Client): number {
  if (!client.frame) return 0;
  return client.isBlocked ? 1 : 2;
}

/** As in a dictionary: the first difference decides, and a list comes before those that extend it. */
function compareRanks(a: readonly number[], b: readonly number[]): number {
  for (const [at, value] of a.entries()) {
    const other = b[at];
    if (other !== undefined && other !== value) return value - other;
  }
  return a.length - b.length;
}

/** From the bottom up. A transient is above its owner, and whatever is blocked is below all that is not. */
export function stackingOrder(clients: readonly Client[]): Client[] {
  const ranked = clients.map((client) => {
    const family = [...ownersOf(client).reverse(), client];
    return { client, rank: [layerOf(client), ...family.map(({ raisedAt }) => raisedAt)] };
  });
  ranked.sort((a, b) => compareRanks(a.rank, b.rank));
  return ranked.map(({ client }) => client);
}
