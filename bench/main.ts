// npm run bench: prints how time and memory grow with the size of the input, as ratios from one run.
import { printGrowth } from "./growth.js";
import { printListScrolling } from "./list.js";
import { FILE_WORKLOADS } from "./resource-files.js";
import { printKeystrokeCost } from "./text.js";
import { WIDGET_WORKLOADS } from "./widgets.js";

printGrowth([...FILE_WORKLOADS, ...WIDGET_WORKLOADS]);
for (const print of [printListScrolling, printKeystrokeCost]) {
  console.log();
  print();
}
