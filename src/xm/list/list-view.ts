import { Pixmap } from "../../render/drawable.js";
import {
  frameOf,
  inset,
  intersection,
  isEmpty,
  moved,
  rect,
  boundingBox,
  type Rect,
} from "../../render/rect.js";
import { clip, subtract, type Region } from "../../render/region.js";
import { XmREVERSED_GROUND_COLORS } from "../buttons/constants.js";
import { selectPixelOf } from "../buttons/select-color.js";
import { XmALIGNMENT_BEGINNING, XmSHADOW_IN } from "../constants.js";
import { drawShadow } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import { dashesAlong } from "../drawing/dashes.js";
import { clipped, fill, inkOf, painterOf } from "../drawing/ink.js";
import { TextLayout } from "../strings/text-layout.js";
import type { XmString } from "../strings/xm-string.js";
import { XmADD_MODE } from "./constants.js";
import type { ListLayout } from "./list-layout.js";
import type { List } from "./list.js";
import { IS_IN_VIEW, LAYOUT, SCROLL_OFFSET, SELECTION, TOP_INDEX } from "./members.js";

const DASH_LENGTH = 8;

type Cursor = "solid" | "dashed" | undefined;

/** All that decides how a row looks. */
interface Row {
  readonly item: XmString;
  readonly isSelected: boolean;
  readonly cursor: Cursor;
}

function looksSame(a: Row | undefined, b: Row | undefined): boolean {
  return a?.item === b?.item && a?.isSelected === b?.isSelected && a?.cursor === b?.cursor;
}

/** Each side's dashes start at its top or left end. */
function dashedFrameOf({ x, y, width, height }: Rect, thickness: number): Rect[] {
  const dash = Math.max(DASH_LENGTH, thickness);
  const across = (top: number): Rect[] =>
    dashesAlong(width, dash).map(([at, size]) => rect(x + at, top, size, thickness));
  const down = (left: number, length: number): Rect[] =>
    dashesAlong(length, dash).map(([at, size]) => rect(left, y + at, thickness, size));
  // The bottom has the right corner. The left side runs over it as far as its middle.
  const leftLength = height - (thickness >> 1);
  return [
    ...across(y),
    ...down(x + width - thickness, height - thickness),
    ...subtract(across(y + height - thickness), [rect(x, y, thickness, leftLength)]),
    ...down(x, leftLength),
  ];
}

/** Draws a list, and keeps the screen in step with it by the least painting. */
export class ListView {
  /** What the screen shows, once the exposures that are owed have been drawn. */
  private shown = { top: 0, offset: 0, rows: [] as readonly Row[], outline: undefined as Cursor };

  constructor(private readonly list: List) {}

  /** Copies what has only moved, and marks what is new. */
  update(): void {
    const { list, shown: before } = this;
    const offset = list[SCROLL_OFFSET];
    const top = list[TOP_INDEX];
    const layout = list[LAYOUT];
    const rows = this.rows();
    const outline = this.outline();
    this.shown = { top, offset, rows, outline };
    if (!list.window?.isViewable) return;
    const down = top - before.top;
    const along = offset - before.offset;
    if ((down && along) || ((down || along) && list.backgroundPixmap instanceof Pixmap))
      return list.redraw();
    if (down) this.scrollRows(layout, down);
    // The outline's sides are copied with the rows, which shifts their dashes.
    if (outline !== before.outline || (down && outline === "dashed"))
      this.mark(frameOf(layout.outline, list.highlightThickness));
    if (along) this.scrollSideways(layout, isRightToLeft(list) ? along : -along);
    for (let row = 0; row < Math.max(rows.length, before.rows.length); row++) {
      const is = rows[row];
      const was = before.rows[row + down];
      if (!looksSame(is, was) || (along && is?.cursor)) this.mark([layout.reachOf(row)]);
    }
  }

  draw(region: Region): void {
    const { list } = this;
    const layout = list[LAYOUT];
    drawShadow(list, list.bounds, XmSHADOW_IN);
    const rows = this.rows();
    rows.forEach((look, row) => {
      if (clip(region, layout.reachOf(row)).length === 0) return;
      const isLast = row === rows.length - 1;
      if (look.isSelected)
        fill(
          list,
          clipped(inkOf(selectPixelOf(list)), layout.area),
          layout.selectionBox(row, isLast),
        );
      this.drawText(look, layout.rowBox(row), layout.textBox(row, isLast));
    });
    const row = list[SELECTION].cursor - list[TOP_INDEX];
    if (list.isHighlighted) this.drawCursor(rows[row] ? layout.cursorBox(row) : layout.outline);
  }

  private rows(): Row[] {
    const { items, visibleItemCount } = this.list;
    const selection = this.list[SELECTION];
    const top = this.list[TOP_INDEX];
    return items.slice(top, top + visibleItemCount).map((item, row) => ({
      item,
      isSelected: selection.has(top + row),
      cursor: top + row === selection.cursor ? this.cursor() : undefined,
    }));
  }

  private cursor(): Cursor {
    const { isHighlighted, selectionMode } = this.list;
    if (!isHighlighted) return undefined;
    return selectionMode === XmADD_MODE ? "dashed" : "solid";
  }

  private outline(): Cursor {
    return this.list[IS_IN_VIEW](this.list[SELECTION].cursor) ? undefined : this.cursor();
  }

  private drawText({ item, isSelected }: Row, box: Rect, area: Rect): void {
    const { list } = this;
    const text = new TextLayout(item, list.fontList);
    const isMirrored = isRightToLeft(list);
    const x = box.x + (isMirrored ? list[SCROLL_OFFSET] : -list[SCROLL_OFFSET]);
    const y = box.y + ((box.height - text.height) >> 1);
    const draw = (color: number, shift: number): void => {
      const painter = painterOf(list, clipped(inkOf(color), area));
      if (painter)
        text.draw(painter, x + shift, y + shift, box.width, XmALIGNMENT_BEGINNING, isMirrored);
    };
    const isReversed = isSelected && list.selectColor === XmREVERSED_GROUND_COLORS;
    if (list.isSensitive) return draw(isReversed ? list.background : list.foreground, 0);
    draw(list.topShadowColor, 1);
    draw(list.bottomShadowColor, 0);
  }

  private drawCursor(box: Rect): void {
    const { list } = this;
    const { highlightThickness: thickness } = list;
    if (thickness === 0) return;
    const ink = inkOf(list.highlightColor, list.highlightPixmap, list.background);
    const inside = inset(list.bounds, list.shadowThickness);
    const isDashed = this.cursor() === "dashed";
    fill(
      list,
      clipped(isDashed ? inkOf(list.background) : ink, inside),
      ...frameOf(box, thickness),
    );
    if (isDashed) fill(list, clipped(ink, inside), ...dashedFrameOf(box, thickness));
  }

  private scrollRows(layout: ListLayout, down: number): void {
    const inside = inset(this.list.bounds, this.list.shadowThickness);
    const count = this.list.visibleItemCount - Math.abs(down);
    if (count <= 0) return this.mark([inside]);
    const first = Math.max(0, -down);
    const { y, height } = boundingBox([layout.rowBox(first), layout.rowBox(first + count - 1)]);
    // The first and last lines may show something of the rows beyond.
    this.copyInto(rect(inside.x, y + 1, inside.width, height - 2), inside, 0, -down * layout.pitch);
  }

  private scrollSideways({ area }: ListLayout, dx: number): void {
    this.copyInto(intersection(area, moved(area, dx, 0)), area, dx, 0);
  }

  /** Fills `kept` with pixels that move by `dx` and `dy`, and marks the rest of `whole`. */
  private copyInto(kept: Rect, whole: Rect, dx: number, dy: number): void {
    if (isEmpty(kept)) return this.mark([whole]);
    const { display, window } = this.list;
    if (!window) return;
    display.damage.scroll(window, boundingBox([kept, moved(kept, -dx, -dy)]), { x: dx, y: dy });
    this.mark(subtract([whole], [kept]));
  }

  private mark(areas: readonly Rect[]): void {
    const { display, window } = this.list;
    if (!window) return;
    for (const { x, y, width, height } of areas)
      display.damage.add(window, rect(x, y, width, height));
  }
}
