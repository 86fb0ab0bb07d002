import type { Entry } from "../database/database.js";
import type { Widget } from "../widgets/widget.js";

/** What a converter may need to know besides the text. */
export interface Conversion {
  /** The widget that the value is for. Resources before this one in its table are already set. */
  readonly widget: Widget;
  /** @internal The line that the text came from, if it came from the database. */
  readonly entry?: Entry;
}

/** A kind of resource value. `Input` is what a program may give besides a `T` or a string. */
export interface ResourceType<T, Input = T> {
  readonly name: string;
  /** Throws a DataError, saying what was expected, if the text is no such value. */
  fromString(text: string, conversion: Conversion): T;
  /** Checks a program's value. Throws a TypeError for the wrong kind, a DataError if out of range. */
  accept?(value: T | Input, widget: Widget): T;
  /** The value as XtGetValues returns it. */
  report?(value: T, widget: Widget): T;
  /** The words that it takes, if they can be listed. */
  readonly choices?: readonly string[];
  /** Set if the same text can mean different values for different widgets. */
  readonly isUncached?: boolean;
  /** Resources of rank -1 are set before all others, and those of rank 1 after. */
  readonly rank?: -1 | 1;
}

/** A type that checks what a program gives. */
export type CheckedType<T, Input = T> = ResourceType<T, Input> &
  Required<Pick<ResourceType<T, Input>, "accept">>;

export type Default<T> = T | string | ((widget: never) => T);

/** One row of a class's resource table. */
export interface Resource<T, Input = T> {
  readonly className: string;
  readonly type: ResourceType<T, Input> | string;
  /** A value, text to convert, or a function of the widget. */
  readonly fallback: Default<T>;
  /** The resource that this is another name for. */
  readonly synonymOf?: string;
  readonly isReadOnly?: boolean;
}

export type ResourceTable = Readonly<Record<string, Resource<unknown, never>>>;

/** The values of the types that can be given by name. Add your own by declaration merging. */
export interface ResourceTypes {
  Boolean: boolean;
  Bool: boolean;
  Int: number;
  Short: number;
  Cardinal: number;
  Dimension: number;
  Position: number;
  Float: number;
  Pixel: number;
  String: string | null;
  Pointer: unknown;
  Widget: Widget | null;
}

/** Declares a resource. Its type is a ResourceType, or the name under which one is registered. */
export function resource<T, Input = T>(
  className: string,
  type: ResourceType<T, Input>,
  fallback: Default<NoInfer<T>>,
): Resource<T, Input>;
export function resource<Name extends keyof ResourceTypes>(
  className: string,
  type: Name,
  fallback: Default<ResourceTypes[Name]>,
): Resource<ResourceTypes[Name]>;
export function resource<T>(className: string, type: string, fallback: Default<T>): Resource<T>;
export function resource<T>(
  className: string,
  type: ResourceType<T> | string,
  fallback: Default<T>,
): Resource<T> {
  return { className, type, fallback };
}

/** Declares a second name for `original`. If both are given, this one wins. */
export function synonym<T, Input>(
  original: string,
  className: string,
  type: ResourceType<T, Input>,
): Resource<T, Input> & { readonly synonymOf: string } {
  return { className, type, fallback: "", synonymOf: original };
}

export function readOnly<T, Input>(declared: Resource<T, Input>): Resource<T, Input> {
  return { ...declared, isReadOnly: true };
}

export type ValueOf<R> = R extends Resource<infer T, never> ? T : never;
export type InputOf<R> = R extends Resource<infer T, infer Input> ? T | Input | string : never;

/**
 * The fields that a table gives its widgets: `interface Dial extends Resources<typeof table> {}`.
 * The `resource:` members exist only for the compiler, which finds argument types through them.
 */
export type Resources<Table> = {
  -readonly [
    Name in keyof Table as Table[Name] extends { synonymOf: string } ? never : Name
  ]: ValueOf<Table[Name]>;
} & { readonly [Name in keyof Table & string as `resource:${Name}`]?: Table[Name] };

/** The resources that some parent gives its children. Each such class merges its table in. */
export interface ConstraintResources {}

/** All the resources that a widget of type `W` may have. */
export type TableOf<W> = {
  [Key in keyof W as Key extends `resource:${infer Name}` ? Name : never]-?: NonNullable<W[Key]>;
} & ConstraintResources;
