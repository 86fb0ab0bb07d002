import { resource, type Resources } from "../../xt/resources/resource.js";
import { boolean, enumeration } from "../../xt/resources/types.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { LabelBehavior, type Level } from "../buttons/label-behavior.js";
import type { LabelControl } from "../buttons/label-resources.js";
import * as Xm from "../constants.js";
import { behaviorOf } from "../core/behavior.js";
import { isInPane, menuTypeAround } from "../core/in-menu.js";
import { alignment } from "../types.js";

// How a RowColumn makes its labels and buttons line up with each other.

const verticalAlignment = enumeration("VerticalAlignment", {
  alignment_baseline_top: Xm.XmALIGNMENT_BASELINE_TOP,
  alignment_center: Xm.XmALIGNMENT_CENTER,
  alignment_baseline_bottom: Xm.XmALIGNMENT_BASELINE_BOTTOM,
  alignment_contents_top: Xm.XmALIGNMENT_CONTENTS_TOP,
  alignment_contents_bottom: Xm.XmALIGNMENT_CONTENTS_BOTTOM,
});

/** What each vertical alignment lines up. Centring needs no help. */
const LEVELS: readonly (Level | undefined)[] = [
  "firstBaseline",
  undefined,
  "lastBaseline",
  "top",
  "bottom",
];

export const entryResources = {
  adjustMargin: resource("AdjustMargin", boolean, true),
  entryAlignment: resource("Alignment", alignment, Xm.XmALIGNMENT_BEGINNING),
  entryVerticalAlignment: resource("VerticalAlignment", verticalAlignment, Xm.XmALIGNMENT_CENTER),
  isAligned: resource("IsAligned", boolean, true),
};

type EntryRules = Resources<typeof entryResources> & {
  readonly orientation: number;
  readonly packing: number;
};

export function isLabel(widget: Widget): widget is LabelControl & { behavior: LabelBehavior } {
  return behaviorOf(widget) instanceof LabelBehavior;
}

/** A pane's titles and the two parts of an option menu are left as they are. */
function isAdjustable(widget: Widget): widget is LabelControl & { behavior: LabelBehavior } {
  if (menuTypeAround(widget) === Xm.XmMENU_OPTION) return false;
  return isLabel(widget) && (!isInPane(widget) || behaviorOf(widget)!.entry !== undefined);
}

export function alignEntry(rules: EntryRules, entry: Widget): void {
  if (!rules.isAligned || !isAdjustable(entry) || entry.alignment === rules.entryAlignment) return;
  entry.alignment = rules.entryAlignment;
  entry.redraw();
}

function equalizeMargins(
  labels: readonly LabelControl[],
  margins: readonly `margin${"Left" | "Right" | "Top" | "Bottom"}`[],
): void {
  for (const margin of margins) {
    const widest = labels.reduce((most, label) => Math.max(most, label[margin]), 0);
    for (const label of labels.filter((other) => other[margin] !== widest)) {
      label[margin] = widest;
      label.redraw();
    }
  }
}

/** Evens out the entries' margins and levels their contents, ready for their sizes to be asked. */
export function harmonizeEntries(rules: EntryRules, entries: readonly RectObj[]): void {
  const labels = entries.filter(isAdjustable);
  const isVertical = rules.orientation === Xm.XmVERTICAL;
  const hasRows = !isVertical || rules.packing === Xm.XmPACK_COLUMN;
  if (rules.adjustMargin && isVertical) equalizeMargins(labels, ["marginLeft", "marginRight"]);
  if (rules.adjustMargin && hasRows) equalizeMargins(labels, ["marginTop", "marginBottom"]);

  const level = hasRows ? LEVELS[rules.entryVerticalAlignment] : undefined;
  const heights = labels.map(({ behavior }) => level && behavior.heightsAround(level));
  const isPossible = level !== undefined && heights.every(Boolean);
  const most = (side: "above" | "below"): number =>
    heights.reduce((largest, own) => Math.max(largest, own?.[side] ?? 0), 0);
  const levelling = isPossible ? { level, above: most("above"), below: most("below") } : undefined;
  for (const { behavior } of labels) behavior.levelWith(levelling);
}
