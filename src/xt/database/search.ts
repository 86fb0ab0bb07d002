import type { Entry } from "./database.js";

export interface Node {
  /** What may follow after a `.`, and after a `*`. */
  tight?: Map<string, Node>;
  loose?: Map<string, Node>;
  entry?: Entry;
}

/** A way in which some specifiers match the levels so far. */
interface Place {
  readonly node: Node;
  /** After a skipped level only a `*` can go on. */
  readonly hasSkipped: boolean;
}

/**
 * How far a database's specifiers match one widget's path. The places are in order of precedence
 * and no node has two of a kind, so a step costs no more than the database has nodes.
 */
export class Search {
  private readonly steps = new Map<string, Map<string, Search>>();

  constructor(
    private readonly places: readonly Place[],
    private readonly knownNames: ReadonlySet<string>,
  ) {}

  /** The search one level down. Names that the database never mentions all share one. */
  below(widgetName: string, className: string): Search {
    const name = this.knownNames.has(widgetName) ? widgetName : "";
    const known = this.steps.get(className)?.get(name);
    if (known) return known;
    if (!this.steps.has(className)) this.steps.set(className, new Map());
    const search = new Search(this.advance(name, className), this.knownNames);
    this.steps.get(className)!.set(name, search);
    return search;
  }

  /** The entries for a resource at this level, best first. */
  matches(name: string, className: string): Entry[] {
    if (!this.knownNames.has(name) && !this.knownNames.has(className)) return [];
    const nodes = this.places.flatMap((place) => this.matchingNodes(place, [name, className]));
    return [...new Set(nodes)].flatMap((node) => node.entry ?? []);
  }

  /** A name beats a class, which beats `?`; between equals, `.` beats `*`. */
  private matchingNodes({ node, hasSkipped }: Place, keys: readonly string[]): Node[] {
    const nodes: Node[] = [];
    for (const key of keys) {
      const tight = hasSkipped ? undefined : node.tight?.get(key);
      const loose = node.loose?.get(key);
      if (tight) nodes.push(tight);
      if (loose) nodes.push(loose);
    }
    return nodes;
  }

  private advance(name: string, className: string): Place[] {
    const places: Place[] = [];
    const matched = new Set<Node>();
    const skipped = new Set<Node>();
    const add = (node: Node, seen: Set<Node>): void => {
      if (!seen.has(node)) places.push({ node, hasSkipped: seen === skipped });
      seen.add(node);
    };
    for (const place of this.places) {
      for (const node of this.matchingNodes(place, [name, className, "?"]))
        if (node.tight ?? node.loose) add(node, matched);
      if (place.node.loose) add(place.node, skipped);
    }
    return places;
  }
}
