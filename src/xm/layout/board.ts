import { overlaps, rect, type Rect, type Size } from "../../render/rect.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  differences,
  geometryOf,
  negotiate,
  outerSize,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { resource } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import { XmRESIZE_ANY, XmRESIZE_GROW, XmRESIZE_NONE } from "../constants.js";
import type { Manager } from "../core/manager.js";
import { horizontalDimension, verticalDimension } from "../units.js";
import { placeChild } from "./place-child.js";

// The layout that XmBulletinBoard and XmDrawingArea share: children stay where they are put.

const resizePolicy = enumeration("ResizePolicy", {
  resize_none: XmRESIZE_NONE,
  resize_grow: XmRESIZE_GROW,
  resize_any: XmRESIZE_ANY,
});

export const boardResources = {
  marginWidth: resource("MarginWidth", horizontalDimension, 10),
  marginHeight: resource("MarginHeight", verticalDimension, 10),
  resizePolicy: resource("ResizePolicy", resizePolicy, XmRESIZE_ANY),
};

export interface Board extends Manager {
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly resizePolicy: number;
}

/** The length of a side that nothing else gives any. */
const EMPTY_LENGTH = 10;

function outerBox(geometry: Geometry): Rect {
  const { width, height } = outerSize(geometry);
  return rect(geometry.x, geometry.y, width, height);
}

function sizeAround(board: Board, children: readonly Geometry[]): Size {
  let right = 0;
  let bottom = 0;
  for (const { x, y, width, height } of children.map(outerBox)) {
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  const { marginWidth, marginHeight, shadowThickness } = board;
  return {
    width: right + marginWidth + shadowThickness || EMPTY_LENGTH,
    height: bottom + marginHeight + shadowThickness || EMPTY_LENGTH,
  };
}

/** The size that the resize policy lets the board take when its contents need `needed`. */
function sizeByPolicy(board: Board, needed: Size): Size {
  const { width, height, resizePolicy: policy } = board;
  if (policy === XmRESIZE_NONE) return { width: width || 1, height: height || 1 };
  if (policy === XmRESIZE_ANY) return needed;
  return { width: Math.max(width, needed.width), height: Math.max(height, needed.height) };
}

function neededSize(board: Board): Size {
  return sizeByPolicy(board, sizeAround(board, board.managedChildren));
}

/** The answer to a parent's query. A side that it already has holds until it is on the screen. */
export function preferredBoardSize(board: Board): Size {
  const { width, height, window } = board;
  if (board.resizePolicy === XmRESIZE_NONE) return { width, height };
  const around = sizeAround(board, board.managedChildren);
  const wouldShrink = around.width < width || around.height < height;
  const needed = board.resizePolicy === XmRESIZE_GROW && wouldShrink ? { width, height } : around;
  return window ? needed : { width: width || needed.width, height: height || needed.height };
}

/** For `setValues`: new margins move the children and ask for a size to match, whatever the policy. */
export function followMargins(board: Board, old: Board): void {
  if (
    !board.window ||
    (board.marginWidth === old.marginWidth && board.marginHeight === old.marginHeight)
  )
    return;
  keepOutOfMargins(board);
  Object.assign(board, sizeAround(board, board.managedChildren));
}

function keepOutOfMargins({ managedChildren, marginWidth, marginHeight }: Board): void {
  for (const child of managedChildren) {
    const x = marginWidth && Math.max(child.x, marginWidth);
    const y = marginHeight && Math.max(child.y, marginHeight);
    const place = differences(child, { x: x || child.x, y: y || child.y });
    if (place) placeChild(child, place);
  }
}

export function layOutBoard(board: Board): void {
  keepOutOfMargins(board);
  // A size that was given holds until the board is on the screen.
  const isSizeGiven = !board.window && board.width > 0 && board.height > 0;
  if (!isSizeGiven && board.resizePolicy !== XmRESIZE_NONE) negotiate(board, neededSize(board));
}

export function answerBoardChild(
  board: Board,
  child: RectObj,
  request: Partial<Geometry>,
  isQueryOnly: boolean,
  allowsOverlap: boolean,
): GeometryAnswer {
  const asked = { ...geometryOf(child), ...request };
  const { marginWidth, marginHeight } = board;
  const wanted = {
    ...asked,
    x: marginWidth && request.x !== undefined ? Math.max(asked.x, marginWidth) : asked.x,
    y: marginHeight && request.y !== undefined ? Math.max(asked.y, marginHeight) : asked.y,
  };
  const others = board.managedChildren.filter((other) => other !== child);
  if (!allowsOverlap && others.some((other) => overlaps(outerBox(other), outerBox(wanted))))
    return XtGeometryNo;
  if (wanted.x !== asked.x || wanted.y !== asked.y) return wanted;

  const needed = sizeAround(board, [...others, wanted]);
  const own = sizeAround(board, [wanted]);
  const fitsIn = ({ width = board.width, height = board.height }: Partial<Size>): boolean =>
    own.width <= width && own.height <= height;
  const size = sizeByPolicy(board, needed);
  if (size.width === board.width && size.height === board.height)
    return fitsIn(size) ? XtGeometryYes : XtGeometryNo;
  const answer = requestGeometry(board, size, isQueryOnly);
  if (answer === XtGeometryYes || answer === XtGeometryDone) return XtGeometryYes;
  if (answer === XtGeometryNo || !fitsIn(answer))
    return fitsIn(board) ? XtGeometryYes : XtGeometryNo;
  if (!isQueryOnly) requestGeometry(board, answer);
  return XtGeometryYes;
}
