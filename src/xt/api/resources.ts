import { DataError } from "../../render/data-error.js";
import type { XtAppContext } from "../app-context.js";
import type { Search } from "../database/search.js";
import { lineageOf, pathOf, requireClass, searchFor } from "../names.js";
import {
  argMapOf,
  argsOfVarArgs,
  type Arg,
  type ArgList,
  type Args,
  type ResourceName,
  type Values,
  type VarArgs,
} from "../resources/args.js";
import type { XtTypeConverter } from "../resources/converters.js";
import type { ResourceTable, ResourceTypes, ValueOf } from "../resources/resource.js";
import { ResourceSet, type Fields } from "../resources/resource-set.js";
import { getValue, setValues } from "../values.js";
import { Widget, type WidgetClass } from "../widgets/widget.js";

export const XtCacheNone = 1;
export const XtCacheAll = 2;
export const XtCacheByDisplay = 3;

/** A resource as C describes it. `default_addr` is a value, text to convert, or a function of the widget. */
export interface XtResource {
  readonly resource_name: string;
  readonly resource_class: string;
  readonly resource_type: string;
  readonly default_addr?: unknown;
}

type ValuesOfTable<Table> = Table extends ResourceTable
  ? { [Name in keyof Table]: ValueOf<Table[Name]> }
  : Record<string, unknown>;

type ExtraArgs = Readonly<Record<string, unknown>> | ArgList | null;

/** Changes resources, and lets the widget and its parent react. `args` may be an object, and `count` left out. */
export function XtSetValues<W extends Widget>(
  widget: W,
  args: Args<NoInfer<W>>,
  count?: number,
): void {
  setValues(widget, argMapOf(args, count));
}

/** XtSetValues with names and values in turn. No closing null is needed. */
export function XtVaSetValues(widget: Widget, ...args: VarArgs): void {
  setValues(widget, argMapOf(argsOfVarArgs(args)));
}

/** The values of the named resources. Given arguments instead of names, it fills those in as well. A name that the widget lacks is left out, with a warning. */
export function XtGetValues<W extends Widget, const Name extends ResourceName<W>>(
  widget: W,
  names: readonly Name[],
  count?: number,
): Values<W, Name>;
export function XtGetValues(
  widget: Widget,
  args: readonly Arg[],
  count?: number,
): Record<string, unknown>;
export function XtGetValues(
  widget: Widget,
  wanted: readonly (string | Arg)[],
  count?: number,
): Record<string, unknown> {
  requireClass(widget, Widget, "XtGetValues");
  const values: [string, unknown][] = [];
  for (const item of wanted.slice(0, count)) {
    const name = typeof item === "string" ? item : item.name;
    const value = getValue(widget, name);
    if (value === undefined) continue;
    if (typeof item !== "string") item.value = value;
    values.push([name, value]);
  }
  return Object.fromEntries(values);
}

/** XtGetValues with the names as arguments. The values are returned in an object, where C stores them. */
export function XtVaGetValues<W extends Widget, const Name extends ResourceName<W>>(
  widget: W,
  ...names: readonly (Name | null)[]
): Values<W, Name> {
  return XtGetValues(
    widget,
    names.filter((name) => name !== null),
  );
}

function fetchTable(
  widget: Widget,
  search: Search,
  resources: ResourceTable | readonly XtResource[],
  args?: ExtraArgs,
): Fields {
  const table = Array.isArray(resources)
    ? Object.fromEntries(
        (resources as readonly XtResource[]).map((item) => [
          item.resource_name,
          {
            className: item.resource_class,
            type: item.resource_type,
            fallback: item.default_addr ?? null,
          },
        ]),
      )
    : (resources as ResourceTable);
  const values = Object.create(null) as Fields;
  new ResourceSet([table], widget.app.converters).fetch(
    widget,
    values,
    search,
    argMapOf(args),
    new Set(),
  );
  return { ...values };
}

/** The application's own settings, looked up as if they were resources of `widget`. */
export function XtGetApplicationResources<Table extends ResourceTable | readonly XtResource[]>(
  widget: Widget,
  resources: Table,
  args?: ExtraArgs,
): ValuesOfTable<Table> {
  return fetchTable(widget, searchFor(widget), resources, args) as ValuesOfTable<Table>;
}

/** The settings of a named part of a widget that is not a widget itself. */
export function XtGetSubresources<Table extends ResourceTable | readonly XtResource[]>(
  widget: Widget,
  name: string,
  className: string,
  resources: Table,
  args?: ExtraArgs,
): ValuesOfTable<Table> {
  return fetchTable(
    widget,
    searchFor(widget).below(name, className),
    resources,
    args,
  ) as ValuesOfTable<Table>;
}

function describe(
  widgetClass: WidgetClass,
  key: "resources" | "constraintResources",
): XtResource[] {
  const tables = lineageOf(widgetClass).map((ancestor) => ancestor[key] ?? {});
  return Array.from(
    new Map(tables.flatMap((table) => Object.entries(table))),
    ([name, { className, type, fallback }]) => ({
      resource_name: name,
      resource_class: className,
      resource_type: typeof type === "string" ? type : type.name,
      default_addr: fallback,
    }),
  );
}

/** Describes the resources of a class, with those that it inherits. The list is returned, where C stores it. */
export function XtGetResourceList(widgetClass: WidgetClass): XtResource[] {
  return describe(widgetClass, "resources");
}

/** Describes the resources that a class gives its children. The list is returned, where C stores it. */
export function XtGetConstraintResourceList(widgetClass: WidgetClass): XtResource[] {
  return describe(widgetClass, "constraintResources");
}

/** Registers a converter, in place of any other between the two types. Results are cached unless XtCacheNone. */
export function XtAppSetTypeConverter<From = string>(
  app: XtAppContext,
  fromType: string,
  toType: string,
  converter: XtTypeConverter<From>,
  cacheType: number = XtCacheAll,
): void {
  app.converters.register(fromType, toType, converter, (cacheType & 0xff) !== XtCacheNone);
}

/** The converted value; or undefined, after a warning. */
export function XtConvertAndStore<To extends string>(
  widget: Widget,
  fromType: string,
  value: unknown,
  toType: To,
): (To extends keyof ResourceTypes ? ResourceTypes[To] : unknown) | undefined {
  try {
    return widget.app.converters.convert(fromType, value, toType, { widget }) as never;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    widget.app.warn({
      name: "conversionError",
      widgetPath: pathOf(widget),
      message: error.message,
    });
    return undefined;
  }
}
