// Compares each class's resources with what `describe` printed on Motif.
import { readdirSync, readFileSync } from "node:fs";
import * as Xm from "xm-canvas";
import { RECORD } from "../../src/xt/widgets/members.js";
import { resourcesOf, valueText } from "../../tools/scenes/printing.js";
import { startApp } from "../support/app.js";

const compatibility = readFileSync(`${__dirname}/../../docs/compatibility.md`, "utf8");
const isListed = (name) => compatibility.includes(`\`${name}\``);

/** For each `describe`: the class, its scene's commands, the widget's name and Motif's resources. */
const descriptions = readdirSync(__dirname)
  .filter((file) => /^describe-.*\.scene$/.test(file))
  .flatMap((file) => {
    const commands = readFileSync(`${__dirname}/${file}`, "utf8")
      .split("\n")
      .map((line) => line.split(" "));
    const record = readFileSync(
      `${__dirname}/recorded/${file.replace(".scene", ".txt")}`,
      "latin1",
    );
    const blocks = record.split(/^# class /m).slice(1);
    return commands
      .filter(([command]) => command === "describe")
      .map(([, id], at) => ({
        className: blocks[at].split(/\s/)[0],
        commands,
        id,
        expected: Array.from(
          blocks[at].matchAll(/^# (resource|constraint) (\S+) (\S+) \S+ (.*)/gm),
          (match) => match.slice(1),
        ),
      }));
  });

function createAsIn(commands, id) {
  const { top } = startApp({ name: "scene" });
  const widgets = { top };
  for (const [command, name, create, parent, ...pairs] of commands) {
    if (command === "describe" && name === id) break;
    if (command === "add" || command === "create")
      widgets[name] = Xm[create](
        widgets[parent],
        name,
        Object.fromEntries(pairs.map((pair) => pair.split("="))),
      );
    if (command === "add") Xm.XtManageChild(widgets[name]);
  }
  return widgets[id];
}

test.each(descriptions)(
  "$className has Motif's resources, but for those that the manual lists",
  ({ commands, id, expected }) => {
    const widget = createAsIn(commands, id);
    const ours = new Map(
      [...resourcesOf(widget), ...Xm.XtGetConstraintResourceList(Xm.XtClass(widget))].map(
        (each) => [each.resource_name, each],
      ),
    );
    const faults = expected.flatMap(([kind, name, className, value]) => {
      if (!ours.has(name)) return isListed(name) ? [] : `${name} is missing`;
      if (ours.get(name).resource_class !== className)
        return `${name} has the class ${ours.get(name).resource_class}, not ${className}`;
      // Motif's label gadgets report a layoutDirection that is not one.
      const isUnknown = value === "-" || (name === "layoutDirection" && Xm.XmIsLabelGadget(widget));
      if (kind === "constraint" || isUnknown || valueText(widget, name) === value) return [];
      return `${name} is ${valueText(widget, name)}, not ${value}`;
    });
    // A resource that a subclass renames keeps its old name too.
    const renamed = widget[RECORD].resources.list.map(({ synonymOf }) => synonymOf);
    const extras = Xm.XtGetResourceList(Xm.XtClass(widget))
      .map(({ resource_name }) => resource_name)
      .filter(
        (name) =>
          !expected.some((row) => row[1] === name) && !isListed(name) && !renamed.includes(name),
      );
    expect({ faults, extras }).toEqual({ faults: [], extras: [] });
  },
);
