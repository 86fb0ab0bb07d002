import { existsSync, readdirSync, readFileSync } from "node:fs";
import { recordScene } from "../../tools/scenes/headless.js";
import { countDifferences, surfaceOfPng } from "../support/pictures.js";

/** Two fields of XmIconButton's callbacks follow the manual, not the library: see docs/compatibility.md. */
function comparable(lines) {
  return lines
    .filter((line) => line && !line.startsWith("#"))
    .map((line) =>
      line
        .replace(/^(callback \S+ doubleClickCallback) .*/, "$1")
        .replace(/^(callback \S+ activateCallback) state=\w+ (event=ButtonRelease)/, "$1 $2"),
    );
}

const names = readdirSync(__dirname)
  .filter((file) => file.endsWith(".scene"))
  .map((file) => file.slice(0, -6));

test("every scene opens with a comment on what it shows", () => {
  const isExplained = (name) =>
    /^# \S+ \S/.test(readFileSync(`${__dirname}/${name}.scene`, "latin1"));
  expect(names.filter((name) => !isExplained(name))).toEqual([]);
});

// What `describe` prints is compared in describe.test.js.
const compared = names.filter((name) => !name.startsWith("describe-"));

test.each(compared)("%s is identical to its record on Motif", (name) => {
  const recorded = `${__dirname}/recorded/${name}`;
  const { lines, pictures, error } = recordScene(`${__dirname}/${name}.scene`, [
    `${__dirname}/images`,
  ]);
  if (error) throw error;
  const onMotif = comparable(readFileSync(`${recorded}.txt`, "latin1").split("\n"));
  expect(onMotif).not.toEqual([]);
  expect(comparable(lines)).toEqual(onMotif);

  const wrongPixels = pictures.map((picture, index) => {
    const { pixels } = surfaceOfPng(picture);
    // Where Motif left stale pixels there are two pictures, and either is right.
    const files = [".png", ".alt.png"]
      .map((ending) => `${recorded}-${index + 1}${ending}`)
      .filter(existsSync);
    return Math.min(
      ...files.map((file) => countDifferences(pixels, surfaceOfPng(readFileSync(file)).pixels)),
    );
  });
  expect(wrongPixels).toEqual(pictures.map(() => 0));
});
