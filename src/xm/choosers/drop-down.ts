import { contains, inset, moved, type Rect, type Size } from "../../render/rect.js";
import {
  Button1Mask,
  ButtonPress,
  ButtonPressMask,
  ButtonReleaseMask,
  EnterWindowMask,
  StructureNotifyMask,
  UnmapNotify,
} from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtAddEventHandler, XtRemoveEventHandler } from "../../xt/api/events.js";
import { XtSetValues } from "../../xt/api/resources.js";
import type { ModalGrab } from "../../xt/app-context.js";
import { configure } from "../../xt/geometry.js";
import { realize } from "../../xt/realize.js";
import { Shell } from "../../xt/widgets/shell.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { ComboBox } from "./combo-box.js";
import { placeDropDown } from "./combo-layout.js";
import { preferredListSize } from "./combo-parts.js";
import type { GrabShell } from "./grab-shell.js";
import { GESTURE, INDEX_AT, LAST_TOP_INDEX, SCROLL_TO } from "../list/members.js";
import {
  IS_ON_ARROW,
  IS_POSTED,
  PASS_GRAB_TO,
  LIST_WENT_DOWN,
  PLACE_FOR,
  POST,
  SIZE_AROUND,
  UNPOST,
} from "./members.js";
import { pathOf } from "../../xt/names.js";

/** The widget and its ancestors as far as its shell. */
function ancestryOf(widget: Widget): Widget[] {
  const { parent } = widget;
  return widget instanceof Shell || !parent ? [widget] : [widget, ...ancestryOf(parent)];
}

/** Puts a combo box's list up and takes it down, and follows the pointer meanwhile. */
export class DropDown {
  /** Whether the button that went down on the arrow is still held. */
  isArmed = false;
  /** How many rows the list had before a small screen took some away. */
  private fullRows: number | undefined = undefined;
  private formerGrabs: readonly ModalGrab[] = [];

  constructor(
    private readonly box: ComboBox,
    private readonly shell: GrabShell,
  ) {
    const { list } = box;
    XtAddEventHandler(list, EnterWindowMask, false, (_list, _data, event) =>
      this.listEntered(event),
    );
    XtAddEventHandler(list, ButtonReleaseMask, false, (_list, _data, event) =>
      this.releasedInList(event),
    );
    XtAddEventHandler(shell, ButtonPressMask | ButtonReleaseMask, false, (_shell, _data, event) =>
      this.buttonSeen(event),
    );
    XtAddCallback(shell, "popdownCallback", () => this.wentDown());
  }

  get isPosted(): boolean {
    return this.shell[IS_POSTED];
  }

  /** Whether a modal dialog has come up since the list did. */
  get isUnderModalDialog(): boolean {
    const { modalGrabs } = this.box.app;
    return modalGrabs.some(
      (grab) => grab.widget !== this.shell && !this.formerGrabs.includes(grab),
    );
  }

  post(): void {
    const { box, shell } = this;
    if (this.isPosted || !box.window?.isViewable || !box.isSensitive) return;
    this.formerGrabs = box.app.modalGrabs;
    this.place();
    for (const outer of ancestryOf(box))
      XtAddEventHandler(outer, StructureNotifyMask, false, this.unpostIfHidden);
    shell[POST]();
    box.redraw();
    box.display.ownerChanged(box.textField);
  }

  unpost(): void {
    if (this.isPosted) this.shell[UNPOST]();
  }

  setArmed(isArmed: boolean): void {
    if (isArmed !== this.isArmed) this.box.redraw();
    this.isArmed = isArmed;
  }

  /** Stops watching the ancestors, which may outlive the box. */
  detach(): void {
    for (const outer of ancestryOf(this.box))
      XtRemoveEventHandler(outer, StructureNotifyMask, false, this.unpostIfHidden);
  }

  /** The list must not outstay the box that it hangs from. */
  private readonly unpostIfHidden = (_outer: Widget, _data: unknown, event: XEvent): void => {
    if (event.type === UnmapNotify && !this.box.window?.isViewable) this.unpost();
  };

  /** Hangs the list from the box as it is now. */
  place(): void {
    const { box, shell } = this;
    const { list } = box;
    if (list[LAST_TOP_INDEX] === 0) list[SCROLL_TO](0);
    const place = this.placeFor(shell[SIZE_AROUND]({ ...preferredListSize(list), borderWidth: 0 }));
    shell[PLACE_FOR] = (wanted) => this.placeFor(wanted);
    configure(shell, place);
    realize(shell);
  }

  private placeFor(wanted: Size): Rect {
    const { box } = this;
    if (!box.window) throw new Error(`${pathOf(box)} cannot drop its list while it is unrealized`);
    const { x, y } = box.window.rootOrigin();
    const anchor = moved(inset(box.bounds, box.highlightThickness), x, y);
    const place = placeDropDown(anchor, wanted.height, box.display.visibleArea());
    if (place.height < wanted.height) this.fullRows ??= box.list.visibleItemCount;
    return place;
  }

  private wentDown(): void {
    const { box, fullRows } = this;
    this.detach();
    this.isArmed = false;
    this.fullRows = this.shell[PLACE_FOR] = undefined;
    if (box.beingDestroyed) return;
    box.list[GESTURE].abandon();
    if (fullRows) XtSetValues(box.list, { visibleItemCount: fullRows });
    box[LIST_WENT_DOWN]();
  }

  /** A drag from the arrow into the list goes on as if the button had gone down there. */
  private listEntered(event: XEvent): void {
    const { list } = this.box;
    if (
      !this.isArmed ||
      !(event.state & Button1Mask) ||
      list.display.pointer.grab?.window === list.window
    )
      return;
    const index = list[INDEX_AT](event.y);
    if (index === undefined) return;
    this.shell[PASS_GRAB_TO](list);
    list[GESTURE].begin("select", index, event);
  }

  /** Letting go outside the list chooses nothing, and nor does a click below its last item. */
  private releasedInList(event: XEvent): void {
    const { list } = this.box;
    if (!contains(list.bounds, event.x, event.y)) list[GESTURE].cancel(event);
    else if (event.button === 1 && !list[GESTURE].isUnderWay) this.unpost();
  }

  /** A press on the arrow only takes the list down. Passed on, it would put it up again. */
  private buttonSeen(event: XEvent): boolean {
    const { box } = this;
    if (event.type !== ButtonPress) this.setArmed(false);
    const isOnArrow = event.window === box.window && event.button === 1 && box[IS_ON_ARROW](event);
    if (event.type !== ButtonPress || !isOnArrow) return true;
    this.unpost();
    return false;
  }
}
