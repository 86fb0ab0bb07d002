import { rect, type Point, type Rect, type Size } from "../../render/rect.js";
import { outerSize } from "../../xt/geometry.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { XmSHADOW_OUT } from "../constants.js";
import { drawShadow } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import type { RowColumn } from "../layout/row-column.js";
import { CascadeBehavior } from "./cascade-behavior.js";
import { boxOnScreen } from "./menu.js";
import type { OptionMenu } from "./option-menu.js";
import type { Pane } from "./pane.js";
import { over } from "./placement.js";

/** The face of the bar on an option button, for text of a height. */
function barFace(height: number): Size {
  if (height > 13) return { width: height - 6, height: 4 };
  if (height > 9) return { width: height - 5, height: 3 };
  return { width: Math.max(1, height - 4), height: height > 6 ? 2 : 1 };
}

/** The cascade button of an option menu, which shows the choice. */
export class OptionButtonBehavior extends CascadeBehavior {
  /** That of its own font, so that the glyph does not change with the choice's. */
  private lineHeight: number | undefined;

  private get option(): OptionMenu {
    return (this.control.parent as RowColumn).menu as OptionMenu;
  }

  override accessible(): Accessible {
    const caption = String(this.option.label?.labelString ?? "").trim();
    const { name, ...rest } = super.accessible();
    return { ...rest, role: "button", name: `${caption} ${name}`.trim() };
  }

  override placeFor(pane: Pane): Point {
    const { control } = this;
    const choice: RectObj | undefined = pane.home;
    const button = boxOnScreen(control);
    return over(
      button,
      control.highlightThickness + control.shadowThickness,
      choice ? rect(choice.x, choice.y, choice.width, choice.height) : rect(0, 0, 0, button.height),
      outerSize(pane.box),
      control.display.visibleArea(),
      isRightToLeft(control),
    );
  }

  override submenuChanged(): void {
    super.submenuChanged();
    this.option.refresh();
  }

  protected override standardGlyphSize(): Size {
    const side = (this.lineHeight ??= this.textLayout().height) + 2 * this.control.shadowThickness;
    return { width: side, height: side };
  }

  protected override drawStandardGlyph(room: Rect): void {
    const { control } = this;
    const frame = 2 * control.shadowThickness;
    const face = barFace(room.height - frame);
    const [width, height] = [face.width + frame, face.height + frame];
    const x = isRightToLeft(control) ? room.x + room.width - width : room.x;
    const y = room.y + ((room.height - height) >> 1);
    drawShadow(control, rect(x, y, width, height), XmSHADOW_OUT);
  }
}
