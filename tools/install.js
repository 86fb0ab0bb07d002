import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Lets `npm start`, `npm test` and the scene player work on a fresh clone. */
export function installIfNeeded() {
  if (existsSync(`${root}node_modules/esbuild`)) return;
  console.error("Installing the development tools (first run only)...");
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  if (status !== 0) process.exit(status ?? 1);
}
