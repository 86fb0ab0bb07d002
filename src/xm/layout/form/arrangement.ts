import type { Size } from "../../../render/rect.js";
import { configure, differences, outerSize, type Geometry } from "../../../xt/geometry.js";
import { pathOf } from "../../../xt/names.js";
import type { RectObj } from "../../../xt/widgets/rect-obj.js";
import type { Widget } from "../../../xt/widgets/widget.js";
import { detachFrom, fixInPlace, isMirrored, tiesOf } from "./attachments.js";
import { AXES, HORIZONTAL, VERTICAL, type Axis } from "./constraints.js";
import { pixelAt, resolveEdges, type Edges, type Span } from "./edges.js";
import type { Form } from "./form.js";
import { dependencyOrder, preferredLength } from "./measure.js";

/** A child's size, with the border that goes around it. */
export type Wish = Size & { borderWidth: number };

/** Sizes to use for some children in place of their preferred ones. */
export type Wishes = (child: RectObj) => Wish | undefined;

/** Where the form puts a child. A child too squeezed to show has its far edges before its near. */
interface Placement {
  readonly box: Geometry;
  readonly width: Edges<number>;
  readonly height: Edges<number>;
}

const NOWHERE: Edges<number> = { near: 0, far: 0 };
const MOST_NAMES_IN_A_WARNING = 20;

/** Applies the layout to a form's children, and remembers what they wanted and what they got. */
export class Arrangement {
  private readonly preferredSizes = new WeakMap<Widget, Size>();
  private readonly placements = new WeakMap<Widget, Placement>();
  private reportedCycles = new Set<string>();

  constructor(private readonly form: Form) {}

  /** The size that a child has asked for, whether or not it was granted. */
  private preferredSizeOf(child: RectObj): Size {
    let size = this.preferredSizes.get(child);
    if (!size) {
      size = { width: Math.max(1, child.width), height: Math.max(1, child.height) };
      this.preferredSizes.set(child, size);
    }
    return size;
  }

  wishOf(child: RectObj): Wish {
    return { ...this.preferredSizeOf(child), borderWidth: child.borderWidth };
  }

  prefer(child: RectObj, { width, height }: Partial<Size>): void {
    const old = this.preferredSizeOf(child);
    this.preferredSizes.set(child, { width: width ?? old.width, height: height ?? old.height });
  }

  /** Takes note of a size that the child took without asking, while it was unmanaged or unrealized. */
  noticeSize(child: RectObj): void {
    const box = this.placements.get(child)?.box;
    if (!box) this.preferredSizes.delete(child);
    else if (differences(box, child)) this.prefer(child, differences(box, child)!);
  }

  /** Gives a child definite attachments where it has asked to stay in place, or for nothing. */
  fixInPlace(child: RectObj): void {
    for (const axis of AXES) fixInPlace(child, axis, this.startOf(child, axis));
  }

  detach(child: RectObj, sibling: Widget): void {
    for (const axis of AXES) detachFrom(sibling, child, axis, this.startOf(child, axis));
  }

  /** The size that the form needs. */
  measure(wishes?: Wishes): Size {
    const children = this.form.managedChildren;
    const across = this.spansOf(children, HORIZONTAL, wishes);
    const down = this.spansOf(children, VERTICAL, wishes);
    const order = dependencyOrder([across, down]);
    return { width: preferredLength(across, order), height: preferredLength(down, order) };
  }

  /** What a managed child would get for its wish in a form of this size. */
  foresee(size: Size, asker: RectObj, wish: Wish): Geometry {
    return this.place(size, soleWish(asker, wish)).get(asker)!.box;
  }

  /** Moves and resizes the managed children to suit the form's size. */
  apply(wishes?: Wishes): void {
    const placements = this.place(this.form, wishes);
    for (const [child, placement] of placements) this.placements.set(child, placement);
    // A child's resize method can bring about another layout, which must then prevail.
    for (const child of placements.keys()) configure(child, this.placements.get(child)!.box);
  }

  /** A position that the program gave counts from the near side, even where that is the right. */
  private startOf(child: RectObj, axis: Axis): number {
    const start = child[axis.start];
    const wasPlaced = this.placements.get(child)?.box[axis.start] === start;
    return wasPlaced && isMirrored(this.form, axis)
      ? this.form.width - start - outerSize(child).width
      : start;
  }

  private spansOf(children: readonly RectObj[], axis: Axis, wishes?: Wishes): Span[] {
    const indexes = new Map<Widget, number>(children.map((child, at) => [child, at]));
    const locate = (sibling: Widget): number | Edges<number> =>
      indexes.get(sibling) ?? this.placements.get(sibling)?.[axis.length] ?? NOWHERE;
    return children.map((child) => ({
      length: outerSize(wishes?.(child) ?? this.wishOf(child))[axis.length],
      ...tiesOf(child, axis, locate),
    }));
  }

  private place(size: Size, wishes?: Wishes): Map<RectObj, Placement> {
    const children = this.form.managedChildren;
    const across = resolveEdges(this.spansOf(children, HORIZONTAL, wishes));
    const down = resolveEdges(this.spansOf(children, VERTICAL, wishes));
    this.report([...across.cycles, ...down.cycles], children);
    return new Map(
      children.map((child, at) => {
        const { borderWidth } = wishes?.(child) ?? child;
        const width = inPixels(across.edges[at]!, size.width);
        const height = inPixels(down.edges[at]!, size.height);
        const box = {
          x: width.near,
          y: height.near,
          width: Math.max(1, width.far - width.near - 2 * borderWidth),
          height: Math.max(1, height.far - height.near - 2 * borderWidth),
          borderWidth,
        };
        return [child, { box, width, height }];
      }),
    );
  }

  /** Warns of each cycle when it first appears. */
  private report(cycles: readonly (readonly number[])[], children: readonly RectObj[]): void {
    const known = this.reportedCycles;
    const present = cycles.map((cycle) =>
      listOf(cycle.toSorted((a, b) => a - b).map((at) => children[at]!.name)),
    );
    this.reportedCycles = new Set(present);
    for (const names of this.reportedCycles) {
      if (known.has(names)) continue;
      const message = `the attachments of ${names} form a cycle, so one of them is ignored`;
      this.form.app.warn({ name: "attachmentCycle", widgetPath: pathOf(this.form), message });
    }
  }
}

export function soleWish(asker: RectObj, wish: Wish): Wishes {
  return (child) => (child === asker ? wish : undefined);
}

function inPixels({ near, far }: Edges, formLength: number): Edges<number> {
  return { near: pixelAt(near, formLength), far: pixelAt(far, formLength) };
}

function listOf(names: readonly string[]): string {
  const others = names.length - MOST_NAMES_IN_A_WARNING;
  const shown = names.slice(0, MOST_NAMES_IN_A_WARNING).join(", ");
  return others > 0 ? `${shown} and ${others} more` : shown;
}
