import * as Xm from "xm-canvas";
import { add, startApp } from "../support/app.js";

function createMain(args) {
  const started = startApp({ resources: "*allowShellResize: true" });
  const main = add(Xm.XmCreateMainWindow, started.top, "main", args);
  const [menu, command, message] = ["menu", "command", "message"].map((name) =>
    add(Xm.XmCreateLabel, main, name),
  );
  const work = add(Xm.XmCreateDrawingArea, main, "work", { width: 100, height: 80 });
  const assign = () => {
    Xm.XmMainWindowSetAreas(main, menu, command, null, null, work);
    Xm.XtSetValues(main, { messageWindow: message });
  };
  return { ...started, main, menu, command, message, work, assign };
}

test("XmMainWindowSetAreas stacks the areas, with a separator for each", () => {
  const { top, main, menu, command, message, work, assign } = createMain({ showSeparator: true });
  assign();
  Xm.XtRealizeWidget(top);
  const [first, second, third] = [
    Xm.XmMainWindowSep1,
    Xm.XmMainWindowSep2,
    Xm.XmMainWindowSep3,
  ].map((separatorOf) => separatorOf(main));
  expect([menu, first, command, second, work, third, message].map(({ y }) => y)).toEqual([
    0, 17, 19, 36, 38, 118, 120,
  ]);

  Xm.XtDestroyWidget(command);
  expect([main.commandWindow, second.isManaged, work.y]).toEqual([null, false, 19]);
});

test.each(["before", "after"])("areas named %s realizing leave the clip window", (when) => {
  const { top, main, menu, message, work, assign, warnings } = createMain({
    scrollingPolicy: Xm.XmAUTOMATIC,
  });
  if (when === "after") Xm.XtRealizeWidget(top);
  assign();
  Xm.XtRealizeWidget(top);
  expect(main.clipWindow.children).toEqual([work]);
  expect([menu.y, message.y + message.height]).toEqual([0, main.height]);
  expect(Xm.XmGetVisibility(message)).toBe(Xm.XmVISIBILITY_UNOBSCURED);
  expect(warnings).toEqual([]);
});

test("a new child type moves a child to that area", () => {
  const { top, main, command, assign } = createMain();
  assign();
  Xm.XtRealizeWidget(top);
  Xm.XtDestroyWidget(main.messageWindow);
  Xm.XtSetValues(command, { scrolledWindowChildType: Xm.XmMESSAGE_WINDOW });
  expect([main.commandWindow, main.messageWindow]).toEqual([null, command]);
  expect(command.y + command.height).toBe(main.height);
});
