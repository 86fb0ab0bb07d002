import { COLOR_NAMES } from "./color-names.generated.js";

/** A colour as 0xRRGGBB; in a bitmap, 0 or 1. */
export type Pixel = number;

export const BLACK: Pixel = 0x000000;
export const WHITE: Pixel = 0xffffff;

/** Red, green and blue, each from 0 to 255. */
export type Channels = readonly [number, number, number];

export function pixelOf(channels: readonly number[]): Pixel {
  return channels.reduce((pixel, channel) => (pixel << 8) | channel, 0);
}

export function channelsOf(pixel: Pixel): Channels {
  return [(pixel >> 16) & 0xff, (pixel >> 8) & 0xff, pixel & 0xff];
}

export function cssColor(pixel: Pixel): string {
  return `#${(pixel & WHITE).toString(16).padStart(6, "0")}`;
}

/** In the `#` forms the digits are the high bits of each channel, so #f80 is #f08000. */
function parseHash(digits: string): Pixel | undefined {
  if (!/^(?:[\da-f]{3}){1,4}$/.test(digits)) return undefined;
  const size = digits.length / 3;
  const channel = (index: number): number =>
    parseInt(`${digits.slice(index * size, (index + 1) * size)}0`.slice(0, 2), 16);
  return pixelOf([0, 1, 2].map(channel));
}

/** In the `rgb:` form the digits are scaled, so rgb:f/8/0 is #ff8800. */
function parseScaled(text: string): Pixel | undefined {
  const channels = /^([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text)?.slice(1);
  const scale = (digits: string): number =>
    ((parseInt(digits, 16) * 0xffff) / (16 ** digits.length - 1)) >> 8;
  return channels && pixelOf(channels.map(scale));
}

/** Understands X's colour names and the `#` and `rgb:` forms, in any letter case. */
export function parseColor(specification: string): Pixel | undefined {
  const text = specification.trim().toLowerCase();
  if (text.startsWith("#")) return parseHash(text.slice(1));
  if (text.startsWith("rgb:")) return parseScaled(text.slice(4));
  const key = ` ${text.replace(/\s/g, "").replace("grey", "gray")}:`;
  const at = COLOR_NAMES.indexOf(key);
  return at < 0 ? undefined : parseHash(COLOR_NAMES.slice(at + key.length, at + key.length + 6));
}
