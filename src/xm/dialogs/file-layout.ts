import { rect, type Rect } from "../../render/rect.js";

// Last touches to the two columns of a file selection box, once they have been laid out as rows.

/** Gives the box on the left whatever the one on the right has beyond `width`. */
export function withSurplusOnLeft(left: Rect, right: Rect, width: number): [Rect, Rect] {
  const surplus = Math.max(0, right.width - width);
  return [
    { ...left, width: left.width + surplus },
    { ...right, x: right.x + surplus, width: right.width - surplus },
  ];
}

/** Takes room for the filter's field and a label from the top of a column, and leaves the rest to the list. */
export function dividedColumn(
  { x, y, width, height }: Rect,
  fieldHeight: number,
  gap: number,
  labelHeight: number,
): [field: Rect, label: Rect, list: Rect] {
  const taken = fieldHeight + gap + labelHeight;
  return [
    rect(x, y, width, fieldHeight),
    rect(x, y + fieldHeight + gap, width, labelHeight),
    rect(x, y + taken, width, height - taken),
  ];
}
