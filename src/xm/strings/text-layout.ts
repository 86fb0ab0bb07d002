import type { Font } from "../../render/fonts/font.js";
import type { Painter } from "../../render/painter.js";
import { rect, type Size } from "../../render/rect.js";
import * as Xm from "../constants.js";
import type { XmFontList } from "./font-list.js";
import type { XmString } from "./xm-string.js";

interface Segment {
  readonly text: string;
  readonly tag: string;
  readonly font: Font;
  readonly width: number;
  /** Undefined where the string leaves the direction to the widget. */
  readonly isRightToLeft: boolean | undefined;
}

interface Line {
  readonly segments: Segment[];
  width: number;
  ascent: number;
  descent: number;
}

/** Where a segment goes: the start of its baseline, and its text in the order of drawing. */
export type SegmentVisitor = (segment: Segment, x: number, y: number, shown: string) => void;

/** Scripts that a canvas lays out from right to left by itself. */
const RIGHT_TO_LEFT_SCRIPT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/;

function reversed(text: string): string {
  return RIGHT_TO_LEFT_SCRIPT.test(text)
    ? text
    : (text.match(/\P{M}\p{M}*/gu) ?? []).reverse().join("");
}

function linesOf(string: XmString, fonts: XmFontList): Line[] {
  const lines: Line[] = [{ segments: [], width: 0, ascent: 0, descent: 0 }];
  let isRightToLeft: boolean | undefined;
  for (const component of string.components) {
    const line = lines.at(-1)!;
    if (component.type === Xm.XmSTRING_COMPONENT_SEPARATOR) {
      lines.push({ segments: [], width: 0, ascent: 0, descent: 0 });
    } else if (component.type === Xm.XmSTRING_COMPONENT_DIRECTION) {
      isRightToLeft =
        component.direction === Xm.XmSTRING_DIRECTION_DEFAULT
          ? undefined
          : component.direction === Xm.XmSTRING_DIRECTION_R_TO_L;
    } else if (component.type === Xm.XmSTRING_COMPONENT_TEXT && component.text) {
      const font = fonts.fontFor(component.tag);
      // Slanted ink may reach past the advance at either end.
      const ink = font.extents(component.text);
      const width = Math.max(ink.width, ink.rbearing - ink.lbearing);
      line.segments.push({ text: component.text, tag: component.tag, font, width, isRightToLeft });
      line.width += width;
      line.ascent = Math.max(line.ascent, font.ascent);
      line.descent = Math.max(line.descent, font.descent);
    }
  }
  if (lines.length === 1) return lines;
  // An empty line is as tall as the one before it.
  let previous: Pick<Line, "ascent" | "descent"> = fonts.fontFor();
  for (const line of lines) {
    if (line.segments.length === 0) ({ ascent: line.ascent, descent: line.descent } = previous);
    previous = line;
  }
  return lines;
}

/** A compound string measured in a font list. */
export class TextLayout implements Size {
  readonly width: number = 0;
  readonly height: number = 0;
  private readonly lines: readonly Line[];

  constructor(string: XmString, fonts: XmFontList) {
    this.lines = linesOf(string, fonts);
    for (const { width, ascent, descent } of this.lines) {
      this.width = Math.max(this.width, width);
      this.height += ascent + descent;
    }
  }

  get lineCount(): number {
    return this.lines.length;
  }

  /** From the top to the first line's baseline. */
  get baseline(): number {
    return this.lines[0]!.ascent;
  }

  /** From the top to the last line's baseline. */
  get lastBaseline(): number {
    return this.height - this.lines.at(-1)!.descent;
  }

  /** Aligns each line within `width` from `x`, and visits its segments from left to right. */
  place(
    x: number,
    y: number,
    width: number,
    alignment: number,
    isRightToLeft: boolean,
    visit: SegmentVisitor,
  ): void {
    const side = isRightToLeft ? Xm.XmALIGNMENT_END - alignment : alignment;
    for (const line of this.lines) {
      let at = x;
      if (side === Xm.XmALIGNMENT_CENTER) at += (width >> 1) - (line.width >> 1);
      if (side === Xm.XmALIGNMENT_END) at += width - line.width;
      for (const segment of isRightToLeft ? line.segments.toReversed() : line.segments) {
        visit(
          segment,
          at,
          y + line.ascent,
          (segment.isRightToLeft ?? isRightToLeft) ? reversed(segment.text) : segment.text,
        );
        at += segment.width;
      }
      y += line.ascent + line.descent;
    }
  }

  draw(
    painter: Painter,
    x: number,
    y: number,
    width: number,
    alignment: number,
    isRightToLeft: boolean,
    /** Text whose first occurrence is underlined; with a tag, its first in that font. */
    underline?: { readonly text: string; readonly tag?: string | null },
  ): void {
    let wanted = underline?.text;
    this.place(x, y, width, alignment, isRightToLeft, ({ font, tag }, left, baseline, text) => {
      font.draw(painter, left, baseline, text);
      const at = wanted && (underline?.tag ?? tag) === tag ? text.indexOf(wanted) : -1;
      if (at < 0) return;
      painter.fill(
        rect(
          left + font.textWidth(text.slice(0, at)),
          baseline + font.descent,
          font.textWidth(wanted!) + 1,
          1,
        ),
      );
      wanted = undefined;
    });
  }
}
