import { rect, type Rect, type Size } from "../../../render/rect.js";
import { outerSize, type Geometry } from "../../../xt/geometry.js";
import {
  XmALIGNMENT_BASELINE_BOTTOM,
  XmALIGNMENT_BASELINE_TOP,
  XmALIGNMENT_CENTER,
  XmALIGNMENT_END,
} from "../../constants.js";
import { XmALIGNMENT_CHILD_BOTTOM, XmALIGNMENT_CHILD_TOP } from "./constants.js";

export type Bordered = Pick<Geometry, "width" | "height" | "borderWidth">;

export interface FrameMetrics {
  readonly shadowThickness: number;
  readonly marginWidth: number;
  readonly marginHeight: number;
}

export interface Title extends Bordered {
  /** XmALIGNMENT_BEGINNING is the left here, whatever the layout direction. */
  readonly side: number;
  readonly spacing: number;
  readonly verticalAlignment: number;
  /** From its top; undefined if it has no text. */
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
}

/** Where the title, the top shadow and what the shadow encloses begin, from the top of the frame. */
interface Heading {
  readonly titleY: number;
  readonly shadowY: number;
  readonly bottom: number;
}

/** How far below the title's top the shadow's top is; negative if it is above. */
function shadowOffset(title: Title, thickness: number): number {
  const { height } = outerSize(title);
  switch (title.verticalAlignment) {
    case XmALIGNMENT_CHILD_TOP:
      return -thickness;
    case XmALIGNMENT_CHILD_BOTTOM:
      return height;
    case XmALIGNMENT_BASELINE_TOP:
      return (title.firstBaseline ?? 0) + title.borderWidth - (thickness >> 1);
    case XmALIGNMENT_BASELINE_BOTTOM:
      return (title.lastBaseline ?? 0) + title.borderWidth - (thickness >> 1);
    default:
      return (height >> 1) - (thickness >> 1);
  }
}

function headingOf({ shadowThickness }: FrameMetrics, title: Title | undefined): Heading {
  if (!title) return { titleY: 0, shadowY: 0, bottom: shadowThickness };
  const offset = shadowOffset(title, shadowThickness);
  const titleY = Math.max(0, -offset);
  const shadowY = Math.max(0, offset);
  const bottom = Math.max(titleY + outerSize(title).height, shadowY + shadowThickness);
  return { titleY, shadowY, bottom };
}

export function sizeOfFrame(
  frame: FrameMetrics,
  title: Title | undefined,
  workArea: Bordered | undefined,
): Size {
  const { shadowThickness, marginWidth, marginHeight } = frame;
  const work = workArea ? outerSize(workArea) : { width: 0, height: 0 };
  const titleWidth = title ? outerSize(title).width + 2 * title.spacing : 0;
  return {
    width: Math.max(1, Math.max(titleWidth, work.width + 2 * marginWidth) + 2 * shadowThickness),
    height: Math.max(
      1,
      headingOf(frame, title).bottom + work.height + 2 * marginHeight + shadowThickness,
    ),
  };
}

export function placeShadow(frame: FrameMetrics, size: Size, title: Title | undefined): Rect {
  const { shadowY } = headingOf(frame, title);
  return rect(0, shadowY, size.width, size.height - shadowY);
}

export function placeTitle(frame: FrameMetrics, size: Size, title: Title): Rect {
  const indent = frame.shadowThickness + title.spacing;
  const borders = 2 * title.borderWidth;
  const width = Math.max(1, Math.min(title.width, size.width - 2 * indent - borders));
  let x = indent;
  if (title.side === XmALIGNMENT_CENTER) x = (size.width >> 1) - (width >> 1) - title.borderWidth;
  if (title.side === XmALIGNMENT_END) x = size.width - indent - width - borders;
  return rect(x, headingOf(frame, title).titleY, width, title.height);
}

export function placeWorkArea(
  frame: FrameMetrics,
  size: Size,
  title: Title | undefined,
  borderWidth: number,
): Rect {
  const x = frame.shadowThickness + frame.marginWidth;
  const y = headingOf(frame, title).bottom + frame.marginHeight;
  const bottom = size.height - frame.shadowThickness - frame.marginHeight;
  return rect(
    x,
    y,
    Math.max(1, size.width - 2 * (x + borderWidth)),
    Math.max(1, bottom - y - 2 * borderWidth),
  );
}
