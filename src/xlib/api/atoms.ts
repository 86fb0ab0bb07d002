import { None } from "../../render/constants.js";
import type { Display } from "../display.js";

/** An atom is its own name, so it can be compared with an event's `message_type`. */
export type Atom = string;

class KnownAtoms extends Set<Atom> {
  constructor() {
    super(["WM_PROTOCOLS", "WM_DELETE_WINDOW", "_MOTIF_WM_MESSAGES"]);
  }
}

/** The atom for a name, which here is the name itself. */
export function XInternAtom(display: Display, name: string, onlyIfExists?: false | 0): Atom;
/** With `onlyIfExists`, a name that has not been interned yet gives None. */
export function XInternAtom(
  display: Display,
  name: string,
  onlyIfExists: boolean | number,
): Atom | typeof None;
export function XInternAtom(
  display: Display,
  name: string,
  onlyIfExists: boolean | number = false,
): Atom | typeof None {
  if (typeof name !== "string" || !name) throw new TypeError("XInternAtom needs a name");
  const known = display.extension(KnownAtoms);
  if (!onlyIfExists) known.add(name);
  return known.has(name) ? name : None;
}

/**
 * The name of an atom, which here is the atom itself; null if it has not been interned on this
 * display.
 */
export function XGetAtomName(display: Display, atom: Atom): string | null {
  return display.extension(KnownAtoms).has(atom) ? atom : null;
}
