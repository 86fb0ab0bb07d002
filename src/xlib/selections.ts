import { convertOffer, convertToText, textOffer, type Offer, type Reply } from "./offers.js";

/**
 * Any atom: PRIMARY, CLIPBOARD, or Motif's DESTINATION, whose owner is the widget into which a
 * secondary selection is copied.
 */
export type SelectionName = string;

/** Whatever holds a selection. */
export interface SelectionOwner {
  /** What it has to give at this moment, if anything. */
  offer?(selection: SelectionName): Offer | undefined;
  /** An owner that has only text to give may have this in place of `offer`. */
  readonly selectedText?: string | null;
  /** Runs when something else has taken the selection. */
  selectionLost(selection: SelectionName): void;
}

/** A host's way to the clipboard that other programs share. */
export interface SystemClipboard {
  write(text: string): void;
  /** Calls `take`, now or later, with the text; or with undefined if the system will not tell. */
  read(take: (text: string | undefined) => void): void;
}

const CLIPBOARD = "CLIPBOARD";

function offerOf(owner: SelectionOwner | undefined, selection: SelectionName): Offer | undefined {
  if (owner?.offer) return owner.offer(selection);
  const text = owner?.selectedText;
  return typeof text === "string" ? textOffer(text) : undefined;
}

function ownerOfText(text: string): SelectionOwner {
  return { selectedText: text, selectionLost() {} };
}

/** A display's selections, of which the clipboard is one, and its cut buffer. */
export class Selections {
  system: SystemClipboard | undefined;
  cutBuffer = "";
  private readonly owners = new Map<SelectionName, SelectionOwner>();
  /** While the system's clipboard still holds this, no other program has copied anything. */
  private sharedText: string | undefined;

  /** The owner on this display. Other programs may have put something newer on the clipboard. */
  ownerOf(selection: SelectionName): SelectionOwner | undefined {
    return this.owners.get(selection);
  }

  /** The text of the clipboard's owner also goes to the system, which cannot ask for it later. */
  own(selection: SelectionName, owner: SelectionOwner): void {
    const former = this.owners.get(selection);
    this.owners.set(selection, owner);
    if (former !== owner) former?.selectionLost(selection);
    if (selection === CLIPBOARD) this.shareWithSystem(owner);
  }

  disown(selection: SelectionName, owner: SelectionOwner): void {
    if (this.owners.get(selection) === owner) this.owners.delete(selection);
  }

  /** Asks for a selection in the form `target`; TARGETS lists the forms. The reply may come later. */
  convert(selection: SelectionName, target: string, reply: Reply): void {
    this.findOwner(selection, (owner) => convertOffer(offerOf(owner, selection), target, reply));
  }

  /** `take` gets undefined, now or later, if the selection has no text. */
  readText(selection: SelectionName, take: (text: string | undefined) => void): void {
    this.findOwner(selection, (owner) => convertToText(offerOf(owner, selection), take));
  }

  writeClipboard(text: string): void {
    this.own(CLIPBOARD, ownerOfText(text));
  }

  /** The text may arrive later. It is empty if there is none. */
  readClipboard(take: (text: string) => void): void {
    this.readText(CLIPBOARD, (text) => take(text ?? ""));
  }

  /** The system does not say when another program takes the clipboard, so it is asked each time. */
  private findOwner(
    selection: SelectionName,
    take: (owner: SelectionOwner | undefined) => void,
  ): void {
    if (selection !== CLIPBOARD || !this.system) return take(this.ownerOf(selection));
    this.system.read((text) => {
      const local = this.ownerOf(selection);
      const isLocal = text === undefined || (local && text === this.sharedText);
      take(isLocal ? local : ownerOfText(text));
    });
  }

  private shareWithSystem(owner: SelectionOwner): void {
    const { system } = this;
    if (!system) return;
    // An owner without text empties the system's clipboard, or older text would pass for newer.
    convertToText(offerOf(owner, CLIPBOARD), (text = "") => {
      if (this.ownerOf(CLIPBOARD) !== owner) return;
      this.sharedText = text;
      system.write(text);
    });
  }
}
