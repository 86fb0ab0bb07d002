/** Whatever holds a selection. */
export interface SelectionOwner {
  readonly selectedText: string | null;
  /** Runs when something else has taken the selection. */
  selectionLost(selection: SelectionName): void;
}

/** `DESTINATION` is Motif's: the widget into which a secondary selection is copied. */
export type SelectionName = "PRIMARY" | "DESTINATION";

/** A host's way to the clipboard that other programs share. */
export interface SystemClipboard {
  write(text: string): void;
  /** Calls `take`, now or later, with the text; or with undefined if the system will not tell. */
  read(take: (text: string | undefined) => void): void;
}

/** A display's selections, its cut buffer and its clipboard. */
export class Selections {
  system: SystemClipboard | undefined;
  cutBuffer = "";
  private clipboard = "";
  private readonly owners = new Map<SelectionName, SelectionOwner>();

  ownerOf(selection: SelectionName): SelectionOwner | undefined {
    return this.owners.get(selection);
  }

  own(selection: SelectionName, owner: SelectionOwner): void {
    const former = this.owners.get(selection);
    this.owners.set(selection, owner);
    if (former !== owner) former?.selectionLost(selection);
  }

  disown(selection: SelectionName, owner: SelectionOwner): void {
    if (this.owners.get(selection) === owner) this.owners.delete(selection);
  }

  writeClipboard(text: string): void {
    this.clipboard = text;
    this.system?.write(text);
  }

  /** As in X, the text may arrive later. */
  readClipboard(take: (text: string) => void): void {
    if (this.system) this.system.read((text) => take(text ?? this.clipboard));
    else take(this.clipboard);
  }
}
