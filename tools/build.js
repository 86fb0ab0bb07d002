// Compiles src/ to dist/, one module per file so that bundlers can drop what a program does not use.
import { spawnSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { installIfNeeded, root } from "./install.js";

installIfNeeded();
rmSync(`${root}dist`, { recursive: true, force: true });
const compiler = `${root}node_modules/typescript/bin/tsc`;
const { status } = spawnSync(process.execPath, [compiler, "-p", `${root}tsconfig.build.json`], {
  stdio: "inherit",
});
if (status !== 0) process.exit(status ?? 1);
chmodSync(`${root}dist/node/cli/bin.js`, 0o755);
