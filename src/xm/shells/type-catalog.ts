// Motif's resource types by name, for programs that use one before, or without, a class that has it.
import { ENUMERATIONS } from "../enumerations.generated.js";
import { enumeration, int, widgetReference } from "../../xt/resources/types.js";
import { fontList, renderTable } from "../strings/font-list.js";
import { stringTable } from "../strings/string-table.js";
import { selectColor } from "../buttons/select-color.js";
import { xmString } from "../strings/xm-string.js";
import type { ResourceType } from "../../xt/resources/resource.js";
import { dynamicPixmap } from "../pixmaps.js";
import {
  booleanDimension,
  horizontalDimension,
  horizontalPosition,
  verticalDimension,
  verticalPosition,
} from "../units.js";

type AnyType = ResourceType<unknown, never>;

const TYPES: Readonly<Record<string, AnyType>> = {
  BooleanDimension: booleanDimension,
  DynamicPixmap: dynamicPixmap,
  FontList: fontList,
  HorizontalDimension: horizontalDimension,
  HorizontalInt: horizontalPosition,
  HorizontalPosition: horizontalPosition,
  MenuWidget: widgetReference,
  PrimForegroundPixmap: dynamicPixmap,
  RenderTable: renderTable,
  SelectColor: selectColor,
  TextPosition: int,
  TopItemPosition: int,
  VerticalDimension: verticalDimension,
  VerticalInt: verticalPosition,
  VerticalPosition: verticalPosition,
  XmString: xmString,
  XmStringTable: stringTable,
};

function valuesOf(list: string): Record<string, number> {
  const values: Record<string, number> = {};
  let next = 0;
  for (const [word = "", written] of list.split(" ").map((entry) => entry.split("="))) {
    const value = Number(written ?? next);
    values[word] = value;
    next = value + 1;
  }
  return values;
}

/** The type that an XmR constant names. */
export function motifTypeNamed(name: string): AnyType | undefined {
  const type = Object.hasOwn(TYPES, name) ? TYPES[name] : undefined;
  if (type) return { ...type, name };
  const list = Object.hasOwn(ENUMERATIONS, name) ? ENUMERATIONS[name] : undefined;
  return list === undefined ? undefined : enumeration(name, valuesOf(list));
}
