import type { Font } from "../../render/fonts/font.js";
import type { Rect } from "../../render/rect.js";
import { XmHORIZONTAL } from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { inkOf, painterOf } from "../drawing/ink.js";
import { VALUE_GAP, type ValueRoom } from "./scale-layout.js";
import type { Span } from "./scroll-bar-layout.js";
import type { Scale } from "./scale.js";

// The number that a scale shows beside its slider.

/** The value with its decimal point moved left. Done on the digits, so that nothing is rounded. */
export function valueText(value: number, decimalPoints: number): string {
  if (decimalPoints <= 0) return String(value);
  const digits = String(Math.abs(value)).padStart(decimalPoints + 1, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, -decimalPoints)}.${digits.slice(-decimalPoints)}`;
}

function fontOf(scale: Scale): Font {
  return scale.fontList.fontFor();
}

/** The room for the longer of the two extremes. As in Motif, there is none for the 0 of "0.5". */
export function valueRoom(scale: Scale): ValueRoom {
  const font = fontOf(scale);
  const widths = [scale.minimum, scale.maximum].map((value) =>
    font.textWidth(valueText(value, scale.decimalPoints).replace(/^0\./, ".")),
  );
  const { ascent, descent } = font;
  return {
    width: Math.max(...widths) + VALUE_GAP,
    height: ascent + descent + VALUE_GAP,
    ascent,
    descent,
  };
}

/** Draws the value in `strip`, level with the middle of the slider. */
export function drawValue(scale: Scale, strip: Rect, { start, length }: Span): void {
  const font = fontOf(scale);
  const text = valueText(scale.value, scale.decimalPoints);
  const width = font.textWidth(text);
  const beside = isRightToLeft(scale) ? strip.x : strip.x + strip.width - VALUE_GAP - width;
  const isHorizontal = scale.orientation === XmHORIZONTAL;
  const x = isHorizontal ? start + Math.trunc((length - width) / 2) : beside;
  const baseline = isHorizontal
    ? strip.y + font.ascent
    : start + (length >> 1) + ((font.ascent - font.descent + 1) >> 1);
  const painter = painterOf(scale, inkOf(scale.foreground));
  if (painter) font.draw(painter, x, baseline, text);
}
