import * as Xm from "xm-canvas";
import { askName, confirm, tell } from "./dialogs.js";
import { Entry, sampleTree } from "./tree.js";

interface Command {
  isPossible?(): boolean;
  run(): void;
}

const isDesktop = new URLSearchParams(location.search).has("desktop");
const top = Xm.XtAppInitialize("Files", {
  display: isDesktop ? Xm.XOpenDesktop("canvas") : Xm.XOpenDisplay("canvas"),
  ...(await Xm.fetchResources(new URL("Files.ad", import.meta.url))),
});
const main = Xm.XtCreateManagedWidget("main", Xm.MainWindow, top);
const bar = Xm.XmCreateMenuBar(main, "bar");
const form = Xm.XtCreateManagedWidget("form", Xm.Form, main);
const toolbar = Xm.XtCreateManagedWidget("toolbar", Xm.RowColumn, form);
const place = Xm.XtCreateManagedWidget("place", Xm.Label, form);
const status = Xm.XtCreateManagedWidget("status", Xm.Label, form);
const list = Xm.XmCreateScrolledList(form, "list");

const buttons: [Xm.Widget, Command][] = [];
let folder = sampleTree();
let shown: Entry[] = [];
let showsHidden = false;

function selection(): Entry | undefined {
  return shown[(Xm.XmListGetSelectedPos(list)?.[0] ?? 0) - 1];
}

function report(message: string): void {
  Xm.XtSetValues(status, { labelString: message });
  document.querySelector("output")!.textContent = message;
}

function updateButtons(): void {
  for (const [button, command] of buttons)
    Xm.XtSetSensitive(button, command.isPossible?.() ?? true);
}

/** Lists a folder, with one of its entries selected. */
function visit(next: Entry, selected?: Entry): void {
  folder = next;
  shown = folder.entries.filter(({ name }) => showsHidden || !name.startsWith("."));
  Xm.XmListDeselectAllItems(list);
  Xm.XtSetValues(list, { items: shown.map(({ label }) => label) });
  if (shown.length > 0) Xm.XmListSelectPos(list, Math.max(0, shown.indexOf(selected!)) + 1, false);
  Xm.XtSetValues(place, { labelString: folder.path });
  Xm.XtSetValues(top, { title: `Files: ${folder.path}` });
  report(`${shown.length} ${shown.length === 1 ? "entry" : "entries"} in ${folder.path}`);
  updateButtons();
}

function onSelection(run: (entry: Entry) => void): Command {
  return { isPossible: () => selection() !== undefined, run: () => run(selection()!) };
}

/** Asks for the entry's name. One that is in no folder yet goes in this one. */
function name(dialog: string, entry: Entry, outcome: string): void {
  askName(main, dialog, entry.name, (wanted) => {
    const objection = folder.objectionTo(wanted, entry);
    if (objection) return objection;
    entry.name = wanted;
    visit(entry.parent ?? folder.add(entry), entry);
    report(`${outcome} ${entry.label}`);
    return undefined;
  });
}

function describe({ name, isFolder, parent, size }: Entry): void {
  const facts = { Name: name, Kind: isFolder ? "Folder" : "File", In: parent!.path, Bytes: size };
  const lines = Object.entries(facts).map(([heading, fact]) => `${`${heading}:`.padEnd(7)}${fact}`);
  tell(main, "propertiesBox", lines.join("\n"));
}

const commands = {
  open: onSelection((entry) => (entry.isFolder ? visit(entry) : describe(entry))),
  up: { isPossible: () => folder.parent !== undefined, run: () => visit(folder.parent!, folder) },
  newFolder: { run: () => name("newFolderBox", new Entry("untitled"), "Made") },
  rename: onSelection((entry) => name("renameBox", entry, "Renamed to")),
  delete: onSelection((entry) =>
    confirm(main, "deleteBox", `Delete ${entry.label.replace(/(?<=^.{40}).+/su, "...")}?`, () => {
      const at = shown.indexOf(entry);
      folder.remove(entry);
      visit(folder, shown[at + 1] ?? shown[at - 1]);
      report(`Deleted ${entry.label}`);
    }),
  ),
  properties: onSelection(describe),
  about: { run: () => tell(main, "aboutBox") },
} satisfies Record<string, Command>;

/** Fills a menu or the toolbar. The resource file knows each button by its command's name. */
function addButtons(parent: Xm.Widget, ...names: (keyof typeof commands | "-")[]): void {
  for (const each of names) {
    if (each === "-") {
      Xm.XtCreateManagedWidget("separator", Xm.SeparatorGadget, parent);
      continue;
    }
    const command: Command = commands[each];
    const run = (): void => command.run();
    const button =
      parent === toolbar
        ? Xm.XmCreateIconButton(parent, each, { activateCallback: run, doubleClickCallback: run })
        : Xm.XmCreatePushButton(parent, each, { activateCallback: run });
    Xm.XtManageChild(button);
    buttons.push([button, command]);
  }
}

function addMenu(title: string): Xm.Widget {
  const subMenuId = Xm.XmCreatePulldownMenu(bar, `${title}Menu`);
  const button = Xm.XtCreateManagedWidget(title, Xm.CascadeButton, bar, { subMenuId });
  if (title === "help") Xm.XtSetValues(bar, { menuHelpWidget: button });
  return subMenuId;
}

addButtons(addMenu("file"), "open", "newFolder", "-", "rename", "delete", "-", "properties");
const viewMenu = addMenu("view");
addButtons(viewMenu, "up", "-");
Xm.XtCreateManagedWidget("hidden", Xm.ToggleButton, viewMenu, {
  valueChangedCallback(_toggle, _clientData, { set }) {
    showsHidden = Boolean(set);
    visit(folder, selection());
  },
});
addButtons(addMenu("help"), "about");
addButtons(toolbar, "up", "newFolder", "rename", "delete", "properties");
addButtons(Xm.XmCreatePopupMenu(list, "Actions"), "open", "rename", "delete", "-", "properties");

Xm.XtAddCallback(list, Xm.XmNbrowseSelectionCallback, updateButtons);
Xm.XtAddCallback(list, Xm.XmNdefaultActionCallback, () => selection() && commands.open.run());
// The popup menu is about the row under the pointer.
Xm.XtAddCallback(list, Xm.XmNpopupHandlerCallback, (_list, _clientData, { event }) => {
  const row = event?.type === Xm.ButtonPress ? Xm.XmListYToPos(list, event.y) : 0;
  if (row > 0) Xm.XmListSelectPos(list, row, true);
});
Xm.XmAddWMProtocolCallback(top, Xm.XInternAtom(Xm.XtDisplay(top), "WM_DELETE_WINDOW"), () =>
  confirm(main, "quitBox", "Close the file browser?", () => {
    document.querySelector("output")!.textContent = "Closed. Reload the page to start again.";
    Xm.XtDestroyWidget(top);
  }),
);

visit(folder);
Xm.XtManageChild(bar);
Xm.XtManageChild(list);
Xm.XtRealizeWidget(top);
