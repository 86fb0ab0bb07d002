import { channelsOf } from "../../render/color.js";
import { Pixmap } from "../../render/drawable.js";

/** Insensitive versions of pixmaps, each with the version of the original that it was made from. */
const greyed = new WeakMap<Pixmap, readonly [number, Pixmap]>();

export function greyscale(pixmap: Pixmap): Pixmap {
  const { surface } = pixmap;
  if (greyed.get(pixmap)?.[0] !== surface.version) {
    const isTwoTone = new Set(surface.pixels).size <= 2;
    const grey = (pixel: number): number => {
      const [red, green, blue] = channelsOf(pixel);
      const level = Math.floor(((0.3 * red + 0.59 * green + 0.11 * blue) * 257) / 256);
      // A black line drawing would otherwise look no different.
      return (pixel & 0xff000000) | ((isTwoTone && level === 0 ? 0x7f : level) * 0x010101);
    };
    greyed.set(pixmap, [surface.version, new Pixmap(surface.map(grey))]);
  }
  return greyed.get(pixmap)![1];
}
