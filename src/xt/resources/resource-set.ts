import { DataError } from "../../render/data-error.js";
import type { Entry } from "../database/database.js";
import type { Search } from "../database/search.js";
import { pathOf } from "../names.js";
import type { Widget } from "../widgets/widget.js";
import type { ArgMap } from "./args.js";
import type { Converters } from "./converters.js";
import type { Resource, ResourceTable, ResourceType } from "./resource.js";

export interface ResolvedResource extends Resource<unknown, never> {
  readonly name: string;
  /** The field that holds the value. */
  readonly field: string;
  readonly type: ResourceType<unknown, never>;
}

export type Fields = Record<string, unknown>;

type Computed = (widget: Widget) => unknown;

/** How a resource gets its first value: as its default stands, from its default's function, or the long way. */
const LITERAL = 0;
const COMPUTED = 1;
const CONVERTED = 2;

/** What a failed conversion gives, since undefined and null can be values. */
export const REJECTED = Symbol("rejected");

function convert(
  widget: Widget,
  { type }: ResolvedResource,
  value: unknown,
  entry?: Entry,
): unknown {
  if (typeof value === "string")
    return widget.app.converters.fromString(type, value, { widget, entry });
  return type.accept ? type.accept(value, widget) : value;
}

/** A value fit for the resource; or, after one warning, REJECTED. */
export function convertOrWarn(
  widget: Widget,
  resource: ResolvedResource,
  value: unknown,
  entry?: Entry,
): unknown {
  try {
    return convert(widget, resource, value, entry);
  } catch (error) {
    if (error instanceof TypeError && !entry) {
      throw new TypeError(`${pathOf(widget)}: ${resource.name}: ${error.message}`, {
        cause: error,
      });
    }
    if (!(error instanceof DataError)) throw error;
    if (entry && !widget.app.isFirstComplaint(entry)) return REJECTED;
    const message = `${resource.name}: ${error.message}`;
    widget.app.warn({
      name: "conversionError",
      file: entry?.file,
      line: entry?.line,
      widgetPath: pathOf(widget),
      message,
    });
    return REJECTED;
  }
}

/** The merged tables of a class and its superclasses, ready for use in one application. */
export class ResourceSet {
  readonly list: readonly ResolvedResource[];
  readonly byName: ReadonlyMap<string, ResolvedResource>;
  /** Widgets of one class in one place in the tree share their look-ups. */
  private readonly entriesBySearch = new WeakMap<Search, readonly (Entry | undefined)[]>();

  /** Widgets that are made alike, one after another, share the choice of steps. */
  private last: { entries: unknown; argNames: unknown; steps: readonly number[] } | undefined;

  constructor(tables: readonly ResourceTable[], converters: Converters) {
    const merged = new Map(tables.flatMap((table) => Object.entries(table)));
    const resolved = Array.from(merged, ([name, declared]): ResolvedResource => {
      const { className, fallback, synonymOf, isReadOnly } = declared;
      const type =
        typeof declared.type === "string" ? converters.type(declared.type) : declared.type;
      if (typeof declared.type !== "string") converters.declare(type);
      return { name, field: synonymOf ?? name, className, type, fallback, synonymOf, isReadOnly };
    });
    this.list = resolved.sort((a, b) => (a.type.rank ?? 0) - (b.type.rank ?? 0));
    this.byName = new Map(this.list.map((resource) => [resource.name, resource]));
  }

  /** The database's entry for each resource of `list`. */
  entriesAt(search: Search): readonly (Entry | undefined)[] {
    let entries = this.entriesBySearch.get(search);
    if (!entries) {
      entries = this.list.map(({ name, className, isReadOnly }) =>
        isReadOnly ? undefined : search.matches(name, className)[0],
      );
      this.entriesBySearch.set(search, entries);
    }
    return entries;
  }

  /** Sets every field: from `args`, or else the database, or else the default. Adds the names of the first two kinds to `given`. */
  fetch(
    widget: Widget,
    fields: Fields,
    search: Search,
    args: ArgMap,
    given: Set<string>,
    argNames?: readonly string[],
  ): void {
    const entries = this.entriesAt(search);
    const { list } = this;
    const steps = this.stepsFor(entries, args, argNames);
    for (let at = 0; at < list.length; at++) {
      const resource = list[at]!;
      if (steps[at] === LITERAL) fields[resource.field] = resource.fallback;
      else if (steps[at] === COMPUTED)
        fields[resource.field] = (resource.fallback as Computed)(widget);
      else this.fetchOne(widget, fields, resource, entries[at], args, given);
    }
  }

  private stepsFor(
    entries: readonly (Entry | undefined)[],
    args: ArgMap,
    argNames?: readonly string[],
  ): readonly number[] {
    const { last } = this;
    if (argNames && last?.entries === entries && last.argNames === argNames) return last.steps;
    const steps = this.list.map(({ name, fallback, synonymOf }, at) => {
      if (entries[at] || args.has(name) || synonymOf || typeof fallback === "string")
        return CONVERTED;
      return typeof fallback === "function" ? COMPUTED : LITERAL;
    });
    this.last = { entries, argNames, steps };
    return steps;
  }

  private fetchOne(
    widget: Widget,
    fields: Fields,
    resource: ResolvedResource,
    found: Entry | undefined,
    args: ArgMap,
    given: Set<string>,
  ): void {
    const { name, field, fallback, synonymOf } = resource;
    const entry = synonymOf && args.has(synonymOf) ? undefined : found;
    let value =
      args.has(name) && !resource.isReadOnly
        ? convertOrWarn(widget, resource, args.get(name))
        : REJECTED;
    if (value === REJECTED && entry) value = convertOrWarn(widget, resource, entry.value, entry);
    if (value !== REJECTED) given.add(field);
    else if (synonymOf) return;
    else if (typeof fallback === "function") value = (fallback as Computed)(widget);
    else value = typeof fallback === "string" ? convert(widget, resource, fallback) : fallback;
    fields[field] = value;
  }
}
