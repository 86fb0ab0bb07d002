import { countBelow } from "../../../render/numbers.js";
import { pixelAt, resolveEdges, type Edges, type Side, type Span, type Tie } from "./edges.js";

/** Growth comes to rest in a few rounds, unless it is tiny fractions that make the room. */
const MOST_ROUNDS = 10_000;

/**
 * The children's indexes, each after those of the siblings that it is tied to on any axis, and
 * otherwise in order. Those in a cycle come last.
 */
export function dependencyOrder(axes: readonly (readonly Span[])[]): number[] {
  const [spans = []] = axes;
  const awaited = spans.map(() => 0);
  const dependents = spans.map((): number[] => []);
  for (const axis of axes) {
    axis.forEach(({ near, far }, at) => {
      for (const tie of [near, far]) {
        if (tie?.kind !== "sibling") continue;
        awaited[at]!++;
        dependents[tie.span]!.push(at);
      }
    });
  }
  // Negated, so that the ascending list has the earliest child at its end.
  const ready = awaited.flatMap((count, at) => (count ? [] : [-at])).reverse();
  const order: number[] = [];
  for (let next = ready.pop(); next !== undefined; next = ready.pop()) {
    order.push(Math.abs(next));
    for (const at of dependents[Math.abs(next)]!)
      if (--awaited[at]! === 0) ready.splice(countBelow(ready, -at), 0, -at);
  }
  return [...order, ...awaited.flatMap((count, at) => (count ? [at] : []))];
}

/** Whether a lack of room between the two ties of a child is a reason for the form to grow. */
function isLimit(far: Tie): boolean {
  return far.kind === "sibling" ? far.side === "near" : far.kind !== "aligned";
}

/** A form that grows from nothing along one axis, as its children are fitted into it. */
class Growth {
  length = 0;
  /** Without positions every step is exact, so the way to the final length does not matter. */
  readonly hasPositions: boolean;
  private readonly placed: (Edges<number> | undefined)[] = [];
  /** How the edges move with the form, which tells whether growing would help a child. */
  private readonly edges: readonly Edges[];

  constructor(private readonly spans: readonly Span[]) {
    this.hasPositions = spans.some(
      ({ near, far }) => near?.kind === "position" || far?.kind === "position",
    );
    // A child that a position stretches counts, for those tied to it, only with its own length.
    const unstretched = (span: Span): Span =>
      span.near && span.far?.kind === "position" ? { ...span, far: undefined } : span;
    this.edges = resolveEdges(spans.map(unstretched)).edges;
  }

  /** Places a child at the present length, then grows a step for it. Says whether it grew. */
  fit(at: number): boolean {
    const { near: nearTie, far: farTie, length } = this.spans[at]!;
    const edges = this.edges[at]!;
    const near = nearTie || !farTie ? this.placeOf(at, "near") : this.placeOf(at, "far") - length;
    let far = near + length;
    let step = 0;
    if (!nearTie) {
      if (edges.near.fraction > 0) step = -near;
    } else if (!farTie) {
      const isOutside = near < 0 && edges.near.fraction > 0 && nearTie.kind !== "position";
      if (isOutside) step = -near;
      else if (edges.far.fraction < 1) step = far - this.length;
    } else {
      const limit = this.placeOf(at, "far");
      const { fraction } = farTie.kind === "sibling" ? edges.far : farTie;
      const lack = far - limit;
      const isPosition = farTie.kind === "position";
      if (isLimit(farTie) && fraction > edges.near.fraction)
        step = Math.round(isPosition ? lack / fraction : Math.fround(lack * fraction));
      if (!isPosition && (lack < 0 || !isLimit(farTie))) far = limit;
    }
    this.placed[at] = { near, far };
    if (step > 0) this.length += step;
    return step > 0;
  }

  /** Fits these children over and over, until none asks for more. */
  settle(indexes: readonly number[]): void {
    for (let round = 0, before = -1; round < MOST_ROUNDS && this.length !== before; round++) {
      before = this.length;
      for (const at of indexes) this.fit(at);
    }
  }

  /** How far the children reach, whether or not the form could grow to make room for them. */
  reach(): number {
    const isAtEnd = ({ far }: Span): boolean => far?.kind === "form" && far.fraction === 1;
    return this.spans.reduce(
      (most, span, at) => (isAtEnd(span) ? most : Math.max(most, this.placed[at]?.far ?? 0)),
      Math.max(1, this.length),
    );
  }

  private placeOf(at: number, side: Side): number {
    const tie = this.spans[at]![side];
    if (tie && tie.kind !== "sibling") return pixelAt(tie, this.length);
    const sibling = tie && this.hasPositions && this.placed[tie.span];
    return sibling ? sibling[tie.side] + tie.offset : pixelAt(this.edges[at]![side], this.length);
  }
}

/**
 * The length that a form would like. It grows for one child after another, in `order`, and comes
 * to rest each time: with positions, the order and the size of the steps decide the last pixel.
 */
export function preferredLength(spans: readonly Span[], order: readonly number[]): number {
  const growth = new Growth(spans);
  if (growth.hasPositions) {
    order.forEach((at, count) => {
      if (growth.fit(at)) growth.settle(order.slice(0, count + 1));
    });
  }
  growth.settle(order);
  return growth.reach();
}
