import type { Resource, ResourceType } from "../../xt/resources/resource.js";
import type { Given } from "../../xt/widgets/widget.js";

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
