import type { ResourceType } from "../../xt/resources/resource.js";
import { wrongKind } from "../../xt/resources/types.js";
import {
  XmFONTLIST_DEFAULT_TAG,
  XmSTRING_COMPONENT_SEPARATOR,
  XmSTRING_COMPONENT_TAB,
  XmSTRING_COMPONENT_TEXT,
  type XmSTRING_COMPONENT_DIRECTION,
} from "../constants.js";

export interface TextComponent {
  readonly type: typeof XmSTRING_COMPONENT_TEXT;
  readonly text: string;
  /** Chooses the font from a font list. */
  readonly tag: string;
}

export type Component =
  | TextComponent
  | { readonly type: typeof XmSTRING_COMPONENT_DIRECTION; readonly direction: number }
  | { readonly type: typeof XmSTRING_COMPONENT_SEPARATOR | typeof XmSTRING_COMPONENT_TAB };

export const SEPARATOR: Component = { type: XmSTRING_COMPONENT_SEPARATOR };
export const TAB: Component = { type: XmSTRING_COMPONENT_TAB };

export function textComponent(text: string, tag?: string | null): TextComponent {
  return { type: XmSTRING_COMPONENT_TEXT, text, tag: tag || XmFONTLIST_DEFAULT_TAG };
}

/** A compound string: text in several fonts, lines and directions. It never changes. */
export class XmString {
  /** @internal */
  constructor(/** @internal */ readonly components: readonly Component[]) {}

  /** @internal Newlines become separators, and tabs become tab components. */
  static parse(text: string, tag?: string | null): XmString {
    if (!/[\n\t]/.test(text)) return new XmString([textComponent(text, tag)]);
    const parts = text.split(/(\n|\t)/).filter((part) => part !== "");
    return new XmString(
      parts.map((part) => {
        if (part === "\n") return SEPARATOR;
        return part === "\t" ? TAB : textComponent(part, tag);
      }),
    );
  }

  /** The text alone, with a newline for each separator. */
  toString(): string {
    let text = "";
    for (const component of this.components) {
      if (component.type === XmSTRING_COMPONENT_TEXT) text += component.text;
      else if (component.type === XmSTRING_COMPONENT_SEPARATOR) text += "\n";
      else if (component.type === XmSTRING_COMPONENT_TAB) text += "\t";
    }
    return text;
  }
}

/** A compound string; plain text will do in its place. */
export type XmStringLike = XmString | string | null;

export function asXmString(string: XmStringLike): XmString {
  return typeof string === "string" ? XmString.parse(string) : (string ?? new XmString([]));
}

export const xmString: ResourceType<XmString | null> = {
  name: "XmString",
  isUncached: true,
  fromString: (text) => XmString.parse(text),
  accept: (value) =>
    value === null || value instanceof XmString
      ? value
      : wrongKind("a string or an XmString", value),
};
