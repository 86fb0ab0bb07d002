import type { Point } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtUnmanageChild } from "../../xt/api/widgets.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { XmCR_MAP, XmCR_UNMAP, XmMENU_OPTION } from "../constants.js";
import { menuTypeAround } from "../core/in-menu.js";
import { hasChanged } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import type { RowColumn } from "./row-column.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { Menu } from "./menu.js";
import { menuOf, type Entry } from "./entries.js";
import { openerOf, submenuOf } from "./openers.js";
import { MenuShell, showPane } from "./menu-shell.js";
import { PopupButtons } from "./popup-buttons.js";
import { TearOff } from "./tear-off.js";
import { FIT, HIDE } from "./members.js";
import { parentOf } from "../../xt/names.js";

/** A pulldown or popup menu, which is on the screen only while it is posted or torn off. */
export class Pane extends Menu {
  /** The button that last posted it; for a popup, the widget that it was posted over. */
  postedFrom: Widget | undefined;
  /** Where a popup is to be posted, or where the pane last was. */
  place: Point = { x: 0, y: 0 };
  isPosted = false;
  readonly tearOff = new TearOff(this);
  private readonly buttons = new PopupButtons(this);

  /** In an option menu it is the choice, or the cascade button on the way to it. */
  override get startEntry(): Entry | undefined {
    const entries = this.entries.filter(
      (entry) => entry.traversalOn && entry !== this.tearOff.control,
    );
    const isOption = this.postedFrom && menuTypeAround(this.postedFrom) === XmMENU_OPTION;
    const choice = isOption && this.box.menuHistory;
    const leadsToChoice = (entry: Entry): boolean =>
      entry === choice || (choice !== null && submenuOf(entry)?.box.menuHistory === choice);
    return entries.find(leadsToChoice) ?? entries[0];
  }

  override get asPane(): Pane {
    return this;
  }

  override get isTornOff(): boolean {
    return this.tearOff.isInOwnWindow;
  }

  override initialize(): void {
    const { box } = this;
    const shell = box.parent;
    this.place = { x: box.x, y: box.y };
    if (!(shell instanceof MenuShell))
      throw new TypeError(`The parent of the menu "${box.name}" must be an XmMenuShell`);
    Object.assign(box, { x: 0, y: 0, mappedWhenManaged: false });
    this.tearOff.update();
    if (this.isPopup) this.tracker.roots.add(this);
    this.takePostFromList([], box.postFromCount || Infinity);
    if (this.isPopup && box.postFromCount === 0 && shell.parent) this.attach(shell.parent);
  }

  /** A new `x` or `y` is meant for the shell. */
  takePlace(old: RowColumn, given: Given): void {
    const { box } = this;
    this.place = {
      x: given.has("x") ? box.x : this.place.x,
      y: given.has("y") ? box.y : this.place.y,
    };
    Object.assign(box, { x: old.x, y: old.y });
    if (this.isPosted) parentOf(box, MenuShell)[FIT]();
  }

  override setValues(old: RowColumn, given: Given): void {
    if (given.has("postFromList") || given.has("postFromCount")) {
      const count = given.has("postFromCount") ? this.box.postFromCount : Infinity;
      this.takePostFromList(old.postFromList, count);
    }
    if (hasChanged(this.box, old, ["menuHistory", "shadowThickness"])) this.tellOpeners();
    this.tearOff.update();
    this.buttons.update();
  }

  override entriesChanged(): void {
    super.entriesChanged();
    this.tellOpeners();
  }

  override destroy(): void {
    super.destroy();
    this.tearOff.destroy();
    for (const widget of this.box.postFromList) this.detach(widget);
  }

  accessible(): Accessible {
    const opener = openerOf(this.postedFrom)?.button.accessible();
    return { role: "menu", name: opener?.name ?? this.box.name };
  }

  override remember(entry: Widget): void {
    super.remember(entry);
    const above = menuOf(this.postedFrom?.parent);
    // A pane that cascades from itself would otherwise go round for ever.
    if (!this.isPopup && above?.box.menuHistory !== entry) above?.remember(entry);
  }

  placeAt({ x_root, y_root }: Pick<XEvent, "x_root" | "y_root">): void {
    this.place = { x: isRightToLeft(this.box) ? x_root - this.box.width : x_root, y: y_root };
  }

  /** Adds a widget to `postFromList`, without changing the widget. */
  attach(widget: Widget): void {
    if (!this.box.postFromList.includes(widget))
      this.setPostFromList([...this.box.postFromList, widget]);
  }

  /** Lets one more widget post it. A button does so by having it for its `subMenuId`. */
  addPoster(widget: Widget): void {
    if (openerOf(widget)) XtSetValues(widget, { subMenuId: this.box });
    else this.attach(widget);
  }

  removePoster(widget: Widget): void {
    if (submenuOf(widget) === this) XtSetValues(widget, { subMenuId: null });
    else this.detach(widget);
  }

  detach(widget: Widget): void {
    this.setPostFromList(this.box.postFromList.filter((other) => other !== widget));
    openerOf(widget)?.submenuChanged();
  }

  /** Puts it on the screen. The place is worked out last, since the map callbacks may change its size. */
  post(placeNow: () => Point, event: XEvent | null): void {
    const { box } = this;
    this.tearOff.recallForPosting(event);
    this.isPosted = true;
    if (this.isPopup) box.isManaged = true;
    this.notify(box.mapCallback, XmCR_MAP, event);
    if (!this.isPosted || box.beingDestroyed) return;
    this.place = placeNow();
    showPane(this);
    this.redrawOpener();
  }

  unpost(event: XEvent | null): void {
    const { box } = this;
    if (!this.isPosted) return;
    this.isPosted = false;
    parentOf(box, MenuShell)[HIDE](this);
    if (this.isPopup) XtUnmanageChild(box);
    this.notify(box.unmapCallback, XmCR_UNMAP, event);
    this.redrawOpener();
    if (!this.tracker.isChoosing) this.tearOff.moveToOwnWindow(event);
  }

  override choiceMade(event: XEvent): void {
    this.tearOff.moveToOwnWindow(event);
    this.tearOff.rearm();
  }

  notify(list: XtCallbackList<XmAnyCallbackStruct>, reason: number, event: XEvent | null): void {
    const data = { reason, event, widget: null, data: null, callbackstruct: null };
    if (!this.box.beingDestroyed) callCallbacks(this.box, list, data);
  }

  /** Makes the first `count` widgets of the list that the program has given the only ones that post it. */
  private takePostFromList(former: readonly Widget[], count: number): void {
    const wanted = (this.box.postFromList ?? []).slice(0, Math.max(0, count));
    this.setPostFromList(former);
    for (const widget of former) if (!wanted.includes(widget)) this.removePoster(widget);
    for (const widget of wanted) this.addPoster(widget);
  }

  private setPostFromList(list: readonly Widget[]): void {
    Object.assign(this.box, { postFromList: list, postFromCount: list.length });
    if (!this.postedFrom || !list.includes(this.postedFrom)) this.postedFrom = list[0];
    this.buttons.update();
  }

  private redrawOpener(): void {
    openerOf(this.postedFrom)?.button.redraw();
  }

  private tellOpeners(): void {
    for (const widget of this.box.postFromList) openerOf(widget)?.submenuChanged();
  }
}

export function paneOf(widget: Widget | null | undefined): Pane | undefined {
  return menuOf(widget)?.asPane;
}
