// npm run bench [-- browser | size | node]: prints the figures of docs/performance.md, as ratios from one run.
import { printBrowserFigures } from "./browser/driver.js";
import { printGrowth } from "./node/growth.js";
import { printListScrolling } from "./node/list.js";
import { FILE_WORKLOADS } from "./node/resource-files.js";
import { printKeystrokeCost } from "./node/text.js";
import { WIDGET_WORKLOADS } from "./node/widgets.js";
import { printSizes } from "./size.js";

const PARTS: Record<string, readonly (() => void | Promise<void>)[]> = {
  browser: [printBrowserFigures],
  size: [printSizes],
  node: [
    () => printGrowth([...FILE_WORKLOADS, ...WIDGET_WORKLOADS]),
    printListScrolling,
    printKeystrokeCost,
  ],
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
for (const name of wanted) {
  if (!PARTS[name])
    throw new Error(`There is no part "${name}", only ${Object.keys(PARTS).join(", ")}`);
  for (const print of PARTS[name]) {
    await print();
    console.log();
  }
}
