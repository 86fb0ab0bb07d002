import * as Xm from "xm-canvas";

export type Report = (news: string) => void;

const add = Xm.XtCreateManagedWidget;

function buttons(frame: Xm.Widget, report: Report): void {
  const box = add("buttons", Xm.RowColumn, frame);
  const activateCallback = (button: Xm.Widget): void =>
    report(`An ${Xm.XtClass(button).className} was pushed.`);
  add("icon", Xm.IconButton, box, { activateCallback });
  add("push", Xm.PushButton, box, { activateCallback });
  add("gadget", Xm.PushButtonGadget, box, { activateCallback });
  add("next", Xm.ArrowButton, box, { activateCallback });
  add("back", Xm.ArrowButtonGadget, box, { activateCallback });
  add("drawn", Xm.DrawnButton, box, { activateCallback, exposeCallback: drawRings });
}

function drawRings(widget: Xm.Core): void {
  const { display, width, height } = widget;
  const gc = Xm.XCreateGC(display, Xm.XtWindow(widget)!, { foreground: 0x000080 });
  for (let radius = 4; 2 * radius < Math.min(width, height) - 10; radius += 5) {
    Xm.XDrawArc(
      display,
      Xm.XtWindow(widget)!,
      gc,
      (width >> 1) - radius,
      (height >> 1) - radius,
      2 * radius,
      2 * radius,
      0,
      360 * 64,
    );
  }
}

function toggles(frame: Xm.Widget, report: Report): void {
  const columns = add("toggles", Xm.RowColumn, frame);
  const checks = add("checks", Xm.RowColumn, columns);
  for (const name of ["fill", "check", "cross", "mixed"]) {
    add(name, Xm.ToggleButton, checks, {
      valueChangedCallback: (_toggle, _, { set }) => report(`"${name}" is now ${set}.`),
    });
  }
  add("divider", Xm.Separator, columns);
  Xm.XtManageChild(
    Xm.XmCreateSimpleRadioBox(columns, "size", {
      buttons: ["small", "medium", "large"],
      buttonSet: 1,
      simpleCallback: (_toggle, number) => report(`Size ${number} was chosen.`),
    }),
  );
}

function sliders(frame: Xm.Widget, report: Report): void {
  const box = add("sliders", Xm.RowColumn, frame);
  const valueChangedCallback = (
    slider: Xm.Widget,
    _: unknown,
    { value }: { value: number },
  ): void => report(`The ${Xm.XtName(slider)} is at ${value}.`);
  add("volume", Xm.Scale, box, { valueChangedCallback });
  add("rule", Xm.SeparatorGadget, box);
  add("bar", Xm.ScrollBar, box, { valueChangedCallback });
}

function panes(frame: Xm.Widget): void {
  const paned = add("paned", Xm.PanedWindow, frame);
  const form = add("form", Xm.Form, paned);
  for (const name of ["west", "east"]) add(name, Xm.Label, form);
  add("placed", Xm.LabelGadget, add("board", Xm.BulletinBoard, paned));
}

function scrolling(frame: Xm.Widget): void {
  add("rings", Xm.DrawingArea, add("viewer", Xm.ScrolledWindow, frame), {
    exposeCallback: drawRings,
  });
}

function list(frame: Xm.Widget, report: Report): void {
  const items = Array.from({ length: 1000 }, (_, at) => `Item ${at + 1}`);
  const widget = Xm.XmCreateScrolledList(frame, "items", { items });
  Xm.XtAddCallback(widget, Xm.XmNextendedSelectionCallback, (_list, _, { selected_item_count }) =>
    report(`${selected_item_count} selected.`),
  );
  Xm.XtManageChild(widget);
}

function field(frame: Xm.Widget, report: Report): void {
  const box = add("fields", Xm.RowColumn, frame);
  add("name", Xm.TextField, box, {
    activateCallback: (name) => report(`Hello, ${Xm.XmTextFieldGetString(name)}.`),
  });
  add("digits", Xm.TextField, box, {
    modifyVerifyCallback: (_field, _, edit) => void (edit.doit = /^\d*$/.test(edit.text.ptr ?? "")),
  });
  add("hint", Xm.Label, box);
}

function text(frame: Xm.Widget): void {
  Xm.XtManageChild(Xm.XmCreateScrolledText(frame, "notes"));
}

function menus(frame: Xm.Widget, report: Report): void {
  const box = add("menus", Xm.RowColumn, frame);
  const simpleCallback = (entry: Xm.Widget): void =>
    report(`${String((entry as Xm.LabelGadget).labelString)} was chosen.`);
  const buttons = ["A4", "Letter", "Legal"];
  Xm.XtManageChild(
    Xm.XmCreateSimpleOptionMenu(box, "size", { buttons, optionLabel: "Paper", simpleCallback }),
  );
  const { subMenuId } = add("action", Xm.DtMenuButton, box);
  for (const name of ["Print", "Mail", "Shred"])
    add(name, Xm.PushButton, subMenuId!, { activateCallback: simpleCallback });
  const target = add("target", Xm.PushButton, box);
  Xm.XmCreateSimplePopupMenu(target, "popup", {
    buttons: ["Cut", "Copy", "Paste"],
    simpleCallback,
  });
}

function spinBoxes(frame: Xm.Widget): void {
  const box = add("spinners", Xm.RowColumn, frame);
  add("day", Xm.SimpleSpinBox, box);
  add("price", Xm.DtSpinBox, box);
}

function comboBoxes(frame: Xm.Widget, report: Report): void {
  const box = add("combos", Xm.RowColumn, frame);
  const selectionCallback = (
    _box: Xm.Widget,
    _: unknown,
    data: Xm.XmComboBoxCallbackStruct,
  ): void => report(`${String(data.item_or_text)} was chosen.`);
  Xm.XtManageChild(Xm.XmCreateDropDownComboBox(box, "shell", { selectionCallback }));
  add("ink", Xm.DtComboBox, box, { selectionCallback });
}

function editor(frame: Xm.Widget): void {
  const widget = add("editor", Xm.DtEditor, frame);
  Xm.DtEditorSetContents(widget, "This one has Undo on Ctrl+Z, and overstrikes after Insert.");
}

/** What fills each frame of the gallery, by its title. */
export const EXHIBITS: Record<string, (frame: Xm.Widget, report: Report) => void> = {
  Buttons: buttons,
  Toggles: toggles,
  "Scale and ScrollBar": sliders,
  PanedWindow: panes,
  ScrolledWindow: scrolling,
  List: list,
  TextField: field,
  Text: text,
  Menus: menus,
  "Spin boxes": spinBoxes,
  "Combo boxes": comboBoxes,
  DtEditor: editor,
};
