import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FileError } from "xm-canvas";
import { nodeFileSystem, openHeadlessDisplay } from "xm-canvas/node";

const filesOf = (files) => openHeadlessDisplay({ files }).files;

function reasonOf(action) {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(FileError);
    return error.reason;
  }
  return "no failure";
}

describe("in memory", () => {
  const record = Object.freeze({ "a.txt": "A", "src/b.c": "B", "/etc/x/y": "Y", "empty/": "" });

  test("paths imply directories, and relative ones start at the root", () => {
    const files = filesOf(record);
    expect(files.currentDirectory).toBe("/");
    expect(files.list("/")).toEqual(["a.txt", "src", "etc", "empty"]);
    expect(files.list("etc/")).toEqual(["x"]);
    expect(files.list("/empty")).toEqual([]);
    expect([files.list("/none"), files.list("a.txt")]).toEqual([undefined, undefined]);
    expect(files.read("/src/../a.txt")).toBe("A");
    expect(["src", "src/b.c", "b.c"].map((path) => files.stat(path)?.kind)).toEqual([
      "directory",
      "file",
      undefined,
    ]);
  });

  test("writing changes a copy", () => {
    const files = filesOf(record);
    const bytes = new Uint8Array([1]);
    files.write("a.txt", "new");
    files.write("/src/c.c", bytes);
    bytes[0] = 2;
    expect([files.read("/a.txt"), [...files.read("src/c.c")]]).toEqual(["new", [1]]);
    expect(files.list("src")).toEqual(["b.c", "c.c"]);
    expect(reasonOf(() => files.write("src", ""))).toBe("directory");
    expect(reasonOf(() => files.write("none/a", ""))).toBe("missing");
    expect(reasonOf(() => files.write("a.txt/a", ""))).toBe("missing");
  });

  test("what has only `read` is read-only, and new files stay in memory", () => {
    const files = filesOf({ read: (path) => (path === "a" ? "A" : undefined) });
    expect(files.stat("a")).toEqual({ kind: "file", isWritable: false });
    expect(reasonOf(() => files.write("a", ""))).toBe("forbidden");
    files.write("b", "B");
    expect([files.read("a"), files.read("b"), files.list("/")]).toEqual(["A", "B", ["b"]]);
  });
});

describe("on disk", () => {
  let folder, files;
  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), "files-"));
    fs.mkdirSync(join(folder, "sub"));
    fs.writeFileSync(join(folder, "old"), "old", { mode: 0o640 });
    files = filesOf(nodeFileSystem(folder));
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  test("a file keeps its mode and its links", () => {
    fs.symlinkSync("old", join(folder, "link"));
    files.write("link", "n\u00e9w");
    expect(fs.readFileSync(join(folder, "old"), "utf8")).toBe("n\u00e9w");
    expect(fs.statSync(join(folder, "old")).mode & 0o777).toBe(0o640);
    expect(files.list(files.currentDirectory).sort()).toEqual(["link", "old", "sub"]);
  });

  test("a link to a file that is yet to be made stays a link", () => {
    fs.symlinkSync("sub/new", join(folder, "link"));
    files.write("link", "new");
    expect(fs.readFileSync(join(folder, "sub/new"), "utf8")).toBe("new");
    expect(fs.lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  });

  test("a failed write leaves things as they were", () => {
    expect(reasonOf(() => files.write("sub", ""))).toBe("directory");
    expect(reasonOf(() => files.write("none/a", ""))).toBe("missing");
    expect(() => nodeFileSystem(folder).write("old", 42)).toThrow(FileError);
    expect(fs.readFileSync(join(folder, "old"), "utf8")).toBe("old");
    expect(files.list(".").sort()).toEqual(["old", "sub"]);
  });

  test("a record lies over the current directory, and new files go to the disk", () => {
    files.add({ extra: "E" });
    files.write("new", "N");
    files.write("extra", "F");
    expect(files.read(`${files.currentDirectory}/extra`)).toBe("F");
    expect(files.list(".").sort()).toEqual(["extra", "new", "old", "sub"]);
    expect(fs.readdirSync(folder).sort()).toEqual(["new", "old", "sub"]);
  });
});
