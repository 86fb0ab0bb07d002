import { GXxor, IncludeInferiors } from "../../../render/constants.js";
import {
  boundsOf,
  rect,
  transposed,
  type Point,
  type Rect,
  type Size,
} from "../../../render/rect.js";
import { subtract } from "../../../render/region.js";
import { configure, outerSize, type Geometry } from "../../../xt/geometry.js";
import type { Accessible } from "../../../xt/widgets/accessible.js";
import type { RectObj } from "../../../xt/widgets/rect-obj.js";
import { XmVERTICAL } from "../../constants.js";
import { fill, inkOf } from "../../drawing/ink.js";
import { fitPanes, moveSash, refitPanes, sum, withinLimits, type Pane } from "./pane-sizes.js";
import {
  placePanes,
  placeSash,
  placeSeparator,
  placeTrackLine,
  stackHeight,
  type Extent,
  type Stack,
} from "./paned-layout.js";
import { constraintsOf } from "./paned-resources.js";
import type { PanedWindow } from "./paned-window.js";
import type { Divider } from "./sash.js";
import { PANES, TRIM_OF } from "./members.js";

/** A geometry that a pane has asked for, to be reckoned with in place of its present one. */
export interface Proposal {
  readonly pane: RectObj;
  readonly geometry: Geometry;
}

/** A paned window's managed panes, seen as a stack from top to bottom whatever its orientation. */
export class PaneStack {
  private readonly widgets: readonly RectObj[];
  private readonly geometries: readonly Geometry[];
  private readonly panes: readonly (Pane & Extent)[];

  constructor(
    private readonly owner: PanedWindow,
    proposal?: Proposal,
  ) {
    this.widgets = owner[PANES];
    this.geometries = this.widgets.map((pane) =>
      pane === proposal?.pane ? proposal.geometry : pane,
    );
    this.panes = this.widgets.map((pane, at) => {
      const { paneMinimum: minimum, paneMaximum: maximum, skipAdjust } = constraintsOf(pane);
      const geometry = this.geometries[at]!;
      const { borderWidth } = geometry;
      const size = withinLimits({ minimum, maximum }, this.transposedIfHorizontal(geometry).height);
      return {
        size,
        minimum,
        maximum,
        borderWidth,
        skipAdjust: skipAdjust || pane === proposal?.pane,
      };
    });
  }

  /** The size of the window in which every pane would be as it is. */
  neededSize(): Size {
    const stack = this.stack(this.owner);
    // A pane that asks to be narrower does not narrow the window.
    const widths = [...this.widgets, ...this.geometries].map(
      (pane) => this.transposedIfHorizontal(boundsOf(outerSize(pane))).width,
    );
    const width = Math.max(1, ...widths) + 2 * stack.marginWidth;
    const box = rect(0, 0, width, stackHeight(stack, this.panes) + Number(this.panes.length === 0));
    const turned = this.transposedIfHorizontal(box);
    return { width: turned.width, height: turned.height };
  }

  /** Where a pane would go in a window of this size. */
  boxIn(size: Size, pane: RectObj): Rect {
    const stack = this.stack(size);
    return this.transposedIfHorizontal(
      this.boxes(stack, this.fittedSizes(stack))[this.widgets.indexOf(pane)]!,
    );
  }

  /** Fits the panes to a window of this size. */
  fitTo(size: Size, isForced: boolean = false): void {
    const stack = this.stack(size);
    this.arrange(stack, this.fittedSizes(stack, isForced));
  }

  moveSash(pane: RectObj, distance: number, isByKey: boolean): void {
    const panes = this.panes.map((it) =>
      isByKey && it.skipAdjust ? { ...it, minimum: it.size } : it,
    );
    this.arrange(this.stack(this.owner), moveSash(panes, this.widgets.indexOf(pane), distance));
  }

  trackLines(pane: RectObj, distance: number): Rect[] {
    const stack = this.stack(this.owner);
    return this.boxes(stack, this.afterMove(pane, distance))
      .slice(1)
      .map((next) => this.transposedIfHorizontal(placeTrackLine(stack, next)));
  }

  /** The size of the pane after its sash has moved by `distance`. */
  sizeAfterMove(pane: RectObj, distance: number): number {
    return this.afterMove(pane, distance)[this.widgets.indexOf(pane)]!;
  }

  private afterMove(pane: RectObj, distance: number): number[] {
    return moveSash(this.panes, this.widgets.indexOf(pane), distance);
  }

  private fittedSizes(stack: Stack, isForced: boolean = false): number[] {
    const slack = stack.height - stackHeight(stack, this.panes);
    const room = sum(this.panes.map(({ size }) => size)) + slack;
    return isForced ? refitPanes(this.panes, room) : fitPanes(this.panes, room);
  }

  private boxes(stack: Stack, sizes: readonly number[]): Rect[] {
    return placePanes(
      stack,
      this.panes.map((pane, at) => ({ ...pane, size: sizes[at]! })),
    );
  }

  private arrange(stack: Stack, sizes: readonly number[]): void {
    const boxes = this.boxes(stack, sizes);
    this.widgets.forEach((pane, at) => {
      configure(pane, {
        ...this.transposedIfHorizontal(boxes[at]!),
        borderWidth: this.panes[at]!.borderWidth,
      });
      const { sash, separator } = this.owner[TRIM_OF](pane);
      const next = boxes[at + 1];
      if (!next) return;
      configure(sash, this.transposedIfHorizontal(placeSash(stack, next, sash.borderWidth)));
      configure(
        separator,
        this.transposedIfHorizontal(
          placeSeparator(stack, next, this.transposedIfHorizontal(separator).height),
        ),
      );
      sash.display.ownerChanged(sash);
    });
  }

  private stack(size: Size): Stack {
    const { owner } = this;
    const { width, height } = this.transposedIfHorizontal(boundsOf(size));
    const margins = this.transposedIfHorizontal(rect(0, 0, owner.marginWidth, owner.marginHeight));
    return {
      width,
      height,
      marginWidth: margins.width,
      marginHeight: margins.height,
      spacing: owner.spacing,
      sash: this.transposedIfHorizontal(rect(0, 0, owner.sashWidth, owner.sashHeight)),
      sashIndent: owner.sashIndent,
    };
  }

  /** Converts between the window's coordinates and the stack's, either way. */
  private transposedIfHorizontal(box: Rect): Rect {
    return this.owner.orientation === XmVERTICAL ? box : transposed(box);
  }
}

/** The border after one pane. */
export class PaneDivider implements Divider {
  private shownLines: readonly Rect[] = [];

  constructor(
    private readonly owner: PanedWindow,
    private readonly pane: RectObj,
  ) {}

  along({ x, y }: Point): number {
    return this.owner.orientation === XmVERTICAL ? y : x;
  }

  preview(distance: number | undefined): void {
    const { owner, pane } = this;
    if (distance === undefined || !pane.isManaged) {
      // A pane may have drawn over a line meanwhile, so inverting again is not enough.
      if (owner.window) owner.display.damage.addUncovered(owner.window, [owner.bounds]);
      this.shownLines = [];
      return;
    }
    const sashes = owner[PANES].map((it) => owner[TRIM_OF](it).sash)
      .filter((sash) => sash.isManaged)
      .map(({ x, y, width, height }) => rect(x, y, width, height));
    const lines = new PaneStack(owner)
      .trackLines(pane, distance)
      .flatMap((line) => subtract([line], sashes));
    const gc = inkOf(owner.foreground ^ owner.background);
    Object.assign(gc, { function: GXxor, subwindow_mode: IncludeInferiors });
    fill(owner, gc, ...this.shownLines, ...lines);
    this.shownLines = lines;
  }

  move(distance: number, isByKey: boolean = false): void {
    if (this.pane.isManaged) new PaneStack(this.owner).moveSash(this.pane, distance, isByKey);
  }

  accessible(): Accessible {
    const { owner, pane } = this;
    const stack = new PaneStack(owner);
    const [valuemin, valuenow, valuemax] = [-Infinity, 0, Infinity].map((distance) =>
      stack.sizeAfterMove(pane, distance),
    );
    // ARIA gives the direction of the line, which lies across the stack.
    const orientation = owner.orientation === XmVERTICAL ? "horizontal" : "vertical";
    return {
      role: "separator",
      name: pane.accessible()?.name || pane.name,
      states: { orientation, valuemin, valuenow, valuemax },
    };
  }
}
