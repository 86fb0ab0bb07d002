import type { Font } from "../../render/fonts/font.js";
import type { Display } from "../../xlib/display.js";
import { searchFor } from "../../xt/names.js";
import { resourceOf } from "../../xt/resources/lookup.js";
import {
  resource,
  synonym,
  type Resource,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { expected, wrongKind } from "../../xt/resources/types.js";
import { RoleKey, roleOf } from "../../xt/roles.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmFONTLIST_DEFAULT_TAG } from "../constants.js";

export interface XmFontListEntry {
  readonly tag: string;
  readonly font: Font;
}

/** The tags that mean the locale's own character set. */
const DEFAULT_TAGS = [XmFONTLIST_DEFAULT_TAG, "ISO8859-1", "_MOTIF_DEFAULT_LOCALE"];

/** Fonts by tag, also known as a render table. It never changes. */
export class XmFontList {
  /** @internal */
  constructor(readonly entries: readonly XmFontListEntry[]) {}

  /** The font with this tag, or else the default one, or else the first. */
  fontFor(tag: string = XmFONTLIST_DEFAULT_TAG): Font {
    const { entries } = this;
    if (entries.length === 1) return entries[0]!.font;
    const isDefault = DEFAULT_TAGS.includes(tag);
    const entry =
      entries.find((own) => own.tag === tag) ??
      (isDefault ? entries.find((own) => DEFAULT_TAGS.includes(own.tag)) : undefined);
    return (entry ?? entries[0]!).font;
  }
}

export function loadEntry(display: Display, name: string, tag?: string | null): XmFontListEntry {
  // The first font of a set is enough, since the canvas supplies whatever characters it lacks.
  const first = name.split(/[;,]/)[0]!.replaceAll('"', "").trim();
  return { tag: tag?.trim() || XmFONTLIST_DEFAULT_TAG, font: display.fonts.load(first) };
}

/** Reads `font=tag, font;font:tag, font`. */
export const fontList: ResourceType<XmFontList, null> = {
  name: "FontList",
  fromString(text, { widget }) {
    const items = text.match(/(?:"[^"]*"|[^,])+/g)?.filter((item) => item.trim()) ?? [];
    if (items.length === 0) expected("the name of a font", text);
    return new XmFontList(
      items.map((item) =>
        loadEntry(widget.display, ...(item.split(/[=:]/, 2) as [string, string?])),
      ),
    );
  },
  accept(value, widget) {
    if (value === null) return inheritedFontList(widget, "label");
    return value instanceof XmFontList
      ? value
      : wrongKind("a font list or the name of a font", value);
  },
};

/** Reads a list of rendition tags. Each one's font is in the database: `*tag.fontName`, and so on. */
export const renderTable: ResourceType<XmFontList, null> = {
  ...fontList,
  name: "RenderTable",
  isUncached: true,
  fromString(text, { widget }) {
    const table = searchFor(widget).below("renderTable", "RenderTable");
    const entries = (text.match(/[^\s,]+/g) ?? [""]).flatMap((tag) => {
      const rendition = tag ? table.below(tag, "Rendition") : table;
      const [name, size, style] = ["Name", "Size", "Style"].map((part) =>
        rendition.matches(`font${part}`, `Font${part}`)[0]?.value.trim(),
      );
      return name
        ? loadEntry(widget.display, size ? `${name} ${style ?? ""}-${size}` : name, tag)
        : [];
    });
    return entries.length > 0
      ? new XmFontList(entries)
      : expected("the tags of renditions that have a fontName", text);
  },
};

const FIELDS = { button: "buttonFontList", label: "labelFontList", text: "textFontList" } as const;

type FontUse = keyof typeof FIELDS;

/** The fonts for descendants that are given none. */
export interface FontSource {
  readonly button?: XmFontList;
  readonly label?: XmFontList;
  readonly text?: XmFontList;
}

/** An ancestor with this role comes before its own `buttonFontList`, `labelFontList` and `textFontList`. */
export const FONT_SOURCE = new RoleKey<FontSource>("fontSource");

/** The font list that the nearest shell or bulletin board gives widgets of this kind. */
export function inheritedFontList(widget: Widget, use: FontUse): XmFontList {
  const field = FIELDS[use];
  for (let ancestor = widget.parent; ancestor; ancestor = ancestor.parent) {
    const list = roleOf(ancestor, FONT_SOURCE)?.[use] ?? resourceOf(ancestor, field, fontList);
    if (list) return list;
  }
  return widget.app.converters.fromString(fontList, "fixed", { widget }) as XmFontList;
}

type FontResource = Resource<XmFontList, null>;

/** The `fontList` of a widget that shows text, and its other name. */
export function fontResources(use: FontUse): {
  fontList: FontResource;
  renderTable: FontResource & { readonly synonymOf: string };
} {
  return {
    fontList: resource("FontList", fontList, (widget: Widget) => inheritedFontList(widget, use)),
    renderTable: synonym("fontList", "RenderTable", renderTable),
  };
}

function handedDown(className: string, use: FontUse): FontResource {
  return resource(
    className,
    fontList,
    (widget: Widget) =>
      resourceOf(widget, "defaultFontList", fontList) ?? inheritedFontList(widget, use),
  );
}

/** The font lists that a container hands down to its descendants. */
export const descendantFontResources = {
  buttonFontList: handedDown("ButtonFontList", "button"),
  labelFontList: handedDown("LabelFontList", "label"),
  textFontList: handedDown("TextFontList", "text"),
  buttonRenderTable: synonym("buttonFontList", "ButtonRenderTable", renderTable),
  labelRenderTable: synonym("labelFontList", "LabelRenderTable", renderTable),
  textRenderTable: synonym("textFontList", "TextRenderTable", renderTable),
};
