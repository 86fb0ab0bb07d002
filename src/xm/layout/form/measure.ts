import { pixelAt, resolveEdges, type Edges, type Span } from "./edges.js";

/** Growth comes to rest in a few rounds, unless it is tiny fractions that make the room. */
const MOST_ROUNDS = 10_000;

/** The far edge of a child that is held at both, when a lack of room there makes the form grow. */
function limitOf({ near, far }: Span, edges: Edges): Edges["far"] | undefined {
  if (!near || !far) return undefined;
  if (far.kind === "sibling") return far.side === "near" ? edges.far : undefined;
  return far.kind === "aligned" ? undefined : far;
}

/** How much the form must grow for one child's sake. It is 0 where growing would not help. */
function growthFor(span: Span, edges: Edges, length: number): number {
  const near = pixelAt(edges.near, length);
  if (!span.near || !span.far) {
    const far = near + span.length;
    if (near < 0 && edges.near.fraction > 0 && span.near?.kind !== "position") return -near;
    return span.near && edges.far.fraction < 1 ? Math.max(0, far - length) : 0;
  }
  const limit = limitOf(span, edges);
  if (!limit || limit.fraction <= edges.near.fraction) return 0;
  const lack = Math.max(0, near + span.length - pixelAt(limit, length));
  const { fraction } = limit;
  return Math.round(span.far.kind === "position" ? lack / fraction : Math.fround(lack * fraction));
}

/** How far a child reaches, whether or not the form could grow to make room for it. */
function reachOf(span: Span, edges: Edges, length: number): number {
  const far = pixelAt(edges.far, length);
  if (span.far?.kind === "form" && span.far.fraction === 1) return 0;
  return limitOf(span, edges) ? Math.max(far, pixelAt(edges.near, length) + span.length) : far;
}

/**
 * The length that a form would like: it grows from nothing, for one child after another, until
 * none asks for more. The order and the size of the steps decide the last pixel.
 */
export function preferredLength(spans: readonly Span[]): number {
  // A child that a position stretches counts, for those tied to it, only with its own length.
  const { edges } = resolveEdges(
    spans.map((span) =>
      span.near && span.far?.kind === "position" ? { ...span, far: undefined } : span,
    ),
  );
  let length = 0;
  for (let round = 0, before = -1; round < MOST_ROUNDS && length !== before; round++) {
    before = length;
    spans.forEach((span, at) => (length += growthFor(span, edges[at]!, length)));
  }
  return spans.reduce(
    (most, span, at) => Math.max(most, reachOf(span, edges[at]!, length)),
    Math.max(1, length),
  );
}
