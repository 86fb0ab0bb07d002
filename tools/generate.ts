// npm run generate: rewrites the files that follow from the widget classes' tables.
// With --data, also those that come from Debian's fonts, colour list and keysym headers.
// With --api, also the listing of the public API.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { apiListing } from "./api/listing.js";
import { PublishedApi } from "./api/published.js";
import { generateColorNames } from "./color-names.js";
import { enumerationsSource } from "./enumerations.js";
import { generateFonts } from "./fonts/generate.js";
import { generateKeysyms } from "./keysyms.js";
import { dtNamesSource, resourceNamesSource } from "./resource-names.js";
import { widgetReference } from "./widget-reference.js";

writeFileSync("src/xm/names.generated.ts", resourceNamesSource());
writeFileSync("src/dt/names.generated.ts", dtNamesSource());
writeFileSync("src/xm/enumerations.generated.ts", enumerationsSource());
writeFileSync("docs/widgets.md", widgetReference());
if (process.argv.includes("--api")) {
  execFileSync(process.execPath, ["tools/build.js"], { stdio: "inherit" });
  writeFileSync("docs/api.txt", apiListing(new PublishedApi("dist")));
}
if (process.argv.includes("--data")) {
  generateColorNames();
  generateFonts();
  generateKeysyms();
}
