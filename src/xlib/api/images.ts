import { WHITE, type Pixel } from "../../render/color.js";
import { AllPlanes, IncludeInferiors } from "../../render/constants.js";
import { Pixmap, SCREEN_DEPTH, type Drawable } from "../../render/drawable.js";
import { createGC, type GC } from "../../render/gc.js";
import { pictureOfRgba } from "../../render/images/picture.js";
import { unpackBits } from "../../render/images/xbm.js";
import type { XImage } from "../../render/images/ximage.js";
import { boundsOf, contains, rect } from "../../render/rect.js";
import {
  checkImageSize,
  isRgbaImage,
  MemorySurface,
  type RgbaImage,
} from "../../render/surfaces/memory-surface.js";
import type { Display } from "../display.js";
import { XCopyArea, XCopyPlane } from "./copying.js";

export type { XImage };

function checkDepth(depth: number): number {
  if (depth === 1 || depth === SCREEN_DEPTH) return depth;
  throw new RangeError(`A pixmap's depth must be 1 or ${SCREEN_DEPTH}, not ${depth}`);
}

function planesOf({ depth }: Drawable): number {
  return depth === 1 ? 1 : WHITE;
}

/**
 * Makes an off-screen drawable in which every pixel is 0. The depth is 24, by default, or 1; any
 * other throws.
 */
export function XCreatePixmap(
  _display: Display,
  _drawable: Drawable,
  width: number,
  height: number,
  depth: number = SCREEN_DEPTH,
): Pixmap {
  checkImageSize(width, height);
  return new Pixmap(new MemorySurface(width | 0, height | 0), checkDepth(depth));
}

/** Does nothing: the garbage collector frees a pixmap. */
export function XFreePixmap(_display: Display, _pixmap: Pixmap): void {}

/** Does nothing: the garbage collector frees an image. Unlike in C, it takes the display first. */
export const XDestroyImage = XFreePixmap;

/**
 * Makes a pixmap of depth 1 from the array of an XBM file. Too short an array throws a DataError.
 */
export function XCreateBitmapFromData(
  _display: Display,
  _drawable: Drawable,
  data: ArrayLike<number>,
  width: number,
  height: number,
): Pixmap {
  return new Pixmap(unpackBits(data, width, height), 1);
}

/**
 * Makes a pixmap from the array of an XBM file, in `foreground` where bits are set and `background`
 * elsewhere.
 */
export function XCreatePixmapFromBitmapData(
  _display: Display,
  _drawable: Drawable,
  data: ArrayLike<number>,
  width: number,
  height: number,
  foreground: Pixel,
  background: Pixel,
  depth: number = SCREEN_DEPTH,
): Pixmap {
  const planes = checkDepth(depth) === 1 ? 1 : WHITE;
  return new Pixmap(
    unpackBits(data, width, height).map((bit) => (bit ? foreground : background) & planes),
    depth,
  );
}

/** These go by their fields, since an element of another frame is no instance of this one's class. */
function sizeOfImageSource(source: CanvasImageSource): [number, number] {
  if ("naturalWidth" in source) return [source.naturalWidth, source.naturalHeight];
  if ("videoWidth" in source) return [source.videoWidth, source.videoHeight];
  if ("displayWidth" in source) return [source.displayWidth, source.displayHeight];
  const { width, height } = source;
  const inPixels = (length: number | SVGAnimatedLength): number =>
    typeof length === "number" ? length : length.baseVal.value;
  return [inPixels(width), inPixels(height)];
}

/**
 * A pixmap from anything that a canvas can draw, once it has loaded, or from RGBA pixels.
 * It keeps its transparency when it is copied.
 */
export function XCreatePixmapFromImageSource(
  display: Display,
  source: CanvasImageSource | RgbaImage,
): Pixmap {
  if (isRgbaImage(source)) return new Pixmap(pictureOfRgba(source).pixels);
  const [width, height] = sizeOfImageSource(source);
  checkImageSize(width, height);
  const context = display.host.createCanvas?.(width, height);
  if (!context)
    throw new TypeError("A headless display takes images as { width, height, data } only");
  context.drawImage(source, 0, 0, width, height);
  return XCreatePixmapFromImageSource(display, context.getImageData(0, 0, width, height));
}

/**
 * Reads an area of a drawable into a new image; it throws if the area is not within the drawable.
 * Parts of a window that cannot be seen come out black. The format is ignored: the image's fields
 * say how it is laid out.
 */
export function XGetImage(
  display: Display,
  drawable: Drawable,
  x: number,
  y: number,
  width: number,
  height: number,
  planeMask: number = AllPlanes,
  _format?: number,
): XImage {
  const bounds = boundsOf(drawable);
  if (!contains(bounds, x, y) || !contains(bounds, x + width - 1, y + height - 1)) {
    throw new RangeError(
      `XGetImage: ${width}x${height}+${x}+${y} is not within the ${bounds.width}x${bounds.height} drawable`,
    );
  }
  const image = XCreatePixmap(display, drawable, width, height, drawable.depth);
  XCopyArea(
    display,
    drawable,
    image,
    createGC({ subwindow_mode: IncludeInferiors, plane_mask: planeMask }),
    x,
    y,
    width,
    height,
    0,
    0,
  );
  return image;
}

/**
 * Draws part of an image at `toX`, `toY`. On a deeper drawable, a bitmap image is painted in the
 * GC's foreground and background.
 */
export function XPutImage(
  display: Display,
  drawable: Drawable,
  gc: GC,
  image: XImage,
  x: number,
  y: number,
  toX: number,
  toY: number,
  width: number,
  height: number,
): void {
  const copy = image.depth === drawable.depth ? XCopyArea : XCopyPlane;
  const shownWidth = Math.min(width, image.width - x);
  const shownHeight = Math.min(height, image.height - y);
  copy(
    display,
    image,
    drawable,
    createGC({ ...gc, graphics_exposures: false }),
    x,
    y,
    shownWidth,
    shownHeight,
    toX,
    toY,
  );
}

/**
 * Makes an image. `data` is null for a black one; else the bytes of a bitmap for depth 1, or a
 * number for each pixel. Unlike in C it is copied, so later changes go through XPutPixel or the
 * image's own `data`. The format, the offset and the padding are ignored: the image's fields say
 * how it is laid out.
 */
export function XCreateImage(
  display: Display,
  _visual: unknown,
  depth: number,
  _format: number,
  _offset: number,
  data: ArrayLike<number> | null,
  width: number,
  height: number,
  ..._padding: readonly number[]
): XImage {
  if (data && depth === 1) {
    const bitmap = XCreateBitmapFromData(display, display.root, data, width, height);
    // The program may go on to say that these bits are in another order.
    bitmap.data = Uint8Array.from(data);
    return bitmap;
  }
  const image = XCreatePixmap(display, display.root, width, height, depth);
  if (data && data.length !== width * height) {
    throw new RangeError(
      `XCreateImage: ${width}x${height} needs ${width * height} pixels, not ${data.length} values`,
    );
  }
  if (data) image.surface.pixels.set(Array.from(data, (pixel) => pixel & WHITE));
  return image;
}

function checkPoint(image: XImage, x: number, y: number): void {
  if (!contains(boundsOf(image), x, y))
    throw new RangeError(`${x},${y} is outside the ${image.width}x${image.height} image`);
}

/** The pixel at a point of an image, or of a pixmap. A point outside it throws. */
export function XGetPixel(image: XImage, x: number, y: number): Pixel {
  checkPoint(image, x, y);
  const { bytes, surface }: Pixmap = image;
  bytes?.reconcile(rect(x | 0, y | 0, 1, 1));
  return surface.at(x | 0, y | 0) & WHITE;
}

/** Sets the pixel at a point of an image, or of a pixmap. A point outside it throws. */
export function XPutPixel(image: XImage, x: number, y: number, pixel: Pixel): void {
  checkPoint(image, x, y);
  const { bytes, surface }: Pixmap = image;
  if (bytes) bytes.put(x | 0, y | 0, pixel & planesOf(image));
  else surface.fillRect(rect(x | 0, y | 0, 1, 1), pixel & planesOf(image));
}
