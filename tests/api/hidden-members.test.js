import { readFileSync } from "node:fs";
import * as Xm from "xm-canvas";
import { widgetClasses } from "../../tools/classes.js";
import { add, startApp } from "../support/app.js";

const listing = readFileSync(`${__dirname}/../../docs/api.txt`, "utf8");

/** The lines of the API listing that describe a class's own members. */
function membersOf({ name }) {
  return (
    new RegExp(`^(?:abstract )?class ${name}\\b.*\\n((?:  .*\\n)*)`, "m").exec(listing)?.[1] ?? ""
  );
}

const classes = widgetClasses().filter(
  ({ prototype }) => prototype instanceof Xm.Core || prototype instanceof Xm.Gadget,
);

test.each(classes.map((widgetClass) => [widgetClass.className, widgetClass]))(
  "%s hides no member under a name that a subclass could take",
  (_name, widgetClass) => {
    const { top } = startApp();
    const type = widgetClass.className.includes("Cascade") ? Xm.XmMENU_BAR : Xm.XmWORK_AREA;
    const row = add(Xm.XmCreateRowColumn, top, "row", { rowColumnType: type });
    const isShell = widgetClass === Xm.Shell || widgetClass.prototype instanceof Xm.Shell;
    const widget = (isShell ? Xm.XtCreatePopupShell : Xm.XtCreateWidget)("it", widgetClass, row);
    const names = Object.keys(widget);
    const resources = [];
    let published = "";
    for (let at = widgetClass; at.prototype; at = Object.getPrototypeOf(at)) {
      names.push(...Object.getOwnPropertyNames(at.prototype));
      resources.push(...Object.keys(at.resources ?? {}));
      published += membersOf(at);
    }
    const hidden = names.filter(
      (name) => !resources.includes(name) && !new RegExp(`\\b${name}\\b`).test(published),
    );
    expect(hidden).toEqual([]);
  },
);
