/** A file or a folder, in memory. */
export class Entry {
  parent: Entry | undefined;
  private contents: Entry[] = [];

  /** Without a size, it is a folder. */
  constructor(
    public name: string,
    private readonly bytes?: number,
  ) {}

  get isFolder(): boolean {
    return this.bytes === undefined;
  }

  get size(): number {
    return this.bytes ?? this.contents.reduce((sum, entry) => sum + entry.size, 0);
  }

  /** A folder's ends in a slash. */
  get label(): string {
    return this.isFolder ? `${this.name}/` : this.name;
  }

  get path(): string {
    return (this.parent?.path ?? "/") + this.label;
  }

  /** Folders first, and then by name. */
  get entries(): Entry[] {
    return this.contents.toSorted(
      (a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name),
    );
  }

  add(...entries: Entry[]): this {
    for (const entry of entries) entry.parent = this;
    this.contents.push(...entries);
    return this;
  }

  remove(entry: Entry): void {
    this.contents = this.contents.filter((other) => other !== entry);
  }

  /** Why `entry` cannot have this name in this folder, if it cannot. */
  objectionTo(name: string, entry: Entry): string | undefined {
    if (/^\.{0,2}$|\//.test(name)) return "A name cannot be empty, only dots, or have a slash.";
    const isTaken = this.contents.some((other) => other !== entry && other.name === name);
    return isTaken ? `There is a ${name} here already.` : undefined;
  }
}

function files(sizes: Record<string, number>): Entry[] {
  return Object.entries(sizes).map(([name, bytes]) => new Entry(name, bytes));
}

export function sampleTree(): Entry {
  return new Entry("home").add(
    new Entry("letters").add(...files({ "bank.txt": 1204, "landlord.txt": 2310 })),
    new Entry("pictures").add(
      new Entry("holiday").add(...files({ "harbour.xpm": 48213, "lighthouse.xpm": 51877 })),
      ...files({ "cat.xbm": 6120 }),
    ),
    new Entry("src").add(...files({ Makefile: 412, "hello.c": 688, "Hello.ad": 97 })),
    ...files({ ".Xdefaults": 356, ".mwmrc": 1533, "notes.txt": 842, "todo.txt": 129 }),
  );
}
