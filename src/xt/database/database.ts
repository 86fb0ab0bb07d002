import { countBelow } from "../../render/numbers.js";
import type { Origin } from "../warning.js";
import { Search, type Node } from "./search.js";

/** One level of a specifier: a name, a class or `?`, and whether a `*` comes before it. */
export interface Component {
  readonly name: string;
  readonly isLoose: boolean;
}

/** One line of a resource file. */
export interface Entry extends Origin {
  readonly components: readonly Component[];
  readonly value: string;
  /** The offsets in `value` at which each continuation line starts. */
  readonly continuations?: readonly number[];
}

export function specifierOf({ components }: Entry): string {
  return components
    .map(({ name, isLoose }) => (isLoose ? "*" : ".") + name)
    .join("")
    .replace(/^\./, "");
}

/** Where a character of the entry's value was written. */
export function originWithin({ file, line, continuations = [] }: Entry, offset: number): Origin {
  return { file, line: line + countBelow(continuations, offset + 1) };
}

/** A resource database: a tree of specifiers, with a value wherever one ends. */
export class XrmDatabase {
  private readonly root: Node = {};
  private readonly nodesWithEntries: Node[] = [];
  private readonly names = new Set<string>();
  private search: Search | undefined;

  /** @internal */
  get entries(): Entry[] {
    return this.nodesWithEntries.map((node) => node.entry!);
  }

  /** @internal A search that has matched no levels yet. */
  get top(): Search {
    return (this.search ??= new Search([{ node: this.root, hasSkipped: false }], this.names));
  }

  /** @internal */
  put(entry: Entry, overrides: boolean = true): void {
    let node = this.root;
    for (const { name, isLoose } of entry.components) {
      const children = isLoose
        ? (node.loose ??= new Map<string, Node>())
        : (node.tight ??= new Map<string, Node>());
      if (!children.has(name)) children.set(name, {});
      node = children.get(name)!;
      this.names.add(name);
    }
    if (!node.entry) this.nodesWithEntries.push(node);
    if (!node.entry || overrides) node.entry = entry;
    this.search = undefined;
  }

  /** @internal Every entry that matches a full name and class, best first. */
  matches(fullName: string, fullClass: string): Entry[] {
    const names = fullName.split(/\.+/);
    const classes = fullClass.split(/\.+/);
    if (names.length !== classes.length) {
      throw new Error(
        `The name "${fullName}" and the class "${fullClass}" must have as many levels as each other`,
      );
    }
    const name = names.pop()!;
    const className = classes.pop()!;
    const parent = names.reduce((search, level, at) => search.below(level, classes[at]!), this.top);
    return parent.matches(name, className);
  }
}
