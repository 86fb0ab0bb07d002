import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

const { XmATTACH_FORM: FORM, XmATTACH_WIDGET: WIDGET, XmATTACH_POSITION: POSITION } = Xm;

function startForm(args, options) {
  const started = startApp(options);
  Xm.XtSetValues(started.top, { allowShellResize: true });
  const form = add(Xm.XmCreateForm, started.top, "form", args);
  const box = (name, constraints) =>
    add(Xm.XmCreateDrawingArea, form, name, { width: 40, height: 20, ...constraints });
  return { ...started, form, box, realize: () => Xm.XtRealizeWidget(started.top) };
}

const after = (leftWidget) => ({ leftAttachment: WIDGET, leftWidget });
const placeOf = ({ x, y, width, height }) => [x, y, width, height];

test("a resource file attaches children by name", () => {
  const resources = "*b.leftAttachment: attach_widget\n*b.leftWidget: a\n*b.leftOffset: 5";
  const { form, box, realize, warnings } = startForm({}, { resources });
  box("a");
  const b = box("b");
  realize();
  expect([b.x, form.width, warnings]).toEqual([45, 85, []]);
});

test("an offset that was not given reports the margin or the spacing", () => {
  const { form, box } = startForm({ horizontalSpacing: 3 });
  const a = box("a", { leftAttachment: FORM });
  const b = box("b", after(a));
  const offsets = () => [a, b].map((child) => Xm.XtGetValues(child, ["leftOffset"]).leftOffset);
  expect(offsets()).toEqual([3, 3]);
  Xm.XtSetValues(form, { marginWidth: 0 });
  expect(offsets()).toEqual([0, 3]);
});

test("a new spacing moves the children even if the form keeps its size", () => {
  const { top, form, box, realize } = startForm({ width: 200, height: 50 });
  const a = box("a", { leftAttachment: FORM });
  realize();
  Xm.XtSetValues(top, { allowShellResize: false });
  Xm.XtSetValues(form, { horizontalSpacing: 7 });
  expect([a.x, form.width]).toEqual([7, 200]);
});

test("a fractionBase of 0 warns and is ignored", () => {
  const { form, warnings } = startForm({ fractionBase: 0 });
  expect(form.fractionBase).toBe(100);
  expect(warnings).toEqual([expect.stringContaining("fractionBase")]);
});

test("an attachment to a widget outside the form warns and holds to the form", () => {
  const { top, box, realize, warnings } = startForm();
  const a = box("a", { ...after(top), leftOffset: 4 });
  realize();
  expect(a.x).toBe(4);
  expect(warnings).toEqual([expect.stringMatching(/form\.a.*leftWidget/)]);
});

test("a cycle gives one warning that names its widgets, and a usable layout", () => {
  const { top, user, box, realize, warnings } = startForm();
  const label = box("label", { leftAttachment: FORM });
  const field = box("field", { ...after(label), rightAttachment: FORM });
  box("bystander", { topAttachment: WIDGET, topWidget: label });
  Xm.XtSetValues(label, { rightAttachment: WIDGET, rightWidget: field });
  realize();
  user.resize(top, 300, 100);
  expect(warnings).toEqual([expect.stringContaining("of label, field form a cycle")]);
  expect([label, field].map(placeOf)).toEqual([
    [0, 0, 40, 20],
    [40, 0, 260, 20],
  ]);
});

test("attachments that no size can satisfy leave the form at a modest size", () => {
  const { form, box, realize } = startForm();
  box("b", after(box("a", { rightAttachment: FORM })));
  realize();
  expect(form.width).toBe(80);
});

test("random attachments, cycles and all, always give a layout", () => {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let round = 0; round < 30; round++) {
    const { form, box, realize, warnings } = startForm();
    const children = ["a", "b", "c", "d"].map((name) => box(name));
    for (const child of children) {
      for (const side of ["left", "right", "top", "bottom"]) {
        Xm.XtSetValues(child, {
          [`${side}Attachment`]: below(7),
          [`${side}Widget`]: children[below(4)],
          [`${side}Position`]: below(101),
        });
      }
    }
    realize();
    expect([form, ...children].flatMap(placeOf).every(Number.isInteger)).toBe(true);
    expect(warnings.filter((warning) => !warning.includes("cycle"))).toEqual([]);
    expect(new Set(warnings).size).toBe(warnings.length);
  }
});

test("a chain of 10,000, each attached to a later one, is laid out in one go", () => {
  const { top, form, realize } = startForm();
  const chain = Array.from({ length: 10_000 }, () =>
    Xm.XmCreateSeparatorGadget(form, "link", { width: 3, height: 2 }),
  );
  chain.slice(1).forEach((next, at) => Xm.XtSetValues(chain[at], after(next)));
  realize();
  Xm.XtSetValues(top, { allowShellResize: false });
  Xm.XtManageChildren(chain);
  expect([chain[0].x, chain.at(-1).x]).toEqual([29_997, 0]);
});

test("a child keeps the size that it took while it was unmanaged", () => {
  const { form, box, realize } = startForm();
  const b = box("b", after(box("a")));
  realize();
  Xm.XtUnmanageChild(b);
  Xm.XtSetValues(b, { width: 70 });
  Xm.XtManageChild(b);
  expect([b.width, form.width]).toEqual([70, 110]);
});

test("a sibling can be destroyed before realizing", () => {
  const { box, realize } = startForm();
  const a = box("a");
  const b = box("b", after(a));
  Xm.XtDestroyWidget(a);
  realize();
  expect(Xm.XtGetValues(b, ["leftAttachment", "leftWidget"])).toEqual({
    leftAttachment: FORM,
    leftWidget: null,
  });
});

test("right to left, a child stays put when its sibling is destroyed", () => {
  const { box, realize } = startForm({
    width: 200,
    height: 50,
    resizePolicy: Xm.XmRESIZE_NONE,
    layoutDirection: Xm.XmRIGHT_TO_LEFT,
  });
  const a = box("a");
  const b = box("b", after(a));
  realize();
  expect(b.x).toBe(120);
  Xm.XtDestroyWidget(a);
  expect(b.x).toBe(120);
});

test("a query changes nothing, and a request to move gets a compromise", () => {
  const { form, box, realize } = startForm();
  const a = box("a", { leftAttachment: POSITION, leftPosition: 50 });
  realize();
  const ask = (request_mode, fields) => Xm.XtMakeGeometryRequest(a, { request_mode, ...fields });
  expect(ask(Xm.CWWidth | Xm.XtCWQueryOnly, { width: 60 }).result).toBe(Xm.XtGeometryYes);
  expect(ask(Xm.CWX, { x: 3 }).result).toBe(Xm.XtGeometryNo);
  expect(ask(Xm.CWX | Xm.CWWidth, { x: 3, width: 60 })).toMatchObject({
    result: Xm.XtGeometryAlmost,
    reply: { x: 40, width: 60 },
  });
  expect([form.width, ...placeOf(a)]).toEqual([80, 40, 0, 40, 20]);
});
