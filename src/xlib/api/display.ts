import { BLACK, channelsOf, parseColor, pixelOf, WHITE, type Pixel } from "../../render/color.js";
import { SCREEN_DEPTH } from "../../render/drawable.js";
import { Bell } from "../bell.js";
import type { Display } from "../display.js";
import type { XWindow } from "../window.js";

/** A display has one screen, and stands for it. */
export type Screen = Display;

/** A colour with 16 bits to a channel. */
export interface XColor {
  pixel: Pixel;
  red: number;
  green: number;
  blue: number;
}

/** Delivers waiting events and repaints now. From within a callback it only repaints. */
export function XSync(display: Display, _discard?: boolean): void {
  display.flush();
}

/** Nothing is buffered, so this only makes sure that a repaint is on its way. */
export function XFlush(display: Display): void {
  if (display.hasWork) display.requestFrame();
}

/** Destroys all windows and removes what the display added to the page. */
export function XCloseDisplay(display: Display): void {
  if (!display.isClosed) display.close();
}

/** Rings the bell, unless `percent` is -100. It has one loudness. */
export function XBell(display: Display, percent: number = 0): void {
  if (percent > -100) display.extension(Bell).ring();
}

/** Memory looks after itself. */
export function XFree(_data: unknown): void {}

export function DefaultScreen(_display: Display): number {
  return 0;
}

export function DefaultScreenOfDisplay(display: Display): Screen {
  return display;
}

export function DefaultRootWindow(display: Display, _screen?: number): XWindow {
  return display.root;
}

export function DisplayWidth(display: Display, _screen?: number): number {
  return display.root.width;
}

export function DisplayHeight(display: Display, _screen?: number): number {
  return display.root.height;
}

export function DefaultDepth(_display: Display, _screen?: number): number {
  return SCREEN_DEPTH;
}

export function BlackPixel(_display: Display, _screen?: number): Pixel {
  return BLACK;
}

export function WhitePixel(_display: Display, _screen?: number): Pixel {
  return WHITE;
}

/** The screen is true colour, so there is one colormap and it holds every colour. */
export function DefaultColormap(_display: Display, _screen?: number): number {
  return 1;
}

export function XQueryColor(
  _display: Display,
  _colormap: number,
  color: Pixel | Pick<XColor, "pixel">,
): XColor {
  const pixel = typeof color === "number" ? color : color.pixel;
  const [red, green, blue] = channelsOf(pixel);
  return { pixel, red: red * 257, green: green * 257, blue: blue * 257 };
}

export function XAllocColor(
  display: Display,
  colormap: number,
  { red, green, blue }: Omit<XColor, "pixel">,
): XColor {
  return XQueryColor(
    display,
    colormap,
    pixelOf([red, green, blue].map((channel) => (channel >> 8) & 0xff)),
  );
}

/** The colour for a name or a `#` or `rgb:` form, or null if there is none. */
export function XParseColor(
  display: Display,
  colormap: number,
  specification: string,
): XColor | null {
  const pixel = parseColor(specification);
  return pixel === undefined ? null : XQueryColor(display, colormap, pixel);
}

export {
  BlackPixel as BlackPixelOfScreen,
  DefaultColormap as DefaultColormapOfScreen,
  DefaultDepth as DefaultDepthOfScreen,
  DefaultRootWindow as RootWindow,
  DefaultRootWindow as RootWindowOfScreen,
  DisplayHeight as HeightOfScreen,
  DisplayWidth as WidthOfScreen,
  WhitePixel as WhitePixelOfScreen,
  XParseColor as XAllocNamedColor,
};
