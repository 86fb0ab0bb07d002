import { readdirSync, readFileSync } from "node:fs";
import { compareDrawings } from "../../tools/scenes/drawings.js";

const folder = `${__dirname}/drawings`;

/** The kinds in which some figures differ from the server's, with the share of their ink that may. */
const INEXACT = {
  "filled-arcs": 0.0005,
  "thin-arcs": 0.01,
  "thin-dashed-arcs": 0.1,
  "wide-circular-arcs": 0.001,
  "wide-dashed-arcs": 0.02,
  "wide-ellipses": 0.005,
  "wide-joins": 0.0005,
  "wide-slanted-dashes": 0.01,
  "wide-upright-dashes": 0.01,
};

const kinds = readdirSync(folder)
  .filter((file) => file.endsWith(".drawings"))
  .map((file) => file.replace(".drawings", ""));

test.each(kinds)("%s match the X server's pixels", (kind) => {
  const { wrongPixels, inkPixels } = compareDrawings(
    readFileSync(`${folder}/${kind}.drawings`, "utf8"),
    readFileSync(`${folder}/${kind}.png`),
  );
  expect(inkPixels).toBeGreaterThan(1000);
  expect(wrongPixels / inkPixels).toBeLessThanOrEqual(INEXACT[kind] ?? 0);
});
