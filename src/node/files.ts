import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { checkFileSize } from "../render/text-file.js";
import { FileError, type FileContent, type FileStatus, type FileSystem } from "../xlib/files.js";
import { decodePng, isPng } from "./png.js";

function reasonFor(code: string): FileError["reason"] {
  if (["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"].includes(code))
    return "missing";
  if (["EACCES", "EPERM", "EROFS"].includes(code)) return "forbidden";
  return code === "EISDIR" ? "directory" : "failed";
}

/** A system call's error as a FileError. Any other error is thrown on. */
function asFileError(error: unknown, trouble: string): FileError {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) throw error;
  return new FileError(reasonFor(code), `${trouble} (${code})`);
}

function unlessMissing<T>(trouble: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    const failure = asFileError(error, trouble);
    if (failure.reason === "missing") return undefined;
    throw failure;
  }
}

function succeeds(call: () => void): boolean {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}

function requirePlain(stats: fs.Stats): void {
  if (stats.isDirectory()) throw new FileError("directory", "this is a directory");
  // A device or a pipe might never end.
  if (!stats.isFile()) throw new FileError("failed", "this is not a plain file");
}

function readBytes(path: string): Uint8Array | undefined {
  const stats = fs.statSync(path);
  if (stats.isDirectory()) return undefined;
  requirePlain(stats);
  checkFileSize(stats.size);
  return fs.readFileSync(path);
}

function kindOf(stats: fs.Stats): FileStatus["kind"] {
  if (stats.isDirectory()) return "directory";
  return stats.isFile() ? "file" : "special";
}

function statusOf(path: string): FileStatus | undefined {
  let stats: fs.Stats | undefined;
  if (!succeeds(() => (stats = fs.statSync(path))) || !stats) return undefined;
  return {
    kind: kindOf(stats),
    isWritable: succeeds(() => fs.accessSync(path, fs.constants.W_OK)),
  };
}

/** Where a file that does not exist is to be made: a link may lead there. */
function endOfLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return endOfLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

/** Writes a draft beside the file and renames it, so that a full disk cannot cost the old contents. */
function replaceFile(path: string, content: string | Uint8Array): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old) {
    requirePlain(old);
    fs.accessSync(path, fs.constants.W_OK);
  }
  const target = old ? fs.realpathSync(path) : endOfLinks(path);
  const draft = join(dirname(target), `.${randomUUID()}`);
  try {
    fs.writeFileSync(draft, content, { flag: "wx", flush: true, mode: old ? 0o600 : 0o666 });
    if (old) {
      // Only a privileged process can give a file away.
      succeeds(() => fs.chownSync(draft, old.uid, old.gid));
      fs.chmodSync(draft, old.mode);
    }
    fs.renameSync(draft, target);
  } catch (error) {
    succeeds(() => fs.unlinkSync(draft));
    throw error;
  }
}

/** The computer's own files. Relative paths start from `folder`. PNG images are decoded. */
export function nodeFileSystem(folder: string = "."): Required<FileSystem> {
  return {
    get currentDirectory(): string {
      return resolve(folder).replaceAll(sep, "/");
    },
    read(path: string): FileContent | undefined {
      const bytes = unlessMissing("the file cannot be read", () =>
        readBytes(resolve(folder, path)),
      );
      return bytes && isPng(bytes) ? decodePng(bytes) : bytes;
    },
    stat: (path) => statusOf(resolve(folder, path)),
    list: (directory) =>
      unlessMissing("the directory cannot be read", () =>
        fs.readdirSync(resolve(folder, directory)),
      ),
    write(path: string, content: string | Uint8Array): void {
      try {
        replaceFile(resolve(folder, path), content);
      } catch (error) {
        throw asFileError(error, "the file cannot be written");
      }
    },
  };
}
