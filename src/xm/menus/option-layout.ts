import type { Size } from "../../render/rect.js";
import { outerSize, type Geometry } from "../../xt/geometry.js";

/** The resources of an option menu that its layout follows. */
export interface OptionRules {
  readonly isVertical: boolean;
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly spacing: number;
}

/** Where an option menu's two parts go, and the size that just holds them. */
export interface OptionLayout {
  readonly label: Geometry | undefined;
  readonly button: Geometry;
  readonly size: Size;
}

/** No option menu is smaller than an empty RowColumn. */
const LEAST_SIDE = 16;

function menuSize(width: number, height: number): Size {
  return { width: Math.max(LEAST_SIDE, width), height: Math.max(LEAST_SIDE, height) };
}

/**
 * Puts the button after the label. The button keeps its size. The label is made as thick as the
 * button, but no thicker than `room` allows, in which 0 means no limit.
 */
export function layOutOption(
  label: Geometry | undefined,
  button: Geometry,
  { isVertical, marginWidth, marginHeight, spacing }: OptionRules,
  room: Size,
): OptionLayout {
  const corner = { x: marginWidth, y: marginHeight };
  const first = label ? outerSize(label) : { width: 0, height: 0 };
  const second = outerSize(button);
  const gap = label ? spacing : 0;
  const within = (length: number, limit: number, margin: number): number =>
    Math.max(1, limit ? Math.min(length, limit - 2 * margin) : length);
  if (isVertical) {
    const width = Math.max(first.width, second.width);
    const y = corner.y + first.height + gap;
    return {
      label: label && { ...label, ...corner, width: within(width, room.width, marginWidth) },
      button: { ...button, ...corner, y },
      size: menuSize(width + 2 * marginWidth, y + second.height + marginHeight),
    };
  }
  const height = Math.max(first.height, second.height);
  const x = corner.x + first.width + gap;
  return {
    label: label && { ...label, ...corner, height: within(height, room.height, marginHeight) },
    button: { ...button, ...corner, x },
    size: menuSize(x + second.width + marginWidth, height + 2 * marginHeight),
  };
}
