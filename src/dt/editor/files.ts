import { MAX_FILE_BYTES } from "../../render/limits.js";
import { isRgbaImage } from "../../render/surfaces/memory-surface.js";
import { FileError, type Files } from "../../xlib/files.js";
import * as Dt from "./constants.js";
import { decode, type Decoded } from "./encoding.js";

const WRITE_FAILURES: Readonly<Record<FileError["reason"], Dt.DtEditorErrorCode>> = {
  missing: Dt.DtEDITOR_UNWRITABLE_FILE,
  forbidden: Dt.DtEDITOR_UNWRITABLE_FILE,
  directory: Dt.DtEDITOR_DIRECTORY,
  failed: Dt.DtEDITOR_SAVE_FAILED,
};

export interface LoadedFile extends Decoded {
  readonly isWritable: boolean;
}

function isFileName(name: string | null): name is string {
  return typeof name === "string" && name !== "" && !name.includes("\0");
}

// A file system may be the application's own, and so may throw anything.

export function readFile(files: Files, name: string | null): LoadedFile | Dt.DtEditorErrorCode {
  if (!isFileName(name)) return Dt.DtEDITOR_INVALID_FILENAME;
  try {
    const status = files.stat(name);
    if (status?.kind === "directory") return Dt.DtEDITOR_DIRECTORY;
    if (status?.kind === "special") return Dt.DtEDITOR_CHAR_SPECIAL_FILE;
    const content = files.read(name);
    if (content === undefined) return Dt.DtEDITOR_NONEXISTENT_FILE;
    // An image has been decoded, and its bytes are gone.
    if (isRgbaImage(content)) return Dt.DtEDITOR_UNREADABLE_FILE;
    if (content.length > MAX_FILE_BYTES) return Dt.DtEDITOR_INSUFFICIENT_MEMORY;
    return { ...decode(content), isWritable: status?.isWritable ?? true };
  } catch (error) {
    const isMissing = error instanceof FileError && error.reason === "missing";
    return isMissing ? Dt.DtEDITOR_NONEXISTENT_FILE : Dt.DtEDITOR_UNREADABLE_FILE;
  }
}

export function writeFile(
  files: Files,
  name: string | null,
  bytes: Uint8Array,
  mayOverwrite: boolean,
): Dt.DtEditorErrorCode {
  if (!isFileName(name)) return Dt.DtEDITOR_INVALID_FILENAME;
  try {
    const status = files.stat(name);
    if (status?.kind === "directory") return Dt.DtEDITOR_DIRECTORY;
    if (status?.kind === "special") return Dt.DtEDITOR_CHAR_SPECIAL_FILE;
    if (status && !status.isWritable) return Dt.DtEDITOR_UNWRITABLE_FILE;
    if (status && !mayOverwrite) return Dt.DtEDITOR_WRITABLE_FILE;
    files.write(name, bytes);
    return Dt.DtEDITOR_NO_ERRORS;
  } catch (error) {
    return error instanceof FileError ? WRITE_FAILURES[error.reason] : Dt.DtEDITOR_SAVE_FAILED;
  }
}
