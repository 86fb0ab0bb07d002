import type { Drawable } from "../../render/drawable.js";
import { createGC, type GC } from "../../render/gc.js";
import { Painter } from "../../render/painter.js";
import { rect, type Rect, type Size } from "../../render/rect.js";
import type { Display } from "../../xlib/display.js";
import * as Xm from "../constants.js";
import type { XmFontList } from "./font-list.js";
import { TextLayout } from "./text-layout.js";
import { asXmString, SEPARATOR, textComponent, XmString, type XmStringLike } from "./xm-string.js";

/** One component of a compound string: `value` is its text, tag or direction. */
export interface XmStringTriple {
  readonly type: number;
  readonly value: string | number | null;
}

export type XmStringContext = Iterator<XmStringTriple, undefined>;

/** Text in one font, taken as it is. */
export function XmStringCreate(text: string, tag: string): XmString {
  return new XmString([textComponent(text, tag)]);
}

/** Text in the default font; newlines start new lines. */
export function XmStringCreateLocalized(text: string): XmString {
  return XmString.parse(text);
}

export { XmStringCreateLocalized as XmStringCreateSimple };

/** Text in one font; newlines start new lines. */
export function XmStringCreateLtoR(text: string, tag: string): XmString {
  return XmStringConcat(
    XmStringDirectionCreate(Xm.XmSTRING_DIRECTION_L_TO_R),
    XmString.parse(text, tag),
  );
}

/** The rendition, if there is one, chooses the font; otherwise the tag does. */
export function XmStringGenerate(
  text: string,
  tag: string | null = null,
  _type: number = Xm.XmCHARSET_TEXT,
  rendition: string | null = null,
): XmString {
  return XmString.parse(text, rendition ?? tag);
}

/** A string of one piece of text with its tag and direction, and a line break if `endsLine`. */
export function XmStringSegmentCreate(
  text: string,
  tag: string,
  direction: number,
  endsLine: boolean,
): XmString {
  return new XmString([
    { type: Xm.XmSTRING_COMPONENT_DIRECTION, direction },
    textComponent(text, tag),
    ...(endsLine ? [SEPARATOR] : []),
  ]);
}

/** A string with no text, which sets the direction of what is joined on after it. */
export function XmStringDirectionCreate(direction: number): XmString {
  return new XmString([{ type: Xm.XmSTRING_COMPONENT_DIRECTION, direction }]);
}

/** A string that is only a line break. */
export function XmStringSeparatorCreate(): XmString {
  return new XmString([SEPARATOR]);
}

/** A new string of one followed by the other. Either may be a plain string or null. */
export function XmStringConcat(first: XmStringLike, second: XmStringLike): XmString {
  return new XmString([...asXmString(first).components, ...asXmString(second).components]);
}

export { XmStringConcat as XmStringConcatAndFree };

/** Compound strings never change, so a copy is the string itself. */
export function XmStringCopy<S extends XmString | null>(string: S): S {
  return string;
}

/** Does nothing: the garbage collector frees strings. */
export function XmStringFree(_string: XmStringLike): void {}

/** Whether two strings have the same text and lines, whatever their fonts. */
export function XmStringCompare(first: XmStringLike, second: XmStringLike): boolean {
  return first === null || second === null ? first === second : String(first) === String(second);
}

/** Whether a string has no characters, not counting line breaks and tabs. Null is empty. */
export function XmStringEmpty(string: XmStringLike): boolean {
  return !asXmString(string).components.some(
    (component) => component.type === Xm.XmSTRING_COMPONENT_TEXT && component.text,
  );
}

/** One more than a string has line breaks, or 0 for null. */
export function XmStringLineCount(string: XmStringLike): number {
  return string === null ? 0 : String(string).split("\n").length;
}

/** Whether the text of `part` lies within a single segment of `string`. */
export function XmStringHasSubstring(string: XmStringLike, part: XmStringLike): boolean {
  const wanted = String(part ?? "");
  return (
    wanted !== "" &&
    asXmString(string).components.some(
      (component) =>
        component.type === Xm.XmSTRING_COMPONENT_TEXT && component.text.includes(wanted),
    )
  );
}

/** The text that has this tag, or all of it if there is none; separators become newlines. */
export function XmStringUnparse(
  string: XmStringLike,
  tag: string | null = null,
  ..._unused: readonly unknown[]
): string {
  const { components } = asXmString(string);
  return String(
    new XmString(
      components.filter(
        (component) =>
          !tag || component.type !== Xm.XmSTRING_COMPONENT_TEXT || component.tag === tag,
      ),
    ),
  );
}

/** The same, but null if no text has the tag. */
export function XmStringGetLtoR(string: XmStringLike, tag: string): string | null {
  const wanted = tag || Xm.XmFONTLIST_DEFAULT_TAG;
  const hasTag = asXmString(string).components.some(
    (component) => component.type === Xm.XmSTRING_COMPONENT_TEXT && component.tag === wanted,
  );
  return hasTag ? XmStringUnparse(string, wanted) : null;
}

/** Starts a walk for XmStringGetNextTriple. The context is returned, where C stores it, and can be iterated. */
export function* XmStringInitContext(string: XmStringLike): XmStringContext {
  for (const component of asXmString(string).components) {
    if (component.type !== Xm.XmSTRING_COMPONENT_TEXT) {
      yield {
        type: component.type,
        value: component.type === Xm.XmSTRING_COMPONENT_DIRECTION ? component.direction : null,
      };
    } else if (component.tag === Xm.XmFONTLIST_DEFAULT_TAG) {
      yield { type: Xm.XmSTRING_COMPONENT_LOCALE_TEXT, value: component.text };
    } else {
      yield { type: Xm.XmSTRING_COMPONENT_TAG, value: component.tag };
      yield { type: component.type, value: component.text };
    }
  }
}

/** The next component's type and value, as an object. After the last, the type is XmSTRING_COMPONENT_END. */
export function XmStringGetNextTriple(context: XmStringContext): XmStringTriple {
  return context.next().value ?? { type: Xm.XmSTRING_COMPONENT_END, value: null };
}

/** Does nothing: the garbage collector frees contexts. */
export function XmStringFreeContext(_context: XmStringContext): void {}

/** The pixels that a string takes in these fonts. The size is returned, where C stores it. */
export function XmStringExtent(fonts: XmFontList, string: XmStringLike): Size {
  const { width, height } = new TextLayout(asXmString(string), fonts);
  return { width, height };
}

/** The width in pixels of a string's widest line. */
export function XmStringWidth(fonts: XmFontList, string: XmStringLike): number {
  return XmStringExtent(fonts, string).width;
}

/** The height in pixels of all a string's lines. */
export function XmStringHeight(fonts: XmFontList, string: XmStringLike): number {
  return XmStringExtent(fonts, string).height;
}

/** How many pixels the baseline of a string's first line is below its top. */
export function XmStringBaseline(fonts: XmFontList, string: XmStringLike): number {
  return new TextLayout(asXmString(string), fonts).baseline;
}

type DrawArguments = [
  display: Display,
  drawable: Drawable,
  fonts: XmFontList,
  string: XmStringLike,
  gc: GC,
  x: number,
  y: number,
  width: number,
  alignment: number,
  direction: number,
  clip?: Rect | null,
];

function drawString(
  [, drawable, fonts, string, gc, x, y, width, alignment, direction, clip]: DrawArguments,
  isOpaque: boolean,
  underline: XmStringLike = null,
): void {
  const painter = Painter.for(
    drawable,
    clip ? createGC({ ...gc, clip_mask: [clip], clip_x_origin: 0, clip_y_origin: 0 }) : gc,
  );
  if (!painter) return;
  const isRightToLeft =
    direction === Xm.XmSTRING_DIRECTION_R_TO_L || direction === Xm.XmRIGHT_TO_LEFT;
  const layout = new TextLayout(asXmString(string), fonts);
  const place = [x | 0, y | 0, width | 0, alignment, isRightToLeft] as const;
  if (isOpaque) {
    layout.place(...place, ({ font, width }, left, baseline) =>
      painter.fill(rect(left, baseline - font.ascent, width, font.ascent + font.descent), true),
    );
  }
  layout.draw(painter, ...place, { text: String(underline ?? "") });
}

/** Draws with the top left corner at `x`, `y`, aligning each line within `width`. */
export function XmStringDraw(...args: DrawArguments): void {
  drawString(args, false);
}

/** The same, on boxes of the GC's background. */
export function XmStringDrawImage(...args: DrawArguments): void {
  drawString(args, true);
}

/** The same, with a line under the first occurrence of `underline`. */
export function XmStringDrawUnderline(
  ...args: [...Required<DrawArguments>, underline: XmStringLike]
): void {
  drawString(args.slice(0, 11) as DrawArguments, false, args[11]);
}
