import type { Size } from "../../render/rect.js";
import { XtSetValues } from "../../xt/api/resources.js";
import { XtCreateManagedWidget } from "../../xt/api/widgets.js";
import { differences, geometryOf, type Geometry } from "../../xt/geometry.js";
import type { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../xt/widgets/widget.js";
import { LabelGadget } from "../buttons/label.js";
import type { LabelControl } from "../buttons/label-resources.js";
import { complain } from "../complain.js";
import { XmPACK_TIGHT, XmVERTICAL } from "../constants.js";
import { behaviorOf } from "../core/behavior.js";
import { hasChanged } from "../core/visuals.js";
import { isLabel } from "../layout/rows/entries.js";
import type { Packed } from "../layout/rows/packing.js";
import type { RowColumn } from "./row-column.js";
import { CascadeButtonGadget } from "./cascade-button.js";
import { Menu } from "./menu.js";
import { isEntry } from "./entries.js";
import { submenuOf } from "./openers.js";
import { OptionButtonBehavior } from "./option-button.js";
import { layOutOption } from "./option-layout.js";

/** The buttons in a pane and in those that cascade from it. */
function choicesIn(pane: Menu | undefined, seen = new Set<Menu>()): LabelControl[] {
  if (!pane || seen.has(pane)) return [];
  seen.add(pane);
  return pane.box.managedChildren.flatMap((child) => {
    const submenu = submenuOf(child);
    if (submenu) return choicesIn(submenu, seen);
    return isLabel(child) && isEntry(child) ? [child] : [];
  });
}

function canBeShown(widget: Widget | null | undefined): widget is LabelControl {
  return widget !== null && widget !== undefined && !widget.beingDestroyed && isLabel(widget);
}

/** A label, and a button that shows which entry of a pane was last chosen. */
export class OptionMenu extends Menu {
  label: LabelGadget | undefined;
  button: CascadeButtonGadget | undefined;
  /** The entry that `menuHistory` falls back on before the first layout. The button does not show it yet. */
  private provisionalChoice: Widget | undefined;
  private isLaidOut = false;
  /** The pane that the choice and the button's margins were worked out for. */
  private pane: Menu | undefined;
  /** The height that the button's margins are padded from. Until the first layout it lags, as in Motif. */
  private measuredHeight = 0;

  override get asOption(): OptionMenu {
    return this;
  }

  /** The height from which a change to the button's frame pads its margins. */
  get paddingHeight(): number {
    return this.isLaidOut && this.button ? this.button.height : this.measuredHeight;
  }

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
    this.pane = submenuOf(this.button);
    this.tracker.roots.add(this);
    const { height } = this.button;
    this.refresh();
    this.measuredHeight = height;
  }

  override setValues(old: RowColumn, given: Given): void {
    const { box, label, button } = this;
    if (!label || !button) throw new Error(`The option menu "${box.name}" is not initialized yet`);
    const { labelString, mnemonic, mnemonicCharSet, subMenuId, menuHistory } = box;
    if (labelString !== old.labelString) XtSetValues(label, { labelString: labelString ?? "" });
    if (hasChanged(box, old, ["mnemonic", "mnemonicCharSet"]))
      XtSetValues(label, { mnemonic, mnemonicCharSet });
    if (menuHistory && !isLabel(menuHistory)) {
      complain(box, `menuHistory: expected a button, not "${menuHistory.name}"`);
      box.menuHistory = old.menuHistory;
    }
    if (given.has("menuHistory")) this.provisionalChoice = undefined;
    const isNewPane = subMenuId !== old.subMenuId;
    if (isNewPane) XtSetValues(button, { subMenuId });
    if (isNewPane || given.has("menuHistory") || labelString !== old.labelString)
      this.refresh(this.isLaidOut);
  }

  accessible(): undefined {
    return undefined;
  }

  override remember(entry: Widget): void {
    super.remember(entry);
    this.provisionalChoice = undefined;
    this.refresh();
  }

  override entriesChanged(): void {
    if (this.isLaidOut) return;
    this.isLaidOut = true;
    const { button } = this;
    if (!button) return;
    const before = geometryOf(button);
    this.refresh();
    if (hasChanged<Geometry>(button, before, ["width", "height"])) this.box.changeManaged();
  }

  /** The boxes of the RowColumn's managed children. Any that the program has added stay as they are. */
  pack(room: Size, measure: (child: RectObj) => Geometry): Packed | undefined {
    const { box, label, button } = this;
    if (!button || button.beingDestroyed) return undefined;
    const { orientation, marginWidth, marginHeight, spacing } = box;
    const layout = layOutOption(
      label?.isManaged ? measure(label) : undefined,
      measure(button),
      { isVertical: orientation === XmVERTICAL, marginWidth, marginHeight, spacing },
      room,
    );
    const boxOf = (child: RectObj): Geometry => {
      if (child === button) return layout.button;
      return (child === label && layout.label) || measure(child);
    };
    return { boxes: box.managedChildren.map(boxOf), size: layout.size };
  }

  /** Shows the choice, on a button that is large enough for any of them. */
  refresh(measuresAfresh = true): void {
    const { box, button } = this;
    const behavior = behaviorOf(button);
    if (!button || !(behavior instanceof OptionButtonBehavior)) return;
    if (box.beingDestroyed || button.beingDestroyed) return;
    box.subMenuId = button.subMenuId;
    const pane = submenuOf(button);
    const isNewPane = pane !== this.pane;
    this.pane = pane;
    const choice = this.updateHistory(isNewPane);
    const { labelType } = button;
    if (choice && choice !== this.provisionalChoice) this.show(choice, button);
    else if (!choice && (pane || isNewPane)) XtSetValues(button, { labelString: "" });
    // Motif pads once for each of these changes, from the same height. Programs' layouts show it.
    if (measuresAfresh || isNewPane)
      this.measuredHeight = behavior.fittedSize()?.height ?? button.height;
    if (button.labelType !== labelType) behavior.padFor(this.measuredHeight);
    if (isNewPane) behavior.padFor(this.measuredHeight);
    const size = behavior.fittedSize();
    if (size) this.resizeButton(button, size);
  }

  private resizeButton(button: RectObj, { width, height }: Size): void {
    const before = geometryOf(this.box);
    const size = { width: `${width}pixels`, height: `${height}pixels` };
    XtSetValues(button, size);
    // A form that fixes the menu's width refuses the request but grants the height, so ask again.
    if (differences(this.box, before)) XtSetValues(button, size);
  }

  /** Settles `menuHistory`: the entry that was named, or else the pane's, or else the first. */
  private updateHistory(isNewPane: boolean): LabelControl | undefined {
    const { box, pane } = this;
    const choices = choicesIn(pane);
    const isNamed = (widget: Widget | null | undefined): widget is LabelControl =>
      canBeShown(widget) &&
      widget !== this.provisionalChoice &&
      (!isNewPane || choices.includes(widget) || widget.parent === pane?.box);
    const named = [box.menuHistory, pane?.box.menuHistory].find(isNamed);
    const choice = named ?? choices.find((entry) => entry.isSensitive) ?? choices[0];
    this.provisionalChoice = named || isNewPane || this.isLaidOut ? undefined : choice;
    box.menuHistory = choice ?? null;
    const isOwn = choice && (choices.includes(choice) || choice.parent === pane?.box);
    if (pane && isOwn && !this.provisionalChoice) pane.box.menuHistory = choice;
    return choice;
  }

  private show(choice: LabelControl, button: CascadeButtonGadget): void {
    const { labelString, labelType, labelPixmap, labelInsensitivePixmap } = choice;
    const { fontList, pixmapPlacement } = choice;
    XtSetValues(button, {
      labelString,
      labelType,
      labelPixmap,
      labelInsensitivePixmap,
      fontList,
      pixmapPlacement,
    });
  }
}
