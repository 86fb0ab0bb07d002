import type { Font } from "../../render/fonts/font.js";
import type { Display } from "../../xlib/display.js";
import { XmFONTLIST_DEFAULT_TAG } from "../constants.js";
import { loadEntry, XmFontList, type XmFontListEntry } from "./font-list.js";

export type XmFontContext = Iterator<XmFontListEntry, undefined>;

export function XmFontListEntryLoad(
  display: Display,
  name: string,
  _type: number,
  tag: string,
): XmFontListEntry {
  return loadEntry(display, name, tag);
}

export function XmFontListEntryCreate(tag: string, _type: number, font: Font): XmFontListEntry {
  return { tag: tag || XmFONTLIST_DEFAULT_TAG, font };
}

export function XmFontListEntryGetFont(entry: XmFontListEntry): Font {
  return entry.font;
}

export function XmFontListEntryGetTag(entry: XmFontListEntry): string {
  return entry.tag;
}

export function XmFontListAppendEntry(list: XmFontList | null, entry: XmFontListEntry): XmFontList {
  return new XmFontList([...(list?.entries ?? []), entry]);
}

/** Null if nothing is left. */
export function XmFontListRemoveEntry(
  list: XmFontList,
  { tag, font }: XmFontListEntry,
): XmFontList | null {
  const entries = list.entries.filter((entry) => entry.tag !== tag || entry.font !== font);
  return entries.length > 0 ? new XmFontList(entries) : null;
}

export function XmFontListAdd(list: XmFontList | null, font: Font, tag: string): XmFontList {
  return XmFontListAppendEntry(list, XmFontListEntryCreate(tag, 0, font));
}

export function XmFontListCreate(font: Font, tag: string): XmFontList {
  return XmFontListAdd(null, font, tag);
}

/** Font lists never change, so a copy is the list itself. */
export function XmFontListCopy(list: XmFontList): XmFontList {
  return list;
}

export function XmFontListInitFontContext(list: XmFontList): XmFontContext {
  return list.entries.values();
}

export function XmFontListNextEntry(context: XmFontContext): XmFontListEntry | null {
  return context.next().value ?? null;
}

export function XmFontListFree(_list: XmFontList | XmFontListEntry | XmFontContext | null): void {}

export { XmFontListFree as XmFontListEntryFree, XmFontListFree as XmFontListFreeFontContext };
