import { isButtonEvent, type XEvent } from "../../xlib/event.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { callCallbacks } from "../../xt/callbacks.js";

import type { Given } from "../../xt/widgets/widget.js";
import { complain } from "../complain.js";
import { XmCR_SELECT } from "../constants.js";
import { indexOfItem } from "../list/item-api.js";
import { indexOfPosition, itemAt } from "../list/list-contents.js";
import {
  XmListDeselectAllItems,
  XmListSelectPos,
  XmListSetBottomPos,
} from "../list/selection-api.js";
import { XmString } from "../strings/xm-string.js";
import type { ComboBox } from "./combo-box.js";
import { selectedPositionOf } from "./combo-resources.js";
import { XmZERO_BASED } from "./constants.js";
import { IS_IN_VIEW, SELECTION } from "../list/members.js";
import { EDITOR } from "../text/members.js";
import { DROP_DOWN } from "./members.js";

/** Keeps a combo box's text and the selection in its list in step, and tells the program. */
export class ComboChoice {
  /** Whether the text has changed since the callbacks last heard of it. */
  hasUnreportedText = false;

  constructor(private readonly box: ComboBox) {
    XtAddCallback(box.textField, "valueChangedCallback", () => (this.hasUnreportedText = true));
    XtAddCallback(box.list, "browseSelectionCallback", (_list, _data, { item, event }) => {
      const click = event && isButtonEvent(event) ? event : null;
      this.updateText(item);
      this.report(click);
      if (click || box[DROP_DOWN]?.isUnderModalDialog) box[DROP_DOWN]?.unpost();
    });
  }

  /** The index of the item that is selected in the list. */
  get index(): number | undefined {
    return this.box.list[SELECTION].indexes()[0];
  }

  private get isTextSelected(): boolean {
    const { list, textField } = this.box;
    return list.items[this.index ?? -1]?.toString() === textField.value;
  }

  /** Acts on the selection that was given at creation. Without one, it is the first item. */
  initialize(given: Given): void {
    const { box } = this;
    if (box.selectedItem || (box.textField.value && !given.has("selectedPosition"))) {
      this.setText(box.selectedItem ?? XmString.parse(box.textField.value));
      this.hasUnreportedText = false;
      return;
    }
    const index = given.has("selectedPosition") ? this.checkedIndex(box.selectedPosition) : 0;
    if (index === undefined || index >= box.list.itemCount) return;
    this.select(index, false);
    // The program has not chosen this item by name, so it will be told.
    this.hasUnreportedText = true;
  }

  /** Acts on the selection that XtSetValues was given. */
  setValues(given: Given): void {
    const { selectedItem, selectedPosition, list } = this.box;
    const byItem = given.has("selectedItem");
    if (!byItem && !given.has("selectedPosition")) return;
    const index = byItem ? indexOfItem(list, selectedItem) : this.checkedIndex(selectedPosition);
    const isSame = !byItem && selectedPosition === selectedPositionOf(this.box);
    if (isSame && index !== undefined && index === this.index) this.updateText(itemAt(list, index));
    else if (index !== undefined) this.select(index, true);
    else if (byItem) this.setText(selectedItem);
  }

  /** With `notify` it goes as a user's choice does: the item is brought into view, and the callbacks hear. */
  select(index: number, notify: boolean): void {
    const { list } = this.box;
    if (notify && !list[IS_IN_VIEW](index)) XmListSetBottomPos(list, index + 1);
    XmListSelectPos(list, index + 1, notify);
    if (notify) return;
    this.showText(itemAt(list, index));
    this.hasUnreportedText = false;
  }

  showText(text: XmString | null): void {
    this.box.textField[EDITOR].setText(String(text ?? ""));
  }

  /** Selects the item that the text spells, or else nothing. */
  matchText(): void {
    const { list, textField } = this.box;
    if (this.isTextSelected) return;
    const index = indexOfItem(list, textField.value);
    if (index === undefined) XmListDeselectAllItems(list);
    else XmListSelectPos(list, index + 1);
  }

  /** What has been typed counts as chosen once the focus goes. */
  reportIfChanged(): void {
    if (!this.hasUnreportedText || this.box.beingDestroyed) return;
    if (indexOfItem(this.box.list, this.box.textField.value) !== undefined) this.matchText();
    this.report(null);
  }

  report(event: XEvent | null): void {
    const { box } = this;
    this.hasUnreportedText = false;
    callCallbacks(box, box.selectionCallback, {
      reason: XmCR_SELECT,
      event,
      item_or_text: XmString.parse(box.textField.value),
      item_position: this.isTextSelected ? selectedPositionOf(box) : 0,
    });
  }

  private updateText(text: XmString | null): void {
    if (String(text ?? "") !== this.box.textField.value) this.showText(text);
  }

  private setText(text: XmString | null): void {
    this.updateText(text);
    this.matchText();
  }

  private checkedIndex(position: number): number | undefined {
    const { box } = this;
    const index = indexOfPosition(
      box.list,
      box.positionMode === XmZERO_BASED ? position + 1 || -1 : position,
    );
    if (index === undefined && position !== 0)
      complain(
        box,
        `selectedPosition: there is no position ${position} among ${box.list.itemCount} items`,
      );
    return index;
  }
}
