import { createWidget } from "../../xt/create.js";
import { argMapOf, type Args } from "../../xt/resources/args.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { ToggleButtonGadget } from "../buttons/toggle-button.js";
import { XmPACK_COLUMN } from "../constants.js";
import { RowColumn } from "./row-column.js";

/** Makes an unmanaged RowColumn in which one toggle at a time is set. `args` can override its defaults. */
export function XmCreateRadioBox(
  parent: Widget,
  name: string,
  args?: Args<RowColumn>,
  count?: number,
): RowColumn {
  const usual = argMapOf({
    packing: XmPACK_COLUMN,
    radioBehavior: true,
    isHomogeneous: true,
    entryClass: ToggleButtonGadget,
  });
  return createWidget(name, RowColumn, parent, new Map([...usual, ...argMapOf(args, count)]));
}
