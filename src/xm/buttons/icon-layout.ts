import { rect, type Rect, type Size } from "../../render/rect.js";
import {
  XmIconBottom,
  XmIconLeft,
  XmIconNone,
  XmIconOnly,
  XmIconRight,
  XmIconTop,
} from "../constants.js";

/** What an icon button holds. The icon is undefined if there is no pixmap. */
export interface IconContents {
  readonly placement: number;
  readonly icon: Size | undefined;
  readonly label: Size;
  readonly padding: number;
}

/** Where the icon goes, and the strip in which the label's lines are aligned. */
export interface IconLayout {
  readonly icon?: Rect;
  readonly label?: Rect;
}

export function sizeOfContents({ placement, icon, label, padding }: IconContents): Size {
  if (!icon || placement === XmIconNone) return label;
  if (placement === XmIconOnly) return icon;
  return placement === XmIconTop || placement === XmIconBottom
    ? { width: Math.max(icon.width, label.width), height: icon.height + padding + label.height }
    : { width: icon.width + padding + label.width, height: Math.max(icon.height, label.height) };
}

function centred(start: number, room: number, length: number): number {
  return start + Math.trunc((room - length) / 2);
}

/** The label keeps to its edge of `box`; an icon above or below it is centred in what is left. */
export function placeIconAndLabel(
  box: Rect,
  { placement, icon, label, padding }: IconContents,
): IconLayout {
  const { x, y, width, height } = box;
  const labelAt = (top: number, left: number = x, room: number = width): Rect =>
    rect(left, top, room, label.height);
  const iconAt = (left: number, top: number): Rect | undefined =>
    icon && rect(left, top, icon.width, icon.height);
  const iconWidth = icon?.width ?? 0;
  const iconHeight = icon?.height ?? 0;
  const middleX = centred(x, width, iconWidth);
  const middleY = centred(y, height, iconHeight);
  const labelMiddle = centred(y, height, label.height);
  const besideLabel = label.height + padding;
  const besideIcon = icon ? iconWidth + padding : 0;

  switch (placement) {
    case XmIconTop:
      return {
        icon: iconAt(middleX, centred(y, height - besideLabel, iconHeight)),
        label: labelAt(y + height - label.height),
      };
    case XmIconBottom:
      return {
        icon: iconAt(
          middleX,
          y + height - iconHeight - centred(0, height - besideLabel, iconHeight),
        ),
        label: labelAt(y),
      };
    case XmIconLeft:
      return {
        icon: iconAt(x, middleY),
        label: labelAt(labelMiddle, x + besideIcon, width - besideIcon),
      };
    case XmIconRight:
      return {
        icon: iconAt(x + width - iconWidth, middleY),
        label: labelAt(labelMiddle, x, width - iconWidth),
      };
    case XmIconOnly:
      return { icon: iconAt(middleX, middleY) };
    default:
      return { label: labelAt(labelMiddle) };
  }
}
