// Rewrites every generated source file from Debian's fonts, colour list and keysym headers.
import { writeFileSync } from "node:fs";
import { generateColorNames } from "./color-names.js";
import { generateFonts } from "./fonts/generate.js";
import { generateKeysyms } from "./keysyms.js";
import { resourceNamesSource } from "./resource-names.js";

generateColorNames();
generateFonts();
generateKeysyms();
writeFileSync("src/xm/names.generated.ts", resourceNamesSource());
