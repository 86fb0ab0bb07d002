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

/** Does nothing: the garbage collector frees what Xlib's functions return. */
export function XFree(_data: unknown): void {}

/** The number of the display's one screen: always 0. */
export function DefaultScreen(_display: Display): number {
  return 0;
}

/** The display's one screen, which is the display itself. */
export function DefaultScreenOfDisplay(display: Display): Screen {
  return display;
}

/** The window that covers the screen and holds the top-level windows. */
export function DefaultRootWindow(display: Display, _screen?: number): XWindow {
  return display.root;
}

/** The width of the screen in pixels. */
export function DisplayWidth(display: Display, _screen?: number): number {
  return display.root.width;
}

/** The height of the screen in pixels. */
export function DisplayHeight(display: Display, _screen?: number): number {
  return display.root.height;
}

/** The screen's bits per pixel: always 24. */
export function DefaultDepth(_display: Display, _screen?: number): number {
  return SCREEN_DEPTH;
}

/** The pixel for black: always 0x000000. */
export function BlackPixel(_display: Display, _screen?: number): Pixel {
  return BLACK;
}

/** The pixel for white: always 0xffffff. */
export function WhitePixel(_display: Display, _screen?: number): Pixel {
  return WHITE;
}

/** The screen is true colour, so there is one colormap and it holds every colour. */
export function DefaultColormap(_display: Display, _screen?: number): number {
  return 1;
}

/**
 * Returns a pixel's red, green and blue. It takes a bare pixel too, and does not fill in a record
 * that it is given.
 */
export function XQueryColor(
  _display: Display,
  _colormap: number,
  color: Pixel | Pick<XColor, "pixel">,
): XColor {
  const pixel = typeof color === "number" ? color : color.pixel;
  const [red, green, blue] = channelsOf(pixel);
  return { pixel, red: red * 257, green: green * 257, blue: blue * 257 };
}

/**
 * Returns the screen's colour for a red, green and blue, from the high 8 bits of each. It never
 * fails, and does not fill in the record that it is given.
 */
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

/**
 * Returns the colour for a name or a `#` or `rgb:` form, with its `pixel` already set; or null if
 * there is none.
 */
export function XParseColor(
  display: Display,
  colormap: number,
  specification: string,
): XColor | null {
  const pixel = parseColor(specification);
  return pixel === undefined ? null : XQueryColor(display, colormap, pixel);
}

/**
 * The same as XParseColor, since every colour is always allocated. It returns one colour or null,
 * where C fills in two.
 */
export const XAllocNamedColor = XParseColor;

/** The pixel for black on a screen: always 0x000000. */
export const BlackPixelOfScreen = BlackPixel;

/** The pixel for white on a screen: always 0xffffff. */
export const WhitePixelOfScreen = WhitePixel;

/** A screen's one colormap, which holds every colour. */
export const DefaultColormapOfScreen = DefaultColormap;

/** A screen's bits per pixel: always 24. */
export const DefaultDepthOfScreen = DefaultDepth;

/** The root window. A display has one screen, so the screen's number is ignored. */
export const RootWindow = DefaultRootWindow;

/** The window that covers a screen and holds the top-level windows. */
export const RootWindowOfScreen = DefaultRootWindow;

/** The width of a screen in pixels. */
export const WidthOfScreen = DisplayWidth;

/** The height of a screen in pixels. */
export const HeightOfScreen = DisplayHeight;
