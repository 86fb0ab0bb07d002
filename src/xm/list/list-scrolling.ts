import { clamp } from "../../render/numbers.js";
import type { Point, Size } from "../../render/rect.js";
import { STEPS_PER_CLICK, type Scroller } from "../../xt/events/scrolling.js";
import { changeManaged } from "../../xt/realize.js";
import { XmHORIZONTAL, XmPIXELS, XmVERTICAL } from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { XmSTATIC, XmVARIABLE } from "../scrolling/constants.js";
import type { ScrollBar } from "../scrolling/scroll-bar.js";
import type { ScrolledWindow } from "../scrolling/scrolled-window.js";
import {
  createWorkBar,
  scrolledWindowOf,
  showWorkBar,
  updateWorkBar,
} from "../scrolling/scrolled-work.js";
import { ListLayout } from "./list-layout.js";
import type { List } from "./list.js";
import {
  LAST_TOP_INDEX,
  LAYOUT,
  SCROLL_OFFSET,
  SCROLL_SIDEWAYS_TO,
  SCROLL_TO,
  SIZES,
  TOP_INDEX,
} from "./members.js";

/** How many pixels a list scrolls sideways for one step. */
export const SIDEWAYS_STEP = 10;

/** A list's scroll bars, and what the wheel and a finger do to it. */
export class ListScrolling implements Scroller {
  private readonly window: ScrolledWindow | undefined;
  private readonly vertical: ScrollBar | undefined;
  private readonly horizontal: ScrollBar | undefined;
  /** What a finger has moved beyond the last whole row or pixel. */
  private readonly remainder = { x: 0, y: 0 };
  /** Whether it is in the middle of showing or hiding a bar. */
  isShowingBars = false;

  constructor(private readonly list: List) {
    const window = (this.window = scrolledWindowOf(list));
    if (!window) return;
    const { shadowThickness, layoutDirection } = list;
    const look = {
      shadowThickness,
      layoutDirection,
      unitType: XmPIXELS,
      highlightThickness: 0,
      traversalOn: false,
    };
    this.vertical = createWorkBar(window, XmVERTICAL, (top) => list[SCROLL_TO](top), look);
    if (list.listSizePolicy !== XmVARIABLE) {
      this.horizontal = createWorkBar(
        window,
        XmHORIZONTAL,
        (offset) => list[SCROLL_SIDEWAYS_TO](offset),
        look,
      );
    }
    list.verticalScrollBar = this.vertical;
    list.horizontalScrollBar = this.horizontal ?? null;
  }

  /** How far the list can be scrolled sideways. */
  get mostOffset(): number {
    return this.horizontal ? this.list[LAYOUT].overflow : 0;
  }

  get sidewaysPage(): number {
    return Math.max(1, this.list.width - 2 * SIDEWAYS_STEP);
  }

  /** Shows the bars that are needed. Each may take room from the list, and so call for the other. */
  showBars(): void {
    this.changeBars(() => {
      const { list, vertical, horizontal } = this;
      if (!this.isStatic && this.dropNeedlessBars()) return;
      for (let pass = 0; pass < 2; pass++) {
        showWorkBar(vertical, this.needsVertical(list.visibleItemCount));
        showWorkBar(horizontal, this.isStatic || this.mostOffset > 0);
      }
    });
  }

  /** Shows the bars that the list will need at a size that it is about to ask for. */
  showBarsFor(size: Size): void {
    const { rowsThatFit, overflow } = new ListLayout(this.list, size, this.list[SIZES]);
    this.changeBars(() => {
      showWorkBar(this.vertical, this.needsVertical(rowsThatFit));
      showWorkBar(this.horizontal, this.isStatic || overflow > 0);
    });
  }

  updateBars(): void {
    const { itemCount, visibleItemCount, width } = this.list;
    const scrollOffset = this.list[SCROLL_OFFSET];
    const top = this.list[TOP_INDEX];
    const rows = Math.min(visibleItemCount, itemCount);
    updateWorkBar(this.vertical, {
      maximum: Math.max(itemCount, top + rows),
      sliderSize: rows,
      value: top,
      pageIncrement: visibleItemCount - 1,
    });
    updateWorkBar(this.horizontal, {
      maximum: width + this.mostOffset,
      sliderSize: width,
      value: scrollOffset,
      increment: SIDEWAYS_STEP,
      pageIncrement: this.sidewaysPage,
    });
  }

  canScroll({ x, y }: Point): boolean {
    const scrollOffset = this.list[SCROLL_OFFSET];
    const top = this.list[TOP_INDEX];
    return this.topAfter(Math.sign(y)) !== top || this.offsetAfter(Math.sign(x)) !== scrollOffset;
  }

  scrollByClick({ x, y }: Point): void {
    // A short list must not skip rows that it has not shown.
    const rows = Math.min(STEPS_PER_CLICK, this.list.visibleItemCount);
    this.scrollBy(x * STEPS_PER_CLICK * SIDEWAYS_STEP, y * rows);
  }

  scrollByPixels(distance: Point): void {
    const { remainder } = this;
    const x = remainder.x + distance.x;
    const y = remainder.y + distance.y / this.list[LAYOUT].pitch;
    remainder.x = x % 1;
    remainder.y = y % 1;
    this.scrollBy(Math.trunc(x), Math.trunc(y));
  }

  /** Brings into view what lies so many pixels to the right and rows below. */
  scrollBy(pixels: number, rows: number): void {
    if (pixels) this.list[SCROLL_SIDEWAYS_TO](this.offsetAfter(pixels));
    if (rows) this.list[SCROLL_TO](this.topAfter(rows));
  }

  private get isStatic(): boolean {
    return this.list.scrollBarDisplayPolicy === XmSTATIC;
  }

  private needsVertical(rows: number): boolean {
    return this.isStatic || this.list[TOP_INDEX] > 0 || this.list.itemCount > rows;
  }

  /** Showing a bar may resize the list, which must not start on its bars again. */
  private changeBars(change: () => void): void {
    if (this.isShowingBars || !this.vertical) return;
    this.isShowingBars = true;
    try {
      change();
    } finally {
      this.isShowingBars = false;
    }
  }

  /**
   * Hides both bars if each is needed only for the room that the other takes. Says whether it has,
   * and the window has kept their room for the list.
   */
  private dropNeedlessBars(): boolean {
    const { list, window, vertical, horizontal } = this;
    if (!window || !vertical?.isManaged || !horizontal?.isManaged || list[TOP_INDEX] > 0)
      return false;
    const needed = list[LAYOUT].sizeFor(list.itemCount);
    const fits =
      needed.width <= list.width + window.spacing + vertical.width &&
      needed.height <= list.height + window.spacing + horizontal.height;
    if (!fits) return false;
    const { width, height } = window;
    changeManaged([vertical, horizontal], []);
    return window.width >= width && window.height >= height;
  }

  private topAfter(rows: number): number {
    // A program may have put the top beyond what a user can.
    const top = this.list[TOP_INDEX];
    return clamp(top + rows, 0, Math.max(top, this.list[LAST_TOP_INDEX]));
  }

  private offsetAfter(pixels: number): number {
    return clamp(
      this.list[SCROLL_OFFSET] + (isRightToLeft(this.list) ? -pixels : pixels),
      0,
      this.mostOffset,
    );
  }
}
