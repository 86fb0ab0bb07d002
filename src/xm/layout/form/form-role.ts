import { pathOf } from "../../../xt/names.js";
import { RoleKey, roleOf } from "../../../xt/roles.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import type { Form } from "./form.js";

/** Lets the modules that Form imports find it without importing it in turn. */
export const FORM = new RoleKey<Form>("form");

/** The Form that holds this child. */
export function formOf(child: Widget): Form {
  const form = roleOf(child.parent, FORM);
  if (!form) throw new TypeError(`The parent of ${pathOf(child)} must be an XmForm widget`);
  return form;
}
