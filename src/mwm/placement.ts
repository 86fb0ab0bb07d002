import { clamp } from "../render/numbers.js";
import { rect, type Point, type Rect, type Size } from "../render/rect.js";
import { NorthWestGravity, SouthEastGravity } from "../xlib/constants.js";
import type { Edges, Extents } from "./frame-layout.js";

export interface IconPlacement {
  readonly isByRows: boolean;
  readonly isFromRight: boolean;
  readonly isFromBottom: boolean;
  readonly isTight: boolean;
}

/** How much of a frame always stays in view, to be dragged back by. */
const GRIP = 32;
const CASCADE_STEP = 24;
const ICON_GAP = 6;

/** Moved as little as will bring it within `area`. If it is too large, its top left shows. */
export function keptWithin(box: Rect, area: Rect): Rect {
  return {
    ...box,
    x: clamp(box.x, area.x, area.x + area.width - box.width),
    y: clamp(box.y, area.y, area.y + area.height - box.height),
  };
}

/** Moved as little as will leave some of its top edge within `area`. */
export function keptInReach(box: Rect, area: Rect): Rect {
  const across = Math.min(GRIP, box.width);
  const down = Math.min(GRIP, box.height);
  return {
    ...box,
    x: clamp(box.x, area.x + across - box.width, area.x + area.width - across),
    y: clamp(box.y, area.y, area.y + area.height - down),
  };
}

export function centeredOver({ width, height }: Size, other: Rect): Rect {
  const x = other.x + ((other.width - width) >> 1);
  const y = other.y + ((other.height - height) >> 1);
  return rect(x, y, width, height);
}

/** The first place down the diagonal of `area` where no window has its corner. */
export function cascaded({ width, height }: Size, area: Rect, taken: readonly Point[]): Rect {
  for (let offset = CASCADE_STEP; ; offset += CASCADE_STEP) {
    const box = rect(area.x + offset, area.y + offset, width, height);
    if (!taken.some(({ x, y }) => x === box.x && y === box.y)) return box;
  }
}

/** The corner of the screen that a geometry such as `-0+0` measures from, if it has a position. */
export function gravityOfGeometry(geometry: string | null): number | undefined {
  const [, across, down] = /([-+])[-+]?\d+([-+])/.exec(geometry ?? "") ?? [];
  return across ? NorthWestGravity + (across === "-" ? 2 : 0) + (down === "-" ? 6 : 0) : undefined;
}

/** How far a client must move for its frame to have the reference point that it had. */
export function gravityShift(gravity: number, { top, side }: Extents): Point {
  if (gravity < NorthWestGravity || gravity > SouthEastGravity) return { x: 0, y: 0 };
  // The nine gravities go by rows, from north-west to south-east.
  const at = gravity - NorthWestGravity;
  const shift = (third: number, before: number, after: number): number => {
    if (third === 0) return before;
    return third === 1 ? (before - after) >> 1 : -after;
  };
  return { x: shift(at % 3, side, side), y: shift(Math.floor(at / 3), top, side) };
}

/** `box` with some of its edges dragged, as far as `allowed` agrees. The others stay where they are. */
export function resized(
  box: Rect,
  edges: Edges,
  distance: Point,
  allowed: (size: Size) => Size,
): Rect {
  const { width, height } = allowed({
    width: box.width + edges.x * distance.x,
    height: box.height + edges.y * distance.y,
  });
  return rect(
    edges.x < 0 ? box.x + box.width - width : box.x,
    edges.y < 0 ? box.y + box.height - height : box.y,
    width,
    height,
  );
}

/** The place for an icon, counting from 0. When the area is full, the places repeat. */
export function iconSlot(index: number, size: Size, area: Rect, placement: IconPlacement): Rect {
  const gap = placement.isTight ? 0 : ICON_GAP;
  const count = (room: number, length: number): number =>
    Math.max(1, Math.floor((room + gap) / (length + gap)));
  const columns = count(area.width, size.width);
  const rows = count(area.height, size.height);
  const column = (placement.isByRows ? index : Math.floor(index / rows)) % columns;
  const row = (placement.isByRows ? Math.floor(index / columns) : index) % rows;
  const x = column * (size.width + gap);
  const y = row * (size.height + gap);
  return rect(
    area.x + (placement.isFromRight ? area.width - size.width - x : x),
    area.y + (placement.isFromBottom ? area.height - size.height - y : y),
    size.width,
    size.height,
  );
}
