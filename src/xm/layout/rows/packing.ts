import type { Size } from "../../../render/rect.js";
import { geometryOf, outerSize, type Geometry } from "../../../xt/geometry.js";
import { XmPACK_COLUMN, XmPACK_NONE } from "../../constants.js";

/** How to pack boxes into columns. Rows are the same thing with the axes swapped. */
export interface Packing {
  readonly packing: number;
  readonly numColumns: number;
  readonly spacing: number;
  /** The space from each edge to the boxes. */
  readonly margin: Size;
  /** Which box, if any, goes at the far end of the last column, as Help does in a menu bar. */
  readonly atFarEnd: number;
  /** Whether the last column reaches to the edge. */
  readonly adjustLast: boolean;
  /** Whether the columns are really rows. Those cut down a box that is too long, and are even if out of sight. */
  readonly isAcross: boolean;
}

export interface Packed {
  readonly boxes: Geometry[];
  readonly size: Size;
}

export function swapAxes({ x, y, width, height, borderWidth }: Geometry): Geometry {
  return { x: y, y: x, width: height, height: width, borderWidth };
}

function largest(boxes: readonly Geometry[], measure: (box: Geometry) => number): number {
  return boxes.reduce((most, box) => Math.max(most, measure(box)), 0);
}

/** A side that is free to change is never shorter than this. */
export const LEAST_LENGTH = 16;

/** Fills columns from the top, starting another when one is full. */
function stack(
  boxes: readonly Geometry[],
  rules: Packing,
  height: number,
  border: number,
): Geometry[][] {
  const { spacing, margin } = rules;
  const perColumn =
    rules.packing === XmPACK_COLUMN
      ? Math.ceil(boxes.length / Math.max(1, rules.numColumns))
      : Infinity;
  const limit = rules.packing === XmPACK_COLUMN || !height ? Infinity : height;
  const columns: Geometry[][] = [];
  let y = 0;
  for (const box of boxes) {
    const column = columns.at(-1);
    const length = box.height + 2 * (rules.packing === XmPACK_COLUMN ? border : box.borderWidth);
    if (!column || column.length === perColumn || y + box.height > limit) {
      columns.push([]);
      y = margin.height;
    }
    box.y = y;
    const longest = Math.max(1, limit - 2 * (margin.height + box.borderWidth));
    if (rules.isAcross) box.height = Math.min(box.height, longest);
    columns.at(-1)!.push(box);
    y += length + spacing;
  }
  return columns;
}

/** Packs boxes of their preferred sizes into `room`, in which 0 means as much as they need. */
export function packColumns(preferred: readonly Geometry[], rules: Packing, room: Size): Packed {
  const boxes = preferred.map(geometryOf);
  const { spacing, margin } = rules;
  const right = (box: Geometry): number => box.x + outerSize(box).width;
  const bottom = (box: Geometry): number => box.y + outerSize(box).height;
  if (rules.packing === XmPACK_NONE) {
    const size = { width: largest(boxes, right), height: largest(boxes, bottom) };
    return { boxes, size: { width: room.width || size.width, height: room.height || size.height } };
  }

  if (rules.packing === XmPACK_COLUMN) {
    const cell = {
      width: largest(boxes, (box) => box.width),
      height: largest(boxes, (box) => box.height),
    };
    for (const box of boxes) ({ width: box.width, height: box.height } = cell);
  }
  const border = largest(boxes, (box) => box.borderWidth);
  const last = boxes[rules.atFarEnd];
  const ordered = last ? [...boxes.filter((box) => box !== last), last] : boxes;
  const columns = stack(ordered, rules, room.height, border);
  const isGrid = rules.packing === XmPACK_COLUMN;
  let x = margin.width;
  let edge = margin.width;
  for (const column of columns) {
    const width = largest(column, (box) => box.width);
    const isAdjusted = rules.adjustLast && !rules.isAcross && column === columns.at(-1);
    for (const box of column) {
      box.x = x;
      if (!isAdjusted) box.width = width;
    }
    edge = x + width + 2 * (isGrid ? border : largest(column, (box) => box.borderWidth));
    x = edge + (isGrid ? spacing : margin.width);
  }
  const lowest = largest(boxes, (box) => (isGrid ? box.y + box.height + 2 * border : bottom(box)));
  const size = {
    width: room.width || Math.max(LEAST_LENGTH, edge + margin.width),
    height: room.height || Math.max(margin.height, lowest) + margin.height,
  };
  if (last) last.y = size.height - margin.height - outerSize(last).height;
  for (const box of rules.adjustLast ? (columns.at(-1) ?? []) : []) {
    const reach = size.width - margin.width - box.x - 2 * box.borderWidth;
    if (reach > 0) box.width = reach;
  }
  return { boxes, size };
}
