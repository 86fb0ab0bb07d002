import { BLACK, parseColor, WHITE, type Pixel } from "../../render/color.js";
import { DataError, quote } from "../../render/data-error.js";
import { Pixmap } from "../../render/drawable.js";
import type { Font } from "../../render/fonts/font.js";
import { colorXpm } from "../../render/images/xpm.js";
import { NoSymbol } from "../../xlib/constants.js";
import { keysymOfCharacter, XStringToKeysym } from "../../xlib/keysyms.js";
import { readPicture, withinImage } from "../../xlib/pictures.js";
import { findByName } from "../names.js";
import type { Widget } from "../widgets/widget.js";
import type { CheckedType, ResourceType } from "./resource.js";

export const XtUnspecifiedPixmap = 2;

/** A pixmap, or one of the constants None, ParentRelative and XtUnspecifiedPixmap. */
export type OptionalPixmap = Pixmap | number;

export function expected(what: string, text: string): never {
  throw new DataError(`expected ${what}, not ${quote(text.trim())}`);
}

export function wrongKind(what: string, value: unknown): never {
  throw new TypeError(`expected ${what}, not ${value === null ? "null" : typeof value}`);
}

/** C truncates, so a port's `width / 2` should too. */
export function wholeNumber(value: unknown): number {
  return typeof value === "number" && Number.isFinite(value)
    ? Math.trunc(value)
    : wrongKind("a finite number", value);
}

export function inRange(value: number, least: number, most: number): number {
  return value >= least && value <= most
    ? value + 0
    : expected(`a number from ${least} to ${most}`, String(value));
}

function integerType(name: string, least: number, most: number): CheckedType<number> {
  return {
    name,
    fromString: (text) =>
      /^[-+]?\d+$/.test(text.trim())
        ? inRange(Number(text), least, most)
        : expected("a whole number", text),
    accept: (value) => inRange(wholeNumber(value), least, most),
  };
}

/** X has 16 bits for a coordinate, which a long list of widgets soon outgrows. */
export const LARGEST_COORDINATE = 2 ** 27;

export const int = integerType("Int", -(2 ** 31), 2 ** 31 - 1);
export const short = integerType("Short", -(2 ** 15), 2 ** 15 - 1);
export const cardinal = integerType("Cardinal", 0, 2 ** 32 - 1);
export const dimension = integerType("Dimension", 0, LARGEST_COORDINATE);
export const position = integerType("Position", -LARGEST_COORDINATE, LARGEST_COORDINATE);

export const float: ResourceType<number> = {
  name: "Float",
  fromString: (text) =>
    text.trim() && Number.isFinite(Number(text)) ? Number(text) : expected("a number", text),
};

export const boolean: ResourceType<boolean, number> = {
  name: "Boolean",
  fromString(text) {
    if (/^(true|yes|on|1)$/i.test(text.trim())) return true;
    return /^(false|no|off|0)$/i.test(text.trim()) ? false : expected("true or false", text);
  },
  accept: (value) =>
    typeof value === "boolean" || typeof value === "number"
      ? Boolean(value)
      : wrongKind("a boolean", value),
};

export const bool: typeof boolean = { ...boolean, name: "Bool" };

export const string: ResourceType<string | null> = {
  name: "String",
  isUncached: true,
  fromString: (text) => text,
  accept: (value) => (value === null ? null : wrongKind("a string", value)),
};

/** Any value of the program's own; a string stays a string. */
export const pointer: ResourceType<unknown> = {
  name: "Pointer",
  isUncached: true,
  fromString: (text) => text,
};

export const pixel: CheckedType<Pixel> = {
  name: "Pixel",
  fromString(text, { widget }) {
    const standard = /^XtDefault(Fore|Back)ground$/i.exec(text.trim());
    if (standard) return /^f/i.test(standard[1]!) === widget.app.reverseVideo ? WHITE : BLACK;
    return parseColor(text) ?? expected("a colour name, #rrggbb or rgb:r/g/b", text);
  },
  accept: (value) => inRange(wholeNumber(value), 0, WHITE),
};

export const font: ResourceType<Font> = {
  name: "FontStruct",
  fromString: (text, { widget }) =>
    widget.display.fonts.load(/^XtDefaultFont$/i.test(text.trim()) ? "fixed" : text),
};

export const keysym: ResourceType<number> = {
  name: "KeySym",
  fromString(text) {
    const name = text === "\0" ? "" : text.trim();
    // C programs write a mnemonic as the character itself.
    const isCharacter = /^[!-~\P{ASCII}]$/u.test(name);
    const value = isCharacter ? keysymOfCharacter(name) : XStringToKeysym(name);
    return value === NoSymbol && name ? expected("the name of a keysym", text) : value;
  },
  accept: (value) => wholeNumber(value ?? NoSymbol),
};

/** The constant that a pixmap resource's text stands for, if it is not the name of an image. */
export function pixmapConstant(text: string): number | undefined {
  if (/^(none)?$/i.test(text.trim())) return 0;
  if (/^ParentRelative$/i.test(text.trim())) return 1;
  return /^(XtUnspecifiedPixmap|(Xm)?unspecified_pixmap)$/i.test(text.trim())
    ? XtUnspecifiedPixmap
    : undefined;
}

export function acceptPixmap(value: unknown): OptionalPixmap {
  if (value instanceof Pixmap || value === 0 || value === 1 || value === XtUnspecifiedPixmap)
    return value;
  return value === null ? 0 : wrongKind("a pixmap or the name of an image", value);
}

/** An image just as its file has it: a bitmap stays one deep. */
export const pixmap: ResourceType<OptionalPixmap, null> = {
  name: "Pixmap",
  isUncached: true,
  fromString(text, { widget, entry }) {
    const constant = pixmapConstant(text);
    if (constant !== undefined) return constant;
    const { path, picture } = readPicture(widget.display, text.trim(), entry?.file);
    if (picture.kind === "bitmap") return new Pixmap(picture.bits, 1);
    return new Pixmap(
      picture.kind === "xpm"
        ? withinImage(path, () => colorXpm(picture, new Map()))
        : picture.pixels,
    );
  },
  accept: acceptPixmap,
};

/** In a resource file, the name of a sibling or of something within one, or of a child. */
export const widgetReference: ResourceType<Widget | null> = {
  name: "Widget",
  isUncached: true,
  fromString(text, { widget }) {
    const path = `*${text.trim()}`;
    const sibling =
      widget.parent && (findByName(widget.parent, text.trim()) ?? findByName(widget.parent, path));
    return (
      sibling ??
      findByName(widget, path) ??
      expected("the name of a widget that already exists", text)
    );
  },
  accept: (value) =>
    value === null || (typeof value === "object" && "widgetClass" in value)
      ? value
      : wrongKind("a widget", value),
};

/** A type that only a program can give. */
export function opaque<T>(name: string): ResourceType<T> {
  return {
    name,
    fromString() {
      throw new DataError(`a ${name} cannot be written in a resource file`);
    },
  };
}

/** A choice among named numbers. Names match in any case, with or without `prefix` before them. */
export function enumeration(
  name: string,
  values: Readonly<Record<string, number>>,
  prefix: string = "Xm",
): ResourceType<number> {
  const optional = new RegExp(`^(${prefix}|xm)`, "i");
  const byName = new Map(Object.entries(values).map(([key, value]) => [key.toLowerCase(), value]));
  const choices = `one of ${Object.keys(values).join(", ")}`;
  return {
    name,
    choices: Object.keys(values),
    fromString(text) {
      const key = text.trim().toLowerCase();
      return (
        byName.get(key) ??
        byName.get(key.replace(optional, "")) ??
        byName.get(key.replace(/^xm/, "")) ??
        expected(choices, text)
      );
    },
    accept(value) {
      const number = typeof value === "boolean" ? Number(value) : wholeNumber(value);
      return Object.values(values).includes(number) ? number : expected(choices, String(value));
    },
  };
}
