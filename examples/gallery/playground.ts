import * as Xm from "xm-canvas";

const BUTTONS = ["new", "open", "save", "undo", "grid"];
const ICONS = ["new.xpm", "open.xpm", "save.xpm", "undo.xbm", "grid.xbm", "thick.xbm"];
const FILE = "Playground.ad";
/** How long typing must pause before the buttons are made again. */
const PAUSE = 250;

const SOURCE_RESOURCES = `
Source.title:        Resource file
*background:         #aeb2c3
*highlightColor:     #b24d7a
*XmText.background:  #fff7e9
*XmList.background:  #fff7e9
*XmLabel.alignment:  alignment_beginning
*name.labelString:   ${FILE}
*heading.labelString: Warnings
*text.editMode:      multi_line_edit
*text.rows:          20
*text.columns:       84
*text.scrollHorizontal: false
*warnings.visibleItemCount: 5
*warnings.listSizePolicy:   constant`;

async function download(path: string): Promise<string> {
  return (await fetch(new URL(path, import.meta.url))).text();
}

/** Starts an application that has nothing but what the text gives it. */
function perform(display: Xm.Display, warnings: Xm.Warning[]): void {
  const top = Xm.XtAppInitialize("Playground", {
    display,
    resourceFile: FILE,
    warningHandler: (_text, warning) => void warnings.push(warning),
  });
  const toolbar = Xm.XtCreateManagedWidget("toolbar", Xm.RowColumn, top);
  for (const name of BUTTONS) Xm.XtCreateManagedWidget(name, Xm.IconButton, toolbar);
  Xm.XtRealizeWidget(top);
}

function offsetOfLine(text: string, line: number): number {
  return text.split("\n", line - 1).reduce((offset, { length }) => offset + length + 1, 0);
}

/** One application edits a resource file, and another is started afresh from each version of it. */
export async function startPlayground(
  source: HTMLCanvasElement,
  stage: HTMLCanvasElement,
): Promise<void> {
  const [value = "", ...images] = await Promise.all(
    [FILE, ...ICONS.map((icon) => `../toolbar/icons/${icon}`)].map(download),
  );
  const icons = Object.fromEntries(ICONS.map((name, at) => [name, images[at]!]));
  const top = Xm.XtAppInitialize("Source", {
    display: Xm.XOpenDisplay(source),
    resources: SOURCE_RESOURCES,
  });
  const column = Xm.XtCreateManagedWidget("column", Xm.RowColumn, top);
  Xm.XtCreateManagedWidget("name", Xm.Label, column);
  const text = Xm.XmCreateScrolledText(column, "text", { value });
  Xm.XtCreateManagedWidget("heading", Xm.Label, column);
  const list = Xm.XmCreateScrolledList(column, "warnings");
  for (const widget of [text, list]) Xm.XtManageChild(widget);

  let warnings: Xm.Warning[] = [];
  let running: Xm.Display | undefined;
  let timer: Xm.XtIntervalId | undefined;
  const run = (): void => {
    if (running) Xm.XtCloseDisplay(running);
    running = Xm.XOpenDisplay(stage, { files: { ...icons, [FILE]: Xm.XmTextGetString(text) } });
    try {
      perform(running, (warnings = []));
    } catch (error) {
      warnings.push({ name: "failure", message: String(error) });
    }
    const items = warnings.map(({ line, message }) =>
      line ? `Line ${line}: ${message}` : message,
    );
    Xm.XtSetValues(list, { items, itemCount: items.length });
  };
  Xm.XtAddCallback(text, Xm.XmNvalueChangedCallback, () => {
    Xm.XtRemoveTimeOut(timer);
    timer = Xm.XtAppAddTimeOut(top.app, PAUSE, run);
  });
  Xm.XtAddCallback(list, Xm.XmNbrowseSelectionCallback, (_list, _, { item_position, event }) => {
    const { line } = warnings[item_position - 1]!;
    if (!line) return;
    const [start = 0, next = 0] = [line, line + 1].map((at) =>
      offsetOfLine(Xm.XmTextGetString(text), at),
    );
    Xm.XmTextSetSelection(text, start, next - 1);
    Xm.XmTextShowPosition(text, start);
    // The arrow keys go on through the list.
    if (event?.type === Xm.ButtonRelease) Xm.XmProcessTraversal(text, Xm.XmTRAVERSE_CURRENT);
  });
  Xm.XtRealizeWidget(top);
  run();
}
