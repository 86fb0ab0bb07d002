import { rect, type Point, type Rect, type Size } from "../../render/rect.js";
import { outerSize } from "../../xt/geometry.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given } from "../../xt/widgets/widget.js";
import { XmALIGNMENT_CENTER, XmSHADOW_OUT } from "../constants.js";
import { drawShadow, hasChanged } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import { CascadeBehavior, type CascadeControl } from "./cascade-behavior.js";
import type { Menu } from "./menu.js";
import { boxOnScreen, menuOf } from "./entries.js";
import { submenuOf } from "./openers.js";
import type { OptionMenu } from "./option-menu.js";
import type { Pane } from "./pane.js";
import { over } from "./placement.js";
import { pathOf } from "../../xt/names.js";

/** The face of the bar on an option button, for text of a height. */
function barFace(height: number): Size {
  if (height > 13) return { width: height - 6, height: 4 };
  if (height > 9) return { width: height - 5, height: 3 };
  return { width: Math.max(1, height - 4), height: height > 6 ? 2 : 1 };
}

/** The greatest width and height in a pane, where a cascade button stands for the entries of its own. */
function largestEntry(pane: Menu, seen = new Set<Menu>()): Size {
  const size = { width: 0, height: 0 };
  if (seen.has(pane)) return size;
  seen.add(pane);
  for (const child of pane.box.managedChildren) {
    const submenu = submenuOf(child);
    const { width, height } = submenu ? largestEntry(submenu, seen) : child;
    size.width = Math.max(size.width, width);
    size.height = Math.max(size.height, height);
  }
  return size;
}

/** The cascade button of an option menu, which shows the choice. */
export class OptionButtonBehavior extends CascadeBehavior {
  /** The height of a line in the button's own font, so that the glyph does not change with the choice's. */
  private lineHeight: number | undefined;
  /** Fixed when the button first has a pane. */
  private glyphSide: number | undefined;

  private get option(): OptionMenu {
    const option = menuOf(this.control.parent)?.asOption;
    if (!option) throw new TypeError(`${pathOf(this.control)} is not in an option menu`);
    return option;
  }

  override accessible(): Accessible {
    const caption = String(this.option.label?.labelString ?? "").trim();
    const { name, ...rest } = super.accessible();
    return { ...rest, role: "button", name: `${caption} ${name}`.trim() };
  }

  override placeFor(pane: Pane): Point {
    const { control } = this;
    const choice: RectObj | undefined = pane.startEntry;
    const button = boxOnScreen(control);
    const shadow = pane.box.shadowThickness;
    return over(
      button,
      control.highlightThickness + shadow,
      choice
        ? rect(choice.x, choice.y, choice.width, choice.height)
        : rect(shadow, 0, 0, button.height),
      outerSize(pane.box),
      control.display.visibleArea(),
      isRightToLeft(control),
    );
  }

  override initialize(given: Given): void {
    const { control } = this;
    const hasHeight = control.height > 0;
    control.alignment = XmALIGNMENT_CENTER;
    super.initialize(given);
    this.lineHeight = this.textLayout().height;
    if (!this.submenu) return;
    this.makeRoom(undefined, given);
    this.padFor(control.height);
    control.width = this.naturalSize().width;
    if (!hasHeight) control.height = this.naturalSize().height;
  }

  override setValues(old: CascadeControl, given: Given): boolean {
    const { control } = this;
    control.recomputeSize = false;
    if (hasChanged(control, old, ["highlightThickness", "shadowThickness", "marginHeight"]))
      this.padFor(this.option.paddingHeight);
    return super.setValues(old, given);
  }

  /** The size that has room for the largest entry. Undefined if there is no pane. */
  fittedSize(): Size | undefined {
    const { submenu, control } = this;
    if (!submenu) return undefined;
    const { width, height } = largestEntry(submenu);
    const frame = 2 * control.highlightThickness;
    const trim = 2 * submenu.box.shadowThickness + control.shadowThickness - 2;
    return {
      width: Math.max(1, width + trim + control.marginRight + frame),
      height: Math.max(1, height + control.marginTop + control.marginBottom + frame),
    };
  }

  /** Makes the margins up to what the glyph needs, in a button that would otherwise have this height. */
  padFor(height: number): void {
    const { highlightThickness, shadowThickness, marginHeight } = this.control;
    const glyph = this.glyphSize();
    const frame = 2 * (highlightThickness + shadowThickness + marginHeight);
    if (glyph) this.padBy(glyph.height + frame - height);
  }

  override preferredSize(): Partial<Size> {
    const { width, height } = this.control;
    return { width, height };
  }

  override submenuChanged(): void {
    super.submenuChanged();
    this.option.refresh();
  }

  /** The choice comes and goes, so the margins follow the button's height instead: see `padFor`. */
  protected override makeHeadroom(): void {}

  protected override standardGlyphSize(): Size | undefined {
    if (!this.submenu || this.lineHeight === undefined) return undefined;
    const side = (this.glyphSide ??= this.lineHeight + 2 * this.control.shadowThickness);
    return { width: side, height: side };
  }

  protected override drawStandardGlyph(room: Rect): void {
    const { control } = this;
    const frame = 2 * control.shadowThickness;
    const face = barFace(room.height - frame);
    const width = face.width + frame;
    const height = face.height + frame;
    const x = isRightToLeft(control) ? room.x + room.width - width : room.x;
    const y = room.y + ((room.height - height) >> 1);
    drawShadow(control, rect(x, y, width, height), XmSHADOW_OUT);
  }
}
