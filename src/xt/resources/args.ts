import type { Widget } from "../widgets/widget.js";
import type { InputOf, TableOf, ValueOf } from "./resource.js";

export interface Arg {
  name: string;
  value?: unknown;
}

export type ArgList = readonly Arg[];

/** Resources by name. For a plain `Widget`, whose class is unknown, any name will compile. */
export type ArgObject<W> = Widget extends W
  ? Readonly<Record<string, unknown>>
  : { readonly [Name in keyof TableOf<W>]?: InputOf<TableOf<W>[Name]> };

export type Args<W> = ArgObject<W> | ArgList | null;

export type ResourceName<W> = Widget extends W ? string : keyof TableOf<W> & string;

export type Values<W, Name extends string> = {
  [Key in Name]: Key extends keyof TableOf<W> ? ValueOf<TableOf<W>[Key]> : unknown;
};

/** Names and values in turn, with an optional closing null. */
export type VarArgs = readonly unknown[];

export const XtVaTypedArg = "XtVaTypedArg";
export const XtVaNestedList = "XtVaNestedList";

/**
 * Makes an argument: `args[n++] = XtSetArg(name, value)`. Given a list first, it adds to the
 * list; given an existing argument, it fills that in, as C's macro does.
 */
export function XtSetArg(name: string, value?: unknown): Arg;
export function XtSetArg(target: Arg[] | Partial<Arg>, name: string, value?: unknown): Arg;
export function XtSetArg(
  first: Arg[] | Partial<Arg> | string,
  second?: unknown,
  value?: unknown,
): Arg {
  if (typeof first === "string") return { name: first, value: second };
  if (!first)
    throw new TypeError(
      "XtSetArg: there is no argument to fill in; write args[n] = XtSetArg(name, value)",
    );
  const arg = { name: String(second), value };
  if (!Array.isArray(first)) return Object.assign(first, arg);
  first.push(arg);
  return arg;
}

/** The length of an array. */
export function XtNumber(list: ArrayLike<unknown>): number {
  return list.length;
}

/** A new list of the first arguments of one list, then those of another. Duplicates stay. */
export function XtMergeArgLists(
  first: ArgList,
  firstCount: number,
  second: ArgList,
  secondCount: number,
): Arg[] {
  return [...first.slice(0, firstCount), ...second.slice(0, secondCount)];
}

export function argsOfVarArgs(words: VarArgs): Arg[] {
  const args: Arg[] = [];
  for (let at = 0; at < words.length && words[at] !== null; at += 2) {
    const name = words[at];
    if (typeof name !== "string" || at + 1 === words.length) {
      throw new TypeError(`Expected a resource name and a value at place ${at + 1} of the list`);
    }
    if (name === XtVaNestedList) {
      args.push(...(words[at + 1] as ArgList));
    } else if (name === XtVaTypedArg) {
      args.push({ name: String(words[at + 1]), value: words[at + 3] });
      at += 3;
    } else {
      args.push({ name, value: words[at + 1] });
    }
  }
  return args;
}

/** A list for XtVaNestedList. */
export function XtVaCreateArgsList(_unused: unknown, ...words: VarArgs): Arg[] {
  return argsOfVarArgs(words);
}

export type ArgMap = ReadonlyMap<string, unknown>;

export function argMapOf(args: object | null | undefined, count?: number): Map<string, unknown> {
  const map = new Map<string, unknown>();
  const put = (name: string, value: unknown): unknown =>
    value !== undefined && map.set(name, value);
  if (Array.isArray(args))
    for (const { name, value } of (args as ArgList).slice(0, count)) put(name, value);
  else if (args)
    for (const name of Object.keys(args)) put(name, (args as Record<string, unknown>)[name]);
  return map;
}
