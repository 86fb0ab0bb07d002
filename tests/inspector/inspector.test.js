import * as Xm from "xm-canvas";
import { inspectResources, openInspector } from "xm-canvas/inspector";
import { add, record, startApp } from "../support/app.js";

const FILE = `*background: wheat
*open.iconPlacement: left
*open.armColor: puce
*open.label: From the file`;

function open() {
  const started = startApp({ files: { "App.ad": FILE }, resourceFile: "App.ad" }, { width: 1000 });
  const box = add(Xm.XmCreateRowColumn, started.top, "box");
  const button = add(Xm.XmCreateIconButton, box, "open", { label: "Two\nlines" });
  const gadget = add(Xm.XmCreatePushButtonGadget, box, "gadget");
  Xm.XtRealizeWidget(started.top);
  return { ...started, box, button, gadget };
}

function inspect() {
  const started = open();
  const shell = openInspector(started.button);
  Xm.XtSetValues(shell, { x: 200, y: 0 });
  started.user.focus(shell);
  const part = (name) => Xm.XtNameToWidget(shell, `*${name}`);
  const choose = (list, start) =>
    Xm.XmListSelectPos(
      part(list),
      1 + part(list).items.findIndex((item) => String(item).trim().startsWith(start)),
      true,
    );
  const enter = (text) => {
    Xm.XmTextFieldSetString(part("value"), text);
    Xm.XmProcessTraversal(part("value"), Xm.XmTRAVERSE_CURRENT);
    started.user.key("Return");
  };
  return { ...started, shell, part, choose, enter, says: (name) => String(part(name).labelString) };
}

test("each resource says where its value came from", () => {
  const { button } = open();
  Xm.XtSetValues(button, { verticalMargin: 5 });
  const byName = Object.fromEntries(inspectResources(button).map((each) => [each.name, each]));
  expect(byName).toMatchObject({
    background: {
      value: "#f5deb3",
      source: "database",
      line: { file: "App.ad", line: 1, specifier: "*background" },
    },
    iconPlacement: { value: "left", source: "database", line: { line: 2 } },
    armColor: { source: "refused", line: { line: 3 } },
    label: { value: "Two\nlines", source: "program", line: { line: 4 } },
    verticalMargin: { value: "5", source: "program" },
    horizontalMargin: { value: "2", source: "default", line: undefined },
    positionIndex: { value: "0", isEditable: true },
    activateCallback: { isEditable: false },
  });
});

test("a value can be typed; one that is refused stays in the field, with the reason", () => {
  const { button, part, choose, enter, says } = inspect();
  choose("resources", "label ");
  expect(Xm.XmTextFieldGetString(part("value"))).toBe("Two\\nlines");
  enter("A\\nB");
  expect(button.label).toBe("A\nB");
  choose("resources", "iconPlacement");
  enter("sideways");
  expect([button.iconPlacement, Xm.XmTextFieldGetString(part("value"))]).toEqual([
    Xm.XmIconLeft,
    "sideways",
  ]);
  expect(says("note")).toMatch(/expected one of top/);
});

test("a click picks a widget or a gadget without activating it, and a key cancels", () => {
  const { user, display, gadget, part, says } = inspect();
  const calls = record(gadget, Xm.XmNactivateCallback);
  user.clickOn(part("pick"));
  user.key("Escape");
  expect([says("path"), display.pointer.grab]).toEqual([
    "demo.box.open  (XmIconButton)",
    undefined,
  ]);
  user.wait(1000);
  user.clickOn(part("pick"));
  user.clickOn(gadget);
  expect([says("path"), calls, display.pointer.grab]).toEqual([
    "demo.box.gadget  (XmPushButtonGadget)",
    [],
    undefined,
  ]);
});

test("a widget that has been destroyed gives way to its parent", () => {
  const { gadget, choose, says } = inspect();
  Xm.XtDestroyWidget(gadget);
  choose("widgets", "gadget");
  expect(says("path")).toBe("demo.box  (XmRowColumn)");
});

test("every class can be inspected, and each editable value is accepted as it is shown", () => {
  const { box, warnings } = open();
  warnings.length = 0;
  for (const create of [
    Xm.XmCreateToggleButton,
    Xm.XmCreateScale,
    Xm.XmCreateText,
    Xm.XmCreateForm,
  ]) {
    const widget = create(box, "each");
    const shown = inspectResources(widget).filter(
      ({ isEditable, value }) => isEditable && /^[^(]/.test(value),
    );
    for (const { name, value } of shown) Xm.XtSetValues(widget, { [name]: value });
    expect(shown.length).toBeGreaterThan(20);
  }
  expect(warnings).toEqual([]);
});
