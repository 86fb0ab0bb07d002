import { resource, type Resource, type ResourceType } from "../../xt/resources/resource.js";
import { getValue } from "../../xt/values.js";
import { xmString, type XmString } from "../strings/xm-string.js";
import type { DialogBox } from "./dialog-box.js";
import { PARTS } from "./members.js";

import type { Forwarding } from "./parts.js";

// Many of a box's resources are really those of its parts, which a program may also set directly.

/** Declares a resource whose value XtGetValues works out afresh. */
export function reportedBy<T, Input, Box>(
  declared: Resource<T, Input>,
  read: (box: Box) => NoInfer<T>,
): Resource<T, Input> {
  const type = declared.type as ResourceType<T, Input>;
  return { ...declared, type: { ...type, report: (_value, box) => read(box as Box) } };
}

/** Declares a resource that XtGetValues reads from a part. A box that lacks the part reports `absent`. */
export function ofPart<T, Input>(
  declared: Resource<T, Input>,
  [name, theirs]: Forwarding[string],
  absent: NoInfer<T>,
): Resource<T, Input> {
  return reportedBy(declared, (box: DialogBox) => {
    const part = box[PARTS].get(name);
    return part ? (getValue(part, theirs) as T) : absent;
  });
}

/** Declares a subclass's name for an inherited resource. */
export function renamed<
  Name extends string,
  Table extends Record<Name, { readonly className: string }>,
>(
  table: Table,
  name: Name,
  className: string = table[name].className,
): Table[Name] & { readonly synonymOf: string } {
  return { ...table[name], className, synonymOf: name };
}

/** Declares the resource that holds the text of a label or a button. */
export function captionOf(part: string, className: string): Resource<XmString | null> {
  return ofPart(resource(className, xmString, null), [part, "labelString"], null);
}
