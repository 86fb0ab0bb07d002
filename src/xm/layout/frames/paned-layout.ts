import { rect, type Rect, type Size } from "../../../render/rect.js";
import { sum } from "./pane-sizes.js";

/** A paned window's measurements, turned so that its panes are stacked from top to bottom. */
export interface Stack extends Size {
  readonly marginWidth: number;
  readonly marginHeight: number;
  readonly spacing: number;
  readonly sash: Size;
  readonly sashIndent: number;
}

/** What a pane takes up along the stack. */
export interface Extent {
  readonly size: number;
  readonly borderWidth: number;
}

export function stackHeight(stack: Stack, panes: readonly Extent[]): number {
  const own = sum(panes.map(({ size, borderWidth }) => size + 2 * borderWidth));
  return own + stack.spacing * Math.max(0, panes.length - 1) + 2 * stack.marginHeight;
}

export function placePanes(stack: Stack, panes: readonly Extent[]): Rect[] {
  let y = stack.marginHeight;
  return panes.map(({ size, borderWidth }) => {
    const width = Math.max(1, stack.width - 2 * (stack.marginWidth + borderWidth));
    const box = rect(stack.marginWidth, y, width, size);
    y += size + 2 * borderWidth + stack.spacing;
    return box;
  });
}

/** The top of something that is centred in the gap above the pane at `next`. */
function centredInGap({ spacing }: Stack, next: Rect, height: number): number {
  return next.y - spacing + (spacing >> 1) - (height >> 1);
}

export function placeSash(stack: Stack, next: Rect, borderWidth: number): Rect {
  const { sash, sashIndent } = stack;
  const room = stack.width - sash.width - 2 * borderWidth;
  const indent = sashIndent < 0 ? room + sashIndent : sashIndent;
  const x = indent < 0 || indent > room ? 0 : indent;
  const y = centredInGap(stack, next, sash.height) - borderWidth;
  return rect(x, y, sash.width, sash.height);
}

export function placeSeparator(stack: Stack, next: Rect, thickness: number): Rect {
  return rect(0, centredInGap(stack, next, thickness), stack.width, thickness);
}

/** The line that stands for a border while a sash is being dragged. */
export function placeTrackLine(stack: Stack, next: Rect): Rect {
  return rect(0, next.y - (stack.spacing >> 1) - 1, stack.width, 1);
}
