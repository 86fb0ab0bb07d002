// Compares each class's resources with what `describe` printed on Motif.
import { readdirSync, readFileSync } from "node:fs";
import { recordScene } from "../../tools/scenes/headless.js";
import { EXCEPTIONS } from "./describe-exceptions.js";

/** For each `describe` of a record: the class, and each resource's class and value. */
function descriptionsIn(record) {
  return record
    .split(/^# class /m)
    .slice(1)
    .map((block) => ({
      className: block.split(/\s/)[0],
      resources: new Map(
        Array.from(
          block.matchAll(/^# resource (\S+) (\S+) \S+ (.*)/gm),
          ([, name, resourceClass, value]) => [name, { resourceClass, value }],
        ),
      ),
    }));
}

/** In the words of the list of exceptions. */
function differenceOf(motifs, ours) {
  if (!ours) return "is missing";
  if (!motifs) return "is extra";
  if (ours.resourceClass !== motifs.resourceClass)
    return `has the class ${ours.resourceClass}, not ${motifs.resourceClass}`;
  // The recorder prints a dash for pointers, pixmaps and the like.
  if (motifs.value === "-" || ours.value === motifs.value) return undefined;
  return `is ${ours.value}, not ${motifs.value}`;
}

function differencesOf(motifs, ours) {
  return [...new Set([...motifs.keys(), ...ours.keys()])].flatMap((name) => {
    const difference = differenceOf(motifs.get(name), ours.get(name));
    return difference ? [`${name} ${difference}`] : [];
  });
}

function exceptionsOf(className) {
  return EXCEPTIONS.filter(({ classes }) => classes.includes(className)).flatMap(
    ({ resources, difference }) => resources.map((name) => `${name} ${difference}`),
  );
}

const scenes = readdirSync(__dirname)
  .filter((file) => /^describe-.*\.scene$/.test(file))
  .map((file) => {
    const name = file.replace(".scene", "");
    const record = readFileSync(`${__dirname}/recorded/${name}.txt`, "latin1");
    return { name, onMotif: descriptionsIn(record) };
  });

describe.each(scenes)("$name", ({ name, onMotif }) => {
  let played;
  beforeAll(() => {
    const { lines, error } = recordScene(`${__dirname}/${name}.scene`, []);
    if (error) throw error;
    played = descriptionsIn(lines.join("\n"));
  });

  test("describes the classes that it does on Motif", () => {
    const classOf = ({ className }) => className;
    expect(onMotif).not.toEqual([]);
    expect(played.map(classOf)).toEqual(onMotif.map(classOf));
  });

  // An exception that is no longer needed fails too.
  test.each(onMotif.map((description, at) => ({ ...description, at })))(
    "$className has Motif's resources and defaults, with exactly the listed exceptions",
    ({ className, resources, at }) => {
      expect(resources.size).toBeGreaterThan(10);
      expect(differencesOf(resources, played[at].resources).sort()).toEqual(
        exceptionsOf(className).sort(),
      );
    },
  );
});

test("every exception is for a class that a scene describes", () => {
  const described = scenes.flatMap(({ onMotif }) => onMotif.map(({ className }) => className));
  const excepted = EXCEPTIONS.flatMap(({ classes }) => classes);
  expect(excepted.filter((className) => !described.includes(className))).toEqual([]);
});

test("the manual names every resource that is missing", () => {
  const manual = readFileSync(`${__dirname}/../../docs/compatibility.md`, "utf8");
  const missing = EXCEPTIONS.filter(({ difference }) => difference === "is missing").flatMap(
    ({ resources }) => resources,
  );
  expect(missing.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
