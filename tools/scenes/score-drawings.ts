// node tools/run.js tools/scenes/score-drawings.ts FILE.drawings...   Prints a row of a table for each.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { compareDrawings } from "./drawings.js";

for (const file of process.argv.slice(2)) {
  const score = compareDrawings(
    readFileSync(file, "utf8"),
    readFileSync(file.replace(/drawings$/, "png")),
  );
  const share = ((100 * score.wrongPixels) / score.inkPixels).toFixed(2);
  console.log(
    `| ${basename(file, ".drawings")} | ${score.identicalFigures} of ${score.figures} | ${share}% |`,
  );
}
