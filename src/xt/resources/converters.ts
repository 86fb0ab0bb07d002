import { DataError } from "../../render/data-error.js";
import type { Conversion, ResourceType } from "./resource.js";

/** Turns one type into another. It throws a DataError, or returns undefined, if it cannot. */
export type XtTypeConverter<From = never, To = unknown> = (
  from: From,
  conversion: Conversion,
) => To | undefined;

interface Registration {
  readonly convert: XtTypeConverter;
  readonly isCached: boolean;
}

const MOST_CACHED_PER_TYPE = 4096;

/** An application's resource types and converters, and the results that they have given. */
export class Converters {
  private readonly types = new Map<string, ResourceType<unknown, never>>();
  private readonly registered = new Map<string, Map<string, Registration>>();
  /** Makes a type that no class has declared yet, if it is one of the widget set's. */
  catalog: ((name: string) => ResourceType<unknown, never> | undefined) | undefined;
  private cache = new WeakMap<object, Map<unknown, unknown>>();

  /** Makes types known by their names. */
  declare(...types: readonly ResourceType<unknown, never>[]): void {
    for (const type of types) if (!this.types.has(type.name)) this.types.set(type.name, type);
  }

  /** The type of that name. An unknown one has only the converters that the program registers. */
  type(name: string): ResourceType<unknown, never> {
    const fromString = (): never => {
      throw new Error(`No converter from String to ${name} is registered`);
    };
    return this.types.get(name) ?? this.catalog?.(name) ?? { name, fromString };
  }

  register(from: string, to: string, convert: XtTypeConverter, isCached: boolean): void {
    const sources = this.registered.get(to) ?? new Map<string, Registration>();
    this.registered.set(to, sources.set(from, { convert, isCached }));
  }

  fromString(type: ResourceType<unknown, never>, text: string, conversion: Conversion): unknown {
    if (this.registered.get(type.name)?.has("String"))
      return this.convert("String", text, type.name, conversion);
    if (type.isUncached) return type.fromString(text, conversion);
    return this.cached(type, text, () => type.fromString(text, conversion));
  }

  convert(from: string, value: unknown, to: string, conversion: Conversion): unknown {
    const registration = this.registered.get(to)?.get(from);
    if (!registration) {
      if (from === "String") return this.fromString(this.type(to), String(value), conversion);
      if (from === to) return value;
      throw new Error(`No converter from ${from} to ${to} is registered`);
    }
    const run = (): unknown => {
      const result = registration.convert(value as never, conversion);
      if (result === undefined)
        throw new DataError(
          `cannot convert ${JSON.stringify(String(value).slice(0, 120))} to ${to}`,
        );
      return result;
    };
    return registration.isCached ? this.cached(registration, value, run) : run();
  }

  private cached(converter: object, key: unknown, convert: () => unknown): unknown {
    let results = this.cache.get(converter);
    if (!results || results.size >= MOST_CACHED_PER_TYPE)
      this.cache.set(converter, (results = new Map()));
    if (!results.has(key)) results.set(key, convert());
    return results.get(key);
  }
}
