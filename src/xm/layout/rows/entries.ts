import { configure, preferredGeometry, type Geometry } from "../../../xt/geometry.js";
import { resource, type Resources } from "../../../xt/resources/resource.js";
import { boolean, enumeration } from "../../../xt/resources/types.js";
import type { RectObj } from "../../../xt/widgets/rect-obj.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { LabelBehavior, type Level } from "../../buttons/label-behavior.js";
import type { LabelControl } from "../../buttons/label-resources.js";
import { SeparatorBehavior } from "../../buttons/separator-behavior.js";
import * as Xm from "../../constants.js";
import { behaviorOf } from "../../core/behavior.js";
import { isInPane, menuTypeAround } from "../../core/in-menu.js";
import { alignment } from "../../types.js";
import { BEHAVIOR } from "../../core/members.js";
import { roleOf } from "../../../xt/roles.js";
import { TEXT_INPUT } from "../../roles.js";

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

export function isLabel(widget: Widget): widget is LabelControl & { [BEHAVIOR]: LabelBehavior } {
  return behaviorOf(widget) instanceof LabelBehavior;
}

/** A pane's titles and the two parts of an option menu are left as they are. */
function isAdjustable(widget: Widget): widget is LabelControl & { [BEHAVIOR]: LabelBehavior } {
  if (menuTypeAround(widget) === Xm.XmMENU_OPTION) return false;
  return isLabel(widget) && (!isInPane(widget) || behaviorOf(widget)!.entry !== undefined);
}

export function alignEntry(rules: EntryRules, entry: Widget): void {
  if (!rules.isAligned || !isAdjustable(entry) || entry.alignment === rules.entryAlignment) return;
  entry.alignment = rules.entryAlignment;
  entry.redraw();
}

/** A separator is stretched to suit the other entries, so its own length does not count. */
export function packedSizeOf(entry: RectObj, preferred: Geometry): Geometry {
  const behavior = behaviorOf(entry);
  return behavior instanceof SeparatorBehavior ? { ...preferred, [behavior.length]: 0 } : preferred;
}

const SIDE_MARGINS = ["marginWidth", "marginLeft", "marginRight"] as const;
const END_MARGINS = ["marginHeight", "marginTop", "marginBottom"] as const;

/** Gives every label the largest of each margin. Even one that keeps its size grows by the difference. */
function equalizeMargins(
  labels: readonly LabelControl[],
  margins: typeof SIDE_MARGINS | typeof END_MARGINS,
  length: "width" | "height",
  beingSet?: Widget,
): void {
  for (const margin of margins) {
    const widest = labels.reduce((most, label) => Math.max(most, label[margin]), 0);
    for (const label of labels.filter((other) => other[margin] !== widest)) {
      const grown = label[length] + widest - label[margin];
      label[margin] = widest;
      if (label === beingSet) label[length] = grown;
      else configure(label, { [length]: grown });
    }
  }
}

function hasRows({ orientation, packing }: EntryRules): boolean {
  return orientation === Xm.XmHORIZONTAL || packing === Xm.XmPACK_COLUMN;
}

/** Keeps the margins of a RowColumn's labels even. */
export class EntryMargins {
  /** In rows, Motif holds each label to the top and bottom margins that it was created with, or given here. */
  private readonly held = new WeakMap<Widget, Pick<LabelControl, "marginTop" | "marginBottom">>();

  constructor(private readonly rules: EntryRules) {}

  hold(entry: Widget): void {
    if (!isAdjustable(entry)) return;
    const { marginTop, marginBottom } = entry;
    if (marginTop || marginBottom) this.held.set(entry, { marginTop, marginBottom });
  }

  /** Evens out the entries' margins, if the rules ask for that. */
  adjust(entries: readonly RectObj[]): void {
    const { rules } = this;
    if (!rules.adjustMargin) return;
    const labels = entries.filter(isAdjustable);
    if (rules.orientation === Xm.XmVERTICAL) equalizeMargins(labels, SIDE_MARGINS, "width");
    if (!hasRows(rules)) return;
    for (const label of labels) this.restore(label);
    equalizeMargins(labels, END_MARGINS, "height");
    for (const label of labels) this.hold(label);
  }

  /** For XtSetValues on a managed entry, before its new size is requested. */
  entryChanged(entry: Widget, old: Widget, entries: () => readonly RectObj[]): void {
    const { rules } = this;
    if (!rules.adjustMargin || !isAdjustable(entry) || !isLabel(old)) return;
    if (hasRows(rules)) {
      const growth = this.restore(entry);
      if (entry.recomputeSize) entry.height += growth;
    }
    const hasNewSide = entry.marginLeft !== old.marginLeft || entry.marginRight !== old.marginRight;
    if (hasNewSide && rules.orientation === Xm.XmVERTICAL)
      equalizeMargins(entries().filter(isAdjustable), SIDE_MARGINS, "width", entry);
  }

  /** Puts back the margins that a label is held to. Says by how much that makes it taller. */
  private restore(label: LabelControl): number {
    const { marginTop = 0, marginBottom = 0 } = this.held.get(label) ?? {};
    const growth = marginTop + marginBottom - label.marginTop - label.marginBottom;
    label.marginTop = marginTop;
    label.marginBottom = marginBottom;
    return growth;
  }
}

/** Labels line up with a text widget's rows. It keeps its own margins. */
function heightsAroundText(
  entry: RectObj,
  level: "firstBaseline" | "lastBaseline",
): { above: number; below: number }[] {
  const above = roleOf(entry, TEXT_INPUT)?.baselines()[level];
  return above === undefined ? [] : [{ above, below: preferredGeometry(entry).height - above }];
}

/** Levels the entries' contents, ready for their sizes to be asked. */
export function levelEntries(rules: EntryRules, entries: readonly RectObj[]): void {
  const labels = entries.filter(isAdjustable);
  const level = hasRows(rules) ? LEVELS[rules.entryVerticalAlignment] : undefined;
  const heights = labels.map(({ [BEHAVIOR]: behavior }) => level && behavior.heightsAround(level));
  if (level === "firstBaseline" || level === "lastBaseline")
    heights.push(...entries.flatMap((entry) => heightsAroundText(entry, level)));
  const isPossible = level !== undefined && heights.every(Boolean);
  const most = (side: "above" | "below"): number =>
    heights.reduce((largest, own) => Math.max(largest, own?.[side] ?? 0), 0);
  const levelling = isPossible ? { level, above: most("above"), below: most("below") } : undefined;
  for (const { [BEHAVIOR]: behavior } of labels) behavior.levelWith(levelling);
}
