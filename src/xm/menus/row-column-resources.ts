import { resource, type Resource, type ResourceType } from "../../xt/resources/resource.js";
import { boolean, enumeration, opaque, short } from "../../xt/resources/types.js";
import { callbackList } from "../../xt/callbacks.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import * as Xm from "../constants.js";
import { usualThickness } from "../display.js";
import { byType, menuResources, type XmRowColumnCallbackStruct } from "./menu-resources.js";
import { paneOf } from "./pane.js";
import { navigationType, orientation } from "../types.js";
import {
  horizontalDimension,
  horizontalPosition,
  verticalDimension,
  verticalPosition,
} from "../units.js";
import { entryResources } from "../layout/rows/entries.js";
import type { RowColumn } from "./row-column.js";

const packing = enumeration("Packing", {
  pack_tight: Xm.XmPACK_TIGHT,
  pack_column: Xm.XmPACK_COLUMN,
  pack_none: Xm.XmPACK_NONE,
});

const PANES_HAVE_NONE = { [Xm.XmMENU_PULLDOWN]: 0, [Xm.XmMENU_POPUP]: 0 };

export function hasShadow({ rowColumnType }: { rowColumnType: number }): boolean {
  return rowColumnType !== Xm.XmWORK_AREA && rowColumnType !== Xm.XmMENU_OPTION;
}

/** A pane has the place of its shell. */
function placeResource(axis: "x" | "y", type: ResourceType<number>): Resource<number> {
  const report = (own: number, widget: Widget): number =>
    type.report!(paneOf(widget)?.place[axis] ?? own, widget);
  return resource("Position", { ...type, report }, 0);
}

const layoutResources = {
  adjustLast: resource("AdjustLast", boolean, true),
  entryBorder: resource("EntryBorder", horizontalDimension, 0),
  marginHeight: resource("MarginHeight", verticalDimension, byType(3, PANES_HAVE_NONE)),
  marginWidth: resource("MarginWidth", horizontalDimension, byType(3, PANES_HAVE_NONE)),
  numColumns: resource("NumColumns", short, 1),
  orientation: resource(
    "Orientation",
    orientation,
    byType(Xm.XmVERTICAL, {
      [Xm.XmMENU_BAR]: Xm.XmHORIZONTAL,
      [Xm.XmMENU_OPTION]: Xm.XmHORIZONTAL,
    }),
  ),
  packing: resource("Packing", packing, Xm.XmPACK_TIGHT),
  spacing: resource(
    "Spacing",
    horizontalDimension,
    byType(3, { ...PANES_HAVE_NONE, [Xm.XmMENU_BAR]: 0 }),
  ),
};

export const rowColumnResources = {
  ...menuResources,
  ...entryResources,
  ...layoutResources,
  entryCallback: callbackList<XmRowColumnCallbackStruct>(),
  entryClass: resource("EntryClass", opaque<WidgetClass | null>("WidgetClass"), null),
  isHomogeneous: resource("IsHomogeneous", boolean, false),
  navigationType: resource(
    "NavigationType",
    navigationType,
    byType(Xm.XmTAB_GROUP, {
      [Xm.XmMENU_BAR]: Xm.XmSTICKY_TAB_GROUP,
      [Xm.XmMENU_OPTION]: Xm.XmNONE,
    }),
  ),
  shadowThickness: resource(
    "ShadowThickness",
    horizontalDimension,
    (box: Widget & { rowColumnType: number }) => (hasShadow(box) ? usualThickness(box) : 0),
  ),
  radioAlwaysOne: resource("RadioAlwaysOne", boolean, true),
  radioBehavior: resource("RadioBehavior", boolean, false),
  resizeHeight: resource("ResizeHeight", boolean, true),
  resizeWidth: resource("ResizeWidth", boolean, true),
  width: resource("Dimension", horizontalDimension, 16),
  height: resource("Dimension", verticalDimension, 16),
  x: placeResource("x", horizontalPosition),
  y: placeResource("y", verticalPosition),
};

export const constraintResources: { positionIndex: Resource<number> } = {
  positionIndex: resource("PositionIndex", short, Xm.XmLAST_POSITION),
};

export type RowColumnConstraints = typeof constraintResources;

declare module "../../xt/resources/resource.js" {
  interface ConstraintResources extends RowColumnConstraints {}
}

export const LAYOUT_NAMES = [
  ...Object.keys(layoutResources),
  "entryVerticalAlignment",
  "layoutDirection",
  "menuHelpWidget",
  "shadowThickness",
  "width",
  "height",
] as (keyof RowColumn)[];
