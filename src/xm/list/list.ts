import { clamp } from "../../render/numbers.js";
import type { Size } from "../../render/rect.js";
import type { Region } from "../../render/region.js";
import type { XEvent } from "../../xlib/event.js";
import type { Scroller } from "../../xt/events/scrolling.js";
import { differences, negotiate, type Geometry } from "../../xt/geometry.js";
import type { Resources, ResourceTable } from "../../xt/resources/resource.js";
import type { ActionTable } from "../../xt/translations/table.js";
import type { Accessible, AccessiblePart } from "../../xt/widgets/accessible.js";
import type { Given } from "../../xt/widgets/widget.js";
import { syntheticClick } from "../buttons/clicker.js";
import { complain } from "../complain.js";
import { Primitive } from "../core/primitive.js";
import { hasChanged } from "../core/visuals.js";
import { classTest, creatorsOf } from "../creators.js";
import { reconcileDirections } from "../direction.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { XmCONSTANT } from "../scrolling/constants.js";
import { scrolledCreatorOf, type ScrolledCreator } from "../scrolling/scrolled-work.js";
import { XmNORMAL_MODE } from "./constants.js";
import type { ItemSizes } from "./item-sizes.js";
import { LIST_TRANSLATIONS, listActions } from "./list-actions.js";
import { allowsMany, indexOfPosition, modeFor, applyGivenContents } from "./list-contents.js";
import { ListGesture } from "./list-gesture.js";
import { ListLayout } from "./list-layout.js";
import { listResources } from "./list-resources.js";
import { ListScrolling } from "./list-scrolling.js";
import { ListTransfer } from "./list-transfer.js";
import { ListView } from "./list-view.js";
import { Selection } from "./selection.js";
import {
  ACCESSIBLE_NAME,
  CONTENTS_CHANGED,
  GESTURE,
  INDEX_AT,
  IS_IN_VIEW,
  LAST_TOP_INDEX,
  LAYOUT,
  REVEAL,
  SCROLLING,
  SCROLL_OFFSET,
  SCROLL_SIDEWAYS_TO,
  SCROLL_TO,
  SELECTION,
  UPDATE_VIEW,
  SIZES,
  TOP_INDEX,
  TRANSFER,
} from "./members.js";

const LAYOUT_NAMES = [
  "fontList",
  "listSpacing",
  "listMarginWidth",
  "listMarginHeight",
  "shadowThickness",
  "highlightThickness",
] as const;

export interface List extends Resources<typeof listResources> {}

/** A column of strings to choose from. Only those in view cost anything to show or to scroll. */
export class List extends Primitive {
  static override readonly className: string = "XmList";
  static override readonly resources: ResourceTable = listResources;
  static override readonly translations: string = LIST_TRANSLATIONS;
  /** The arrow keys move the location cursor, not the focus. */
  static override readonly traversalTranslations: string = "";
  static override readonly actions: ActionTable = listActions;

  /** @internal */ readonly [SELECTION] = new Selection();
  /** @internal */ readonly [GESTURE] = new ListGesture(this);
  /** @internal */ readonly [TRANSFER] = new ListTransfer(this);
  /** @internal */ [SIZES]!: ItemSizes;
  /** @internal */ [SCROLLING]!: ListScrolling;
  /** @internal How far the items have been scrolled from where their lines begin. */
  [SCROLL_OFFSET] = 0;
  /** @internal A combo box gives the list its own name. */
  [ACCESSIBLE_NAME] = this.name;
  readonly #view = new ListView(this);
  /** A `visibleItemCount` that the height has overruled. Until it is resized, the list goes on asking for it. */
  #overruledRows: number | undefined;

  /** @internal The index of the first item in view. */
  get [TOP_INDEX](): number {
    return this.topItemPosition - 1;
  }

  /** @internal The top index at which the last item has just come into view. */
  get [LAST_TOP_INDEX](): number {
    return Math.max(0, this.itemCount - this.visibleItemCount);
  }

  /** @internal */
  get [LAYOUT](): ListLayout {
    return new ListLayout(this, this, this[SIZES]);
  }

  override initialize(given: Given): void {
    super.initialize(given);
    this.#reconcileResources(given);
    if (this.height && given.has("visibleItemCount")) this.#overruledRows = this.visibleItemCount;
    else if (this.height) this.visibleItemCount = this[LAYOUT].rowsThatFit;
    const { width, height } = this.#naturalSize();
    this.width ||= width;
    this.height ||= height;
    this.visibleItemCount = this[LAYOUT].rowsThatFit;
    this[SCROLLING] = new ListScrolling(this);
    this.#refresh();
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    if (this.listSizePolicy !== old.listSizePolicy)
      complain(this, "listSizePolicy cannot change after creation");
    this.listSizePolicy = old.listSizePolicy;
    if (
      !this.isSensitive ||
      this.items !== old.items ||
      this.selectionPolicy !== old.selectionPolicy
    )
      this[GESTURE].abandon();
    this.#reconcileResources(given, old);
    const hasNewLayout = hasChanged(this, old, LAYOUT_NAMES);
    const hasNewRows = this.visibleItemCount !== old.visibleItemCount;
    const hasNewItems = given.has("items") || this.itemCount !== old.itemCount;
    if (hasNewRows) this.#overruledRows = this.visibleItemCount;

    // As in Motif, the size that these call for overrules one that is given with them.
    if (hasNewLayout || hasNewItems) Object.assign(this, this.#sizeToAskFor());
    else if (hasNewRows) this.height = this.#naturalSize().height;
    const size = { width: this.width, height: this.height };
    const request = differences(old, size) ?? {};
    this.width = old.width;
    this.height = old.height;
    layOutWhileSetting(this, old, () => {
      this[SCROLLING].showBarsFor(size);
      this.#askFor(request);
    });
    return redraw || hasNewLayout || hasChanged(this, old, ["selectColor", "layoutDirection"]);
  }

  override realize(): void {
    super.realize();
    if (this.verticalScrollBar) this.#fillRows();
    else this.#countRows();
  }

  override queryGeometry(): Partial<Geometry> {
    return this.#naturalSize();
  }

  override resize(): void {
    this.#overruledRows = undefined;
    this.redraw();
    this.#fillRows();
  }

  override expose(_event: XEvent, region: Region): void {
    this.#view.draw(region);
  }

  override focusChanged(hasFocus: boolean): void {
    this.isHighlighted = hasFocus;
    if (!hasFocus) this[GESTURE].releaseKey();
    this[UPDATE_VIEW]();
  }

  override scroller(): Scroller {
    return this[SCROLLING];
  }

  override accessible(): Accessible {
    const selection = this[SELECTION];
    const top = this[TOP_INDEX];
    const layout = this[LAYOUT];
    const parts = this.items
      .slice(top, top + this.visibleItemCount)
      .map((item, row): AccessiblePart => ({
        key: top + row,
        role: "option",
        name: String(item),
        states: {
          selected: selection.has(top + row),
          setsize: this.itemCount,
          posinset: top + row + 1,
        },
        bounds: layout.cursorBox(row),
        isCurrent: top + row === selection.cursor,
        activate: () => this[GESTURE].choose(top + row, syntheticClick(this)),
      }));

    return {
      role: "listbox",
      name: this[ACCESSIBLE_NAME],
      states: { multiselectable: allowsMany(this) },
      parts,
    };
  }

  override destroy(): void {
    this[GESTURE].abandon();
    this[TRANSFER].release();
    super.destroy();
  }

  /** @internal */
  [IS_IN_VIEW](index: number): boolean {
    const top = this[TOP_INDEX];
    return index >= top && index < Math.min(this.itemCount, top + this.visibleItemCount);
  }

  /** @internal The item that a press at `y` is on. The margin above counts as the first row. */
  [INDEX_AT](y: number): number | undefined {
    const layout = this[LAYOUT];
    const index = this[TOP_INDEX] + Math.max(0, layout.rowAt(y));
    return y < layout.area.y + layout.area.height && this[IS_IN_VIEW](index) ? index : undefined;
  }

  /** @internal Puts the item with this index at the top. */
  [SCROLL_TO](top: number): void {
    this.topItemPosition = clamp(top, 0, this.itemCount - 1) + 1;
    this.#refresh();
  }

  /** @internal */
  [SCROLL_SIDEWAYS_TO](offset: number): void {
    this[SCROLL_OFFSET] = offset;
    this.#refresh();
  }

  /** @internal Scrolls no further than it takes to bring an item into view. */
  [REVEAL](index: number): void {
    const top = clamp(this[TOP_INDEX], index - this.visibleItemCount + 1, index);
    if (top !== this[TOP_INDEX]) this[SCROLL_TO](top);
  }

  /** @internal To be called when the items have changed. */
  [CONTENTS_CHANGED](): void {
    // The window of an emptied list gives up the room of its bars. Otherwise the size comes first, as in Motif.
    if (this.itemCount === 0) this[SCROLLING].showBars();
    this.#askFor(this.#sizeToAskFor());
  }

  /** @internal To be called when the selection or the location cursor has changed. */
  [UPDATE_VIEW](): void {
    this.#view.update();
    this.display.ownerChanged(this);
  }

  #refresh(): void {
    const scrolling = this[SCROLLING];
    scrolling.showBars();
    this[SCROLL_OFFSET] = clamp(this[SCROLL_OFFSET], 0, scrolling.mostOffset);
    scrolling.updateBars();
    this[UPDATE_VIEW]();
  }

  /** Whole rows of the widest item. Once it has a window, an empty list is content with its width. */
  #naturalSize(rows: number = this.visibleItemCount): Size {
    const { width, height } = this[LAYOUT].sizeFor(rows);
    return { width: this.itemCount === 0 && this.window ? this.width : width, height };
  }

  #sizeToAskFor(): Size {
    const { width, height } = this.#naturalSize(this.#overruledRows);
    return { width: this.listSizePolicy === XmCONSTANT ? this.width : width, height };
  }

  #askFor(size: Partial<Size>): void {
    const { width, height } = this;
    negotiate(this, size);
    if (this.width !== width || this.height !== height) this.resize();
    else this.#countRows();
  }

  /** Scrolls back over empty rows. A list with a scroll bar does so only if all its items then show. */
  #fillRows(): void {
    this.visibleItemCount = this[LAYOUT].rowsThatFit;
    if (!this.verticalScrollBar || (this[LAST_TOP_INDEX] === 0 && !this[SCROLLING].isShowingBars))
      this.topItemPosition = Math.min(this[TOP_INDEX], this[LAST_TOP_INDEX]) + 1;
    this.#refresh();
  }

  #countRows(): void {
    this.visibleItemCount = this[LAYOUT].rowsThatFit;
    this.#refresh();
  }

  /** Brings the resources that depend on others up to date. `old` is absent at creation. */
  #reconcileResources(given: Given, old?: this): void {
    reconcileDirections(this, given);
    applyGivenContents(this, given, old);
    if (given.has("topItemPosition"))
      this.topItemPosition =
        (indexOfPosition(this, this.topItemPosition) ?? old?.[TOP_INDEX] ?? 0) + 1;
    const keepsMode = given.has("selectionMode") || this.selectionPolicy === old?.selectionPolicy;
    this.selectionMode = modeFor(this, keepsMode ? this.selectionMode : XmNORMAL_MODE);
  }
}

export const [
  /** Makes a List, not yet managed. `args` may be an object, and `count` left out. */
  XmCreateList,
  /** Makes a List, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreateList,
  /** Makes and manages a List, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedList,
] = creatorsOf(List);

/**
 * Makes a List in a managed scrolled window of its own, and returns the List, unmanaged. The
 * arguments may hold the resources of either.
 */
export const XmCreateScrolledList: ScrolledCreator<List> = scrolledCreatorOf(List);

/** Whether a widget is a List, or of a subclass. It narrows the type too. */
export const XmIsList = classTest(List);
export { List as xmListWidgetClass };
