import { Selections, type SelectionOwner } from "../../xlib/selections.js";
import { XmOWN_ALWAYS, XmOWN_MULTIPLE, XmOWN_POSSIBLE_MULTIPLE } from "./constants.js";
import { allowsMany, publishSelection } from "./list-contents.js";
import type { List } from "./list.js";
import { SELECTION, UPDATE_VIEW } from "./members.js";

/** Offers a list's selected items to others, through the clipboard and the primary selection. */
export class ListTransfer implements SelectionOwner {
  constructor(private readonly list: List) {}

  /** An item to a line. */
  get selectedText(): string {
    const { items } = this.list;
    const selection = this.list[SELECTION];
    return selection
      .indexes()
      .map((index) => String(items[index]))
      .join("\n");
  }

  private get selections(): Selections {
    return this.list.display.extension(Selections);
  }

  /** False if nothing is selected. */
  copy(): boolean {
    if (this.list[SELECTION].size === 0) return false;
    this.selections.writeClipboard(this.selectedText);
    return true;
  }

  /** Takes the primary selection, or gives it up, as `primaryOwnership` says. */
  claim(): void {
    const { primaryOwnership: policy } = this.list;
    const selection = this.list[SELECTION];
    const isOwner =
      policy === XmOWN_ALWAYS ||
      (policy === XmOWN_MULTIPLE && selection.size > 1) ||
      (policy === XmOWN_POSSIBLE_MULTIPLE && allowsMany(this.list));
    if (isOwner && selection.size > 0) this.selections.own("PRIMARY", this);
    else this.release();
  }

  release(): void {
    this.selections.disown("PRIMARY", this);
  }

  selectionLost(): void {
    this.list[SELECTION].replaceWith([]);
    publishSelection(this.list);
    this.list[UPDATE_VIEW]();
  }
}
