import { BLACK, channelsOf, pixelOf, WHITE, type Pixel } from "../render/color.js";
import type { Display } from "../xlib/display.js";

/** The colours that go with a background. */
export interface XmColors {
  readonly foreground: Pixel;
  readonly topShadow: Pixel;
  readonly bottomShadow: Pixel;
  readonly select: Pixel;
}

export const DEFAULT_BACKGROUND: Pixel = 0xc4c4c4;

const FULL = 0xffff;
const PERCENT = Math.floor(FULL / 100);
const DARK_BELOW = 20 * PERCENT;
const LIGHT_ABOVE = 93 * PERCENT;
const BLACK_TEXT_ABOVE = 70 * PERCENT;
const MOST_REMEMBERED = 1024;

function brightnessOf([red = 0, green = 0, blue = 0]: readonly number[]): number {
  const intensity = Math.floor((red + green + blue) / 3);
  const luminosity = Math.floor(0.3 * red + 0.59 * green + 0.11 * blue);
  return Math.floor((75 * intensity + 25 * luminosity) / 100);
}

function derive(background: Pixel): XmColors {
  const channels = channelsOf(background).map((channel) => channel * 257);
  const brightness = brightnessOf(channels);
  const shade = (change: (channel: number) => number): Pixel =>
    pixelOf(channels.map((channel) => change(channel) >> 8));
  const darker = (percent: number): Pixel =>
    shade((channel) => channel - Math.floor((channel * percent) / 100));
  const lighter = (percent: number): Pixel =>
    shade((channel) => channel + Math.floor(((FULL - channel) * percent) / 100));
  const byBrightness = (whenBlack: number, whenWhite: number): number =>
    whenBlack + Math.trunc((brightness * (whenWhite - whenBlack)) / FULL);

  const foreground = brightness > BLACK_TEXT_ABOVE ? BLACK : WHITE;
  if (brightness < DARK_BELOW)
    return { foreground, topShadow: lighter(50), bottomShadow: lighter(30), select: lighter(15) };
  if (brightness > LIGHT_ABOVE)
    return { foreground, topShadow: darker(20), bottomShadow: darker(40), select: darker(15) };
  return {
    foreground,
    topShadow: lighter(byBrightness(50, 60)),
    bottomShadow: darker(byBrightness(60, 40)),
    select: darker(15),
  };
}

class ColorCache extends Map<Pixel, XmColors> {
  constructor() {
    super();
  }
}

export function colorsFor(display: Display, background: Pixel): XmColors {
  const cache = display.extension(ColorCache);
  let colors = cache.get(background);
  if (!colors) {
    if (cache.size >= MOST_REMEMBERED) cache.clear();
    cache.set(background, (colors = Object.freeze(derive(background))));
  }
  return colors;
}

/** The foreground, shadow and select colours that Motif would choose for a background. */
export function XmGetColors(screen: Display, _colormap: number, background: Pixel): XmColors {
  return colorsFor(screen, background);
}
