import { XtSetValues } from "../../xt/api/resources.js";
import {
  resource,
  type Resource,
  type ResourceTable,
  type ResourceType,
} from "../../xt/resources/resource.js";
import { getValue } from "../../xt/values.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { xmString, type XmString } from "../strings/xm-string.js";
import type { DialogBox } from "./dialog-box.js";
import { PARTS } from "./members.js";

// Many of a box's resources are really those of its parts, which a program may also set directly.

/** For each such resource of a box: the part's name, and what the resource is called there. */
export type Forwarding = Readonly<Record<string, readonly [part: string, resource: string]>>;

/** The children that a box makes for itself, by name. Those that have been destroyed are not found. */
export class Parts {
  private readonly byName = new Map<string, Widget>();

  constructor(private readonly box: Widget) {}

  add<W extends Widget>(part: W): W {
    this.byName.set(part.name, part);
    return part;
  }

  get<W extends Widget>(name: string): W | undefined {
    const part = this.byName.get(name);
    // A box that destroys itself as it unmaps has yet to report what its parts hold.
    const isGone = part?.beingDestroyed && !this.box.beingDestroyed;
    return isGone ? undefined : (part as W | undefined);
  }

  /** What the box has been given for one part, by the names that it has there. */
  argsFor(name: string, table: Forwarding, given: Given): Record<string, unknown> {
    const fields = this.box as unknown as Record<string, unknown>;
    const rows = Object.entries(table).filter(([own, [part]]) => part === name && given.has(own));
    return Object.fromEntries(rows.map(([own, [, theirs]]) => [theirs, fields[own]]));
  }

  forward(table: Forwarding, given: Given): void {
    for (const name of new Set(Object.values(table).map(([part]) => part))) {
      const [part, args] = [this.get(name), this.argsFor(name, table, given)];
      if (part && Object.keys(args).length > 0) XtSetValues(part, args);
    }
  }
}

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
export function renamed<Table extends ResourceTable, Name extends keyof Table & string>(
  table: Table,
  name: Name,
  className: string = table[name]!.className,
): Table[Name] & { readonly synonymOf: string } {
  return { ...table[name], className, synonymOf: name };
}

/** Declares the resource that holds the text of a label or a button. */
export function captionOf(part: string, className: string): Resource<XmString | null> {
  return ofPart(resource(className, xmString, null), [part, "labelString"], null);
}
