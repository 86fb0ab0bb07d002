import type { ResourceType } from "../../xt/resources/resource.js";
import { wrongKind } from "../../xt/resources/types.js";
import { type XmStringLike, XmString, asXmString } from "./xm-string.js";

export function asItem(item: XmStringLike): XmString {
  return typeof item === "string" || item === null || item instanceof XmString
    ? asXmString(item)
    : wrongKind("a string or an XmString", item);
}

/** C's NULL is the empty list. */
export function arrayOf<T>(value: readonly T[] | null): readonly T[] {
  if (value === null) return [];
  return Array.isArray(value) ? (value as T[]) : wrongKind("an array", value);
}

/** In a resource file, commas divide the strings, and a backslash quotes a comma. */
export const stringTable: ResourceType<XmString[], readonly XmStringLike[] | null> = {
  name: "XmStringTable",
  isUncached: true,
  fromString: (text) =>
    text
      ? text.split(/(?<!\\),/).map((part) => asItem(part.trimStart().replaceAll("\\,", ",")))
      : [],
  accept: (value) => arrayOf(value).map(asItem),
};
