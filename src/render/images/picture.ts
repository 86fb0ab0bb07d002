import { DataError } from "../data-error.js";
import { Pixmap } from "../drawable.js";
import {
  checkImageSize,
  isRgbaImage,
  MemorySurface,
  type RgbaImage,
} from "../surfaces/memory-surface.js";
import { decodeText } from "../text-file.js";
import { parseXbm, type Bitmap } from "./xbm.js";
import { parseXpm, type Xpm } from "./xpm.js";

/** An image file that has been read, but not yet given a widget's colours. */
export type Picture = Bitmap | Xpm | { readonly kind: "pixels"; readonly pixels: MemorySurface };

export function pictureOfRgba(image: RgbaImage): Picture & { kind: "pixels" } {
  if (image instanceof Pixmap) throw new TypeError("The data of a pixmap or an XImage is not RGBA");
  checkImageSize(image.width, image.height);
  return { kind: "pixels", pixels: MemorySurface.fromRgba(image) };
}

/** Which of the two text formats this is, going by content: names are often wrong or absent. */
export function textImageFormat(text: string): "xpm" | "xbm" | undefined {
  if (/\/\*\s*XPM\s*\*\/|^!\s*XPM2/i.test(text)) return "xpm";
  if (/#[ \t]*define[ \t]+\S{0,256}width\b/i.test(text)) return "xbm";
  return /\bchar\b[\w \t]{0,64}\*/.test(text) ? "xpm" : undefined;
}

export function parsePicture(content: string | Uint8Array | RgbaImage): Picture {
  if (isRgbaImage(content)) return pictureOfRgba(content);
  const text = decodeText(content);
  const format = textImageFormat(text);
  if (!format) throw new DataError("expected an XBM or XPM image", 1);
  return format === "xpm" ? parseXpm(text) : parseXbm(text);
}
