import * as Xm from "xm-canvas";
import { openInspector } from "xm-canvas/inspector";
import type { Report } from "./exhibits.js";

const add = Xm.XtCreateManagedWidget;

const DIALOGS: Record<string, (parent: Xm.Widget, name: string) => Xm.BulletinBoard> = {
  error: Xm.XmCreateErrorDialog,
  information: Xm.XmCreateInformationDialog,
  question: Xm.XmCreateQuestionDialog,
  warning: Xm.XmCreateWarningDialog,
  working: Xm.XmCreateWorkingDialog,
  prompt: Xm.XmCreatePromptDialog,
  selection: Xm.XmCreateSelectionDialog,
  command: Xm.XmCreateCommandDialog,
  fileSelection: Xm.XmCreateFileSelectionDialog,
};

function addMenu(bar: Xm.Widget, name: string): Xm.RowColumn {
  const subMenuId = Xm.XmCreatePulldownMenu(bar, `${name}Menu`);
  add(name, Xm.CascadeButton, bar, { subMenuId });
  return subMenuId;
}

/** A button that makes its dialog when that is first wanted. */
function addDialogButton(pane: Xm.Widget, owner: Xm.Widget, name: string, report: Report): void {
  let dialog: Xm.Widget | undefined;
  const create = (): Xm.Widget => {
    const made: Xm.Widget = DIALOGS[name]!(owner, `${name}Dialog`);
    const list = name === "command" ? Xm.XmNcommandEnteredCallback : Xm.XmNokCallback;
    Xm.XtAddCallback(made, list, (_box, _, data) => {
      const { value } = data as { value?: Xm.XmString };
      report(`The ${name} dialog says ${value ? `"${value.toString()}"` : "OK"}.`);
    });
    return made;
  };
  add(name, Xm.PushButton, pane, {
    activateCallback: () => Xm.XtManageChild((dialog ??= create())),
  });
}

export function createMenuBar(
  main: Xm.Widget,
  report: Report,
  isCde: boolean,
  changeLook: (isCde: boolean) => void,
): Xm.RowColumn {
  const bar = Xm.XmCreateMenuBar(main, "menuBar");
  add("inspect", Xm.PushButton, addMenu(bar, "file"), {
    activateCallback: () => openInspector(main),
  });

  const dialogs = addMenu(bar, "dialogs");
  const messages = addMenu(dialogs, "messages");
  Object.keys(DIALOGS).forEach((name, at) =>
    addDialogButton(at < 5 ? messages : dialogs, main, name, report),
  );

  const looks = addMenu(bar, "look");
  for (const [name, isThis] of [
    ["motif", !isCde],
    ["cde", isCde],
  ] as const) {
    add(name, Xm.ToggleButton, looks, {
      set: isThis,
      valueChangedCallback: (_toggle, _, { set }) => set && !isThis && changeLook(!isCde),
    });
  }
  Xm.XtManageChild(bar);
  return bar;
}
