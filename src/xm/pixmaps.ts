import type { Pixel } from "../render/color.js";
import { DataError } from "../render/data-error.js";
import { pixelsOf, Pixmap, SCREEN_DEPTH } from "../render/drawable.js";
import type { Picture } from "../render/images/picture.js";
import { colorXpm } from "../render/images/xpm.js";
import { blend, MemorySurface } from "../render/surfaces/memory-surface.js";
import type { Display } from "../xlib/display.js";
import { readPicture, withinImage, type PictureFile } from "../xlib/pictures.js";
import { DisplayLink } from "../xt/app-context.js";
import { resourceOf } from "../xt/resources/lookup.js";
import type { ResourceType } from "../xt/resources/resource.js";
import { acceptPixmap, pixel, pixmapConstant, type OptionalPixmap } from "../xt/resources/types.js";
import { RoleKey, roleOf } from "../xt/roles.js";
import { consoleWarn } from "../xt/warning.js";
import { colorsFor, DEFAULT_BACKGROUND } from "./colors.js";
import { XmUNSPECIFIED_PIXMAP } from "./constants.js";

/** The colours that an image may ask for by name. */
interface ImageColors {
  readonly foreground: Pixel;
  readonly background: Pixel;
  readonly topShadowColor?: Pixel;
  readonly bottomShadowColor?: Pixel;
  readonly highlightColor?: Pixel;
}

const TILE = { width: 16, height: 16 };
const MOST_CACHED = 4096;

/** The images that Motif knows by name, as tests of whether a pixel is foreground. */
const BUILT_IN = new Map<string, (x: number, y: number) => boolean>([
  ["background", () => false],
  ["25_foreground", (x, y) => (x + 2 * y) % 4 === 3],
  ["50_foreground", (x, y) => (x + y) % 2 === 0],
  ["75_foreground", (x, y) => y % 2 === 1 || (x + y / 2) % 2 === 0],
  ["horizontal", (_, y) => y % 2 === 0],
  ["horizontal_tile", (_, y) => y % 2 === 0],
  ["vertical", (x) => x % 2 === 0],
  ["vertical_tile", (x) => x % 2 === 0],
  ["slant_right", (x, y) => (x + y) % 4 !== 3],
  ["slant_left", (x, y) => (x - y + 16) % 4 !== 0],
  [
    "menu_cascade",
    (x, y) =>
      (y === 8 && x < 12) || (Math.abs(y - 8) <= 4 && [12, 13].includes(x + Math.abs(y - 8))),
  ],
  [
    "menu_checkmark",
    (x, y) =>
      (y >= 5 && y <= 12 && [18, 19].includes(x + y)) ||
      (y >= 9 && y <= 12 && x >= 3 && [6, 7].includes(y - x)),
  ],
  ["menu_dash", (x, y) => y === 8 && x < 14],
]);

export function isBuiltInImage(name: string): boolean {
  return BUILT_IN.has(name);
}

function colored(display: Display, picture: Picture, colors: ImageColors): MemorySurface {
  const { foreground, background } = colors;
  if (picture.kind === "bitmap") return picture.bits.map((bit) => (bit ? foreground : background));
  const derived = colorsFor(display, background);
  const symbols = new Map([
    ["foreground", foreground],
    ["background", background],
    ["topshadowcolor", colors.topShadowColor ?? derived.topShadow],
    ["bottomshadowcolor", colors.bottomShadowColor ?? derived.bottomShadow],
    ["highlightcolor", colors.highlightColor ?? foreground],
    ["selectcolor", derived.select],
  ]);
  return (picture.kind === "xpm" ? colorXpm(picture, symbols) : picture.pixels).map((pixel) =>
    blend(pixel, background),
  );
}

function keyOf(name: string, colors: ImageColors, depth: number, namedIn?: string): string {
  const { foreground, background, topShadowColor, bottomShadowColor, highlightColor } = colors;
  return `${foreground} ${background} ${topShadowColor} ${bottomShadowColor} ${highlightColor} ${depth} ${namedIn}\n${name}`;
}

function areSame(a: ImageColors, b: ImageColors): boolean {
  return (
    a.foreground === b.foreground &&
    a.background === b.background &&
    a.topShadowColor === b.topShadowColor &&
    a.bottomShadowColor === b.bottomShadowColor &&
    a.highlightColor === b.highlightColor
  );
}

/** A display's images by name, and the pixmaps that have been made of them. */
class PixmapCache {
  readonly installed = new Map<string, Pixmap>();
  readonly pixmaps = new Map<string, Pixmap>();
  private readonly files = new Map<string, PictureFile>();
  /** A run of widgets often asks for one image, and a key is slow to make. */
  private last:
    { name: string; colors: ImageColors; depth: number; namedIn?: string; key: string } | undefined;

  constructor(private readonly display: Display) {}

  /**
   * Motif loads an image for a gadget before the gadget has taken its parent's colours. So an XPM keeps the
   * colours in its file, with black for transparent, unless it has already been loaded in those colours.
   */
  getForBorrower(name: string, colors: ImageColors, namedIn?: string): Pixmap {
    const { path, picture } = this.find(name, namedIn);
    if (picture.kind !== "xpm" || this.pixmaps.has(keyOf(name, colors, SCREEN_DEPTH, namedIn)))
      return this.get(name, colors, SCREEN_DEPTH, namedIn);
    return this.cached(
      `file ${namedIn}\n${name}`,
      () =>
        new Pixmap(
          withinImage(path, () => colorXpm(picture, new Map())).map((pixel) => blend(pixel, 0)),
        ),
    );
  }

  /** Throws a DataError if the image is missing or malformed. */
  get(name: string, colors: ImageColors, depth: number, namedIn?: string): Pixmap {
    const { last } = this;
    const isRepeat =
      last?.name === name &&
      last.depth === depth &&
      last.namedIn === namedIn &&
      areSame(last.colors, colors);
    if (!isRepeat)
      this.last = { name, colors, depth, namedIn, key: keyOf(name, colors, depth, namedIn) };
    return this.cached(this.last!.key, () => {
      const { path, picture } = this.find(name, namedIn);
      const pixels = withinImage(path, () => colored(this.display, picture, colors));
      return depth === 1
        ? new Pixmap(
            pixels.map((pixel) => Number(pixel !== 0)),
            1,
          )
        : new Pixmap(pixels);
    });
  }

  clear(): void {
    this.pixmaps.clear();
    this.files.clear();
  }

  private cached(key: string, make: () => Pixmap): Pixmap {
    let pixmap = this.pixmaps.get(key);
    if (!pixmap) {
      pixmap = make();
      if (this.pixmaps.size >= MOST_CACHED) this.clear();
      this.pixmaps.set(key, pixmap);
    }
    return pixmap;
  }

  private find(name: string, namedIn: string | undefined): PictureFile {
    const image = this.installed.get(name);
    const isSet = BUILT_IN.get(name);
    if (image?.depth === SCREEN_DEPTH)
      return { path: name, picture: { kind: "pixels", pixels: pixelsOf(image) } };
    const bits =
      (image && pixelsOf(image)) ??
      (isSet && MemorySurface.generate(TILE, (x, y) => Number(isSet(x, y))));
    if (bits) return { path: name, picture: { kind: "bitmap", bits } };
    const key = `${namedIn}\n${name}`;
    if (!this.files.has(key)) this.files.set(key, readPicture(this.display, name, namedIn));
    return this.files.get(key)!;
  }
}

export function builtInImage(
  display: Display,
  name: string,
  foreground: Pixel,
  background: Pixel,
  depth: number = SCREEN_DEPTH,
): Pixmap {
  return display.extension(PixmapCache).get(name, { foreground, background }, depth);
}

/** The bitmap that greys out whatever is insensitive. */
export function halfTone(display: Display): Pixmap {
  return builtInImage(display, "50_foreground", 1, 0, 1);
}

/** A gadget while it is being created with no background of its own. */
export const ON_PARENTS_BACKGROUND = new RoleKey<boolean>("onParentsBackground");

/** An image in the colours of the widget that it is for. */
export function pixmapType(name: string): ResourceType<OptionalPixmap, null> {
  return {
    name,
    isUncached: true,
    rank: 1,
    accept: acceptPixmap,
    fromString(text, { widget, entry }) {
      const colorOf = (name: keyof ImageColors): Pixel | undefined =>
        resourceOf(widget, name, pixel);
      const background = colorOf("background") ?? DEFAULT_BACKGROUND;
      const colors = {
        background,
        foreground: colorOf("foreground") ?? colorsFor(widget.display, background).foreground,
        topShadowColor: colorOf("topShadowColor"),
        bottomShadowColor: colorOf("bottomShadowColor"),
        highlightColor: colorOf("highlightColor"),
      };
      const cache = widget.display.extension(PixmapCache);
      return (
        pixmapConstant(text) ??
        (roleOf(widget, ON_PARENTS_BACKGROUND)
          ? cache.getForBorrower(text.trim(), colors, entry?.file)
          : cache.get(text.trim(), colors, SCREEN_DEPTH, entry?.file))
      );
    },
  };
}

export const dynamicPixmap = pixmapType("DynamicPixmap");

/** A cached pixmap of an installed image or a file; or, after a warning, XmUNSPECIFIED_PIXMAP. */
export function XmGetPixmapByDepth(
  screen: Display,
  name: string,
  foreground: Pixel,
  background: Pixel,
  depth: number = SCREEN_DEPTH,
): Pixmap | typeof XmUNSPECIFIED_PIXMAP {
  try {
    return screen.extension(PixmapCache).get(name, { foreground, background }, depth);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const warning = { name: "imageError", message: error.message };
    const { app } = screen.extension(DisplayLink);
    if (app) app.warn(warning);
    else consoleWarn(warning);
    return XmUNSPECIFIED_PIXMAP;
  }
}

/** Finds an image by name and gives it these colours. XmUNSPECIFIED_PIXMAP if there is none. */
export function XmGetPixmap(
  screen: Display,
  name: string,
  foreground: Pixel,
  background: Pixel,
): Pixmap | typeof XmUNSPECIFIED_PIXMAP {
  return XmGetPixmapByDepth(screen, name, foreground, background);
}

/** Takes a pixmap out of the cache. Widgets that show it keep it. */
export function XmDestroyPixmap(screen: Display, pixmap: OptionalPixmap): boolean {
  const { pixmaps } = screen.extension(PixmapCache);
  const key = [...pixmaps].find(([, cached]) => cached === pixmap)?.[0];
  return key !== undefined && pixmaps.delete(key);
}

/** Gives an image a name for XmGetPixmap and resource files. C's has no `screen`: its cache is global. */
export function XmInstallImage(image: Pixmap, name: string, screen: Display): boolean {
  const { installed } = screen.extension(PixmapCache);
  if (installed.has(name) || BUILT_IN.has(name)) return false;
  installed.set(name, image);
  return true;
}

/** Forgets every name that XmInstallImage gave an image, and says if it had any. Unlike C, it needs the screen. */
export function XmUninstallImage(image: Pixmap, screen: Display): boolean {
  const cache = screen.extension(PixmapCache);
  const names = [...cache.installed].filter(([, installed]) => installed === image);
  for (const [name] of names) cache.installed.delete(name);
  cache.clear();
  return names.length > 0;
}
