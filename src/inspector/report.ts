import { DataError } from "../render/data-error.js";
import { Pixmap } from "../render/drawable.js";
import { XKeysymToString } from "../xlib/keysyms.js";
import { constraintParent } from "../xt/create.js";
import { specifierOf, type Entry } from "../xt/database/database.js";
import { searchFor } from "../xt/names.js";
import type { ResolvedResource } from "../xt/resources/resource-set.js";
import { XtTranslations } from "../xt/translations/table.js";
import { getValue } from "../xt/values.js";
import { Widget } from "../xt/widgets/widget.js";
import { XmFontList } from "../xm/strings/font-list.js";
import { XmString } from "../xm/strings/xm-string.js";
import { ARG_NAMES, RECORD } from "../xt/widgets/members.js";

/** One resource of one widget, as it is now. */
export interface InspectedResource {
  readonly name: string;
  readonly className: string;
  readonly type: string;
  /** As it would be written in a resource file, if it can be. */
  readonly value: string;
  /** Whether `value` can be changed and given back as a string. */
  readonly isEditable: boolean;
  /** The words that it takes, if they can be listed. */
  readonly choices: readonly string[];
  /** `refused` is a line of the database whose value could not be converted. */
  readonly source: "program" | "database" | "refused" | "default";
  /** The line of the database that matches best, even if the program has overridden it. */
  readonly line?: { readonly file: string; readonly line: number; readonly specifier: string };
}

/** The types whose values cannot be written back as strings. */
const OPAQUE_TYPES =
  /^(Callback|Pointer|Function|Proc|Screen|Colormap|WidgetList|WidgetClass)|RenderTable$/;

function convertQuietly(
  widget: Widget,
  { type }: ResolvedResource,
  text: string,
  entry?: Entry,
): unknown {
  try {
    return widget.app.converters.fromString(type, text, { widget, entry });
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (value instanceof Widget) return value.name;
  if (value instanceof Pixmap) return `(${value.width}x${value.height} pixmap)`;
  if (value instanceof XmFontList) return value.entries.map(({ font }) => font.name).join(", ");
  if (value instanceof XmString || value instanceof XtTranslations) return value.toString();
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  return typeof value === "string" ? value : `(${typeof value})`;
}

function valueText(widget: Widget, resource: ResolvedResource): string {
  const { name, choices } = resource.type;
  const value = getValue(widget, resource.name);
  if (name === "Callback") return `(${(value as unknown[]).length} callbacks)`;
  if (typeof value !== "number") return textOf(value);
  if (/Pixmap$/.test(name)) return value === 0 ? "None" : "XmUNSPECIFIED_PIXMAP";
  if (/Pixel$|Color$/.test(name) && value >= 0) return `#${value.toString(16).padStart(6, "0")}`;
  if (name === "KeySym") return XKeysymToString(value) ?? "";
  return (
    choices?.find((choice) => convertQuietly(widget, resource, choice) === value) ?? String(value)
  );
}

function sourceOf(
  widget: Widget,
  resource: ResolvedResource,
  entry: Entry | undefined,
): InspectedResource["source"] {
  if (widget[ARG_NAMES].includes(resource.name)) return "program";
  if (!entry) return "default";
  const isRefused = convertQuietly(widget, resource, entry.value, entry) instanceof DataError;
  return isRefused ? "refused" : "database";
}

function inspect(widget: Widget, resource: ResolvedResource): InspectedResource {
  const { name, className, type, isReadOnly } = resource;
  const [entry] = isReadOnly ? [] : searchFor(widget).matches(name, className);
  return {
    name,
    className,
    type: type.name,
    value: valueText(widget, resource),
    isEditable: !isReadOnly && !OPAQUE_TYPES.test(type.name),
    choices: type.choices ?? (/^Bool/.test(type.name) ? ["true", "false"] : []),
    source: sourceOf(widget, resource, entry),
    line: entry && { file: entry.file, line: entry.line, specifier: specifierOf(entry) },
  };
}

/** The widget's resources and those that its parent gives it, by name, each with where its value came from. */
export function inspectResources(widget: Widget): InspectedResource[] {
  const constraints = widget.constraints && constraintParent(widget)?.[RECORD].constraints.list;
  return [...widget[RECORD].resources.list, ...(constraints ?? [])]
    .map((resource) => inspect(widget, resource))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
