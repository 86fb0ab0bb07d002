import { DataError, quote } from "../render/data-error.js";
import { isRgbaImage, type RgbaImage } from "../render/surfaces/memory-surface.js";
import { decodeText } from "../render/text-file.js";

/** Text, bytes in any common encoding, or a decoded image such as an ImageData. */
export type FileContent = string | Uint8Array | RgbaImage;

export interface FileStatus {
  /** A special file is a device, a pipe or a socket. */
  readonly kind: "file" | "directory" | "special";
  readonly isWritable: boolean;
}

/** A failure to read, list or write. */
export class FileError extends DataError {
  constructor(
    readonly reason: "missing" | "directory" | "forbidden" | "failed",
    message: string,
  ) {
    super(message);
  }
}

/** Where a display's files come from. With `read` alone, they cannot be listed or changed. */
export interface FileSystem {
  /** The absolute path from which relative ones start. */
  readonly currentDirectory?: string;
  /** Undefined if there is no such file, or it is a directory. Throws if it cannot be read. */
  read(path: string): FileContent | undefined;
  /** Undefined if there is nothing at the path. */
  stat?(path: string): FileStatus | undefined;
  /** The names in a directory, without `.` and `..`; undefined if there is no such directory. Throws if it cannot be read. */
  list?(directory: string): readonly string[] | undefined;
  /** Creates or replaces a file, with text as UTF-8. On failure it throws a FileError and changes nothing. */
  write?(path: string, content: string | Uint8Array): void;
}

/** A file system, or the contents of files by their paths. */
export type FileSource = FileSystem | Readonly<Record<string, FileContent>>;

const ORIGIN = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i;

export function isAbsolute(path: string): boolean {
  return /^([a-z]:)?[/\\]/i.test(path) || ORIGIN.test(path);
}

/** Resolves `.` and `..`, in a path or a URL. */
export function normalizePath(path: string): string {
  const origin = ORIGIN.exec(path)?.[0] ?? "";
  const rest = path.slice(origin.length).replaceAll("\\", "/");
  const isRooted = rest.startsWith("/");
  const parts: string[] = [];
  for (const part of rest.split("/")) {
    if (part === ".." && (parts.length ? parts.at(-1) !== ".." : isRooted)) parts.pop();
    else if (part && part !== ".") parts.push(part);
  }
  return origin + (isRooted ? "/" : "") + parts.join("/");
}

/** What `path` means when it is written in `file`. */
export function pathBeside(file: string, path: string): string {
  if (isAbsolute(path)) return normalizePath(path);
  return normalizePath(
    file.slice(0, Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1) + path,
  );
}

/** The paths to try for an image: along a search path, in which `%B` is the name, then beside the file that names it. */
export function imagePaths(
  name: string,
  searchPath: readonly string[],
  namedIn: string = "",
): string[] {
  const searched = isAbsolute(name)
    ? []
    : searchPath.map((entry) =>
        (entry.includes("%B") ? entry : `${entry}/%B`).split("%B").join(name),
      );
  return [...new Set([...searched, pathBeside(namedIn, name), name].map(normalizePath))];
}

/** Files by their paths. A directory exists if a path goes through it. */
class MemoryFiles implements FileSystem {
  private readonly contents = new Map<string, FileContent>();
  private readonly directories = new Map([["/", new Set<string>()]]);

  constructor(
    record: Readonly<Record<string, FileContent>>,
    private readonly start: string,
  ) {
    for (const [path, content] of Object.entries(record)) this.write(path, content);
  }

  read(path: string): FileContent | undefined {
    return this.contents.get(this.keyOf(path));
  }

  stat(path: string): FileStatus | undefined {
    const key = this.keyOf(path);
    if (this.contents.has(key)) return { kind: "file", isWritable: true };
    return this.directories.has(key) ? { kind: "directory", isWritable: true } : undefined;
  }

  list(directory: string): string[] | undefined {
    const names = this.directories.get(this.keyOf(directory));
    return names && [...names];
  }

  /** A path that ends in a slash makes an empty directory. */
  write(path: string, content: FileContent): void {
    const key = this.keyOf(path);
    if (path.endsWith("/")) this.namesIn(key);
    else this.contents.set(key, content);
    for (const { 0: step, index } of key.matchAll(/\/[^/]+/g))
      this.namesIn(key.slice(0, index) || "/").add(step.slice(1));
  }

  private namesIn(key: string): Set<string> {
    let names = this.directories.get(key);
    if (!names) this.directories.set(key, (names = new Set()));
    return names;
  }

  private keyOf(path: string): string {
    return pathBeside(`${this.start}/`, path);
  }
}

/** A record may hold a file that is named `read`, but that is no function. */
function isFileSystem(source: FileSource): source is FileSystem {
  return typeof source.read === "function";
}

export function asFileSystem(source: FileSource, currentDirectory: string = "/"): FileSystem {
  return isFileSystem(source) ? source : new MemoryFiles(source, currentDirectory);
}

function statusIn(layer: FileSystem, path: string): FileStatus | undefined {
  if (layer.stat) return layer.stat(path);
  return layer.read(path) === undefined ? undefined : { kind: "file", isWritable: !!layer.write };
}

/** File systems in layers; the one added last is asked first. Beneath them all is an empty one in memory. */
export class Files implements FileSystem {
  private readonly layers = [asFileSystem({})];

  /** That of the uppermost layer that has one, or else `/`. The relative paths of a record start here. */
  get currentDirectory(): string {
    return this.layers.find((layer) => layer.currentDirectory)?.currentDirectory ?? "/";
  }

  add(source: FileSource): void {
    this.layers.unshift(asFileSystem(source, this.currentDirectory));
  }

  read(path: string): FileContent | undefined {
    for (const layer of this.layers) {
      const content = layer.read(path);
      if (content !== undefined) return content;
    }
    return undefined;
  }

  stat(path: string): FileStatus | undefined {
    for (const layer of this.layers) {
      const status = statusIn(layer, path);
      if (status) return layer.write ? status : { ...status, isWritable: false };
    }
    return undefined;
  }

  list(directory: string): string[] | undefined {
    const lists = this.layers.map((layer) => layer.list?.(directory)).filter((names) => !!names);
    return lists.length ? [...new Set(lists.flat())] : undefined;
  }

  /** A file is replaced in the layer that it is read from. A new one goes where its directory is. */
  write(path: string, content: string | Uint8Array): void {
    const name = quote(path);
    if (/(^|\/)$/.test(path) || this.stat(path)?.kind === "directory")
      throw new FileError("directory", `${name} names a directory`);
    const directory = path.slice(0, path.lastIndexOf("/") + 1) || ".";
    const homes = this.layers.filter((layer) =>
      layer.stat ? layer.stat(directory)?.kind === "directory" : layer.write !== undefined,
    );
    // Memory comes last: a new file should reach the disk even if a record lies over it.
    const layer =
      this.layers.find((layer) => statusIn(layer, path)) ??
      homes.find((layer) => !(layer instanceof MemoryFiles)) ??
      homes[0];
    if (!layer) throw new FileError("missing", `there is no directory for ${name}`);
    if (!layer.write) throw new FileError("forbidden", `${name} is read-only`);
    layer.write(path, typeof content === "string" ? content : Uint8Array.from(content));
  }
}

export function readText(files: FileSystem, path: string): string {
  const content = files.read(path);
  if (content === undefined) throw new DataError(`cannot find the file ${quote(path)}`);
  if (isRgbaImage(content)) throw new DataError(`${quote(path)} is an image, not text`);
  return decodeText(content);
}
