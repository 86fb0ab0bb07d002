import type { Resource, ResourceType } from "../../xt/resources/resource.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { RECORD } from "../../xt/widgets/members.js";

/** A resource that lives in a child, so that XtGetValues has to look there. */
export function delegated<T, Input, W>(
  declared: Resource<T, Input>,
  read: (widget: W) => T,
): Resource<T, Input> {
  const type = declared.type as ResourceType<T, Input>;
  return { ...declared, type: { ...type, report: (_, widget) => read(widget as W) } };
}

/** Those of the named resources that have just been given, as arguments for a child. */
export function givenAmong<W>(
  widget: W,
  given: Given,
  names: readonly (keyof W & string)[],
): Record<string, unknown> {
  return Object.fromEntries(
    names.filter((name) => given.has(name)).map((name) => [name, widget[name]]),
  );
}

/**
 * Makes the fields of delegated resources look in the children too, as XtGetValues does. A value
 * that is assigned waits in `passing` and is read back from there, until the widget has handed it
 * on and emptied that map.
 */
export function delegateFields(
  widget: Widget,
  names: readonly string[],
  passing: Map<string, unknown>,
): void {
  const readPart = (name: string): unknown =>
    widget[RECORD].resources.byName.get(name)?.type.report?.(undefined, widget);
  for (const name of names) {
    Object.defineProperty(widget, name, {
      enumerable: false,
      get: (): unknown => (passing.has(name) ? passing.get(name) : readPart(name)),
      set: (value: unknown): void => void passing.set(name, value),
    });
  }
}
