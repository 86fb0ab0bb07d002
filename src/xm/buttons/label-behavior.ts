import type { Pixel } from "../../render/color.js";
import { FillStippled, None } from "../../render/constants.js";
import { Pixmap } from "../../render/drawable.js";
import { inset, moved, rect, type Rect, type Size } from "../../render/rect.js";
import type { XEvent } from "../../xlib/event.js";
import { characterOfKeysym } from "../../xlib/keysyms.js";
import type { OptionalPixmap } from "../../xt/resources/types.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import {
  XmALIGNMENT_CENTER,
  XmALIGNMENT_END,
  XmFONTLIST_DEFAULT_TAG,
  XmSHADOW_IN,
  XmSHADOW_OUT,
} from "../constants.js";
import type { Behavior } from "../core/behavior.js";
import { isInMenu, isInPane, menuAround } from "../core/in-menu.js";
import { shortcutsOf } from "../core/trigger.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { isRightToLeft, reconcileDirections } from "../direction.js";
import { colorsFor } from "../colors.js";
import { lookOf } from "../display.js";
import { clipped, drawPixmap, fill, inkOf, painterOf } from "../drawing/ink.js";
import { TextLayout } from "../strings/text-layout.js";
import { XmString } from "../strings/xm-string.js";
import { XmPIXMAP, XmPIXMAP_LEFT, XmPIXMAP_RIGHT, XmSTRING } from "./constants.js";
import { greyscale } from "./greyscale.js";
import { aligned, arrangeContents, NOTHING, type LabelContents } from "./label-layout.js";
import type { LabelControl } from "./label-resources.js";
import { halfTone } from "../pixmaps.js";

const SIZE_NAMES: readonly (keyof LabelControl)[] = [
  "pixmapPlacement",
  "pixmapTextPadding",
  "marginWidth",
  "marginHeight",
  "marginLeft",
  "marginRight",
  "marginTop",
  "marginBottom",
  "shadowThickness",
  "highlightThickness",
];

/** The least space between a label and its accelerator text. */
const ACCELERATOR_GAP = 15;

/** A height within a label's contents. */
export type Level = "top" | "bottom" | "firstBaseline" | "lastBaseline";

/** The space that a row of labels keeps above and below the level at which they line up. */
export interface Levelling {
  readonly level: Level;
  readonly above: number;
  readonly below: number;
}

export function firstPixmap(...choices: readonly OptionalPixmap[]): Pixmap | undefined {
  return choices.find((choice) => choice instanceof Pixmap);
}

/** Text, a pixmap or both, within margins. */
export class LabelBehavior<C extends LabelControl = LabelControl> implements Behavior {
  private measured: { string: XmString; fonts: unknown; layout: TextLayout } | undefined;

  private levelling: Levelling | undefined;

  constructor(protected readonly control: C) {}

  initialize(given: Given): void {
    const { control } = this;
    if (isInMenu(control)) Object.assign(control, { highlightThickness: 0 });
    reconcileDirections(control, given);
    control.labelString ??= XmString.parse(this.defaultText());
    this.makeRoom(undefined, given);
    const { width, height } = this.naturalSize();
    control.width ||= width;
    control.height ||= height;
  }

  setValues(old: C, given: Given): boolean {
    const { control } = this;
    if (isInMenu(control)) Object.assign(control, { highlightThickness: 0 });
    reconcileDirections(control, given);
    control.labelString ??= XmString.parse(this.defaultText());
    this.makeRoom(old, given);
    const hasNewSize = this.hasNewSize(old) || this.hasNewContents(old, given);
    const { width, height } =
      hasNewSize || !control.width || !control.height ? this.wantedSize() : control;
    const follows = hasNewSize && control.recomputeSize;
    if (!control.width || (follows && control.width === old.width)) control.width = width;
    if (!control.height || (follows && control.height === old.height)) control.height = height;
    if (isInMenu(control) && (hasNewSize || !control.isSensitive))
      menuAround(control)!.entriesChanged();
    return (
      hasNewSize ||
      hasChanged<LabelControl>(control, old, [
        "alignment",
        "labelString",
        "layoutDirection",
        "mnemonic",
        "mnemonicCharSet",
      ])
    );
  }

  preferredSize(): Partial<Size> {
    const { control, levelling } = this;
    const { width, height } = control.recomputeSize ? this.wantedSize() : control;
    return { width, height: levelling ? levelling.above + levelling.below : height };
  }

  draw(_event: XEvent): void {
    this.drawLabel();
  }

  accessible(): Accessible | undefined {
    const { labelType, labelString } = this.control;
    // A menu may hold no plain text, so its title is a separator with a name.
    if (isInPane(this.control)) return { role: "separator", name: this.name() };
    return labelType === XmPIXMAP
      ? { role: "img", name: this.name() }
      : { role: "paragraph", text: String(labelString) };
  }

  /** How its natural height divides at a level. Undefined for a baseline, if there is no text. */
  heightsAround(level: Level): { above: number; below: number } | undefined {
    const { highlightThickness, shadowThickness, marginHeight, marginTop, labelType } =
      this.control;
    if (labelType === XmPIXMAP && level.endsWith("Baseline")) return undefined;
    const above =
      highlightThickness + shadowThickness + marginHeight + marginTop + this.depthOf(level);
    return { above, below: this.naturalSize().height - above };
  }

  levelWith(levelling: Levelling | undefined): void {
    const old = this.levelling;
    this.levelling = levelling;
    if (
      old?.level !== levelling?.level ||
      old?.above !== levelling?.above ||
      old?.below !== levelling?.below
    )
      this.control.redraw();
  }

  protected naturalSize(): Size {
    const {
      marginLeft,
      marginRight,
      marginTop,
      marginBottom,
      marginWidth,
      marginHeight,
      shadowThickness,
      highlightThickness,
    } = this.control;
    const { width, height: own } = this.contents();
    const height = Math.max(own, this.acceleratorLayout()?.height ?? 0);
    const frame = shadowThickness + highlightThickness;
    return {
      width: Math.max(1, width + marginLeft + marginRight + 2 * (marginWidth + frame)),
      height: Math.max(1, height + marginTop + marginBottom + 2 * (marginHeight + frame)),
    };
  }

  /** The size to ask for, once it has been created. */
  protected wantedSize(): Size {
    return this.naturalSize();
  }

  protected name(): string {
    return String(this.control.labelString).trim() || this.control.name;
  }

  protected defaultText(): string {
    return this.control.name;
  }

  protected shortcuts(): string | undefined {
    return isInPane(this.control) ? shortcutsOf(this.control.accelerator) : undefined;
  }

  /** Widens the margins for whatever is drawn there. `old` is undefined at creation. */
  protected makeRoom(_old: C | undefined, _given: Given): void {
    const { control } = this;
    const text = this.acceleratorLayout();
    if (text) control.marginRight = Math.max(control.marginRight, text.width + ACCELERATOR_GAP);
  }

  /** A button in a menu, which has a shadow only while it is the current one. */
  protected drawEntry(isCurrent: boolean, armColor?: Pixel): void {
    const { control } = this;
    const ground = armColor ?? colorsFor(control.display, control.background).select;
    const isEtched = isCurrent && lookOf(control).enableEtchedInMenu;
    if (isEtched) fill(control, inkOf(ground), control.shadowBox);
    this.drawLabel(isEtched && ground === control.foreground ? control.background : undefined);
    if (isCurrent) drawShadow(control, control.shadowBox, isEtched ? XmSHADOW_IN : XmSHADOW_OUT);
  }

  protected hasNewSize(old: C): boolean {
    return hasChanged<LabelControl>(this.control, old, SIZE_NAMES);
  }

  /** Only what shows counts. A text or a font counts even if it is the same as before. */
  protected hasNewContents(old: C, given: Given): boolean {
    const { control } = this;
    const { labelType, labelInsensitivePixmap, isSensitive } = control;
    const hasNewText = given.has("labelString") || given.has("fontList");
    const hasNewImage =
      hasChanged<LabelControl>(control, old, ["labelPixmap", "labelInsensitivePixmap"]) ||
      (isSensitive !== old.isSensitive && firstPixmap(labelInsensitivePixmap) !== undefined);
    return (
      labelType !== old.labelType ||
      (labelType !== XmPIXMAP && hasNewText) ||
      (labelType !== XmSTRING && hasNewImage) ||
      (isInPane(control) && (given.has("acceleratorText") || given.has("fontList")))
    );
  }

  /** The pixmap to show now. */
  protected image(): Pixmap | undefined {
    return this.faceOf(this.control.labelPixmap, this.control.labelInsensitivePixmap);
  }

  /** The room to keep for the pixmap, whichever is showing. */
  protected imageSize(): Size {
    return this.faceOf(this.control.labelPixmap, this.control.labelInsensitivePixmap) ?? NOTHING;
  }

  /** An insensitive control that has no pixmap for that state shows its usual one in grey. */
  protected faceOf(
    usual: OptionalPixmap | undefined,
    insensitive: OptionalPixmap,
  ): Pixmap | undefined {
    const pixmap = firstPixmap(usual ?? None);
    if (this.control.isSensitive) return pixmap;
    return firstPixmap(insensitive) ?? (pixmap && pixmap.depth > 1 ? greyscale(pixmap) : pixmap);
  }

  protected textLayout(): TextLayout {
    const { labelString: string, fontList: fonts } = this.control;
    if (this.measured?.string !== string || this.measured.fonts !== fonts)
      this.measured = { string: string!, fonts, layout: new TextLayout(string!, fonts) };
    return this.measured.layout;
  }

  protected contents(): LabelContents {
    const { labelType, pixmapPlacement, pixmapTextPadding } = this.control;
    const isMirrored = isRightToLeft(this.control) && pixmapPlacement >= XmPIXMAP_RIGHT;
    const placement = isMirrored
      ? XmPIXMAP_LEFT + XmPIXMAP_RIGHT - pixmapPlacement
      : pixmapPlacement;
    const image = labelType === XmSTRING ? NOTHING : this.imageSize();
    return arrangeContents(
      image,
      labelType === XmPIXMAP ? NOTHING : this.textLayout(),
      placement,
      pixmapTextPadding,
      this.side(),
    );
  }

  /** The part of the window that lies within the shadow and the four single margins. */
  protected innerBox(): Rect {
    const { control } = this;
    const { marginLeft, marginRight, marginTop, marginBottom } = control;
    const { x, y, width, height } = inset(control.shadowBox, control.shadowThickness);
    return rect(
      x + (isRightToLeft(control) ? marginRight : marginLeft),
      y + marginTop,
      width - marginLeft - marginRight,
      height - marginTop - marginBottom,
    );
  }

  protected sideMargin(): number {
    return this.control.marginWidth;
  }

  /** What the contents are aligned within. */
  protected contentRoom(): Rect {
    return inset(this.innerBox(), this.control.marginWidth, this.control.marginHeight);
  }

  /** Where the contents are in the window. */
  protected contentBox(): Rect {
    const room = this.contentRoom();
    const { width, height } = this.contents();
    const { levelling, control } = this;
    const y = levelling
      ? control.bounds.y +
        aligned(control.height, levelling.above + levelling.below, XmALIGNMENT_CENTER) +
        levelling.above -
        this.depthOf(levelling.level)
      : room.y + aligned(room.height, height, XmALIGNMENT_CENTER);
    return rect(room.x + aligned(room.width, width, this.side()), y, width, height);
  }

  protected drawLabel(ink: Pixel = this.control.foreground): void {
    const { control } = this;
    const box = this.contentBox();
    const contents = this.contents();
    const inner = this.innerBox();
    const overflows =
      box.width + 2 * control.marginWidth > inner.width ||
      box.height + 2 * control.marginHeight > inner.height;
    const clip = overflows ? inner : control.bounds;
    const image = control.labelType === XmSTRING ? undefined : this.image();
    if (image) this.drawImage(image, moved(contents.image, box.x, box.y), ink, clip);
    const text = moved(contents.text, box.x, box.y);
    if (control.labelType !== XmPIXMAP) this.drawText(this.textLayout(), text, ink, clip);
    this.drawAccelerator(text, ink);
  }

  private drawImage(image: Pixmap, slot: Rect, ink: Pixel, clip: Rect): void {
    const { control } = this;
    const { isSensitive, bottomShadowColor, background } = control;
    const x = slot.x + aligned(slot.width, image.width, XmALIGNMENT_CENTER);
    const y = slot.y + aligned(slot.height, image.height, XmALIGNMENT_CENTER);
    const colors = inkOf(isSensitive ? ink : bottomShadowColor, None, background);
    drawPixmap(control, image, { x, y }, clipped(colors, clip));
    // An insensitive pixmap that is the usual one would otherwise look no different.
    if (isSensitive || image !== control.labelPixmap) return;
    const veil = Object.assign(inkOf(bottomShadowColor), {
      fill_style: FillStippled,
      stipple: halfTone(control.display),
    });
    fill(control, clipped(veil, clip), rect(x, y, image.width, image.height));
  }

  protected acceleratorLayout(): TextLayout | undefined {
    const { acceleratorText, fontList } = this.control;
    return acceleratorText && isInPane(this.control)
      ? new TextLayout(acceleratorText, fontList)
      : undefined;
  }

  /** It starts within the margin at the end, level with the label's first line. */
  private drawAccelerator(label: Rect, ink: Pixel): void {
    const { control } = this;
    const layout = this.acceleratorLayout();
    if (!layout) return;
    const { width, height } = layout;
    const room = inset(this.innerBox(), control.marginWidth, 0);
    const x = isRightToLeft(control)
      ? room.x - ACCELERATOR_GAP - width
      : room.x + room.width + ACCELERATOR_GAP;
    const y =
      control.labelType === XmPIXMAP
        ? room.y + aligned(room.height, height, XmALIGNMENT_CENTER)
        : label.y + this.textLayout().baseline - layout.baseline;
    this.drawText(layout, rect(x, y, width, height), ink, control.bounds);
  }

  /** How far a level is below the top of the contents. */
  private depthOf(level: Level): number {
    const { text, height } = this.contents();
    const { baseline, lastBaseline } = this.textLayout();
    return {
      top: 0,
      bottom: height,
      firstBaseline: text.y + baseline,
      lastBaseline: text.y + lastBaseline,
    }[level];
  }

  /** The alignment, with the beginning on the left. */
  protected side(): number {
    return isRightToLeft(this.control)
      ? XmALIGNMENT_END - this.control.alignment
      : this.control.alignment;
  }

  /** Insensitive text is engraved: dark, over a light copy of itself. */
  private drawText(layout: TextLayout, { x, y, width }: Rect, ink: Pixel, clip: Rect): void {
    const { control } = this;
    const { mnemonic, mnemonicCharSet, alignment } = control;
    const underline = {
      text: layout === this.textLayout() ? characterOfKeysym(mnemonic) : "",
      tag: mnemonicCharSet === XmFONTLIST_DEFAULT_TAG ? null : mnemonicCharSet,
    };
    const draw = (color: Pixel, shift: number, within: Rect): void => {
      const painter = painterOf(control, clipped(inkOf(color), within));
      if (painter)
        layout.draw(
          painter,
          x + shift,
          y + shift,
          width,
          alignment,
          isRightToLeft(control),
          underline,
        );
    };
    if (!control.isSensitive) draw(control.topShadowColor, 1, control.bounds);
    draw(control.isSensitive ? ink : control.bottomShadowColor, 0, clip);
  }
}
