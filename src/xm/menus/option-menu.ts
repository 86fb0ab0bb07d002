import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { LabelGadget } from "../buttons/label.js";
import type { LabelControl } from "../buttons/label-resources.js";
import { complain } from "../complain.js";
import { XmPACK_TIGHT } from "../constants.js";
import { hasChanged } from "../core/visuals.js";
import { isLabel } from "../layout/entries.js";
import type { RowColumn } from "../layout/row-column.js";
import { CascadeButtonGadget } from "./cascade-button.js";
import { Menu, submenuOf } from "./menu.js";

/** The labels in a pane and in those that cascade from it. */
function choicesIn(pane: Menu | undefined, seen = new Set<Menu>()): LabelControl[] {
  if (!pane || seen.has(pane)) return [];
  seen.add(pane);
  return pane.box.managedChildren.flatMap((child) => {
    const submenu = submenuOf(child);
    return submenu
      ? choicesIn(submenu, seen)
      : isLabel(child) && !child.beingDestroyed
        ? [child]
        : [];
  });
}

/** A label, and a button that shows which entry of a pane was last chosen. */
export class OptionMenu extends Menu {
  label: LabelGadget | undefined;
  button: CascadeButtonGadget | undefined;
  /** The entry that is shown only because none has been named. */
  private assumed: Widget | undefined;

  override initialize(): void {
    const { box } = this;
    const { labelString, mnemonic, mnemonicCharSet, subMenuId } = box;
    Object.assign(box, { isHomogeneous: false, numColumns: 1, packing: XmPACK_TIGHT });
    this.label = XtCreateManagedWidget("OptionLabel", LabelGadget, box, {
      labelString: labelString ?? undefined,
      mnemonic: mnemonic || undefined,
      mnemonicCharSet,
    });
    // Unless the database has given it a text, it has none, rather than its name.
    if (!labelString && String(this.label.labelString) === this.label.name)
      XtSetValues(this.label, { labelString: "" });
    this.button = XtCreateManagedWidget("OptionButton", CascadeButtonGadget, box, {
      subMenuId,

      recomputeSize: false,
    });
    this.tracker.roots.add(this);
    this.refresh();
  }

  override setValues(old: RowColumn, given: Given): void {
    const { box, label, button } = this;
    const { labelString, mnemonic, mnemonicCharSet, subMenuId, menuHistory } = box;
    if (labelString !== old.labelString) XtSetValues(label!, { labelString: labelString ?? "" });
    if (hasChanged(box, old, ["mnemonic", "mnemonicCharSet"]))
      XtSetValues(label!, { mnemonic, mnemonicCharSet });
    if (subMenuId !== old.subMenuId) XtSetValues(button!, { subMenuId });
    if (menuHistory && !isLabel(menuHistory)) {
      complain(box, `menuHistory: expected a button, not "${menuHistory.name}"`);
      box.menuHistory = old.menuHistory;
    }
    if (given.has("menuHistory")) this.assumed = undefined;
    if (hasChanged(box, old, ["subMenuId", "menuHistory"])) this.refresh();
  }

  accessible(): undefined {
    return undefined;
  }

  override remember(entry: Widget): void {
    super.remember(entry);
    this.refresh();
  }

  /** Shows the choice, on a button that is large enough for any of them. */
  refresh(): void {
    const { box, button } = this;
    if (!button || box.beingDestroyed || button.beingDestroyed) return;
    box.subMenuId = button.subMenuId;
    const pane = submenuOf(button);
    const choices = choicesIn(pane);
    const isOffered = (widget: Widget | null | undefined): widget is LabelControl =>
      widget !== null &&
      widget !== undefined &&
      !widget.beingDestroyed &&
      isLabel(widget) &&
      (choices.includes(widget) || widget.parent === pane?.box);
    const named = [box.menuHistory, pane?.box.menuHistory].find(
      (widget): widget is LabelControl =>
        isOffered(widget) && (widget !== this.assumed || box.window !== null),
    );
    const choice = named ?? choices.find((label) => label.behavior!.entry);
    this.assumed = named ? undefined : choice;
    box.menuHistory = choice ?? null;
    if (pane && choice) pane.box.menuHistory = choice;
    const {
      labelString = "",
      labelType,
      labelPixmap,
      labelInsensitivePixmap,
      fontList,
      pixmapPlacement,
    } = choice ?? {};
    const largest = (measure: (label: LabelControl) => number): number =>
      choices.reduce((most, label) => Math.max(most, measure(label)), 0);
    const look = {
      labelString,
      labelType,
      labelPixmap,
      labelInsensitivePixmap,
      fontList,
      pixmapPlacement,
    };
    XtSetValues(button, look);
    if (choices.length === 0) return;
    const { highlightThickness, shadowThickness, marginRight } = button;
    const widest = largest((label) => label.width) + 2 * pane!.box.shadowThickness;
    const width = widest + marginRight + 2 * highlightThickness + shadowThickness - 2;
    const height = largest((label) => label.height) + 2 * (highlightThickness + shadowThickness);
    XtSetValues(button, { width: `${width}pixels`, height: `${height}pixels` });
  }
}
