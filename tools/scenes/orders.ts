// node tools/run.js tools/scenes/orders.ts [--seed N] [--record] [CLASS...]
// Lists the resources whose effect depends on when they are given, and plays those on Motif too.
// With --record it rewrites tests/scenes/recorded/orders.list, which the test reads.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { labelOf, orderedClasses, orderScene } from "./order-cases.js";
import type { Moment, OrderCase } from "./order-cases.js";
import { ORDER_SEED, orderDependencesOf } from "./order-check.js";

const FOLDER = ".cache/orders";
const RECORD = "tests/scenes/recorded/orders.list";

/** CDE's classes cannot be recorded, so their Motif twins answer for them. */
const TWINS: Readonly<Record<string, string>> = {
  DtComboBox: "XmComboBox comboBoxType=drop_down_list",
  DtSpinBox: "XmSimpleSpinBox",
  DtMenuButton: "XmPushButton",
  DtEditor: "XmForm",
};

function pathOf(orderCase: OrderCase, moment: Moment): string {
  return `${FOLDER}/${labelOf(orderCase, moment).replace(/\W+/g, "-")}`;
}

/** Writes the scene for Motif, and returns its file if it has yet to be recorded. */
function prepare(orderCase: OrderCase, moment: Moment): string[] {
  const path = pathOf(orderCase, moment);
  const scene = orderScene(orderCase, moment, TWINS[orderCase.className]);
  if (existsSync(`${path}.txt`) && readFileSync(`${path}.scene`, "utf8") === scene) return [];
  writeFileSync(`${path}.scene`, scene);
  return [`${path}.scene`];
}

/** Whether Motif's geometry, or its picture after a full repaint, depends on the moment. */
function motifDiffers(orderCase: OrderCase, moment: Moment): boolean {
  const outcomeAt = (when: Moment): string => {
    const path = pathOf(orderCase, when);
    const lines = readFileSync(`${path}.txt`, "latin1").replace(/^#.*\n/gm, "");
    return lines + (existsSync(`${path}-1.png`) ? readFileSync(`${path}-1.png`, "latin1") : "");
  };
  const wasIgnored = readFileSync(`${pathOf(orderCase, moment)}.txt`, "latin1").includes(
    "unknownType",
  );
  return !wasIgnored && outcomeAt("at creation") !== outcomeAt(moment);
}

const { values: options, positionals: classNames } = parseArgs({
  options: { seed: { type: "string" }, record: { type: "boolean" } },
  allowPositionals: true,
});
if (options.record && (options.seed || classNames.length > 0))
  throw new Error("--record covers every class, with the test's seed");

const dependences = [...orderedClasses().values()]
  .filter(({ className }) => classNames.length === 0 || classNames.includes(className))
  .flatMap((widgetClass) => orderDependencesOf(widgetClass, Number(options.seed ?? ORDER_SEED)));

mkdirSync(FOLDER, { recursive: true });
const scenes = dependences.flatMap(({ orderCase, moment }) => [
  ...prepare(orderCase, "at creation"),
  ...prepare(orderCase, moment),
]);
if (scenes.length > 0)
  spawnSync("tools/reference/record", ["--one-server", FOLDER, ...new Set(scenes)], {
    stdio: "inherit",
  });

const onMotifToo: string[] = [];
for (const { orderCase, moment, difference } of dependences) {
  const isOnMotifToo = motifDiffers(orderCase, moment);
  const label = labelOf(orderCase, moment);
  console.log(`${isOnMotifToo ? "Motif too" : "only here"}: ${label}: ${difference}`);
  if (isOnMotifToo) onMotifToo.push(`${label}\n`);
}
console.log(`${dependences.length - onMotifToo.length} only here. The scenes are in ${FOLDER}.`);
if (options.record) writeFileSync(RECORD, onMotifToo.join(""));
