import { boundsOf, contains, inset, type Rect, type Size } from "../../render/rect.js";
import {
  ButtonPressMask,
  ButtonReleaseMask,
  FocusOut,
  MapNotify,
  RevertToNone,
  UnmapNotify,
} from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import type { XWindow } from "../../xlib/window.js";
import { wheelDirection } from "../../xt/events/scrolling.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  geometryOf,
  outerSize,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { XtAddGrab, XtPopdown, popUpShell } from "../../xt/popups.js";
import { resource, type Resources, type ResourceTable } from "../../xt/resources/resource.js";
import { boolean } from "../../xt/resources/types.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Core } from "../../xt/widgets/core.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmSHADOW_OUT } from "../constants.js";
import { hasChanged, visualResources } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { inkOf } from "../drawing/ink.js";
import { drawShadows } from "../drawing/shadows.js";
import { ScrollBar } from "../scrolling/scroll-bar.js";
import { VendorShell } from "../shells/vendor-shell.js";
import { horizontalDimension } from "../units.js";
import { NOTICE } from "../../xt/widgets/members.js";
import { IS_POSTED, PASS_GRAB_TO, PLACE_FOR, POST, SIZE_AROUND, UNPOST } from "./members.js";

const resources = {
  allowShellResize: resource("AllowShellResize", boolean, true),
  overrideRedirect: resource("OverrideRedirect", boolean, true),
  transient: resource("Transient", boolean, true),
  background: visualResources.background,
  topShadowColor: visualResources.topShadowColor,
  bottomShadowColor: visualResources.bottomShadowColor,
  topShadowPixmap: visualResources.bottomShadowPixmap,
  bottomShadowPixmap: visualResources.bottomShadowPixmap,
  shadowThickness: resource("ShadowThickness", horizontalDimension, 2),
};

const SHADOW_NAMES = [
  "shadowThickness",
  "topShadowColor",
  "bottomShadowColor",
  "topShadowPixmap",
  "bottomShadowPixmap",
] as const;

const BUTTON_EVENTS = ButtonPressMask | ButtonReleaseMask;

interface Posting {
  /** The shell's own, which has the grab. */
  readonly window: XWindow;
  readonly time: number;
  /** What had the keyboard before, and gets it back. */
  formerFocus: XWindow | null;
  /** The widget in which a button is being held. */
  pressedIn?: unknown;
}

export interface GrabShell extends Resources<typeof resources> {}

/** A popup with a shadow. While it is up it has the pointer and the keys, and a click elsewhere takes it down. */
export class GrabShell extends VendorShell {
  static override readonly className: string = "XmGrabShell";
  static override readonly resources: ResourceTable = resources;
  static override readonly translations: string = `
    <BtnUp>:   GrabShellBtnUp()
    <BtnDown>: GrabShellBtnDown()`;
  static override readonly actions: ActionTable = {
    GrabShellBtnDown: (shell: GrabShell, event) => shell.#buttonPressed(event),
    GrabShellBtnUp: (shell: GrabShell, event) => shell.#buttonReleased(event),
    GrabShellPopdown: (shell: GrabShell) => shell[UNPOST](),
  };

  /** @internal If set, chooses the shell's place and size when its child wants a new size. */
  [PLACE_FOR]: ((wanted: Size) => Rect) | undefined = undefined;
  /** Present while it is up. */
  #posting: Posting | undefined = undefined;

  /** @internal */
  get [IS_POSTED](): boolean {
    return this.#posting !== undefined;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.shadowThickness !== old.shadowThickness) this.resize();
    return redraw || hasChanged(this, old, SHADOW_NAMES);
  }

  override changeManaged(): void {
    const { child } = this;
    if (child && !this.window) {
      const { width, height } = this[SIZE_AROUND](child);
      this.width ||= width;
      this.height ||= height;
    }
    this.resize();
  }

  override resize(): void {
    const { child } = this;
    if (!child) return;
    const { x, y } = inset(boundsOf(this), this.shadowThickness);
    const { width, height } = inset(boundsOf(this), this.shadowThickness + child.borderWidth);
    configure(child, { x, y, width: Math.max(1, width), height: Math.max(1, height) });
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (!this.allowShellResize || request.x !== undefined || request.y !== undefined)
      return XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    child.borderWidth = request.borderWidth ?? child.borderWidth;
    const size = this[SIZE_AROUND]({ ...geometryOf(child), ...request });
    configure(this, this[PLACE_FOR]?.(size) ?? size);
    return XtGeometryDone;
  }

  override expose(): void {
    if (!this.window) return;
    const top = inkOf(this.topShadowColor, this.topShadowPixmap, this.background);
    const bottom = inkOf(this.bottomShadowColor, this.bottomShadowPixmap, this.background);
    drawShadows(this.window, top, bottom, this.bounds, this.shadowThickness, XmSHADOW_OUT);
  }

  override accessible(): Accessible {
    return { role: "presentation" };
  }

  override destroy(): void {
    this.#releaseInput();
    super.destroy();
  }

  /** @internal */
  override [NOTICE](event: XEvent): void {
    super[NOTICE](event);
    const { window } = this;
    const posting = this.#posting;
    if (event.type === MapNotify || event.type === UnmapNotify)
      return window?.isMapped ? this.#mapped() : this.#releaseInput();
    const { focus } = this.display.keyboard;
    if (event.type !== FocusOut || !posting || posting.window.encloses(focus)) return;
    posting.formerFocus = focus;
    this[UNPOST]();
  }

  /** @internal The shell's size for a child of this size. */
  [SIZE_AROUND](child: Size & { borderWidth: number }): Size {
    const { width, height } = outerSize(child);
    return { width: width + 2 * this.shadowThickness, height: height + 2 * this.shadowThickness };
  }

  /** @internal Like XtPopup, but it does not wait for the event that says the window is mapped. */
  [POST](): void {
    popUpShell(this);
    this.#takeInput();
  }

  /** @internal */
  [UNPOST](): void {
    this.#releaseInput();
    XtPopdown(this);
  }

  /** @internal Gives a widget within the shell the pointer until the release, as if there were no grab. */
  [PASS_GRAB_TO]({ window }: Core): void {
    if (!window || !this.#posting) return;
    this.#posting.pressedIn = window.owner;
    this.display.pointer.startGrab({
      window,
      ownerEvents: false,
      eventMask: window.eventMask | BUTTON_EVENTS,
    });
  }

  /** The spring-loaded grab waits until now, or the shell would be sent the very event that put it up. */
  #mapped(): void {
    this.#takeInput();
    if (!this.app.modalGrabs.some(({ widget }) => widget === this)) XtAddGrab(this, true, true);
  }

  #takeInput(): void {
    const { window, display } = this;
    if (this.#posting || !window?.isViewable) return;
    this.#posting = { window, formerFocus: display.keyboard.focus, time: display.clock.now() };
    this.#grabPointer(this.#posting);
    display.keyboard.setFocus(window, RevertToNone);
  }

  #releaseInput(): void {
    const { window, app, display } = this;
    const posting = this.#posting;
    const { pointer, keyboard } = display;
    if (!posting) return;
    this.#posting = undefined;
    // XtRemoveGrab would also end the grab of a dialog that a callback has just put up.
    app.modalGrabs = app.modalGrabs.filter(({ widget }) => widget !== this);
    display.layoutChanged(display.root);
    if (window?.encloses(pointer.grab?.window ?? null)) pointer.endGrab();
    if (!keyboard.focus || window?.encloses(keyboard.focus))
      keyboard.setFocus(posting.formerFocus?.isViewable ? posting.formerFocus : null);
  }

  #grabPointer({ window }: Posting): void {
    this.display.pointer.startGrab({ window, ownerEvents: true, eventMask: BUTTON_EVENTS });
  }

  #isUnder({ window }: Posting, { x_root, y_root }: XEvent): boolean {
    const { x, y } = window.rootOrigin();
    return contains(this.bounds, x_root - x, y_root - y);
  }

  #buttonPressed(event: XEvent): void {
    const { pointer } = this.display;
    const { owner } = event.window;
    if (!this.#posting || wheelDirection(event.button)) return;
    if (this.#isUnder(this.#posting, event))
      return owner instanceof Core ? this[PASS_GRAB_TO](owner) : undefined;
    // The press goes on to whatever it was aimed at, ahead of the news that the focus is back.
    pointer.endGrab();
    if (pointer.buttons.delete(event.button)) pointer.press(event.button);
    this[UNPOST]();
  }

  #buttonReleased(event: XEvent): void {
    const posting = this.#posting;
    if (!posting || wheelDirection(event.button)) return;
    const isScrolling = posting.pressedIn instanceof ScrollBar;
    if (posting.pressedIn) this.#grabPointer(posting);
    posting.pressedIn = undefined;
    // The release of the click that put the shell up leaves it there.
    const isLate = event.time - posting.time > this.app.multiClickTime;
    if (isLate && !isScrolling && !this.#isUnder(posting, event)) this[UNPOST]();
  }
}

/** Makes a GrabShell, not yet managed. `args` may be an object, and `count` left out. */
export const XmCreateGrabShell = creatorsOf(GrabShell)[0];

/** Whether a widget is a GrabShell, or of a subclass. It narrows the type too. */
export const XmIsGrabShell = classTest(GrabShell);
export { GrabShell as xmGrabShellWidgetClass };
