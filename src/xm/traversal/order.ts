import { rect, transposed, type Rect } from "../../render/rect.js";
import { outerSize } from "../../xt/geometry.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import { Shell } from "../../xt/widgets/shell.js";

function boxInShell(widget: RectObj): Rect {
  let x = widget.x;
  let y = widget.y;
  for (
    let outer = widget.parent;
    outer instanceof RectObj && !(outer instanceof Shell);
    outer = outer.parent
  ) {
    x += outer.x + outer.borderWidth;
    y += outer.y + outer.borderWidth;
  }
  const { width, height } = outerSize(widget);
  return rect(x, y, width, height);
}

function mirrored(box: Rect): Rect {
  return { ...box, x: -box.x - box.width };
}

/** Whether two boxes belong to one row: the middle of either is level with the other. */
function areLevel(a: Rect, b: Rect): boolean {
  const holdsMiddle = (box: Rect, other: Rect): boolean =>
    Math.abs(2 * (box.y - other.y) + box.height - other.height) < box.height;
  return holdsMiddle(a, b) || holdsMiddle(b, a);
}

/** The items as one reads them: row by row, or for `byColumn` down each column in turn. */
export function inReadingOrder<T extends RectObj>(
  items: readonly T[],
  isRightToLeft: boolean,
  byColumn: boolean = false,
): T[] {
  const placed = items.map((item) => {
    const box = boxInShell(item);
    const facing = isRightToLeft ? mirrored(box) : box;
    return { item, box: byColumn ? transposed(facing) : facing };
  });
  placed.sort((a, b) => a.box.y - b.box.y || a.box.x - b.box.x);
  const rows: (typeof placed)[] = [];
  for (const entry of placed) {
    const row = rows.at(-1);
    if (row && areLevel(row[0]!.box, entry.box) && areLevel(row.at(-1)!.box, entry.box))
      row.push(entry);
    else rows.push([entry]);
  }
  return rows.flatMap((row) => row.sort((a, b) => a.box.x - b.box.x).map(({ item }) => item));
}
