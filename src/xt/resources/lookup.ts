import { RECORD } from "../widgets/members.js";
import type { Widget } from "../widgets/widget.js";
import type { ResourceType } from "./resource.js";

/** The stored value of a resource, if the widget's class has one of that name and type. */
export function resourceOf<T>(
  widget: Widget | null | undefined,
  name: string,
  type: ResourceType<T, never>,
): T | undefined {
  const found = widget?.[RECORD].resources.byName.get(name);
  return widget && found?.type.name === type.name
    ? (Reflect.get(widget, found.field) as T | undefined)
    : undefined;
}
