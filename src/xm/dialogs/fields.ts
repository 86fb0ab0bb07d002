import type { XmStringLike } from "../strings/xm-string.js";
import { XmTextSetInsertionPosition, XmTextSetString } from "../text/api.js";
import type { TextField } from "../text/text-field.js";
import type { DialogBox } from "./dialog-box.js";
import { PARTS } from "./members.js";

// The text fields among a selection box's parts. A field that has been destroyed counts as empty.

export function textOf(box: DialogBox, name: string): string {
  return box[PARTS].get<TextField>(name)?.value ?? "";
}

/** Replaces a field's text, and puts the cursor at its end. */
export function showText(box: DialogBox, name: string, string: XmStringLike): void {
  const field = box[PARTS].get(name);
  if (!field) return;
  const text = String(string ?? "");
  XmTextSetString(field, text);
  XmTextSetInsertionPosition(field, text.length);
}
