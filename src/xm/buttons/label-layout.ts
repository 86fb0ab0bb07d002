import { rect, type Rect, type Size } from "../../render/rect.js";
import { XmALIGNMENT_CENTER, XmALIGNMENT_END } from "../constants.js";
import { XmPIXMAP_BOTTOM, XmPIXMAP_LEFT, XmPIXMAP_TOP } from "./constants.js";

/** A label's pixmap and text, placed within a box that just holds both. */
export interface LabelContents extends Size {
  readonly image: Rect;
  readonly text: Rect;
}

export const NOTHING: Size = { width: 0, height: 0 };

/** Where something `length` long starts in `room`. `side` is an alignment, with the beginning on the left. */
export function aligned(room: number, length: number, side: number): number {
  if (side === XmALIGNMENT_CENTER) return Math.trunc((room - length) / 2);
  return side === XmALIGNMENT_END ? room - length : 0;
}

export function arrangeContents(
  image: Size,
  text: Size,
  placement: number,
  gap: number,
  side: number,
): LabelContents {
  const padding = image.width > 0 && text.width > 0 ? gap : 0;
  if (placement === XmPIXMAP_TOP || placement === XmPIXMAP_BOTTOM) {
    const width = Math.max(image.width, text.width);
    const at = (part: Size, y: number): Rect =>
      rect(aligned(width, part.width, side), y, part.width, part.height);
    const isImageFirst = placement === XmPIXMAP_TOP;
    return {
      width,
      height: image.height + padding + text.height,
      image: at(image, isImageFirst ? 0 : text.height + padding),
      text: at(text, isImageFirst ? image.height + padding : 0),
    };
  }
  const height = Math.max(image.height, text.height);
  const at = (part: Size, x: number): Rect =>
    rect(x, aligned(height, part.height, XmALIGNMENT_CENTER), part.width, part.height);
  const isImageFirst = placement === XmPIXMAP_LEFT;
  return {
    width: image.width + padding + text.width,
    height,
    image: at(image, isImageFirst ? 0 : text.width + padding),
    text: at(text, isImageFirst ? image.width + padding : 0),
  };
}
