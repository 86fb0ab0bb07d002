// npm test [-- JEST_ARGUMENT...]: the unit tests, and the browser tests if Chromium is found.
import { spawnSync } from "node:child_process";
import { findChromium } from "./chromium.js";
import { installIfNeeded, root } from "./install.js";

installIfNeeded();
const hasChromium = findChromium() !== undefined;
const notice =
  "Chromium was not found, so the browser tests did not run. Install it, or set CHROMIUM to its path.";
if (!hasChromium && process.env.REQUIRE_CHROMIUM) {
  console.error(notice);
  process.exit(1);
}
const jest = [
  `${root}node_modules/jest/bin/jest.js`,
  ...process.argv.slice(2),
  ...(hasChromium ? [] : ["--selectProjects", "unit"]),
];
const { status } = spawnSync(process.execPath, jest, { cwd: root, stdio: "inherit" });
if (!hasChromium) console.error(`\n${notice}`);
process.exit(status ?? 1);
