import type { Size } from "../../render/rect.js";
import { XmRESIZE_GROW, XmRESIZE_NONE } from "../constants.js";
import { leastHeight, naturalHeight, naturalWidth, type Margins, type Row } from "./row-layout.js";

// The size that a dialog box asks for, by its resize policy.

interface Box extends Size, Margins {
  readonly resizePolicy: number;
  /** Present once it is realized. */
  readonly window: object | null;
}

/** The size for a new set of children, or in answer to a query. One that was given holds until realizing. */
export function sizeByPolicy(
  box: Box,
  rows: readonly Row<unknown>[],
  intendedWidth?: number,
): Size {
  const choose = (present: number, wanted: number): number => {
    if (!box.window || box.resizePolicy === XmRESIZE_NONE) return present || wanted;
    return box.resizePolicy === XmRESIZE_GROW ? Math.max(present, wanted) : wanted;
  };
  const width = choose(box.width, naturalWidth(rows, box));
  const height = choose(box.height, naturalHeight(rows, intendedWidth ?? width, box));
  return { width, height: Math.max(height, leastHeight(rows, width, box)) };
}

/** The size when the same children need other sizes. A box that may only grow squeezes its list or work area first. */
export function sizeAtChange(box: Box, rows: readonly Row<unknown>[]): Size {
  const { width, height } = sizeByPolicy(box, rows);
  if (!box.window || box.resizePolicy !== XmRESIZE_GROW) return { width, height };
  return { width, height: Math.max(box.height, leastHeight(rows, width, box)) };
}
