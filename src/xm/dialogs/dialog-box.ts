import type { Rect, Size } from "../../render/rect.js";
import { XtGeometryDone, XtGeometryNo, XtGeometryYes } from "../../xt/geometry-results.js";
import {
  configure,
  differences,
  negotiate,
  outerSize,
  preferredGeometry,
  requestGeometry,
  type Geometry,
  type GeometryAnswer,
} from "../../xt/geometry.js";
import { pathOf } from "../../xt/names.js";
import { layOutWhileSetting } from "../../xt/while-setting.js";
import { RectObj } from "../../xt/widgets/rect-obj.js";
import type { Widget } from "../../xt/widgets/widget.js";
import { XmDIALOG_WORK_AREA, XmRESIZE_NONE } from "../constants.js";
import { isMenuBar } from "../core/in-menu.js";
import { hasChanged } from "../core/visuals.js";
import { isRightToLeft } from "../direction.js";
import { BulletinBoard } from "../layout/bulletin-board.js";
import { sizeAtChange, sizeByPolicy } from "./box-size.js";
import { XmDIALOG_DEFAULT_BUTTON } from "./constants.js";
import { Parts } from "./parts.js";
import {
  arrangeRows,
  evened,
  naturalHeight,
  naturalWidth,
  type Cell,
  type Row,
} from "./row-layout.js";
import { IS_DISMISSED_BY, MARGINS_CHANGED } from "../layout/members.js";
import {
  CAN_BE_WORK_AREA,
  CELLS_OF,
  PLACED_TO_FIT,
  HOLD_LAYOUT,
  KEEPS_BUTTON_ROW,
  OWN_ROWS,
  PARTS,
  PART_FOR,
  WANTED_GEOMETRY_OF,
  ADJUST_BOXES,
  REFIT,
  CHANGE_PARTS,
  WORK_AREA,
} from "./members.js";
import { roleOf } from "../../xt/roles.js";
import { ACTIVATABLE } from "../roles.js";

const isButton = (child: Widget): boolean => roleOf(child, ACTIVATABLE) !== undefined;

const LAYOUT_NAMES = ["marginWidth", "marginHeight", "shadowThickness", "minimizeButtons"] as const;

/** A size that a child is asking for. */
interface Wish {
  readonly child: RectObj;
  readonly request: Partial<Geometry>;
}

/** What the message box and the selection boxes share: parts and extra children, in rows. It is not a class in Motif. */
export abstract class DialogBox extends BulletinBoard {
  declare minimizeButtons: boolean;
  /** @internal */ readonly [PARTS] = new Parts(this);
  /** @internal */ [WORK_AREA]: RectObj | undefined = undefined;
  #menuBar: RectObj | undefined = undefined;
  /** The buttons that the program has added. */
  #buttons: RectObj[] = [];
  #wish: Wish | undefined = undefined;
  /** While this is set, the children's requests are refused and nothing is laid out. */
  #isHeld = false;
  /** While the box is changing its own parts, each gets the size that it prefers. */
  #isReshaping = false;

  /** @internal Whether the gap above the buttons stays when all of them are unmanaged. */
  protected get [KEEPS_BUTTON_ROW](): boolean {
    return false;
  }

  override insertChild(child: Widget): void {
    if (this[PARTS].making === undefined && child instanceof RectObj) this.#classifyChild(child);
    super.insertChild(child);
  }

  override deleteChild(child: Widget): void {
    super.deleteChild(child);
    if (child === this[WORK_AREA]) this[WORK_AREA] = undefined;
    if (child === this.#menuBar) this.#menuBar = undefined;
    this.#buttons = this.#buttons.filter((button) => button !== child);
  }

  override changeManaged(): void {
    if (this.#isHeld) return;
    const rows = this.#rows();
    negotiate(this, sizeByPolicy(this, rows));
    this.#place(rows);
    this[PLACED_TO_FIT]();
  }

  override resize(): void {
    this.#place(this.#rows());
  }

  override queryGeometry(intended: Partial<Geometry> = {}): Partial<Geometry> {
    return sizeByPolicy(this, this.#rows(), intended.width);
  }

  override geometryManager(
    child: RectObj,
    request: Partial<Geometry>,
    isQueryOnly: boolean,
  ): GeometryAnswer {
    const changes = differences(child, request) ?? {};
    if (this.#isHeld) return XtGeometryNo;
    this.#wish = this.#isReshaping ? undefined : { child, request };
    const rows = this.#rows();
    this.#wish = undefined;
    if (!this.#boxesFor(rows, this).has(child)) return XtGeometryNo;
    const size = this.#requestSizeFor(rows, isQueryOnly);
    if (!size) return XtGeometryNo;
    if (isQueryOnly) {
      const box = this.#boxesFor(rows, size).get(child);
      if (!box) return XtGeometryNo;
      const offer = geometryWithin(box, changes.borderWidth ?? child.borderWidth);
      if (!differences(offer, changes)) return XtGeometryYes;
      return differences(child, offer) ? offer : XtGeometryNo;
    }
    configure(child, { borderWidth: changes.borderWidth });
    this.#place(rows);
    return differences(child, changes) ? XtGeometryNo : XtGeometryDone;
  }

  /** @internal The part that an XmDIALOG constant stands for. */
  [PART_FOR](names: ReadonlyMap<number, string>, which: number, caller: string): Widget | null {
    if (which === XmDIALOG_DEFAULT_BUTTON) return this.defaultButton;
    if (which === XmDIALOG_WORK_AREA) return this[WORK_AREA] ?? null;
    const name = names.get(which);
    if (name === undefined) throw new RangeError(`${caller}: ${pathOf(this)} has no part ${which}`);
    return this[PARTS].get(name) ?? null;
  }

  /** @internal From top to bottom. Those without cells are left out. */
  protected abstract [OWN_ROWS](): Row<RectObj>[];

  /** @internal Lets a subclass change the boxes that the rows have given the children. */
  protected [ADJUST_BOXES](_boxes: Map<RectObj, Rect>, _width: number): void {}

  /** @internal Runs when the children have been placed to suit their contents, rather than a new size. */
  protected [PLACED_TO_FIT](): void {}

  /**
   * @internal Makes changes to the parts in the middle of XtSetValues. If the box `refits`, its
   * resize policy has the last word on a size that is being set too.
   */
  protected [CHANGE_PARTS](old: this, refits: boolean, change: () => void): void {
    layOutWhileSetting(this, old, () => {
      const isReshaping = this.#isReshaping;
      this.#isReshaping = true;
      try {
        change();
      } finally {
        this.#isReshaping = isReshaping;
      }
      if (refits || hasChanged<DialogBox>(this, old, LAYOUT_NAMES)) this[REFIT]();
    });
    const isResized = this.width !== old.width || this.height !== old.height;
    if (refits && isResized && this.window && this.resizePolicy !== XmRESIZE_NONE)
      Object.assign(this, sizeAtChange(this, this.#rows()));
  }

  /** @internal Refuses whatever the children ask for meanwhile. */
  protected [HOLD_LAYOUT](run: () => void): void {
    const isHeld = this.#isHeld;
    this.#isHeld = true;
    try {
      run();
    } finally {
      this.#isHeld = isHeld;
    }
  }

  /** @internal Follows a change in what the children need, if the parent allows. */
  protected [REFIT](): void {
    if (!this.window || this.#isHeld) return;
    const rows = this.#rows();
    if (!this.#requestSizeFor(rows, false)) return;
    this.#place(rows);
    this[PLACED_TO_FIT]();
  }

  /** @internal Whether a child that the program adds may be the work area, if there is none yet. */
  protected [CAN_BE_WORK_AREA](child: Widget): boolean {
    return !isButton(child) && (this.#menuBar !== undefined || !isMenuBar(child));
  }

  /** @internal The rows decide where the children go. */
  protected override [MARGINS_CHANGED](): void {}

  /** @internal */
  protected override [IS_DISMISSED_BY](child: Widget): boolean {
    const { making } = this[PARTS];
    return making !== "Apply" && making !== "Help" && super[IS_DISMISSED_BY](child);
  }

  /** @internal The cells of those of the children that are managed. */
  protected [CELLS_OF](...children: readonly (RectObj | string | undefined)[]): Cell<RectObj>[] {
    return children.flatMap((each) => {
      const key = typeof each === "string" ? this[PARTS].get<RectObj>(each) : each;
      if (!key?.isManaged) return [];
      const wanted = this[WANTED_GEOMETRY_OF](key);
      const changes = this.#wish?.child === key && differences(wanted, this.#wish.request);
      return [{ key, ...outerSize({ ...wanted, ...changes }) }];
    });
  }

  /** @internal The geometry that the rows should allow a child. */
  protected [WANTED_GEOMETRY_OF](child: RectObj): Geometry {
    return preferredGeometry(child);
  }

  /** Notes whether a child that the program has added is the work area, the menu bar or a button. */
  #classifyChild(child: RectObj): void {
    if (!this[WORK_AREA] && this[CAN_BE_WORK_AREA](child)) this[WORK_AREA] = child;
    else if (!this.#menuBar && isMenuBar(child)) this.#menuBar = child;
    else if (isButton(child)) this.#buttons.push(child);
  }

  #rows(): Row<RectObj>[] {
    const buttons = ["OK", ...this.#buttons, "Apply", "Cancel", "Help"];
    const hasButtons = buttons.some((each) => typeof each !== "string" || this[PARTS].get(each));
    const rows: Row<RectObj>[] = [
      { cells: this[CELLS_OF](this.#menuBar), fill: "span", isBar: true },
      ...this[OWN_ROWS](),
      { cells: this[CELLS_OF]("Separator"), fill: "span", isSetApart: true },
      {
        cells: evened(this[CELLS_OF](...buttons), !this.minimizeButtons),
        fill: "spread",
        isSetApart: true,
        staysIfEmpty: hasButtons && this[KEEPS_BUTTON_ROW],
      },
    ];
    const filled = rows.filter(({ cells, staysIfEmpty }) => cells.length > 0 || staysIfEmpty);
    return isRightToLeft(this)
      ? filled.map((row) => ({ ...row, cells: row.cells.toReversed() }))
      : filled;
  }

  #boxesFor(rows: readonly Row<RectObj>[], size: Size): Map<RectObj, Rect> {
    const boxes = arrangeRows(rows, size, this);
    this[ADJUST_BOXES](boxes, size.width);
    return boxes;
  }

  /** Asks for the size that the rows need. Undefined if that is refused, in which case the children stay as they are. */
  #requestSizeFor(rows: readonly Row<RectObj>[], isQueryOnly: boolean): Size | undefined {
    const size = sizeAtChange(this, rows);
    if (this.window && this.resizePolicy === XmRESIZE_NONE && size.height > this.height)
      return undefined;
    const answer = requestGeometry(this, size, isQueryOnly);
    if (typeof answer !== "object") return answer === XtGeometryNo ? undefined : size;
    if (!isQueryOnly) requestGeometry(this, answer);
    return { width: answer.width ?? this.width, height: answer.height ?? this.height };
  }

  #place(rows: readonly Row<RectObj>[]): void {
    // Before realizing, the program may have set one side and not the other.
    const width = this.width || naturalWidth(rows, this);
    const height = this.height || naturalHeight(rows, width, this);
    this[HOLD_LAYOUT](() => {
      for (const [child, box] of this.#boxesFor(rows, { width, height }))
        configure(child, geometryWithin(box, child.borderWidth));
    });
  }
}

/** The geometry of a child that fills a box, border and all. */
function geometryWithin({ x, y, width, height }: Rect, borderWidth: number): Geometry {
  const inner = (length: number): number => Math.max(1, length - 2 * borderWidth);
  return { x, y, width: inner(width), height: inner(height), borderWidth };
}
