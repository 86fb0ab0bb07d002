import type { XWindow } from "../../xlib/window.js";
import { Shell } from "../../xt/widgets/shell.js";
import { Cleanup } from "../dom.js";
import { Mirror } from "../mirror/mirror.js";
import type { TextHost } from "../text/text-element.js";
import { GRAB_KIND, IS_DESTROYED } from "../../xt/widgets/members.js";
import { WMShell } from "../../xt/widgets/wm-shell.js";

function shellOf(window: XWindow | undefined): Shell | undefined {
  const owner = window?.owner;
  return owner instanceof Shell && !owner[IS_DESTROYED] ? owner : undefined;
}

/** A child of the root as the page knows it: an element that can hold the focus, with the mirror inside. */
export class Sheet {
  readonly mirror: Mirror;
  readonly cleanup = new Cleanup();

  constructor(
    readonly window: XWindow,
    readonly element: HTMLElement,
    textHost: TextHost,
  ) {
    this.mirror = new Mirror(element, textHost);
    this.cleanup.add(() => element.replaceChildren());
  }

  /** The window that takes the keyboard: in a frame, the program's. */
  get content(): XWindow {
    const [first] = this.window.children;
    return first?.managed ? first : this.window;
  }

  get shell(): Shell | undefined {
    return shellOf(this.content);
  }

  get isBlocked(): boolean {
    return this.content.managed?.isBlocked ?? false;
  }

  /** Whether a click or Tab may bring the keyboard here. */
  get takesFocus(): boolean {
    const { content } = this;
    const wantsInput = !(content.owner instanceof WMShell) || content.owner.input;
    return wantsInput && content.isViewable && !content.overrideRedirect && !this.isBlocked;
  }

  /** Whether Tab goes round within it, as in a dialog, instead of on to the page. An icon has nothing to go round. */
  get keepsTab(): boolean {
    const { shell, content } = this;
    if (!shell?.parent) return false;
    return shell[GRAB_KIND] !== undefined || Boolean(content.managed);
  }

  rebuild(withChildren: boolean): void {
    const { shell, window, content } = this;
    if (shell)
      this.mirror.rebuild(shell, withChildren, content === window ? undefined : shellOf(window));
  }
}
