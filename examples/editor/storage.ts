import { FileError, type FileSystem } from "xm-canvas";

const FOLDER = "/documents";

const SAMPLES: Readonly<Record<string, string>> = {
  "welcome.txt": `Welcome to the editor.

This is CDE's editor widget, painted on a canvas. Long lines wrap at the edge of the window, until Format breaks them for good and aligns them between two margins.

Check Spelling will find teh slips in this sentence, wich has three, and let you mend each one seperately.
`,
  "notes.txt": "To do:\n\n1. Port the old program.\n2. Go home early.\n",
};

/** The name of a file within the folder; undefined for any other path. */
function nameOf(path: string): string | undefined {
  return /^(?:\/documents\/|\.\/)?([^/]+)$/.exec(path)?.[1];
}

function namesInFolder(): string[] {
  const stored = Object.keys(localStorage).filter((key) => key.startsWith(`${FOLDER}/`));
  return [...new Set([...Object.keys(SAMPLES), ...stored.map((key) => nameOf(key)!)])];
}

function list(path: string): string[] | undefined {
  if (path === "/") return [FOLDER.slice(1)];
  return /^(\/documents|\.)\/?$/.test(path) ? namesInFolder() : undefined;
}

/** One folder in the browser's local storage, which holds a character for each byte. */
export const storage: FileSystem = {
  currentDirectory: FOLDER,
  list,
  stat(path) {
    if (list(path)) return { kind: "directory", isWritable: path !== "/" };
    const exists = namesInFolder().includes(nameOf(path) ?? "");
    return exists ? { kind: "file", isWritable: true } : undefined;
  },
  read(path) {
    const name = nameOf(path) ?? "";
    const stored = localStorage.getItem(`${FOLDER}/${name}`);
    if (stored !== null) return Uint8Array.from(stored, (byte) => byte.charCodeAt(0));
    return Object.hasOwn(SAMPLES, name) ? SAMPLES[name] : undefined;
  },
  write(path, content) {
    const name = nameOf(path);
    if (!name) throw new FileError("forbidden", `only ${FOLDER} can be written`);
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const stored = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    try {
      localStorage.setItem(`${FOLDER}/${name}`, stored);
    } catch {
      throw new FileError("failed", "the browser's storage is full");
    }
  },
};
