import type { Font } from "../../render/fonts/font.js";
import type { Display } from "../../xlib/display.js";
import { XmFONTLIST_DEFAULT_TAG } from "../constants.js";
import { loadEntry, XmFontList, type XmFontListEntry } from "./font-list.js";

export type XmFontContext = Iterator<XmFontListEntry, undefined>;

/** Loads a font by name and tags it. Fonts and font sets are alike here, so the type is not used. */
export function XmFontListEntryLoad(
  display: Display,
  name: string,
  _type: number,
  tag: string,
): XmFontListEntry {
  return loadEntry(display, name, tag);
}

/** Tags a font that is already loaded. An empty tag is the default one, and the type is not used. */
export function XmFontListEntryCreate(tag: string, _type: number, font: Font): XmFontListEntry {
  return { tag: tag || XmFONTLIST_DEFAULT_TAG, font };
}

/** An entry's font. Unlike C, it gives no type. */
export function XmFontListEntryGetFont(entry: XmFontListEntry): Font {
  return entry.font;
}

/** The tag by which strings choose this entry. It need not be freed. */
export function XmFontListEntryGetTag(entry: XmFontListEntry): string {
  return entry.tag;
}

/** A new list with one more entry at its end. `list` may be null and, unlike in C, stays usable. */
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

/** XmFontListAppendEntry for a font and its tag. */
export function XmFontListAdd(list: XmFontList | null, font: Font, tag: string): XmFontList {
  return XmFontListAppendEntry(list, XmFontListEntryCreate(tag, 0, font));
}

/** A list of one font. */
export function XmFontListCreate(font: Font, tag: string): XmFontList {
  return XmFontListAdd(null, font, tag);
}

/** Font lists never change, so a copy is the list itself. */
export function XmFontListCopy(list: XmFontList): XmFontList {
  return list;
}

/** Starts a walk for XmFontListNextEntry. The context is returned, where C stores it. */
export function XmFontListInitFontContext(list: XmFontList): XmFontContext {
  return list.entries.values();
}

/** The next entry of a walk through a font list, or null after the last. */
export function XmFontListNextEntry(context: XmFontContext): XmFontListEntry | null {
  return context.next().value ?? null;
}

/** Does nothing: the garbage collector frees font lists, their entries and their contexts. */
export function XmFontListFree(_list: XmFontList | XmFontListEntry | XmFontContext | null): void {}

export { XmFontListFree as XmFontListEntryFree, XmFontListFree as XmFontListFreeFontContext };
