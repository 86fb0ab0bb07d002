import {
  ButtonRelease,
  ButtonReleaseMask,
  MotionNotify,
  PointerMotionMask,
} from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateWidget, XtDestroyWidget } from "../../xt/api/widgets.js";
import { configure, outerSize } from "../../xt/geometry.js";
import { nearest, parentOf, pathOf } from "../../xt/names.js";
import { XtPopdown, popUpShell } from "../../xt/popups.js";
import { realize } from "../../xt/realize.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { WMShell } from "../../xt/widgets/wm-shell.js";
import { XmPIXMAP } from "../buttons/constants.js";
import * as Xm from "../constants.js";
import { isLabel } from "../layout/rows/entries.js";
import { TransientShell } from "../shells/top-level-shell.js";
import { focusOf } from "../traversal/focus.js";
import { XmTEAR_OFF_ENABLED } from "./constants.js";
import { isUsable } from "./entries.js";
import { openerOf } from "./openers.js";
import { MenuShell, moveToShell } from "./menu-shell.js";
import type { Pane } from "./pane.js";
import { pictureOf } from "./picture.js";
import { withinScreen } from "./placement.js";
import { TearOffButton } from "./tear-off-button.js";
import { DEPENDENTS, SHOW_MANAGED } from "../../xt/widgets/members.js";

/** The window of a torn-off pane. The pane still belongs to its menu shell, and is destroyed with that. */
class TornShell extends TransientShell {
  onDestroy: (() => void) | undefined = undefined;

  override get child(): RectObj | undefined {
    return this.managedChildren.find(({ parent }) => parent === this);
  }

  override readingOrder(): readonly RectObj[] {
    return this.child ? [this.child] : [];
  }

  override [DEPENDENTS](): readonly Widget[] {
    return [];
  }

  override destroy(): void {
    this.onDestroy?.();
    super.destroy();
  }
}

/** Moves a pane between its menu shell and a window of its own. */
export class TearOff {
  control: TearOffButton | undefined;
  private shell: TornShell | undefined;
  /** The shell that the pane was torn from. */
  private menuShell: MenuShell | undefined;

  constructor(private readonly pane: Pane) {}

  /** Whether the pane is in its own window now. */
  get isInOwnWindow(): boolean {
    return this.pane.box.parent === this.shell;
  }

  /** The control, if it is showing. */
  get shownControl(): TearOffButton | undefined {
    return this.control?.isManaged ? this.control : undefined;
  }

  /** Makes the control come or go, as `tearOffModel` says. */
  update(): void {
    const { box } = this.pane;
    const isWanted = box.tearOffModel === XmTEAR_OFF_ENABLED;
    if (isWanted && !this.control) {
      this.control = XtCreateWidget("TearOffControl", TearOffButton, box);
      box.deleteChild(this.control);
    }
    if (this.shell) XtSetValues(this.shell, { title: this.title() });
    if (!this.control || this.control.isManaged === (isWanted && !this.isInOwnWindow)) return;
    this.control.isManaged = !this.control.isManaged;
    if (box.window) box.changeManaged();
    this.showControl();
  }

  showControl(): void {
    if (!this.control || !this.pane.box.window) return;
    realize(this.control);
    this.control[SHOW_MANAGED]();
  }

  /** Gives the pane a window where it was posted. If it has one already, that moves there. */
  tear(event: XEvent): void {
    const { pane } = this;
    const { box } = pane;
    const owner = nearest(pane.postedFrom ?? box, WMShell);
    if (!owner)
      throw new TypeError(`${pathOf(box)} is in no top-level shell, so it cannot be torn off`);
    if (this.shell?.parent !== owner) this.close(event);
    const shell = this.shell ?? this.createShell(owner);
    XtPopdown(shell);
    configure(shell, withinScreen(pane.place, outerSize(box), box.display.visibleArea()));
    this.moveToOwnWindow(event);
    if (this.shell === shell) popUpShell(shell);
  }

  /** Tears it off, and moves the window with the pointer until the button is let go. */
  drag(event: XEvent): void {
    const { pane } = this;
    const { app, display } = pane.box;
    const grip = { x: event.x_root - pane.place.x, y: event.y_root - pane.place.y };
    pane.dismiss(event);
    this.tear(event);
    const { shell } = this;
    if (!shell?.window) return;
    const eventMask = ButtonReleaseMask | PointerMotionMask;
    display.pointer.startGrab({ window: shell.window, ownerEvents: false, eventMask }, true);
    const follow = (_widget: Widget, { type, x_root, y_root }: XEvent): boolean | undefined => {
      if (type === ButtonRelease || shell.beingDestroyed) app.eventFilters.delete(follow);
      if (type !== MotionNotify || shell.beingDestroyed) return undefined;
      XtSetValues(shell, { x: `${x_root - grip.x}pixels`, y: `${y_root - grip.y}pixels` });
      return true;
    };
    app.eventFilters.add(follow);
  }

  /** Takes the window away, and puts the pane back in its menu. */
  close(event: XEvent | null): void {
    const { shell } = this;
    if (!shell) return;
    if (this.pane.tracker.levels[0] === this.pane && this.isInOwnWindow) this.pane.dismiss(event);
    XtPopdown(shell);
    this.moveToMenuShell(event);
    this.shell = undefined;
    XtDestroyWidget(shell);
  }

  /** Takes a torn-off pane back to its menu shell to be posted. Meanwhile its window shows a picture of it. */
  recallForPosting(event: XEvent | null): void {
    const { pane, shell } = this;
    const { box } = pane;
    if (!this.isInOwnWindow) return;
    pane.arm(undefined, event);
    if (shell?.window && box.window) shell.window.background = pictureOf(box.window, box.depth);
    this.moveToMenuShell(event);
  }

  /** Puts the pane in its own window, if it has one and is not posted. */
  moveToOwnWindow(event: XEvent | null): void {
    const { pane, shell } = this;
    const { box } = pane;
    if (!shell || this.isInOwnWindow || pane.isPosted || box.beingDestroyed) return;
    moveToShell(box, shell);
    box.isManaged = true;
    this.update();
    configure(shell, { width: box.width, height: box.height });
    if (shell.window) shell.window.background = box.background;
    pane.notify(box.tearOffMenuActivateCallback, Xm.XmCR_TEAR_OFF_ACTIVATE, event);
    pane.notify(box.mapCallback, Xm.XmCR_MAP, event);
    box.window?.map();
  }

  /** While its window has the keyboard, the entry that has the focus is the current one. */
  focusMovedTo(item: Widget | null): void {
    const { pane } = this;
    if (this.isInOwnWindow && !pane.tracker.levels.includes(pane))
      pane.arm(item && isUsable(item) ? item : undefined, pane.box.app.lastEvent);
  }

  /** An entry that has been chosen becomes the current one again, if it still has the focus. */
  rearm(): void {
    const focus = this.isInOwnWindow ? focusOf(this.pane.box) : undefined;
    if (focus?.hasFocus) this.focusMovedTo(focus.item);
  }

  destroy(): void {
    const { shell, menuShell } = this;
    this.shell = undefined;
    if (!shell || !menuShell) return;
    menuShell.deleteChild(this.pane.box);
    XtDestroyWidget(shell);
  }

  private createShell(owner: Widget): TornShell {
    const { box } = this.pane;
    const shell = XtCreateWidget("", TornShell, owner, {
      allowShellResize: true,
      title: this.title(),
    });
    // One that has been replaced is destroyed later, and must not take its successor along.
    shell.onDestroy = () => {
      if (this.shell === shell) this.close(null);
    };
    this.shell = shell;
    this.menuShell = parentOf(box, MenuShell);
    configure(shell, { width: box.width, height: box.height });
    realize(shell);
    return shell;
  }

  private moveToMenuShell(event: XEvent | null): void {
    const { pane, menuShell } = this;
    const { box } = pane;
    if (!menuShell || !this.isInOwnWindow || box.beingDestroyed) return;
    pane.arm(undefined, event);
    box.isManaged = !pane.isPopup;
    moveToShell(box, menuShell);
    this.update();
    pane.notify(box.unmapCallback, Xm.XmCR_UNMAP, event);
    pane.notify(box.tearOffMenuDeactivateCallback, Xm.XmCR_TEAR_OFF_DEACTIVATE, event);
  }

  private title(): string {
    const { box, postedFrom: from } = this.pane;
    const hasText = from && openerOf(from) && isLabel(from) && from.labelType !== XmPIXMAP;
    return String(box.tearOffTitle ?? (hasText ? from.labelString : ""));
  }
}
