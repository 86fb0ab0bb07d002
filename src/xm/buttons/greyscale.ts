import { channelsOf } from "../../render/color.js";
import { Pixmap } from "../../render/drawable.js";

/** Insensitive versions of pixmaps, each with the version of the original that it was made from. */
const greyed = new WeakMap<Pixmap, readonly [number, Pixmap]>();

/** How far the darker tone of a line drawing fades toward the lighter. */
const FADING = 0.65;

/** From 0 to 65535. */
function brightnessOf(pixel: number): number {
  const [red, green, blue] = channelsOf(pixel);
  return (0.3 * red + 0.59 * green + 0.11 * blue) * 257;
}

function greyOf(pixel: number, brightness: number): number {
  return (pixel & 0xff000000) | (Math.floor(brightness / 256) * 0x010101);
}

/** A drawing in two tones could look no different in grey, so it fades instead. */
function recolorerFor(pixels: Iterable<number>): (pixel: number) => number {
  const tones = [...new Set(pixels)];
  if (tones.length !== 2) return (pixel) => greyOf(pixel, brightnessOf(pixel));
  const dark = Math.min(...tones.map(brightnessOf));
  const light = Math.max(...tones.map(brightnessOf));
  return (pixel) =>
    brightnessOf(pixel) === dark ? greyOf(pixel, dark + FADING * (light - dark)) : pixel;
}

/** The pixmap as an insensitive label shows it. */
export function greyscale(pixmap: Pixmap): Pixmap {
  const { surface } = pixmap;
  if (greyed.get(pixmap)?.[0] !== surface.version)
    greyed.set(pixmap, [surface.version, new Pixmap(surface.map(recolorerFor(surface.pixels)))]);
  return greyed.get(pixmap)![1];
}
