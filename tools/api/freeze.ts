// node tools/run.js tools/api/freeze.ts dist > tests/api/released/COMMIT.txt
// Run it once for each release. Nothing regenerates these lists, so that the API test misses what goes.
import { promisesOf } from "./promises.js";
import { PublishedApi } from "./published.js";

const [folder = "dist"] = process.argv.slice(2);
console.log(
  "# What a release promised, in the form that tools/api/promises.ts describes. Never edit it.",
);
console.log(promisesOf(new PublishedApi(folder)).join("\n"));
