// npm run -s scenes -- OUT_DIR SCENE...   Writes OUT_DIR/NAME.txt and OUT_DIR/NAME-N.png.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { recordScene } from "./headless.js";

// npm runs scripts from the package's root, and leaves the caller's folder in INIT_CWD.
const [out, ...scenes] = process.argv
  .slice(2)
  .map((path) => resolve(process.env.INIT_CWD ?? ".", path));
if (!out || scenes.length === 0) {
  console.error("usage: npm run -s scenes -- OUT_DIR SCENE...");
  process.exit(2);
}
const bitmapPath = process.env.XBMLANGPATH?.split(":") ?? [
  resolve("tests/scenes/images"),
  "/usr/include/X11/bitmaps",
];

mkdirSync(out, { recursive: true });
for (const scene of scenes) {
  const base = `${out}/${basename(scene, ".scene")}`;
  const { lines, pictures, error } = recordScene(scene, bitmapPath);
  writeFileSync(`${base}.txt`, lines.map((line) => `${line}\n`).join(""));
  pictures.forEach((picture, index) => writeFileSync(`${base}-${index + 1}.png`, picture));
  if (error === undefined) continue;
  console.error("%s failed:", scene, error);
  process.exitCode = 1;
}
