import { rect, type Rect, type Size } from "../../render/rect.js";
import { resource, type Resources } from "../../xt/resources/resource.js";
import { enumeration } from "../../xt/resources/types.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import {
  XmHORIZONTAL,
  XmSHADOW_ETCHED_IN,
  XmSHADOW_ETCHED_OUT,
  XmSHADOW_IN,
  XmSHADOW_OUT,
} from "../constants.js";
import type { Behavior, Control } from "../core/behavior.js";
import { isInMenu } from "../core/in-menu.js";
import { bottomShadowInk, drawShadow, hasChanged, topShadowInk } from "../core/visuals.js";
import { dashesAlong } from "../drawing/dashes.js";
import { fill, inkOf } from "../drawing/ink.js";
import { orientation } from "../types.js";
import { horizontalDimension } from "../units.js";
import * as Line from "./constants.js";
import { passiveResources } from "./label-resources.js";

const DASH_LENGTH = 4;
const THIN_DASH_LENGTH = 5;

const separatorType = enumeration("SeparatorType", {
  no_line: Line.XmNO_LINE,
  single_line: Line.XmSINGLE_LINE,
  double_line: Line.XmDOUBLE_LINE,
  single_dashed_line: Line.XmSINGLE_DASHED_LINE,
  double_dashed_line: Line.XmDOUBLE_DASHED_LINE,
  shadow_etched_in: XmSHADOW_ETCHED_IN,
  shadow_etched_out: XmSHADOW_ETCHED_OUT,
  shadow_etched_in_dash: Line.XmSHADOW_ETCHED_IN_DASH,
  shadow_etched_out_dash: Line.XmSHADOW_ETCHED_OUT_DASH,
});

export const separatorResources = {
  ...passiveResources,
  shadowThickness: resource("ShadowThickness", horizontalDimension, 2),
  margin: resource("Margin", horizontalDimension, 0),
  orientation: resource("Orientation", orientation, XmHORIZONTAL),
  separatorType: resource("SeparatorType", separatorType, XmSHADOW_ETCHED_IN),
};

type SeparatorControl = Control & Resources<typeof separatorResources>;

export class SeparatorBehavior implements Behavior {
  constructor(protected readonly control: SeparatorControl) {}

  /** The side that the line runs along. */
  get length(): "width" | "height" {
    return this.control.orientation === XmHORIZONTAL ? "width" : "height";
  }

  initialize(): void {
    const { control } = this;
    if (isInMenu(control)) Object.assign(control, { highlightThickness: 0 });
    const { width, height } = this.naturalSize();
    control.width ||= width;
    control.height ||= height;
  }

  setValues(old: SeparatorControl, given: Given): boolean {
    const { control } = this;
    const across = control.orientation === XmHORIZONTAL ? "height" : "width";
    const hasNewLine = hasChanged(control, old, [
      "separatorType",
      "shadowThickness",
      "highlightThickness",
      "orientation",
    ]);
    if (!control[across] || (hasNewLine && !given.has(across)))
      control[across] = this.naturalSize()[across];
    return hasNewLine || control.margin !== old.margin;
  }

  preferredSize(): Partial<Size> {
    return {};
  }

  draw(): void {
    const { control } = this;
    const { separatorType: type, shadowThickness, margin, shadowBox: box } = control;
    const isHorizontal = control.orientation === XmHORIZONTAL;
    const [length, breadth] = isHorizontal ? [box.width, box.height] : [box.height, box.width];
    /** A piece of the line: `offset` is from its middle, across it. */
    const piece = ([start, size]: [number, number], offset: number, thickness: number): Rect => {
      const along = margin + start;
      const across = (breadth >> 1) + offset;
      return isHorizontal
        ? rect(box.x + along, box.y + across, size, thickness)
        : rect(box.x + across, box.y + along, thickness, size);
    };
    if (type < XmSHADOW_ETCHED_IN) {
      const dashes = dashesAlong(
        length - 2 * margin,
        type >= Line.XmSINGLE_DASHED_LINE ? DASH_LENGTH : Infinity,
      );
      for (const offset of lineOffsets(type))
        for (const dash of dashes) fill(control, inkOf(control.foreground), piece(dash, offset, 1));
      return;
    }
    const half = shadowThickness >> 1;
    const isSunken = type === XmSHADOW_ETCHED_IN || type === Line.XmSHADOW_ETCHED_IN_DASH;
    const inks = isSunken
      ? [bottomShadowInk(control), topShadowInk(control)]
      : [topShadowInk(control), bottomShadowInk(control)];
    const dashLength = type > XmSHADOW_ETCHED_OUT ? 6 * half || THIN_DASH_LENGTH : Infinity;
    for (const dash of shadowThickness ? dashesAlong(length - 2 * margin, dashLength) : []) {
      if (half === 0) fill(control, inks[0]!, piece(dash, 0, 1));
      else if (half > 1)
        drawShadow(
          control,
          piece(dash, -half, 2 * half),
          isSunken ? XmSHADOW_IN : XmSHADOW_OUT,
          half,
        );
      else inks.forEach((ink, line) => fill(control, ink, piece(dash, line - 1, 1)));
    }
  }

  accessible(): Accessible | undefined {
    const { separatorType: type, orientation } = this.control;
    return type === Line.XmNO_LINE
      ? undefined
      : {
          role: "separator",
          states: { orientation: orientation === XmHORIZONTAL ? "horizontal" : "vertical" },
        };
  }

  private naturalSize(): Size {
    const { separatorType: type, shadowThickness, highlightThickness, orientation } = this.control;
    const thickness = type >= XmSHADOW_ETCHED_IN ? shadowThickness : linesThickness(type);
    const length = 2 + 2 * highlightThickness;
    const breadth = Math.max(1, thickness + 2 * highlightThickness);
    return orientation === XmHORIZONTAL
      ? { width: length, height: breadth }
      : { width: breadth, height: length };
  }
}

/** Where the plain lines of a separator lie, from its middle. */
function lineOffsets(type: number): number[] {
  if (type === Line.XmNO_LINE) return [];
  const isSingle = type === Line.XmSINGLE_LINE || type === Line.XmSINGLE_DASHED_LINE;
  return isSingle ? [0] : [-1, 1];
}

/** Each plain line has a blank pixel on either side. */
function linesThickness(type: number): number {
  const { length } = lineOffsets(type);
  return length && 2 * length + 1;
}
