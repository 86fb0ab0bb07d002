import { XCreateFontCursor, XDefineCursor } from "../../../xlib/api/cursors.js";
import { XC_sb_h_double_arrow, XC_sb_v_double_arrow } from "../../../xlib/cursor-shapes.js";
import { XtSetValues } from "../../../xt/api/resources.js";
import { XtCreateWidget, XtDestroyWidget } from "../../../xt/api/widgets.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../../xt/geometry-results.js";
import {
  differences,
  geometryOf,
  negotiate,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../../xt/geometry.js";
import { pathOf } from "../../../xt/names.js";
import { changeManaged } from "../../../xt/realize.js";
import type { Resources, ResourceTable } from "../../../xt/resources/resource.js";
import { Core } from "../../../xt/widgets/core.js";
import { RectObj } from "../../../xt/widgets/rect-obj.js";
import type { Given, Widget } from "../../../xt/widgets/widget.js";
import { SeparatorGadget } from "../../buttons/separator.js";
import * as Xm from "../../constants.js";
import { Manager } from "../../core/manager.js";
import { hasChanged } from "../../core/visuals.js";
import { classTest, creatorsOf } from "../../creators.js";
import { isNavigable } from "../../traversal/navigable.js";
import { PaneDivider, PaneStack } from "./pane-stack.js";
import { constraintsOf, panedResources, paneResources } from "./paned-resources.js";
import { Sash } from "./sash.js";
import { layOutWhileSetting } from "../../../xt/while-setting.js";
import { WITH_WINDOW } from "../../../xt/widgets/members.js";
import { DIVIDER, PANES, TRIM_OF } from "./members.js";

/** What lies between a pane and the next. */
interface Trim {
  readonly sash: Sash;
  readonly separator: SeparatorGadget;
}

const EMPTY_SIZE = 10;
const SIZE_NAMES = ["marginWidth", "marginHeight", "spacing", "orientation"] as const;
const TRIM_NAMES = [
  "sashWidth",
  "sashHeight",
  "sashIndent",
  "sashShadowThickness",
  "separatorOn",
  "orientation",
  "layoutDirection",
] as const;

export interface PanedWindow extends Resources<typeof panedResources> {}

/** A stack of panes, with sashes between them by which the user shares out the room. */
export class PanedWindow extends Manager {
  static override readonly className: string = "XmPanedWindow";
  static override readonly resources: ResourceTable = panedResources;
  static override readonly constraintResources: ResourceTable = paneResources;

  /** Has an entry for each pane. The panes come first among the children. */
  readonly #trims = new Map<RectObj, Trim>();
  #isTrimming = false;

  /** @internal The managed panes. */
  get [PANES](): RectObj[] {
    return this.managedChildren.filter((child) => this.#trims.has(child));
  }

  /** @internal */
  [TRIM_OF](pane: RectObj): Trim {
    return this.#trims.get(pane)!;
  }

  override initialize(given: Given): void {
    super.initialize(given);
    this.width ||= EMPTY_SIZE;
    this.height ||= EMPTY_SIZE;
  }

  override setValues(old: this, given: Given): boolean {
    const redraw = super.setValues(old, given);
    const hasNewTrim = hasChanged(this, old, TRIM_NAMES);
    const hasNewSize = hasChanged(this, old, SIZE_NAMES);
    if (hasNewTrim && this.window) this.#updateTrim();
    if (!this.window || !(hasNewTrim || hasNewSize || this.refigureMode !== old.refigureMode))
      return redraw;
    layOutWhileSetting(this, old, () => {
      if (hasNewSize) negotiate(this, new PaneStack(this).neededSize());
      this.resize();
    });
    return redraw || this.orientation !== old.orientation;
  }

  override insertChild(child: Widget): void {
    const isPane = !this.#isTrimming && child instanceof RectObj;
    const count = this.#trims.size;
    const { positionIndex } = constraintsOf(child);
    if (isPane) this.#trims.set(child, this.#createTrim(child));
    this.insertChildAt(
      child,
      isPane && positionIndex >= 0 ? Math.min(positionIndex, count) : count,
    );
    this.#renumber();
    // A sash may be larger than the gap that it lies in.
    if (isPane && child instanceof Core) child[WITH_WINDOW]((window) => window.restack(false));
    if (isPane && isNavigable(child) && child.navigationType === Xm.XmNONE)
      Object.assign(child, { navigationType: Xm.XmTAB_GROUP });
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child instanceof RectObj && this.#trims.has(child)) {
      const { sash, separator } = this[TRIM_OF](child);
      this.#trims.delete(child);
      XtDestroyWidget(sash);
      XtDestroyWidget(separator);
    }
    this.#renumber();
  }

  override initializeConstraints(child: Widget): void {
    const paneMaximum = Math.max(1, constraintsOf(child).paneMaximum);
    this.#checkLimits(child, { paneMinimum: 1, paneMaximum });
  }

  override setConstraintValues<W extends Widget>(child: W, old: W): boolean {
    if (!(child instanceof RectObj) || !this.#trims.has(child)) return false;
    const is = constraintsOf(child);
    const was = constraintsOf(old);
    this.#checkLimits(child, was);
    if (is.positionIndex !== was.positionIndex) this.#movePane(was.positionIndex, is.positionIndex);
    const isAffected = hasChanged(is, was, ["positionIndex", "paneMinimum", "paneMaximum"]);
    if (isAffected && this.window && child.isManaged)
      layOutWhileSetting(child, old as Widget as RectObj, () => this.changeManaged());
    return false;
  }

  override changeManaged(): void {
    if (this.#isTrimming) return;
    this.#updateTrim();
    const stack = new PaneStack(this);
    negotiate(this, stack.neededSize());
    if (this.refigureMode) stack.fitTo(this, this.window !== null);
  }

  override geometryManager(
    pane: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    if (!this.#trims.has(pane)) return this.#isTrimming ? XtGeometryYes : XtGeometryNo;
    const geometry = { ...geometryOf(pane), ...request, x: pane.x, y: pane.y };
    if (!constraintsOf(pane).allowResize || !differences(pane, geometry)) return XtGeometryNo;
    const stack = new PaneStack(this, { pane, geometry });
    const needed = stack.neededSize();
    const answer = requestGeometry(this, needed, true);
    if (answer === XtGeometryNo) return XtGeometryNo;
    const { width, height } = typeof answer === "object" ? { ...needed, ...answer } : needed;
    const box = stack.boxIn({ width, height }, pane);
    const offer = { ...geometry, width: box.width, height: box.height };
    if (differences(offer, request)) return differences(pane, offer) ?? XtGeometryNo;
    if (isQueryOnly) return XtGeometryYes;
    requestGeometry(this, { width, height });
    if (!this.refigureMode) return XtGeometryYes;
    stack.fitTo(this);
    return XtGeometryDone;
  }

  override resize(): void {
    if (this.refigureMode) new PaneStack(this).fitTo(this);
  }

  /** Shows a separator after each pane but the last, and a sash if the pane's size can change. */
  #updateTrim(): void {
    const last = this[PANES].at(-1);
    const shown: Widget[] = [];
    const hidden: Widget[] = [];
    this.#whileTrimming(() => {
      for (const [pane, trim] of this.#trims) {
        const { paneMinimum, paneMaximum } = constraintsOf(pane);
        const hasBorder = pane.isManaged && pane !== last;
        (hasBorder && this.separatorOn ? shown : hidden).push(trim.separator);
        (hasBorder && paneMinimum < paneMaximum ? shown : hidden).push(trim.sash);
        this.#styleTrim(trim);
      }
      changeManaged(hidden, shown);
    });
  }

  #whileTrimming<T>(work: () => T): T {
    this.#isTrimming = true;
    try {
      return work();
    } finally {
      this.#isTrimming = false;
    }
  }

  #separatorArgs(): { orientation: number } {
    return { orientation: this.orientation === Xm.XmVERTICAL ? Xm.XmHORIZONTAL : Xm.XmVERTICAL };
  }

  /** Both exist from the start, since programs look them up by name. */
  #createTrim(pane: RectObj): Trim {
    return this.#whileTrimming(() => {
      const separator = XtCreateWidget("Separator", SeparatorGadget, this, {
        ...this.#separatorArgs(),
        borderWidth: 0,
        highlightThickness: 0,
        margin: 0,
        navigationType: Xm.XmNONE,
        separatorType: Xm.XmSHADOW_ETCHED_IN,
      });
      const sash = XtCreateWidget("Sash", Sash, this, {
        unitType: Xm.XmPIXELS,
        width: this.sashWidth,
        height: this.sashHeight,
        shadowThickness: this.sashShadowThickness,
      });
      sash[DIVIDER] = new PaneDivider(this, pane);
      return { sash, separator };
    });
  }

  #styleTrim({ sash, separator }: Trim): void {
    XtSetValues(separator, this.#separatorArgs());
    XtSetValues(sash, { shadowThickness: this.sashShadowThickness });
    const shape = this.orientation === Xm.XmVERTICAL ? XC_sb_v_double_arrow : XC_sb_h_double_arrow;
    sash[WITH_WINDOW]((window) =>
      XDefineCursor(this.display, window, XCreateFontCursor(this.display, shape)),
    );
  }

  #movePane(from: number, to: number): void {
    const last = this.#trims.size - 1;
    if (to >= Xm.XmLAST_POSITION && to <= last)
      this.children.splice(to < 0 ? last : to, 0, ...this.children.splice(from, 1));
    this.#renumber();
  }

  #renumber(): void {
    this.children.forEach((child, at) => (constraintsOf(child).positionIndex = at));
  }

  /** Warns of limits that no size meets, and puts `fallback`'s in their place. */
  #checkLimits(pane: Widget, fallback: { paneMinimum: number; paneMaximum: number }): void {
    const limits = constraintsOf(pane);
    const { paneMinimum, paneMaximum } = limits;
    if (paneMinimum > 0 && paneMinimum <= paneMaximum) return;
    this.app.warn({
      name: "invalidPaneLimits",
      widgetPath: pathOf(pane),
      message: `paneMinimum must be from 1 to paneMaximum (${paneMaximum}), not ${paneMinimum}`,
    });
    limits.paneMinimum = fallback.paneMinimum;
    limits.paneMaximum = fallback.paneMaximum;
  }
}

export const [
  /** Makes a PanedWindow, not yet managed. `args` may be an object, and `count` left out. */
  XmCreatePanedWindow,
  /** Makes a PanedWindow, not yet managed, from names and values in turn. No closing null is needed. */
  XmVaCreatePanedWindow,
  /** Makes and manages a PanedWindow, from names and values in turn. No closing null is needed. */
  XmVaCreateManagedPanedWindow,
] = creatorsOf(PanedWindow);

/** Whether a widget is a PanedWindow, or of a subclass. It narrows the type too. */
export const XmIsPanedWindow = classTest(PanedWindow);
export { PanedWindow as xmPanedWindowWidgetClass };
