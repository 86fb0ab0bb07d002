import * as Xm from "xm-canvas";
import { miscFixed } from "xm-canvas/fonts/misc-fixed";
import { Filing } from "./filing.js";
import { tell } from "./questions.js";
import { findSlips } from "./spelling.js";
import { storage } from "./storage.js";

const top = Xm.XtAppInitialize("Editor", {
  display: Xm.XOpenDisplay(document.querySelector("canvas"), {
    files: storage,
    fonts: [miscFixed],
  }),
  ...(await Xm.fetchResources(new URL("Editor.ad", import.meta.url))),
});
Xm.DtEditorRegisterSpellFilter(top.app, "slips", findSlips);

const main = Xm.XtCreateManagedWidget("main", Xm.MainWindow, top);
const menuBar = Xm.XmCreateMenuBar(main, "menuBar");
const toolbar = Xm.XmCreateRowColumn(main, "toolbar");
const editor = Xm.DtCreateEditor(main, "editor");
const filing = new Filing(editor, document.querySelector("input")!);

const commands = {
  new: () => filing.startNew(),
  open: () => filing.open(),
  save: () => filing.save(),
  saveAs: () => filing.saveAs(),
  import: () => filing.import(),
  download: () => filing.download(),
  undo: () => Xm.XtCallActionProc(editor, "undo"),
  redo: () => Xm.XtCallActionProc(editor, "redo"),
  cut: () => Xm.DtEditorCutToClipboard(editor),
  copy: () => Xm.DtEditorCopyToClipboard(editor),
  paste: () => Xm.DtEditorPasteFromClipboard(editor),
  clear: () => Xm.DtEditorClearSelection(editor),
  delete: () => Xm.DtEditorDeleteSelection(editor),
  selectAll: () => Xm.DtEditorSelectAll(editor),
  find: () => Xm.DtEditorInvokeFindChangeDialog(editor),
  findAgain: () => Xm.DtEditorFind(editor, null) || Xm.DtEditorInvokeFindChangeDialog(editor),
  goToLine() {
    Xm.XtSetValues(editor, { showStatusLine: true });
    Xm.XtCallActionProc(editor, "go-to-line");
  },
  spell: () => Xm.DtEditorInvokeSpellDialog(editor),
  format: () => Xm.DtEditorInvokeFormatDialog(editor),
  formatParagraph: () => Xm.DtEditorFormat(editor, null, Xm.DtEDITOR_FORMAT_PARAGRAPH),
  help: () => tell(Xm.XmCreateInformationDialog, editor, "keys"),
};
type Command = keyof typeof commands;

// A menu's accelerators do not reach into dialogs, where the browser would take the keys for itself.
Xm.XtAppAddActions(top.app, {
  command: (_widget, _event, [name]) => void commands[name as Command](),
});

const needSelection: Xm.Widget[] = [];

function bind(button: Xm.Widget, command: Command): void {
  Xm.XtAddCallback(button, Xm.XmNactivateCallback, () => void commands[command]());
  if (["cut", "copy", "clear", "delete"].includes(command)) needSelection.push(button);
}

function addMenu(name: string, items: (Command | "-")[]): [Xm.CascadeButton, Xm.Widget] {
  const pane = Xm.XmCreatePulldownMenu(menuBar, `${name}Pane`);
  for (const item of items) {
    if (item === "-") Xm.XtCreateManagedWidget("rule", Xm.SeparatorGadget, pane);
    else bind(Xm.XtCreateManagedWidget(item, Xm.PushButton, pane), item);
  }
  return [Xm.XtCreateManagedWidget(name, Xm.CascadeButton, menuBar, { subMenuId: pane }), pane];
}

function addOption(pane: Xm.Widget, name: "overstrike" | "wordWrap" | "showStatusLine"): void {
  const toggle = Xm.XtCreateManagedWidget(name, Xm.ToggleButton, pane);
  Xm.XtAddCallback(toggle, Xm.XmNvalueChangedCallback, () =>
    Xm.XtSetValues(editor, { [name]: Xm.XmToggleButtonGetState(toggle) }),
  );
  // A key may have changed it since the menu was last seen.
  Xm.XtAddCallback(pane, Xm.XmNmapCallback, () =>
    Xm.XmToggleButtonSetState(toggle, editor[name], false),
  );
}

function addTool(command: Command): void {
  const button = Xm.XtCreateManagedWidget(command, Xm.IconButton, toolbar);
  Xm.XtAddCallback(button, Xm.XmNactivateCallback, () => Xm.DtEditorTraverseToEditor(editor));
  bind(button, command);
  // A quick second click is a double click, which for these should count as one more.
  if (command === "undo" || command === "paste")
    Xm.XtAddCallback(button, Xm.XmNdoubleClickCallback, () => {
      Xm.DtEditorTraverseToEditor(editor);
      commands[command]();
    });
}

function followSelection(hasSelection: boolean): void {
  for (const button of needSelection) Xm.XtSetSensitive(button, hasSelection);
}

addMenu("fileMenu", ["new", "open", "save", "saveAs", "-", "import", "download"]);
addMenu("editMenu", [
  "undo",
  "redo",
  "-",
  "cut",
  "copy",
  "paste",
  "-",
  "clear",
  "delete",
  "selectAll",
]);
addMenu("toolsMenu", ["find", "findAgain", "goToLine", "-", "spell", "format", "formatParagraph"]);
const [, options] = addMenu("optionsMenu", []);
for (const name of ["overstrike", "wordWrap", "showStatusLine"] as const) addOption(options, name);
const [menuHelpWidget] = addMenu("helpMenu", ["help"]);
Xm.XtSetValues(menuBar, { menuHelpWidget });
for (const tool of [
  "new",
  "open",
  "save",
  "undo",
  "cut",
  "copy",
  "paste",
  "find",
  "format",
  "spell",
] as const)
  addTool(tool);

Xm.XtAddCallback(editor, Xm.DtNtextSelectCallback, () => followSelection(true));
Xm.XtAddCallback(editor, Xm.DtNtextDeselectCallback, () => followSelection(false));
Xm.XtAddCallback(editor, Xm.XmNhelpCallback, () => void commands.help());
followSelection(false);

Xm.XtManageChildren([menuBar, toolbar, editor]);
Xm.XtSetValues(main, { menuBar, commandWindow: toolbar, workWindow: editor, initialFocus: editor });
Xm.XtRealizeWidget(top);
await filing.load("welcome.txt");
