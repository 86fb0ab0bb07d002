import * as Xm from "xm-canvas";
import { add, startApp, widgetPixels } from "../support/app.js";

const boxOf = ({ x, y, width, height }) => [x, y, width, height];

function framed(frameArgs, titleArgs, options = { resources: "*allowShellResize: true" }) {
  const started = startApp(options);
  const board = add(Xm.XmCreateBulletinBoard, started.top, "board");
  const frame = add(Xm.XmCreateFrame, board, "frame", frameArgs);
  const title = add(Xm.XmCreateLabelGadget, frame, "Options", {
    frameChildType: Xm.XmFRAME_TITLE_CHILD,
    ...titleArgs,
  });
  const work = add(Xm.XmCreateDrawingArea, frame, "work", { width: 100, height: 40 });
  Xm.XtRealizeWidget(started.top);
  return { ...started, frame, title, work };
}

test("a frame in a shell has a thin, raised shadow", () => {
  const frame = Xm.XmCreateFrame(startApp().top, "frame");
  expect([frame.shadowType, frame.shadowThickness]).toEqual([Xm.XmSHADOW_OUT, 1]);
});

test("it is a group named by its title", () => {
  const { frame, title } = framed();
  expect(frame.accessible()).toEqual({ role: "group", name: "Options" });
  Xm.XtUnmanageChild(title);
  expect(frame.accessible().name).toBeUndefined();
});

test("childType and frameChildType are one resource", () => {
  const { title } = framed();
  expect(Xm.XtGetValues(title, [Xm.XmNchildType]).childType).toBe(Xm.XmFRAME_TITLE_CHILD);
});

test.each([
  ["beginning", "left_to_right", 12],
  ["center", "left_to_right", 29],
  ["end", "left_to_right", 46],
  ["beginning", "right_to_left", 46],
])("a title at the %s, %s, is at x = %d", (side, layoutDirection, x) => {
  const { title } = framed({ layoutDirection }, { childHorizontalAlignment: `alignment_${side}` });
  expect(title.x).toBe(x);
});

test("it follows the size of its work area, but does not let it move", () => {
  const { frame, work } = framed();
  Xm.XtSetValues(work, { x: 30, width: 150, height: 60 });
  expect(boxOf(work)).toEqual([2, 17, 150, 60]);
  expect([frame.width, frame.height]).toEqual([154, 79]);
});

test("new margins come out of the work area if the frame may not grow", () => {
  const { frame, work } = framed({}, {}, {});
  Xm.XtSetValues(frame, { marginWidth: 20 });
  expect(boxOf(work)).toEqual([22, 17, frame.width - 44, 40]);
});

test("a generic child stays where it is and takes no room", () => {
  const { frame } = framed();
  const before = boxOf(frame);
  const args = { childType: "frame_generic_child", x: 5, y: 6, width: 300, height: 9 };
  expect(boxOf(add(Xm.XmCreateDrawingArea, frame, "extra", args))).toEqual([5, 6, 300, 9]);
  expect(boxOf(frame)).toEqual(before);
});

test("changing the title's alignment gives the pixels of a frame made that way", () => {
  const args = { childVerticalAlignment: "alignment_child_top", childHorizontalSpacing: 3 };
  const { frame, title } = framed();
  Xm.XtSetValues(title, args);
  expect(widgetPixels(frame)).toEqual(widgetPixels(framed({}, args).frame));
});
