import type { Pixel } from "../../render/color.js";
import type { Pixmap } from "../../render/drawable.js";
import { clamp } from "../../render/numbers.js";
import { inset, rect, type Rect, type Size } from "../../render/rect.js";
import { ButtonRelease } from "../../xlib/constants.js";
import type { XEvent } from "../../xlib/event.js";
import { callCallbacks } from "../../xt/callbacks.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import { Composite } from "../../xt/widgets/composite.js";
import type { Given } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { behaviorOf } from "../core/behavior.js";
import { offerDialogKey } from "../core/common.js";
import { isGadget } from "../core/gadget-input.js";
import { isInMenu, type MenuEntry } from "../core/in-menu.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import { fill, inkOf } from "../drawing/ink.js";
import { traverse } from "../traversal/traverse.js";
import { clickOf, fire, isWithin } from "./clicker.js";
import * as Toggle from "./constants.js";
import { drawIndicator } from "./indicators.js";
import { firstPixmap, LabelBehavior } from "./label-behavior.js";
import { selectPixelOf } from "./select-color.js";
import {
  isInRadioBox,
  type ToggleControl,
  type XmToggleButtonCallbackStruct,
} from "./toggle-resources.js";
import { IS_DESTROYED } from "../../xt/widgets/members.js";
import { parentOf } from "../../xt/names.js";
import { roleOf } from "../../xt/roles.js";
import { RADIO_GROUP } from "../roles.js";

const SMALLEST_INDICATOR = 9;
/** Beside a pixmap, the indicator stops growing in step at this size. */
const USUAL_INDICATOR = 13;
/** The least space above and below the indicator, within the shadow. */
const INDICATOR_MARGIN = 2;

const LOOK_NAMES: readonly (keyof ToggleControl)[] = [
  "set",
  "indicatorType",
  "detailShadowThickness",
  "fillOnSelect",
  "selectColor",
  "unselectColor",
  "visibleWhenOff",
];
const INDICATOR_NAMES: readonly (keyof ToggleControl)[] = [
  "indicatorOn",
  "indicatorSize",
  "spacing",
];
const PIXMAP_NAMES: readonly (keyof ToggleControl)[] = [
  "selectPixmap",
  "selectInsensitivePixmap",
  "indeterminatePixmap",
  "indeterminateInsensitivePixmap",
];

/** A button with a state: on or off, and perhaps neither. */
export class ToggleBehavior extends LabelBehavior<ToggleControl> implements MenuEntry {
  readonly entry: MenuEntry = this;
  private isArmed = false;
  /** Whether it shows the state that releasing the pointer would give it. */
  private isPreviewing = false;
  private hasOwnIndicatorSize = false;
  /** What has been added to the top margin to make room for the indicator. */
  private marginGrowth = 0;
  private lastRelease = -Infinity;

  override initialize(given: Given): void {
    const { control } = this;
    const hasWidth = control.width > 0;
    const hasHeight = control.height > 0;
    super.initialize(given);
    const frame = control.highlightThickness + control.shadowThickness;
    if (!hasHeight) control.height = Math.max(control.height, control.indicatorSize + 2 * frame);
    if (!hasWidth) control.width += 2 * (this.sideMargin() - control.marginWidth);
  }

  override setValues(old: ToggleControl, given: Given): boolean {
    const { control } = this;
    if (!control.isSensitive) this.isArmed = this.isPreviewing = false;
    if (
      isGadget(control) &&
      control.unselectColor === old.background &&
      !given.has("unselectColor")
    )
      control.unselectColor = control.background;
    return super.setValues(old, given) || hasChanged(this.control, old, LOOK_NAMES);
  }

  override draw(): void {
    const { control } = this;
    const state = this.shownState();
    if (isInMenu(control)) return this.drawEntry(this.isArmed);
    const isSunken = !control.indicatorOn && state === Toggle.XmSET;
    const isFilled = !control.indicatorOn && control.fillOnSelect;
    const ground = isSunken ? this.selectPixel() : control.unselectColor;
    const gap = Number(ground === control.topShadowColor || ground === control.bottomShadowColor);
    if (isFilled)
      fill(control, inkOf(ground), inset(control.shadowBox, control.shadowThickness + gap));
    this.drawLabel(
      isFilled && ground === control.foreground ? control.background : control.foreground,
    );
    drawShadow(control, control.shadowBox, isSunken ? Xm.XmSHADOW_IN : Xm.XmSHADOW_OUT);
  }

  /** In a toggle that is too short, the indicator reaches into the highlight's place. */
  drawLast(): void {
    const { control } = this;
    if (control.indicatorOn)
      drawIndicator(control, this.indicatorBox(), this.shownState(), this.selectPixel());
  }

  override accessible(): Accessible {
    const { set, indicatorType } = this.control;
    const role =
      indicatorType === Toggle.XmN_OF_MANY && !isInRadioBox(this.control) ? "checkbox" : "radio";
    const checked =
      set === Toggle.XmINDETERMINATE && role === "checkbox" ? "mixed" : set === Toggle.XmSET;
    return {
      role: isInMenu(this.control) ? `menuitem${role}` : role,
      name: this.name(),
      states: { checked, keyshortcuts: this.shortcuts() },
      activate: clickOf(this.control),
    };
  }

  showCurrent(isCurrent: boolean, event: XEvent | null): void {
    const { control } = this;
    const [list, reason] = isCurrent
      ? [control.armCallback, Xm.XmCR_ARM]
      : [control.disarmCallback, Xm.XmCR_DISARM];
    this.isArmed = isCurrent;
    control.redraw();
    if (!control[IS_DESTROYED]) callCallbacks(control, list, this.callData(reason, event));
  }

  choose(event: XEvent): void {
    this.change(this.nextState(), event);
  }

  arm(event: XEvent): void {
    traverse(this.control, Xm.XmTRAVERSE_CURRENT);
    this.isArmed = true;
    this.setPreviewing(true);
    callCallbacks(this.control, this.control.armCallback, this.callData(Xm.XmCR_ARM, event));
  }

  multiArm(event: XEvent): void {
    this.arm(event);
  }

  /** A double click also does what Return would, as the style guide asks. */
  activate(event: XEvent): void {
    const { control } = this;
    const isRelease = event.type === ButtonRelease;
    if (isRelease && !this.isArmed) return;
    this.setPreviewing(false);
    if (!isWithin(control, event)) return;
    const isDouble = isRelease && event.time - this.lastRelease <= control.app.multiClickTime;
    this.lastRelease = isRelease && !isDouble ? event.time : -Infinity;
    this.change(this.nextState(), event);
    if (isDouble) offerDialogKey(control.parent, "activate", event);
  }

  multiActivate(event: XEvent): void {
    this.activate(event);
  }

  disarm(event: XEvent): void {
    if (!this.isArmed) return;
    this.isArmed = false;
    this.setPreviewing(false);
    callCallbacks(this.control, this.control.disarmCallback, this.callData(Xm.XmCR_DISARM, event));
  }

  armAndActivate(event: XEvent): void {
    const { control } = this;
    const state = this.nextState();
    this.show(state);
    callCallbacks(control, control.armCallback, this.callData(Xm.XmCR_ARM, event));
    this.change(state, event);
    callCallbacks(control, control.disarmCallback, this.callData(Xm.XmCR_DISARM, event));
  }

  enter(): void {
    this.setPreviewing(this.isArmed);
  }

  leave(): void {
    this.setPreviewing(false);
  }

  /** Sets the state for the program. Says false if this toggle cannot have that state. */
  setState(state: number, notifies: boolean): boolean {
    const { control } = this;
    if (state === Toggle.XmINDETERMINATE && control.toggleMode === Toggle.XmTOGGLE_BOOLEAN)
      return false;
    if (state !== control.set)
      control.app.holdDestruction(() => (notifies ? this.change(state, null) : this.show(state)));
    return true;
  }

  protected override makeRoom(old: ToggleControl | undefined, given: Given): void {
    super.makeRoom(old, given);
    const { control } = this;
    if (isInRadioBox(control)) control.toggleMode = Toggle.XmTOGGLE_BOOLEAN;
    if (control.toggleMode === Toggle.XmTOGGLE_BOOLEAN && control.set === Toggle.XmINDETERMINATE) {
      control.set = old?.set === Toggle.XmSET ? Toggle.XmSET : Toggle.XmUNSET;
    }
    if (!firstPixmap(control.labelPixmap)) control.labelPixmap = control.selectPixmap;
    if (!firstPixmap(control.labelInsensitivePixmap))
      control.labelInsensitivePixmap = control.selectInsensitivePixmap;
    this.hasOwnIndicatorSize ||= given.has("indicatorSize");
    if (!this.hasOwnIndicatorSize && (control.indicatorOn || !old))
      control.indicatorSize = control.indicatorOn ? this.fittingIndicatorSize() : 0;
    if (given.has("marginTop")) this.marginGrowth = 0;
    if (!old || this.hasNewContents(old, given)) this.fitMargins(old, given);
  }

  protected override hasNewContents(old: ToggleControl, given: Given): boolean {
    const { control } = this;
    return (
      super.hasNewContents(old, given) ||
      hasChanged(control, old, INDICATOR_NAMES) ||
      hasChanged(control, old, PIXMAP_NAMES)
    );
  }

  protected override image(): Pixmap | undefined {
    return this.imageFor(this.shownState()) ?? super.image();
  }

  protected override imageSize(): Size {
    const sizes = [
      super.imageSize(),
      this.imageFor(Toggle.XmSET),
      this.imageFor(Toggle.XmINDETERMINATE),
    ];
    return {
      width: Math.max(...sizes.map((size) => size?.width ?? 0)),
      height: Math.max(...sizes.map((size) => size?.height ?? 0)),
    };
  }

  /** A pixmap is centred in the whole height, and contents with little room to spare stay by the indicator. */
  protected override contentBox(): Rect {
    const { control } = this;
    const box = super.contentBox();
    const room = inset(this.innerBox(), this.sideMargin(), 0);
    const isSnug =
      control.alignment === Xm.XmALIGNMENT_CENTER &&
      this.innerBox().width - 2 * control.marginWidth - box.width < control.marginLeft;
    const isAtStart =
      control.indicatorOn &&
      (isSnug || control.alignment === Xm.XmALIGNMENT_BEGINNING || box.x < room.x);
    const start = isRightToLeft(control) ? room.x + room.width - box.width : room.x;
    const x = isAtStart ? start : box.x;
    const y =
      control.labelType === Toggle.XmPIXMAP
        ? control.bounds.y + Math.trunc((control.height - box.height) / 2)
        : box.y;
    return { ...box, x, y };
  }

  /** Motif's gadget has `marginHeight` at its sides, and layouts depend on the width that gives. */
  protected override sideMargin(): number {
    return isGadget(this.control) ? this.control.marginHeight : this.control.marginWidth;
  }

  /** Widens the margins as far as the indicator needs, and takes back what it no longer does. */
  private fitMargins(old: ToggleControl | undefined, given: Given): void {
    const { control } = this;
    const { indicatorOn, indicatorSize, spacing, marginTop, marginBottom } = control;
    const wasSnug =
      old?.indicatorOn &&
      !given.has("marginLeft") &&
      old.marginLeft === old.indicatorSize + old.spacing;
    control.marginLeft = Math.max(
      wasSnug ? 0 : control.marginLeft,
      indicatorOn ? indicatorSize + spacing : 0,
    );
    if (old?.indicatorOn === indicatorOn && old.indicatorSize === indicatorSize) return;
    const clearance = isInMenu(control) && !old ? 0 : 2 * INDICATOR_MARGIN;
    const needed = indicatorOn ? indicatorSize + clearance : 0;
    const lack = needed - this.contents().height - marginTop - marginBottom;
    const spare = Math.min(this.marginGrowth, marginTop, marginBottom);
    const growth = Math.max(Math.trunc(lack / 2), -spare);
    this.marginGrowth += growth;
    control.marginTop += growth;
    control.marginBottom += growth;
  }

  private imageFor(state: number): Pixmap | undefined {
    const { control } = this;
    if (state === Toggle.XmSET)
      return this.faceOf(control.selectPixmap, control.selectInsensitivePixmap);
    return state === Toggle.XmINDETERMINATE
      ? this.faceOf(control.indeterminatePixmap, control.indeterminateInsensitivePixmap)
      : undefined;
  }

  private lineHeight(): number {
    const layout = this.textLayout();
    return Math.floor(layout.height / layout.lineCount);
  }

  private fittingIndicatorSize(): number {
    const share = isInMenu(this.control) ? 2 / 3 : 1;
    if (this.control.labelType === Toggle.XmSTRING)
      return Math.max(SMALLEST_INDICATOR, Math.floor(share * this.lineHeight() + 1e-9));
    const { height } = this.contents();
    return height < USUAL_INDICATOR
      ? height || SMALLEST_INDICATOR
      : USUAL_INDICATOR + Math.floor(height / USUAL_INDICATOR);
  }

  /** Beside text it is level with the first line, and beside a pixmap with the middle. */
  private indicatorBox(): Rect {
    const { control } = this;
    const { indicatorSize, shadowThickness, marginHeight, marginTop, marginBottom } = control;
    const isByText = control.labelType === Toggle.XmSTRING && this.lineHeight() > 0;
    // Motif counts these two margins as room, when it shrinks the indicator of a short toggle.
    const room =
      control.shadowBox.height - 2 * (shadowThickness + marginHeight) + marginTop + marginBottom;
    const size = isByText ? clamp(room, 0, indicatorSize) : indicatorSize;
    const face = inset(control.shadowBox, shadowThickness + this.sideMargin());
    const x = isRightToLeft(control) ? face.x + face.width - size : face.x;
    if (!isByText)
      return rect(x, control.bounds.y + Math.trunc((control.height - size) / 2), size, size);
    const spare = this.lineHeight() - indicatorSize;
    const lift = spare < 0 ? Math.max(0, this.marginGrowth - INDICATOR_MARGIN) : 0;
    return rect(x, this.contentBox().y + (Math.max(0, spare) >> 1) - lift, size, size);
  }

  /** A select colour that is the background would not show. */
  private selectPixel(): Pixel {
    const { control } = this;
    return control.selectColor === control.background ? control.foreground : selectPixelOf(control);
  }

  private nextState(): number {
    return (
      (this.control.set + 1) % (this.control.toggleMode === Toggle.XmTOGGLE_INDETERMINATE ? 3 : 2)
    );
  }

  private shownState(): number {
    return this.isPreviewing ? this.nextState() : this.control.set;
  }

  private setPreviewing(isPreviewing: boolean): void {
    if (this.isPreviewing !== isPreviewing) this.control.redraw();
    this.isPreviewing = isPreviewing;
  }

  private show(state: number): void {
    this.control.set = state;
    this.control.redraw();
  }

  private change(state: number, event: XEvent | null): void {
    const { control } = this;
    this.show(state);
    if (isInRadioBox(control)) this.keepOneSet();
    fire(control, control.valueChangedCallback, this.callData(Xm.XmCR_VALUE_CHANGED, event));
  }

  private keepOneSet(): void {
    const box = parentOf(this.control, Composite);
    const others = box.managedChildren
      .map(behaviorOf)
      .filter(
        (other): other is ToggleBehavior => other instanceof ToggleBehavior && other !== this,
      );
    const lit = others.filter((other) => other.control.set === Toggle.XmSET);
    if (this.control.set === Toggle.XmSET)
      for (const other of lit) other.change(Toggle.XmUNSET, null);
    else if (roleOf(box, RADIO_GROUP)?.radioAlwaysOne && lit.length === 0)
      this.change(Toggle.XmSET, null);
  }

  private callData(reason: number, event: XEvent | null): XmToggleButtonCallbackStruct {
    return { reason, event, set: this.control.set };
  }
}
