import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { DataError } from "../render/data-error.js";
import { checkFileSize } from "../render/text-file.js";
import type { FileContent, FileSystem } from "../xlib/files.js";
import { decodePng, isPng } from "./png.js";

function readBytes(path: string): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return undefined;
    // A device or a pipe might never end.
    if (!stats.isFile()) throw new DataError("this is not a plain file");
    checkFileSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    if (["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"].includes(code))
      return undefined;
    throw new DataError(`the file cannot be read (${code})`);
  }
}

/** The computer's own files. Relative paths start from `folder`. PNG images are decoded. */
export function nodeFileSystem(folder: string = "."): FileSystem {
  return {
    read(path: string): FileContent | undefined {
      const bytes = readBytes(resolve(folder, path));
      return bytes && isPng(bytes) ? decodePng(bytes) : bytes;
    },
  };
}
