// Random input on an application that has every kind of menu and dialog, under the window manager.
import * as Xm from "xm-canvas";
import { add, startApp } from "./support/app.js";
import { isShowing } from "./support/menus.js";

const INPUTS = 100_000;
const INPUTS_BETWEEN_CHECKS = 500;
/** What the spin box rightly says of random letters. */
const TYPED_NONSENSE = /is not one of the values/;
const KEYS =
  `Up Down Down Down Left Right Return Return Escape space Tab Shift_L+Tab F10 Shift_L+F10 F1 a d m q
   Alt_L+f Alt_L+d Alt_L+s Control_L+1 Control_L+2 Control_L+3 Shift_L+Escape Control_L+F6 Alt_L+F4 Alt_L+F7 Alt_L+F9`.split(
    /\s+/,
  );

function randomFrom(seed) {
  return (limit) =>
    Math.floor((limit * (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0)) / 2 ** 32);
}

function buildApplication() {
  const files = { "notes.txt": "", "src/main.c": "" };
  const started = startApp(
    { resources: "*tearOffModel: tear_off_enabled\n*blinkRate: 0" },
    { files },
  );
  const { top, display } = started;
  Xm.XmStartWindowManager(display);
  Xm.XtSetValues(top, { deleteResponse: Xm.XmDO_NOTHING, mwmFunctions: Xm.MWM_FUNC_MOVE });
  const box = add(Xm.XmCreateRowColumn, top, "box");
  const bar = add(Xm.XmCreateMenuBar, box, "bar");
  const tally = { chosen: 0, mapped: new Set() };
  const dialogs = new Set();

  /** Each call makes a new dialog, which is destroyed when it closes, and whose Help button makes another. */
  const show = (kind, parent = box) => {
    if (dialogs.size > 3) return;
    const dialogStyle = [
      Xm.XmDIALOG_MODELESS,
      Xm.XmDIALOG_FULL_APPLICATION_MODAL,
      Xm.XmDIALOG_PRIMARY_APPLICATION_MODAL,
    ][tally.chosen % 3];
    const dialog = Xm[`XmCreate${kind}Dialog`](parent, "dialog", {
      dialogStyle,
      autoUnmanage: true,
    });
    dialogs.add(dialog);
    tally.mapped.add(kind);
    Xm.XtAddCallback(dialog, Xm.XmNhelpCallback, () => show("Question", dialog));
    Xm.XtAddCallback(dialog, Xm.XmNunmapCallback, () => Xm.XtDestroyWidget(Xm.XtParent(dialog)));
    Xm.XtAddCallback(dialog, Xm.XmNdestroyCallback, () => dialogs.delete(dialog));
    if (kind === "Prompt")
      Xm.XtManageChild(Xm.XmCreateSimpleOptionMenu(dialog, "inner", { buttons: ["a", "b"] }));
    Xm.XtManageChild(dialog);
  };
  const fill = (pane, depth) => {
    const kinds =
      depth % 2 ? ["Selection", "FileSelection", "Command"] : ["Question", "Prompt", "Warning"];
    kinds.forEach((kind, at) =>
      add(at % 2 ? Xm.XmCreatePushButtonGadget : Xm.XmCreatePushButton, pane, kind, {
        mnemonic: "aqd"[at],
        accelerator: `Ctrl<Key>${at + 1}`,
        activateCallback: () => (tally.chosen++, show(kind)),
      }),
    );
    add(Xm.XmCreateSeparator, pane, "rule");
    const toggle = add(Xm.XmCreateToggleButton, pane, "toggle");
    Xm.XtAddCallback(toggle, Xm.XmNvalueChangedCallback, (_toggle, _, { set }) =>
      Xm.XtSetSensitive(pane.children[1], !set),
    );
    if (depth < 2)
      add(Xm.XmCreateCascadeButtonGadget, pane, "more", {
        mnemonic: "m",
        subMenuId: fill(Xm.XmCreatePulldownMenu(pane, "sub"), depth + 1),
      });
    return pane;
  };
  ["file", "dialogs"].forEach((name, at) =>
    add(Xm.XmCreateCascadeButton, bar, name, {
      mnemonic: name[0],
      subMenuId: fill(Xm.XmCreatePulldownMenu(bar, name), at),
    }),
  );
  Xm.XtManageChild(
    Xm.XmCreateSimpleOptionMenu(box, "size", { buttons: ["S", "M", "L"], optionMnemonic: "s" }),
  );
  fill(add(Xm.DtCreateMenuButton, box, "action").subMenuId, 2);
  add(Xm.DtCreateComboBox, box, "ink", { items: ["red", "blue"] });
  add(Xm.DtCreateSpinBox, box, "count", { values: ["one", "two"] });
  add(Xm.XmCreateIconButton, box, "icon", { activateCallback: () => show("Warning") });
  const field = add(Xm.XmCreateTextField, box, "field", { maxLength: 20 });
  fill(Xm.XmCreatePopupMenu(box, "popup", { popupEnabled: Xm.XmPOPUP_AUTOMATIC_RECURSIVE }), 1);
  Xm.XtRealizeWidget(top);
  return { ...started, field, dialogs, tally };
}

/** A point in a window, the upper ones being likelier, since few random points of the screen would hit a menu. */
function randomPoint(display, random) {
  const windows = display.root.children.filter((window) => window.isMapped);
  const { x, y, width, height } = [display.root, ...windows, ...Array(3).fill(windows.at(-1))][
    random(windows.length + 4)
  ];
  return { x: x + random(width), y: y + random(height) };
}

/** Only what a user can do closes things here: a stuck grab would defeat it. */
function expectRecovery({ user, display, app, top, field, dialogs }) {
  for (const button of [1, 2, 3]) user.release(button);
  for (let attempt = 0; attempt < 8 && (display.pointer.grab || display.keyboard.grab); attempt++)
    user.key("Escape");
  expect([display.pointer.grab, display.keyboard.grab].map(Boolean)).toEqual([false, false]);
  for (const dialog of [...dialogs].reverse()) {
    if (!dialogs.has(dialog) || !isShowing(dialog)) continue;
    user.focus(dialog);
    user.key("Alt_L+F4");
  }
  expect([dialogs.size, app.modalGrabs.length]).toEqual([0, 0]);
  user.focus(top);
  Xm.XmTextFieldSetString(field, "");
  Xm.XmProcessTraversal(field, Xm.XmTRAVERSE_CURRENT);
  user.type("ok");
  expect(Xm.XmTextFieldGetString(field)).toBe("ok");
}

test("100,000 random inputs cause no exception and leave no grab", () => {
  const application = buildApplication();
  const { user, display, warnings, tally } = application;
  const random = randomFrom(Number(process.env.SEED ?? 1));
  const button = () => [1, 1, 1, 1, 3, 3, 2, 4][random(8)];
  const inputs = [
    ...Array(6).fill(() => user.moveTo(randomPoint(display, random))),
    ...Array(3).fill(() => user.click(button())),
    ...Array(5).fill(() => user.key(KEYS[random(KEYS.length)])),
    () => user.press(Math.min(3, button())),
    () => [1, 2, 3].forEach((held) => user.release(held)),
    () => user.wait(random(400)),
  ];
  for (let count = 1; count <= INPUTS; count++) {
    inputs[random(inputs.length)]();
    if (count % INPUTS_BETWEEN_CHECKS > 0) continue;
    expect(warnings.filter((warning) => !TYPED_NONSENSE.test(warning))).toEqual([]);
    expectRecovery(application);
  }
  expect([tally.chosen > 1000, tally.mapped.size]).toEqual([true, 6]);
}, 600_000);
