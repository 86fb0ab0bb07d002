import type { Rect, Size } from "../../render/rect.js";
import { XtAddCallback } from "../../xt/api/callbacks.js";
import { XtCreateWidget } from "../../xt/api/widgets.js";
import { callCallbacks, type XtCallbackList } from "../../xt/callbacks.js";
import {
  configure,
  differences,
  geometryOf,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
  XtGeometryDone,
  XtGeometryNo,
  XtGeometryYes,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { pathOf } from "../../xt/names.js";
import { changeManaged } from "../../xt/realize.js";
import type { XEvent } from "../../xlib/event.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget, WidgetClass } from "../../xt/widgets/widget.js";
import { LabelGadget } from "../buttons/label.js";
import { PushButtonGadget } from "../buttons/push-button.js";
import {
  XmALIGNMENT_BEGINNING,
  XmDIALOG_WORK_AREA,
  XmRESIZE_GROW,
  XmRESIZE_NONE,
} from "../constants.js";
import { isRightToLeft } from "../direction.js";
import { BulletinBoard } from "../layout/bulletin-board.js";
import { XmMENU_BAR } from "../scrolling/constants.js";
import type { XmStringLike } from "../strings/xm-string.js";
import type { XmAnyCallbackStruct } from "../types.js";
import { XmDIALOG_DEFAULT_BUTTON } from "./constants.js";
import { isKindOf } from "./dialog-host.js";
import { Parts } from "./parts.js";
import {
  arrangeRows,
  evened,
  naturalHeight,
  naturalWidth,
  type Cell,
  type Row,
} from "./row-layout.js";

const isButton = (child: Widget): boolean =>
  isKindOf(child, /^Xm((Push|Arrow)Button(Gadget)?|(Drawn|Icon)Button)$/);

const isMenuBar = (child: Widget): boolean =>
  (child as { rowColumnType?: number }).rowColumnType === XmMENU_BAR;

/** A size that a child is asking for. */
interface Wish {
  readonly child: RectObj;
  readonly changes: Partial<Geometry>;
}

/** What the message box and the selection boxes share: parts and extra children, in rows. It is not a class in Motif. */
export abstract class DialogBox extends BulletinBoard {
  declare minimizeButtons: boolean;
  /** @internal */ readonly parts = new Parts(this);
  /** The children that the program has added. */
  private extras: RectObj[] = [];
  /** The name of the part that is being made. */
  private making: string | undefined = undefined;
  private wish: Wish | undefined = undefined;
  /** While true, what the children ask for waits for the layout that is under way or about to be. */
  private isBusy = false;

  /** @internal */
  get workArea(): RectObj | undefined {
    const bar = this.extras.find(isMenuBar);
    return this.extras.find((child) => child !== bar && !isButton(child));
  }

  override insertChild(child: Widget): void {
    if (this.making === undefined && child instanceof RectObj) this.extras.push(child);
    super.insertChild(child);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    this.extras = this.extras.filter((extra) => extra !== child);
  }

  override changeManaged(): void {
    this.layOut(true);
  }

  override resize(): void {
    this.layOut(false);
  }

  override queryGeometry(intended: Partial<Geometry> = {}): Partial<Geometry> {
    return this.sizeByPolicy(this.rows(), intended.width);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const changes = differences(child, request) ?? {};
    if (this.isBusy) return this.isDeferring ? XtGeometryYes : XtGeometryNo;
    this.wish = { child, changes };
    const rows = this.rows();
    this.wish = undefined;
    if (!this.boxesFor(rows, this).has(child)) return XtGeometryYes;
    const size = this.sizeByPolicy(rows);
    if (isQueryOnly) {
      const answer = requestGeometry(this, size, true);
      const offered = {
        ...geometryOf(this),
        ...(typeof answer === "object" ? answer : answer !== XtGeometryNo && size),
      };
      const { borderWidth = child.borderWidth } = changes;
      const offer = within(this.boxesFor(rows, offered).get(child)!, borderWidth);
      if (!differences(offer, changes)) return XtGeometryYes;
      return differences(child, offer) ? offer : XtGeometryNo;
    }
    configure(child, { borderWidth: changes.borderWidth });
    this.apply(rows, size);
    return differences(child, changes) ? XtGeometryNo : XtGeometryDone;
  }

  private isDeferring = false;

  /** @internal The part that an XmDIALOG constant stands for. */
  partFor(names: ReadonlyMap<number, string>, which: number, caller: string): Widget | null {
    if (which === XmDIALOG_DEFAULT_BUTTON) return this.defaultButton;
    if (which === XmDIALOG_WORK_AREA) return this.workArea ?? null;
    const name = names.get(which);
    if (name === undefined) throw new RangeError(`${caller}: ${pathOf(this)} has no part ${which}`);
    return this.parts.get(name) ?? null;
  }

  /** @internal From top to bottom. Those without cells are left out. */
  protected abstract ownRows(): Row<RectObj>[];

  /** @internal A last word on the children's boxes. */
  protected refine(_boxes: Map<RectObj, Rect>): void {}

  /** @internal Makes changes to the parts in the middle of XtSetValues, with one layout at the end. */
  protected reshape(old: this, needsLayout: boolean, change: () => void): void {
    layOutWhileSetting(this, old, () => {
      const before = this.managedChildren.map(geometryOf);
      const wasBusy = this.isBusy;
      const wasDeferring = this.isDeferring;
      this.isBusy = this.isDeferring = true;
      try {
        change();
      } finally {
        [this.isBusy, this.isDeferring] = [wasBusy, wasDeferring];
      }
      const now = this.managedChildren;
      const hasMoved =
        now.length !== before.length || now.some((child, at) => differences(child, before[at]!));
      if (this.window && (needsLayout || hasMoved)) this.layOut(true);
    });
  }

  /** @internal The rows decide where the children go. */
  protected override marginsChanged(): void {}

  /** @internal */
  protected override isDismissedBy(child: Widget): boolean {
    return this.making !== "Apply" && this.making !== "Help" && super.isDismissedBy(child);
  }

  /** @internal */
  protected makePart<W extends Widget>(name: string, make: () => W): W {
    this.making = name;
    try {
      return this.parts.add(make());
    } finally {
      this.making = undefined;
    }
  }

  /** @internal */
  protected addPart<W extends Widget>(
    name: string,
    widgetClass: WidgetClass<W>,
    args: Record<string, unknown> = {},
  ): W {
    const part = this.makePart(
      name,
      () => XtCreateWidget<Widget>(name, widgetClass, this, args) as W,
    );
    changeManaged([], [part]);
    return part;
  }

  /** @internal */
  protected addLabel(name: string, labelString: XmStringLike): LabelGadget {
    return this.addPart(name, LabelGadget, { labelString, alignment: XmALIGNMENT_BEGINNING });
  }

  /** @internal */
  protected addButton(
    name: string,
    labelString: XmStringLike,
    press: (event: XEvent | null) => void,
  ): PushButtonGadget {
    const button = this.addPart(name, PushButtonGadget, { labelString });
    if (!button.defaultButtonShadowThickness) button.behavior!.showAsDefault!(false);
    XtAddCallback(button, "activateCallback", (_button, _data, { event }) => press(event));
    return button;
  }

  /** @internal */
  protected notify(
    list: XtCallbackList<XmAnyCallbackStruct>,
    reason: number,
    event: XEvent | null,
  ): void {
    callCallbacks(this, list, { reason, event });
  }

  /** @internal The cells of those of the children that are managed. */
  protected cellsOf(...children: readonly (RectObj | string | undefined)[]): Cell<RectObj>[] {
    return children.flatMap((each) => {
      const key = typeof each === "string" ? this.parts.get<RectObj>(each) : each;
      if (!key?.isManaged) return [];
      const changes = this.wish?.child === key ? this.wish.changes : {};
      return [{ key, ...outerSize({ ...preferredGeometry(key), ...changes }) }];
    });
  }

  private rows(): Row<RectObj>[] {
    const buttons = this.cellsOf("OK", ...this.extras.filter(isButton), "Apply", "Cancel", "Help");
    const separator = this.cellsOf("Separator").map((cell) => ({ ...cell, width: 1 }));
    const rows: Row<RectObj>[] = [
      { cells: this.cellsOf(this.extras.find(isMenuBar)), fill: "span", isBar: true },
      ...this.ownRows(),
      { cells: separator, fill: "span", isSetApart: true },
      { cells: evened(buttons, !this.minimizeButtons), fill: "spread", isSetApart: true },
    ];
    const filled = rows.filter(({ cells }) => cells.length > 0);
    return isRightToLeft(this)
      ? filled.map((row) => ({ ...row, cells: row.cells.toReversed() }))
      : filled;
  }

  private boxesFor(rows: readonly Row<RectObj>[], size: Size): Map<RectObj, Rect> {
    const boxes = arrangeRows(rows, size, this);
    this.refine(boxes);
    return boxes;
  }

  /** The size to ask for. One that was given holds until realizing. */
  private sizeByPolicy(rows: readonly Row<RectObj>[], intendedWidth?: number): Size {
    const choose = (present: number, wanted: number): number => {
      if (!this.window || this.resizePolicy === XmRESIZE_NONE) return present || wanted;
      return this.resizePolicy === XmRESIZE_GROW ? Math.max(present, wanted) : wanted;
    };
    const width = choose(this.width, naturalWidth(rows, this));
    return {
      width,
      height: choose(this.height, naturalHeight(rows, intendedWidth ?? width, this)),
    };
  }

  private layOut(asksForSize: boolean): void {
    if (this.isBusy) return;
    const rows = this.rows();
    this.apply(rows, asksForSize ? this.sizeByPolicy(rows) : undefined);
  }

  private apply(rows: readonly Row<RectObj>[], size: Size | undefined): void {
    this.isBusy = true;
    try {
      if (size) negotiate(this, size);
      for (const [child, box] of this.boxesFor(rows, this))
        configure(child, within(box, child.borderWidth));
    } finally {
      this.isBusy = false;
    }
  }
}

function within({ x, y, width, height }: Rect, borderWidth: number): Geometry {
  const inner = (length: number): number => Math.max(1, length - 2 * borderWidth);
  return { x, y, width: inner(width), height: inner(height), borderWidth };
}
