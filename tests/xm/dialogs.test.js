import fc from "fast-check";
import * as Xm from "xm-canvas";
import { arrangeRows, naturalHeight, naturalWidth } from "../../src/xm/dialogs/row-layout.js";
import { add, record, showOne, startApp, widgetPixels } from "../support/app.js";

const startMain = (options) => showOne(Xm.XmCreatePushButton, { width: 600, height: 400 }, options);
const part = Xm.XtNameToWidget;
const isUp = (dialog) => Xm.XtWindow(Xm.XtParent(dialog)).isViewable;
const valueOf = (widget, name) => String(Xm.XtGetValues(widget, [name])[name]);

function closeWindow({ display, window }) {
  const data = { l: ["WM_DELETE_WINDOW"] };
  const event = { type: Xm.ClientMessage, message_type: "WM_PROTOCOLS", data };
  Xm.XSendEvent(display, window, false, 0, event);
  Xm.XSync(display);
}

describe("a dialog shell", () => {
  test("takes its own resources from the dialog's arguments", () => {
    const { widget, warnings } = startMain();
    const form = Xm.XmCreateFormDialog(widget, "f", { title: "T", minWidth: 9, fractionBase: 7 });
    const shell = Xm.XtParent(form);
    expect([Xm.XmIsDialogShell(shell), shell.name, shell.title, shell.minWidth]).toEqual([
      true,
      "f_popup",
      "T",
      9,
    ]);
    expect([form.fractionBase, shell.transientFor, warnings]).toEqual([7, widget.parent, []]);
  });

  test("holds only one child", () => {
    const shell = Xm.XmCreateDialogShell(startApp().top, "s");
    Xm.XmCreateForm(shell, "first");
    expect(() => Xm.XmCreateForm(shell, "second")).toThrow(/only one child/);
  });

  test("tells the window manager of the dialog's style", () => {
    const args = { dialogStyle: Xm.XmDIALOG_FULL_APPLICATION_MODAL, noResize: true };
    const board = Xm.XmCreateBulletinBoardDialog(startMain().widget, "b", args);
    const shell = Xm.XtParent(board);
    expect(shell.mwmInputMode).toBe(Xm.MWM_INPUT_FULL_APPLICATION_MODAL);
    expect(shell.mwmFunctions).toBe(Xm.MWM_FUNC_ALL | Xm.MWM_FUNC_RESIZE);
    Xm.XtSetValues(board, { dialogStyle: Xm.XmDIALOG_SYSTEM_MODAL, noResize: false });
    expect([shell.mwmInputMode, shell.mwmFunctions]).toEqual([
      Xm.MWM_INPUT_SYSTEM_MODAL,
      Xm.MWM_FUNC_ALL,
    ]);
    Xm.XtSetValues(shell, { mwmFunctions: Xm.MWM_FUNC_MOVE | Xm.MWM_FUNC_RESIZE });
    Xm.XtSetValues(board, { noResize: true });
    expect(shell.mwmFunctions).toBe(Xm.MWM_FUNC_MOVE);
  });

  test("unmanages its child when its window is closed", () => {
    const dialog = add(Xm.XmCreateMessageDialog, startMain().widget, "m");
    const unmaps = record(dialog, Xm.XmNunmapCallback);
    closeWindow(Xm.XtParent(dialog));
    expect([Xm.XtIsManaged(dialog), isUp(dialog), unmaps.length]).toEqual([false, false, 1]);
  });

  test("stays within the part of the screen that shows", () => {
    const { widget, display } = startMain();
    display.visibleArea = () => ({ x: 400, y: 300, width: 240, height: 180 });
    const dialog = add(Xm.XmCreateMessageDialog, widget, "m");
    expect(Xm.XtGetValues(dialog, ["x", "y"])).toEqual({ x: 400, y: 300 });
  });

  test("can be placed, or called off, from the map callback", () => {
    const { widget, app } = startMain();
    const placed = add(Xm.XmCreateMessageDialog, widget, "a", {
      mapCallback: (dialog) => Xm.XtSetValues(dialog, { x: 5, y: 0 }),
    });
    expect(Xm.XtGetValues(placed, ["x", "y"])).toEqual({ x: 5, y: 0 });
    const args = { mapCallback: Xm.XtUnmanageChild, dialogStyle: Xm.XmDIALOG_SYSTEM_MODAL };
    expect([isUp(add(Xm.XmCreateMessageDialog, widget, "b", args)), app.modalGrabs]).toEqual([
      false,
      [],
    ]);
  });

  test("lets input through to the latest modal dialog and those after it, however they close", () => {
    const step = fc.tuple(fc.nat(3), fc.constantFrom("open", "open", "close", "pop down"));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
        const { widget, user } = startMain();
        const dialogs = [0, 1, 2, 3].map((at) => {
          const args = { dialogStyle: at % 2, defaultPosition: false, autoUnmanage: false };
          const dialog = Xm.XmCreateFormDialog(widget, "d", { ...args, x: 50 * at, y: 420 });
          add(Xm.XmCreatePushButton, dialog, "b");
          return dialog;
        });
        let open = [];
        for (const [at, what] of steps) {
          const dialog = dialogs[at];
          if (what === "pop down") Xm.XtPopdown(Xm.XtParent(dialog));
          (what === "open" ? Xm.XtManageChild : Xm.XtUnmanageChild)(dialog);
          open =
            what === "open" ? [...new Set([...open, dialog])] : open.filter((d) => d !== dialog);
        }
        const buttons = [widget, ...open.map((dialog) => part(dialog, "b"))];
        const firstLive = 1 + open.findLastIndex(({ dialogStyle }) => dialogStyle > 0);
        const clicks = buttons.map((button) => record(button, Xm.XmNactivateCallback));
        for (const button of buttons) user.clickOn(button);
        expect(clicks.map(({ length }) => length)).toEqual(
          buttons.map((_, at) => +(at >= firstLive)),
        );
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("stays modal after a menu that was up when it opened has gone", () => {
    const { widget, user } = startMain();
    const menu = Xm.XtCreatePopupShell("menu", Xm.overrideShellWidgetClass, widget);
    Xm.XtPopupSpringLoaded(menu);
    add(Xm.XmCreateMessageDialog, widget, "m", { dialogStyle: Xm.XmDIALOG_SYSTEM_MODAL });
    Xm.XtPopdown(menu);
    const clicks = record(widget, Xm.XmNactivateCallback);
    user.moveTo({ x: 5, y: 5 });
    user.click();
    expect(clicks).toEqual([]);
  });

  test("may be destroyed from its own callback", () => {
    const { widget, user, app, warnings } = startMain();
    const args = { okCallback: Xm.XtDestroyWidget, dialogStyle: Xm.XmDIALOG_SYSTEM_MODAL };
    user.focus(add(Xm.XmCreatePromptDialog, widget, "p", args));
    user.key("Return");
    user.wait(500);
    expect([Xm.XtPopupList(widget), app.modalGrabs, warnings]).toEqual([[], [], []]);
  });

  test("has a role, a name and a description", () => {
    const { widget } = startMain();
    const args = {
      dialogTitle: "Quit",
      messageString: "Sure?",
      dialogStyle: Xm.XmDIALOG_SYSTEM_MODAL,
    };
    expect(Xm.XtParent(add(Xm.XmCreateQuestionDialog, widget, "q", args)).accessible()).toEqual({
      role: "alertdialog",
      name: "Quit",
      states: { modal: true, description: "Sure?" },
    });
    expect(Xm.XtParent(add(Xm.XmCreatePromptDialog, widget, "p")).accessible()).toMatchObject({
      role: "dialog",
      states: { modal: false },
    });
  });
});

describe("a message box", () => {
  const TYPES = ["error", "information", "question", "warning", "working"];
  const symbolOf = (args, options) =>
    widgetPixels(part(showOne(Xm.XmCreateMessageBox, args, options).widget, "Symbol"));

  test("has a different symbol for each type, in its own colours", () => {
    const symbols = TYPES.map((type) =>
      symbolOf({ dialogType: `dialog_${type}`, foreground: 0xff, background: 0xffff00 }),
    );
    expect(new Set(symbols.map(String)).size).toBe(5);
    for (const symbol of symbols) expect(new Set(symbol.flat())).toEqual(new Set([0xff, 0xffff00]));
  });

  test("recolours its symbol", () => {
    const { widget } = showOne(Xm.XmCreateMessageBox, { dialogType: Xm.XmDIALOG_ERROR });
    Xm.XmChangeColor(widget, 0x000080);
    expect(new Set(widgetPixels(part(widget, "Symbol")).flat())).toEqual(new Set([0x80, 0xffffff]));
  });

  test("takes a symbol from a file, and warns of a bad one", () => {
    const xm_error = "#define a_width 8\n#define a_height 1\nstatic char a_bits[] = { 0xff };";
    const { top, warnings } = startApp({ files: { xm_error, xm_warning: "nonsense" } });
    expect(Xm.XmCreateErrorDialog(top, "e").symbolPixmap.height).toBe(1);
    expect(Xm.XmCreateWarningDialog(top, "w").symbolPixmap.height).toBe(22);
    expect(warnings).toEqual([expect.stringContaining("xm_warning")]);
  });

  test("as a template, makes the buttons that have a callback or a label", () => {
    const args = { cancelCallback: () => {}, helpLabelString: "?" };
    const template = Xm.XmCreateTemplateDialog(startApp().top, "t", args);
    expect(template.children.map(Xm.XtName)).toEqual(["Separator", "Cancel", "Help"]);
    expect(Xm.XmMessageBoxGetChild(template, Xm.XmDIALOG_OK_BUTTON)).toBeNull();
  });

  test("follows new margins, and outlives its parts", () => {
    const box = add(Xm.XmCreateMessageDialog, startMain().widget, "m");
    Xm.XtSetValues(box, { marginWidth: 30 });
    expect([box.width, part(box, "OK").x]).toEqual([254, 31]);
    for (const child of [...box.children]) Xm.XtDestroyWidget(child);
    Xm.XtSetValues(box, { okLabelString: "Yes", defaultButtonType: Xm.XmDIALOG_HELP_BUTTON });
    expect([valueOf(box, "okLabelString"), box.defaultButton]).toEqual(["null", null]);
  });
});

test.each([
  ["MessageBox", { SYMBOL_LABEL: "Symbol", MESSAGE_LABEL: "Message", DEFAULT_BUTTON: "OK" }],
  ["SelectionBox", { LIST: "ItemsList", LIST_LABEL: "Items", APPLY_BUTTON: "Apply", TEXT: "Text" }],
  ["Command", { HISTORY_LIST: "ItemsList", PROMPT_LABEL: "Selection", COMMAND_TEXT: "Text" }],
  ["FileSelectionBox", { DIR_LIST: "DirList", DIR_LIST_LABEL: "Dir", FILTER_TEXT: "FilterText" }],
])("Xm%sGetChild finds the parts", (kind, names) => {
  const { top } = startApp();
  const [box, getChild] = [Xm[`XmVaCreate${kind}`](top, "box"), Xm[`Xm${kind}GetChild`]];
  Xm.XmCreateLabel(box, "work");
  for (const [constant, name] of Object.entries({ ...names, WORK_AREA: "work" }))
    expect(getChild(box, Xm[`XmDIALOG_${constant}`]).name).toBe(name);
  expect([Xm[`XmIs${kind}`](box), Xm[`XmIs${kind}`](top)]).toEqual([true, false]);
  expect(() => getChild(box, 99)).toThrow(/has no part 99/);
  expect(() => getChild(top, Xm.XmDIALOG_TEXT)).toThrow(TypeError);
});

describe("a selection box", () => {
  test("takes other accelerators for its field", () => {
    const textAccelerators =
      "#override\n<Key>F2: SelectionBoxUpOrDown(3)\n<Key>F3: SelectionBoxUpOrDown(x)";
    const { widget, user, warnings } = showOne(Xm.XmCreateSelectionBox, {
      listItems: ["a", "b"],
      textAccelerators,
    });
    user.key("F2", "Up", "F3");
    expect(valueOf(widget, "textString")).toBe("b");
    expect(warnings).toEqual([expect.stringContaining('"x" is not Previous')]);
  });

  test("shows as many items as it is told to", () => {
    const box = add(Xm.XmCreateSelectionDialog, startMain().widget, "s");
    const { height } = box;
    Xm.XtSetValues(box, { listVisibleItemCount: 10 });
    const list = part(box, "*ItemsList");
    expect([box.height - height, list.visibleItemCount, list.width]).toEqual([
      32,
      10,
      list.parent.width,
    ]);
  });

  test("refuses a new type", () => {
    const { widget, warnings } = showOne(Xm.XmCreateSelectionBox);
    Xm.XtSetValues(widget, { dialogType: Xm.XmDIALOG_PROMPT });
    expect([widget.dialogType, warnings.length]).toEqual([Xm.XmDIALOG_WORK_AREA, 1]);
  });
});

describe("a command", () => {
  test("keeps an error out of its history", () => {
    const { widget, user } = showOne(Xm.XmCreateCommand, { historyMaxItems: 2 });
    const entered = record(widget, Xm.XmNcommandEnteredCallback);
    user.type("a\nb\n");
    Xm.XmCommandError(widget, "No such command");
    expect(valueOf(widget, "historyItems")).toBe("a,b,,No such command");
    Xm.XmListSelectPos(part(widget, "*ItemsList"), 4, true);
    expect(valueOf(widget, "command")).toBe("");
    Xm.XmCommandSetValue(widget, "c");
    Xm.XmCommandAppendValue(widget, Xm.XmStringCreateLocalized("d"));
    user.key("Return");
    expect(valueOf(widget, "historyItems")).toBe("b,cd");
    expect(entered.map(({ value, length }) => `${value} ${length}`)).toEqual([
      "a 1",
      "b 1",
      "cd 2",
    ]);
  });

  test("warns of a history that can hold nothing", () => {
    const { top, warnings } = startApp();
    expect(Xm.XmCreateCommandDialog(top, "c", { historyMaxItems: 0 }).historyMaxItems).toBe(100);
    expect(warnings).toEqual([expect.stringContaining("historyMaxItems")]);
  });

  test("becomes a main window's command area", () => {
    const main = Xm.XmCreateMainWindow(startApp().top, "main");
    expect(add(Xm.XmCreateCommand, main, "c")).toBe(main.commandWindow);
  });
});

test("rows that have the room they need stay within the box and apart", () => {
  const cell = fc.record({
    width: fc.integer({ min: 1, max: 90 }),
    height: fc.integer({ min: 1, max: 40 }),
  });
  const row = fc.record({
    cells: fc.array(cell, { minLength: 1, maxLength: 4 }),
    fill: fc.constantFrom("widen", "spread"),
    isSetApart: fc.boolean(),
  });
  const margins = fc.record({
    marginWidth: fc.nat(15),
    marginHeight: fc.nat(15),
    shadowThickness: fc.nat(3),
  });
  fc.assert(
    fc.property(fc.array(row, { maxLength: 5 }), margins, fc.nat(99), (plain, frame, spare) => {
      const rows = plain.map((each) => ({
        ...each,
        cells: each.cells.map((size) => ({ ...size, key: {} })),
      }));
      const width = naturalWidth(rows, frame) + spare;
      const height = naturalHeight(rows, width, frame) + spare;
      const boxes = [...arrangeRows(rows, { width, height }, frame).values()];
      boxes.forEach((a, at) => {
        expect(
          Math.min(a.x, a.y, width - a.x - a.width, height - a.y - a.height),
        ).toBeGreaterThanOrEqual(0);
        const after = boxes.slice(at + 1);
        expect(after.every((b) => b.x >= a.x + a.width || b.y >= a.y + a.height)).toBe(true);
      });
    }),
    { seed: 1 },
  );
});

test("a prompt that destroys itself as it unmaps still reports what was typed", () => {
  const { user, widget } = startMain();
  const prompt = Xm.XmCreatePromptDialog(widget, "ask");
  const answers = record(prompt, Xm.XmNokCallback);
  Xm.XtAddCallback(prompt, Xm.XmNunmapCallback, () => Xm.XtDestroyWidget(prompt));
  Xm.XtManageChild(prompt);
  user.focus(prompt);
  user.type("xyz");
  user.key("Return");
  expect(answers.map(({ value }) => String(value))).toEqual(["xyz"]);
});
