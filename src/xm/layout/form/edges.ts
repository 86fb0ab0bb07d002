// The layout of a form along one axis. "Near" is the left or the top of the screen, "far" the other side.

/** A place that moves with the form's length: `offset` pixels past a `fraction` of it. */
export interface Place {
  readonly fraction: number;
  readonly offset: number;
  /** More pixels, added before rounding. That goes toward 0, so it shows left of the form's edge. */
  readonly bias?: number;
}

/**
 * What holds one edge of a child. Its offset is signed, and grows away from the near side.
 * An `aligned` edge lines up with the same edge of a sibling that has left the layout.
 */
export type Tie =
  | (Place & { readonly kind: "form" | "position" | "aligned" })
  | {
      readonly kind: "sibling";
      /** The index of the sibling's span. */
      readonly span: number;
      readonly side: Side;
      readonly offset: number;
    };

export type Side = "near" | "far";

/** A child along one axis. An edge without a tie keeps `length` from the other one. */
export interface Span {
  readonly length: number;
  readonly near: Tie | undefined;
  readonly far: Tie | undefined;
}

export type Edges<T = Place> = Readonly<Record<Side, T>>;

export interface Resolution {
  readonly edges: readonly Edges[];
  /** For each cycle of ties, the indexes of the spans in it. */
  readonly cycles: readonly (readonly number[])[];
}

const ORIGIN: Place = { fraction: 0, offset: 0 };

/** Single precision decides the halves as Motif does. */
export function pixelAt({ fraction, offset, bias = 0 }: Place, formLength: number): number {
  return Math.trunc(Math.fround(fraction * formLength) + bias + 0.5) + offset;
}

/** Edges are numbered: the near edge of span n is 2n, and its far edge 2n + 1. */
function edgeNumber(span: number, side: Side): number {
  return 2 * span + Number(side === "far");
}

/** An edge's place, or else the edge that it keeps its distance from. */
function linkOf(spans: readonly Span[], edge: number): Place | { edge: number; offset: number } {
  const { length, near, far } = spans[edge >> 1]!;
  const isFar = edge % 2 === 1;
  const tie = isFar ? far : near;
  if (tie?.kind === "sibling") return { edge: edgeNumber(tie.span, tie.side), offset: tie.offset };
  if (tie) return tie;
  if (isFar) return { edge: edge - 1, offset: length };
  return far ? { edge: edge + 1, offset: -length } : ORIGIN;
}

/** Each edge hangs on one other at most, so a walk from each finds all places in linear time. */
function followTies(spans: readonly Span[]): { places: Place[]; loops: number[][] } {
  const places = new Array<Place>(2 * spans.length);
  const isVisited = new Uint8Array(places.length);
  const loops: number[][] = [];
  for (let first = 0; first < places.length; first++) {
    const path: { edge: number; offset: number }[] = [];
    let edge = first;
    while (!isVisited[edge]) {
      isVisited[edge] = 1;
      const link = linkOf(spans, edge);
      if ("fraction" in link) {
        places[edge] = link;
      } else {
        path.push({ edge, offset: link.offset });
        edge = link.edge;
      }
    }
    if (!places[edge]) {
      const walked = path.map((step) => step.edge);
      loops.push(walked.slice(walked.indexOf(edge)));
    }
    let place = places[edge] ?? ORIGIN;
    for (const step of path.reverse())
      place = places[step.edge] = { ...place, offset: place.offset + step.offset };
  }
  return { places, loops };
}

/** Cuts one tie of each loop: for choice a far one, whose child then keeps its own length. */
function withoutLoops(spans: readonly Span[], loops: readonly (readonly number[])[]): Span[] {
  const loosened = [...spans];
  for (const loop of loops) {
    const sideOf = (edge: number): Side => (edge % 2 ? "far" : "near");
    const tied = loop.filter((edge) => spans[edge >> 1]![sideOf(edge)]);
    const cut = tied.find((edge) => sideOf(edge) === "far") ?? tied[0]!;
    loosened[cut >> 1] = { ...loosened[cut >> 1]!, [sideOf(cut)]: undefined };
  }
  return loosened;
}

/** Where every edge is, for a form of any length. */
export function resolveEdges(spans: readonly Span[]): Resolution {
  const first = followTies(spans);
  const { loops } = first;
  const { places } = loops.length > 0 ? followTies(withoutLoops(spans, loops)) : first;
  return {
    edges: spans.map((_, span) => ({ near: places[2 * span]!, far: places[2 * span + 1]! })),
    cycles: loops.map((loop) => [...new Set(loop.map((edge) => edge >> 1))]),
  };
}
