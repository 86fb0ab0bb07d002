import { inset, moved, rect, type Point, type Rect, type Size } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { callbackList, callCallbacks } from "../../xt/callbacks.js";
import { outerSize } from "../../xt/geometry.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { cardinal } from "../../xt/resources/types.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { clickOf, fire } from "../buttons/clicker.js";
import { firstPixmap, LabelBehavior } from "../buttons/label-behavior.js";
import { buttonResources, pixmapResource, type LabelControl } from "../buttons/label-resources.js";
import { complain } from "../complain.js";
import * as Xm from "../constants.js";
import { isInMenu, isInPane, menuTypeAround, type MenuEntry } from "../core/in-menu.js";
import { bottomShadowInk, drawShadow, hasChanged, topShadowInk } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import { drawArrow } from "../drawing/arrows.js";
import { drawPixmap, inkOf } from "../drawing/ink.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { horizontalDimension } from "../units.js";
import { boxOnScreen, menuOf, type Opener } from "./entries.js";
import { menuWidget } from "./menu-resources.js";
import type { Pane } from "./pane.js";
import { alongside, below, beside } from "./placement.js";

/** The least space between the label and the glyph. */
const GLYPH_GAP = 4;

/** What any button that posts a pane has. */
export const openerResources = {
  ...buttonResources,
  cascadePixmap: pixmapResource("Pixmap"),
  cascadingCallback: callbackList<XmAnyCallbackStruct>(),
  subMenuId: resource("MenuWidget", menuWidget, null),
};

export const cascadeResources = {
  ...openerResources,
  activateCallback: callbackList<XmAnyCallbackStruct>(),
  mappingDelay: resource("MappingDelay", { ...cardinal, name: "Int" }, 180),
  marginWidth: resource("MarginWidth", horizontalDimension, (widget: Widget) =>
    menuTypeAround(widget) === Xm.XmMENU_BAR ? 6 : 2,
  ),
};

export type OpenerControl = LabelControl & Resources<typeof openerResources>;
/** A cascade button, widget or gadget. */
export type CascadeControl = LabelControl & Resources<typeof cascadeResources>;

/** A label that posts a pane, with a glyph at its end to say so. */
export abstract class OpenerBehavior<C extends OpenerControl>
  extends LabelBehavior<C>
  implements Opener
{
  /** The kind of pane that it posts. */
  protected abstract readonly paneType: number;

  get button(): RectObj {
    return this.control;
  }

  get submenu(): Pane | undefined {
    const { subMenuId } = this.control;
    return subMenuId?.beingDestroyed ? undefined : menuOf(subMenuId)?.asPane;
  }

  get delay(): number {
    return 0;
  }

  override initialize(given: Given): void {
    this.switchSubmenu(null);
    super.initialize(given);
  }

  override setValues(old: C, given: Given): boolean {
    if (this.control.subMenuId !== old.subMenuId) this.switchSubmenu(old.subMenuId);
    return super.setValues(old, given);
  }

  destroy(): void {
    menuOf(this.control.subMenuId)?.asPane?.detach(this.control);
  }

  announce(event: XEvent | null): void {
    const { control } = this;
    callCallbacks(control, control.cascadingCallback, { reason: Xm.XmCR_CASCADING, event });
  }

  placeFor({ box }: Pane): Point {
    const { control } = this;
    const bar = menuOf(control.parent);
    const isInColumn = bar?.isBar && bar.box.orientation === Xm.XmVERTICAL;
    return (isInColumn ? alongside : below)(
      boxOnScreen(control),
      outerSize(box),
      control.display.visibleArea(),
      isRightToLeft(control),
    );
  }

  submenuChanged(): void {
    const { control } = this;
    if (this.submenu || !control.subMenuId) return;
    control.subMenuId = null;
    control.redraw();
  }

  protected get isExpanded(): boolean {
    const { submenu, control } = this;
    return submenu !== undefined && submenu.isPosted && submenu.postedFrom === control;
  }

  /** The room for the glyph if there is no `cascadePixmap`; undefined if it is to have no glyph. */
  protected abstract standardGlyphSize(): Size | undefined;

  protected abstract drawStandardGlyph(box: Rect): void;

  protected override hasNewSize(old: C): boolean {
    return (
      super.hasNewSize(old) ||
      hasChanged<OpenerControl>(this.control, old, ["cascadePixmap", "subMenuId"])
    );
  }

  /** The glyph has the place of an accelerator's text. */
  protected override acceleratorLayout(): undefined {
    return undefined;
  }

  protected override makeRoom(old: C | undefined, given: Given): void {
    super.makeRoom(old, given);
    const { control } = this;
    const glyph = this.glyphSize();
    if (!glyph) return;
    control.marginRight = Math.max(control.marginRight, glyph.width + GLYPH_GAP);
    this.makeHeadroom(glyph);
  }

  /** Widens the top and bottom margins, so that the glyph has room beside the label. */
  protected makeHeadroom(glyph: Size): void {
    const { marginTop, marginBottom } = this.control;
    this.padBy(glyph.height - this.contents().height - marginTop - marginBottom);
  }

  /** Shares a lack of height, if there is one, between the top and bottom margins. */
  protected padBy(lack: number): void {
    if (lack <= 0) return;
    this.control.marginTop += lack >> 1;
    this.control.marginBottom += lack - (lack >> 1);
  }

  /** In the window that the button is drawn in. */
  protected glyphBox(): Rect {
    const { control } = this;
    const { width = 0, height = 0 } = this.glyphSize() ?? {};
    const face = inset(control.shadowBox, control.shadowThickness + control.marginWidth, 0);
    const x = isRightToLeft(control) ? face.x : face.x + face.width - width;
    return rect(x, control.bounds.y + Math.trunc((control.height - height) / 2), width, height);
  }

  protected drawGlyph(): void {
    const { control } = this;
    const pixmap = firstPixmap(control.cascadePixmap);
    if (!this.glyphSize()) return;
    if (pixmap)
      drawPixmap(
        control,
        pixmap,
        this.glyphBox(),
        inkOf(control.foreground, undefined, control.background),
      );
    else this.drawStandardGlyph(this.glyphBox());
  }

  protected drawArrowGlyph(box: Rect, direction: number, isSunken: boolean): void {
    const { control } = this;
    const { drawnIn, shadowThickness } = control;
    if (!drawnIn) return;
    const light = topShadowInk(control);
    const dark = bottomShadowInk(control);
    drawArrow(
      drawnIn,
      isSunken ? dark : light,
      isSunken ? light : dark,
      inkOf(control.background),
      inset(box, shadowThickness - 1),
      shadowThickness,
      direction,
    );
  }

  /** Two thirds of the label's height, and the shadow. */
  protected arrowSize(): Size {
    const { shadowThickness } = this.control;
    const side = Math.max(1, Math.trunc((2 * this.contents().height) / 3)) + 2 * shadowThickness;
    return { width: side, height: side };
  }

  protected glyphSize(): Size | undefined {
    const standard = this.standardGlyphSize();
    return standard && (firstPixmap(this.control.cascadePixmap) ?? standard);
  }

  /** Leaves the former pane for the new `subMenuId`. A menu of the wrong kind is refused. */
  private switchSubmenu(former: Widget | null): void {
    const { control } = this;
    if (control.subMenuId && menuOf(control.subMenuId)?.box.rowColumnType !== this.paneType) {
      const kind = this.paneType === Xm.XmMENU_POPUP ? "popup" : "pulldown";
      complain(control, `subMenuId: expected a ${kind} menu, not "${control.subMenuId.name}"`);
      control.subMenuId = former;
      return;
    }
    const old = menuOf(former)?.asPane;
    if (old?.isPosted && old.postedFrom === control) old.dismiss(null);
    old?.detach(control);
    this.submenu?.attach(control);
  }
}

/** A cascade button in a menu bar or a pane. */
export class CascadeBehavior extends OpenerBehavior<CascadeControl> implements MenuEntry {
  readonly entry: MenuEntry = this;
  protected readonly paneType = Xm.XmMENU_PULLDOWN;
  protected isCurrent = false;

  override get delay(): number {
    return this.control.mappingDelay;
  }

  override initialize(given: Given): void {
    if (menuTypeAround(this.control) === Xm.XmWORK_AREA)
      complain(this.control, "a cascade button belongs in a menu bar or a menu pane");
    super.initialize(given);
  }

  override setValues(old: CascadeControl, given: Given): boolean {
    if (isInMenu(this.control)) Object.assign(this.control, { highlightThickness: 0 });
    return super.setValues(old, given);
  }

  override draw(): void {
    const { control } = this;
    this.drawEntry(this.isCurrent);
    this.drawGlyph();
    if (!isInMenu(control)) drawShadow(control, control.shadowBox, Xm.XmSHADOW_OUT);
  }

  override accessible(): Accessible {
    const { control, submenu } = this;
    return {
      role: "menuitem",
      name: this.name(),
      states: { haspopup: submenu && "menu", expanded: submenu && this.isExpanded },
      activate: clickOf(control),
    };
  }

  override placeFor(pane: Pane): Point {
    const { control } = this;
    if (!isInPane(control)) return super.placeFor(pane);
    const { x, y } = boxOnScreen(control);
    const { bounds } = control;
    const arrow = moved(this.glyphBox(), x - bounds.x, y - bounds.y);
    return beside(
      arrow,
      outerSize(pane.box),
      control.display.visibleArea(),
      isRightToLeft(control),
    );
  }

  showCurrent(isCurrent: boolean): void {
    this.isCurrent = isCurrent;
    this.control.redraw();
  }

  choose(event: XEvent): void {
    fire(this.control, this.control.activateCallback, { reason: Xm.XmCR_ACTIVATE, event });
  }

  protected standardGlyphSize(): Size | undefined {
    return isInPane(this.control) && this.submenu ? this.arrowSize() : undefined;
  }

  protected drawStandardGlyph(box: Rect): void {
    const direction = isRightToLeft(this.control) ? Xm.XmARROW_LEFT : Xm.XmARROW_RIGHT;
    this.drawArrowGlyph(box, direction, this.isCurrent);
  }
}
