import { WHITE, type Pixel } from "../../render/color.js";
import { DataError } from "../../render/data-error.js";
import { Pixmap, type Drawable } from "../../render/drawable.js";
import {
  colorXpm,
  parseXpm,
  parseXpmStrings,
  type Xpm,
  type XpmExtension,
} from "../../render/images/xpm.js";
import { decodeText } from "../../render/text-file.js";
import type { Display } from "../display.js";
import { readPicture, withinImage } from "../pictures.js";

export interface BitmapFile {
  readonly bitmap: Pixmap;
  readonly width: number;
  readonly height: number;
  /** -1 if the file has no hot spot. */
  readonly x_hot: number;
  readonly y_hot: number;
}

export interface XpmAttributes {
  /** Colours for the image's symbolic names. */
  readonly colorsymbols?: readonly { readonly name: string; readonly pixel: Pixel }[];
}

export interface XpmResult {
  /** Where the image says None, it is transparent. */
  readonly pixmap: Pixmap;
  /** A bitmap of the opaque pixels; null if all are. */
  readonly shapemask: Pixmap | null;
  readonly width: number;
  readonly height: number;
  /** -1 if the image has no hot spot. */
  readonly x_hotspot: number;
  readonly y_hotspot: number;
  readonly extensions: readonly XpmExtension[];
}

/**
 * Reads an XBM file from the display's files, and returns the bitmap with its size and hot spot. A
 * missing or malformed file throws a DataError, in place of C's status.
 */
export function XReadBitmapFile(display: Display, _drawable: Drawable, name: string): BitmapFile {
  const { path, picture } = readPicture(display, name);
  if (picture.kind !== "bitmap") throw new DataError(`${path}: expected an XBM image`);
  const { bits, hotSpot } = picture;
  return {
    bitmap: new Pixmap(bits, 1),
    width: bits.width,
    height: bits.height,
    x_hot: hotSpot?.x ?? -1,
    y_hot: hotSpot?.y ?? -1,
  };
}

function resultOf(xpm: Xpm, { colorsymbols = [] }: XpmAttributes): XpmResult {
  const pixels = colorXpm(
    xpm,
    new Map(colorsymbols.map(({ name, pixel }) => [name.toLowerCase(), pixel & WHITE])),
  );
  return {
    pixmap: new Pixmap(pixels),
    shapemask: pixels.translucent
      ? new Pixmap(
          pixels.map((pixel) => Number(pixel >>> 24 === 0)),
          1,
        )
      : null,
    width: pixels.width,
    height: pixels.height,
    x_hotspot: xpm.hotSpot?.x ?? -1,
    y_hotspot: xpm.hotSpot?.y ?? -1,
    extensions: xpm.extensions,
  };
}

/**
 * Returns the pixmap and mask for the array of strings in an XPM file. Malformed data throws a
 * DataError, in place of C's status.
 */
export function XpmCreatePixmapFromData(
  _display: Display,
  _drawable: Drawable,
  data: readonly string[],
  attributes: XpmAttributes = {},
): XpmResult {
  return withinImage("XPM data", () => resultOf(parseXpmStrings(data), attributes));
}

/**
 * Returns the pixmap and mask for the whole text of an XPM file. Malformed text throws a DataError,
 * in place of C's status.
 */
export function XpmCreatePixmapFromBuffer(
  _display: Display,
  _drawable: Drawable,
  text: string,
  attributes: XpmAttributes = {},
): XpmResult {
  return withinImage("XPM text", () => resultOf(parseXpm(decodeText(text)), attributes));
}

/**
 * Returns the pixmap and mask for an XPM file among the display's files. A missing or malformed one
 * throws a DataError, in place of C's status.
 */
export function XpmReadFileToPixmap(
  display: Display,
  _drawable: Drawable,
  name: string,
  attributes: XpmAttributes = {},
): XpmResult {
  const { path, picture } = readPicture(display, name);
  if (picture.kind !== "xpm") throw new DataError(`${path}: expected an XPM image`);
  return withinImage(path, () => resultOf(picture, attributes));
}
