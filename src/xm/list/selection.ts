import { XmADDITION, XmINITIAL, XmMODIFICATION } from "./constants.js";

/** Which items are selected, by their indexes from 0. Its cost does not depend on how many are not. */
export class Selection {
  /** The item with the location cursor. */
  cursor = 0;
  /** Where a range starts. */
  anchor = 0;
  /** How the latest range came about: XmINITIAL, XmADDITION or XmMODIFICATION. */
  type: number = XmINITIAL;
  private members = new Set<number>();
  /** The items whose state the latest range has reversed. */
  private flipped: number[] = [];

  get size(): number {
    return this.members.size;
  }

  has(index: number): boolean {
    return this.members.has(index);
  }

  /** In ascending order. */
  indexes(): number[] {
    return [...this.members].sort((a, b) => a - b);
  }

  set(index: number, isSelected: boolean): void {
    if (isSelected) this.members.add(index);
    else this.members.delete(index);
  }

  replaceWith(indexes: Iterable<number>): void {
    this.members = new Set(indexes);
    this.flipped = [];
  }

  /** Selects one item alone, and starts a range there. */
  start(index: number): void {
    this.replaceWith([index]);
    this.anchor = index;
    this.type = XmINITIAL;
  }

  /** Reverses one item's state, and starts a range there that leaves the rest alone. */
  toggle(index: number): void {
    this.set(index, !this.has(index));
    this.anchor = index;
    this.type = XmADDITION;
    this.flipped = [];
  }

  /** Undoes the latest range, and gives the anchor's state to all from there to `index`. */
  stretchTo(index: number): void {
    for (const at of this.flipped) this.set(at, !this.has(at));
    this.flipped = [];
    const state = this.has(this.anchor);
    for (let at = Math.min(index, this.anchor); at <= Math.max(index, this.anchor); at++) {
      if (this.has(at) === state) continue;
      this.set(at, state);
      this.flipped.push(at);
    }
  }

  keepOnlyAnchor(): void {
    this.replaceWith(this.has(this.anchor) ? [this.anchor] : []);
  }

  /** Like `stretchTo`, as a gesture of its own. */
  extendTo(index: number): void {
    this.stretchTo(index);
    this.type = XmMODIFICATION;
  }

  /** Follows a change in the items. `newIndexOf` gives undefined for one that has gone. */
  renumber(newIndexOf: (index: number) => number | undefined): void {
    const renumbered = (indexes: Iterable<number>): number[] =>
      [...indexes].flatMap((index) => newIndexOf(index) ?? []);
    this.members = new Set(renumbered(this.members));
    this.flipped = renumbered(this.flipped);
  }
}
