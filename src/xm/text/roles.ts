import { RoleKey } from "../../xt/roles.js";
import type { Accessible } from "../../xt/widgets/accessible.js";
import type { TextWidget } from "./text-widget.js";

/** A parent that a text widget is part of, such as a combo box. */
export interface TextOwner {
  /** What the text stands for to a screen reader, in place of a plain text box. */
  describeText(text: TextWidget): Partial<Accessible>;
  /** Runs before the text hears that the focus has gone. Says whether it should go on as if it had not. */
  textLosingFocus?(text: TextWidget): boolean;
}
export const TEXT_OWNER = new RoleKey<TextOwner>("textOwner");
