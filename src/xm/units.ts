import { resourceOf } from "../xt/resources/lookup.js";
import type { CheckedType, ResourceType } from "../xt/resources/resource.js";
import {
  boolean,
  enumeration,
  expected,
  inRange,
  LARGEST_COORDINATE,
  wholeNumber,
} from "../xt/resources/types.js";
import type { Widget } from "../xt/widgets/widget.js";
import * as Xm from "./constants.js";

/** At 96 dots per inch, rounded as Motif rounds it. */
const MICRONS_PER_PIXEL = 264;

/** The size of a font unit in pixels, which Motif takes from `fixed`. */
const FONT_UNIT = { horizontal: 6, vertical: 7 };

const UNIT_NAMES: readonly (readonly [RegExp, number])[] = [
  [/^pix(els?)?$/i, Xm.XmPIXELS],
  [/^in(ch(es)?)?$/i, Xm.XmINCHES],
  [/^(cm|centimeters?)$/i, Xm.XmCENTIMETERS],
  [/^(mm|millimeters?)$/i, Xm.XmMILLIMETERS],
  [/^(pt|points?)$/i, Xm.XmPOINTS],
  [/^(fu|font_units?)$/i, Xm.XmFONT_UNITS],
];

export const unitType: ResourceType<number> = {
  ...enumeration("UnitType", {
    pixels: Xm.XmPIXELS,
    "100th_millimeters": Xm.Xm100TH_MILLIMETERS,
    "1000th_inches": Xm.Xm1000TH_INCHES,
    "100th_points": Xm.Xm100TH_POINTS,
    "100th_font_units": Xm.Xm100TH_FONT_UNITS,
    inches: Xm.XmINCHES,
    centimeters: Xm.XmCENTIMETERS,
    millimeters: Xm.XmMILLIMETERS,
    points: Xm.XmPOINTS,
    font_units: Xm.XmFONT_UNITS,
  }),
  rank: -1,
};

/** The length of a hundred of the unit in microns, which keeps the arithmetic whole. */
function lengthOf(unit: number, orientation: number): number {
  const fontUnit =
    MICRONS_PER_PIXEL * (orientation === Xm.XmVERTICAL ? FONT_UNIT.vertical : FONT_UNIT.horizontal);
  return (
    [
      100 * MICRONS_PER_PIXEL,
      1000,
      2540,
      353,
      fontUnit,
      2_540_000,
      1_000_000,
      100_000,
      35_300,
      100 * fontUnit,
    ][unit] ?? NaN
  );
}

function convert(value: number, orientation: number, from: number, to: number): number {
  return Math.trunc((value * lengthOf(from, orientation)) / lengthOf(to, orientation)) || 0;
}

export function unitTypeOf(widget: Widget | null): number {
  return resourceOf(widget, "unitType", unitType) ?? Xm.XmPIXELS;
}

/** Reads a length such as `12` or `1.5cm`. A bare number is already in the unit `to`. */
function parseLength(text: string, orientation: number, to: number): number | undefined {
  const [, number, name] = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))\s*(\w*)$/.exec(text.trim()) ?? [];
  const from = name ? UNIT_NAMES.find(([pattern]) => pattern.test(name))?.[1] : to;
  if (number === undefined || from === undefined) return undefined;
  return from === to ? Math.round(Number(number)) : convert(Number(number), orientation, from, to);
}

export type LengthType = CheckedType<number> & Required<Pick<ResourceType<number>, "report">>;

/** A length that a program gives and gets in its widget's `unitType`, and that is kept in pixels. */
function lengthType(name: string, orientation: number, least: number): LengthType {
  const toPixels = (value: number, unit: number): number =>
    inRange(convert(value, orientation, unit, Xm.XmPIXELS), least, LARGEST_COORDINATE);
  return {
    name,
    isUncached: true,
    fromString(text, { widget }) {
      // A length that names its own unit loses nothing on a way through the widget's.
      const unit = /[a-z]\s*$/i.test(text) ? Xm.XmPIXELS : unitTypeOf(widget);
      const length =
        parseLength(text, orientation, unit) ?? expected("a length such as 12 or 3mm", text);
      return toPixels(length, unit);
    },
    accept: (value, widget) => toPixels(wholeNumber(value), unitTypeOf(widget)),
    report: (pixels, widget) => convert(pixels, orientation, Xm.XmPIXELS, unitTypeOf(widget)),
  };
}

export const horizontalDimension = lengthType("HorizontalDimension", Xm.XmHORIZONTAL, 0);
export const verticalDimension = lengthType("VerticalDimension", Xm.XmVERTICAL, 0);
export const horizontalPosition = lengthType(
  "HorizontalPosition",
  Xm.XmHORIZONTAL,
  -LARGEST_COORDINATE,
);
export const verticalPosition = lengthType("VerticalPosition", Xm.XmVERTICAL, -LARGEST_COORDINATE);

/** Converts a length between two unit types; 0 if either is not one. */
export function XmConvertUnits(
  _widget: Widget,
  orientation: number,
  from: number,
  value: number,
  to: number,
): number {
  return convert(value, orientation, from, to);
}

/** Converts text such as `2.5cm` to a unit type; null if it is not a length. */
export function XmConvertStringToUnits(
  _screen: unknown,
  text: string,
  orientation: number,
  to: number,
): number | null {
  return parseLength(text, orientation, to) ?? null;
}

/** A thickness that may also be written as true or false. */
export const booleanDimension: ResourceType<number, boolean> = {
  ...horizontalDimension,
  name: "BooleanDimension",
  fromString: (text, conversion) =>
    /^\s*[a-z]/i.test(text)
      ? Number(boolean.fromString(text, conversion))
      : horizontalDimension.fromString(text, conversion),
  accept: (value, widget) =>
    typeof value === "boolean" ? Number(value) : horizontalDimension.accept(value, widget),
};
