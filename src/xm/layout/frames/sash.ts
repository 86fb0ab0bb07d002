import { inset, type Point } from "../../../render/rect.js";
import type { Region } from "../../../render/region.js";
import type { XEvent } from "../../../xlib/event.js";
import { NOWHERE } from "../../../xlib/pointer.js";
import { pathOf } from "../../../xt/names.js";
import { resource, type ResourceTable } from "../../../xt/resources/resource.js";
import { XtRemoveTimeOut, type XtIntervalId } from "../../../xt/timers.js";
import { XtUnused, type ActionTable } from "../../../xt/translations/table.js";
import { startTimer } from "../../../xt/widget-timer.js";
import type { Accessible } from "../../../xt/widgets/accessible.js";
import * as Xm from "../../constants.js";
import { requestHelp } from "../../core/common.js";
import { Primitive } from "../../core/primitive.js";
import { drawShadow } from "../../core/visuals.js";
import { classTest } from "../../creators.js";
import { fill, inkOf } from "../../drawing/ink.js";
import { traversalActions } from "../../traversal/actions.js";
import { navigationType } from "../../types.js";
import { DIVIDER } from "./members.js";

/** The border between two panes, as its sash moves it. Distances are from where it rests. */
export interface Divider {
  /** How far a movement of the pointer takes it. */
  along(movement: Point): number;
  /** Shows where the borders would be; with undefined, stops showing that. */
  preview(distance: number | undefined): void;
  /** The keys, unlike the pointer, do not shrink a pane that skips adjustment. */
  move(distance: number, isByKey?: boolean): void;
  accessible(): Accessible;
}

const INCREMENTS: Readonly<Record<string, number>> = { defaultincr: 1, largeincr: 10 };
const SIGNS: Readonly<Record<string, number>> = { up: -1, left: -1, down: 1, right: 1 };
const KEY_BURST_TIME = 200;

/** The handle that moves the border between two panes of an XmPanedWindow. */
export class Sash extends Primitive {
  static override readonly className: string = "XmSash";
  static override readonly resources: ResourceTable = {
    navigationType: resource("NavigationType", navigationType, Xm.XmSTICKY_TAB_GROUP),
  };
  static override readonly traversalTranslations: string = "";
  static override readonly translations: string = `
    <Unmap>:                     PrimitiveUnmap()
    <Enter>:                     enter()
    <Leave>:                     leave()
    <FocusIn>:                   SashFocusIn()
    <FocusOut>:                  SashFocusOut()
    ~c ~s ~m ~a <Btn1Down>:      SashAction(Start)
    ~c ~s ~m ~a <Btn1Motion>:    SashAction(Move)
    <Btn1Up>:                    SashAction(Commit)
    ~c ~s ~m ~a <Btn2Down>:      SashAction(Start)
    ~c ~s ~m ~a <Btn2Motion>:    SashAction(Move)
    <Btn2Up>:                    SashAction(Commit)
    :<Key>osfActivate:           PrimitiveParentActivate()
    :<Key>osfCancel:             PrimitiveParentCancel()
    :<Key>osfHelp:               Help()
    :c <Key>osfUp:               SashAction(Key, LargeIncr, Up)
    :<Key>osfUp:                 SashAction(Key, DefaultIncr, Up)
    :c <Key>osfRight:            SashAction(Key, LargeIncr, Right)
    :<Key>osfRight:              SashAction(Key, DefaultIncr, Right)
    :c <Key>osfDown:             SashAction(Key, LargeIncr, Down)
    :<Key>osfDown:               SashAction(Key, DefaultIncr, Down)
    :c <Key>osfLeft:             SashAction(Key, LargeIncr, Left)
    :<Key>osfLeft:               SashAction(Key, DefaultIncr, Left)
    ~s ~m ~a <Key>Return:        PrimitiveParentActivate()
    s ~m ~a <Key>Tab:            PrevTabGroup()
    ~m ~a <Key>Tab:              NextTabGroup()`;
  static override readonly actions: ActionTable = {
    ...traversalActions(""),
    enter: Primitive.actions.PrimitiveEnter!,
    leave: Primitive.actions.PrimitiveLeave!,
    SashFocusIn: Primitive.actions.PrimitiveFocusIn!,
    SashFocusOut: Primitive.actions.PrimitiveFocusOut!,
    Help: requestHelp,
    SashAction: (sash: Sash, event, params) => sash.#runSashAction(event, params),
  };

  /** @internal */ [DIVIDER]!: Divider;
  #dragStart: Point | undefined = undefined;
  /** Keys that come in a burst move the panes once, so that they are not laid out for each. */
  #keyed: { distance: number; readonly timer: XtIntervalId } | undefined = undefined;

  override expose(_event: XEvent, _region: Region): void {
    drawShadow(this, this.bounds, Xm.XmSHADOW_OUT);
    if (!this.isHighlighted) return;
    const ink = inkOf(this.highlightColor, this.highlightPixmap, this.background);
    fill(this, ink, inset(this.bounds, this.shadowThickness));
  }

  override accessible(): Accessible {
    return this[DIVIDER].accessible();
  }

  override destroy(): void {
    XtRemoveTimeOut(this.#keyed?.timer);
    if (this.#dragStart) this[DIVIDER].preview(undefined);
    super.destroy();
  }

  #runSashAction(event: XEvent, params: readonly string[]): unknown {
    const [action, increment = "", direction = ""] = params.map((word) => word.toLowerCase());
    const step = (INCREMENTS[increment] ?? Number(increment)) * (SIGNS[direction] ?? NaN);
    if (action === "key" && Number.isInteger(step)) return this.#stepByKey(step);
    if (action === "start") {
      this.#dragStart = { x: event.x_root, y: event.y_root };
      return undefined;
    }
    if (action === "move" || action === "commit") return this.#drag(event, action === "commit");
    return this.app.warn({
      name: "invalidParameters",
      widgetPath: pathOf(this),
      message: `SashAction: expected Start, Move, Commit or Key with an increment and a direction, not "${params.join(", ")}"`,
    });
  }

  #drag({ x_root, y_root }: XEvent, isOver: boolean): unknown {
    const divider = this[DIVIDER];
    const start = this.#dragStart;
    if (!start) return XtUnused;
    const distance = divider.along({ x: x_root - start.x, y: y_root - start.y });
    if (!isOver) return divider.preview(distance);
    this.#dragStart = undefined;
    divider.preview(undefined);
    // A release from nowhere is the host taking the pointer away.
    return x_root === NOWHERE ? undefined : divider.move(distance);
  }

  #stepByKey(step: number): void {
    this.#keyed ??= {
      distance: 0,
      timer: startTimer(this.app, KEY_BURST_TIME, () => {
        const { distance } = this.#keyed!;
        this.#keyed = undefined;
        this[DIVIDER].move(distance, true);
      }),
    };
    this.#keyed.distance += step;
  }
}

/** Whether a widget is a Sash, or of a subclass. It narrows the type too. */
export const XmIsSash = classTest(Sash);
