import type { Point } from "../../render/rect.js";
import { lineageOf } from "../../xt/names.js";
import type { ResourceType } from "../../xt/resources/resource.js";
import type { Widget } from "../../xt/widgets/widget.js";
import type { VendorShell } from "../shells/vendor-shell.js";

/** A dialog shell, as its child knows it. A program without dialogs does not bundle the class. */
export interface DialogHost extends VendorShell {
  placeDialog(place: Partial<Point>): void;
}

export function dialogShellOf({ parent }: Widget): DialogHost | undefined {
  return parent && "placeDialog" in parent ? (parent as DialogHost) : undefined;
}

/** XtGetValues gives a dialog's place as that of its shell. */
export function dialogPosition(type: ResourceType<number>, axis: "x" | "y"): ResourceType<number> {
  return {
    ...type,
    report: (value, widget) => type.report!(dialogShellOf(widget)?.[axis] ?? value, widget),
  };
}

/** Goes by name, so that a board does not bundle the classes that it might hold. */
export function isKindOf({ widgetClass }: Widget, classNames: RegExp): boolean {
  return lineageOf(widgetClass).some(({ className }) => classNames.test(className));
}
