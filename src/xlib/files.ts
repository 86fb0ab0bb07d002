import { DataError, quote } from "../render/data-error.js";
import type { RgbaImage } from "../render/surfaces/memory-surface.js";
import { decodeText } from "../render/text-file.js";

/** Text, bytes in any common encoding, or a decoded image such as an ImageData. */
export type FileContent = string | Uint8Array | RgbaImage;

/** Where a display's resource files and images come from. */
export interface FileSystem {
  /** Undefined if there is no such file. */
  read(path: string): FileContent | undefined;
}

/** A file system, or the contents of files by their paths. */
export type FileSource = FileSystem | Readonly<Record<string, FileContent>>;

const ORIGIN = /^[a-z][a-z\d+.-]+:\/\/[^/]*/i;

function isAbsolute(path: string): boolean {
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

export function asFileSystem(source: FileSource): FileSystem {
  if (typeof source.read === "function") return source as FileSystem;
  const entries = Object.entries(source as Record<string, FileContent>);
  const contents = new Map(entries.map(([path, content]) => [normalizePath(path), content]));
  return { read: (path) => contents.get(normalizePath(path)) };
}

/** File systems in layers; the one added last is asked first. */
export class Files implements FileSystem {
  private readonly layers: FileSystem[] = [];

  add(source: FileSource): void {
    this.layers.unshift(asFileSystem(source));
  }

  read(path: string): FileContent | undefined {
    for (const layer of this.layers) {
      const content = layer.read(path);
      if (content !== undefined) return content;
    }
    return undefined;
  }
}

export function readText(files: FileSystem, path: string): string {
  const content = files.read(path);
  if (content === undefined) throw new DataError(`cannot find the file ${quote(path)}`);
  if (typeof content !== "string" && "data" in content)
    throw new DataError(`${quote(path)} is an image, not text`);
  return decodeText(content);
}
