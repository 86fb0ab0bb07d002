// Runs a TypeScript program of this repository: node tools/run.js PROGRAM [ARGUMENT...]
import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { installIfNeeded, root } from "./install.js";

installIfNeeded();
const { build } = await import("esbuild");
const [program] = process.argv.splice(2, 1);
const outfile = `${root}.cache/program-${process.pid}.mjs`;
await build({
  entryPoints: [program],
  absWorkingDir: root,
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  external: ["esbuild", "playwright-core", "typescript"],
  sourcemap: "inline",
});
process.on("exit", () => rmSync(outfile, { force: true }));
process.setSourceMapsEnabled(true);
await import(pathToFileURL(outfile).href);
