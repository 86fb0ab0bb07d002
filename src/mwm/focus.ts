import { wrap } from "../render/rect.js";
import { RevertToParent } from "../xlib/constants.js";
import type { Client } from "./client.js";
import { isModal, unblockedWindowFor } from "./family.js";
import type { WindowManager } from "./manager.js";

function canTakeFocus(client: Client): boolean {
  return client.isShown && (client.shell.input || client.isIconic) && !client.isBlocked;
}

/** Decides which window has the keyboard. While a menu has it, the menu's window stays the active one. */
export class FocusKeeper {
  /** The windows that have had it, the latest last. */
  private history: Client[] = [];
  /** A modal dialog that took the keyboard from the page, which gets it back when the dialog goes. */
  private tookFromPage: Client | undefined;

  constructor(private readonly manager: WindowManager) {}

  /** The window that has the keyboard, unless the user has left the display. */
  get active(): Client | undefined {
    return this.manager.display.keyboard.focus ? this.history.at(-1) : undefined;
  }

  /** Gives the keyboard to the window, or to the modal dialog that blocks it. */
  give(wanted: Client): void {
    const client = unblockedWindowFor(wanted);
    const { keyboard } = this.manager.display;
    const target = client.isIconic ? client.topLevel : client.window;
    if (canTakeFocus(client) && target.isViewable && !target.encloses(keyboard.focus))
      keyboard.setFocus(target, RevertToParent);
  }

  /** A new window takes the keyboard; but from the page around the display, only a modal one does. */
  offerToNewWindow(client: Client): void {
    const { display, settings } = this.manager;
    const isInPage = display.host.tabLeaves && !display.keyboard.focus;
    if (!isModal(client) && (isInPage || !settings.startupKeyFocus || client.isIconic)) return;
    if (isInPage) this.tookFromPage = client;
    this.give(client);
  }

  /** Moves the keyboard on from a window that may no longer have it. */
  leaveIfIneligible(): void {
    const { active, tookFromPage } = this;
    if (tookFromPage && !tookFromPage.isShown) this.tookFromPage = undefined;
    if (!active || canTakeFocus(active)) return;
    const successor = this.mostRecent();
    const returnsToPage =
      active === tookFromPage && !active.isShown && !(successor && isModal(successor));
    if (successor && !returnsToPage) this.give(successor);
    else this.manager.display.keyboard.setFocus(null);
  }

  /** Gives the keyboard to the window that had it last, or else to any that will take it. */
  resume(): void {
    const client = this.mostRecent();
    if (client) this.give(client);
  }

  /** The windows that the user can switch to. */
  candidates(): Client[] {
    return this.manager.clients.filter(canTakeFocus);
  }

  /** Switches to the next window, or with -1 to the one before. */
  step(direction: number): void {
    const candidates = this.candidates();
    const at = candidates.findIndex((client) => client === this.active);
    const next = candidates[wrap(at + direction, candidates.length)];
    if (!next) return;
    this.manager.raise(next);
    this.give(next);
  }

  /** Follows the keyboard to wherever the program, a menu or the host has put it. */
  follow(): void {
    const { manager } = this;
    const { focus } = manager.display.keyboard;
    const client = manager.clientAt(focus);
    const isAdrift = focus === manager.display.root || (client && focus === client.frame?.window);
    if (isAdrift || client?.isBlocked) this.resume();
    else if (client && client !== this.history.at(-1)) {
      this.history = [...this.history.filter((other) => other !== client), client];
      if (client.settings.focusAutoRaise && !client.isIconic) manager.raise(client);
    }
    const { active } = this;
    for (const each of manager.clients) {
      for (const decoration of [each.frame, each.icon]) decoration?.showActive(each === active);
    }
  }

  forget(client: Client): void {
    this.history = this.history.filter((other) => other !== client);
  }

  private mostRecent(): Client | undefined {
    const candidates = [...this.manager.clients, ...this.history].filter(canTakeFocus);
    return candidates.findLast(({ isIconic }) => !isIconic) ?? candidates.at(-1);
  }
}
